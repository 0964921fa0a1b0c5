// Package pc is the graphics of the IBM PC, as the classic ROM's listings draw
// on it: a few hundred pixels each way, which hold the numbers of colours.
package pc

import (
	"fmt"

	"basalt/video/gfx"
)

// Palette returns the sixteen colours of the PC.
func Palette() [16]gfx.Color {
	return [...]gfx.Color{
		0xFF000000, 0xFF0000AA, 0xFF00AA00, 0xFF00AAAA, 0xFFAA0000, 0xFFAA00AA, 0xFFAA5500, 0xFFAAAAAA,
		0xFF555555, 0xFF5555FF, 0xFF55FF55, 0xFF55FFFF, 0xFFFF5555, 0xFFFF55FF, 0xFFFFFF55, 0xFFFFFFFF,
	}
}

// A Mode is what a number after SCREEN stands for.
type Mode struct{ Number, Width, Height, Colours int }

// ModeNumbered finds a graphics mode.
func ModeNumbered(number int) (Mode, error) {
	for _, mode := range []Mode{{1, 320, 200, 4}, {2, 640, 200, 2}, {7, 320, 200, 16}, {8, 640, 200, 16}, {9, 640, 350, 16}} {
		if mode.Number == number {
			return mode, nil
		}
	}
	return Mode{}, fmt.Errorf("this machine has no SCREEN %d: the modes are 0, 1, 2, 7, 8 and 9", number)
}

// A Display is the picture in a graphics mode.
type Display struct {
	Mode

	// Ink is the number of the colour that is used where none is given.
	Ink int

	// Last is the point that was drawn last.
	Last gfx.Point

	pixels  *gfx.Canvas // each is black, plus the number of its colour
	colours [16]gfx.Color
	stale   bool // the colours have changed since Show
	turtle  turtle
}

// New returns an empty display.
func New(mode Mode) (*Display, error) {
	pixels, err := gfx.NewCanvas(mode.Width, mode.Height)
	if err != nil {
		return nil, err
	}
	d := &Display{Mode: mode, Ink: mode.Colours - 1, pixels: pixels, colours: Palette(), turtle: turtle{scale: unitScale}}
	switch mode.Colours {
	case 2:
		d.colours[1] = gfx.White
	case 4:
		d.ChooseTrio(1)
	}
	d.Clear()
	return d, nil
}

// ChooseTrio makes colours 1 to 3 green, red and brown if n is even, or else cyan, magenta and white.
func (d *Display) ChooseTrio(n int) {
	for i := 1; i <= 3; i++ {
		d.Recolour(i, 2*i+n&1)
	}
}

// Recolour shows all the pixels of one number in another of the sixteen colours.
func (d *Display) Recolour(number, colour int) {
	d.colours[d.limited(number)], d.stale = Palette()[colour&15], true
}

// Colour returns how the pixels of a number look.
func (d *Display) Colour(number int) gfx.Color { return d.colours[d.limited(number)] }

func (d *Display) limited(number int) int { return min(max(number, 0), d.Colours-1) }

func (d *Display) pen(number int) gfx.Pen {
	return gfx.Pen{Color: gfx.Black | gfx.Color(d.limited(number))}
}

// At returns the number of a pixel's colour, or -1 off the screen.
func (d *Display) At(p gfx.Point) int {
	pixel := d.pixels.At(gfx.Pixel(p.X), gfx.Pixel(p.Y))
	if pixel == gfx.Transparent {
		return -1
	}
	return int(pixel & 15)
}

// Show stretches what has changed over the whole of a canvas.
func (d *Display) Show(canvas *gfx.Canvas) {
	changed := d.pixels.TakeDamage()
	if d.stale {
		changed, d.stale = gfx.Band{Bottom: d.Height}, false
	}
	width, height := canvas.Width(), canvas.Height()
	for y := changed.Top; y < changed.Bottom; y++ {
		top, bottom := y*height/d.Height, (y+1)*height/d.Height
		row, x := canvas.EditRow(top), 0
		for i, pixel := range d.pixels.Row(y) {
			for ; x*d.Width < (i+1)*width; x++ {
				row[x] = d.colours[pixel&15]
			}
		}
		for repeat := top + 1; repeat < bottom; repeat++ {
			copy(canvas.EditRow(repeat), row)
		}
	}
}
