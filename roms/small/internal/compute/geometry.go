package compute

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/small/internal/variant"
	"basalt/video/gfx"
)

func geometry() []basic.Builtin {
	return []basic.Builtin{
		ofPoints("SEGLEN", "ax, ay, bx, by", "0, 0, 3, 4", "The distance between two points.",
			func(p []gfx.Point) float64 { return between(p[0], p[1]).length() }),
		ofPoints("SEGCOS", "ax, ay, bx, by, cx, cy, dx, dy", "0, 0, 1, 0, 0, 0, 1, 1", "The cosine of the angle between the segments AB and CD.",
			func(p []gfx.Point) float64 { return between(p[0], p[1]).unit().dot(between(p[2], p[3]).unit()) }),
		ofPoints("SEGSIN", "ax, ay, bx, by, cx, cy, dx, dy", "0, 0, 1, 0, 0, 0, 1, 1", "The sine of the angle from the segment AB to the segment CD.",
			func(p []gfx.Point) float64 { return between(p[0], p[1]).unit().cross(between(p[2], p[3]).unit()) }),
		ofPoints("PTSIGN", "ax, ay, bx, by, x, y", "0, 0, 4, 0, 2, 3", "Which side of the line AB a point lies on: 1, -1, or 0 for on it.",
			func(p []gfx.Point) float64 { return float64(sign(between(p[0], p[1]).cross(between(p[0], p[2])))) }),
		ofPoints("PTDISTLN", "ax, ay, bx, by, x, y", "0, 0, 4, 0, 2, -3", "The distance of a point from the line through A and B, signed by its side.", fromLine),
		ofPoints("PTDISTSEG", "ax, ay, bx, by, x, y", "0, 0, 4, 0, 7, 4", "Like PTDISTLN, but beyond A or B it is the distance from that end.", fromSegment),
		{
			Name: "POLYAREA", Sig: "polygon() -> float", Cost: 3, Do: ofPolygon(area),
			Help: "The area inside a closed line of points, negative if they run clockwise with y upward.", Example: "PRINT POLYAREA([0, 0, 4, 0, 4, 3, 0, 0])",
		},
		{
			Name: "POLYCENT", Sig: "polygon() -> array", Cost: 3, Do: ofPolygon(centroid),
			Help: "The centre of gravity of a polygon as [x, y], or [] if it has no area.", Example: "PRINT POLYCENT([0, 0, 6, 0, 0, 6])",
		},
		{
			Name: "POLYEXT", Sig: "polygon(), &xmin?, &ymin?, &xmax?, &ymax?", Cost: 12, Do: ofPolygon(extent),
			Help: "Finds the box around a polygon.", Example: "POLYEXT [1, 5, 4, 2], x1, y1, x2, y2\nPRINT x1, y1, x2, y2",
		},
		{
			Name: "INTERSECT", Cost: 24, Do: intersect,
			Sig:     "ax, ay, bx, by, cx, cy, dx, dy, &kind?, &x?[, &y?] | a(), b(), c(), d(), &kind?, &x?[, &y?]",
			Help:    "Finds where the lines AB and CD cross; kind is 0 outside the segments, 1 inside, 2 parallel, 3 in line and 4 at an end.",
			Example: "INTERSECT 0, 0, 4, 4, 0, 4, 4, 0, kind, x, y\nPRINT kind, x, y",
		},
	}
}

// Point reads a point, which is two numbers or an array of two, and returns the arguments after it.
func Point(args []value.Value) (p gfx.Point, rest []value.Value, err error) {
	var x, y value.Value
	switch {
	case len(args) > 1 && (args[0].Kind() | args[1].Kind()).Within(value.Number):
		return gfx.Point{X: args[0].Num(), Y: args[1].Num()}, args[2:], nil
	case len(args) > 0 && args[0].Is(value.Array) && args[0].Grid().Len() == 2:
		x, y, rest = args[0].Grid().At(0), args[0].Grid().At(1), args[1:]
	case len(args) < 2 || args[0].Is(value.Array):
		return p, nil, errors.New("expected a point: x and y, or an array of the two")
	default:
		x, y, rest = args[0], args[1], args[2:]
	}
	if p.X, err = variant.Real(x); err == nil {
		p.Y, err = variant.Real(y)
	}
	return p, rest, err
}

// Points reads all that is in a list of points.
func Points(args []value.Value) (points []gfx.Point, err error) {
	for len(args) > 0 && err == nil {
		var p gfx.Point
		p, args, err = Point(args)
		points = append(points, p)
	}
	return points, err
}

type vector gfx.Point

