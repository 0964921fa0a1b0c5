// Package match tests strings against the patterns of LIKE, FILES and DIRWALK.
package match

import (
	"fmt"
	"regexp"
	"regexp/syntax"
	"strings"
	"unicode/utf8"

	"basalt/basic/source"
	"basalt/internal/limits"
)

// A Mode is what OPTION MATCH chose. The zero Mode is for wildcards.
type Mode struct {
	Regular, Caseless bool
}

// Test reports whether text fits a pattern, and the cycles that finding out costs.
func (m Mode) Test(text, pattern string) (fits bool, cycles int, err error) {
	if len(pattern) > limits.PatternBytes {
		return false, 0, source.TooLarge.Errorf("the pattern is longer than the limit of %d bytes", limits.PatternBytes)
	}
	if m.Regular {
		return m.regular(text, pattern)
	}
	return wildcards(text, pattern)
}

func tooSlow() error {
	return source.TooLarge.Errorf("matching the pattern would pass the limit of %d steps", limits.PatternSteps)
}

// regular never backtracks, so its work is bounded before it starts.
func (m Mode) regular(text, pattern string) (fits bool, cycles int, err error) {
	if m.Caseless {
		pattern = "(?i)" + pattern
	}
	cycles = 200 + 100*len(pattern)
	parsed, err := syntax.Parse(pattern, syntax.Perl)
	if err != nil {
		return false, cycles, fmt.Errorf("%.200v (back references and lookaround are not available)", err)
	}
	size := states(parsed)
	if size*(len(text)+100) > limits.PatternSteps {
		return false, cycles, tooSlow()
	}
	fits, err = regexp.MatchString(pattern, text)
	return fits, cycles + size*(len(text)+100)/2, err
}

// states estimates the size of an expression with its repeats written out.
func states(re *syntax.Regexp) int {
	size := 1
	if re.Op == syntax.OpLiteral {
		size = len(re.Rune)
	}
	for _, sub := range re.Sub {
		size += states(sub)
	}
	return size * max(re.Min, re.Max, 1)
}

// wildcards goes back only to the latest star, which is enough for these patterns.
func wildcards(text, pattern string) (fits bool, cycles int, err error) {
	var afterStar, fromText string
	starred := false
	for steps := 0; steps < limits.PatternSteps; steps++ {
		if rest, star := strings.CutPrefix(pattern, "*"); star {
			pattern, afterStar, fromText, starred = rest, rest, text, true
			continue
		}
		if text == "" {
			return pattern == "", steps / 2, nil
		}
		r, size := utf8.DecodeRuneInString(text)
		rest, ok := one(r, pattern)
		steps += len(pattern) - len(rest)
		switch {
		case ok:
			text, pattern = text[size:], rest
		case !starred:
			return false, steps / 2, nil
		default:
			_, size = utf8.DecodeRuneInString(fromText)
			fromText = fromText[size:]
			text, pattern = fromText, afterStar
		}
	}
	return false, limits.PatternSteps / 2, tooSlow()
}

// one tests a character against the start of a pattern.
func one(r rune, pattern string) (rest string, fits bool) {
	switch {
	case pattern == "":
		return "", false
	case pattern[0] == '?':
		return pattern[1:], true
	case pattern[0] == '[':
		return inSet(r, pattern[1:])
	}
	want, rest := literal(pattern)
	return rest, want == r
}

func literal(pattern string) (r rune, rest string) {
	if len(pattern) > 1 && pattern[0] == '\\' {
		pattern = pattern[1:]
	}
	r, size := utf8.DecodeRuneInString(pattern)
	return r, pattern[size:]
}

func inSet(r rune, set string) (rest string, fits bool) {
	negated := strings.HasPrefix(set, "!") || strings.HasPrefix(set, "^")
	if negated {
		set = set[1:]
	}
	for set != "" && set[0] != ']' {
		var low, high rune
		low, set = literal(set)
		if high = low; len(set) > 1 && set[0] == '-' && set[1] != ']' {
			high, set = literal(set[1:])
		}
		fits = fits || r >= min(low, high) && r <= max(low, high)
	}
	rest, closed := strings.CutPrefix(set, "]")
	return rest, closed && fits != negated
}
