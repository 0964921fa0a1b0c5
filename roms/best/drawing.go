package best

import (
	"basalt/basic"
	"basalt/roms/internal/pictures"
	"basalt/video/gfx"
)

// drawing is the state of the graphics window.
type drawing struct {
	pen   gfx.Pen
	at    gfx.Point
	font  gfx.Font
	shown bool // it has come up by itself, which it does only once

	pictures pictures.Shelf // those read since a file last changed
}

func newDrawing() drawing {
	return drawing{pen: gfx.Pen{Color: gfx.White, Width: 1}, font: gfx.Font{Face: gfx.Sans, Size: 20}}
}

// lineCost is the cycles of a line of pixels, before those of the pixels.
const lineCost = 8

const colourSig = "red, green, blue[, alpha]"

func drawingWords() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "DRAW COLOR", Sig: colourSig, Cost: 1, Do: method((*state).setColour),
			Help: "Chooses the colour to draw in, from parts that go from 0 to 1.", Example: "DRAW COLOR 1, 0.5, 0\nDRAW FCIRC 480, 320, 100",
		},
		{
			Name: "DRAW SIZE", Sig: "width", Do: method((*state).setPenWidth),
			Help: "Chooses how thick points, lines and outlines are.", Example: "DRAW SIZE 12\nDRAW LINE 100, 100, 860, 540",
		},
		{
			Name: "DRAW FONT", Sig: "name$[, size] | size", Cost: 30, Do: method((*state).setFont),
			Help:    `Chooses the size of drawn text, its face ("sans", "mono" or "pixel", with "bold" or "italic"), or both.`,
			Example: "DRAW FONT \"mono bold\", 64\nDRAW TEXT \"Basalt\", 40, 40",
		},
		{
			Name: "DRAW AT", Sig: "x, y", Do: method((*state).movePen),
			Help: "Moves the pen without drawing.", Example: "DRAW AT 100, 500\nDRAW TO 480, 100",
		},
		painter("DRAW TO", "x, y", (*state).lineTo,
			"Draws a line from the pen, and moves the pen to its end.", "DRAW AT 100, 500\nDRAW TO 480, 100\nDRAW TO 860, 500"),
		painter("DRAW LINE", "x1, y1, x2, y2", (*state).line,
			"Draws a line, and moves the pen to its end.", "DRAW LINE 0, 0, 959, 639"),
		painter("DRAW CLEAR", colourSig, func(s *state, c *basic.Call) gfx.Work { return s.canvas().Clear(colourAt(c, 0)) },
			"Fills the whole graphics window with a colour.", "DRAW CLEAR 0, 0.1, 0.3"),
		painter("DRAW POINT", "x, y", func(s *state, c *basic.Call) gfx.Work { return s.canvas().Plot(c.Num(0), c.Num(1), s.drawing.pen) },
			"Draws a dot as wide as the pen.", "DRAW SIZE 9\nDRAW POINT 480, 320"),
		painter("DRAW PIXEL", "x, y[, x2, y2]", (*state).pixel,
			"Draws one pixel, or a line of them, whatever the pen's size.", "FOR i = 1 TO 500\n  DRAW PIXEL RNDI(959), RNDI(639)\nNEXT"),
		painter("DRAW RECT", "x1, y1, x2, y2", rectangle(false),
			"Outlines the rectangle between two corners.", "DRAW RECT 100, 100, 400, 300"),
		painter("DRAW FRECT", "x1, y1, x2, y2", rectangle(true),
			"Fills the rectangle between two corners.", "DRAW FRECT 100, 100, 400, 300"),
		painter("DRAW CIRC", "x, y, radius[, radiusY]", circle(false),
			"Outlines a circle, or with two radii an ellipse.", "DRAW CIRC 480, 320, 200, 80"),
		painter("DRAW FCIRC", "x, y, radius[, radiusY]", circle(true),
			"Fills a circle, or with two radii an ellipse.", "DRAW FCIRC 480, 320, 150"),
		{
			Name: "DRAW TEXT", Sig: "text?, x, y[, angle]", Cost: 4, Do: method((*state).drawText),
			Help:    "Draws text with its top left at a point, turned anticlockwise about that by an angle in radians.",
			Example: `DRAW TEXT "Uphill", 100, 300, PI / 6`,
		},
		{
			Name: "DRAW IMAGE", Sig: "file$, x, y[, scale[, scaleY]]", Cost: 10, Do: method((*state).drawImage),
			Help: "Draws a PNG, JPEG, GIF or BMP file with its top left at a point.", Example: `DRAW IMAGE "photo.png", 20, 20, 0.5`,
		},
		{
			Name: "STR WIDTH", Sig: "s$ -> int", Cost: 4, Do: method((*state).textWidth),
			Help: "How wide DRAW TEXT would make a text.", Example: `DRAW TEXT "Middle", (SCR WIDTH - STR WIDTH("Middle")) / 2, 300`,
		},
		{
			Name: "STR HEIGHT", Sig: "s$ -> int", Cost: 4, Do: method((*state).textHeight),
			Help: "How tall DRAW TEXT would make a text.", Example: `DRAW TEXT "Floor", 0, SCR HEIGHT - STR HEIGHT("Floor")`,
		},
	}
}

