// Package widget has buttons, edit fields and other controls that float above a canvas.
//
// A program adds widgets to a [Set], changes their fields as it pleases, and
// polls them for what the user did. The machine feeds the set its input.
// Positions and sizes are in the canvas's pixels, but widgets are drawn at the
// screen's resolution, so they stay sharp on a small canvas.
package widget

import (
	"image"

	"basalt/internal/limits"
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

	// Ink is the colour of the text. While it is Transparent, a colour that stands out from the background is chosen.
	Ink         gfx.Color
	Paper       gfx.Color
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

	// Selected is an index into the items, or -1.
	Selected int
}

// Widget is one control.
type Widget struct {
	Properties
	state

	kind      Kind
	items     []string
	activated bool
	shown     appearance
}

// state is what the user's actions leave in a widget.
type state struct {
	held    bool // by a pointer
	pointer int  // the one that holds it
	pressed bool // held, with the pointer still inside
	editing bool // begun, and not yet reported as finished
	edit    edit
	list    list
}

// Kind returns the widget's sort.
func (w *Widget) Kind() Kind { return w.kind }

// Items returns the entries of a list or choice, which the caller must not change.
func (w *Widget) Items() []string { return w.items }

// SetItems gives a list or choice its entries. It keeps the slice, which the caller must not change.
func (w *Widget) SetItems(items []string) { w.items, w.shown = items, appearance{} }

// TakeActivated reports whether, since it was last called, the user clicked the widget, picked
// one of its items, or finished editing it by pressing Enter or leaving it.
func (w *Widget) TakeActivated() bool {
	activated := w.activated
	w.activated = false
	return activated
}

// SelectAll selects all the text of an edit field. The selection shows while the field has the focus.
func (w *Widget) SelectAll() {
	w.edit = edit{text: w.Text, caret: len(w.Text)}
}

// NaturalSize returns the size that suits the widget's font and content.
func (w *Widget) NaturalSize() image.Point {
	if w.Image != nil {
		return w.Image.Bounds().Size()
	}
	width, height, _ := w.Font.Measure(drawable(w.Text))
	line, margin := w.Font.LineHeight(), w.margin()
	for _, item := range w.items[:min(len(w.items), measuredItems)] {
		itemWidth, _, _ := w.Font.Measure(drawable(item))
		width = max(width, itemWidth)
	}
	switch w.kind {
	case Button:
		width += 2 * margin
	case Choice:
		width += line + margin
	case Field:
		width, height = max(width, 8*line), line
	case TextArea:
		width, height = max(width, 12*line), max(height, 4*line)
	case List:
		return image.Pt(width+2*margin+scrollBarWidth+3*listInset, max(1, min(len(w.items), dropRows))*w.rowHeight()+2*listInset)
	}
	return image.Pt(width+2*margin, height+3*margin/2)
}

// measuredItems bounds the work of NaturalSize.
const measuredItems = 256

// drawable cuts text that is far too long to show.
func drawable(text string) string { return text[:min(len(text), limits.WidgetText)] }

// margin returns the space between the widget's edge and its text.
func (w *Widget) margin() int { return max(2, w.Font.LineHeight()*3/8) }

func (w *Widget) usable() bool { return !w.Hidden && !w.Disabled && w.kind != Sign }

func (w *Widget) focusable() bool { return w.usable() && !w.NoFocus }

func (w *Widget) editsText() bool { return w.kind == Field || w.kind == TextArea }
