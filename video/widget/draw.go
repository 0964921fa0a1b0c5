package widget

import (
	"image"
	"strings"

	"basalt/internal/limits"
	"basalt/video/gfx"
)

// appearance is all that decides how a widget looks, apart from its items.
type appearance struct {
	Properties
	state
	extent   image.Point
	ink      gfx.Color
	focused  bool
	caretLit bool
}

// Refresh reports whether the widgets look different since it was last called, over a canvas that lies on paper.
// It is for the one screen that shows the set.
func (s *Set) Refresh(canvas *gfx.Canvas, paper gfx.Color, caretLit bool) (changed bool) {
	changed, s.shown = s.shown != len(s.widgets), len(s.widgets)
	for _, w := range s.widgets {
		// A corner is less likely than the middle to have something drawn on it.
		behind := canvas.At(w.Bounds.Min.X, w.Bounds.Min.Y).Over(paper)
		now := appearance{w.Properties, w.state, s.extent, w.inkOn(w.Paper.Over(behind)), w == s.Focused(), false}
		now.caretLit = caretLit && now.focused && w.editsText()
		changed, w.shown = changed || now != w.shown, now
	}
	return changed
}

// Draw draws the widgets as of the last Refresh. Their canvas has the given size, and covers area of the frame.
func (s *Set) Draw(frame *gfx.Canvas, canvas image.Point, area image.Rectangle) {
	clip := frame.Clip()
	defer frame.SetClip(clip)
	p := painter{frame: frame, clip: clip.Intersect(area), origin: area.Min, zoom: float64(area.Dx()) / float64(canvas.X)}
	var dropped *Widget
	budget := limits.WidgetDrawing
	for _, w := range s.widgets {
		covered := p.box(w.Bounds).Intersect(area)
		if w.Hidden || covered.Empty() {
			continue
		}
		if budget -= covered.Dx()*covered.Dy() + characterWeight*w.textOnShow(); budget < 0 {
			p.of(w).warnOfTheRest(area)
			break
		}
		if p.of(w).widget(); w.dropped() {
			dropped = w
		}
	}
	if dropped != nil {
		p.of(dropped).dropDown()
	}
}

// warnOfTheRest stands in for the widgets that are not drawn.
func (p painter) warnOfTheRest(area image.Rectangle) {
	const warning = "Some widgets are not shown: together they are past the widget drawing limit."
	font := gfx.Font{Size: 18}
	area.Min.Y = area.Max.Y - 2*font.LineHeight()
	p.frame.Fill(area, warningPaper)
	p.frame.Text(warning, float64(area.Min.X+font.LineHeight()/2), float64(area.Min.Y+font.LineHeight()/2), 0, font, gfx.Pen{Color: lightInk})
}

// characterWeight is how many pixels can be filled in the time that a character is drawn.
const characterWeight = 128

// textOnShow returns at least the number of bytes of text that drawing the widget goes through.
func (w *Widget) textOnShow() int {
	bytes := len(drawable(w.Text))
	if len(w.items) > 0 {
		rows := w.items[w.currentList().top:]
		for _, item := range rows[:min(len(rows), w.visibleRows())] {
			bytes += 1 + len(drawable(item))
		}
	}
	return bytes
}

// painter draws one widget.
type painter struct {
	*Widget
	frame  *gfx.Canvas
	clip   image.Rectangle
	origin image.Point
	zoom   float64
}

func (p painter) of(w *Widget) painter {
	p.Widget = w
	p.frame.SetClip(p.clip)
	return p
}

// length turns a distance on the canvas into one on the frame.
func (p painter) length(distance int) int { return gfx.Pixel(float64(float64(distance)*p.zoom) + 0.5) }

func (p painter) point(at image.Point) image.Point {
	return p.origin.Add(image.Pt(p.length(at.X), p.length(at.Y)))
}

func (p painter) box(r image.Rectangle) image.Rectangle {
	return image.Rectangle{p.point(r.Min), p.point(r.Max)}
}

func (p painter) radius() int { return p.length(min(p.margin(), 7)) }

