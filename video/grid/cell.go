package grid

import (
	"basalt/video/gfx"
	"basalt/video/internal/glyph"
)

// Attributes is a set of ways to draw a character.
type Attributes uint8

// The attributes.
const (
	Bold Attributes = 1 << iota
	Italic
	Underline
	// Reverse swaps ink and paper.
	Reverse
)

// Style is the look of a cell. Transparent paper lets the canvas show through.
type Style struct {
	Ink, Paper gfx.Color
	Attributes Attributes
}

// Cell is one place in the grid.
type Cell struct {
	// Rune is the character: zero if nothing was written, and Continued in the right half of a wide one.
	Rune rune
	// Mark is a combining mark that is drawn over the character, or zero.
	Mark rune
	Style
}

// Continued stands in the cell that the right half of a wide character covers.
const Continued rune = -1

// RuneWidth returns how many cells a character takes: 2 for wide East Asian ones, 0 for combining marks, and otherwise 1.
func RuneWidth(r rune) int { return glyph.Columns(r) }

// Width returns how many cells a line of text takes.
func Width(text string) (cells int) {
	for _, r := range text {
		cells += RuneWidth(r)
	}
	return cells
}

// line is a row of cells. Those past the end of the slice are empty, on the line's paper.
type line struct {
	cells []Cell
	paper gfx.Color
}

func (l *line) blank() Cell { return Cell{Style: Style{Paper: l.paper}} }

func (l *line) at(column int) Cell {
	if column < len(l.cells) {
		return l.cells[column]
	}
	return l.blank()
}

func (l *line) reset(paper gfx.Color) { l.cells, l.paper = l.cells[:0], paper }

// set changes a cell, and removes the other half of a wide character that it cuts.
func (l *line) set(column int, cell Cell) {
	for len(l.cells) <= column {
		l.cells = append(l.cells, l.blank())
	}
	if l.cells[column].Rune == Continued && cell.Rune != Continued && column > 0 {
		l.cells[column-1].Rune, l.cells[column-1].Mark = ' ', 0
	}
	if column+1 < len(l.cells) && l.cells[column+1].Rune == Continued {
		l.cells[column+1].Rune = ' '
	}
	l.cells[column] = cell
}
