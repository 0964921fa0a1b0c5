package window

import (
	"image"
	"slices"

	"basalt/internal/limits"
	"basalt/machine/input"
	"basalt/video"
)

// A contact is something that holds a touch number while it is down.
type contact struct {
	kind       contactKind
	device, id int64 // of a finger
}

type contactKind uint8

const (
	free contactKind = iota
	mouseButton
	mirrorImage // of the left button, during a Ctrl+drag
	finger
)

// touches hands out touch numbers: 0, 1 and 2 to the mouse's buttons, and the
// lowest that is free to a finger.
type touches [limits.Touches]contact

func (t *touches) buttonDown(a *Activity, number int, at image.Point, mods input.Mods) {
	if t[number].kind != free {
		return
	}
	t[number] = contact{kind: mouseButton}
	a.add(input.Event{Kind: input.TouchDown, Touch: number, X: at.X, Y: at.Y, Mods: mods})
	if number == 0 && mods&input.Ctrl != 0 {
		t.down(a, contact{kind: mirrorImage}, mirrored(at))
	}
}

func (t *touches) buttonUp(a *Activity, number int) {
	if t[number].kind != mouseButton {
		return
	}
	t[number] = contact{}
	a.add(input.Event{Kind: input.TouchUp, Touch: number})
	if number == 0 {
		t.up(a, contact{kind: mirrorImage})
	}
}

func (t *touches) mouseMoved(a *Activity, to image.Point) {
	t.move(a, contact{kind: mirrorImage}, mirrored(to))
	if !t.move(a, contact{kind: mouseButton}, to) {
		a.add(input.Event{Kind: input.Hover, X: to.X, Y: to.Y})
	}
}

func (t *touches) down(a *Activity, c contact, at image.Point) {
	if number := slices.Index(t[:], contact{}); number >= 0 {
		t[number] = c
		a.add(input.Event{Kind: input.TouchDown, Touch: number, X: at.X, Y: at.Y})
	}
}

// move moves every touch that c holds, and reports whether there was one.
func (t *touches) move(a *Activity, c contact, to image.Point) (moved bool) {
	for number := range t {
		if t[number] == c {
			a.add(input.Event{Kind: input.TouchMove, Touch: number, X: to.X, Y: to.Y})
			moved = true
		}
	}
	return moved
}

func (t *touches) up(a *Activity, c contact) {
	if number := slices.Index(t[:], c); number >= 0 {
		t[number] = contact{}
		a.add(input.Event{Kind: input.TouchUp, Touch: number})
	}
}

// mirrored returns the point opposite p, through the centre of the screen.
func mirrored(p image.Point) image.Point {
	return image.Pt(video.Width-1, video.Height-1).Sub(p)
}
