package syntax

import (
	"math"
	"strconv"
	"strings"

	"basalt/roms/internal/decimal"
	"basalt/roms/rom"
)

func (p *parser) number() (float64, bool) {
	if !p.classic {
		return p.Number(rom.Number)
	}
	if n, size := LeadingRadix(p.Rest()); size > 0 {
		p.Take(size, rom.Number)
		return n, true
	}
	if n, size := leadingDouble(p.Rest()); size > 0 {
		p.Take(size, rom.Number)
		return n, true
	}
	n, found := p.Number(rom.Number)
	if found && strings.ContainsRune("%!#", p.Peek()) {
		p.Take(1, rom.Number)
	}
	return n, found
}

// leadingDouble reads a finite number with D before its exponent, as decimal.Unsigned reads one with E.
func leadingDouble(text string) (n float64, size int) {
	const longestExponent = len("+308")
	_, mantissa := decimal.Unsigned(text)
	if mantissa == 0 || mantissa == len(text) || text[mantissa] != 'D' && text[mantissa] != 'd' {
		return 0, 0
	}
	n, size = decimal.Unsigned(text[:mantissa] + "E" + text[mantissa+1:min(mantissa+1+longestExponent, len(text))])
	if size == mantissa || math.IsInf(n, 0) {
		return 0, 0
	}
	return n, size
}

// LeadingRadix reads the &H or &O number that text starts with. It returns its
// value and its size in bytes, or two zeros. Sixteen bits are read as signed.
func LeadingRadix(text string) (n float64, size int) {
	base, digits := 16, "0123456789abcdefABCDEF"
	switch strings.ToUpper(text[:min(len(text), 2)]) {
	case "&H":
	case "&O":
		base, digits = 8, digits[:8]
	default:
		return 0, 0
	}
	size = len(text) - len(strings.TrimLeft(text[2:], digits))
	bits, err := strconv.ParseInt(text[2:size], base, 64)
	switch {
	case err != nil:
		return 0, 0
	case bits < 1<<16:
		return float64(int16(bits)), size
	}
	return float64(bits), size
}
