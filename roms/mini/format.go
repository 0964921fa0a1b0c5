package mini

import (
	"math"
	"strconv"
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/internal/decimal"
	"basalt/roms/mini/internal/syntax"
)

// formatCost is the cycles that writing a number as text takes.
const formatCost = 12

// text returns a string as it is, and a number as STR$ writes it.
func (s *state) text(v value.Value) string {
	if !v.Is(value.Number) {
		return v.Text()
	}
	n, plus := v.Num(), ""
	if n < 0 {
		plus = "-"
	} else if s.classic {
		plus = " "
	}
	switch size := math.Abs(n); {
	case math.IsNaN(n):
		return plus + "NaN"
	case math.IsInf(n, 0):
		return plus + "INF"
	case s.classic:
		return plus + sevenDigits(size)
	default:
		return plus + sixDecimals(size)
	}
}

// sixDecimals writes a size as mini does.
func sixDecimals(size float64) string {
	switch whole := size == math.Floor(size); {
	case whole && size < 1e18:
		return strconv.FormatInt(int64(size), 10)
	case size > 1e10 || size < 1e-6:
		return scientific(strconv.FormatFloat(size, 'E', 6, 64))
	}
	return trimZeros(strconv.FormatFloat(size, 'f', 6, 64))
}

// sevenDigits writes a size as Microsoft's BASICs do: with an exponent only if
// seven digits cannot show it otherwise.
func sevenDigits(size float64) string {
	const digits = 7
	if size == math.Floor(size) && size < 1e7 {
		return strconv.FormatInt(int64(size), 10)
	}
	long := strconv.FormatFloat(size, 'E', digits-1, 64)
	rounded, _ := strconv.ParseFloat(long, 64)
	plain := strings.TrimPrefix(strconv.FormatFloat(rounded, 'f', -1, 64), "0")
	if len(plain)-strings.Count(plain, ".") > digits {
		return scientific(long)
	}
	return plain
}

func scientific(long string) string {
	mantissa, power, _ := strings.Cut(long, "E")
	return trimZeros(mantissa) + "E" + power
}

func trimZeros(text string) string {
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}

// parseNumber returns the number that text starts with, or 0, and whether that is all of it.
func (s *state) parseNumber(c *basic.Call, text string) (n float64, whole bool) {
	c.Charge(len(text) / 8)
	text = strings.TrimSpace(text)
	n, size := decimal.Signed(text)
	if size == 0 && s.classic {
		n, size = syntax.LeadingRadix(text)
	}
	return n, size == len(text)
}
