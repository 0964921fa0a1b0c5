package gfx

import "math"

// Oval is an upright ellipse: a centre, and the distances from it to the outermost pixels.
type Oval struct{ X, Y, RadiusX, RadiusY float64 }

// OvalAt returns the oval around the pixel at (x, y).
func OvalAt(x, y, radiusX, radiusY float64) Oval {
	return Oval{math.Floor(x), math.Floor(y), radiusX, radiusY}
}

// OvalIn returns the oval that fills the rectangle with the given corner pixels, both included.
func OvalIn(x1, y1, x2, y2 float64) Oval {
	x1, y1, x2, y2 = math.Floor(bounded(x1)), math.Floor(bounded(y1)), math.Floor(bounded(x2)), math.Floor(bounded(y2))
	return Oval{(x1 + x2) / 2, (y1 + y2) / 2, (x2 - x1) / 2, (y2 - y1) / 2}
}

// Ellipse draws an oval. The signs of its radii are ignored.
func (c *Canvas) Ellipse(oval Oval, pen Pen) Work {
	oval, ok := oval.tamed()
	if !ok {
		return 0
	}
	b := c.direct(pen)
	b.oval(oval, b.span)
	return b.finish()
}

// tamed returns o with finite fields and radii that are not negative, unless it has a NaN.
func (o Oval) tamed() (Oval, bool) {
	return Oval{bounded(o.X), bounded(o.Y), math.Abs(bounded(o.RadiusX)), math.Abs(bounded(o.RadiusY))},
		!anyNaN(o.X, o.Y, o.RadiusX, o.RadiusY)
}

// ovalMargin is how far beyond its radii an oval reaches. Without it each of the four extremes would be a lone pixel.
const ovalMargin = 0.4

// run returns the first and last pixel of the solid oval in row y. If there are none, left is past right.
func (o Oval) run(y int) (left, right int) {
	down := (float64(y) - o.Y) / (o.RadiusY + ovalMargin)
	if math.Abs(float64(y)-o.Y) <= 0.5 {
		down = 0 // with two middle rows, both reach the full width
	}
	square := 1 - float64(down*down)
	if !(square > 0) || min(o.RadiusX, o.RadiusY) < 0 {
		return far, -far
	}
	half := max(0.5, float64((o.RadiusX+ovalMargin)*math.Sqrt(square)))
	return firstFrom(o.X - half), Pixel(o.X + half)
}

// oval passes the runs of o, solid or outlined as the pen says, to span.
func (b *brush) oval(o Oval, span func(y, left, right int)) {
	thickness := b.pen.outline()
	shift, reach := float64(float64(1-thickness%2)/2), float64(float64(thickness-1)/2)
	outer := Oval{o.X - shift, o.Y - shift, o.RadiusX + reach, o.RadiusY + reach}
	hole := Oval{outer.X, outer.Y, o.RadiusX - reach - 1, o.RadiusY - reach - 1}
	top, until := b.visibleRows(Pixel(outer.Y-outer.RadiusY), firstFrom(outer.Y+outer.RadiusY))
	for y := top; y < until; y++ {
		left, right := outer.run(y)
		b.work += stepWork
		if b.pen.Fill {
			span(y, left, right)
			continue
		}
		// A thin outline is the pixels that have a neighbour outside.
		aboveLeft, aboveRight := outer.run(y - 1)
		belowLeft, belowRight := outer.run(y + 1)
		holeLeft, holeRight := max(left+1, aboveLeft, belowLeft), min(right-1, aboveRight, belowRight)
		if thickness > 1 {
			wideLeft, wideRight := hole.run(y)
			holeLeft, holeRight = max(holeLeft, wideLeft), min(holeRight, wideRight)
		}
		b.work += 3 * stepWork
		if holeLeft > holeRight {
			span(y, left, right)
		} else {
			span(y, left, holeLeft-1)
			span(y, holeRight+1, right)
		}
	}
}
