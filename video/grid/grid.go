// Package grid is the text layer: a grid of coloured characters with a cursor and a scrollback.
//
// It can be written like a terminal, with [Grid.Write], or cell by cell, with
// [Grid.Put]. Columns and rows count from zero at the top left.
package grid

import (
	"strings"

	"basalt/video/gfx"
)

// DefaultInk is the colour of text on a new grid.
const DefaultInk gfx.Color = 0xFFE6E6E6

// Grid is a screen, or a part of one, of text.
type Grid struct {
	// Style is what Write uses, and the cursor's colour. Erasing and scrolling leave its paper.
	Style Style
	// ShowCursor draws the cursor, as a block.
	ShowCursor bool

	layout   Layout
	lines    []line
	column   int // may equal the number of columns: the next character then wraps
	row      int
	history  history
	lookBack int
	scrolled int // rows that ever left the top
	backing  backing
	damage   gfx.Band
	shown    appearance
}

// New returns an empty grid.
func New(layout Layout) *Grid {
	g := &Grid{Style: Style{Ink: DefaultInk}}
	g.SetLayout(layout)
	return g
}

// Layout returns the grid's shape.
func (g *Grid) Layout() Layout { return g.layout }

// Size returns the number of columns and rows.
func (g *Grid) Size() (columns, rows int) { return g.layout.Columns, g.layout.Rows }

// SetLayout changes the grid's shape. Text stays, with the cursor's line in view; what is too wide is hidden.
func (g *Grid) SetLayout(layout Layout) {
	g.layout = layout.usable()
	for ; g.row >= g.layout.Rows; g.row-- {
		g.scroll()
	}
	for len(g.lines) < g.layout.Rows {
		g.lines = append(g.lines, line{paper: g.Style.Paper})
	}
	g.lines = g.lines[:g.layout.Rows]
	g.column = min(g.column, g.layout.Columns)
	g.touch(0, g.layout.Rows)
}

// Cursor returns the cursor's place. After a character in the last column,
// the column is one past it: the line wraps only when another character comes.
func (g *Grid) Cursor() (column, row int) { return g.column, g.row }

// MoveTo puts the cursor in the nearest cell.
func (g *Grid) MoveTo(column, row int) {
	g.column, g.row = max(0, min(column, g.layout.Columns-1)), max(0, min(row, g.layout.Rows-1))
}

// Scrolled returns how many rows have ever left the top. Added to a row, it names a line for good.
func (g *Grid) Scrolled() int { return g.scrolled }

// Cell returns what is in a cell. Outside the grid, that is nothing.
func (g *Grid) Cell(column, row int) Cell {
	if !g.contains(column, row) {
		return Cell{}
	}
	return g.lines[row].at(column)
}

// Line returns the text of a row, without trailing spaces. Row -1 is the newest line of the scrollback.
func (g *Grid) Line(row int) string {
	if row < -len(g.history.lines) || row >= len(g.lines) {
		return ""
	}
	var text strings.Builder
	for _, cell := range g.line(row).cells {
		if cell.Rune != Continued {
			text.WriteRune(max(cell.Rune, ' '))
		}
		if cell.Mark != 0 {
			text.WriteRune(cell.Mark)
		}
	}
	return strings.TrimRight(text.String(), " ")
}

// String returns the text of all the rows, without trailing blank ones.
func (g *Grid) String() string {
	rows := make([]string, len(g.lines))
	for row := range rows {
		rows[row] = g.Line(row)
	}
	return strings.TrimRight(strings.Join(rows, "\n"), "\n")
}

func (g *Grid) line(row int) *line {
	if row < 0 {
		return g.history.back(-row)
	}
	return &g.lines[row]
}

func (g *Grid) contains(column, row int) bool {
	return column >= 0 && row >= 0 && column < g.layout.Columns && row < g.layout.Rows
}

// touch notes that rows changed, and brings them into view.
func (g *Grid) touch(top, bottom int) {
	g.damage = g.damage.Union(gfx.Band{Top: top, Bottom: bottom})
	g.lookBack = 0
}
