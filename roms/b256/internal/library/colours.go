package library

import (
	"strconv"
	"strings"

	"golang.org/x/image/colornames"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/b256/internal/rules"
	"basalt/video/gfx"
)

func colourRows() []basic.Builtin {
	const forms = "pen?[, brush?] | red, green, blue"
	return []basic.Builtin{
		{
			Name: "COLOR", Sig: forms, Cost: 1, Do: basic.Method((*state).color),
			Help:    `Chooses the pen for outlines and the brush for insides: a constant, a number, an SVG name, "#rrggbb" or "#aarrggbb".`,
			Example: "color black, \"gold\"\ncircle 150, 150, 80",
		},
		{
			Name: "COLOUR", Sig: forms, Cost: 1, Do: basic.Method((*state).color),
			Help: "Another name for COLOR.", Example: "colour red\ncircle 150, 150, 80",
		},
		{
			Name: "RGB", Sig: "red, green, blue[, alpha] -> int", Cost: 1, Do: rgb,
			Help: "The number of a colour whose parts are each from 0 to 255; an alpha of 0 is clear.", Example: "clg rgb(250, 220, 160)",
		},
		{
			Name: "PENWIDTH", Sig: "pixels", Cost: 1, Do: basic.Method((*state).penWidth),
			Help: "Chooses the thickness of points, lines and outlines.", Example: "penwidth 8\nline 20, 20, 280, 200",
		},
		{
			Name: "GETCOLOR", Sig: "-> int", Cost: 1, Do: report(func(s *state) int { return numberOf(s.ink.pen) }),
			Help: "The colour of the pen.", Example: "print getcolor = black",
		},
		{
			Name: "GETBRUSHCOLOR", Sig: "-> int", Cost: 1, Do: report(func(s *state) int { return numberOf(s.ink.brush) }),
			Help: "The colour of the brush.", Example: "print getbrushcolor = black",
		},
		{
			Name: "GETPENWIDTH", Sig: "-> int", Cost: 1, Do: report(func(s *state) int { return s.ink.width }),
			Help: "The thickness of the pen.", Example: "print getpenwidth",
		},
	}
}

// ink is what shapes and letters are drawn with.
type ink struct {
	pen, brush gfx.Color
	width      int
	font       gfx.Font
}

func newInk() ink { return ink{pen: gfx.Black, brush: gfx.Black, width: 1, font: startFont()} }

// numberOf returns a colour as programs see it, with a sign.
func numberOf(colour gfx.Color) int { return int(int32(colour)) }

// colourOr returns an argument that is clear if absent.
func colourOr(c *basic.Call, i int) (gfx.Color, error) {
	if i >= c.Len() {
		return gfx.Transparent, nil
	}
	return colourOf(c, i)
}

func colourOf(c *basic.Call, i int) (gfx.Color, error) {
	v := c.Arg(i)
	if !v.Is(value.Text) {
		return gfx.Color(rules.Whole(v)), nil
	}
	c.Charge(4 + v.Size()/4)
	name := strings.ToLower(strings.TrimSpace(v.Text()))
	if named, ok := colornames.Map[name]; ok {
		return gfx.RGB(named.R, named.G, named.B), nil
	}
	if digits, ok := strings.CutPrefix(name, "#"); ok {
		if len(digits) == len("rrggbb") {
			digits = "ff" + digits
		}
		if n, err := strconv.ParseUint(digits, 16, 32); err == nil && len(digits) == len("aarrggbb") {
			return gfx.Color(n), nil
		}
	}
	if _, spelt := rules.ParseReal(name); spelt || name == "clear" || name == "transparent" {
		return gfx.Color(rules.Whole(v)), nil
	}
	return 0, fault.Colour.Errorf(`%.40q is not a colour: give an SVG name such as "teal", or "#rrggbb"`, v.Text())
}

// mixed returns the colour whose parts the arguments are.
func mixed(c *basic.Call) (gfx.Color, error) {
	parts := [4]uint8{3: 255}
	for i := range c.Len() {
		part := whole(c, i)
		if part < 0 || part > 255 {
			return 0, fault.Colour.Errorf("each part of a colour is from 0 to 255, not %d", part)
		}
		parts[i] = uint8(part)
	}
	return gfx.RGBA(parts[0], parts[1], parts[2], parts[3]), nil
}

func rgb(c *basic.Call) error {
	colour, err := mixed(c)
	if err != nil {
		return err
	}
	return c.ReturnInt(numberOf(colour))
}

func (s *state) color(c *basic.Call) (err error) {
	var pen, brush gfx.Color
	if c.Len() == 3 {
		pen, err = mixed(c)
	} else {
		pen, err = colourOf(c, 0)
	}
	if brush = pen; err == nil && c.Len() == 2 {
		brush, err = colourOf(c, 1)
	}
	if err == nil {
		s.ink.pen, s.ink.brush = pen, brush
	}
	return err
}

func (s *state) penWidth(c *basic.Call) error {
	width := whole(c, 0)
	if width < 0 {
		return fault.PenWidth.Errorf("the pen cannot be %d pixels wide", width)
	}
	s.ink.width = width
	return nil
}
