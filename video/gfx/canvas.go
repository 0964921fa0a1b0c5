package gfx

import (
	"fmt"
	"image"
	"sync/atomic"

	"basalt/internal/limits"
)

// Canvas is a picture to draw on.
type Canvas struct {
	raster
	clip    image.Rectangle
	damage  Band
	version uint64
	packed  string // the pixels, between Pack and Unpack

	stop *atomic.Bool `snapshot:"-"`

	// Scratch space, which holds nothing between operations.
	stencil stencil `snapshot:"-"`
	tracer  tracer  `snapshot:"-"`
}

// Band is the rows from Top up to, but not including, Bottom.
type Band struct{ Top, Bottom int }

// Empty reports whether the band has no rows.
func (b Band) Empty() bool { return b.Top >= b.Bottom }

// Union returns the smallest band that holds both.
func (b Band) Union(other Band) Band {
	if b.Empty() {
		return other
	}
	if other.Empty() {
		return b
	}
	return Band{min(b.Top, other.Top), max(b.Bottom, other.Bottom)}
}

// NewCanvas returns a transparent canvas, or an error that names the limit on its size.
func NewCanvas(width, height int) (*Canvas, error) {
	c := new(Canvas)
	if _, err := c.Resize(width, height); err != nil {
		return nil, err
	}
	return c, nil
}

// Resize changes the canvas's size, keeps the picture at its top left and removes the clip.
func (c *Canvas) Resize(width, height int) (Work, error) {
	if width < 1 || height < 1 || width > limits.CanvasSide || height > limits.CanvasSide {
		return 0, fmt.Errorf("a canvas cannot be %d by %d: the canvas size limit is 1 to %d pixels a side",
			width, height, limits.CanvasSide)
	}
	if width != c.width || height != c.height {
		old := c.raster
		c.raster = newRaster(width, height)
		for y := range min(height, old.height) {
			copy(c.Row(y), old.Row(y))
		}
		c.touch(0, height)
	}
	c.clip = c.Bounds()
	return 2 * copyWork * c.area(), nil
}

// StopOn makes a polygon, the one shape that can take seconds, give up once another goroutine has raised a flag.
func (c *Canvas) StopOn(flag *atomic.Bool) { c.stop = flag }

// Clip returns the rectangle outside which nothing is drawn.
func (c *Canvas) Clip() image.Rectangle { return c.clip }

// SetClip confines drawing to r. SetClip(c.Bounds()) frees it again.
func (c *Canvas) SetClip(r image.Rectangle) { c.clip = r.Intersect(c.Bounds()) }

// Version returns a number that grows whenever the canvas is drawn on.
func (c *Canvas) Version() uint64 { return c.version }

// TakeDamage returns the rows drawn on since it was last called. It is for the one screen that shows the canvas.
func (c *Canvas) TakeDamage() Band {
	damage := c.damage
	c.damage = Band{}
	return damage
}

// EditRow returns row y for the caller to change, whatever the clip.
func (c *Canvas) EditRow(y int) []Color {
	c.touch(y, y+1)
	return c.Row(y)
}

// Clear sets every pixel inside the clip to color, without blending.
func (c *Canvas) Clear(color Color) Work {
	return c.fillBox(c.clip, Pen{Color: color, Mode: Replace})
}

// Fill blends color over the pixels of r.
func (c *Canvas) Fill(r image.Rectangle, color Color) Work {
	return c.fillBox(r, Pen{Color: color})
}

// CopyFrom makes c the same size and picture as other, and removes the clip.
func (c *Canvas) CopyFrom(other *Canvas) Work {
	c.width, c.height = other.width, other.height
	c.pix = append(c.pix[:0], other.pix...)
	c.clip = c.Bounds()
	c.touch(0, c.height)
	return 2 * storeWork * c.area()
}

// Scroll moves the picture inside the clip up by some rows, or down if they are negative, and sets the rows left behind to color.
func (c *Canvas) Scroll(rows int, color Color) Work {
	box := c.clip
	rows = max(-box.Dy(), min(rows, box.Dy()))
	if rows == 0 {
		return 0
	}
	for i := range box.Dy() {
		y := box.Min.Y + i
		if rows < 0 {
			y = box.Max.Y - 1 - i
		}
		row := c.Row(y)[box.Min.X:box.Max.X]
		if from := y + rows; from >= box.Min.Y && from < box.Max.Y {
			copy(row, c.Row(from)[box.Min.X:])
		} else {
			store(row, color)
		}
	}
	c.touch(box.Min.Y, box.Max.Y)
	return Work(box.Dy()) * (spanWork + storeWork*Work(box.Dx()))
}

func (c *Canvas) touch(top, bottom int) {
	c.damage = c.damage.Union(Band{top, bottom})
	c.version++
}
