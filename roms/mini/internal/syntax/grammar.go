// Package syntax parses MiniBASIC, and the classic variation of it, into the shared tree.
//
// A line is read as it is written, and if that fails, again with keywords split
// out of names. A line that fails both ways becomes a fault, raised when reached.
// Only the words that give a program its shape are reserved: any other yields
// to a name that the program assigns to. So a program is read twice, the first
// time to learn its names.
package syntax

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"basalt/basic"
	"basalt/roms/internal/numbered"
	"basalt/roms/rom"
)

// The built-ins that statements turn into. The space keeps programs from naming them.
const (
	Print      = " PRINT"       // file, item
	PrintComma = " PRINT comma" // file
	PrintTab   = " PRINT TAB"   // file, column
	PrintUsing = " PRINT USING" // file, format, items
	Write      = " WRITE"       // file, items
	Input      = " INPUT"       // file, prompt, and a "$" or a "#" for each variable
	InputItem  = " INPUT item"  // gives the next of the values that Input read
	LineInput  = " LINE INPUT"  // file, prompt
	GetText    = " GET text"    // file
	GetCode    = " GET code"    // file
	ReadNumber = " READ number" // the text of a DATA item
	Dim        = " DIM"         // name, the array so far, first subscript, last subscripts
	Splice     = " MID$ ="      // old text, start, count, new text
	Restart    = " RUN"
	SetTrap    = " ON ERROR"   // line
	Spring     = " caught"     // the count of the statement that failed, its line; gives the handler's line
	Resume     = " RESUME"     // whether with NEXT; gives the label to go to
	SetMode    = " SCREEN"     // mode, options
	Join       = " LINE ()-()" // two of the PC's points, colour, kind of box
)

// Screen is the file number that stands for the screen and the keyboard.
const Screen = 0

// A Grammar is the syntax of one of the two languages. It never changes.
type Grammar struct {
	dialect   *basic.Dialect
	classic   bool
	operators []numbered.Operator
	forms     map[string]form
	starters  []string // the keys of forms, longest first
}

// A form is how the rest of a statement is read, after its first word.
type form struct {
	parse    func(*parser) statement
	reserved bool
}

// New returns the grammar that goes with a table of built-ins.
func New(dialect *basic.Dialect, classic bool) *Grammar {
	g := &Grammar{dialect: dialect, classic: classic, operators: operators(classic), forms: map[string]form{}}
	for b := range dialect.Builtins() {
		if b.Help != "" && b.Results() == 0 {
			g.forms[b.Name] = form{parse: func(p *parser) statement { return p.command(b) }}
		}
	}
	maps.Copy(g.forms, statementForms())
	if classic {
		maps.Copy(g.forms, classicForms())
		maps.Copy(g.forms, pcForms())
	}
	g.starters = slices.SortedFunc(maps.Keys(g.forms), func(a, b string) int {
		return cmp.Or(len(b)-len(a), strings.Compare(a, b))
	})
	return g
}

// joiners are the keywords that can follow an operand, and so end a crunched name.
func joiners() []string {
	return []string{"THEN", "ELSE", "GOTO", "GOSUB", "TO", "STEP", "AND", "OR", "XOR", "EQV", "IMP", "MOD"}
}

func (g *Grammar) reserved(word string) bool {
	return g.forms[word].reserved || word == "NOT" || word == "FN" || word == "USING" || slices.Contains(joiners(), word)
}

func (g *Grammar) classify(word string) rom.TokenKind {
	switch {
	case g.reserved(word) || g.forms[word].parse != nil:
		return rom.Keyword
	case g.dialect.Lookup(word) != nil:
		return rom.Builtin
	}
	return rom.Name
}

// Scan implements rom.ROM.Scan.
func (g *Grammar) Scan(line string, _ int) ([]rom.Token, int) {
	c := numbered.Alone(line)
	c.LineNumber(rom.LineNumber, false)
	p := &parser{Grammar: g}
	p.line(c)
	return p.Tokens(g.classify), 0
}
