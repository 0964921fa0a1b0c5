package rules

import (
	"math"
	"strconv"
	"strings"

	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// Number reads any value as a number. What is none gives a real: the one that it spells, or 0.
func Number(v value.Value) value.Value {
	if v.Is(value.Number) {
		return v
	}
	f, _ := ParseReal(v.Text())
	return value.OfFloat(f)
}

// Whole reads any value as an integer, dropping the fraction.
func Whole(v value.Value) int64 {
	if v.Is(value.Int) {
		return v.Int()
	}
	return maths.Int64(Truncate(Number(v).Num()))
}

// Truncate drops a fraction, unless that is so near 1 that it is an error of rounding.
func Truncate(f float64) float64 { return math.Trunc(f + math.Copysign(Tolerance, f)) }

// ParseReal reads a finite decimal number, with nothing but spaces around it.
func ParseReal(text string) (f float64, ok bool) {
	if len(text) > limits.NumeralBytes {
		return 0, false
	}
	text = strings.TrimSpace(text)
	// Go would also take "inf", hexadecimal and underscores.
	if text == "" || strings.Trim(text, "0123456789.+-eE") != "" {
		return 0, false
	}
	f, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return 0, false
	}
	return f, true
}

// ParseInteger reads a decimal integer, with nothing but spaces around it.
func ParseInteger(text string) (n int64, ok bool) {
	n, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
	if err != nil {
		return 0, false
	}
	return n, true
}

// Text reads any value as a string. Arrays and maps give none.
func Text(v value.Value) string {
	switch v.Kind() {
	case value.Int:
		return strconv.FormatInt(v.Int(), 10)
	case value.Float:
		return formatReal(v.Float())
	}
	return v.Text()
}

const digits = 12

func formatReal(f float64) string {
	switch size := math.Abs(f); {
	case size <= Tolerance:
		return "0.0"
	case size >= 1e-6 && size < 1e11:
		return formatFixed(f)
	case size >= 1e11 && size < 1e12:
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(f, 'e', digits-1, 64), "e")
		return trimZeros(mantissa) + "e" + exponent
	}
	return strings.ToLower(strings.TrimPrefix(strconv.FormatFloat(f, 'g', digits, 64), "+")) // as in +Inf
}

func formatFixed(f float64) string {
	const short = 7 // a number that ends in 0 at this many decimals stops there
	decimals := digits - 1
	for bound := 10.0; math.Abs(f) >= bound; bound *= 10 {
		decimals--
	}
	if decimals > short {
		if text := strconv.FormatFloat(f, 'f', short, 64); strings.HasSuffix(text, "0") {
			return trimZeros(text)
		}
	}
	return trimZeros(strconv.FormatFloat(f, 'f', decimals, 64))
}

// trimZeros drops the zeros that end a fraction, but keeps one decimal.
func trimZeros(text string) string {
	kept := max(len(strings.TrimRight(text, "0")), strings.IndexByte(text, '.')+2)
	return text[:kept]
}
