package grid

import (
	"image"

	"basalt/video/internal/glyph"
	"basalt/video/internal/tile"
)

// Layout is the shape of a grid. Its cells are as large as fit, up to 64 by 128 pixels, and are centred in its area.
// Characters are magnified by a whole number: cells of 12 by 24 pixels or more get the usual, doubled ones.
type Layout struct {
	Columns, Rows int
	// Area is the grid's part of the screen.
	Area image.Rectangle
}

// The smallest cell that holds a character.
const (
	minCellWidth  = glyph.Width
	minCellHeight = glyph.Height
)

// maxSide bounds a grid's area.
const maxSide = 1024

// usable returns the nearest layout that has at least one cell, and no cell too small for a character.
func (l Layout) usable() Layout {
	l.Area = l.Area.Intersect(image.Rect(0, 0, maxSide, maxSide))
	l.Area.Max = l.Area.Min.Add(image.Pt(max(l.Area.Dx(), minCellWidth), max(l.Area.Dy(), minCellHeight)))
	l.Columns = max(1, min(l.Columns, l.Area.Dx()/minCellWidth))
	l.Rows = max(1, min(l.Rows, l.Area.Dy()/minCellHeight))
	return l
}

// cellSize returns the width and height of a cell in pixels.
func (l Layout) cellSize() image.Point {
	return image.Pt(min(l.Area.Dx()/max(l.Columns, 1), tile.MaxWidth), min(l.Area.Dy()/max(l.Rows, 1), tile.MaxHeight))
}

// cellBounds returns the pixels of a cell.
func (l Layout) cellBounds(column, row int) image.Rectangle {
	size := l.cellSize()
	margin := l.Area.Size().Sub(image.Pt(size.X*l.Columns, size.Y*l.Rows)).Div(2)
	corner := l.Area.Min.Add(margin).Add(image.Pt(column*size.X, row*size.Y))
	return image.Rectangle{corner, corner.Add(size)}
}
