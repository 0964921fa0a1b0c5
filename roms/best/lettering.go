package best

import (
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/best/internal/number"
	"basalt/video/gfx"
)

// changeFont applies the arguments from i on: a name, a size, or both.
func changeFont(c *basic.Call, i int, font *gfx.Font) {
	const longestName = 100
	for _, v := range c.Args()[i:] {
		if v.Is(value.Number) {
			font.Size = v.Num()
			continue
		}
		name := strings.ToLower(v.Text()[:min(v.Size(), longestName)])
		c.Charge(len(name) / 2)
		font.Face, font.Bold = gfx.FaceNamed(name), strings.Contains(name, "bold")
		font.Italic = strings.Contains(name, "italic") || strings.Contains(name, "oblique")
	}
}

// caption returns a text, or a number as one.
func caption(c *basic.Call, i int) (string, error) {
	v := c.Arg(i)
	if v.Is(anyNumber) {
		c.Charge(formatCost)
		return number.Format(v), nil
	}
	if !v.Is(value.Text) {
		return "", mismatch("a caption", "a text or a number", v)
	}
	return v.Text(), nil
}

func (s *state) setFont(c *basic.Call) error {
	changeFont(c, 0, &s.drawing.font)
	return nil
}

func (s *state) drawText(c *basic.Call) error {
	text, err := caption(c, 0)
	if err == nil {
		basic.ChargeFor(c, s.canvas().Text(text, c.Num(1), c.Num(2), 0-c.NumOr(3, 0), s.drawing.font, s.drawing.pen))
	}
	return err
}

func (s *state) textWidth(c *basic.Call) error {
	width, _, work := s.drawing.font.Measure(c.Text(0))
	basic.ChargeFor(c, work)
	return c.ReturnInt(width)
}

func (s *state) textHeight(c *basic.Call) error {
	_, height, work := s.drawing.font.Measure(c.Text(0))
	basic.ChargeFor(c, work)
	return c.ReturnInt(height)
}
