package gfx

import (
	"image"
	"math"
)

// Mode says how a colour meets the pixel beneath it.
type Mode uint8

// The drawing modes.
const (
	// Blend lays the colour over the pixel, by its opacity.
	Blend Mode = iota
	// Replace stores the colour as it is. With Transparent, it erases.
	Replace
)

// Pen says how a shape is drawn.
type Pen struct {
	Color Color
	// Width is the thickness of points, lines and outlines. It is rounded, and is at least one pixel.
	Width float64
	Mode  Mode
	// Fill draws a closed shape solid: its one-pixel outline and all inside it. Width is then ignored.
	Fill bool
}

// Point is a position on a canvas.
type Point struct{ X, Y float64 }

// far bounds coordinates, so that the product of two differences fits in 64 bits.
const far = 1 << 29

// Pixel returns the pixel that a coordinate falls in. NaN and huge values give pixels far off every canvas.
func Pixel(v float64) int {
	if !(v > -far) {
		return -far
	}
	return int(math.Floor(min(v, far)))
}

// firstFrom returns the first whole coordinate at or after v.
func firstFrom(v float64) int { return -Pixel(-v) }

// bounded keeps v within far of zero.
func bounded(v float64) float64 { return max(-far, min(v, far)) }

func anyNaN(values ...float64) bool {
	for _, v := range values {
		if math.IsNaN(v) {
			return true
		}
	}
	return false
}

// pixel returns the pixel under p. A distant point is pulled in along its direction, so that lines to it keep their slope.
func (p Point) pixel() image.Point {
	if math.Abs(p.X) > far || math.Abs(p.Y) > far {
		x, y := max(-1e300, min(p.X, 1e300)), max(-1e300, min(p.Y, 1e300))
		shrink := max(math.Abs(x), math.Abs(y)) / far
		p = Point{x / shrink, y / shrink}
	}
	return image.Pt(Pixel(p.X), Pixel(p.Y))
}

// thickness returns the pen's width in whole pixels.
func (p Pen) thickness() int { return max(1, Pixel(p.Width+0.5)) }

// outline returns the thickness of a closed shape's edge.
func (p Pen) outline() int {
	if p.Fill {
		return 1
	}
	return p.thickness()
}

func (p Pen) stores() bool { return p.Mode == Replace || p.Color >= Black }

// paint draws one run of pixels.
func (p Pen) paint(run []Color) Work {
	if p.stores() {
		store(run, p.Color)
		return storeWork * Work(len(run))
	}
	if p.Color.Alpha() == 0 {
		return 0
	}
	// Neighbours are mostly alike, so the last result is worth keeping.
	below, blended := Transparent, p.Color
	for i, old := range run {
		if old != below {
			below, blended = old, p.Color.Over(old)
		}
		run[i] = blended
	}
	return blendWork * Work(len(run))
}

// store sets a run to one colour.
func store(run []Color, color Color) {
	if len(run) < 8 {
		for i := range run {
			run[i] = color
		}
		return
	}
	block := [8]Color{color, color, color, color, color, color, color, color}
	*(*[8]Color)(run[len(run)-8:]) = block
	for ; len(run) > 8; run = run[8:] {
		*(*[8]Color)(run) = block
	}
}
