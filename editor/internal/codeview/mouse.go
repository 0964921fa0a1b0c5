package codeview

import (
	"image"

	"basalt/editor/internal/buffer"
	"basalt/editor/internal/ui"
	"basalt/machine/input"
)

const doubleClickFrames = 24

// A drag is what the held button is doing.
type drag uint8

const (
	notDragging drag = iota
	selecting
	scrolling
)

type mouse struct {
	at     image.Point
	drag   drag
	recent int // frames left in which a click continues the last
	clicks int
}

// Tick lets a frame pass.
func (e *Editor) Tick() {
	e.mouse.recent = max(e.mouse.recent-1, 0)
	if e.mouse.drag == selecting && !e.mouse.at.In(e.layout().code) {
		e.dragTo(e.mouse.at) // goes on scrolling while the mouse rests outside
	}
}

// Idle reports whether frames may be left out until there is input.
func (e *Editor) Idle() bool { return e.mouse.recent == 0 && e.mouse.drag != selecting }

func (e *Editor) point(event input.Event) {
	at, clicked := ui.Clicked(event)
	switch {
	case clicked:
		e.click(at, event.Mods&input.Shift != 0)
	case event.Kind == input.TouchMove && event.Touch == 0:
		e.dragTo(at)
	case event.Kind == input.TouchUp && event.Touch == 0:
		e.mouse.drag = notDragging
	case event.Kind == input.Hover && e.mouse.drag == notDragging:
		e.mouse.at = at
	case event.Kind == input.Wheel && e.mouse.at.In(e.layout().panel):
		e.scrollPanel(-event.Y * ui.WheelLines)
	case event.Kind == input.Wheel:
		e.scroll(-event.Y * ui.WheelLines)
	}
}

func (e *Editor) click(at image.Point, extend bool) {
	m, l := &e.mouse, e.layout()
	if m.recent == 0 || !at.Sub(m.at).In(image.Rect(-4, -4, 5, 5)) {
		m.clicks = 0
	}
	m.at, m.recent, m.clicks = at, doubleClickFrames, m.clicks+1
	e.goal, e.stale = -1, true
	place := e.placeAt(l, at)
	switch {
	case at.In(l.gutter):
		e.text.ToggleMark(place.Line)
	case at.In(l.track):
		m.drag = scrolling
		e.dragTo(at)
	case at.In(l.status) && e.bar != nil:
		e.bar.focus = min(at.X*len(e.bar.fields)/l.status.Dx(), len(e.bar.fields)-1)
	case !at.In(l.code):
	case m.clicks == 1:
		e.bar, e.note, m.drag = nil, note{}, selecting
		move(e.text, place, extend)
	case m.clicks == 2:
		e.text.Select(e.text.WordAt(place))
	default:
		e.text.Select(e.text.LineSpan(place.Line))
	}
}

func (e *Editor) dragTo(at image.Point) {
	l := e.layout()
	switch e.mouse.drag {
	case notDragging:
		return
	case selecting:
		e.text.ExtendTo(e.placeAt(l, at))
		e.reveal(false)
	case scrolling:
		e.top = buffer.Pos{Line: max((at.Y-l.track.Min.Y)*e.text.Len()/l.track.Dy(), 0)}
		e.scroll(-visibleRows / 2)
	}
	e.mouse.at, e.stale = at, true
}
