package variant

import (
	"bytes"
	"math"
	"strconv"
	"strings"

	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// Reals outside this range print with an exponent.
const (
	smallestPlain = 1e-8
	largestPlain  = 1e14
	mostDecimals  = 14
)

// AppendNumber appends an integer or a real as PRINT shows it.
func AppendNumber(text []byte, v value.Value) []byte {
	if v.Kind() == value.Int {
		return strconv.AppendInt(text, v.Int(), 10)
	}
	f := v.Float()
	switch size := math.Abs(f); {
	case math.IsNaN(f):
		return append(text, "nan"...)
	case size <= largestPlain && f == math.Trunc(f):
		return strconv.AppendInt(text, int64(f), 10)
	case size <= 1e-307:
		return append(text, '0')
	case f >= 1e308:
		return append(text, "INF"...)
	case f <= -1e308:
		return append(text, "-INF"...)
	case size < smallestPlain || size > largestPlain:
		return appendScientific(text, f)
	}
	if f < 0 {
		text = append(text, '-')
	}
	return appendPlain(text, math.Abs(f))
}

// appendPlain keeps only the decimals that a real of this size is sure of.
func appendPlain(text []byte, f float64) []byte {
	_, exponent := math.Frexp(f)
	unit := int64(math.Pow10(min(mostDecimals, (52-exponent)*30103/100000))) // log10(2) is 0.30103
	fraction := int64(math.Round((f - math.Floor(f)) * float64(unit)))
	text = strconv.AppendInt(text, int64(f)+fraction/unit, 10)
	point := len(text)
	text = strconv.AppendInt(text, unit+fraction%unit, 10) // its leading 1 keeps the zeros after the point
	text[point] = '.'
	return trimZeros(text)
}

// appendScientific appends a finite real with an exponent, as in 1.5E+20.
func appendScientific(text []byte, f float64) []byte {
	mantissa, exponent, _ := bytes.Cut(strconv.AppendFloat(nil, f, 'E', mostDecimals, 64), []byte("E"))
	text = append(append(text, trimZeros(mantissa)...), 'E', exponent[0])
	return append(text, bytes.TrimPrefix(exponent[1:], []byte("0"))...)
}

func trimZeros(decimal []byte) []byte {
	return bytes.TrimSuffix(bytes.TrimRight(decimal, "0"), []byte("."))
}

// longestInteger is the most digits of a decimal literal that is no real.
const longestInteger = 8

// ScanNumber reads the literal without a sign at the start of text. Its size
// is 0 if there is none.
func ScanNumber(text string) (v value.Value, size int) {
	if n, size := scanBased(text); size > 0 {
		return value.OfInt(n), size
	}
	f, size := scanDecimal(text)
	if size == 0 {
		return value.OfInt(0), 0
	}
	if rest := text[size:]; rest != "" && rest[0]|0x20 == 'e' {
		if scaled, more := scanExponent(text[:size], f, rest[1:]); more > 0 {
			return value.OfFloat(scaled), size + 1 + more
		}
	}
	if size <= longestInteger && !strings.Contains(text[:size], ".") {
		return value.OfInt(int64(f)), size
	}
	return value.OfFloat(f), size
}

func scanBased(text string) (n int64, size int) {
	if len(text) < 3 || text[0] != '0' && text[0] != '&' {
		return 0, 0
	}
	kind := strings.IndexByte("bohx", text[1]|0x20)
	if kind < 0 {
		return 0, 0
	}
	bits := [...]int{1, 3, 4, 4}[kind]
	for i := 2; i < len(text) && text[i] >= '0'; i++ {
		digit := strings.IndexByte("0123456789abcdef"[:1<<bits], text[i]|0x20)
		if digit < 0 {
			break
		}
		n, size = n<<bits|int64(digit), i+1
	}
	return n, size
}

func scanDecimal(text string) (f float64, size int) {
	digits, point := 0, false
	for ; size < len(text); size++ {
		if c := text[size]; c >= '0' && c <= '9' {
			digits++
		} else if c == '.' && !point {
			point = true
		} else {
			break
		}
	}
	if digits == 0 {
		return 0, 0
	}
	f, _ = strconv.ParseFloat(text[:size], 64) // one that is too large is infinite
	return f, size
}

// scanExponent reads what follows an E. It may have a fraction, and after two
// signs it is added or subtracted instead.
func scanExponent(mantissa string, f float64, text string) (scaled float64, size int) {
	signs := len(text) - len(strings.TrimLeft(text, "+-"))
	power, size := scanDecimal(text[signs:])
	if size == 0 || signs > 2 {
		return 0, 0
	}
	if signs > 0 && text[signs-1] == '-' {
		power = -power
	}
	size += signs
	switch {
	case signs == 2:
		return f + power, size
	case strings.Contains(text[:size], "."):
		return f * maths.Pow(10, power), size
	}
	scaled, _ = strconv.ParseFloat(mantissa+"e"+text[:size], 64)
	return scaled, size
}

// scanSigned reads a number after any blanks, and returns the rest of the text.
func scanSigned(text string) (v value.Value, rest string, found bool) {
	text = strings.TrimLeft(text, Blanks)
	text, negative := strings.CutPrefix(text, "-")
	if !negative {
		text = strings.TrimPrefix(text, "+")
	}
	v, size := ScanNumber(text)
	if negative && v.Kind() == value.Int {
		v = value.OfInt(-v.Int())
	} else if negative {
		v = value.OfFloat(-v.Float())
	}
	return v, text[size:], size > 0
}

// Blanks are the characters that count as white space.
const Blanks = " \t\r\n\v\f"

// Val returns the number that text starts with. It is 0 if there is none, or
// if a letter follows it at once.
func Val(text string) value.Value {
	v, rest, _ := scanSigned(text[:min(len(text), limits.NumeralBytes)])
	if rest != "" && rest[0]|0x20 >= 'a' && rest[0]|0x20 <= 'z' {
		return value.OfInt(0)
	}
	return v
}

// Typed returns the number that is the whole of text, or else the text.
func Typed(text string) value.Value {
	if v, rest, found := scanSigned(text); found && strings.TrimLeft(rest, Blanks) == "" {
		return v
	}
	return value.OfText(text)
}

// isNumeral reports whether text is only a sign, digits and a point, which is
// when + and the comparisons take it for a number.
func isNumeral(text string) bool {
	if len(text) > limits.NumeralBytes {
		return false
	}
	if text != "" && (text[0] == '+' || text[0] == '-') {
		text = text[1:]
	}
	_, size := scanDecimal(text)
	return size > 0 && size == len(text)
}
