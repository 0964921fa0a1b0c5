// Package suggest guesses which word a person meant: the rest of one they have begun,
// or the right spelling of one they have mistyped. Letter case never matters.
package suggest

import (
	"slices"
	"strings"
)

// Closest returns the known word that typed most likely misspells, if any is near enough.
// Of equally near words, it returns the first. A word that is known misspells nothing.
func Closest(typed string, known []string) (string, bool) {
	word := []rune(strings.ToUpper(typed))
	best, bestCost := "", tolerance(len(word))+1
	for _, candidate := range known {
		other := []rune(strings.ToUpper(candidate))
		if slices.Equal(word, other) {
			return "", false
		}
		if max(len(word)-len(other), len(other)-len(word))*slipCost >= bestCost {
			continue
		}
		if cost := distance(word, other); cost < bestCost {
			best, bestCost = candidate, cost
		}
	}
	return best, best != ""
}

// Swapping two letters is the likeliest slip, so it costs a little less than any other.
const slipCost, swapCost = 3, 2

// tolerance grows with the word: in a short one, any slip makes another plausible name.
func tolerance(letters int) int {
	switch {
	case letters < 3:
		return 0
	case letters < 7:
		return slipCost
	}
	return 2 * slipCost
}

// distance is the cost of the insertions, deletions, substitutions and swaps that turn a into b.
func distance(a, b []rune) int {
	older, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j * slipCost
	}
	for i := range a {
		older, previous, row = previous, row, older
		row[0] = (i + 1) * slipCost
		for j := range b {
			cost := min(previous[j], previous[j+1], row[j]) + slipCost
			if a[i] == b[j] {
				cost = previous[j]
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				cost = min(cost, older[j-1]+swapCost)
			}
			row[j+1] = cost
		}
	}
	return row[len(b)]
}

// Complete returns the known words that start with prefix, sorted and without repeats.
func Complete(prefix string, known []string) []string {
	prefix = strings.ToUpper(prefix)
	var matches []string
	for _, word := range known {
		if strings.HasPrefix(strings.ToUpper(word), prefix) {
			matches = append(matches, word)
		}
	}
	slices.SortStableFunc(matches, func(a, b string) int {
		return strings.Compare(strings.ToUpper(a), strings.ToUpper(b))
	})
	return slices.CompactFunc(matches, strings.EqualFold)
}

// CommonStart returns the longest start that all the words share, as the first spells it.
func CommonStart(words []string) string {
	if len(words) == 0 {
		return ""
	}
	common := []rune(words[0])
	for _, word := range words[1:] {
		letters, n := []rune(word), 0
		for n < min(len(common), len(letters)) && strings.EqualFold(string(common[n]), string(letters[n])) {
			n++
		}
		common = common[:n]
	}
	return string(common)
}
