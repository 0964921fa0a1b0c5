package best

import (
	"image"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/internal/limits"
	"basalt/video/gfx"
	"basalt/video/widget"
)

// A control is a widget that fits its text, in each direction that it has been given no size.
type control struct {
	*widget.Widget
	hasWidth, hasHeight bool
}

func (w *control) fit(c *basic.Call) {
	if w.hasWidth && w.hasHeight {
		return
	}
	c.Charge(10 + 2*len(w.Text))
	size, natural := w.Bounds.Size(), w.NaturalSize()
	if !w.hasWidth {
		size.X = natural.X
	}
	if !w.hasHeight {
		size.Y = natural.Y
	}
	w.Bounds.Max = w.Bounds.Min.Add(size)
}

// move takes a position from the arguments at i.
func (w *control) move(c *basic.Call, i int) {
	w.Bounds = w.Bounds.Add(image.Pt(gfx.Pixel(c.Num(i)), gfx.Pixel(c.Num(i+1))).Sub(w.Bounds.Min))
}

// resize takes a width, and a height if there is one, from the arguments at i.
func (w *control) resize(c *basic.Call, i int) {
	w.Bounds.Max.X, w.hasWidth = w.Bounds.Min.X+max(gfx.Pixel(c.Num(i)), 0), true
	if c.Len() > i+1 {
		w.Bounds.Max.Y, w.hasHeight = w.Bounds.Min.Y+max(gfx.Pixel(c.Num(i+1)), 0), true
	}
}

func setPosition(w *control, c *basic.Call) error {
	w.move(c, 1)
	return nil
}

func setSize(w *control, c *basic.Call) error {
	w.resize(c, 1)
	return nil
}

func setAll(w *control, c *basic.Call) error {
	w.move(c, 2)
	w.resize(c, 4)
	return setText(w, c)
}

func setText(w *control, c *basic.Call) error {
	text, err := caption(c, 1)
	if len(text) > limits.WidgetText {
		return source.TooLarge.Errorf("the text of a widget would pass the limit of %d bytes", limits.WidgetText)
	}
	if err == nil {
		w.Text = text
	}
	return err
}

func setWidgetFont(w *control, c *basic.Call) error {
	c.Charge(30)
	changeFont(c, 1, &w.Font)
	return nil
}

func setInk(w *control, c *basic.Call) error {
	w.Ink = colourAt(c, 1)
	return nil
}

func setPaper(w *control, c *basic.Call) error {
	w.Paper = colourAt(c, 1)
	return nil
}

func setBorder(w *control, c *basic.Call) error {
	if w.BorderWidth = max(whole(c.Num(1)), 0); c.Len() > 2 {
		w.BorderColor = colourAt(c, 2)
	}
	return nil
}

func setAlignment(w *control, c *basic.Call) error {
	sides, n := []widget.Align{widget.Left, widget.Right, widget.Centre}, whole(c.Num(1))
	if n < 1 || n > len(sides) {
		return source.BadArguments.Errorf("a sign's alignment is 1 for left, 2 for right or 3 for the middle, not %d", n)
	}
	w.Align = sides[n-1]
	return nil
}

func selectText(w *control, c *basic.Call) error {
	c.Charge(len(w.Text) / examinedPerCycle)
	c.Host().(*state).Machine.Screen.Widgets.Focus(w.Widget)
	w.SelectAll()
	return nil
}
