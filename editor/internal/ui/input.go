package ui

import (
	"image"

	"basalt/machine/input"
)

// Typed returns the text that an event types, if any.
func Typed(e input.Event) string {
	if e.Kind == input.Text || e.Kind == input.Paste || e.Kind == input.KeyDown {
		return e.Text
	}
	return ""
}

// Clicked returns where the left button or the first finger went down, if that is what the event reports.
func Clicked(e input.Event) (image.Point, bool) {
	return image.Pt(e.X, e.Y), e.Kind == input.TouchDown && e.Touch == 0
}

// IsFunctionKey reports whether a key is one of F1 to F12.
func IsFunctionKey(k input.Key) bool { return len(k) > 1 && k[0] == 'f' }

// WheelLines is how far a notch of the wheel scrolls.
const WheelLines = 3
