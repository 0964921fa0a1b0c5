// Package decimal reads decimal numbers, and rounds them for writing.
package decimal

import (
	"strconv"
	"strings"
)

// Unsigned reads the number, with any exponent, that text starts with. It
// returns its value and its size in bytes, or two zeros. One that is too large
// is infinite.
func Unsigned(text string) (n float64, size int) {
	size = pastDigits(text, pastOne(text, pastDigits(text, 0), "."))
	if size == 0 || text[:size] == "." {
		return 0, 0
	}
	if letter := pastOne(text, size, "eE"); letter > size {
		if sign := pastOne(text, letter, "+-"); pastDigits(text, sign) > sign {
			size = pastDigits(text, sign)
		}
	}
	n, _ = strconv.ParseFloat(text[:size], 64)
	return n, size
}

// Signed is Unsigned for a number that may have a sign.
func Signed(text string) (n float64, size int) {
	sign := pastOne(text, 0, "+-")
	if n, size = Unsigned(text[sign:]); size == 0 {
		return 0, 0
	}
	if text[0] == '-' {
		n = -n
	}
	return n, sign + size
}

func pastDigits(text string, i int) int {
	for i < len(text) && text[i] >= '0' && text[i] <= '9' {
		i++
	}
	return i
}

func pastOne(text string, i int, set string) int {
	if i < len(text) && strings.IndexByte(set, text[i]) >= 0 {
		return i + 1
	}
	return i
}
