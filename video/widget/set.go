package widget

import (
	"fmt"
	"image"
	"slices"

	"basalt/internal/limits"
)

// Set is the widgets on a screen. Later ones lie above earlier ones. The zero Set is empty and ready to use.
type Set struct {
	widgets []*Widget
	focus   *Widget
	extent  image.Point // the canvas's size, which drop-down lists stay within
	events  int         // taken so far
	shown   int         // how many widgets there were when last drawn
}

// Add makes a widget in the standard style of its kind, with empty bounds. The error names the limit on widgets.
func (s *Set) Add(kind Kind) (*Widget, error) {
	if len(s.widgets) >= limits.Widgets {
		return nil, fmt.Errorf("too many widgets: the widget limit is %d", limits.Widgets)
	}
	w := &Widget{kind: kind, Properties: standard(kind)}
	s.widgets = append(s.widgets, w)
	return w, nil
}

// Remove deletes a widget.
func (s *Set) Remove(w *Widget) {
	s.widgets = slices.DeleteFunc(s.widgets, func(other *Widget) bool { return other == w })
	if s.focus == w {
		s.focus = nil
	}
}

// Clear deletes every widget.
func (s *Set) Clear() { s.widgets, s.focus = nil, nil }

// Len returns the number of widgets.
func (s *Set) Len() int { return len(s.widgets) }

// Focused returns the widget that has the keyboard, or nil.
func (s *Set) Focused() *Widget {
	if s.focus == nil || !s.focus.focusable() {
		return nil
	}
	return s.focus
}

// Focus gives the keyboard to a widget, or with nil to none.
func (s *Set) Focus(w *Widget) {
	if w == s.focus || w != nil && !slices.Contains(s.widgets, w) {
		return
	}
	if old := s.focus; old != nil {
		old.activated = old.activated || old.editing
		old.editing, old.list.open = false, false
	}
	if s.focus = w; w != nil {
		w.editing = w.editsText()
	}
	s.events++
}

// moveFocus passes the keyboard to the next widget in a direction, and reports whether any can take it.
func (s *Set) moveFocus(direction int) bool {
	count, at := len(s.widgets), slices.Index(s.widgets, s.Focused())
	if at < 0 && direction < 0 {
		at = 0
	}
	for range count {
		at = (at + direction + count) % count
		if w := s.widgets[at]; w.focusable() {
			if s.Focus(w); w.kind == Field {
				w.SelectAll()
			}
			return true
		}
	}
	return false
}

// Tick tells the set the size of its canvas. It returns a number that changes whenever a widget takes input.
// It is for the one screen that shows the set.
func (s *Set) Tick(canvas image.Point) (activity int) {
	s.extent = canvas
	return s.events
}
