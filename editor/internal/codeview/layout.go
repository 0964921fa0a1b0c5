package codeview

import (
	"image"
	"strconv"

	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/video"
)

const (
	visibleRows = (video.Height-2*ui.BarHeight)/theme.CellHeight - 1 // one row is the status line
	marginWidth = 22                                                 // for breakpoints
	digitWidth  = 9
	trackWidth  = 12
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
