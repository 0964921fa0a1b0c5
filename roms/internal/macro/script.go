// Package macro reads the little languages that PLAY and DRAW take in a
// string: commands of one letter, most with a number after them.
package macro

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// CyclesPerByte is the cost of reading a Script, before that of obeying it.
const CyclesPerByte = 3

// A Script is the commands that are left to read.
type Script struct{ rest string }

// NewScript ignores case, spaces and semicolons.
func NewScript(text string) *Script {
	return &Script{strings.Map(func(r rune) rune {
		if r == ';' || unicode.IsSpace(r) {
			return -1
		}
		return unicode.ToUpper(r)
	}, text)}
}

// More reports whether anything is left.
func (s *Script) More() bool { return s.rest != "" }

// Letter takes the next character, or returns 0 at the end.
func (s *Script) Letter() rune {
	if s.rest == "" {
		return 0
	}
	letter, size := utf8.DecodeRuneInString(s.rest)
	s.rest = s.rest[size:]
	return letter
}

// Accept takes a mark if it comes next.
func (s *Script) Accept(mark string) (found bool) {
	s.rest, found = strings.CutPrefix(s.rest, mark)
	return found
}

// SeesSign reports whether a plus or a minus comes next.
func (s *Script) SeesSign() bool { return s.rest != "" && (s.rest[0] == '+' || s.rest[0] == '-') }

// NumberOr takes a whole number without a sign, if one comes next.
func (s *Script) NumberOr(absent int) int {
	rest := strings.TrimLeft(s.rest, "0123456789")
	if len(rest) == len(s.rest) {
		return absent
	}
	n, _ := strconv.ParseInt(s.rest[:len(s.rest)-len(rest)], 10, 32) // one that is too large is the greatest
	s.rest = rest
	return int(n)
}

// SignedOr is NumberOr for a number that may have signs.
func (s *Script) SignedOr(absent int) int {
	sign := 1
	for s.SeesSign() {
		if s.Letter() == '-' {
			sign = -sign
		}
	}
	return sign * s.NumberOr(absent)
}
