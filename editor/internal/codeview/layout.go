package codeview

import (
	"image"
	"strconv"

	"basalt/editor/internal/buffer"
	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/video"
	"basalt/video/grid"
)

const (
	visibleRows = (video.Height-2*ui.BarHeight)/theme.CellHeight - 1 // one row is the status line
	marginWidth = 22                                                 // for breakpoints
	digitWidth  = 9
	trackWidth  = 12
	tabStop     = 4
)

// layout is where the parts of the editor are on the screen.
type layout struct{ gutter, code, track, panel, status image.Rectangle }

func (e *Editor) layout() (l layout) {
	body := ui.Body()
	l.status = body
	body.Max.Y = body.Min.Y + visibleRows*theme.CellHeight
	l.status.Min.Y = body.Max.Y
	l.gutter, l.code, l.track, l.panel = body, body, body, body

	l.gutter.Max.X = marginWidth
	if !e.numbered() { // a numbered program shows its own numbers
		l.gutter.Max.X += max(len(strconv.Itoa(e.text.Len())), 2)*digitWidth + ui.Margin
	}
	l.panel.Min.X = body.Max.X
	if e.pause != nil {
		l.panel.Min.X -= panelWidth
	}
	l.track.Min.X, l.track.Max.X = l.panel.Min.X-trackWidth, l.panel.Min.X
	l.code.Min.X, l.code.Max.X = l.gutter.Max.X, l.track.Min.X
	return l
}

// advance returns the column after a character that stands at a column.
func advance(column int, r rune) int {
	if r == '\t' {
		return column + tabStop - column%tabStop
	}
	return column + grid.RuneWidth(r)
}

// columnOf returns the screen column of a byte offset in a line.
func columnOf(line string, offset int) (column int) {
	for _, r := range line[:offset] {
		column = advance(column, r)
	}
	return column
}

// offsetAt returns the offset of the character that covers a column, or the line's end.
func offsetAt(line string, wanted int) int {
	column := 0
	for offset, r := range line {
		if column = advance(column, r); column > wanted {
			return offset
		}
	}
	return len(line)
}

// pixelOf returns the top left of the cell at a place in the text.
func (e *Editor) pixelOf(l layout, p buffer.Pos) image.Point {
	column := columnOf(e.text.Line(p.Line), p.Offset)
	return l.code.Min.Add(image.Pt((column-e.left)*theme.CellWidth, (p.Line-e.top)*theme.CellHeight))
}

// placeAt returns the place in the text that is nearest a pixel.
func (e *Editor) placeAt(l layout, at image.Point) buffer.Pos {
	row := (at.Y - l.code.Min.Y + theme.CellHeight) / theme.CellHeight // rounds down just above the text too
	line := max(e.top+row-1, 0)
	if line >= e.text.Len() {
		return e.text.End()
	}
	column := e.left + (at.X-l.code.Min.X+theme.CellWidth/2)/theme.CellWidth
	return buffer.Pos{Line: line, Offset: offsetAt(e.text.Line(line), column)}
}

func (e *Editor) scroll(lines int) {
	e.top = max(min(e.top+lines, e.text.Len()-visibleRows+1), 0)
}

// reveal scrolls the cursor into view: as little as possible, or after a jump, to the middle.
func (e *Editor) reveal(jumped bool) {
	cursor := e.text.Cursor()
	if jumped && (cursor.Line < e.top || cursor.Line >= e.top+visibleRows) {
		e.top = cursor.Line - visibleRows/2
	}
	e.top = max(min(e.top, cursor.Line), cursor.Line-visibleRows+1)
	e.scroll(0)

	const lookAhead = 4
	columns := e.layout().code.Dx() / theme.CellWidth
	column := columnOf(e.text.Line(cursor.Line), cursor.Offset)
	if e.left = max(min(e.left, column-lookAhead), column+lookAhead-columns); column < columns {
		e.left = 0
	}
}
