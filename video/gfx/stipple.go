package gfx

import (
	"image"
	"math/bits"
)

// Stipple blends a colour over the dots of a one-bit picture. The lowest bit
// of each row is its leftmost dot, and each dot is a square of the given size.
func (c *Canvas) Stipple(rows []uint64, corner image.Point, dot int, color Color) Work {
	var all uint64
	for _, row := range rows {
		all |= row
	}
	box := image.Rectangle{corner, corner.Add(image.Pt(bits.Len64(all)*dot, len(rows)*dot))}
	if !box.Overlaps(c.clip) {
		return shapeWork
	}
	if dot == 1 && color >= Black && box.In(c.clip) {
		dots, start := 0, corner.Y*c.width+corner.X
		for _, row := range rows {
			for ; row != 0; row &= row - 1 {
				c.pix[start+bits.TrailingZeros64(row)] = color
				dots++
			}
			start += c.width
		}
		c.touch(box.Min.Y, box.Max.Y)
		return 2*shapeWork + copyWork*Work(dots)
	}
	b := c.direct(Pen{Color: color})
	top, until := b.visibleRows(box.Min.Y, box.Max.Y-1)
	for y := top; y < until; y++ {
		for row := rows[(y-corner.Y)/dot]; row != 0; {
			var first, end int
			first, end, row = takeRun(row)
			b.span(y, corner.X+first*dot, corner.X+end*dot-1)
		}
	}
	return b.finish()
}

// takeRun finds the lowest run of set bits in a word that has some, and returns the word without it.
func takeRun(word uint64) (first, end int, rest uint64) {
	carried := word + word&-word
	return bits.TrailingZeros64(word), bits.TrailingZeros64(carried), word & carried
}
