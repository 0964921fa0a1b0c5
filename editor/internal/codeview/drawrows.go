package codeview

import (
	"image"
	"strconv"
	"strings"

	"basalt/editor/internal/buffer"
	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/video/gfx"
)

// drawRows draws the text on show, and returns its last line.
func (e *Editor) drawRows(c *gfx.Canvas, l layout) int {
	p := rowPainter{Editor: e, canvas: c, layout: l, row: e.rowAt(e.top), y: l.code.Min.Y}
	for n := 1; ; n++ {
		if n == 1 || p.start == 0 {
			p.inks = e.language.Inks(p.line)
			if p.matches = nil; e.bar.searching() {
				p.matches = e.text.Matches(e.query, p.line)
			}
		}
		p.paint()
		if n == visibleRows || p.to() == e.text.End() {
			return p.line
		}
		p.row, p.y = e.rowFrom(p.row, 1), p.y+theme.CellHeight
	}
}

// A rowPainter draws one row after another.
type rowPainter struct {
	*Editor
	row
	canvas  *gfx.Canvas
	layout  layout
	y       int
	inks    []gfx.Color   // of the row's whole line
	matches []buffer.Span // likewise
}

func (p *rowPainter) pixel(offset int) image.Point {
	return image.Pt(p.layout.code.Min.X+p.columnOf(p.row, offset)*theme.CellWidth, p.y)
}

// box returns the pixels of the part of a span that is in the row, and whether the span touches the row.
func (p *rowPainter) box(s buffer.Span) (image.Rectangle, bool) {
	if s.To.Before(p.from()) || p.to().Before(s.From) || s.From == p.to() && !p.endsLine(p.row) {
		return image.Rectangle{}, false
	}
	from, to := p.start, p.end
	if s.From.Line == p.line {
		from = s.From.Offset
	}
	if s.To.Line == p.line {
		to = s.To.Offset
	}
	box := image.Rectangle{Min: p.pixel(from), Max: p.pixel(to).Add(image.Pt(0, theme.CellHeight))}
	if s.To.Line > p.line && p.endsLine(p.row) {
		box.Max.X += theme.CellWidth / 2 // the line end
	}
	return box, true
}

func (p *rowPainter) paint() {
	c, cursor := p.canvas, p.text.Cursor()
	band := image.Rect(0, p.y, p.layout.track.Max.X, p.y+theme.CellHeight)
	switch {
	case p.failed(p.line):
		c.Fill(band, theme.Bad.WithAlpha(36))
	case p.pause != nil && p.pause.Line == p.line:
		c.Fill(band, theme.Warn.WithAlpha(44))
	case cursor.Line == p.line:
		c.Fill(band, theme.Raised)
	}
	if p.start == 0 {
		p.drawGutter(c, band.Intersect(p.layout.gutter), p.line)
	} else {
		ui.Code(c, p.pixel(p.start).Sub(image.Pt(2*theme.CellWidth, 0)), "└", theme.Edge)
	}
	for _, match := range p.matches {
		if box, ok := p.box(match); ok {
			c.Panel(box, gfx.Panel{Radius: 3, Fill: theme.Warn.WithAlpha(28), Border: theme.Warn.WithAlpha(120), BorderWidth: 1})
		}
	}
	if box, ok := p.box(p.text.Selection()); ok {
		c.Fill(box, theme.Chosen)
	}
	p.paintText()
	if fault, found := p.faultIn(p.line); found {
		if word, ok := p.box(buffer.Span{From: fault.at, To: p.text.WordAt(fault.at).To}); ok {
			c.Fill(image.Rect(word.Min.X, word.Max.Y-2, max(word.Max.X, word.Min.X+theme.CellWidth), word.Max.Y), theme.Bad)
		}
	}
	if box, ok := p.box(buffer.Span{From: cursor, To: cursor}); ok && p.bar == nil {
		drawCursor(c, box.Min)
	}
}

func (p *rowPainter) paintText() {
	line := p.text.Line(p.line)
	for start := p.start; start < p.end; {
		stop := start + 1
		for stop < p.end && p.inks[stop] == p.inks[start] && line[stop-1] != '\t' {
			stop++
		}
		ui.Code(p.canvas, p.pixel(start), strings.TrimSuffix(line[start:stop], "\t"), p.inks[start])
		start = stop
	}
}

func drawCursor(c *gfx.Canvas, at image.Point) {
	c.Fill(image.Rect(at.X-1, at.Y, at.X+2, at.Y+theme.CellHeight), theme.Accent)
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
