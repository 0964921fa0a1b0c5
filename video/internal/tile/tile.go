// Package tile draws the box, block and diagonal characters to the exact size of a cell, so that neighbours join.
package tile

// The largest cell.
const (
	MaxWidth  = 64
	MaxHeight = 128
)

// Has reports whether r is one of the package's characters.
func Has(r rune) bool {
	return r >= '─' && (r <= '▟' || r >= '◢' && r <= '◥' || r >= firstSextant && r <= lastSextant)
}

// Draw sets the dots of a character in blank rows, whose lowest bits are their leftmost dots.
// A light line is stroke dots thick.
func Draw(r rune, rows []uint64, width, stroke int) {
	t := tile{rows, width, len(rows), stroke}
	switch {
	case r >= firstSextant:
		t.sextant(r)
	case r >= '◢':
		t.triangle(r)
	case r >= '▀':
		t.block(r)
	case r >= '╱' && r <= '╳':
		t.diagonal(r)
	case r >= '╭' && r <= '╰':
		t.roundCorner(r)
	default:
		t.box(r)
	}
}

type tile struct {
	rows                  []uint64
	width, height, stroke int
}

// run returns the bits from left up to right.
func (t tile) run(left, right int) uint64 {
	left, right = max(left, 0), min(right, t.width)
	if left >= right {
		return 0
	}
	return ^uint64(0) >> (64 - (right - left)) << left
}

func (t tile) fill(left, top, right, bottom int) {
	dots := t.run(left, right)
	for y := max(top, 0); y < min(bottom, t.height); y++ {
		t.rows[y] |= dots
	}
}

func (t tile) erase(left, top, right, bottom int) {
	dots := t.run(left, right)
	for y := max(top, 0); y < min(bottom, t.height); y++ {
		t.rows[y] &^= dots
	}
}
