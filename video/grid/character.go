package grid

import (
	"image"

	"basalt/video/gfx"
	"basalt/video/internal/glyph"
)

// magnification returns the size of a glyph's dots in a cell.
func magnification(cell image.Point) int {
	return max(1, min(cell.X/minCellWidth, cell.Y/minCellHeight))
}

func drawCell(c *gfx.Canvas, box image.Rectangle, cell Cell) gfx.Work {
	dot := magnification(box.Size())
	work := c.Fill(box, cell.Paper)
	for y, dots := range glyph.Of(max(cell.Rune, ' ')) {
		for x := range 12 {
			if dots>>x&1 != 0 {
				work += c.Fill(image.Rect(x*dot, y*dot-dot, x*dot+dot, y*dot).Add(box.Min), cell.Ink)
			}
		}
	}
	return work
}
