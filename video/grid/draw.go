package grid

import (
	"image"

	"basalt/video/gfx"
	"basalt/video/internal/tile"
)

// appearance is all that shows of a grid, apart from its cells.
type appearance struct {
	layout   Layout
	lookBack int
	backing  backing
	cursor   cursor
}

type cursor struct {
	shown       bool
	column, row int
	color       gfx.Color
}

func (g *Grid) appearance(cursorLit bool) appearance {
	a := appearance{layout: g.layout, lookBack: g.lookBack, backing: g.backing}
	if row := g.row + g.lookBack; cursorLit && g.ShowCursor && row < g.layout.Rows {
		a.cursor = cursor{true, min(g.column, g.layout.Columns-1), row, g.Style.Ink}
	}
	return a
}

// TakeDamage returns the rows of pixels that may look different since it was last called.
// It is for the one screen that shows the grid.
func (g *Grid) TakeDamage(cursorLit bool) gfx.Band {
	before, now, rows := g.shown, g.appearance(cursorLit), g.damage
	g.shown, g.damage = now, gfx.Band{}
	if before.cursor != now.cursor {
		rows = rows.Union(before.cursor.rows()).Union(now.cursor.rows())
	}
	if before.cursor = now.cursor; before != now || !rows.Empty() && now.lookBack > 0 {
		area := before.layout.Area.Union(now.layout.Area)
		return gfx.Band{Top: area.Min.Y, Bottom: area.Max.Y}
	}
	return gfx.Band{Top: g.layout.cellBounds(0, rows.Top).Min.Y, Bottom: g.layout.cellBounds(0, rows.Bottom).Min.Y}
}

func (c cursor) rows() gfx.Band {
	if !c.shown {
		return gfx.Band{}
	}
	return gfx.Band{Top: c.row, Bottom: c.row + 1}
}

// Draw draws the grid on a canvas, inside the canvas's clip.
func (g *Grid) Draw(c *gfx.Canvas, cursorLit bool) {
	clip := c.Clip()
	defer c.SetClip(clip)
	c.SetClip(clip.Intersect(g.layout.Area))
	for row := range g.lines {
		g.drawBacking(c, row)
		g.drawLine(c, g.line(row-g.lookBack), row)
	}
	g.drawCursor(c, g.appearance(cursorLit).cursor)
}

func (g *Grid) drawLine(c *gfx.Canvas, l *line, row int) {
	box := g.layout.cellBounds(0, row)
	if box.Max.Y <= c.Clip().Min.Y || box.Min.Y >= c.Clip().Max.Y {
		return
	}
	for _, cell := range l.cells[:min(len(l.cells), g.layout.Columns)] {
		drawCell(c, box, cell)
		box = box.Add(image.Pt(box.Dx(), 0))
	}
	if l.paper.Alpha() != 0 {
		box.Max.X = g.layout.cellBounds(g.layout.Columns, row).Min.X
		c.Fill(box, l.paper)
	}
}

func (g *Grid) drawCursor(c *gfx.Canvas, at cursor) {
	if !at.shown {
		return
	}
	cell := g.line(at.row - g.lookBack).at(at.column)
	cell.Ink, cell.Attributes = at.color|gfx.Black, cell.Attributes|Reverse
	cell.Rune = max(cell.Rune, ' ')
	drawCell(c, g.layout.cellBounds(at.column, at.row), cell)
}

// DrawText draws one line of the grid's characters straight on a canvas, in cells of the given size, with its top left at corner.
func DrawText(c *gfx.Canvas, text string, corner, cellSize image.Point, style Style) (work gfx.Work) {
	cellSize = image.Pt(max(minCellWidth, min(cellSize.X, tile.MaxWidth)), max(minCellHeight, min(cellSize.Y, tile.MaxHeight)))
	last := corner
	for _, r := range text {
		width, cell := RuneWidth(r), Cell{Rune: r, Style: style}
		if width == 0 {
			cell.Paper = gfx.Transparent
		} else {
			last = corner
		}
		work += drawCell(c, image.Rectangle{last, last.Add(cellSize)}, cell)
		corner.X += width * cellSize.X
	}
	return work
}
