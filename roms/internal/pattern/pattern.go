// Package pattern searches a string for another, or for a regular expression,
// and counts its work so that no search can run away.
//
// Go's regexp does the matching, in linear time. Only an expression with
// lookaround, an atomic group or a back reference is matched by backtracking.
package pattern

import (
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"basalt/basic/source"
	"basalt/internal/limits"
)

// A Search looks through one text.
type Search struct {
	text, needle string
	regexp       *Regexp
	backtracker  *backtracker
	span         [2]int

	passed   int // bytes up to the ends of the matches, which is what is charged for
	examined int // steps really taken, which the limit bounds
}

// Literal starts a search for a string.
func Literal(text, needle string, anyCase bool) Search {
	if anyCase {
		return Search{text: lower(text), needle: lower(needle), passed: 16 * (len(text) + len(needle))}
	}
	return Search{text: text, needle: needle}
}

// Search starts a search for the expression.
func (r *Regexp) Search(text string) Search {
	if r.extended != nil {
		return Search{text: text, backtracker: r.extended.newBacktracker(text)}
	}
	return Search{text: text, regexp: r}
}

// lower changes case without moving any byte.
func lower(text string) string {
	lowered := []byte(text)
	for i, r := range text {
		if small := unicode.ToLower(r); small != r && utf8.RuneLen(small) == utf8.RuneLen(r) {
			utf8.EncodeRune(lowered[i:], small)
		}
	}
	return string(lowered)
}

// Find returns the first match at or after a byte offset: its start and end,
// then those of its groups. It is valid until the next Find, and nil if there
// is none or Err says why.
func (s *Search) Find(from int) (match []int) {
	if from > len(s.text) || s.Err() != nil {
		return nil
	}
	if s.backtracker != nil {
		return s.backtracker.find(from)
	}
	if s.regexp != nil {
		match = s.findExpression(from)
	} else if i := strings.Index(s.text[from:], s.needle); i >= 0 {
		s.span = [2]int{from + i, from + i + len(s.needle)}
		match = s.span[:]
		s.examined += len(s.needle) / 64
	}
	if match == nil {
		s.passed += len(s.text) - from
	} else {
		s.passed += match[1] - from + 1
	}
	return match
}

func (s *Search) findExpression(from int) []int {
	const startingSteps = 16
	engine := s.regexp.first
	if from > 0 {
		_, size := utf8.DecodeLastRuneInString(s.text[:from])
		engine, from = s.regexp.later, from-size
	}
	reader := &meter{rest: s.text[from:], allowed: (limits.PatternWork-s.examined)/s.regexp.size + 1}
	match := engine.FindReaderSubmatchIndex(reader)
	if s.examined += startingSteps + reader.read*s.regexp.size; match == nil || s.Err() != nil {
		return nil
	}
	for i := range match {
		if match[i] >= 0 {
			match[i] += from
		}
	}
	return match[2:]
}

// After returns the offset that lies one character past another.
func (s *Search) After(offset int) int { return after(s.text, offset) }

func after(text string, offset int) int {
	_, size := utf8.DecodeRuneInString(text[offset:])
	return offset + max(size, 1)
}

// Next returns the match that follows another, without overlapping it.
func (s *Search) Next(match []int) []int {
	if match[0] == match[1] {
		return s.Find(s.After(match[1]))
	}
	return s.Find(match[1])
}

// Err reports a search that was given up.
func (s *Search) Err() error {
	if s.examined > limits.PatternWork {
		return source.TooLarge.Errorf("the search has passed the limit of %d steps", limits.PatternWork)
	}
	if s.backtracker != nil && s.backtracker.steps > limits.BacktrackSteps {
		return source.TooLarge.Errorf("the regular expression has backtracked past the limit of %d steps", limits.BacktrackSteps)
	}
	return nil
}

// Cycles returns the cost of the search so far.
func (s *Search) Cycles() int64 {
	if b := s.backtracker; b != nil {
		return int64(b.steps + len(b.cells)/4)
	}
	if s.regexp != nil {
		return int64(s.passed) * int64(4+s.regexp.size/2)
	}
	return int64(s.passed / 16)
}

// A meter is a reader that ends early once it has given the characters allowed.
type meter struct {
	rest          string
	read, allowed int
}

func (m *meter) ReadRune() (rune, int, error) {
	if m.rest == "" || m.read == m.allowed {
		return 0, 0, io.EOF
	}
	r, size := utf8.DecodeRuneInString(m.rest)
	m.rest, m.read = m.rest[size:], m.read+1
	return r, size, nil
}
