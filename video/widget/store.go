package widget

import (
	"math"
	"slices"

	"basalt/internal/limits"
	"basalt/video/internal/wire"
)

// Code writes the set, or reads it into a zero one, as part of a stored screen.
func (s *Set) Code(c *wire.Codec) {
	c.Point(&s.extent)
	wire.Int(c, &s.events)
	wire.Length(c, &s.widgets, limits.Widgets)
	for i := range s.widgets {
		if c.Reading() {
			s.widgets[i] = new(Widget)
		}
		s.widgets[i].code(c)
	}
	focus := slices.Index(s.widgets, s.focus)
	if wire.Range(c, &focus, -1, len(s.widgets)-1); focus >= 0 {
		s.focus = s.widgets[focus]
	}
}

func (w *Widget) code(c *wire.Codec) {
	wire.Range(c, &w.kind, Button, Choice)
	c.Bool(&w.activated)
	w.Properties.code(c)
	w.state.code(c)
	wire.Length(c, &w.items, math.MaxInt)
	for i := range w.items {
		c.String(&w.items[i])
	}
}

func (p *Properties) code(c *wire.Codec) {
	c.Rectangle(&p.Bounds)
	c.String(&p.Text)
	wire.Int(c, &p.Font.Face)
	c.Float(&p.Font.Size)
	wire.Int(c, &p.Align)
	if wire.Optional(c, &p.Image) {
		p.Image.Code(c)
	}
	wire.Int(c, &p.Ink, &p.Paper, &p.BorderColor)
	wire.Int(c, &p.BorderWidth, &p.MaxLength, &p.Selected)
	c.Bool(&p.Font.Bold, &p.Font.Italic, &p.Hidden, &p.Disabled, &p.ReadOnly, &p.NoFocus)
}

func (s *state) code(c *wire.Codec) {
	c.Bool(&s.held, &s.pressed, &s.editing, &s.list.open)
	wire.Int(c, &s.pointer, &s.edit.left, &s.edit.top, &s.list.selected, &s.list.top)
	c.String(&s.edit.text)
	wire.Range(c, &s.edit.caret, 0, len(s.edit.text))
	wire.Range(c, &s.edit.anchor, 0, len(s.edit.text))
}
