package mini

import (
	"errors"
	"fmt"
	"math"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/internal/pictures"
	"basalt/video"
	"basalt/video/gfx"
)

// shapeCost is the cycles of drawing a shape, before those of its pixels.
const shapeCost = 20

// A plotter is what drawing statements remember.
type plotter struct {
	pen      gfx.Pen
	x, y     float64 // the plot position, with y upward
	pictures pictures.Shelf
}

func graphicsWords() []basic.Builtin {
	const corners = "x2, y2 | x1, y1, x2, y2"
	usage := func(name string) string { return name + " x1, y1 TO x2, y2\n" + name + " [TO] x2, y2" }
	return []basic.Builtin{
		{
			Name: "CLS", Do: basic.Method((*state).clearScreen),
			Help: "Clears the text and the graphics, and sends the cursor and the plot position home.", Example: `CLS : PRINT "A clean slate"`,
		},
		{Name: "HOME", Do: basic.Method((*state).clearScreen), Help: "The same as CLS.", Example: `HOME : PRINT "A clean slate"`},
		{
			Name: "COLOR", Sig: "n | html$", Cost: 1, Do: basic.Method((*state).color),
			Help:    `Sets the colour of text and drawing: 0 to 15, or "#RRGGBB", with two more digits for opacity if you like.`,
			Example: "FOR C = 1 TO 15 : COLOR C : PRINT C, : NEXT\nCOLOR \"#FF8800\" : PRINT \"orange\"",
		},
		{
			Name: "PEN", Sig: "width", Do: basic.Method((*state).penWidth),
			Help: "Sets how thick points, lines and outlines are.", Example: "PEN 12 : LINE 100, 100 TO 800, 400",
		},
		{
			Name: "FILL", Sig: "[on]", Usage: "FILL ON\nFILL OFF", Do: basic.Method((*state).fill),
			Help: "Chooses whether RECT, ELLIPSE and POLY are solid or outlined.", Example: "FILL ON : RECT 300, 200 TO 660, 440",
		},
		{
			Name: "PLOT", Sig: "x, y | x(), y()", Do: basic.Method((*state).plot),
			Help:    "Draws a point, or one for each element of two arrays; x is 0 to 959 from the left, and y 0 to 639 from the bottom.",
			Example: "FOR X = 0 TO 959 : PLOT X, 320 + 200 * SIN(X / 60) : NEXT",
		},
		{
			Name: "LINE", Sig: corners, Usage: usage("LINE"), Cost: shapeCost, Do: shape((*gfx.Canvas).Line),
			Help: "Draws a line from a point, or from where the last drawing ended.", Example: "LINE 200, 100 TO 480, 500 : LINE TO 760, 100",
		},
		{
			Name: "RECT", Sig: corners, Usage: usage("RECT"), Cost: shapeCost, Do: shape((*gfx.Canvas).Rect),
			Help: "Draws the rectangle with two opposite corners.", Example: "RECT 300, 200 TO 660, 440",
		},
		{
			Name: "ELLIPSE", Sig: corners, Usage: usage("ELLIPSE"), Cost: shapeCost, Do: shape(ellipse),
			Help: "Draws the ellipse that fits between two opposite corners.", Example: "ELLIPSE 380, 220 TO 580, 420",
		},
		{
			Name: "POLY", Sig: "x(), y()", Cost: shapeCost, Do: basic.Method((*state).polygon),
			Help:    "Draws the shape that has a corner for each element of two arrays.",
			Example: "DIM X(4), Y(4)\nFOR I = 0 TO 4 : A = I * 0.8 * PI\nX(I) = 480 + 200 * SIN(A) : Y(I) = 320 + 200 * COS(A)\nNEXT : POLY X(), Y()",
		},
		{
			Name: "IMAGE", Sig: "path$, x, y | path$, x1, y1, x2, y2", Usage: "IMAGE path$, x, y\nIMAGE path$, [x1, y1] TO x2, y2",
			Cost: shapeCost, Do: basic.Method((*state).image),
			Help:    "Draws a PNG, JPEG, GIF or BMP file, centred on a point or stretched between two corners.",
			Example: `IMAGE "ship.png", 480, 320`,
		},
		{
			Name: "PIXEL", Sig: "x, y -> int", Cost: 1, Do: basic.Method((*state).pixel),
			Help:    "The number of the colour drawn at a point, or -1 if it is none of the sixteen.",
			Example: "COLOR 7 : PLOT 10, 10 : PRINT PIXEL(10, 10)",
		},
		{
			Name: "PIXEL$", Sig: "x, y -> text", Cost: formatCost, Do: basic.Method((*state).pixelText),
			Help: `The colour drawn at a point, as "#RRGGBB".`, Example: "COLOR 7 : PLOT 10, 10 : PRINT PIXEL$(10, 10)",
		},
		{
			Name: "PLOTPOS", Sig: "n -> float", Do: basic.Method((*state).plotPosition),
			Help: "The x (n = 0) or the y (n = 1) where the last drawing ended.", Example: "PLOT 30, 40 : PRINT PLOTPOS(0), PLOTPOS(1)",
		},
	}
}

