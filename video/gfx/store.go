package gfx

import (
	"basalt/internal/limits"
	"basalt/video/internal/wire"
)

// Code writes the canvas, or reads it into a zero one, as part of a stored screen.
func (c *Canvas) Code(codec *wire.Codec) {
	c.codePixels(codec)
	codec.Rectangle(&c.clip)
	if codec.Reading() {
		c.SetClip(c.clip)
	}
}

// Code writes the image, or reads it into a zero one, as part of a stored screen.
func (i *Image) Code(codec *wire.Codec) { i.raster.code(codec, limits.ImageSide) }

// Pack squeezes the pixels, if that saves memory, and returns how many bytes it saved.
// The canvas must not be used again before Unpack.
func (c *Canvas) Pack() (saved int) {
	packed := wire.Write(c.codePixels)
	if saved = 4*len(c.pix) - len(packed); saved <= 0 {
		return 0
	}
	c.packed, c.pix = string(packed), nil
	return saved
}

// Unpack undoes Pack.
func (c *Canvas) Unpack() {
	if c.packed != "" {
		_ = wire.Read([]byte(c.packed), c.codePixels) // these are the bytes that Pack wrote
		c.packed = ""
	}
}

func (c *Canvas) codePixels(codec *wire.Codec) { c.raster.code(codec, limits.CanvasSide) }

// code stores the pixels as runs of one colour.
func (r *raster) code(c *wire.Codec, maxSide int) {
	wire.Range(c, &r.width, 1, maxSide)
	wire.Range(c, &r.height, 1, min(maxSide, limits.ImagePixels/r.width))
	if c.Reading() {
		if !c.Allot(r.width * r.height) {
			r.width, r.height = 1, 1
		}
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
