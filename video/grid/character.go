package grid

import (
	"image"

	"basalt/video/gfx"
	"basalt/video/internal/glyph"
	"basalt/video/internal/tile"
)

// magnification returns the size of a glyph's dots in a cell.
func magnification(cell image.Point) int {
	return max(1, min(cell.X/minCellWidth, cell.Y/minCellHeight))
}

// colors returns the ink and paper that a style shows.
func (s Style) colors() (ink, paper gfx.Color) {
	if s.Attributes&Reverse == 0 {
		return s.Ink, s.Paper
	}
	if s.Paper.Alpha() == 0 {
		return gfx.Black, s.Ink
	}
	return s.Paper, s.Ink
}

// drawCell draws the character whose first cell is box.
func drawCell(c *gfx.Canvas, box image.Rectangle, cell Cell) gfx.Work {
	if cell.Rune == Continued {
		return 0
	}
	dot := magnification(box.Size())
	columns := max(1, RuneWidth(cell.Rune))
	box.Max.X += (columns - 1) * box.Dx()
	ink, paper := cell.colors()
	work := characterWork
	if paper.Alpha() != 0 {
		work += c.Fill(box, paper)
	}
	corner := box.Min.Add(box.Size().Sub(image.Pt(columns*glyph.Width*dot, glyph.Height*dot)).Div(2))
	switch {
	case cell.Rune <= ' ':
	case tile.Has(cell.Rune):
		work += drawTile(c, cell.Rune, box, dot, ink)
	default:
		work += drawGlyph(c, cell.Rune, corner, dot, cell.Attributes, ink)
	}
	if cell.Mark != 0 {
		work += drawGlyph(c, cell.Mark, corner, dot, cell.Attributes, ink)
	}
	if cell.Attributes&Underline != 0 {
		bottom := corner.Y + glyph.Height*dot
		work += c.Fill(image.Rect(box.Min.X, bottom-dot, box.Max.X, bottom), ink)
	}
	return work
}

func drawTile(c *gfx.Canvas, r rune, box image.Rectangle, stroke int, ink gfx.Color) gfx.Work {
	var space [tile.MaxHeight]uint64
	rows := space[:box.Dy()]
	tile.Draw(r, rows, box.Dx(), stroke)
	return lineWork + c.Stipple(rows, box.Min, 1, ink)
}

func drawGlyph(c *gfx.Canvas, r rune, corner image.Point, dot int, attributes Attributes, ink gfx.Color) gfx.Work {
	g := glyph.Of(r)
	rows := g.Plain[:]
	if dot%2 == 0 {
		rows, dot = g.Doubled[:], dot/2
	}
	if attributes&(Bold|Italic) == 0 {
		return c.Stipple(rows, corner, dot, ink)
	}
	var changed [2 * glyph.Height]uint64
	for y, row := range rows {
		if attributes&Bold != 0 {
			row |= row << 1
		}
		if attributes&Italic != 0 {
			row <<= (len(rows) - 1 - y) / 7
		}
		changed[y] = row
	}
	return c.Stipple(changed[:len(rows)], corner, dot, ink)
}