func between(a, b gfx.Point) vector     { return vector{b.X - a.X, b.Y - a.Y} }
func (v vector) dot(w vector) float64   { return float64(v.X*w.X) + float64(v.Y*w.Y) }
func (v vector) cross(w vector) float64 { return float64(v.X*w.Y) - float64(v.Y*w.X) }
func (v vector) length() float64        { return math.Sqrt(v.dot(v)) }

func (v vector) unit() vector {
	if length := v.length(); length > 0 {
		return vector{v.X / length, v.Y / length}
	}
	return v
}

// ofPoints makes the row of a function of as many points as its usage names.
func ofPoints(name, usage, sample, help string, f func([]gfx.Point) float64) basic.Builtin {
	count := (strings.Count(usage, ",") + 1) / 2
	do := func(c *basic.Call) error {
		points, err := Points(c.Args())
		if err != nil {
			return err
		}
		if len(points) != count {
			return fmt.Errorf("%s takes %d points, not %d", name, count, len(points))
		}
		return c.ReturnFloat(f(points))
	}
	return basic.Builtin{Name: name, Sig: "x?... -> float", Cost: 6, Do: do, Usage: name + "(" + usage + ")", Help: help, Example: "PRINT " + name + "(" + sample + ")"}
}

func fromLine(p []gfx.Point) float64 {
	line, toPoint := between(p[0], p[1]), between(p[0], p[2])
	if line.length() == 0 {
		return toPoint.length()
	}
	return toPoint.cross(line) / line.length()
}

func fromSegment(p []gfx.Point) float64 {
	line, fromA, fromB := between(p[0], p[1]), between(p[0], p[2]), between(p[1], p[2])
	if line.dot(fromA) < 0 || line.dot(fromB) > 0 {
		return min(fromA.length(), fromB.length())
	}
	return fromLine(p)
}

func ofPolygon(f func(*basic.Call, []gfx.Point) error) func(*basic.Call) error {
	return func(c *basic.Call) error {
		points, err := Points(c.Grid(0).Values())
		if err != nil {
			return err
		}
		c.Charge(3 * len(points))
		return f(c, points)
	}
}

func area(c *basic.Call, points []gfx.Point) error {
	twice := 0.0
	for i := 1; i < len(points); i++ {
		twice += float64((points[i-1].X - points[i].X) * (points[i-1].Y + points[i].Y))
	}
	return c.ReturnFloat(twice / 2)
}

func centroid(c *basic.Call, points []gfx.Point) error {
	if len(points) < 3 {
		return errors.New("a polygon needs at least 3 points")
	}
	var weight, x, y float64
	for i, a := range points {
		b := points[(i+1)%len(points)]
		share := vector(a).cross(vector(b))
		weight, x, y = weight+share, x+float64((a.X+b.X)*share), y+float64((a.Y+b.Y)*share)
	}
	if weight == 0 {
		return c.Return(variant.List(c))
	}
	return c.Return(variant.List(c, value.OfFloat(x/(3*weight)), value.OfFloat(y/(3*weight))))
}

func extent(c *basic.Call, points []gfx.Point) error {
	var low, high gfx.Point
	for i, p := range points {
		if i == 0 {
			low, high = p, p
		}
		low, high = gfx.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, gfx.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	return setReals(c, 1, low.X, low.Y, high.X, high.Y)
}

// How two segments meet.
const (
	crossOutside = iota
	crossInside
	parallel
	inLine
	crossAtEnd
)

func intersect(c *basic.Call) error {
	results := 4
	if c.Len() > 8 {
		results = 8
	}
	p, err := Points(c.Args()[:results])
	if err != nil {
		return err
	}
	kind, at := crossing(p[0], p[1], p[2], p[3])
	c.SetArg(results, value.OfInt(kind))
	if c.Len() == results+3 {
		return setReals(c, results+1, at.X, at.Y)
	}
	c.SetArg(results+1, variant.List(c, value.OfFloat(at.X), value.OfFloat(at.Y)))
	return nil
}

func crossing(a, b, c, d gfx.Point) (kind int64, at gfx.Point) {
	first, second, gap := between(a, b), between(c, d), between(a, c)
	turn := first.cross(second)
	if turn == 0 && gap.cross(second) == 0 {
		return inLine, at
	} else if turn == 0 {
		return parallel, at
	}
	s, t := gap.cross(second)/turn, gap.cross(first)/turn
	at = gfx.Point{X: a.X + float64(first.X*s), Y: a.Y + float64(first.Y*s)}
	switch {
	case s < 0 || s > 1 || t < 0 || t > 1:
		return crossOutside, at
	case s == 1 || t == 0 || t == 1:
		return crossAtEnd, at
	}
	return crossInside, at
}
