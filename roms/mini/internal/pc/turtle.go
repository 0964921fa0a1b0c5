package pc

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"basalt/basic/maths"
	"basalt/roms/internal/macro"
	"basalt/video/gfx"
)

// unitScale is the S at which a move of 1 is one pixel.
const unitScale = 4

// A turtle is the settings that last from one DRAW to the next.
type turtle struct {
	scale   int
	degrees int // anticlockwise
}

// Obey reads and carries out one command of DRAW.
func (d *Display) Obey(moves *macro.Script) (gfx.Work, error) {
	letter, blind, returns := moves.Letter(), false, false
	for ; letter == 'B' || letter == 'N'; letter = moves.Letter() {
		blind, returns = blind || letter == 'B', returns || letter == 'N'
	}
	var to gfx.Point
	switch compass := strings.IndexRune("HUEL RGDF", letter); {
	case compass >= 0:
		distance := moves.SignedOr(1)
		to = d.stepped(distance*(compass%3-1), distance*(compass/3-1))
	case letter == 'M':
		relative, x := moves.SeesSign(), moves.SignedOr(0)
		if !moves.Accept(",") {
			return 0, errors.New("DRAW needs a comma between the two numbers after M")
		}
		y := moves.SignedOr(0)
		if to = (gfx.Point{X: float64(x), Y: float64(y)}); relative {
			to = d.stepped(x, y)
		}
	default:
		return d.set(letter, moves)
	}
	from, work := d.Last, gfx.Work(0)
	if !blind {
		work = d.Line(from, to, d.Ink)
	}
	if d.Last = to; returns {
		d.Last = from
	}
	return work, nil
}

// set carries out a command that is no move.
func (d *Display) set(letter rune, moves *macro.Script) (gfx.Work, error) {
	switch {
	case letter == 'C':
		d.Ink = moves.NumberOr(0)
	case letter == 'S':
		d.turtle.scale = moves.NumberOr(unitScale)
	case letter == 'A':
		d.turtle.degrees = 90 * moves.NumberOr(0)
	case letter == 'T' && moves.Accept("A"):
		d.turtle.degrees = moves.SignedOr(0)
	case letter == 'P':
		colour := moves.NumberOr(d.Ink)
		moves.Accept(",")
		return d.Paint(d.Last, colour, moves.NumberOr(colour)), nil
	case letter != 0:
		return 0, fmt.Errorf("DRAW has no command %q", letter)
	}
	return 0, nil
}

// stepped returns where a move from the last point ends. Turning keeps a shape's look, although pixels are not square.
func (d *Display) stepped(right, down int) gfx.Point {
	x, y := float64(right*d.turtle.scale/unitScale), float64(down*d.turtle.scale/unitScale)
	if degrees := d.turtle.degrees % 360; degrees != 0 {
		angle := float64(degrees) * (math.Pi / 180)
		sin, cos := maths.Sin(angle), maths.Cos(angle)
		x, y = float64(x*cos)+y*sin/d.Aspect(), float64(y*cos)-float64(x*sin*d.Aspect())
	}
	return gfx.Point{X: d.Last.X + math.Round(x), Y: d.Last.Y + math.Round(y)}
}
