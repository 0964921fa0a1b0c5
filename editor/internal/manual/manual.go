// Package manual is the full-screen help: an index that narrows as you type, beside the chosen page.
package manual

import (
	"image"
	"slices"
	"strings"

	"basalt/audio"
	"basalt/editor/internal/ui"
	"basalt/machine/input"
	"basalt/video/gfx"
)

// A Page explains one word, or lists keys.
type Page struct {
	Name, Group string
	Usage       []string
	Sentence    string
	Example     string
	Keys        ui.Hints
}

// A Book is the help of one ROM.
type Book struct {
	Title string
	Pages []Page
	// Inks returns the colour of each byte of a line of code.
	Inks func(line string) []gfx.Color
}

// View shows a book.
type View struct {
	book        Book
	search      string
	found       []Page
	chosen, top int
	done, stale bool
	canvas      *gfx.Canvas
}

// Open returns a view of the page with a name, or of the first.
func Open(book Book, name string) *View {
	v := &View{book: book, canvas: ui.NewCanvas()}
	v.narrow("")
	v.chosen = max(slices.IndexFunc(v.found, func(p Page) bool { return strings.EqualFold(p.Name, name) }), 0)
	v.scroll(v.chosen - indexRows/2)
	return v
}

// narrow keeps the pages that mention a text: first those whose name starts with it, then
// those whose name holds it, then those whose explanation does.
func (v *View) narrow(search string) {
	var ranks [3][]Page
	sought := strings.ToUpper(search)
	for _, page := range v.book.Pages {
		switch at := strings.Index(strings.ToUpper(page.Name), sought); {
		case at >= 0:
			ranks[min(at, 1)] = append(ranks[min(at, 1)], page)
		case strings.Contains(strings.ToUpper(page.Sentence), sought):
			ranks[2] = append(ranks[2], page)
		}
	}
	v.search, v.found, v.chosen, v.top, v.stale = search, slices.Concat(ranks[:]...), 0, 0, true
}

func (v *View) scroll(rows int) {
	v.top, v.stale = max(min(v.top+rows, len(v.found)-indexRows), 0), true
}

func (v *View) choose(index int) {
	v.chosen = max(min(index, len(v.found)-1), 0)
	v.top, v.stale = max(min(v.top, v.chosen), v.chosen-indexRows+1), true
}

func hints() ui.Hints {
	return ui.Hints{{Key: input.Escape, Label: "Back"}, {Key: input.Up, Label: "Previous"}, {Key: input.Down, Label: "Next"}}
}

// Step implements ui.View.
func (v *View) Step(events []input.Event) *audio.Frame {
	for _, e := range events {
		e = ui.TranslateKeyBar(e, hints())
		at, clicked := ui.Clicked(e)
		switch typed := ui.Typed(e); {
		case typed != "":
			v.narrow(v.search + strings.Trim(typed, "\r\n"))
		case e.Kind == input.KeyDown:
			v.press(e)
		case e.Kind == input.Wheel:
			v.scroll(-ui.WheelLines * e.Y)
		case clicked && at.In(indexBox()):
			v.choose(v.top + (at.Y-indexBox().Min.Y)/indexRow)
		}
	}
	return nil
}

func (v *View) press(e input.Event) {
	switch e.Key {
	case input.Escape, "f1", "f2":
		v.done = v.done || !e.Repeat
	case input.Backspace:
		letters := []rune(v.search)
		v.narrow(string(letters[:max(len(letters)-1, 0)]))
	case input.Up:
		v.choose(v.chosen - 1)
	case input.Down:
		v.choose(v.chosen + 1)
	case input.PageUp:
		v.choose(v.chosen - indexRows)
	case input.PageDown:
		v.choose(v.chosen + indexRows)
	case input.Home:
		v.choose(0)
	case input.End:
		v.choose(len(v.found))
	}
	v.done = v.done || e.IsBreak()
}

// Idle implements ui.View.
func (*View) Idle() bool { return true }

// Done implements ui.View.
func (v *View) Done() bool { return v.done }

const indexWidth, indexRow, indexRows, searchHeight = 288, 24, 22, 44

func indexBox() image.Rectangle {
	top := ui.Body().Min.Y + searchHeight
	return image.Rect(0, top, indexWidth, top+indexRows*indexRow)
}
