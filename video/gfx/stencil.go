package gfx

import (
	"image"
	"math/bits"
	"slices"
)

// stencil has a bit for each pixel. The parts of a shape may overlap in it, and are then painted once.
type stencil struct {
	words  []uint64
	stride int
	used   image.Rectangle
}

// prepare sizes the stencil for a canvas, with a spare column for edges at its right.
func (s *stencil) prepare(width, height int) {
	s.stride = width/64 + 1
	if size := s.stride * height; len(s.words) != size {
		s.words = slices.Grow(s.words[:0], size)[:size]
	}
}

func (s *stencil) row(y int) []uint64 { return s.words[y*s.stride : (y+1)*s.stride] }

func (s *stencil) has(x, y int) bool { return s.words[y*s.stride+x>>6]>>(x&63)&1 != 0 }

func (s *stencil) use(y, left, right int) {
	s.used = s.used.Union(image.Rectangle{image.Pt(left, y), image.Pt(right, y+1)})
}

// mark sets the bits of row y from left up to right.
func (s *stencil) mark(y, left, right int) {
	s.use(y, left, right)
	row := s.row(y)
	for left < right {
		count := min(right-left, 64-left&63)
		row[left>>6] |= ^uint64(0) >> (64 - count) << (left & 63)
		left += count
	}
}

// cross notes that an edge passes through row y just before x.
func (s *stencil) cross(x, y int) {
	s.use(y, x, x+1)
	s.row(y)[x>>6] ^= 1 << (x & 63)
}

// fillBetweenCrossings sets each bit that has an odd number of crossings at or before it.
func (s *stencil) fillBetweenCrossings() {
	for y := s.used.Min.Y; y < s.used.Max.Y; y++ {
		var inside uint64
		row := s.usedWords(y)
		for i, word := range row {
			for shift := 1; shift < 64; shift *= 2 {
				word ^= word << shift
			}
			row[i] = word ^ inside
			inside = -(row[i] >> 63)
		}
	}
}

func (s *stencil) usedWords(y int) []uint64 {
	return s.row(y)[s.used.Min.X>>6 : (s.used.Max.X+63)>>6]
}

// brush puts the runs of a shape on a canvas, at once or by way of the stencil.
type brush struct {
	canvas   *Canvas
	pen      Pen
	deferred bool
	rows     Band
	work     Work
}

// direct returns a brush for a shape whose runs never overlap.
func (c *Canvas) direct(pen Pen) brush {
	return brush{canvas: c, pen: pen, rows: Band{c.height, 0}, work: shapeWork}
}

// stencilled returns a brush that paints nothing until it is finished.
func (c *Canvas) stencilled(pen Pen) brush {
	c.stencil.prepare(c.width, c.height)
	b := c.direct(pen)
	b.deferred = true
	return b
}

// visibleRows clips the rows from top to bottom, both included.
func (b *brush) visibleRows(top, bottom int) (from, until int) {
	return max(top, b.canvas.clip.Min.Y), min(bottom+1, b.canvas.clip.Max.Y)
}

// span draws the pixels from left to right, both included, on a visible row.
func (b *brush) span(y, left, right int) {
	c := b.canvas
	b.work += spanWork
	left, right = max(left, c.clip.Min.X), min(right+1, c.clip.Max.X)
	switch {
	case left >= right:
	case b.deferred:
		c.stencil.mark(y, left, right)
		b.work += Work(right-left) / 8
	default:
		b.rows = Band{min(b.rows.Top, y), max(b.rows.Bottom, y+1)}
		b.work += b.pen.paint(c.pix[y*c.width+left : y*c.width+right])
	}
}

// finish completes the shape.
func (b *brush) finish() Work {
	if b.deferred {
		b.deferred = false
		b.paintStencil()
	}
	if !b.rows.Empty() {
		b.canvas.touch(b.rows.Top, b.rows.Bottom)
	}
	return b.work
}

// paintStencil paints the marked runs, and leaves the stencil blank.
func (b *brush) paintStencil() {
	s := &b.canvas.stencil
	for y := s.used.Min.Y; y < s.used.Max.Y; y++ {
		words := s.usedWords(y)
		b.work += stepWork * Work(len(words))
		var inside uint64
		x, left := s.used.Min.X&^63, 0
		for _, word := range words {
			for changes := word ^ (word<<1 | inside); changes != 0; changes &= changes - 1 {
				at := x + bits.TrailingZeros64(changes)
				if inside ^= 1; inside == 1 {
					left = at
				} else {
					b.span(y, left, at-1)
				}
			}
			x += 64
		}
		if inside == 1 {
			b.span(y, left, x-1)
		}
		clear(words)
	}
	s.used = image.Rectangle{}
}
