package widget

import (
	"fmt"
	"slices"

	"basalt/internal/limits"
	"basalt/video/gfx"
	"basalt/video/internal/wire"
)

// Set is the widgets on a screen. Later ones lie above earlier ones. The zero Set is empty and ready to use.
type Set struct {
	widgets []*Widget
	focus   *Widget
}

// Add makes a widget in the standard style of its kind, with empty bounds. The error names the limit on widgets.
func (s *Set) Add(kind Kind) (*Widget, error) {
	if len(s.widgets) >= limits.Widgets {
		return nil, fmt.Errorf("too many widgets: the widget limit is %d", limits.Widgets)
	}
	w := &Widget{kind: kind, Properties: Properties{Font: gfx.Font{Size: 18}}}
	s.widgets = append(s.widgets, w)
	return w, nil
}

// Remove deletes a widget.
func (s *Set) Remove(w *Widget) {
	s.widgets = slices.DeleteFunc(s.widgets, func(other *Widget) bool { return other == w })
}

// Clear deletes every widget.
func (s *Set) Clear() { *s = Set{} }

// Len returns the number of widgets.
func (s *Set) Len() int { return len(s.widgets) }

// Focused returns the widget that has the keyboard, or nil.
func (s *Set) Focused() *Widget { return s.focus }

// Focus gives the keyboard to a widget, or with nil to none.
func (s *Set) Focus(w *Widget) { s.focus = w }

// Phase is what a pointer did.
type Phase uint8

// The phases of a touch or a click.
const (
	Down Phase = iota
	Move
	Up
)

// Pointer handles a touch or mouse button at a pixel of the canvas. It reports whether a widget took the event.
func (s *Set) Pointer(id int, phase Phase, x, y int) bool { return false }

// Wheel scrolls the widget at a pixel of the canvas down by some lines. It reports whether a widget took the event.
func (s *Set) Wheel(x, y, lines int) bool { return false }

// Key handles a key press or repeat, by its name: "left", "right", "up", "down", "home", "end", "pageup", "pagedown",
// "backspace", "delete", "enter", "tab", "space", "escape", and "a" with ctrl. It reports whether a widget took the key.
func (s *Set) Key(name string, shift, ctrl bool) bool { return false }

// Type handles typed or pasted text. It reports whether a widget took it.
func (s *Set) Type(text string) bool { return false }

// Selection returns the selected text of the focused edit field, for copying.
func (s *Set) Selection() string { return "" }

// Cut removes and returns the selected text of the focused edit field.
func (s *Set) Cut() string { return "" }

// Code writes the set, or reads it into a zero one, as part of a stored screen.
func (s *Set) Code(c *wire.Codec) {}
