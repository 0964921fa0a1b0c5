// Package widget has buttons, edit fields and other controls that float above a canvas.
//
// A program adds widgets to a [Set], changes their fields as it pleases, and
// polls them for what the user did. The machine feeds the set its input.
// Positions and sizes are in the canvas's pixels, but widgets are drawn at the
// screen's resolution, so they stay sharp on a small canvas.
package widget

import (
	"image"

	"basalt/video/gfx"
)

// Kind is a sort of widget.
type Kind uint8

// The kinds of widget.
const (
	// Button is pressed with a pointer, Space or Enter. It shows Image, if it has one, or else Text.
	Button Kind = iota
	// Sign shows Text and takes no input.
	Sign
	// Link is a button that looks like underlined text.
	Link
	// CheckBox turns Checked on and off.
	CheckBox
	// Field edits one line of Text.
	Field
	// TextArea edits several lines of Text.
	TextArea
	// List shows Items, of which one is Selected.
	List
	// Choice shows the Selected item, and drops down a list of the others.
	Choice
)

// Align says where text stands in its widget.
type Align uint8

// The alignments.
const (
	Left Align = iota
	Centre
	Right
)

// Properties is what a program may change about a widget, at any time.
type Properties struct {
	Bounds image.Rectangle
	Text   string
	Font   gfx.Font
	Align  Align
	Image  *gfx.Image

	Ink, Paper  gfx.Color
	BorderColor gfx.Color
	BorderWidth int

	Hidden   bool
	Disabled bool
	// ReadOnly lets an edit field be selected and copied, but not changed.
	ReadOnly bool
	// NoFocus keeps the keyboard away from the widget.
	NoFocus bool
	// MaxLength is how many characters can be typed into an edit field. Zero means no limit of its own.
	MaxLength int

	Checked bool
	// Selected is an index into the items, or -1.
	Selected int
}

// Widget is one control.
type Widget struct {
	Properties

	kind      Kind
	items     []string
	activated bool
}

// Kind returns the widget's sort.
func (w *Widget) Kind() Kind { return w.kind }

// Items returns the entries of a list or choice, which the caller must not change.
func (w *Widget) Items() []string { return w.items }

// SetItems gives a list or choice its entries. It keeps the slice, which the caller must not change.
func (w *Widget) SetItems(items []string) { w.items = items }

// TakeActivated reports whether, since it was last called, the user clicked the widget, picked
// one of its items, or finished editing it by pressing Enter or leaving it.
func (w *Widget) TakeActivated() bool {
	activated := w.activated
	w.activated = false
	return activated
}

// SelectAll selects all the text of an edit field.
func (w *Widget) SelectAll() {}

// NaturalSize returns the size that suits the widget's font and content.
func (w *Widget) NaturalSize() image.Point {
	width, height, _ := w.Font.Measure(w.Text)
	return image.Pt(width+24, height+12)
}
