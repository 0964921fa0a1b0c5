package mini

import (
	"errors"
	"math"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/roms/internal/macro"
	"basalt/roms/mini/internal/pc"
	"basalt/roms/mini/internal/syntax"
	"basalt/video/gfx"
)

func pcDrawingWords() []basic.Builtin {
	const at = "step, x, y"
	return []basic.Builtin{
		{Name: syntax.Join, Sig: at + ", step2, x2, y2, colour, box", Cost: shapeCost, Do: onDisplay(join)},
		{
			Name: "PSET", Sig: at + ", colour", Usage: "PSET [STEP] (x, y)[, colour]", Cost: 2, Do: onDisplay(setPixel),
			Help:    "Sets a pixel of a graphics SCREEN, counted from 0 at the top left, or with STEP from the last point; LINE (x1, y1)-(x2, y2)[, colour[, B|BF]] draws a line or a box.",
			Example: "SCREEN 1 : LINE (0, 0)-(319, 199), 1, B\nFOR X = 0 TO 319 : PSET (X, 100 + 60 * SIN(X / 20)), 2 : NEXT",
		},
		{
			Name: "PRESET", Sig: at + ", colour", Usage: "PRESET [STEP] (x, y)[, colour]", Cost: 2, Do: onDisplay(resetPixel),
			Help: "Like PSET, but without a colour it rubs the pixel out.", Example: "SCREEN 1 : LINE (90, 90)-(110, 110), 3, BF : PRESET (100, 100)",
		},
		{
			Name: "CIRCLE", Sig: at + ", radius, colour, start, end, aspect", Cost: 2 * shapeCost, Do: onDisplay(circle),
			Usage:   "CIRCLE [STEP] (x, y), radius[, [colour][, [start][, [end][, aspect]]]]",
			Help:    "Draws a circle on a graphics SCREEN, or an arc between two angles in radians; a minus sign joins an end to the centre.",
			Example: "SCREEN 1 : CIRCLE (160, 100), 60, 2, -0.6, -5.7",
		},
		{
			Name: "PAINT", Sig: at + ", colour, border", Usage: "PAINT [STEP] (x, y)[, colour[, border]]", Cost: shapeCost, Do: onDisplay(paint),
			Help: "Fills a graphics SCREEN outward from a point, as far as the border colour.", Example: "SCREEN 1 : CIRCLE (160, 100), 60, 3 : PAINT (160, 100), 1, 3",
		},
		{
			Name: "POINT", Sig: "x, y -> int", Cost: 1, Do: onDisplay(point),
			Help: "The colour of a pixel of a graphics SCREEN, or -1 beyond its edge.", Example: "SCREEN 1 : PSET (9, 9), 2 : PRINT POINT(9, 9)",
		},
		{
			Name: "DRAW", Sig: "moves$", Cost: shapeCost, Do: onDisplay(draw),
			Help:    "Draws on a graphics SCREEN: U, D, L, R and the diagonals E, F, G, H move, M goes to a point, B before one lifts the pen and N comes back, C is the colour, S the scale, A and TA the angle, and P paints.",
			Example: `SCREEN 1 : DRAW "BM130,130 U40 E30 F30 D40 L60"`,
		},
	}
}

// onDisplay adapts a built-in that needs one of the PC's graphics modes.
func onDisplay(do func(*pc.Display, *basic.Call) error) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		if s.display == nil {
			return errors.New("this needs a graphics mode: put SCREEN 1, 2, 7, 8 or 9 before it")
		}
		return do(s.display, c)
	})
}

// given reports whether an argument stands in the call, and was not left out between commas.
func given(c *basic.Call, i int) bool { return i < c.Len() && !syntax.IsOmitted(c.Arg(i)) }

func givenOr(c *basic.Call, i int, absent float64) float64 {
	if given(c, i) {
		return c.Num(i)
	}
	return absent
}

func wholeOr(c *basic.Call, i, absent int) int {
	return maths.Int(math.Round(givenOr(c, i, float64(absent))))
}

// place reads a point from argument i on: whether it has STEP, x and y.
func place(c *basic.Call, i int, last gfx.Point) gfx.Point {
	p := gfx.Point{X: math.Round(c.Num(i + 1)), Y: math.Round(c.Num(i + 2))}
	if c.Num(i) != 0 {
		return gfx.Point{X: last.X + p.X, Y: last.Y + p.Y}
	}
	return p
}

func setPixel(d *pc.Display, c *basic.Call) error {
	basic.ChargeFor(c, d.Plot(place(c, 0, d.Last), wholeOr(c, 3, d.Ink)))
	return nil
}

func resetPixel(d *pc.Display, c *basic.Call) error {
	basic.ChargeFor(c, d.Plot(place(c, 0, d.Last), wholeOr(c, 3, 0)))
	return nil
}

func join(d *pc.Display, c *basic.Call) error {
	from := place(c, 0, d.Last)
	to, colour := place(c, 3, from), wholeOr(c, 6, d.Ink)
	if box := c.Num(7); box == syntax.NoBox {
		basic.ChargeFor(c, d.Line(from, to, colour))
	} else {
		basic.ChargeFor(c, d.Box(from, to, colour, box == syntax.FilledBox))
	}
	return nil
}

func circle(d *pc.Display, c *basic.Call) error {
	arc := pc.Arc{
		Centre: place(c, 0, d.Last), Radius: c.Num(3), Aspect: math.Abs(givenOr(c, 7, d.Aspect())),
		Start: givenOr(c, 5, 0), End: givenOr(c, 6, 2*math.Pi),
	}
	basic.ChargeFor(c, d.Arc(arc, wholeOr(c, 4, d.Ink)))
	return nil
}

func paint(d *pc.Display, c *basic.Call) error {
	colour := wholeOr(c, 3, d.Ink)
	basic.ChargeFor(c, d.Paint(place(c, 0, d.Last), colour, wholeOr(c, 4, colour)))
	return nil
}

func point(d *pc.Display, c *basic.Call) error {
	return c.ReturnInt(d.At(gfx.Point{X: math.Round(c.Num(0)), Y: math.Round(c.Num(1))}))
}

func draw(d *pc.Display, c *basic.Call) error {
	c.Charge(macro.CyclesPerByte * c.Arg(0).Size())
	for moves := macro.NewScript(c.Text(0)); moves.More() && !c.Host().Interrupted(); {
		work, err := d.Obey(moves)
		if err != nil {
			return err
		}
		c.Charge(shapeCost)
		basic.ChargeFor(c, work)
	}
	return nil
}