// down turns a y that runs upward into the canvas's row.
func down(y float64) float64 { return video.Height - 1 - math.Floor(y) }

func (s *state) clearScreen(c *basic.Call) error {
	s.plotter.x, s.plotter.y = 0, 0
	if s.display != nil {
		basic.ChargeFor(c, s.display.Clear())
	}
	basic.ChargeFor(c, s.Machine.Console.Clear()+s.Machine.Screen.Canvas.Clear(gfx.Transparent))
	return nil
}

func (s *state) penWidth(c *basic.Call) error {
	if c.Num(0) < 0 {
		return errors.New("a PEN cannot be thinner than 0")
	}
	s.plotter.pen.Width = c.Num(0)
	return nil
}

func (s *state) fill(c *basic.Call) error {
	s.plotter.pen.Fill = c.NumOr(0, 1) != 0
	return nil
}

func (s *state) plot(c *basic.Call) error {
	p, canvas := &s.plotter, s.Machine.Screen.Canvas
	if c.Arg(0).Is(value.Number) && c.Arg(1).Is(value.Number) {
		p.x, p.y = c.Num(0), c.Num(1)
		basic.ChargeFor(c, canvas.Plot(p.x, down(p.y), p.pen))
		return nil
	}
	points, err := s.points(c)
	for _, point := range points {
		if basic.ChargeFor(c, canvas.Plot(point.X, point.Y, p.pen)); s.Interrupted() {
			break
		}
	}
	return err
}

// points pairs up two arrays as places on the canvas, and moves the plot position to the last.
func (s *state) points(c *basic.Call) ([]gfx.Point, error) {
	xs, err := numbers(c, 0)
	if err != nil {
		return nil, err
	}
	ys, err := numbers(c, 1)
	if err != nil {
		return nil, err
	}
	if len(xs) != len(ys) {
		return nil, fmt.Errorf("the arrays of x and y must be of one size, not %d and %d", len(xs), len(ys))
	}
	points := make([]gfx.Point, len(xs))
	for i := range points {
		s.plotter.x, s.plotter.y = xs[i], ys[i]
		points[i] = gfx.Point{X: xs[i], Y: down(ys[i])}
	}
	return points, nil
}

// numbers returns the elements of an array argument, or a number as the only one.
func numbers(c *basic.Call, arg int) ([]float64, error) {
	grid := c.Grid(arg)
	if grid == nil {
		return []float64{c.Num(arg)}, nil
	}
	c.Charge(grid.Len() / 2)
	all := make([]float64, grid.Len())
	for i := range all {
		if !grid.At(i).Is(value.Number) {
			return nil, errors.New("type mismatch: this needs an array of numbers")
		}
		all[i] = grid.At(i).Num()
	}
	return all, nil
}

// corners returns the two points that a call ends with, from argument first on,
// as places on the canvas. The plot position stands in for a missing one, and moves to the last.
func (s *state) corners(c *basic.Call, first int) (x1, y1, x2, y2 float64) {
	p := &s.plotter
	if x1, y1 = p.x, p.y; c.Len()-first == 4 {
		x1, y1 = c.Num(first), c.Num(first+1)
	}
	p.x, p.y = c.Num(c.Len()-2), c.Num(c.Len()-1)
	return x1, down(y1), p.x, down(p.y)
}

func shape(draw func(canvas *gfx.Canvas, x1, y1, x2, y2 float64, pen gfx.Pen) gfx.Work) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		x1, y1, x2, y2 := s.corners(c, 0)
		basic.ChargeFor(c, draw(s.Machine.Screen.Canvas, x1, y1, x2, y2, s.plotter.pen))
		return nil
	})
}

func ellipse(canvas *gfx.Canvas, x1, y1, x2, y2 float64, pen gfx.Pen) gfx.Work {
	return canvas.Ellipse(gfx.OvalIn(x1, y1, x2, y2), pen)
}

func (s *state) polygon(c *basic.Call) error {
	points, err := s.points(c)
	if err != nil {
		return err
	}
	work, err := s.Machine.Screen.Canvas.Polygon(points, s.plotter.pen)
	basic.ChargeFor(c, work)
	return err
}

func (s *state) plotPosition(c *basic.Call) error {
	if isOdd(c, 0) {
		return c.ReturnFloat(s.plotter.y)
	}
	return c.ReturnFloat(s.plotter.x)
}
