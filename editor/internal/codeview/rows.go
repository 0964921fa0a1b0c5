package codeview

import (
	"image"
	"slices"

	"basalt/editor/internal/buffer"
	"basalt/editor/internal/theme"
	"basalt/video/grid"
)

const (
	tabStop = 4
	// hanging is the indentation of the rows that continue a long line.
	hanging = 4
)

// A row is what one row of the screen shows: a whole line, or a part of a long one.
type row struct{ line, start, end int }

func (r row) from() buffer.Pos { return buffer.Pos{Line: r.line, Offset: r.start} }

func (r row) to() buffer.Pos { return buffer.Pos{Line: r.line, Offset: r.end} }

func (r row) indent() int { return min(r.start, 1) * hanging }

// advance returns the column after a character that stands at a column.
func advance(column int, r rune) int {
	if r == '\t' {
		return column + tabStop - column%tabStop
	}
	return column + grid.RuneWidth(r)
}

// columnsIn returns how many columns a text takes.
func columnsIn(text string) (column int) {
	for _, r := range text {
		column = advance(column, r)
	}
	return column
}

// fold returns the offsets at which the rows of a line start. It breaks after a space or a comma where one is near.
func fold(line string, columns int) []int {
	starts, column, soft := []int{0}, 0, 0
	for offset, r := range line {
		if start := starts[len(starts)-1]; advance(column, r) > columns {
			if soft-start < columns/2 {
				soft = offset
			}
			starts, column = append(starts, soft), hanging+columnsIn(line[soft:offset])
		}
		if column = advance(column, r); r == ' ' || r == ',' {
			soft = offset + 1
		}
	}
	return starts
}

// folding remembers how the latest line was folded, since an enormous one is asked about for each of its rows.
type folding struct {
	line    string
	columns int
	starts  []int
}

// rowAt returns the row that shows a place. The place between two rows belongs to the second.
func (e *Editor) rowAt(p buffer.Pos) row {
	p.Line = min(p.Line, e.text.Len()-1)
	line, columns := e.text.Line(p.Line), e.layout().code.Dx()/theme.CellWidth-1 // one is for the cursor
	if f := &e.folding; f.line != line || f.columns != columns {
		*f = folding{line, columns, fold(line, columns)}
	}
	starts := e.folding.starts
	next, _ := slices.BinarySearch(starts, p.Offset+1)
	if next == len(starts) {
		return row{p.Line, starts[next-1], len(line)}
	}
	return row{p.Line, starts[next-1], starts[next]}
}

func (e *Editor) endsLine(r row) bool { return r.end == len(e.text.Line(r.line)) }

// rowFrom returns the row some way below another, or above, stopping at the ends of the text.
func (e *Editor) rowFrom(r row, count int) row {
	for ; count > 0 && r.to() != e.text.End(); count-- {
		if e.endsLine(r) {
			r = e.rowAt(buffer.Pos{Line: r.line + 1})
		} else {
			r = e.rowAt(r.to())
		}
	}
	for ; count < 0 && r.from() != (buffer.Pos{}); count++ {
		if r.start == 0 {
			r = e.rowAt(e.text.LineEnd(r.line - 1))
		} else {
			r = e.rowAt(buffer.Pos{Line: r.line, Offset: r.start - 1})
		}
	}
	return r
}

// columnOf returns the screen column of an offset in a row.
func (e *Editor) columnOf(r row, offset int) int {
	return r.indent() + columnsIn(e.text.Line(r.line)[r.start:max(min(offset, r.end), r.start)])
}

// placeIn returns the place in a row that is nearest a screen column.
func (e *Editor) placeIn(r row, wanted int) buffer.Pos {
	place, column := r.from(), r.indent()
	for offset, letter := range e.text.Line(r.line)[r.start:r.end] {
		if grid.RuneWidth(letter) > 0 {
			place.Offset = r.start + offset
		}
		if column = advance(column, letter); column > wanted {
			return place
		}
	}
	if e.endsLine(r) {
		return r.to()
	}
	return place
}

// placeAt returns the place in the text that is nearest a pixel.
func (e *Editor) placeAt(l layout, at image.Point) buffer.Pos {
	down := max(at.Y-l.code.Min.Y+theme.CellHeight, 0)/theme.CellHeight - 1 // -1 above the text
	r := e.rowFrom(e.rowAt(e.top), min(down, visibleRows))
	return e.placeIn(r, (at.X-l.code.Min.X+theme.CellWidth/2)/theme.CellWidth)
}

// scroll moves the view by some rows, but no further than leaves one row free under the text.
func (e *Editor) scroll(rows int) {
	e.top, e.stale = e.rowFrom(e.rowAt(e.top), rows).from(), true
	if lowest := e.rowFrom(e.rowAt(e.text.End()), 2-visibleRows).from(); lowest.Before(e.top) {
		e.top = lowest
	}
}

// reveal scrolls the cursor into view: as little as possible, or after a jump, to the middle.
func (e *Editor) reveal(jumped bool) {
	e.scroll(0)
	cursor := e.rowAt(e.text.Cursor())
	highest := e.rowFrom(cursor, 1-visibleRows).from()
	switch above, below := cursor.from().Before(e.top), e.top.Before(highest); {
	case jumped && (above || below):
		e.top = e.rowFrom(cursor, -visibleRows/2).from()
	case above:
		e.top = cursor.from()
	case below:
		e.top = highest
	}
	e.scroll(0)
}
