package using

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"basalt/roms/internal/decimal"
)

type numberField struct {
	width     int // places before the point, with those of +, ** and $$
	decimals  int
	point     bool
	thousands bool
	dollar    bool
	exponent  bool
	plusFirst bool
	signLast  byte // '+', '-' or 0
	fill      string
}

func (s Style) numberFieldAt(picture string) (field, int) {
	rest := picture
	take := func(prefix string) (found bool) {
		rest, found = strings.CutPrefix(rest, prefix)
		return found
	}
	isDigit := func(i int) bool { return i < len(rest) && (rest[i] == '#' || rest[i] == '0' && s == Lenient) }

	f := numberField{plusFirst: take("+"), fill: " "}
	switch {
	case take("**"):
		f.fill, f.dollar = "*", take("$")
	case take("$$"):
		f.dollar = true
	case !isDigit(0) && !(strings.HasPrefix(rest, ".") && isDigit(1)):
		return nil, 0
	case rest[0] == '0':
		f.fill = "0"
	}
	for isDigit(0) || strings.HasPrefix(rest, ",") && (s == Microsoft || isDigit(1)) {
		f.thousands = f.thousands || rest[0] == ','
		rest = rest[1:]
	}
	f.width = len(picture) - len(rest)
	f.point = (s == Microsoft || isDigit(1)) && take(".")
	for ; f.point && isDigit(0); rest = rest[1:] {
		f.decimals++
	}
	f.exponent = take("^^^^")
	if !f.plusFirst && (s == Microsoft || !isDigit(1)) {
		if take("+") {
			f.signLast = '+'
		} else if take("-") {
			f.signLast = '-'
		}
	}
	return f, len(picture) - len(rest)
}

func (f numberField) format(item Item, s Style) (string, error) {
	if !item.IsNumber {
		return "", errors.New("type mismatch: the USING format has a number field for a string")
	}
	if math.IsNaN(item.Number) || math.IsInf(item.Number, 0) {
		return item.Text, nil
	}
	prefix, suffix := f.signs(item.Number < 0)
	if f.dollar {
		prefix += "$"
	}
	whole, rest := f.digits(math.Abs(item.Number))
	if whole == "" && (len(prefix) < f.width || !f.point) {
		whole = "0"
	}
	room := f.width - len(prefix) - len(whole)
	padding := strings.Repeat(f.fill, max(room, 0))
	switch {
	case room < 0 && s == Microsoft:
		padding = "%"
	case f.fill == "0":
		prefix, padding = padding, prefix
	}
	return padding + prefix + whole + rest + suffix, nil
}

func (f numberField) signs(negative bool) (first, last string) {
	switch {
	case negative && f.signLast != 0:
		return "", "-"
	case negative:
		return "-", ""
	case f.plusFirst:
		return "+", ""
	case f.signLast == '+':
		return "", "+"
	case f.signLast == '-':
		return "", " "
	}
	return "", ""
}

// digits writes a size as the part before the point, without leading zeros, and the rest.
func (f numberField) digits(size float64) (whole, rest string) {
	d, exponent := decimal.Of(size, decimal.Shortest), ""
	if f.exponent {
		shown, power := f.placesBeforeExponent(), 0
		if size != 0 {
			d = d.Rounded(shown + f.decimals - d.Point)
			power, d.Point = d.Point-shown, shown
		}
		exponent = fmt.Sprintf("E%+03d", power)
	}
	whole, rest = d.Rounded(f.decimals).Split()
	whole, rest = strings.TrimLeft(whole, "0"), rest+strings.Repeat("0", f.decimals-len(rest))
	if f.point {
		rest = "." + rest
	}
	if f.thousands && !f.exponent {
		whole = groupThousands(whole)
	}
	return whole, rest + exponent
}

// placesBeforeExponent leaves one place for a sign unless the sign stands last.
func (f numberField) placesBeforeExponent() int {
	places := f.width
	if f.signLast == 0 {
		places--
	}
	if f.dollar {
		places--
	}
	if f.decimals == 0 {
		return max(places, 1)
	}
	return max(places, 0)
}

func groupThousands(digits string) string {
	var out strings.Builder
	for i := range len(digits) {
		if i > 0 && (len(digits)-i)%3 == 0 {
			out.WriteByte(',')
		}
		out.WriteByte(digits[i])
	}
	return out.String()
}
