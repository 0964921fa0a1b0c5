package parse

import (
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/best/internal/lex"
	"basalt/roms/rom"
)

// The built-ins that statements are made of, which a program cannot name.
const (
	Print         = "PRINT"      // items
	PrintZone     = "PRINT ,"    // nothing
	PrintTab      = "TAB"        // column
	PrintLine     = "PRINT line" // items
	Input         = "INPUT"      // prompt, count; gives a list
	InputItem     = "INPUT item" // that list, a position from 0
	DimArray      = "DIM"        // variable, filling, rank, bounds, items
	DimList       = "DIM list"   // items; gives the list
	DimDictionary = "DIM keys"   // keys and values by turns; gives the dictionary
	ListAdd       = "list +"     // list, items
	ListRemove    = "list -"     // list or dictionary, index or key
	ListInsert    = "list ^"     // list, index
	ListTrim      = "list /"     // list, index
	SetError      = "ERROR ="    // code
)

// errorName is the system variable, which is read by the built-in of that name.
const errorName = "ERROR"

// A Vocabulary is the built-ins by the ways that they can be written.
type Vocabulary struct {
	builtins  map[string]*basic.Builtin // with their words both apart and joined
	families  map[string]bool           // the first words of those with two
	console   map[string]bool
	constants map[string]value.Value
}

// NewVocabulary indexes the built-ins that have help. Calls of those in
// constants are replaced by their values.
func NewVocabulary(dialect *basic.Dialect, constants map[string]value.Value) *Vocabulary {
	v := &Vocabulary{map[string]*basic.Builtin{}, map[string]bool{}, map[string]bool{}, constants}
	for b := range dialect.Builtins() {
		if b.Help == "" {
			continue
		}
		v.builtins[b.Name] = b
		if first, second, apart := strings.Cut(b.Name, " "); apart {
			v.builtins[first+second], v.families[first] = b, true
		}
	}
	for _, b := range rom.ConsoleWords() {
		v.console[b.Name] = true
	}
	return v
}

// builtin returns the built-in that one or two tokens name, or nil.
func (v *Vocabulary) builtin(first, second lex.Token) (b *basic.Builtin, words int) {
	if first.Kind != lex.Word {
		return nil, 0
	}
	if second.Kind == lex.Word && v.families[first.Text] {
		if b := v.builtins[first.Text+" "+second.Text]; b != nil {
			return b, 2
		}
	}
	return v.builtins[first.Text], 1
}

// keyword returns the statement that one or two tokens begin, with its words joined, or "".
func keyword(first, second lex.Token) (joined string, words int) {
	if first.Kind != lex.Word {
		return "", 0
	}
	if second.Kind == lex.Word {
		switch first.Text + " " + second.Text {
		case "GO TO", "GO SUB", "END IF", "END DEF", "RE DO", "RE STORE", "ELSE IF":
			return first.Text + second.Text, 2
		}
	}
	switch first.Text {
	case "BREAK", "DATA", "DEF", "DIM", "DO", "ELSE", "ELSEIF", "END", "ENDDEF", "ENDIF", "FOR", "GOSUB", "GOTO", "IF",
		"INPUT", "LET", "NEXT", "ON", "PRINT", "READ", "REDO", "REM", "RESTORE", "RESTORETO", "RETURN", "SKIP", "STOP":
		return first.Text, 1
	}
	return "", 0
}

// reserved reports whether a token is one of the few words that are never a name.
func reserved(t lex.Token) bool {
	if t.Kind != lex.Word {
		return false
	}
	switch t.Text {
	case "AND", "OR", "XOR", "NOT", "THEN", "ELSE", "GOTO", "GOSUB":
		return true
	}
	return false
}

// assigns reports whether a token is "=" or one of "+=" and its kind.
func assigns(t lex.Token) bool {
	return t.Is("=") || t.Kind == lex.Symbol && len(t.Text) == 2 && t.Text[1] == '=' && t.Text[0] != '<' && t.Text[0] != '>'
}
