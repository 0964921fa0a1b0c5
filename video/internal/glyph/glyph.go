// Package glyph supplies the machine's pixel font.
package glyph

import (
	"unicode"

	"github.com/hajimehoshi/bitmapfont/v3"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/width"

	"basalt/video/internal/lazy"
)

// The size of a narrow glyph, in dots. A wide one is twice as wide.
const (
	Width  = 6
	Height = 12
	// Ascent is the number of rows above the baseline.
	Ascent = 10
)

// Glyph is a character's rows of dots from the top. The lowest bit is the leftmost dot.
type Glyph struct {
	Plain [Height]uint64
	// Doubled is twice the size, with its diagonals filled in as on a teletext screen.
	Doubled [2 * Height]uint64
}

// Columns returns how many cells a character takes: 2 for wide East Asian ones,
// 0 for combining marks and invisible ones, and otherwise 1. It does not load the font.
func Columns(r rune) int {
	switch {
	case r < 0x300:
		return 1
	case r <= lazy.MaxRune:
		return *widths.Get(r)
	}
	return lookUpColumns(r)
}

var widths = lazy.NewTable(lookUpColumns)

func lookUpColumns(r rune) int {
	if unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) {
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

var font = lazy.NewTable(unpack)

// Of returns a character's glyph, which the caller must not change. One that the font lacks is an empty box.
func Of(r rune) *Glyph {
	// Two code points that will never be assigned stand in for those beyond the table.
	if r < 0 || r > lazy.MaxRune {
		if Columns(r) == 2 {
			return font.Get(missingWide)
		}
		return font.Get(missingNarrow)
	}
	return font.Get(r)
}

const missingNarrow, missingWide = 0xFFFE, 0xFFFF

func unpack(r rune) Glyph {
	if unicode.In(r, unicode.White_Space, unicode.Cc, unicode.Cf, unicode.Variation_Selector) {
		return Glyph{}
	}
	columns := Columns(r)
	if r == missingWide {
		columns = 2
	}
	plain, ours := retouched(r)
	if !ours {
		plain = dots(r, columns)
	}
	if plain == [Height]uint64{} && columns > 0 && r != blankBraille {
		right := uint64(1) << (columns*Width - 2)
		for y := 2; y < Ascent-1; y++ {
			plain[y] = 1 | right
		}
		plain[1], plain[Ascent-1] = 2*right-1, 2*right-1
	}
	return Glyph{plain, double(plain)}
}

const blankBraille = 0x2800

// retouched returns our own forms of a few characters that matter in listings.
// The face's points look like plus signs when magnified, and its zero like a letter O.
func retouched(r rune) (rows [Height]uint64, ok bool) {
	const point = 0b00110
	switch r {
	case '.':
		return [Height]uint64{8: point, point}, true
	case ',':
		return [Height]uint64{8: point, point, 0b00100, 0b00010}, true
	case ':':
		return [Height]uint64{4: point, point, 8: point, point}, true
	case ';':
		return [Height]uint64{4: point, point, 8: point, point, 0b00100, 0b00010}, true
	case '0':
		return [Height]uint64{1: 0b01110, 0b10001, 0b10001, 0b11001, 0b10101, 0b10011, 0b10001, 0b10001, 0b01110}, true
	}
	return rows, false
}

// dots reads a glyph from the face, whose boxes have 16 rows. Latin uses rows 2 to 13, and CJK rows 1 to 12.
func dots(r rune, columns int) [Height]uint64 {
	box, mask, corner, _, _ := bitmapfont.Face.Glyph(fixed.Point26_6{}, r)
	squeeze := 0
	if box.Dx() > Width && columns < 2 {
		squeeze = 1
	}
	var rows [Height + 2]uint64
	for y := range rows {
		for x := range box.Dx() {
			if _, _, _, alpha := mask.At(corner.X+x, corner.Y+y).RGBA(); alpha != 0 {
				rows[y] |= 1 << (x >> squeeze)
			}
		}
	}
	if columns == 2 || rows[1] != 0 && rows[Height+1] == 0 {
		return [Height]uint64(rows[1:])
	}
	return [Height]uint64(rows[2:])
}

// double magnifies a glyph, and adds a small dot on each side of every place where two dots touch only at a corner.
func double(plain [Height]uint64) (doubled [2 * Height]uint64) {
	for y, row := range plain {
		doubled[2*y] |= 3 * spread(row)
		doubled[2*y+1] |= 3 * spread(row)
		if y+1 == Height {
			break
		}
		next := plain[y+1]
		falling := spread(row &^ (row >> 1) &^ next & (next >> 1))
		rising := spread(next &^ (next >> 1) &^ row & (row >> 1))
		doubled[2*y+1] |= falling<<2 | rising<<1
		doubled[2*y+2] |= falling<<1 | rising<<2
	}
	return doubled
}

// spread moves each bit to twice its position.
func spread(row uint64) (wide uint64) {
	for x := range 2 * Width {
		wide |= row >> x & 1 << (2 * x)
	}
	return wide
}
