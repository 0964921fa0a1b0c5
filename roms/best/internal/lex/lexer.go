package lex

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"basalt/basic/source"
	"basalt/internal/textfile"
	"basalt/roms/best/internal/number"
)

// A Lexer reads the tokens of one file.
type Lexer struct {
	File *source.File

	// InRemark says that a remark in square brackets is open.
	InRemark bool

	at      int
	midline bool // a statement has begun, so REM is a name
	remark  bool // the rest of the line follows REM
}

// Next returns the next token. After the last it returns End for ever.
func (l *Lexer) Next() Token {
	before := l.at
	l.skipSpaces()
	t := Token{Pos: l.File.At(l.at), Spaced: l.at > before}
	t.Kind, t.Text = l.read()
	t.Size = int32(l.at - t.Offset)
	l.remark = !l.midline && t.Is("REM")
	if t.Kind != Remark && t.Kind != Number {
		l.midline = t.Kind != Newline && !t.Is("THEN") && !t.Is("ELSE")
	}
	return t
}

func (l *Lexer) rest() string { return l.File.Text[l.at:] }

// plain returns the first character of text as a typewriter would have it, or 0.
func plain(text string) (r rune, size int) {
	if text == "" {
		return 0, 0
	}
	r, size = utf8.DecodeRuneInString(text)
	return textfile.Plain(r), size
}

func (l *Lexer) skipSpaces() {
	for r, size := plain(l.rest()); r != '\n' && unicode.IsSpace(r); r, size = plain(l.rest()) {
		l.at += size
	}
}

// skipLine moves to the end of the line, and returns what it passed.
func (l *Lexer) skipLine() string {
	line, _, _ := strings.Cut(l.rest(), "\n")
	l.at += len(line)
	return line
}

func (l *Lexer) read() (Kind, string) {
	r, size := plain(l.rest())
	switch {
	case size == 0:
		return End, ""
	case l.InRemark, r == '[' && !l.remark:
		inside, _, closed := strings.Cut(l.rest(), "]")
		l.at, l.InRemark = min(l.at+len(inside)+1, len(l.File.Text)), !closed
		return Remark, ""
	case r == '\n', r == ':' && !l.remark:
		l.at += size
		return Newline, ""
	case r == '\'', l.remark:
		l.skipLine()
		return Remark, ""
	case r == '\\':
		return l.continuation()
	case r == '"':
		return l.text()
	case r == '{':
		return l.include()
	case r == '.' || inName(r):
		return l.word()
	}
	return l.symbol()
}

// continuation reads a backslash with the line's end, which together mean no more than a remark.
func (l *Lexer) continuation() (Kind, string) {
	l.at++
	l.skipSpaces()
	if r, _ := plain(l.rest()); r != 0 && r != '\n' && r != '\'' {
		return Bad, `a \ joins the next line to this one, so it must come last`
	}
	l.skipLine()
	l.at = min(l.at+1, len(l.File.Text))
	return Remark, ""
}

func (l *Lexer) text() (Kind, string) {
	open, size := utf8.DecodeRuneInString(l.rest())
	var text strings.Builder
	for l.at += size; l.rest() != "" && l.rest()[0] != '\n'; l.at += size {
		var r rune
		r, size = utf8.DecodeRuneInString(l.rest())
		if strings.HasPrefix(l.rest(), `""`) {
			size++
		} else if textfile.ClosesString(open, r) {
			l.at += size
			return Text, text.String()
		}
		text.WriteRune(r)
	}
	return Bad, "this text has no closing quote"
}

func (l *Lexer) include() (Kind, string) {
	end := strings.IndexAny(l.rest(), "}\n")
	if end < 0 || l.rest()[end] != '}' {
		l.skipLine()
		return Bad, "this { has no }"
	}
	name := l.rest()[1:end]
	l.at += end + 1
	return Include, name
}

func inName(r rune) bool {
	return r > ' ' && !unicode.IsSpace(r) && !unicode.IsControl(r) && !strings.ContainsRune(`()[]{}+-*/^=<>.,;:"'\|`, r)
}

func nameSize(text string) (size int) {
	for r, n := plain(text); inName(r); r, n = plain(text[size:]) {
		size += n
	}
	return size
}

// numberSize returns the size of the number that text starts with, unless that is the start of a name.
func numberSize(text string) int {
	_, size := number.Scan(text)
	if r, _ := plain(text[size:]); inName(r) {
		return 0
	}
	return size
}

func (l *Lexer) word() (Kind, string) {
	rest := l.rest()
	if size := numberSize(rest); size > 0 {
		l.at += size
		return Number, rest[:size]
	}
	kind, size := Word, nameSize(rest)
	if after, dotted := strings.CutPrefix(rest[size:], "."); dotted && (l.midline || Fold(rest[:size]) != "REM") {
		// After the dot may stand a number, which is a label.
		if member := max(nameSize(after), numberSize(after)); member > 0 {
			kind, size = Scoped, size+1+member
		}
	}
	if size == 0 {
		l.at++
		return Bad, "a dot belongs in a number, or before the name of a variable"
	}
	l.at += size
	return kind, Fold(rest[:size])
}

func (l *Lexer) symbol() (Kind, string) {
	r, size := plain(l.rest())
	l.at += size
	if !strings.ContainsRune("()+-*/^=<>,;|", r) {
		return Bad, fmt.Sprintf("%q has no meaning here", r)
	}
	second, size := plain(l.rest())
	pair := string([]rune{r, second})
	switch pair {
	case "=<", "=>", "><":
		pair = string([]rune{second, r})
	case "<=", ">=", "<>", "+=", "-=", "*=", "/=", "^=":
	default:
		return Symbol, string(r)
	}
	l.at += size
	return Symbol, pair
}
