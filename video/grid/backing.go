package grid

import "basalt/video/gfx"

// backing is the lines that are drawn on a dark strip.
type backing struct {
	on   bool
	from int // counted like Scrolled
}

// Back draws the text from a row on, and all that scrolls in below it, on a dark strip, so that it can be
// read over any picture. Like the scrollback, that is for a shell, and is no part of a stored screen.
func (g *Grid) Back(row int) {
	if line := g.scrolled + row; !g.backing.on || line < g.backing.from {
		g.backing = backing{on: true, from: line}
	}
}

// Backed reports whether any text is backed. A screen then draws it above the widgets too.
func (g *Grid) Backed() bool { return g.backing.on }

// Unback undoes Back.
func (g *Grid) Unback() { g.backing = backing{} }

func (g *Grid) drawBacking(c *gfx.Canvas, row int) {
	const strip gfx.Color = 0xD0000000
	if !g.backing.on || g.scrolled+row-g.lookBack < g.backing.from {
		return
	}
	cells := g.line(row - g.lookBack).cells
	for end := min(len(cells), g.layout.Columns); end > 0; end-- {
		if cells[end-1].Rune != 0 && cells[end-1].Rune != ' ' {
			c.Fill(g.layout.cellBounds(0, row).Union(g.layout.cellBounds(end, row)), strip)
			return
		}
	}
}
