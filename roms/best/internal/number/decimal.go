package number

import (
	"strconv"
	"strings"
)

// A decimal is a number that is not negative, as the digits that it shows.
type decimal struct {
	digits string // with no zeros at either end
	point  int    // how many of them stand before the point; may be negative
}

// decimalOf rounds a finite f, which is not negative, to its significant digits.
func decimalOf(f float64) decimal {
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(f, 'e', precision-1, 64), "e")
	power, _ := strconv.Atoi(exponent)
	return decimal{strings.TrimRight(mantissa[:1]+mantissa[2:], "0"), power + 1}
}

// rounded keeps so many places after the point, taking halves upward.
func (d decimal) rounded(places int) decimal {
	keep := d.point + places
	switch {
	case keep >= len(d.digits):
		return d
	case keep < 0:
		return decimal{}
	case d.digits[keep] < '5':
		return decimal{strings.TrimRight(d.digits[:keep], "0"), d.point}
	}
	digits := []byte(strings.TrimRight(d.digits[:keep], "9"))
	if len(digits) == 0 {
		return decimal{"1", d.point + 1}
	}
	digits[len(digits)-1]++
	return decimal{string(digits), d.point}
}

// split returns the digits on each side of the point. The first is never empty.
func (d decimal) split() (whole, fraction string) {
	switch {
	case d.digits == "":
		return "0", ""
	case d.point <= 0:
		return "0", strings.Repeat("0", -d.point) + d.digits
	case d.point >= len(d.digits):
		return d.digits + strings.Repeat("0", d.point-len(d.digits)), ""
	}
	return d.digits[:d.point], d.digits[d.point:]
}

func (d decimal) plain() string {
	whole, fraction := d.split()
	if fraction == "" {
		return whole
	}
	return whole + "." + fraction
}
