package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"basalt/basic/source"
	"basalt/internal/textfile"
)

type tokenKind uint8

const (
	endOfLine tokenKind = iota
	endOfFile
	word
	number
	quoted
	unclosed // a string without its last quote
	symbol
	remark
)

// A token's text is in upper case for a word, and without quotes for a string.
type token struct {
	source.Pos
	kind tokenKind
	text string
	end  int
}

// is reports whether t is one of some words or symbols.
func (t *token) is(texts ...string) bool {
	for _, text := range texts {
		if t.text == text {
			return t.kind == word || t.kind == symbol
		}
	}
	return false
}

// spelling returns the token as the program has it.
func (t *token) spelling() string { return t.File.Text[t.Offset:t.end] }

func (t *token) describe() string {
	switch t.kind {
	case endOfLine, endOfFile:
		return "the end of the line"
	case quoted:
		return "a string"
	}
	return `"` + t.spelling() + `"`
}

// A lexer reads the tokens of a text. It never fails: whatever it does not know is a symbol.
type lexer struct {
	text   string
	offset int
}

func (l *lexer) next() token {
	l.skip(func(r rune) bool { return r != '\n' && unicode.IsSpace(textfile.Plain(r)) })
	t := token{Pos: source.Pos{Offset: l.offset}}
	t.kind, t.text = l.read()
	t.end = l.offset
	return t
}

func (l *lexer) read() (tokenKind, string) {
	rest := l.text[l.offset:]
	first, size := utf8.DecodeRuneInString(rest)
	switch plain := textfile.Plain(first); {
	case rest == "":
		return endOfFile, ""
	case first == '\n':
		l.offset++
		return endOfLine, ""
	case first == '#':
		return l.remark()
	case unicode.IsLetter(first):
		return l.word()
	case isDigit(first) || first == '.' && len(rest) > 1 && isDigit(rune(rest[1])):
		return number, l.number()
	case plain == '"' || plain == '\'':
		l.offset += size
		return l.quoted(first)
	case isDoubleSymbol(rest[:min(2, len(rest))]):
		l.offset += 2
		return symbol, rest[:2]
	default:
		l.offset += size
		return symbol, string(plain)
	}
}

// skip moves past the characters that pass a test, and returns them.
func (l *lexer) skip(passes func(rune) bool) string {
	rest := l.text[l.offset:]
	size := len(rest) - len(strings.TrimLeftFunc(rest, passes))
	l.offset += size
	return rest[:size]
}

func (l *lexer) remark() (tokenKind, string) {
	l.skip(func(r rune) bool { return r != '\n' })
	return remark, ""
}

// word reads a name, or a keyword of two words, which it runs together.
func (l *lexer) word() (tokenKind, string) {
	text := strings.ToUpper(l.skip(isNamePart))
	if text == "REM" {
		return l.remark()
	}
	ahead := *l
	ahead.skip(func(r rune) bool { return r == '\t' || textfile.Plain(r) == ' ' })
	if both := text + strings.ToUpper(ahead.skip(isNamePart)); both != text && spaced(both) != both && strings.HasPrefix(spaced(both), text+" ") {
		*l, text = ahead, both
	}
	return word, text
}

func (l *lexer) number() string {
	start := l.offset
	if base(l.text[start:]) != 10 {
		return l.skip(isNamePart)
	}
	l.skip(isDigit)
	if strings.HasPrefix(l.text[l.offset:], ".") {
		l.offset++
		l.skip(isDigit)
	}
	if ahead := *l; ahead.accept("eE") {
		if ahead.accept("+-"); ahead.skip(isDigit) != "" {
			*l = ahead
		}
	}
	return l.text[start:l.offset]
}

func (l *lexer) accept(characters string) bool {
	if l.offset == len(l.text) || strings.IndexByte(characters, l.text[l.offset]) < 0 {
		return false
	}
	l.offset++
	return true
}

func (l *lexer) quoted(open rune) (tokenKind, string) {
	text := l.skip(func(r rune) bool { return r != '\n' && !textfile.ClosesString(open, r) })
	last, size := utf8.DecodeRuneInString(l.text[l.offset:])
	if size == 0 || last == '\n' {
		return unclosed, text
	}
	l.offset += size
	return quoted, text
}

// base returns the base of the number that text starts with.
func base(text string) int {
	if len(text) > 2 && text[0] == '0' {
		switch text[1] {
		case 'b', 'B':
			return 2
		case 'o', 'O':
			return 8
		case 'x', 'X':
			return 16
		}
	}
	return 10
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isNamePart(r rune) bool { return unicode.IsLetter(r) || isDigit(r) || r == '_' || r == '$' }

func isDoubleSymbol(text string) bool {
	switch text {
	case "<=", ">=", "<>", "<<", ">>", "->", "++", "--", "+=", "-=", "*=", "/=", ";=", "&=":
		return true
	}
	return false
}
