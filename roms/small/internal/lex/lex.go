// Package lex splits SmallBASIC source into tokens.
package lex

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"basalt/basic/value"
	"basalt/internal/textfile"
	"basalt/roms/small/internal/variant"
)

// A Kind is a sort of token.
type Kind uint8

// The kinds of token.
const (
	End     Kind = iota // of the text
	Newline             // one that is neither joined by "&" nor inside square brackets
	Word                // Text is in upper case
	Field               // a dot and a name; Text is the name as written
	Number
	String // Text is what stands between the quotes, escapes and all
	Braces // a whole map literal
	Symbol
	Meta   // a line that starts with "#"; Text is the rest of it
	Remark // Text is empty
	Bad    // Text says what is wrong
)

// A Token is the source from Start up to Stop.
type Token struct {
	Kind        Kind
	Text        string
	Number      value.Value
	Start, Stop int
}

// Is reports whether t is a certain word or symbol.
func (t Token) Is(text string) bool { return t.Text == text && (t.Kind == Word || t.Kind == Symbol) }

// pairs are the symbols of two characters. The parser puts "++" and "+=" together itself.
const pairs = ` <> != == <= =< >= => << && || \\ `

type scanner struct {
	text      string
	at        int
	brackets  int
	lineStart bool
	last      Token
}

// Scan returns all the tokens of a text, the last of which is End.
func Scan(text string) []Token {
	s := scanner{text: text, lineStart: true}
	var tokens []Token
	for {
		s.skipBlanks()
		start := s.at
		t := s.token()
		t.Start, t.Stop = start, s.at
		if t.Kind == Newline && s.brackets > 0 {
			continue
		}
		tokens = append(tokens, t)
		if t.Kind == End {
			return tokens
		}
		s.last, s.lineStart = t, t.Kind == Newline
	}
}

func (s *scanner) peek() (r rune, size int) {
	r, size = utf8.DecodeRuneInString(s.text[s.at:])
	return textfile.Plain(r), size
}

// skipBlanks also skips an "&" that joins two lines.
func (s *scanner) skipBlanks() {
	for s.at < len(s.text) {
		r, size := s.peek()
		if r == '&' {
			rest := strings.TrimLeft(s.text[s.at+1:], " \t")
			if rest != "" && rest[0] != '\n' && rest[0] != '\'' {
				return
			}
			s.restOfLine()
			size = min(1, len(s.text)-s.at)
		} else if r > ' ' || r == '\n' {
			return
		}
		s.at += size
	}
}

func (s *scanner) restOfLine() string {
	line, _, _ := strings.Cut(s.text[s.at:], "\n")
	s.at += len(line)
	return line
}

func (s *scanner) token() Token {
	r, size := s.peek()
	switch {
	case size == 0:
		return Token{Kind: End}
	case r == '\n':
		s.at++
		return Token{Kind: Newline}
	case r == '\'':
		s.restOfLine()
		return Token{Kind: Remark}
	case r == '#' && s.lineStart:
		return Token{Kind: Meta, Text: s.restOfLine()[1:]}
	case r == '"':
		return s.quoted()
	case r == '{':
		return s.braces()
	case r == '.' && s.last.Stop == s.at && (s.last.Kind == Word || s.last.Kind == Field || s.last.Is(")") || s.last.Is("]")):
		// A digit is no field: this is PRINT.5
		if next, _ := utf8.DecodeRuneInString(s.text[s.at+1:]); startsName(next) {
			s.at++
			return Token{Kind: Field, Text: s.name()}
		}
	case startsName(r):
		word := strings.ToUpper(s.name())
		if word == "REM" {
			s.restOfLine()
			return Token{Kind: Remark}
		}
		return Token{Kind: Word, Text: word}
	}
	if number, size := variant.ScanNumber(s.text[s.at:]); size > 0 {
		s.at += size
		return Token{Kind: Number, Text: s.text[s.at-size : s.at], Number: number}
	}
	return s.symbol(r, size)
}

func startsName(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || r >= utf8.RuneSelf && r != utf8.RuneError && unicode.IsGraphic(r) && textfile.Plain(r) == r
}

func (s *scanner) name() string {
	start := s.at
	for {
		r, size := s.peek()
		if r == '$' {
			s.at++
		}
		if !startsName(r) && (r < '0' || r > '9') {
			return s.text[start:s.at]
		}
		s.at += size
	}
}

func (s *scanner) symbol(r rune, size int) Token {
	if pair := s.text[s.at:min(s.at+2, len(s.text))]; len(pair) == 2 && strings.Contains(pairs, " "+pair+" ") {
		s.at += 2
		return Token{Kind: Symbol, Text: pair}
	}
	s.at += size
	if r == '[' {
		s.brackets++
	} else if r == ']' {
		s.brackets = max(s.brackets-1, 0)
	}
	return Token{Kind: Symbol, Text: string(r)}
}

// quoted reads a string. The end of its line closes it too, and a string that
// follows with only white space between goes on with it.
func (s *scanner) quoted() Token {
	if strings.HasPrefix(s.text[s.at:], `"""`) {
		return s.tripleQuoted()
	}
	var text strings.Builder
	for {
		open, size := utf8.DecodeRuneInString(s.text[s.at:])
		s.at += size
		if !s.quotedPart(open, &text) {
			break
		}
		rest := strings.TrimLeft(s.text[s.at:], variant.Blanks)
		if !strings.HasPrefix(rest, `"`) {
			break
		}
		s.at = len(s.text) - len(rest)
	}
	return Token{Kind: String, Text: text.String()}
}

func (s *scanner) quotedPart(open rune, text *strings.Builder) (closed bool) {
	for s.at < len(s.text) && s.text[s.at] != '\n' {
		rest := s.text[s.at:]
		r, size := utf8.DecodeRuneInString(rest)
		if strings.HasPrefix(rest, `\"`) || strings.HasPrefix(rest, `\\`) {
			size = 2
		}
		s.at += size
		if textfile.ClosesString(open, r) {
			return true
		}
		text.WriteString(rest[:size])
	}
	return false
}

func (s *scanner) tripleQuoted() Token {
	start := s.at + 3
	for s.at = start; s.at < len(s.text); s.at++ {
		if s.text[s.at] == '\\' {
			s.at++
		} else if strings.HasPrefix(s.text[s.at:], `"""`) {
			s.at += 3
			return Token{Kind: String, Text: strings.ReplaceAll(s.text[start:s.at-3], "\\\n", "")}
		}
	}
	s.at = len(s.text)
	return Token{Kind: Bad, Text: `this string has no closing """`}
}

func (s *scanner) braces() Token {
	start, depth := s.at, 0
	for s.at < len(s.text) {
		c := s.text[s.at]
		s.at++
		switch c {
		case '"':
			s.quotedPart('"', &strings.Builder{})
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return Token{Kind: Braces, Text: s.text[start:s.at]}
			}
		}
	}
	return Token{Kind: Bad, Text: "this { has no closing }"}
}
