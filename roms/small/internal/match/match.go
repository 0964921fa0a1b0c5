// Package match tests strings against the patterns of LIKE, FILES and DIRWALK.
package match

import (
	"basalt/basic/source"
	"basalt/internal/limits"
	"basalt/roms/internal/pattern"
)

// A Mode is what OPTION MATCH chose. The zero Mode is for wildcards.
type Mode struct {
	Regular bool
	pattern.Compiler
}

// mostCycles is what limits.PatternWork steps cost.
const mostCycles = limits.PatternWork / 2

// A Matcher tests any number of strings against one pattern, within one limit on work.
type Matcher struct {
	// Cycles is the cost so far.
	Cycles int

	wildcards string
	regexp    *pattern.Regexp
	err       error
}

// Matcher reads a pattern. If that fails, so does every test.
func (m *Mode) Matcher(text string) (matcher Matcher) {
	switch {
	case m.Regular:
		matcher.regexp, matcher.Cycles, matcher.err = m.Compile(text)
	case len(text) > limits.PatternSize:
		matcher.err = source.TooLarge.Errorf("the pattern is longer than the limit of %d bytes", limits.PatternSize)
	default:
		matcher.wildcards = text
	}
	return matcher
}

// Test reports whether text fits the pattern.
func (m *Matcher) Test(text string) (fits bool, err error) {
	if m.err != nil {
		return false, m.err
	}
	if m.regexp != nil {
		search := m.regexp.Search(text)
		fits, err = search.Find(0) != nil, search.Err()
		m.Cycles += 20 + int(min(search.Cycles(), mostCycles/2))
	} else {
		var steps int
		fits, steps = wildcards(text, m.wildcards, 2*(mostCycles-m.Cycles+1))
		m.Cycles += 1 + steps/2
	}
	if err == nil && m.Cycles > mostCycles {
		err = source.TooLarge.Errorf("matching the pattern has passed the limit of %d steps", limits.PatternWork)
	}
	return fits && err == nil, err
}