// confine narrows drawing to a box of the frame, and reports whether any of that shows.
func (p painter) confine(box image.Rectangle) bool {
	p.frame.SetClip(p.frame.Clip().Intersect(box))
	return !p.frame.Clip().Empty()
}

// dimmed greys a colour if the widget is disabled.
func (p painter) dimmed(color gfx.Color) gfx.Color {
	if p.Disabled {
		return tint(color, greyed, 150).Faded(170)
	}
	return color
}

func (p painter) ink() gfx.Color {
	if p.Disabled {
		return p.shown.ink.Faded(120)
	}
	return p.shown.ink
}

func (p painter) widget() {
	box := p.box(p.Bounds)
	p.body(box)
	if !p.confine(box) {
		return
	}
	switch p.kind {
	case Field, TextArea:
		p.editedText()
	case List:
		p.rows(p.Bounds)
	case Choice:
		p.choice()
	default:
		p.face()
	}
}

// body draws the widget's paper, border and focus ring.
func (p painter) body(box image.Rectangle) {
	panel := gfx.Panel{Radius: p.radius(), Fill: p.dimmed(p.Paper), Border: p.dimmed(p.BorderColor)}
	if p.BorderWidth > 0 {
		panel.BorderWidth = max(1, p.length(p.BorderWidth))
	}
	switch {
	case p.kind == Sign:
		panel.Radius /= 2
	case p.kind == Button && p.Image != nil:
		panel.Fill = gfx.Transparent
	case p.kind == Button && p.pressed:
		panel.Fill = gfx.Black.WithAlpha(70).Over(panel.Fill)
	}
	if p.kind == Button && !p.pressed && panel.Fill >= gfx.Black && panel.BorderWidth == 0 {
		// A darker lip along the bottom makes the button stand up.
		p.frame.Panel(box, gfx.Panel{Radius: panel.Radius, Fill: tint(panel.Fill, gfx.Black, 80)})
		p.frame.Panel(image.Rectangle{box.Min, box.Max.Sub(image.Pt(0, p.length(2)))}, panel)
	} else {
		p.frame.Panel(box, panel)
	}
	if p.shown.focused {
		const ring = 2
		gap := ring + 1
		if panel.BorderWidth > 0 {
			gap = 1
		}
		p.frame.Panel(box.Inset(-gap), gfx.Panel{Radius: panel.Radius + gap, Border: accent, BorderWidth: ring})
	}
}

// face draws the image or text of a button, link or sign.
func (p painter) face() {
	box := p.Bounds.Sub(image.Pt(0, 1))
	if p.pressed || p.kind != Button {
		box = p.Bounds
	}
	if p.Image == nil {
		p.label(p.Text, box, p.Align, p.ink())
		return
	}
	to := p.box(p.Bounds)
	placement := gfx.Into(p.Image, float64(to.Min.X), float64(to.Min.Y), float64(to.Dx()), float64(to.Dy()))
	if p.pressed || p.Disabled {
		placement.Opacity = 0.6
	}
	p.frame.Draw(p.Image, placement)
}

// label draws lines of text in the middle of a box's height.
func (p painter) label(text string, box image.Rectangle, align Align, ink gfx.Color) {
	text = drawable(text)
	height := p.Font.LineHeight()
	y := box.Min.Y + (box.Dy()-height*(strings.Count(text, "\n")+1))/2
	for line := range strings.SplitSeq(text, "\n") {
		width := p.textWidth(line)
		x := box.Min.X + max(0, min(p.margin(), box.Dx()-width))
		switch align {
		case Centre:
			x = box.Min.X + (box.Dx()-width)/2
		case Right:
			x = box.Max.X - (x - box.Min.X) - width
		}
		p.text(line, image.Pt(x, y), ink)
		if p.kind == Link {
			under := y + height*9/10
			p.frame.Fill(p.box(image.Rect(x, under, x+width, under+1)), ink)
		}
		y += height
	}
}

func (p painter) text(line string, corner image.Point, ink gfx.Color) {
	font := p.Font
	font.Size *= p.zoom
	corner = p.point(corner)
	p.frame.Text(drawable(line), float64(corner.X), float64(corner.Y), 0, font, gfx.Pen{Color: ink})
}
