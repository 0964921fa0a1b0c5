package codeview

import (
	"cmp"
	"fmt"
	"image"
	"strconv"
	"strings"

	"basalt/editor/internal/buffer"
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
	for i := e.top; i < min(e.top+visibleRows, e.text.Len()); i++ {
		e.drawLine(c, l, i)
	}
	if e.text.Len() == 1 && e.text.Line(0) == "" {
		ui.Code(c, l.code.Min.Add(image.Pt(theme.CellWidth/2, 0)), "Type a program here, then press F5 to run it.", theme.Faint)
	}
	ui.ScrollBar(c, l.track, e.top, visibleRows, e.text.Len()+1)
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
		place := fmt.Sprintf("%d:%d", cursor.Line+1, columnOf(e.text.Line(cursor.Line), cursor.Offset)+1)
		box.Max.X = ui.LabelRight(c, box, place, theme.Label(), theme.Faint) - ui.Margin
		_, message.text = e.language.Summary(cursor)
		message.ink = theme.Muted
	}
	ui.Label(c, box, message.text, theme.Label(), message.ink)
}

func (e *Editor) drawLine(c *gfx.Canvas, l layout, i int) {
	top := l.code.Min.Y + (i-e.top)*theme.CellHeight
	row := image.Rect(0, top, l.track.Max.X, top+theme.CellHeight)
	cursor := e.text.Cursor()
	switch {
	case e.failed(i):
		c.Fill(row, theme.Bad.WithAlpha(36))
	case e.pause != nil && e.pause.Line == i:
		c.Fill(row, theme.Warn.WithAlpha(44))
	case cursor.Line == i:
		c.Fill(row, theme.Raised)
	}
	e.drawGutter(c, row.Intersect(l.gutter), i)

	c.SetClip(image.Rect(l.code.Min.X-1, row.Min.Y, l.code.Max.X, row.Max.Y))
	if e.bar.searching() {
		for _, match := range e.text.Matches(e.query, i) {
			box := e.boxOf(l, match)
			if box.Min.X > l.code.Max.X {
				break
			}
			c.Panel(box, gfx.Panel{Radius: 3, Fill: theme.Warn.WithAlpha(28), Border: theme.Warn.WithAlpha(120), BorderWidth: 1})
		}
	}
	e.drawSelection(c, l, i)
	e.drawText(c, l, i)
	if fault, found := e.faultIn(i); found {
		word := e.boxOf(l, buffer.Span{From: fault.at, To: e.text.WordAt(fault.at).To})
		c.Fill(image.Rect(word.Min.X, word.Max.Y-2, max(word.Max.X, word.Min.X+theme.CellWidth), word.Max.Y), theme.Bad)
	}
	if cursor.Line == i && e.bar == nil {
		drawCursor(c, e.pixelOf(l, cursor))
	}
	c.SetClip(c.Bounds())
}

func drawCursor(c *gfx.Canvas, at image.Point) {
	c.Fill(image.Rect(at.X-1, at.Y, at.X+2, at.Y+theme.CellHeight), theme.Accent)
}

// boxOf returns the pixels of a span within one line.
func (e *Editor) boxOf(l layout, s buffer.Span) image.Rectangle {
	return image.Rectangle{Min: e.pixelOf(l, s.From), Max: e.pixelOf(l, s.To).Add(image.Pt(0, theme.CellHeight))}
}

func (e *Editor) drawSelection(c *gfx.Canvas, l layout, i int) {
	selection, part := e.text.Selection(), e.text.LineSpan(i)
	if i < selection.From.Line || i > selection.To.Line {
		return
	}
	if i == selection.From.Line {
		part.From = selection.From
	}
	lineEnd := theme.CellWidth / 2
	if i == selection.To.Line {
		part.To, lineEnd = selection.To, 0
	}
	box := e.boxOf(l, part)
	box.Max.X += lineEnd
	c.Fill(box, theme.Chosen)
}

func (e *Editor) drawText(c *gfx.Canvas, l layout, i int) {
	line, inks := e.text.Line(i), e.language.Inks(i)
	columns := l.code.Dx() / theme.CellWidth
	start, end := offsetAt(line, e.left), offsetAt(line, e.left+columns)
	for start < end {
		stop := start + 1
		for stop < end && inks[stop] == inks[start] && line[stop-1] != '\t' {
			stop++
		}
		ui.Code(c, e.pixelOf(l, buffer.Pos{Line: i, Offset: start}), strings.TrimSuffix(line[start:stop], "\t"), inks[start])
		start = stop
	}
	if end < len(line) {
		corner := image.Pt(l.code.Min.X+(columns-1)*theme.CellWidth, l.code.Min.Y+(i-e.top)*theme.CellHeight)
		c.Fill(image.Rect(corner.X, corner.Y, l.code.Max.X, corner.Y+theme.CellHeight), theme.Edge)
		ui.Code(c, corner, "»", theme.Muted)
	}
}

func (e *Editor) drawGutter(c *gfx.Canvas, box image.Rectangle, i int) {
	x, y := float64(marginWidth/2), float64(box.Min.Y+theme.CellHeight/2)
	if e.text.Marked(i) {
		c.Panel(image.Rect(-6, -6, 6, 6).Add(image.Pt(int(x), int(y))), gfx.Panel{Radius: 6, Fill: theme.Bad})
	}
	if e.pause != nil && e.pause.Line == i {
		arrow := []gfx.Point{{X: x - 2, Y: y - 6}, {X: x + 6, Y: y}, {X: x - 2, Y: y + 6}}
		_, _ = c.Polygon(arrow, gfx.Pen{Color: theme.Warn, Fill: true}) // three points are within the limit
	}
	if box.Dx() > marginWidth {
		ink := theme.Faint
		if i == e.text.Cursor().Line {
			ink = theme.LineNumber
		}
		box.Max.X -= ui.Margin
		ui.LabelRight(c, box, strconv.Itoa(i+1), theme.Data(), ink)
	}
}
