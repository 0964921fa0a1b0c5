package codeview

import (
	"cmp"
	"fmt"
	"image"

	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/video/gfx"
)

// Picture returns the editor's screen. It draws only if something has changed.
func (e *Editor) Picture() *gfx.Canvas {
	if e.canvas == nil {
		e.canvas = ui.NewCanvas()
	}
	if !e.stale {
		return e.canvas
	}
	e.stale = false
	c, l := e.canvas, e.layout()
	c.Clear(theme.Ground)
	lastLine := e.drawRows(c, l)
	if e.text.Len() == 1 && e.text.Line(0) == "" {
		ui.Code(c, l.code.Min.Add(image.Pt(theme.CellWidth/2, 0)), "Type a program here, then press F5 to run it.", theme.Faint)
	}
	ui.ScrollBar(c, l.track, e.top.Line, lastLine-e.top.Line+1, e.text.Len())
	if e.pause != nil {
		e.drawPanel(c, l.panel)
	}
	e.drawTitle(c)
	e.drawStatus(c, l.status)
	ui.KeyBar(c, e.hints())
	return c
}

func (e *Editor) drawTitle(c *gfx.Canvas) {
	view, name := "EDITOR", cmp.Or(e.title.Name, "Untitled")
	if e.pause != nil {
		view = "DEBUGGER"
	}
	if e.title.Unsaved {
		name += "  •"
	}
	ui.TitleBar(c, view, name, e.title.ROM)
}

func (e *Editor) drawStatus(c *gfx.Canvas, box image.Rectangle) {
	c.Fill(box, theme.Raised)
	box.Min.X, box.Max.X = ui.Margin, box.Max.X-ui.Margin
	if e.bar != nil {
		const noteWidth = 80
		ui.LabelRight(c, box, e.note.text, theme.Label(), e.note.ink)
		box.Max.X -= noteWidth
		e.bar.draw(c, box)
		return
	}
	message := e.note
	if fault, found := e.faultIn(e.text.Cursor().Line); message.text == "" && found {
		message = note{fault.message, theme.Bad}
	}
	if message.text == "" {
		cursor := e.text.Cursor()
		place := fmt.Sprintf("%d:%d", cursor.Line+1, columnsIn(e.text.Line(cursor.Line)[:cursor.Offset])+1)
		box.Max.X = ui.LabelRight(c, box, place, theme.Label(), theme.Faint) - ui.Margin
		_, message.text = e.language.Summary(cursor)
		message.ink = theme.Muted
	}
	ui.Label(c, box, message.text, theme.Label(), message.ink)
}
