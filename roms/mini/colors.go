package mini

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/mini/internal/pc"
	"basalt/video/gfx"
)

const startColor = 5

func palette() [16]gfx.Color {
	return [...]gfx.Color{
		0xFF000000, 0xFFFFFFFF, 0xFF880000, 0xFFAAFFEE, 0xFFCC44CC, 0xFF00CC55, 0xFF0000AA, 0xFFEEEE77,
		0xFFDD8855, 0xFF664400, 0xFFFF7777, 0xFF333333, 0xFF777777, 0xFFAAFF66, 0xFF0088FF, 0xFFBBBBBB,
	}
}

func (s *state) setColor(color gfx.Color) {
	s.plotter.pen.Color, s.Machine.Screen.Text.Style.Ink = color, color
}

func (s *state) color(c *basic.Call) error {
	color, err := s.colorArg(c, 0)
	if err == nil {
		s.setColor(color)
	}
	return err
}

func (s *state) colorArg(c *basic.Call, i int) (gfx.Color, error) {
	if c.Arg(i).Is(value.Number) {
		if s.onPC {
			return pc.Palette()[c.Int(i)&15], nil
		}
		return palette()[c.Int(i)&15], nil
	}
	digits, marked := strings.CutPrefix(c.Text(i), "#")
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	if len(digits) == 6 {
		digits += "FF"
	}
	rgba, err := strconv.ParseUint(digits, 16, 32)
	if !marked || len(digits) != 8 || err != nil {
		return 0, fmt.Errorf(`%.20q is not a colour: give 0 to 15, or a string such as "#FF8800"`, c.Text(i))
	}
	return gfx.Color(rgba>>8 | rgba<<24&0xFF000000), nil
}

func (s *state) colorAt(c *basic.Call) gfx.Color {
	return s.Machine.Screen.Canvas.At(gfx.Pixel(c.Num(0)), gfx.Pixel(down(c.Num(1)))).Over(gfx.Black)
}

func (s *state) pixel(c *basic.Call) error {
	colors := palette()
	return c.ReturnInt(slices.Index(colors[:], s.colorAt(c)))
}

func (s *state) pixelText(c *basic.Call) error { return c.ReturnText(s.colorAt(c).String()) }
