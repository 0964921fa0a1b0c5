package gfx

import (
	"fmt"
	"image"
	"slices"

	"basalt/internal/limits"
)

// Polygon draws a closed shape. Where it overlaps itself, filling follows the even-odd rule.
// The error names the limit on the number of points.
func (c *Canvas) Polygon(points []Point, pen Pen) (Work, error) {
	return c.path(points, pen, true)
}

// Polyline joins points with lines, as one shape. The error names the limit on the number of points.
func (c *Canvas) Polyline(points []Point, pen Pen) (Work, error) {
	pen.Fill = false
	return c.path(points, pen, false)
}

func (c *Canvas) path(points []Point, pen Pen, closed bool) (Work, error) {
	if len(points) > limits.PolygonPoints {
		return 0, fmt.Errorf("a shape has %d points: the polygon limit is %d", len(points), limits.PolygonPoints)
	}
	work := shapeWork * Work(len(points))
	if len(points) == 0 || slices.ContainsFunc(points, func(p Point) bool { return anyNaN(p.X, p.Y) }) {
		return work, nil
	}
	if c.coveredBy(points[0].pixel(), pen.outline()) {
		points = points[:1]
	}
	start := points[0].pixel()
	if closed {
		start = points[len(points)-1].pixel()
	}
	eachSide := func(draw func(from, to image.Point)) {
		from := start
		for _, p := range points {
			if c.stop != nil && c.stop.Load() {
				return
			}
			to := p.pixel()
			draw(from, to)
			from = to
		}
	}
	b := c.stencilled(pen)
	if pen.Fill {
		eachSide(b.crossings)
		c.stencil.fillBetweenCrossings()
	}
	eachSide(func(from, to image.Point) { b.line(from, to, pen.outline()) })
	return work + b.finish(), nil
}

// coveredBy reports whether a dot is so wide that it surely covers all that can be drawn on.
func (c *Canvas) coveredBy(dot image.Point, thickness int) bool {
	across, down := max(dot.X-c.clip.Min.X, c.clip.Max.X-dot.X), max(dot.Y-c.clip.Min.Y, c.clip.Max.Y-dot.Y)
	return across+down < thickness/2-2
}

// crossings notes where one side of a polygon passes through each row but its last.
func (b *brush) crossings(from, to image.Point) {
	if from.Y > to.Y {
		from, to = to, from
	}
	clip := b.canvas.clip
	dx, dy := int64(to.X-from.X), int64(to.Y-from.Y)
	top, until := b.visibleRows(from.Y, to.Y-1)
	for y := top; y < until; y++ {
		run := int64(y-from.Y) * dx
		if run > 0 {
			run += dy - 1 // division rounds toward zero, and this must round up
		}
		b.canvas.stencil.cross(max(clip.Min.X, min(from.X+int(run/dy), clip.Max.X)), y)
		b.work += stepWork
	}
}
