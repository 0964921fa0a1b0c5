package codeview

import (
	"fmt"
	"image"

	"basalt/editor/internal/buffer"
	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/video/gfx"
)

const (
	panelWidth = 288
	panelRow   = 20
	shownCalls = 4
)

// A Pause is what the debugger shows of a run that stands still.
type Pause struct {
	Line      int // of the buffer; -1 if the run is in another file
	Screen    *gfx.Canvas
	Variables []Variable
	Calls     []Call // innermost first
	// Cycles is how many of the frame's cycles were used, of Budget.
	Cycles, Budget int64
}

// A Variable is a name and its value, written out.
type Variable struct {
	Name, Value string
	Changed     bool // since the pause before
}

// A Call is an entry of the call stack: a routine, and where it has got to.
type Call struct{ Routine, Place string }

// SetPause shows the debugger's panel for a pause, or with nil, hides it.
func (e *Editor) SetPause(p *Pause) {
	if e.pause = p; p != nil && p.Line >= 0 {
		e.text.MoveTo(buffer.Pos{Line: p.Line})
		e.scrollPanel(0)
	}
	e.Show()
}

// EndPause hides the debugger's panel, and leaves the view where it is.
func (e *Editor) EndPause() { e.pause, e.stale = nil, e.stale || e.pause != nil }

func (e *Editor) scrollPanel(rows int) {
	e.panelTop, e.stale = max(min(e.panelTop+rows, len(e.pause.Variables)-1), 0), true
}

// A column hands out rows of a panel from the top down.
type column struct {
	canvas *gfx.Canvas
	rest   image.Rectangle
}

func (p *column) heading(title, note string) {
	ui.TakeRow(&p.rest, 6)
	row := ui.TakeRow(&p.rest, panelRow)
	ui.Label(p.canvas, row, title, theme.Small(), theme.Faint)
	ui.LabelRight(p.canvas, row, note, theme.Small(), theme.Muted)
}

func (p *column) pair(name, value string, ink gfx.Color) {
	row := ui.TakeRow(&p.rest, panelRow)
	left := row
	left.Max.X -= min(ui.Width(value, theme.Data()), row.Dx()/2) + ui.Margin
	row.Min.X = ui.Label(p.canvas, left, name, theme.Data(), theme.Text) + ui.Margin
	ui.LabelRight(p.canvas, row, value, theme.Data(), ink)
}

func (e *Editor) drawPanel(c *gfx.Canvas, box image.Rectangle) {
	c.Fill(box, theme.Void)
	pause, p := e.pause, column{c, box.Inset(ui.Margin)}

	preview := ui.TakeRow(&p.rest, p.rest.Dx()*pause.Screen.Height()/pause.Screen.Width())
	if small, err := pause.Screen.Thumbnail(preview.Dx(), preview.Dy()); err == nil {
		c.Fill(preview.Inset(-1), theme.Edge)
		c.Draw(small, gfx.At(float64(preview.Min.X), float64(preview.Min.Y)))
	}

	p.heading("CYCLES THIS FRAME", fmt.Sprintf("%d of %d", pause.Cycles, pause.Budget))
	DrawCycles(c, ui.TakeRow(&p.rest, 6), pause.Cycles, pause.Budget)
	ui.TakeRow(&p.rest, 4)

	p.heading("CALLS", more(len(pause.Calls), 0, shownCalls))
	for _, call := range pause.Calls[:min(len(pause.Calls), shownCalls)] {
		p.pair(call.Routine, call.Place, theme.LineNumber)
	}

	room := p.rest.Dy()/panelRow - 1
	first := min(e.panelTop, max(len(pause.Variables)-room, 0))
	p.heading("VARIABLES", more(len(pause.Variables), first, room))
	for _, v := range pause.Variables[first:min(len(pause.Variables), first+room)] {
		ink := theme.Number
		if v.Changed {
			ink = theme.Good
		}
		p.pair(v.Name, v.Value, ink)
	}
	if len(pause.Variables) == 0 {
		ui.Label(c, ui.TakeRow(&p.rest, panelRow), "None yet", theme.Label(), theme.Faint)
	}
}

// more says which part of a list is shown, unless all of it is.
func more(total, first, room int) string {
	if total <= room {
		return ""
	}
	return fmt.Sprintf("%d–%d of %d", first+1, first+room, total)
}

// DrawCycles draws a meter of a frame's cycles, which warms as it fills.
func DrawCycles(c *gfx.Canvas, box image.Rectangle, used, budget int64) {
	ink := theme.Good
	switch {
	case used >= budget:
		ink = theme.Bad
	case used >= budget*3/4:
		ink = theme.Warn
	}
	ui.Meter(c, box, float64(used)/float64(budget), ink)
}
