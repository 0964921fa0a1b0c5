package grid

import (
	"math"

	"basalt/video/internal/wire"
)

// Code writes the grid, or reads it into a zero one, as part of a stored screen. The scrollback is left out.
func (g *Grid) Code(c *wire.Codec) {
	wire.Int(c, &g.layout.Columns, &g.layout.Rows)
	c.Rectangle(&g.layout.Area)
	if !c.Require(g.layout == g.layout.usable()) {
		return
	}
	g.Style.code(c)
	c.Bool(&g.ShowCursor)
	wire.Range(c, &g.column, 0, g.layout.Columns)
	wire.Range(c, &g.row, 0, g.layout.Rows-1)
	wire.Range(c, &g.scrolled, 0, math.MaxInt/2)
	if c.Reading() {
		g.lines = make([]line, g.layout.Rows)
	}
	for row := range g.lines {
		l := &g.lines[row]
		wire.Int(c, &l.paper)
		wire.Length(c, &l.cells, maxSide)
		for i := range l.cells {
			wire.Int(c, &l.cells[i].Rune, &l.cells[i].Mark)
			l.cells[i].Style.code(c)
		}
	}
}

func (s *Style) code(c *wire.Codec) {
	wire.Int(c, &s.Ink, &s.Paper)
	wire.Int(c, &s.Attributes)
}
