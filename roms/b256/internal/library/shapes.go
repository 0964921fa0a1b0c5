package library

import (
	"math"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/b256/internal/rules"
	"basalt/video/gfx"
)

func shapeRows() []basic.Builtin {
	const arcForms = "x, y, radius, start, sweep | x, y, width, height, start, sweep"
	return []basic.Builtin{
		{
			Name: "PLOT", Sig: "x, y", Cost: 1, Do: basic.Method((*state).plot),
			Help: "Draws a point with the pen; 0, 0 is the top left.", Example: "for i = 1 to 999\n  plot rand * 300, rand * 300\nnext i",
		},
		{
			Name: "LINE", Sig: "x1, y1, x2, y2", Cost: 2, Do: basic.Method((*state).line),
			Help: "Draws a line with the pen.", Example: "line 10, 290, 290, 10",
		},
		{
			Name: "RECT", Sig: "x, y, width, height", Cost: 2, Do: basic.Method((*state).rect),
			Help: "Draws a rectangle from its top left corner.", Example: "color black, orange\nrect 50, 80, 200, 140",
		},
		{
			Name: "CIRCLE", Sig: "x, y, radius", Cost: 2, Do: basic.Method((*state).ellipse),
			Help: "Draws a circle about its centre.", Example: "color blue, clear\ncircle 150, 150, 100",
		},
		{
			Name: "ELLIPSE", Sig: "x, y, width, height", Cost: 2, Do: basic.Method((*state).ellipse),
			Help: "Draws the ellipse that fills a rectangle.", Example: "ellipse 30, 100, 240, 100",
		},
		{
			Name: "ARC", Sig: arcForms, Cost: 8, Do: arc(gfx.Open),
			Help: "Draws part of the rim of a circle or an ellipse; angles are radians, clockwise from the top.", Example: "arc 150, 150, 90, pi / 2, pi",
		},
		{
			Name: "CHORD", Sig: arcForms, Cost: 8, Do: arc(gfx.Chord),
			Help: "Draws an ARC closed by a straight line.", Example: "chord 150, 150, 90, pi / 2, pi",
		},
		{
			Name: "PIE", Sig: arcForms, Cost: 8, Do: arc(gfx.Pie),
			Help: "Draws an ARC closed through its centre.", Example: "color black, yellow\npie 150, 150, 90, 2, 5.4",
		},
		{
			Name: "POLY", Sig: "points()", Cost: 6, Do: basic.Method((*state).stamp),
			Help: "Draws a polygon from a list of x and y in turn, or from a table of two columns.", Example: "poly {150, 40, 260, 240, 40, 240}",
		},
		{
			Name: "STAMP", Sig: "x, y, points() | x, y, scale, points() | x, y, scale, angle, points()", Cost: 10, Do: basic.Method((*state).stamp),
			Help:    "Draws a polygon with its origin at a point, scaled, and turned clockwise by radians.",
			Example: "for i = 0 to 11\n  stamp 150, 150, 4, i * pi / 6, {0, 0, 3, 30, -3, 30}\nnext i",
		},
	}
}

// coordinate returns an argument without its fraction.
func coordinate(c *basic.Call, i int) float64 { return rules.Truncate(c.Num(i)) }

// stroke returns the pen, which erases if it is clear.
func (k *ink) stroke() gfx.Pen {
	pen := gfx.Pen{Color: k.pen, Width: float64(k.width)}
	if k.pen == gfx.Transparent {
		pen.Mode = gfx.Replace
	}
	return pen
}

// paint draws a closed shape: its inside with the brush, then its outline with
// the pen. Either is left out if it is clear, but both together erase.
func (k *ink) paint(c *basic.Call, shape func(gfx.Pen) gfx.Work) {
	outline, plain := k.stroke(), k.pen == k.brush
	if plain || k.brush != gfx.Transparent {
		inside := gfx.Pen{Color: k.brush, Fill: true}
		if plain {
			inside.Mode = outline.Mode
		}
		basic.ChargeFor(c, shape(inside))
	}
	if plain && k.width > 1 || !plain && k.pen != gfx.Transparent {
		basic.ChargeFor(c, shape(outline))
	}
}

func (s *state) plot(c *basic.Call) error {
	x, y := coordinate(c, 0), coordinate(c, 1)
	s.display.strokes++
	if s.ink.width > 1 {
		s.wideLine(c, x, y, x, y)
	} else {
		basic.ChargeFor(c, s.change(c).Plot(x, y, s.ink.stroke()))
	}
	return nil
}

func (s *state) line(c *basic.Call) error {
	x1, y1, x2, y2 := coordinate(c, 0), coordinate(c, 1), coordinate(c, 2), coordinate(c, 3)
	s.display.strokes++
	if s.ink.width > 1 {
		s.wideLine(c, x1, y1, x2, y2)
	} else {
		basic.ChargeFor(c, s.change(c).Line(x1, y1, x2, y2, s.ink.stroke()))
	}
	return nil
}

