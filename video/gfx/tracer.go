package gfx

import (
	"image"
	"slices"
)

// A pixel's coverage is sampled on subRows lines, and along each to 1/subColumns.
const (
	subRows    = 8
	subColumns = 32
)

// tracer works out how much of each pixel a closed outline covers.
type tracer struct {
	box     image.Rectangle
	changes []int16 // for each pixel, how much more of it is covered than of the one to its left
	at      Point
	work    Work
}

// begin starts an outline, of which only the part in box matters. It reports whether there is such a part.
func (t *tracer) begin(box image.Rectangle) bool {
	t.box, t.work = box, 0
	size := t.stride() * box.Dy()
	t.changes = slices.Grow(t.changes[:0], size)[:size]
	clear(t.changes)
	return !box.Empty()
}

func (t *tracer) stride() int { return t.box.Dx() + 2 }

func (t *tracer) lineTo(to Point) {
	from, winding := t.at, int16(1)
	t.at = to
	if from.Y > to.Y {
		from, to, winding = to, from, -1
	}
	first := max(firstFrom(float64(from.Y*subRows)-0.5), t.box.Min.Y*subRows)
	until := min(firstFrom(float64(to.Y*subRows)-0.5), t.box.Max.Y*subRows)
	t.work += edgeWork + stepWork*Work(max(0, until-first))
	slope, stride := (to.X-from.X)/(to.Y-from.Y), t.stride()
	for line := first; line < until; line++ {
		down := float64((float64(line)+0.5)/subRows) - from.Y
		x := Pixel(float64((from.X+float64(down*slope))*subColumns) + 0.5)
		x = max(0, min(x-t.box.Min.X*subColumns, t.box.Dx()*subColumns))
		pixel, part := (line/subRows-t.box.Min.Y)*stride+x/subColumns, int16(x%subColumns)
		t.changes[pixel] += winding * (subColumns - part)
		t.changes[pixel+1] += winding * part
	}
}

// curveTo follows a quadratic Bézier curve in some straight steps.
func (t *tracer) curveTo(control, to Point, steps int) {
	between := func(a, b Point, share float64) Point {
		return Point{a.X + float64((b.X-a.X)*share), a.Y + float64((b.Y-a.Y)*share)}
	}
	from := t.at
	for i := 1; i < steps; i++ {
		share := float64(i) / float64(steps)
		t.lineTo(between(between(from, control, share), between(control, to, share), share))
	}
	t.lineTo(to)
}

// paint fills the outline.
func (t *tracer) paint(c *Canvas, pen Pen) Work {
	for y := t.box.Min.Y; y < t.box.Max.Y; y++ {
		row := c.Row(y)[t.box.Min.X:t.box.Max.X]
		var sum int16
		for x, change := range t.changes[(y-t.box.Min.Y)*t.stride():][:len(row)] {
			if sum += change; sum != 0 {
				pen.cover(&row[x], uint8(min(max(sum, -sum), 255)))
			}
		}
	}
	c.touch(t.box.Min.Y, t.box.Max.Y)
	return t.work + Work(t.box.Dy())*(spanWork+testWork*Work(t.box.Dx()))
}

// cover draws on coverage/255 of a pixel.
func (p Pen) cover(pixel *Color, coverage uint8) {
	switch {
	case coverage == 255 && p.stores():
		*pixel = p.Color
	case p.Mode == Blend:
		*pixel = p.Color.Faded(coverage).Over(*pixel)
	default:
		alpha := pixel.Mix(p.Color, coverage).Alpha()
		*pixel = p.Color.Faded(coverage).Over(*pixel).WithAlpha(alpha)
	}
}
