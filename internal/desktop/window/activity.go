// Package window is the SDL2 window: it shows pictures, and turns the keyboard,
// mouse, fingers and gamepads into the machine's input events.
//
// SDL requires that all of it be called from the main goroutine, which the
// bindings tie to the main thread.
package window

import "basalt/machine/input"

// Activity is what the user has done to the window.
type Activity struct {
	Events  []input.Event
	Dropped []string // the paths of files
	Closed  bool     // the close button was pressed
}

// add appends an event. Of the moves between two other events only the last is
// kept, since a mouse may report a thousand a second.
func (a *Activity) add(e input.Event) {
	if isMove(e) {
		for i := len(a.Events) - 1; i >= 0 && isMove(a.Events[i]); i-- {
			if earlier := &a.Events[i]; earlier.Kind == e.Kind && earlier.Touch == e.Touch {
				*earlier = e
				return
			}
		}
	}
	a.Events = append(a.Events, e)
}

func isMove(e input.Event) bool {
	return e.Kind == input.Hover || e.Kind == input.TouchMove
}
