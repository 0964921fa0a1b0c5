package number

import (
	"math"
	"math/big"
	"strings"

	"basalt/basic/value"
	"basalt/roms/internal/decimal"
)

// places are the characters of a picture that stand for a digit.
const places = "?0#"

// Picture lays a number out as STR TEXT does. In the picture "?" is a digit or
// a space, "0" a digit or a zero, "#" a hexadecimal digit, "." the point, and
// a last "E" or "e" asks for an exponent. A whole part that does not fit is never cut.
func Picture(v value.Value, picture string) string {
	if picture == "" {
		return Format(v)
	}
	return joinParts(v, func(f float64) string {
		switch {
		case math.IsNaN(f) || math.IsInf(f, 0):
			return formatReal(f)
		case strings.Contains(picture, "#"):
			whole, _ := big.NewFloat(math.Round(math.Abs(f))).Int(nil)
			return fillWhole(picture, strings.ToUpper(whole.Text(16)), math.Round(f) < 0)
		}
		return decimalPicture(f, picture)
	})
}

func decimalPicture(f float64, picture string) string {
	if picture == "E" || picture == "e" {
		digits := len(decimal.Of(math.Abs(f), precision).Text)
		picture = "." + strings.Repeat("0", max(digits-1, 1)) + picture
	}
	if !strings.ContainsAny(picture, places+".") {
		return picture
	}
	left, right, dotted := strings.Cut(picture, ".")
	letter, last := picture[len(picture)-1:], &left
	if dotted {
		last = &right
	}
	d, exponent := decimal.Of(math.Abs(f), precision), ""
	if letter == "E" || letter == "e" {
		*last = strings.TrimSuffix(*last, letter)
		power := d.Point - 1
		d = decimal.Digits{Text: d.Text, Point: 1}.Rounded(countPlaces(right))
		exponent, d.Point = letter+signedInteger(power+d.Point-1), 1
	}
	d = d.Rounded(countPlaces(right))
	whole, fraction := d.Split()
	text := fillWhole(left, whole, f < 0 && d.Text != "")
	if dotted {
		text += "." + fillFraction(right, fraction)
	}
	return text + exponent
}

func countPlaces(picture string) int {
	return strings.Count(picture, "?") + strings.Count(picture, "0") + strings.Count(picture, "#")
}

// fillWhole puts digits into a picture from the right. Those left over go
// before its first place, and a minus goes just before the first digit.
func fillWhole(picture, digits string, negative bool) string {
	first := strings.IndexAny(picture, places)
	if first < 0 {
		first = len(picture)
	}
	field, start := []byte(picture[first:]), 0
	for i := len(field) - 1; i >= 0; i-- {
		switch {
		case strings.IndexByte(places, field[i]) < 0:
		case digits != "":
			field[i], digits, start = digits[len(digits)-1], digits[:len(digits)-1], i
		case field[i] == '?':
			field[i] = ' '
		default:
			field[i], start = '0', i
		}
	}
	sign := ""
	if negative && start > 0 && field[start-1] == ' ' {
		field[start-1] = '-'
	} else if negative {
		sign = "-"
	}
	return picture[:first] + sign + digits + string(field)
}

func fillFraction(picture, digits string) string {
	field := []byte(picture)
	for i, mark := range field {
		switch {
		case mark != '?' && mark != '0':
		case digits != "":
			field[i], digits = digits[0], digits[1:]
		case mark == '?':
			field[i] = ' '
		}
	}
	return string(field)
}
