package gfx

import "fmt"

// Color is 0xAARRGGBB. Its alpha is not premultiplied, so it reads back as written.
type Color uint32

// Colours that every user of a canvas needs.
const (
	Transparent Color = 0
	Black       Color = 0xFF000000
	White       Color = 0xFFFFFFFF
)

// RGB returns an opaque colour.
func RGB(r, g, b uint8) Color { return RGBA(r, g, b, 0xFF) }

// RGBA returns a colour with the given opacity.
func RGBA(r, g, b, a uint8) Color {
	return Color(a)<<24 | Color(r)<<16 | Color(g)<<8 | Color(b)
}

// Channel turns a fraction from 0 to 1 into a channel value. It clamps, and takes NaN as 0.
func Channel(fraction float64) uint8 {
	if !(fraction > 0) {
		return 0
	}
	return uint8(float64(min(fraction, 1)*255) + 0.5)
}

// Channels returns the colour's parts.
func (c Color) Channels() (r, g, b, a uint8) {
	return uint8(c >> 16), uint8(c >> 8), uint8(c), uint8(c >> 24)
}

// Alpha returns the opacity, from 0 for transparent to 255.
func (c Color) Alpha() uint8 { return uint8(c >> 24) }

// WithAlpha returns c with another opacity.
func (c Color) WithAlpha(a uint8) Color { return c&0xFFFFFF | Color(a)<<24 }

// Faded returns c with its opacity multiplied by opacity/255.
func (c Color) Faded(opacity uint8) Color {
	return c.WithAlpha(uint8((uint32(c>>24)*uint32(opacity) + 127) / 255))
}

// String returns "#RRGGBB", or "#RRGGBBAA" if c is not opaque.
func (c Color) String() string {
	if c >= Black {
		return fmt.Sprintf("#%06X", uint32(c&0xFFFFFF))
	}
	return fmt.Sprintf("#%06X%02X", uint32(c&0xFFFFFF), c.Alpha())
}

// Mix returns the colour that lies amount/255 of the way from c to other, in all four channels.
func (c Color) Mix(other Color, amount uint8) Color {
	// Each channel gets 16 bits of one word, where it is scaled and divided by 255 with rounding.
	const lanes = 0x00FF00FF00FF00FF
	from, to := (uint64(c)|uint64(c)<<24)&lanes, (uint64(other)|uint64(other)<<24)&lanes
	sum := from*uint64(255-amount) + to*uint64(amount) + 0x0080008000800080
	sum = (sum + sum>>8&lanes) >> 8 & lanes
	return Color(sum | sum>>24)
}

// Over returns what is seen when c is laid over below.
func (c Color) Over(below Color) Color {
	if below >= Black {
		return below.Mix(c|Black, c.Alpha())
	}
	if c.Alpha() == 0 {
		return below
	}
	top := uint32(c.Alpha()) * 255
	total := top + uint32(below.Alpha())*uint32(255-c.Alpha())
	return below.Mix(c, uint8((top*255+total/2)/total)).WithAlpha(uint8((total + 127) / 255))
}
