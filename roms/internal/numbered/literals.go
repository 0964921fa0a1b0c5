package numbered

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"basalt/basic/source"
	"basalt/internal/textfile"
	"basalt/roms/internal/decimal"
	"basalt/roms/rom"
)

const digits = "0123456789"

// Number takes an unsigned number if one comes next.
func (c *Cursor) Number(kind rom.TokenKind) (n float64, found bool) {
	n, size := decimal.Unsigned(c.Rest())
	if math.IsInf(n, 0) {
		c.Fail(source.Errorf(c.Pos(), "this number is too large"))
	}
	c.Take(size, kind)
	return n, size > 0
}

// LineNumber takes a line number if one comes next. It has no exponent, since
// 10E=1 assigns to E, and a fraction only if those are allowed.
func (c *Cursor) LineNumber(kind rom.TokenKind, fractions bool) (n float64, found bool) {
	text := c.Rest()
	rest := strings.TrimLeft(text, digits)
	if fractions {
		rest = strings.TrimLeft(strings.TrimPrefix(rest, "."), digits)
	}
	n, size := decimal.Unsigned(text[:len(text)-len(rest)])
	c.Take(size, kind)
	return n, size > 0
}

// Label returns the name of the label that stands for a line number.
func Label(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

// Quoted takes the string that comes next, which must start with a quote. If it
// is not closed, it runs to the end of the line.
func (c *Cursor) Quoted() (text string, closed bool) {
	rest := c.Rest()
	open, from := utf8.DecodeRuneInString(rest)
	for i, r := range rest[from:] {
		if textfile.ClosesString(open, r) {
			c.Take(from+i+utf8.RuneLen(r), rom.String)
			return rest[from : from+i], true
		}
	}
	c.Take(len(rest), rom.String)
	return rest[from:], false
}

// ClosedQuoted is Quoted for a language in which a string must be closed.
func (c *Cursor) ClosedQuoted() string {
	at := c.Pos()
	text, closed := c.Quoted()
	if !closed {
		c.Fail(source.Errorf(at, "this string has no closing quote"))
	}
	return text
}

// Remark takes the rest of the line.
func (c *Cursor) Remark() { c.Take(len(c.Rest()), rom.Remark) }

// Tokens returns what the parser has taken. If it failed, the rest of the line
// is split by its looks alone, and classify says what each upper-case word is.
func (c *Cursor) Tokens(classify func(word string) rom.TokenKind) []rom.Token {
	c.err = nil
	numbers := rom.Number
	for c.Peek() != 0 {
		if word := strings.ToUpper(c.Word()); word == "REM" {
			c.Remark()
		} else if word != "" {
			c.Take(len(c.Word()), classify(word))
			numbers = numbersAfter(word)
		} else if c.Peek() == '"' {
			c.Quoted()
		} else if _, found := c.LineNumber(numbers, true); !found {
			if c.Peek() != ',' {
				numbers = rom.Number
			}
			_, size := utf8.DecodeRuneInString(c.Rest())
			c.Take(size, rom.Operator)
		}
	}
	return c.tokens
}

func numbersAfter(word string) rom.TokenKind {
	switch word {
	case "GOTO", "GOSUB", "THEN", "ELSE", "RESTORE", "RESUME":
		return rom.LineRef
	}
	return rom.Number
}
