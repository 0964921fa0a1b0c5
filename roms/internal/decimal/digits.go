package decimal

import (
	"strconv"
	"strings"
)

// Shortest asks Of for the fewest digits that tell a number from all others.
const Shortest = 0

// Digits are a number that is not negative, as it is written. Rounding them
// takes 1.005 up, as its reader expects, although the nearest float64 lies below it.
type Digits struct {
	Text  string // with no zeros at either end
	Point int    // how many of them stand before the point; may be negative
}

// Of rounds a finite f, which is not negative, to so many significant digits.
func Of(f float64, significant int) Digits {
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(f, 'e', significant-1, 64), "e")
	power, _ := strconv.Atoi(exponent)
	return Digits{strings.TrimRight(strings.Replace(mantissa, ".", "", 1), "0"), power + 1}
}

// Rounded keeps so many places after the point, taking halves upward.
func (d Digits) Rounded(places int) Digits {
	keep := d.Point + places
	switch {
	case keep >= len(d.Text):
		return d
	case keep < 0:
		return Digits{}
	case d.Text[keep] < '5':
		return Digits{strings.TrimRight(d.Text[:keep], "0"), d.Point}
	}
	digits := []byte(strings.TrimRight(d.Text[:keep], "9"))
	if len(digits) == 0 {
		return Digits{"1", d.Point + 1}
	}
	digits[len(digits)-1]++
	return Digits{string(digits), d.Point}
}

// Split returns the digits on each side of the point. The first is never empty.
func (d Digits) Split() (whole, fraction string) {
	switch {
	case d.Text == "":
		return "0", ""
	case d.Point <= 0:
		return "0", strings.Repeat("0", -d.Point) + d.Text
	case d.Point >= len(d.Text):
		return d.Text + strings.Repeat("0", d.Point-len(d.Text)), ""
	}
	return d.Text[:d.Point], d.Text[d.Point:]
}

// String writes the number without an exponent.
func (d Digits) String() string {
	whole, fraction := d.Split()
	if fraction == "" {
		return whole
	}
	return whole + "." + fraction
}
