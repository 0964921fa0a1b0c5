package codeview

import (
	"fmt"
	"image"
	"strings"

	"basalt/editor/internal/buffer"
	"basalt/editor/internal/listing"
	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/machine/input"
	"basalt/video/gfx"
)

// A purpose is what the bar asks for.
type purpose uint8

const (
	finding purpose = iota
	replacing
	goingTo
	naming
)

// A bar takes the place of the status line, to ask for one or two texts.
type bar struct {
	purpose purpose
	labels  []string
	fields  []*buffer.Buffer
	focus   int
	origin  buffer.Pos // where a search starts while its text is being typed
}

func (e *Editor) openBar(p purpose) {
	selection := e.text.Selection()
	b := &bar{purpose: p, origin: selection.From}
	if !selection.Empty() && selection.From.Line == selection.To.Line && (p == finding || p == replacing) {
		e.sought = e.text.Slice(selection)
		e.query = buffer.NewQuery(e.sought)
	}
	switch p {
	case finding:
		b.add("Find", e.sought)
	case replacing:
		b.add("Find", e.sought)
		b.add("Replace with", "")
	case goingTo:
		b.add("Go to line", "")
	case naming:
		b.add("Save as", e.title.Name)
	}
	e.bar = b
}

// AskName asks for a name to save the program under.
func (e *Editor) AskName() {
	e.openBar(naming)
	e.stale = true
}

func (b *bar) add(label, text string) {
	field := buffer.New(text)
	field.Select(field.All())
	b.labels, b.fields = append(b.labels, label), append(b.fields, field)
}

func (b *bar) searching() bool { return b != nil && (b.purpose == finding || b.purpose == replacing) }

func (b *bar) hints() ui.Hints {
	closing := ui.Hint{Key: input.Escape, Label: "Close"}
	switch b.purpose {
	case finding:
		return ui.Hints{{Key: input.Enter, Label: "Next"}, {Key: input.Enter, Mods: input.Shift, Label: "Previous"}, closing}
	case replacing:
		return ui.Hints{{Key: input.Tab, Label: "Other field"}, {Key: "f3", Label: "Next"}, {Key: input.Enter, Label: "Replace"},
			{Key: input.Enter, Mods: input.Ctrl, Label: "Replace all"}, closing}
	case goingTo:
		return ui.Hints{{Key: input.Enter, Label: "Go"}, closing}
	}
	return ui.Hints{{Key: input.Enter, Label: "Save"}, closing}
}

func (e *Editor) handleBar(event input.Event) Request {
	b := e.bar
	field := b.fields[b.focus]
	switch typed := ui.Typed(event); {
	case typed != "":
		field.Type(clean(typed))
	case event.Key == input.Escape:
		e.bar = nil
	case event.Key == input.Tab:
		b.focus = (b.focus + 1) % len(b.fields)
	case event.Key == input.Enter:
		return e.submitBar(event.Mods)
	case b.searching() && (event.Key == input.Up || event.Key == input.Down):
		e.findAgain(event.Key == input.Up)
	case event.Mods&input.Ctrl != 0 && strings.Contains("fhg", string(event.Key)):
		e.shortcut(event.Key, false)
	default:
		editInLine(field, event, e.clipboard)
	}
	if field.Len() > 1 {
		field.Replace(field.All(), field.Line(0))
	}
	if text := b.fields[0].Text(); e.bar == b && b.searching() && text != e.sought {
		e.sought, e.query = text, buffer.NewQuery(text)
		e.text.MoveTo(b.origin)
		e.findAgain(false)
	}
	return Request{}
}

func (e *Editor) submitBar(mods input.Mods) Request {
	b := e.bar
	text := strings.TrimSpace(b.fields[0].Text())
	switch {
	case b.purpose == finding:
		e.findAgain(mods&input.Shift != 0)
	case b.purpose == replacing && mods&input.Ctrl != 0:
		e.bar = nil
		e.Tell(fmt.Sprintf("Replaced %d. Ctrl+Z undoes it.", e.text.ReplaceAll(e.query, b.fields[1].Text())))
	case b.purpose == replacing && b.focus == 0:
		b.focus = 1
	case b.purpose == replacing:
		if found, ok := e.text.FindNext(e.query, e.text.Selection().From); ok && found == e.text.Selection() {
			e.text.Insert(b.fields[1].Text())
		}
		e.findAgain(false)
	case text == "":
		e.bar = nil
	case b.purpose == goingTo:
		e.bar = nil
		e.goTo(text)
	default:
		e.bar = nil
		return Request{Action: Save, Word: text}
	}
	return Request{}
}

func (e *Editor) findAgain(backward bool) {
	found, ok := e.text.FindNext(e.query, e.text.Selection().To)
	if backward {
		found, ok = e.text.FindPrevious(e.query, e.text.Selection().From)
	}
	switch {
	case ok:
		e.text.Select(found)
		e.reveal(true)
	case e.sought != "":
		e.Warn("Not found")
	case e.bar == nil:
		e.openBar(finding)
	}
}

// goTo goes to a line by its number, or to the first one after it.
func (e *Editor) goTo(text string) {
	n, err := listing.ParseNumber(text)
	if err != nil {
		e.Warn(fmt.Sprintf("%s is not a line number.", text))
		return
	}
	line := e.text.Len() - 1
	if lines := e.program.Select(listing.Range{From: n, To: listing.Everything().To}); len(lines) > 0 {
		line = lines[0]
	}
	e.text.MoveTo(buffer.Pos{Line: line})
	e.reveal(true)
}

func (b *bar) draw(c *gfx.Canvas, box image.Rectangle) {
	share := box.Dx() / len(b.fields)
	for i, field := range b.fields {
		area := image.Rect(box.Min.X+i*share, box.Min.Y, box.Min.X+(i+1)*share-ui.Margin, box.Max.Y)
		ink := theme.Muted
		if i == b.focus {
			ink = theme.Accent
		}
		area.Min.X = ui.Label(c, area, b.labels[i], theme.Strong(), ink) + ui.Margin
		c.Panel(area, gfx.Panel{Radius: 4, Fill: theme.Void, Border: theme.Edge, BorderWidth: 1})
		drawField(c, area, field, i == b.focus)
	}
}

func drawField(c *gfx.Canvas, area image.Rectangle, field *buffer.Buffer, focused bool) {
	c.SetClip(area)
	defer c.SetClip(c.Bounds())
	text := strings.ReplaceAll(field.Line(0), "\t", " ")
	x := func(p buffer.Pos) int { return columnsIn(text[:p.Offset]) * theme.CellWidth }
	left := min(area.Min.X+4, area.Max.X-x(field.Cursor())-4)
	if focused {
		selection := field.Selection()
		c.Fill(image.Rect(left+x(selection.From), area.Min.Y, left+x(selection.To), area.Max.Y), theme.Chosen)
		drawCursor(c, image.Pt(left+x(field.Cursor()), area.Min.Y))
	}
	ui.Code(c, image.Pt(left, area.Min.Y), text, theme.Text)
}
