package pc

import (
	"math"

	"basalt/basic/maths"
	"basalt/video/gfx"
)

// Clear gives every pixel the colour 0, and makes the middle the last point.
func (d *Display) Clear() gfx.Work {
	d.Last = gfx.Point{X: float64(d.Width / 2), Y: float64(d.Height / 2)}
	return d.pixels.Clear(gfx.Black)
}

// Plot sets a pixel.
func (d *Display) Plot(p gfx.Point, colour int) gfx.Work {
	d.Last = p
	return d.pixels.Plot(p.X, p.Y, d.pen(colour))
}

// Line joins two points.
func (d *Display) Line(from, to gfx.Point, colour int) gfx.Work {
	d.Last = to
	return d.pixels.Line(from.X, from.Y, to.X, to.Y, d.pen(colour))
}

// Box outlines or fills the rectangle between two corners.
func (d *Display) Box(from, to gfx.Point, colour int, fill bool) gfx.Work {
	pen := d.pen(colour)
	d.Last, pen.Fill = to, fill
	return d.pixels.Rect(from.X, from.Y, to.X, to.Y, pen)
}

// Paint fills outward from a point as far as a border.
func (d *Display) Paint(from gfx.Point, colour, border int) gfx.Work {
	d.Last = from
	return d.pixels.FloodTo(from.X, from.Y, d.pen(border).Color, d.pen(colour))
}

// Aspect returns the ratio of height to width that looked round on a PC's monitor.
func (d *Display) Aspect() float64 { return float64(4*d.Height) / float64(3*d.Width) }

// An Arc is a part of an ellipse. Its angles run anticlockwise from the right,
// and a minus sign before one joins that end to the centre.
type Arc struct {
	Centre     gfx.Point
	Radius     float64 // the longer one
	Aspect     float64 // the height over the width
	Start, End float64
}

// Arc draws an arc, which from 0 to 2π is the whole ellipse.
func (d *Display) Arc(a Arc, colour int) (work gfx.Work) {
	across, up := math.Round(a.Radius), math.Round(a.Radius*a.Aspect)
	if a.Aspect > 1 {
		across, up = math.Round(a.Radius/a.Aspect), across
	}
	oval, sweep := gfx.OvalAt(a.Centre.X, a.Centre.Y, across, up), math.Abs(a.End)-math.Abs(a.Start)
	if sweep < 0 {
		sweep += 2 * math.Pi
	}
	if sweep >= 2*math.Pi {
		work = d.pixels.Ellipse(oval, d.pen(colour))
	} else {
		work = d.pixels.Arc(oval, -math.Abs(a.Start), -sweep, gfx.Open, d.pen(colour))
	}
	for _, angle := range [...]float64{a.Start, a.End} {
		if angle < 0 {
			end := gfx.Point{X: a.Centre.X + math.Round(across*maths.Cos(angle)), Y: a.Centre.Y + math.Round(up*maths.Sin(angle))}
			work += d.Line(a.Centre, end, colour)
		}
	}
	d.Last = a.Centre
	return work
}
