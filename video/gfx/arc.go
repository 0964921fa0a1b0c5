package gfx

import (
	"image"
	"math"
)

// Closure says how the ends of an arc are joined.
type Closure uint8

// The ways to close an arc.
const (
	// Open leaves the ends apart. An open arc is never filled.
	Open Closure = iota
	// Chord joins the ends with a line.
	Chord
	// Pie joins each end to the centre.
	Pie
)

// Arc draws the part of an oval from the angle start through the angle sweep, which may be negative.
func (c *Canvas) Arc(oval Oval, start, sweep float64, closure Closure, pen Pen) Work {
	oval, ok := oval.tamed()
	if !ok || anyNaN(start, sweep) {
		return 0
	}
	pen.Fill = pen.Fill && closure != Open
	if math.Abs(sweep) >= 2*math.Pi {
		return c.Ellipse(oval, pen)
	}
	if start = bounded(start); sweep < 0 {
		start, sweep = start+sweep, -sweep
	}
	part := sector{oval: oval, from: direction(start), to: direction(start + sweep), wide: sweep > math.Pi}
	contains := part.inWedge
	if closure == Chord && pen.Fill {
		contains = part.beyondChord
	}

	b := c.stencilled(pen)
	if sweep > 1e-9 {
		b.oval(oval, func(y, left, right int) { b.spanWhere(y, left, right, contains) })
	}
	first, last, thickness := part.end(part.from), part.end(part.to), pen.outline()
	switch closure {
	case Chord:
		b.line(first, last, thickness)
	case Pie:
		centre := Point{oval.X, oval.Y}.pixel()
		b.line(centre, first, thickness)
		b.line(centre, last, thickness)
	default:
		b.line(first, first, thickness)
		b.line(last, last, thickness)
	}
	return 4*shapeWork + b.finish()
}

// spanWhere draws those pixels of a span that pass a test.
func (b *brush) spanWhere(y, left, right int, test func(x, y int) bool) {
	left, right = max(left, b.canvas.clip.Min.X), min(right, b.canvas.clip.Max.X-1)
	b.work += 2 * testWork * Work(max(0, right-left+1))
	for x := left; x <= right; x++ {
		start := x
		for x <= right && test(x, y) {
			x++
		}
		if x > start {
			b.span(y, start, x-1)
		}
	}
}

// sector is the part of an oval that lies clockwise between two directions.
type sector struct {
	oval     Oval
	from, to Point
	wide     bool // more than half a turn
}

func (s *sector) end(toward Point) image.Point {
	return Point{s.oval.X + float64(toward.X*s.oval.RadiusX) + 0.5, s.oval.Y + float64(toward.Y*s.oval.RadiusY) + 0.5}.pixel()
}

// unit returns where a pixel would be if the oval were the unit circle.
func (s *sector) unit(x, y int) Point {
	return Point{(float64(x) - s.oval.X) / max(s.oval.RadiusX, 0.5), (float64(y) - s.oval.Y) / max(s.oval.RadiusY, 0.5)}
}

func (s *sector) inWedge(x, y int) bool {
	p := s.unit(x, y)
	if s.wide {
		return clockwise(s.from, p) || clockwise(p, s.to)
	}
	return clockwise(s.from, p) && clockwise(p, s.to)
}

func (s *sector) beyondChord(x, y int) bool {
	p := s.unit(x, y)
	return clockwise(Point{p.X - s.from.X, p.Y - s.from.Y}, Point{s.to.X - s.from.X, s.to.Y - s.from.Y})
}

// clockwise reports whether b lies within half a turn clockwise of a.
func clockwise(a, b Point) bool { return a.X*b.Y >= a.Y*b.X }

// direction returns the cosine and sine of an angle. Those of package math differ between processors.
func direction(angle float64) Point {
	quarters := math.Floor(bounded(angle)/(math.Pi/2) + 0.5)
	rest := bounded(angle) - float64(quarters*(math.Pi/2))
	if math.Abs(rest) < 1e-9 {
		rest = 0 // so that right angles are exact
	}
	cos, sin := 1.0, 1.0
	for n := 16.0; n > 0; n -= 2 {
		cos = 1 - cos*rest*rest/(n*(n-1))
		sin = 1 - sin*rest*rest/(n*(n+1))
	}
	p := Point{cos, float64(sin * rest)}
	for range Pixel(quarters) & 3 {
		p = Point{-p.Y, p.X}
	}
	return p
}
