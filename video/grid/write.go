package grid

import (
	"image"
	"slices"
	"unicode"

	"basalt/video/gfx"
)

// The price list. Recorded runs depend on it, so it never changes.
const (
	byteWork      gfx.Work = 128 // printed, with its way to the transcript
	characterWork gfx.Work = 64
	lineWork      gfx.Work = 512
)

const tabStop = 8

// Write prints text at the cursor in the grid's style, wrapping and scrolling as needed.
// It obeys line feed, carriage return, tab and backspace, and ignores other control characters.
func (g *Grid) Write(text string) gfx.Work {
	before := g.scrolled
	for _, r := range text {
		switch {
		case r == '\n':
			g.newLine()
		case r == '\r':
			g.column = 0
		case r == '\t':
			g.column = min(g.column+tabStop-g.column%tabStop, g.layout.Columns)
		case r == '\b':
			g.column = max(0, g.column-1)
		case !unicode.IsControl(r):
			g.print(r)
		}
	}
	return byteWork*gfx.Work(len(text)) + lineWork*gfx.Work(g.scrolled-before)
}

// print puts a character at the cursor, and moves on.
func (g *Grid) print(r rune) {
	width := RuneWidth(r)
	if g.column > 0 && g.column+width > g.layout.Columns {
		g.newLine()
	}
	l := &g.lines[g.row]
	if width == 0 || g.column != len(l.cells) || g.column+width > g.layout.Columns {
		g.column = min(g.column+g.put(g.column, g.row, r, g.Style), g.layout.Columns)
		return
	}
	// Nearly all text goes at the end of its row, where there is nothing to compare or to cut.
	l.cells = slices.Grow(l.cells, width)[:g.column+width]
	for ; g.column < len(l.cells); g.column, r = g.column+1, Continued {
		cell := &l.cells[g.column]
		cell.Rune, cell.Mark, cell.Style = r, 0, g.Style
	}
	g.touch(g.row, g.row+1)
}

func (g *Grid) newLine() {
	g.column = 0
	if g.row+1 < g.layout.Rows {
		g.row++
	} else {
		g.scroll()
	}
}

// Put writes text in one row, leaving the cursor alone and dropping what falls outside the grid.
// It returns the column after the text. Control characters show as blanks.
func (g *Grid) Put(column, row int, text string, style Style) int {
	for _, r := range text {
		column += g.put(column, row, r, style)
	}
	return column
}

// put writes one character, and returns its width.
func (g *Grid) put(column, row int, r rune, style Style) int {
	width := RuneWidth(r)
	switch {
	case width == 0:
		g.addMark(column-1, row, r)
	case width == 1:
		g.set(column, row, Cell{Rune: r, Style: style})
	case g.contains(column, row) && g.contains(column+1, row):
		g.set(column, row, Cell{Rune: r, Style: style})
		g.set(column+1, row, Cell{Rune: Continued, Style: style})
	default:
		g.Fill(image.Rect(column, row, column+2, row+1), ' ', style)
	}
	return width
}

func (g *Grid) addMark(column, row int, mark rune) {
	if g.Cell(column, row).Rune == Continued {
		column--
	}
	if g.Cell(column, row).Rune > 0 {
		g.lines[row].cells[column].Mark = mark
		g.touch(row, row+1)
	}
}

func (g *Grid) set(column, row int, cell Cell) {
	if g.contains(column, row) && g.lines[row].at(column) != cell {
		g.lines[row].set(column, cell)
		g.touch(row, row+1)
	}
}

// Fill puts a narrow character in every cell of a rectangle of columns and rows.
func (g *Grid) Fill(cells image.Rectangle, r rune, style Style) gfx.Work {
	cells = cells.Intersect(image.Rect(0, 0, g.layout.Columns, g.layout.Rows))
	for row := cells.Min.Y; row < cells.Max.Y; row++ {
		for column := cells.Min.X; column < cells.Max.X; column++ {
			g.set(column, row, Cell{Rune: r, Style: style})
		}
	}
	return characterWork * gfx.Work(cells.Dx()*cells.Dy())
}

// Clear empties every row, and puts the cursor at the top left. The scrollback stays.
func (g *Grid) Clear() gfx.Work {
	g.MoveTo(0, 0)
	for row := 1; row < len(g.lines); row++ {
		if l := &g.lines[row]; len(l.cells) > 0 || l.paper != g.Style.Paper {
			l.reset(g.Style.Paper)
			g.touch(row, row+1)
		}
	}
	return g.EraseLine() + characterWork*gfx.Work(len(g.lines))
}

// EraseLine empties the cursor's row from the cursor on.
func (g *Grid) EraseLine() gfx.Work {
	l := &g.lines[g.row]
	if len(l.cells) > g.column || l.paper != g.Style.Paper {
		l.set(g.column, Cell{})
		l.cells, l.paper = l.cells[:g.column], g.Style.Paper
		g.touch(g.row, g.row+1)
	}
	return lineWork
}
