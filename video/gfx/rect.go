package gfx

import "image"

// Rect draws the rectangle that has two opposite corners at the given pixels, both included.
func (c *Canvas) Rect(x1, y1, x2, y2 float64, pen Pen) Work {
	if anyNaN(x1, y1, x2, y2) {
		return 0
	}
	box := image.Rect(Pixel(x1), Pixel(y1), Pixel(x2), Pixel(y2))
	thickness := pen.outline()
	before, after := image.Pt(thickness/2, thickness/2), image.Pt((thickness+1)/2, (thickness+1)/2)
	outer := image.Rectangle{box.Min.Sub(before), box.Max.Add(after)}
	hole := image.Rectangle{box.Min.Add(after), box.Max.Sub(before)}
	if pen.Fill || hole.Empty() {
		return c.fillBox(outer, pen)
	}
	return c.fillBox(image.Rect(outer.Min.X, outer.Min.Y, outer.Max.X, hole.Min.Y), pen) +
		c.fillBox(image.Rect(outer.Min.X, hole.Min.Y, hole.Min.X, hole.Max.Y), pen) +
		c.fillBox(image.Rect(hole.Max.X, hole.Min.Y, outer.Max.X, hole.Max.Y), pen) +
		c.fillBox(image.Rect(outer.Min.X, hole.Max.Y, outer.Max.X, outer.Max.Y), pen)
}

func (c *Canvas) fillBox(box image.Rectangle, pen Pen) Work {
	box = box.Intersect(c.clip)
	if box.Empty() {
		return spanWork
	}
	c.touch(box.Min.Y, box.Max.Y)
	first := c.Row(box.Min.Y)[box.Min.X:box.Max.X]
	rowWork := spanWork + pen.paint(first)
	for y := box.Min.Y + 1; y < box.Max.Y; y++ {
		if run := c.Row(y)[box.Min.X:box.Max.X]; pen.stores() && len(run) > 32 {
			copy(run, first)
		} else {
			pen.paint(run)
		}
	}
	return rowWork * Work(box.Dy())
}
