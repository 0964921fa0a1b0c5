// Package demos is the browser of the carts that come with Basalt.
package demos

import (
	"cmp"
	"image"
	"slices"

	"basalt/audio"
	"basalt/carts"
	"basalt/editor/internal/ui"
	"basalt/machine/input"
	"basalt/video/gfx"
)

// demo is a cart as the browser shows it.
type demo struct {
	name, title, description string
	rom, source              string
	cover                    []byte
	thumbnail                *gfx.Image // made when first shown
}

// Browser is a [ui.View] in which the user picks a cart to run or edit.
type Browser struct {
	demos    []demo
	selected int
	top      int // the first row on show

	done, chosen, edit bool

	canvas *gfx.Canvas
	drawn  bool
}

var _ ui.View = (*Browser)(nil)

// firstCart is the one that a newcomer should see first.
const firstCart = "tour"

// New returns a browser of the bundled carts, which starts at the one with a name, if there is one.
func New(selected string) *Browser {
	names := slices.DeleteFunc(carts.BundledNames(), func(name string) bool { return name == firstCart })
	names = slices.Insert(names, 0, firstCart)
	var demos []demo
	for _, name := range names {
		d := demo{name: name, title: name}
		if cart, err := carts.Bundled(name); err != nil {
			d.description = err.Error()
		} else {
			d.title, d.description = cmp.Or(cart.Title, name), cart.Description
			d.rom, d.source, d.cover = cart.ROM, cart.Source, cart.Cover()
		}
		demos = append(demos, d)
	}
	b := browse(demos)
	b.move(slices.Index(names, selected))
	return b
}

func browse(demos []demo) *Browser { return &Browser{demos: demos, canvas: ui.NewCanvas()} }

func hints() ui.Hints {
	return ui.Hints{
		{Key: input.Escape, Label: "Leave"},
		{Key: input.Enter, Label: "Run"},
		{Key: "e", Label: "Open in the editor"},
	}
}

// Step handles a frame's events. The browser is silent.
func (b *Browser) Step(events []input.Event) *audio.Frame {
	selected, top := b.selected, b.top
	for _, e := range events {
		if !b.done {
			b.handle(ui.TranslateKeyBar(e, hints()))
		}
	}
	b.drawn = b.drawn && selected == b.selected && top == b.top
	return nil
}

func (b *Browser) handle(e input.Event) {
	at, clicked := ui.Clicked(e)
	switch {
	case e.IsBreak():
		b.done = true
	case e.Kind == input.KeyDown:
		b.press(e.Key, e.Repeat)
	case e.Kind == input.ButtonDown:
		b.press(input.PadMap{
			input.ButtonLeft: input.Left, input.ButtonRight: input.Right, input.ButtonUpward: input.Up, input.ButtonDownward: input.Down,
			input.ButtonA: input.Enter, input.ButtonStart: input.Enter, input.ButtonB: input.Escape,
		}[e.Button%input.Buttons], false)
	case e.Kind == input.Wheel:
		b.top = max(0, min(b.top-e.Y, b.rows()-visibleRows))
	case e.Kind == input.Hover || clicked:
		// A mouse has selected the card by the time it clicks. A finger's first tap only selects.
		if i, ok := b.demoAt(at); ok && clicked && i == b.selected {
			b.choose(false)
		} else if ok {
			b.selected = i
		}
	}
}

func (b *Browser) press(key input.Key, repeat bool) {
	switch key {
	case input.Left:
		b.move(-1)
	case input.Right:
		b.move(1)
	case input.Up:
		if b.selected >= columns {
			b.move(-columns)
		}
	case input.Down:
		if b.selected/columns < b.rows()-1 {
			b.move(columns)
		}
	case input.PageUp:
		b.move(-columns * visibleRows)
	case input.PageDown:
		b.move(columns * visibleRows)
	case input.Home:
		b.move(-len(b.demos))
	case input.End:
		b.move(len(b.demos))
	case input.Escape:
		b.done = true
	case input.Enter, input.Space, "e", "f2":
		// The Enter that opened the browser may still be held.
		if !repeat {
			b.choose(key == "e" || key == "f2")
		}
	}
}

func (b *Browser) rows() int { return (len(b.demos) + columns - 1) / columns }

// move selects another card, and scrolls to it.
func (b *Browser) move(by int) {
	b.selected = max(0, min(b.selected+by, len(b.demos)-1))
	row := b.selected / columns
	b.top = max(row-visibleRows+1, min(b.top, row))
}

// visible returns the range of the demos on show.
func (b *Browser) visible() (first, end int) {
	return b.top * columns, min((b.top+visibleRows)*columns, len(b.demos))
}

func (b *Browser) demoAt(p image.Point) (index int, ok bool) {
	first, end := b.visible()
	for i := first; i < end; i++ {
		if p.In(cardBox(i - first)) {
			return i, true
		}
	}
	return 0, false
}

func (b *Browser) choose(edit bool) { b.done, b.chosen, b.edit = true, len(b.demos) > 0, edit }

// Idle is always true: nothing in the browser moves by itself.
func (b *Browser) Idle() bool { return true }

// Done reports whether the user has picked a cart, or left.
func (b *Browser) Done() bool { return b.done }

// Choice returns the name of the bundled cart that was picked, or "", and whether it is to be edited and not run.
func (b *Browser) Choice() (name string, edit bool) {
	if !b.chosen {
		return "", false
	}
	return b.demos[b.selected].name, b.edit
}
