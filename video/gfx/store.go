package gfx

import (
	"basalt/internal/limits"
	"basalt/video/internal/wire"
)

// Code writes the canvas, or reads it into a zero one, as part of a stored screen.
func (c *Canvas) Code(codec *wire.Codec) {
	c.raster.code(codec, limits.CanvasSide)
	codec.Rectangle(&c.clip)
	if codec.Reading() {
		c.SetClip(c.clip)
	}
}

// Code writes the image, or reads it into a zero one, as part of a stored screen.
func (i *Image) Code(codec *wire.Codec) { i.raster.code(codec, limits.ImageSide) }

// code stores the pixels as runs of one colour.
func (r *raster) code(c *wire.Codec, maxSide int) {
	wire.Range(c, &r.width, 1, maxSide)
	wire.Range(c, &r.height, 1, min(maxSide, limits.ImagePixels/r.width))
	if c.Reading() {
		*r = newRaster(r.width, r.height)
	}
	for rest := r.pix; len(rest) > 0; {
		color, count := rest[0], 1
		for !c.Reading() && count < len(rest) && rest[count] == color {
			count++
		}
		wire.Int(c, &color)
		wire.Range(c, &count, 1, len(rest))
		if c.Failed() {
			return
		}
		if c.Reading() {
			store(rest[:count], color)
		}
		rest = rest[count:]
	}
}
