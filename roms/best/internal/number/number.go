// Package number reads, writes and computes with BestBASIC's numbers, any of
// which may be complex.
package number

import (
	"math"
	"strconv"
	"strings"

	"basalt/basic/value"
	"basalt/roms/internal/decimal"
)

// precision is how many significant digits a number shows.
const precision = 15

// Scan reads the unsigned constant at the start of text: decimal, or
// hexadecimal after "#", and imaginary if "i" follows. Its size is 0 if there is none.
func Scan(text string) (v value.Value, size int) {
	var f float64
	if digits, marked := strings.CutPrefix(text, "#"); marked {
		if size = len(text) - len(strings.TrimLeft(digits, "0123456789ABCDEFabcdef")); size == 1 {
			return v, 0
		}
		f, _ = strconv.ParseFloat("0x"+text[1:size]+"p0", 64) // too large gives an infinity
	} else if f, size = decimal.Unsigned(text); size == 0 {
		return v, 0
	}
	if size < len(text) && (text[size] == 'i' || text[size] == 'I') {
		return value.OfComplex(0, f), size + 1
	}
	return value.OfFloat(f), size
}

// Parse reads a text that holds one number and nothing else, such as "-2.5" or "1+#Fi".
func Parse(text string) (v value.Value, ok bool) {
	first, rest, ok := signed(strings.TrimSpace(text))
	if !ok || rest == "" {
		return first, ok
	}
	if rest[0] != '+' && rest[0] != '-' || first.Is(value.Complex) {
		return v, false
	}
	second, tail, ok := signed(rest)
	if last := rest[len(rest)-1]; !ok || tail != "" || last != 'i' && last != 'I' {
		return v, false
	}
	_, im := second.Parts()
	return value.OfComplex(first.Num(), im), true
}

func signed(text string) (v value.Value, rest string, ok bool) {
	text, negative := strings.CutPrefix(text, "-")
	if !negative {
		text = strings.TrimPrefix(text, "+")
	}
	v, size := Scan(text)
	if size > 0 && negative {
		v = Negate(v)
	}
	return v, text[size:], size > 0
}

// Negate returns -v, and never a negative zero.
func Negate(v value.Value) value.Value {
	re, im := v.Parts()
	return value.OfComplex(0-re, 0-im)
}

// Format writes a number with no spaces around it: "0.5", "1E+20", "5-2i".
func Format(v value.Value) string { return joinParts(v, formatReal) }

func joinParts(v value.Value, format func(float64) string) string {
	re, im := v.Parts()
	switch {
	case im == 0:
		return format(re)
	case re == 0:
		return format(im) + "i"
	case im < 0:
		return format(re) + "-" + format(-im) + "i"
	}
	return format(re) + "+" + format(im) + "i"
}

func formatReal(f float64) string {
	switch {
	case f == math.Trunc(f) && math.Abs(f) < 1e15:
		return strconv.FormatInt(int64(f), 10)
	case math.IsNaN(f):
		return "NAN"
	case f < 0:
		return "-" + formatReal(-f)
	case math.IsInf(f, 0):
		return "INF"
	}
	d := decimal.Of(f, precision)
	if d.Point > -4 && d.Point <= precision {
		return d.String()
	}
	exponent := d.Point - 1
	d.Point = 1
	return d.String() + "E" + signedInteger(exponent)
}

func signedInteger(n int) string {
	if n < 0 {
		return strconv.Itoa(n)
	}
	return "+" + strconv.Itoa(n)
}
