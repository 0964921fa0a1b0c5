package widget

import (
	"image"
	"strings"

	"basalt/video/gfx"
)

func (p painter) editedText() {
	e, box, height := p.currentEdit(), p.textBounds(), p.Font.LineHeight()
	if !p.shown.focused {
		e.left, e.anchor = 0, e.caret
	}
	p.confine(p.box(box).Inset(-2))
	from, to := e.selection()
	corner, start := box.Min.Sub(image.Pt(e.left, e.top*height)), 0
	for line := range strings.SplitSeq(drawable(e.text), "\n") {
		end := start + len(line)
		between := func(from, to int) image.Rectangle {
			left, right := p.textWidth(e.text[start:max(from, start)]), p.textWidth(e.text[start:min(to, end)])
			return p.box(image.Rect(left, 0, right, height).Add(corner))
		}
		if corner.Y >= box.Min.Y && corner.Y < box.Max.Y {
			if from < end && to > start {
				p.frame.Fill(between(from, to), accent.WithAlpha(110))
			}
			p.text(line, corner, p.ink())
			if p.shown.caretLit && !p.ReadOnly && e.caret >= start && e.caret <= end {
				caret := between(e.caret, e.caret)
				p.frame.Fill(image.Rect(caret.Min.X-1, caret.Min.Y, caret.Min.X+1, caret.Max.Y), p.ink())
			}
		}
		corner.Y, start = corner.Y+height, end+1
	}
	if p.kind == TextArea {
		p.frame.SetClip(p.clip)
		p.scrollBar(p.Bounds, e.top, p.visibleLines(), strings.Count(drawable(e.text), "\n")+1)
	}
}

// rows draws the visible items in a box.
func (p painter) rows(box image.Rectangle) {
	top, count := p.currentList().top, p.visibleRows()
	row := box.Inset(listInset)
	if p.scrollBar(box, top, count, len(p.items)) {
		row.Max.X -= scrollBarWidth + listInset
	}
	p.confine(p.box(row))
	row.Max.Y = row.Min.Y + p.rowHeight()
	for i := top; i < min(top+count, len(p.items)) && p.point(row.Min).Y < p.clip.Max.Y; i++ {
		ink := p.ink()
		if i == p.Selected {
			p.frame.Panel(p.box(row), gfx.Panel{Radius: p.radius() * 2 / 3, Fill: p.dimmed(buttonPaper)})
			ink = lightInk
		}
		p.label(p.items[i], row, p.Align, ink)
		row = row.Add(image.Pt(0, p.rowHeight()))
	}
}

const scrollBarWidth = 4

// scrollBar shows which rows of a total are in view, and reports whether that was needed.
func (p painter) scrollBar(box image.Rectangle, top, visible, total int) bool {
	if total <= visible {
		return false
	}
	bar := box.Inset(listInset)
	length := max(bar.Dy()*visible/total, 3*scrollBarWidth)
	bar.Min = image.Pt(bar.Max.X-scrollBarWidth, bar.Min.Y+(bar.Dy()-length)*min(top, total-visible)/(total-visible))
	bar.Max.Y = bar.Min.Y + length
	p.frame.Panel(p.box(bar), gfx.Panel{Radius: p.radius(), Fill: p.ink().Faded(90)})
	return true
}

func (p painter) choice() {
	side := p.Font.LineHeight()
	text := p.Bounds
	text.Max.X -= side + p.margin()/2
	arrow := p.box(image.Rect(0, 0, side, side).Add(image.Pt(text.Max.X, text.Min.Y+(text.Dy()-side)/2)))
	p.stroke(arrow, p.ink(), image.Pt(4, 6), image.Pt(8, 10), image.Pt(12, 6))
	label := p.Text
	if p.Selected >= 0 && p.Selected < len(p.items) {
		label = p.items[p.Selected]
	}
	p.confine(p.box(text))
	p.label(label, text, p.Align, p.ink())
}

func (p painter) dropDown() {
	list := p.listBounds(p.shown.extent)
	box := p.box(list)
	p.frame.Panel(box.Inset(-2).Add(image.Pt(0, 3)), gfx.Panel{Radius: p.radius() + 2, Fill: gfx.Black.WithAlpha(60)})
	p.frame.Panel(box, gfx.Panel{Radius: p.radius(), Fill: p.Paper.Over(greyed), Border: p.BorderColor, BorderWidth: 1})
	p.rows(list)
}

// stroke draws an arrowhead, through points given in sixteenths of a box.
func (p painter) stroke(box image.Rectangle, ink gfx.Color, first, corner, last image.Point) {
	place := func(at image.Point) gfx.Point {
		return gfx.Point{X: float64(box.Min.X + at.X*box.Dx()/16), Y: float64(box.Min.Y + at.Y*box.Dy()/16)}
	}
	// Three points are within every limit.
	_, _ = p.frame.Polyline([]gfx.Point{place(first), place(corner), place(last)}, gfx.Pen{Color: ink, Width: float64(box.Dy()) / 10})
}
