// Package format lays out numbers and strings for FORMAT and PRINT USING.
package format

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"basalt/basic/value"
	"basalt/roms/internal/decimal"
	"basalt/roms/small/internal/variant"
)

// Value lays out a number or a string by a pattern.
func Value(pattern string, v value.Value) (string, error) {
	switch {
	case v.Is(value.Text):
		return text(pattern, v.Text()), nil
	case v.Is(value.Number):
		return number(pattern, v.Num()), nil
	}
	return "", errors.New("only a number or a string can be formatted, not " + v.Kind().String())
}

func text(pattern, s string) string {
	if strings.Contains(pattern, "&") {
		return s
	}
	if strings.Contains(pattern, "!") {
		_, size := utf8.DecodeRuneInString(s)
		return s[:size]
	}
	var out strings.Builder
	backslashes := 0
	for _, mark := range pattern {
		if mark == '\\' && backslashes < 2 {
			backslashes++
		} else if mark != ' ' || backslashes != 1 {
			out.WriteRune(mark)
			continue
		}
		if _, size := utf8.DecodeRuneInString(s); size == 0 {
			out.WriteByte(' ')
		} else {
			out.WriteString(s[:size])
			s = s[size:]
		}
	}
	return out.String()
}

func isPlace(mark byte) bool { return mark == '#' || mark == '0' || mark == '^' }

func places(pattern string) int {
	return strings.Count(pattern, "#") + strings.Count(pattern, "0") + strings.Count(pattern, "^")
}

func number(pattern string, f float64) string {
	if sign := strings.IndexAny(pattern, "+-"); sign >= 0 {
		shown := strings.Replace(pattern[sign:sign+1], "-", " ", 1)
		if f < 0 {
			shown, f = "-", -f
		}
		pattern = pattern[:sign] + shown + pattern[sign+1:]
	}
	layOut := fixed
	if strings.Contains(pattern, "^") {
		layOut = scientific
	}
	if out, fits := layOut(pattern, f); fits && !math.IsNaN(f) && !math.IsInf(f, 0) {
		return out
	}
	return strings.NewReplacer("#", "*", "0", "*", "^", "*").Replace(pattern)
}

func fixed(pattern string, f float64) (out string, fits bool) {
	left, right, point := strings.Cut(pattern, ".")
	digits := string(variant.AppendNumber(nil, value.OfFloat(decimal.Round(f, places(right)))))
	whole, fraction, _ := strings.Cut(digits, ".")
	if out = fillLeftward(left, whole); point {
		out += "." + fillRightward(right, fraction)
	}
	return out, len(whole) <= places(left) && !strings.Contains(digits, "E")
}

func scientific(pattern string, f float64) (out string, fits bool) {
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(f, 'E', 14, 64), "E")
	power, _ := strconv.Atoi(exponent)
	exponent = "E" + strings.Replace("+"+strconv.Itoa(power), "+-", "-", 1)
	mantissa = strings.TrimSuffix(strings.TrimRight(mantissa, "0"), ".")
	room := places(pattern) - len(exponent)
	if room < 1 {
		return "", false
	}
	return fillLeftward(pattern, mantissa[:min(room, len(mantissa))]+exponent), true
}

// fillLeftward puts digits in the places of a pattern from its end.
func fillLeftward(pattern, digits string) string {
	out := []byte(pattern)
	for i := len(out) - 1; i >= 0; i-- {
		switch mark := out[i]; {
		case digits != "" && isPlace(mark), digits == "-" && mark == ',':
			out[i], digits = digits[len(digits)-1], digits[:len(digits)-1]
		case digits == "" && (mark == '#' || mark == '^' || mark == ','):
			out[i] = ' '
		}
	}
	return string(out)
}

// fillRightward puts decimals in the places of a pattern, and drops each "#" that is left.
func fillRightward(pattern, digits string) string {
	var out []byte
	for _, mark := range []byte(pattern) {
		if isPlace(mark) && digits != "" {
			out, digits = append(out, digits[0]), digits[1:]
		} else if mark != '#' {
			out = append(out, mark)
		}
	}
	return string(out)
}

// A Picture is the text after USING, which takes one value after another and
// starts again at its end.
type Picture struct {
	whole, rest string
}

// NewPicture returns a picture that is at its start.
func NewPicture(text string) Picture { return Picture{text, text} }

// Size returns the picture's length in bytes.
func (p *Picture) Size() int { return len(p.whole) }

// Next lays out a value in the next field, with the plain text around it.
func (p *Picture) Next(v value.Value) (string, error) {
	if p.rest == "" {
		p.rest = p.whole
	}
	before, field := p.literal(), p.field()
	if field == "" {
		return "", errors.New("the picture of USING has no field for a value")
	}
	if forText := strings.Contains(`&!\`, field[:1]); forText != v.Is(value.Text) {
		return "", errors.New("the next field in the picture of USING cannot show " + v.Kind().String())
	}
	out, err := Value(field, v)
	return before + out + p.literal(), err
}

func (p *Picture) literal() string {
	var out []byte
	for ; p.rest != "" && !strings.Contains(`+-^0#&!\`, p.rest[:1]); p.rest = p.rest[1:] {
		if p.rest[0] == '_' && len(p.rest) > 1 {
			p.rest = p.rest[1:]
		}
		out = append(out, p.rest[0])
	}
	return string(out)
}

func (p *Picture) field() (field string) {
	size := 0
	switch {
	case p.rest == "":
	case p.rest[0] == '&' || p.rest[0] == '!':
		size = 1
	case p.rest[0] == '\\':
		if size = strings.IndexByte(p.rest[1:], '\\') + 2; size == 1 {
			size = len(p.rest)
		}
	default:
		size = numberField(p.rest)
	}
	field, p.rest = p.rest[:size], p.rest[size:]
	return field
}

// numberField measures a field, which has at most one sign and one point.
func numberField(picture string) int {
	signed, pointed := false, false
	for i, mark := range []byte(picture) {
		switch {
		case (mark == '+' || mark == '-') && !signed:
			signed = true
		case mark == '.' && !pointed:
			pointed = true
		case !isPlace(mark) && mark != ',':
			return i
		}
	}
	return len(picture)
}
