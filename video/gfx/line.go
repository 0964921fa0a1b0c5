package gfx

import (
	"image"
	"math"
)

// Plot draws one pixel, or with a wide pen a round dot.
func (c *Canvas) Plot(x, y float64, pen Pen) Work {
	if pen.Width >= 1.5 {
		return c.Line(x, y, x, y, pen)
	}
	// Comparing as floats turns NaN away too.
	if x >= float64(c.clip.Min.X) && x < float64(c.clip.Max.X) && y >= float64(c.clip.Min.Y) && y < float64(c.clip.Max.Y) {
		row := int(y)
		pixel := &c.pix[row*c.width+int(x)]
		if pen.stores() {
			*pixel = pen.Color
		} else {
			*pixel = pen.Color.Over(*pixel)
		}
		c.touch(row, row+1)
	}
	return stepWork
}

// Line draws a line that includes both its ends. A wide one has round ends.
func (c *Canvas) Line(x1, y1, x2, y2 float64, pen Pen) Work {
	if anyNaN(x1, y1, x2, y2) {
		return 0
	}
	b := c.direct(pen)
	b.line(Point{x1, y1}.pixel(), Point{x2, y2}.pixel(), pen.thickness())
	return b.finish()
}

func (b *brush) line(from, to image.Point, thickness int) {
	if from.Y > to.Y {
		from, to = to, from
	}
	if thickness > 1 {
		b.wideLine(from, to, thickness)
		return
	}
	if clip := b.canvas.clip; !b.deferred && b.pen.stores() && from.In(clip) && to.In(clip) {
		b.plainLine(from, to)
		return
	}
	dx, dy := int64(to.X-from.X), int64(to.Y-from.Y)
	direction := 1
	if dx < 0 {
		dx, direction = -dx, -1
	}
	top, until := b.visibleRows(from.Y, to.Y)
	for y := top; y < until; y++ {
		first, last := lineRun(int64(y-from.Y), dx, dy)
		x1, x2 := from.X+direction*int(first), from.X+direction*int(last)
		b.span(y, min(x1, x2), max(x1, x2))
	}
}

// plainLine is a quicker way to the same pixels, for the same work, when there is nothing to clip or blend.
func (b *brush) plainLine(from, to image.Point) {
	pix, width, color := b.canvas.pix, b.canvas.width, b.pen.Color
	long, longStep, short, shortStep := to.X-from.X, 1, to.Y-from.Y, width
	if long < 0 {
		long, longStep = -long, -1
	}
	if long < short {
		long, longStep, short, shortStep = short, shortStep, long, longStep
	}
	at, drift := from.Y*width+from.X, long
	for range long + 1 {
		pix[at] = color
		at += longStep
		if drift += 2 * short; drift >= 2*long {
			at, drift = at+shortStep, drift-2*long
		}
	}
	b.rows = b.rows.Union(Band{from.Y, to.Y + 1})
	b.work += spanWork*Work(to.Y-from.Y+1) + storeWork*Work(long+1)
}

// lineRun returns the columns that a line from the origin to (dx, dy), neither negative, covers in a row.
func lineRun(row, dx, dy int64) (first, last int64) {
	if dy == 0 {
		return 0, dx
	}
	if dx <= dy {
		column := (2*row*dx + dy) / (2 * dy)
		return column, column
	}
	start := func(row int64) int64 { return ((2*row-1)*dx + 2*dy - 1) / (2 * dy) }
	return max(0, start(row)), min(dx, start(row+1)-1)
}

// wideLine draws all that lies within half the thickness of a line that runs downward or level.
func (b *brush) wideLine(from, to image.Point, thickness int) {
	radius := float64(float64(thickness) / 2)
	// An even thickness has no middle pixel, so the line runs between pixels.
	shift := float64(float64(1-thickness%2) / 2)
	x, y := float64(from.X)-shift, float64(from.Y)-shift
	dx, dy := float64(to.X-from.X), float64(to.Y-from.Y)
	var sideX, sideY float64 // from the middle of the line to its right edge
	if dy > 0 {
		length := math.Sqrt(float64(dx*dx) + float64(dy*dy))
		sideX, sideY = radius*dy/length, -radius*dx/length
	}
	top, until := b.visibleRows(firstFrom(y-radius), Pixel(y+dy+radius))
	for row := top; row < until; row++ {
		down := float64(row) - y
		left, right := math.Inf(1), math.Inf(-1)
		for _, end := range [...]Point{{0, down}, {dx, down - dy}} {
			if square := float64(radius*radius) - float64(end.Y*end.Y); square >= 0 {
				half := math.Sqrt(square)
				left, right = min(left, end.X-half), max(right, end.X+half)
			}
		}
		for _, side := range [...]Point{{sideX, down - sideY}, {-sideX, down + sideY}} {
			if dy > 0 && side.Y >= 0 && side.Y <= dy {
				edge := side.X + dx*side.Y/dy
				left, right = min(left, edge), max(right, edge)
			}
		}
		b.work += 2 * spanWork
		b.span(row, firstFrom(x+left), Pixel(x+right))
	}
}
