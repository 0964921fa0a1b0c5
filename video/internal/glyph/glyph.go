// Package glyph supplies the machine's pixel font.
package glyph

import (
	"image/color"
	"sync"
	"unicode"

	"github.com/hajimehoshi/bitmapfont/v3"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/width"
)

// The size of a narrow glyph, in dots. A wide one is twice as wide.
const (
	Width  = 6
	Height = 13
)

// Bitmap is a glyph's rows from the top. The lowest bit is the leftmost dot.
type Bitmap [Height]uint32

// Columns returns how many cells a character takes: 2 for wide East Asian ones,
// 0 for combining marks and invisible ones, and otherwise 1. It does not load the font.
func Columns(r rune) int {
	if r < 0x300 {
		return 1
	}
	if unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) {
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

const pageSize = 128

// pages holds the Basic Multilingual Plane. A page is unpacked when first drawn, so a run that draws no text pays nothing.
var pages = sync.OnceValue(func() (table *[0x10000 / pageSize]func() *[pageSize]Bitmap) {
	table = new([0x10000 / pageSize]func() *[pageSize]Bitmap)
	for i := range table {
		table[i] = sync.OnceValue(func() *[pageSize]Bitmap {
			page := new([pageSize]Bitmap)
			for j := range page {
				page[j] = unpack(rune(i*pageSize + j))
			}
			return page
		})
	}
	return table
})

// Of returns a character's glyph. One that the font lacks is an empty box.
func Of(r rune) Bitmap {
	if r < 0 || r > 0xFFFF {
		return missing(Columns(r))
	}
	return pages()[r/pageSize]()[r%pageSize]
}

func unpack(r rune) (b Bitmap) {
	if unicode.IsSpace(r) || unicode.IsControl(r) {
		return b
	}
	// The face's glyphs stand in boxes of 16 rows.
	const firstRow = 1
	box, mask, corner, _, _ := bitmapfont.Face.Glyph(fixed.Point26_6{}, r)
	squeeze := 0
	if box.Dx() > Width && Columns(r) < 2 {
		squeeze = 1
	}
	for y := range b {
		for x := range box.Dx() {
			if mask.At(corner.X+x, corner.Y+firstRow+y) != (color.Alpha{}) {
				b[y] |= 1 << (x >> squeeze)
			}
		}
	}
	if b == (Bitmap{}) {
		return missing(Columns(r))
	}
	return b
}

func missing(columns int) (b Bitmap) {
	if columns == 0 {
		return b
	}
	right := uint32(1) << (columns*Width - 2)
	for y := 3; y < 10; y++ {
		b[y] = 1 | right
	}
	b[2], b[10] = 2*right-1, 2*right-1
	return b
}