// wideLine draws a line with square ends.
func (s *state) wideLine(c *basic.Call, x1, y1, x2, y2 float64) {
	reach := float64(s.ink.width-1) / 2
	dx, dy := reach, 0.0
	if length := maths.Hypot(x2-x1, y2-y1); length > 0 {
		dx, dy = float64((x2-x1)/length*reach), float64((y2-y1)/length*reach)
	}
	pen := s.ink.stroke()
	pen.Fill = true
	work, _ := s.change(c).Polygon([]gfx.Point{ // four points are within the limit
		{X: x1 - dx + dy, Y: y1 - dy - dx}, {X: x2 + dx + dy, Y: y2 + dy - dx},
		{X: x2 + dx - dy, Y: y2 + dy + dx}, {X: x1 - dx - dy, Y: y1 - dy + dx},
	}, pen)
	basic.ChargeFor(c, work)
}

// farSide returns the last pixel of a side that starts at one and has a length with a sign.
func farSide(start, length float64) float64 { return start + length - math.Copysign(1, length) }

func (s *state) rect(c *basic.Call) error {
	canvas := s.change(c)
	x, y, width, height := coordinate(c, 0), coordinate(c, 1), coordinate(c, 2), coordinate(c, 3)
	if width != 0 && height != 0 {
		s.ink.paint(c, func(pen gfx.Pen) gfx.Work { return canvas.Rect(x, y, farSide(x, width), farSide(y, height), pen) })
	}
	return nil
}

// ovalOf reads the first arguments: a centre and a radius, or a rectangle.
func ovalOf(c *basic.Call, count int) gfx.Oval {
	x, y, size := coordinate(c, 0), coordinate(c, 1), coordinate(c, 2)
	if count == 3 {
		return gfx.OvalAt(x, y, size, size)
	}
	return gfx.OvalIn(x, y, x+size, y+coordinate(c, 3))
}

func (s *state) ellipse(c *basic.Call) error {
	canvas, oval := s.change(c), ovalOf(c, c.Len())
	s.ink.paint(c, func(pen gfx.Pen) gfx.Work { return canvas.Ellipse(oval, pen) })
	return nil
}

func arc(closure gfx.Closure) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		canvas, angles := s.change(c), c.Len()-2
		oval, start, sweep := ovalOf(c, angles), c.Num(angles)-math.Pi/2, c.Num(angles+1)
		shape := func(pen gfx.Pen) gfx.Work { return canvas.Arc(oval, start, sweep, closure, pen) }
		if closure == gfx.Open {
			basic.ChargeFor(c, shape(s.ink.stroke()))
		} else {
			s.ink.paint(c, shape)
		}
		return nil
	})
}

func pointsOf(c *basic.Call, g *value.Grid) ([]gfx.Point, error) {
	switch rows, columns := rules.Shape(g); {
	case g.Len() > 2*limits.PolygonPoints:
		return nil, source.TooLarge.Errorf("the polygon is past the limit of %d points", limits.PolygonPoints)
	case g.Len() < 6:
		return nil, fault.PolygonPoints.Errorf("a polygon needs at least 3 points, each an x and a y")
	case columns%2 != 0 || rows > 1 && columns != 2:
		return nil, fault.ArrayPairs.Errorf("points come in pairs: give a list of even length, or a table of two columns")
	}
	c.Charge(g.Len())
	points := make([]gfx.Point, g.Len()/2)
	for i := range points {
		points[i] = gfx.Point{X: rules.Number(g.At(2 * i)).Num(), Y: rules.Number(g.At(2*i + 1)).Num()}
	}
	return points, nil
}

// transformOf reads "x, y[, scale[, angle]]" from before the last argument.
func transformOf(c *basic.Call) (x, y, scale, angle float64) {
	numbers := [...]float64{0, 0, 1, 0}
	for i := range c.Len() - 1 {
		numbers[i] = c.Num(i)
	}
	return numbers[0], numbers[1], numbers[2], numbers[3]
}

func (s *state) stamp(c *basic.Call) error {
	points, err := pointsOf(c, c.Grid(c.Len()-1))
	if err != nil {
		return err
	}
	x, y, scale, angle := transformOf(c)
	sin, cos := scale*maths.Sin(angle), scale*maths.Cos(angle)
	for i, p := range points {
		points[i].X = x + float64(p.X*cos) - float64(p.Y*sin) + rules.Tolerance
		points[i].Y = y + float64(p.X*sin) + float64(p.Y*cos) + rules.Tolerance
	}
	s.polygon(c, s.change(c), points)
	return nil
}

func (s *state) polygon(c *basic.Call, on *gfx.Canvas, points []gfx.Point) {
	s.ink.paint(c, func(pen gfx.Pen) gfx.Work {
		work, _ := on.Polygon(points, pen) // pointsOf has kept to the limit
		return work
	})
}
