package grid

import (
	"image"

	"basalt/video/gfx"
	"basalt/video/internal/tile"
)

// appearance is all that shows of a grid, apart from its cells.
type appearance struct {
	layout     Layout
	background gfx.Color
	offset     image.Point
	lookBack   int
	cursor     cursor
}

type cursor struct {
	shape       CursorShape
	column, row int
	color       gfx.Color
}

func (g *Grid) appearance(cursorLit bool) appearance {
	a := appearance{layout: g.layout, background: g.Background, offset: g.Offset, lookBack: g.lookBack}
	if row := g.row + g.lookBack; cursorLit && g.CursorShape != NoCursor && row < g.layout.Rows {
		a.cursor = cursor{g.CursorShape, min(g.column, g.layout.Columns-1), row, g.Style.Ink}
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
	return gfx.Band{Top: g.cellBounds(0, rows.Top).Min.Y, Bottom: g.cellBounds(0, rows.Bottom).Min.Y}
}

func (c cursor) rows() gfx.Band {
	if c.shape == NoCursor {
		return gfx.Band{}
	}
	return gfx.Band{Top: c.row, Bottom: c.row + 1}
}

func (g *Grid) cellBounds(column, row int) image.Rectangle {
	return g.layout.CellBounds(column, row).Add(g.Offset)
}

// Draw draws the grid on a canvas, inside the canvas's clip.
func (g *Grid) Draw(c *gfx.Canvas, cursorLit bool) {
	clip := c.Clip()
	defer c.SetClip(clip)
	c.SetClip(clip.Intersect(g.layout.Area))
	if g.Background.Alpha() != 0 {
		c.Fill(g.layout.Area, g.Background)
	}
	for row := range g.lines {
		g.drawLine(c, g.line(row-g.lookBack), row)
	}
	g.drawCursor(c, g.appearance(cursorLit).cursor)
}

func (g *Grid) drawLine(c *gfx.Canvas, l *line, row int) (work gfx.Work) {
	box := g.cellBounds(0, row)
	if box.Max.Y <= c.Clip().Min.Y || box.Min.Y >= c.Clip().Max.Y {
		return 0
	}
	cells := l.cells[:min(len(l.cells), g.layout.Columns)]
	for _, cell := range cells {
		work += drawCell(c, box, cell)
		box = box.Add(image.Pt(box.Dx(), 0))
	}
	if l.paper.Alpha() != 0 {
		box.Max.X = g.cellBounds(g.layout.Columns, row).Min.X
		work += c.Fill(box, l.paper)
	}
	return work
}

func (g *Grid) drawCursor(c *gfx.Canvas, at cursor) {
	if at.shape == NoCursor {
		return
	}
	box := g.cellBounds(at.column, at.row)
	switch dot := magnification(box.Size()); at.shape {
	case BlockCursor:
		cell := g.line(at.row - g.lookBack).at(at.column)
		cell.Ink, cell.Attributes = at.color|gfx.Black, cell.Attributes|Reverse
		cell.Rune = max(cell.Rune, ' ')
		drawCell(c, box, cell)
	case BarCursor:
		box.Max.X = box.Min.X + dot
		c.Fill(box, at.color)
	case UnderlineCursor:
		box.Min.Y = box.Max.Y - 2*dot
		c.Fill(box, at.color)
	}
}

// Stamp moves the grid's text onto a canvas, for programs whose text and graphics share one surface.
// The canvas first scrolls as far as the grid has since the last Stamp or Clear, leaving rows of the given colour.
// The grid is then empty and transparent, with its cursor where it was.
func (g *Grid) Stamp(c *gfx.Canvas, uncovered gfx.Color) gfx.Work {
	work := lineWork + c.Scroll((g.scrolled-g.stamped)*g.layout.CellSize().Y, uncovered)
	g.stamped = g.scrolled
	for row := range g.lines {
		if l := &g.lines[row]; len(l.cells) > 0 || l.paper != gfx.Transparent {
			work += lineWork + g.drawLine(c, l, row)
			l.reset(gfx.Transparent)
			g.touch(row, row+1)
		}
	}
	return work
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
