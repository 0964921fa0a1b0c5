package widget

import (
	"image"
	"slices"
)

// Phase is what a pointer did.
type Phase uint8

// The phases of a touch or a click.
const (
	Down Phase = iota
	Move
	Up
)

// took counts an event that a widget took.
func (s *Set) took(taken bool) bool {
	if taken {
		s.events++
	}
	return taken
}

// at returns the widget that takes input at a pixel, or nil.
func (s *Set) at(p image.Point) *Widget {
	for _, w := range s.widgets {
		if w.dropped() && p.In(w.listBounds(s.extent)) {
			return w
		}
	}
	for _, w := range slices.Backward(s.widgets) {
		if !w.Hidden && w.kind != Sign && p.In(w.Bounds) {
			return w
		}
	}
	return nil
}

// Pointer handles a touch or mouse button at a pixel of the canvas. It reports whether a widget took the event.
// A pointer belongs to the widget that it went down on, so several can be held at once.
func (s *Set) Pointer(id int, phase Phase, x, y int) bool {
	p := image.Pt(x, y)
	if phase == Down {
		return s.took(s.press(id, p))
	}
	holding := slices.IndexFunc(s.widgets, func(w *Widget) bool { return w.held && w.pointer == id })
	if holding < 0 {
		return false
	}
	w := s.widgets[holding]
	if w.usable() {
		w.track(phase, p, s.extent)
	}
	if phase == Up {
		w.held, w.pressed = false, false
	}
	return s.took(true)
}

func (s *Set) press(id int, p image.Point) bool {
	w := s.at(p)
	for _, other := range s.widgets {
		other.list.open = other.list.open && other == w
		if other.held && other.pointer == id { // its release never came
			other.held, other.pressed = false, false
		}
	}
	if w == nil {
		s.Focus(nil)
		return false
	}
	if w.usable() && !w.held {
		if w.focusable() {
			s.Focus(w)
		}
		w.held, w.pointer = true, id
		w.track(Down, p, s.extent)
	}
	return true
}

// track follows the pointer that holds the widget.
func (w *Widget) track(phase Phase, p, extent image.Point) {
	switch w.kind {
	case Field, TextArea:
		w.pointAtText(phase, p)
	case List, Choice:
		w.pointAtList(phase, p, extent)
	default:
		if w.pressed = p.In(w.Bounds); w.pressed && phase == Up {
			w.activated = true
		}
	}
}

// Wheel scrolls the widget at a pixel of the canvas down by some lines. It reports whether a widget took the event.
func (s *Set) Wheel(x, y, lines int) bool {
	w := s.at(image.Pt(x, y))
	switch {
	case w == nil || !w.usable():
		return false
	case w.kind == TextArea:
		w.scrollText(lines)
	case w.kind == List || w.dropped():
		w.scrollList(lines)
	default:
		return false
	}
	return s.took(true)
}

// Key handles a key press or repeat, by its name: "left", "right", "up", "down", "home", "end", "pageup", "pagedown",
// "backspace", "delete", "enter", "tab", "space", "escape", and "a" with ctrl. It reports whether a widget took the key.
func (s *Set) Key(name string, shift, ctrl bool) bool {
	w := s.Focused()
	switch {
	case name == "tab" && shift:
		return s.moveFocus(-1)
	case name == "tab":
		return s.moveFocus(1)
	case w == nil:
		return false
	case w.editsText():
		return s.took(w.editKey(name, shift, ctrl))
	case w.kind == List || w.kind == Choice:
		return s.took(w.listKey(name))
	case name == "enter" || name == "space":
		w.activated = true
		return s.took(true)
	}
	return false
}

// Type handles typed or pasted text. It reports whether a widget took it.
func (s *Set) Type(text string) bool {
	w := s.Focused()
	switch {
	case w == nil:
		return false
	case w.editsText():
		w.replaceSelection(text)
		return s.took(true)
	}
	return text == " " // its key has already pressed the widget
}

// Selection returns the selected text of the focused edit field, for copying.
func (s *Set) Selection() string {
	w := s.Focused()
	if w == nil || !w.editsText() {
		return ""
	}
	from, to := w.currentEdit().selection()
	return w.Text[from:to]
}

// Cut removes and returns the selected text of the focused edit field.
func (s *Set) Cut() string {
	text := s.Selection()
	if text != "" {
		s.Type("")
	}
	return text
}
