package gfx

import "image"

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
func (c *Canvas) flood(seed image.Point, key Color, match bool, pen Pen) Work {
	b := c.stencilled(pen)
	open := func(x, y int) bool { return (c.pix[y*c.width+x] == key) == match && !c.stencil.has(x, y) }
	var pending []image.Point
	if seed.In(c.clip) {
		pending = append(pending, seed)
	}
	for len(pending) > 0 {
		p := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if !open(p.X, p.Y) {
			continue
		}
		left, right := p.X, p.X
		for left > c.clip.Min.X && open(left-1, p.Y) {
			left--
		}
		for right+1 < c.clip.Max.X && open(right+1, p.Y) {
			right++
		}
		b.span(p.Y, left, right)
		b.work += spanWork + 2*testWork*Work(right-left+1)
		for _, y := range [...]int{p.Y - 1, p.Y + 1} {
			if y < c.clip.Min.Y || y >= c.clip.Max.Y {
				continue
			}
			for x, inRun := left, false; x <= right; x++ {
				isOpen := open(x, y)
				if isOpen && !inRun {
					pending = append(pending, image.Pt(x, y))
				}
				inRun = isOpen
			}
		}
	}
	return b.finish()
}
