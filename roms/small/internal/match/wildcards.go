package match

import (
	"strings"
	"unicode/utf8"
)

// wildcards goes back only to the latest star, which is enough for these patterns.
func wildcards(text, pattern string, allowed int) (fits bool, steps int) {
	var afterStar, fromText string
	starred := false
	for ; steps < allowed; steps++ {
		if rest, star := strings.CutPrefix(pattern, "*"); star {
			pattern, afterStar, fromText, starred = rest, rest, text, true
			continue
		}
		if text == "" {
			return pattern == "", steps
		}
		r, size := utf8.DecodeRuneInString(text)
		rest, ok := one(r, pattern)
		steps += len(pattern) - len(rest)
		switch {
		case ok:
			text, pattern = text[size:], rest
		case !starred:
			return false, steps
		default:
			_, size = utf8.DecodeRuneInString(fromText)
			fromText = fromText[size:]
			text, pattern = fromText, afterStar
		}
	}
	return false, steps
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