// painter makes a built-in that draws, and costs the work that it does.
func painter(name, sig string, paint func(*state, *basic.Call) gfx.Work, help, example string) basic.Builtin {
	return basic.Builtin{Name: name, Sig: sig, Cost: 1, Help: help, Example: example, Do: func(c *basic.Call) error {
		basic.ChargeFor(c, paint(c.Host().(*state), c))
		return nil
	}}
}

// canvas returns what to draw on. The first drawing brings the graphics window up.
func (s *state) canvas() *gfx.Canvas {
	if !s.drawing.shown {
		s.showWindow(graphics)
	}
	return s.Machine.Screen.Canvas
}

// colourAt reads the arguments from i on.
func colourAt(c *basic.Call, i int) gfx.Color {
	return gfx.RGBA(gfx.Channel(c.Num(i)), gfx.Channel(c.Num(i+1)), gfx.Channel(c.Num(i+2)), gfx.Channel(c.NumOr(i+3, 1)))
}

func (s *state) setColour(c *basic.Call) error {
	s.drawing.pen.Color = colourAt(c, 0)
	return nil
}

func (s *state) setPenWidth(c *basic.Call) error {
	s.drawing.pen.Width = c.Num(0)
	return nil
}

func (s *state) movePen(c *basic.Call) error {
	s.drawing.at = gfx.Point{X: c.Num(0), Y: c.Num(1)}
	return nil
}

func (s *state) stroke(from gfx.Point, x, y float64) gfx.Work {
	s.drawing.at = gfx.Point{X: x, Y: y}
	return s.canvas().Line(from.X, from.Y, x, y, s.drawing.pen)
}

func (s *state) lineTo(c *basic.Call) gfx.Work { return s.stroke(s.drawing.at, c.Num(0), c.Num(1)) }

func (s *state) line(c *basic.Call) gfx.Work {
	return s.stroke(gfx.Point{X: c.Num(0), Y: c.Num(1)}, c.Num(2), c.Num(3))
}

func (s *state) pixel(c *basic.Call) gfx.Work {
	pen := gfx.Pen{Color: s.drawing.pen.Color}
	if c.Len() == 2 {
		return s.canvas().Plot(c.Num(0), c.Num(1), pen)
	}
	c.Charge(lineCost)
	return s.canvas().Line(c.Num(0), c.Num(1), c.Num(2), c.Num(3), pen)
}

func (s *state) shapePen(fill bool) gfx.Pen {
	pen := s.drawing.pen
	pen.Fill = fill
	return pen
}

func rectangle(fill bool) func(*state, *basic.Call) gfx.Work {
	return func(s *state, c *basic.Call) gfx.Work {
		return s.canvas().Rect(c.Num(0), c.Num(1), c.Num(2), c.Num(3), s.shapePen(fill))
	}
}

func circle(fill bool) func(*state, *basic.Call) gfx.Work {
	return func(s *state, c *basic.Call) gfx.Work {
		return s.canvas().Ellipse(gfx.OvalAt(c.Num(0), c.Num(1), c.Num(2), c.NumOr(3, c.Num(2))), s.shapePen(fill))
	}
}

func (s *state) drawImage(c *basic.Call) error {
	picture, err := s.drawing.pictures.Load(c, s.Machine.Disk, c.Text(0))
	if err != nil {
		return err
	}
	placement := gfx.At(c.Num(1), c.Num(2))
	placement.ScaleX = c.NumOr(3, 1)
	placement.ScaleY = c.NumOr(4, placement.ScaleX)
	basic.ChargeFor(c, s.canvas().Draw(picture, placement))
	return nil
}
