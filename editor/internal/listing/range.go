package listing

import (
	"fmt"
	"math"
	"strings"
)

const unbounded = Number(math.MaxFloat64)

// Range is the line numbers from From to To, both included.
type Range struct{ From, To Number }

// Everything returns the range of all lines.
func Everything() Range { return Range{0, unbounded} }

// Contains reports whether line n is in the range.
func (r Range) Contains(n Number) bool { return r.From <= n && n <= r.To }

// ParseNumber reads a text that holds a line number and nothing else.
func ParseNumber(text string) (Number, error) {
	n, rest, ok := Split(text)
	if !ok || strings.TrimSpace(rest) != "" {
		return 0, fmt.Errorf("expected a line number, not %q", strings.TrimSpace(text))
	}
	return n, nil
}

// ParseRange reads "10-50", "10-", "-50", "10", or nothing for all lines. A comma does for the dash.
func ParseRange(text string) (r Range, err error) {
	from, to, isRange := strings.Cut(strings.Replace(text, ",", "-", 1), "-")
	if !isRange {
		to = from
	}
	r = Everything()
	if strings.TrimSpace(from) != "" {
		if r.From, err = ParseNumber(from); err != nil {
			return r, err
		}
	}
	if strings.TrimSpace(to) != "" {
		if r.To, err = ParseNumber(to); err != nil {
			return r, err
		}
	}
	if r.From > r.To {
		return r, fmt.Errorf("the range %v-%v runs backwards", r.From, r.To)
	}
	return r, nil
}
