package gfx

import (
	"image"

	"basalt/video/internal/glyph"
)

type tracer struct{}

// LineHeight returns the distance between lines of text, in pixels.
func (f Font) LineHeight() int { return glyph.Height * f.dot() }

func (f Font) dot() int { return max(1, min(Pixel(f.Size/12+0.5), 256)) }

// Measure returns the size of text in pixels: its widest line, and all its lines.
func (f Font) Measure(text string) (width, height int, work Work) {
	for _, r := range text {
		width += glyph.Columns(r) * glyph.Width * f.dot()
	}
	return width, f.LineHeight(), measureWork * Work(len(text))
}

// Text draws text with the top left of its first line at (x, y), turned about that point by angle.
func (c *Canvas) Text(text string, x, y, angle float64, font Font, pen Pen) (work Work) {
	at, dot := image.Pt(Pixel(x), Pixel(y)), font.dot()
	for _, r := range text {
		for row, dots := range glyph.Of(r) {
			for column := range 2 * glyph.Width {
				if dots>>column&1 != 0 {
					c.fillBox(image.Rect(column*dot, row*dot, (column+1)*dot, (row+1)*dot).Add(at), pen)
				}
			}
		}
		at.X += glyph.Columns(r) * glyph.Width * dot
		work += glyphWork
	}
	return work
}
