package gfx

import (
	"image"
	"slices"
)

// Flood paints the pixel at (x, y) and all of its colour that are connected to it.
func (c *Canvas) Flood(x, y float64, pen Pen) Work {
	seed := image.Pt(Pixel(x), Pixel(y))
	return c.flood(seed, c.At(seed.X, seed.Y), true, pen)
}

// FloodTo paints outward from the pixel at (x, y) until it meets the border colour.
func (c *Canvas) FloodTo(x, y float64, border Color, pen Pen) Work {
	return c.flood(image.Pt(Pixel(x), Pixel(y)), border, false, pen)
}

// flood paints the region around seed whose pixels are, or are not, the key colour. It does not leak through corners.
//
// A run of such pixels is always marked whole, so one bit of the stencil tells whether it has been seen.
func (c *Canvas) flood(seed image.Point, key Color, match bool, pen Pen) Work {
	b := c.stencilled(pen)
	var pending []image.Point
	if seed.In(c.clip) && (c.At(seed.X, seed.Y) == key) == match {
		pending = append(pending, seed)
	}
	for len(pending) > 0 {
		p := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if c.stencil.has(p.X, p.Y) {
			continue
		}
		row, left := c.Row(p.Y)[:c.clip.Max.X], p.X
		for left > c.clip.Min.X && (row[left-1] == key) == match {
			left--
		}
		end := p.X + runLength(row[p.X:], key, match)
		b.span(p.Y, left, end-1)
		b.work += spanWork + 2*testWork*Work(end-left)
		for _, y := range [...]int{p.Y - 1, p.Y + 1} {
			if y < c.clip.Min.Y || y >= c.clip.Max.Y {
				continue
			}
			beside := c.Row(y)[:end]
			for x := left + runLength(beside[left:], key, !match); x < end; x += runLength(beside[x:], key, !match) {
				if !c.stencil.has(x, y) {
					pending = append(pending, image.Pt(x, y))
				}
				x += runLength(beside[x:], key, match)
			}
		}
	}
	return b.finish()
}

// runLength counts the pixels at the start of a row that are, or are not, the key colour.
func runLength(row []Color, key Color, match bool) int {
	if !match {
		if n := slices.Index(row, key); n >= 0 {
			return n
		}
		return len(row)
	}
	for n, color := range row {
		if color != key {
			return n
		}
	}
	return len(row)
}
