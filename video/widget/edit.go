package widget

import (
	"image"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"basalt/internal/limits"
	"basalt/video/gfx"
)

// edit is the caret, selection and scrolling of an edit field.
type edit struct {
	text          string // what the rest refers to; the program may since have changed the widget's
	caret, anchor int    // byte offsets, with the selection between them
	left          int    // pixels scrolled out of view
	top           int    // lines scrolled out of view
}

// currentEdit returns the edit, started afresh if the program changed the text.
func (w *Widget) currentEdit() edit {
	if w.edit.text == w.Text {
		return w.edit
	}
	if w.kind == TextArea {
		return edit{text: w.Text}
	}
	return w.revealCaret(edit{text: w.Text, caret: len(w.Text), anchor: len(w.Text)})
}

func (e edit) selection() (from, to int) { return min(e.caret, e.anchor), max(e.caret, e.anchor) }

// lineAround returns the ends of the line that an offset is in.
func (e edit) lineAround(offset int) (start, end int) {
	start = strings.LastIndexByte(e.text[:offset], '\n') + 1
	line, _, _ := strings.Cut(e.text[start:], "\n")
	return start, start + len(line)
}

// before returns the start of the character, or word, before the caret.
func (e edit) before(word bool) int {
	if word {
		return len(strings.TrimRightFunc(strings.TrimRightFunc(e.text[:e.caret], outsideWord), insideWord))
	}
	at, _ := e.lineAround(max(0, e.caret-1))
	for next := at; next < e.caret; next += clusterLength(e.text[next:]) {
		at = next
	}
	return at
}

// after returns the end of the character, or word, after the caret.
func (e edit) after(word bool) int {
	if word {
		return len(e.text) - len(strings.TrimLeftFunc(strings.TrimLeftFunc(e.text[e.caret:], outsideWord), insideWord))
	}
	return e.caret + clusterLength(e.text[e.caret:])
}

func insideWord(r rune) bool  { return unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) }
func outsideWord(r rune) bool { return !insideWord(r) }

func clusterLength(text string) int {
	cluster, _, _, _ := uniseg.FirstGraphemeClusterInString(text, -1)
	return len(cluster)
}

func (w *Widget) textWidth(text string) int {
	width, _, _ := w.Font.Measure(drawable(text))
	return width
}

// textBounds returns the part of an edit field that shows text.
func (w *Widget) textBounds() image.Rectangle {
	box := w.Bounds.Inset(w.margin())
	if w.kind == Field {
		box.Min.Y = w.Bounds.Min.Y + (w.Bounds.Dy()-w.Font.LineHeight())/2
		box.Max.Y = box.Min.Y + w.Font.LineHeight()
	}
	return box
}

func (w *Widget) visibleLines() int { return max(1, w.textBounds().Dy()/w.Font.LineHeight()) }

// locate returns the line of an offset, and how many pixels along it lies.
func (w *Widget) locate(e edit, offset int) (line, x int) {
	start, _ := e.lineAround(offset)
	return strings.Count(e.text[:start], "\n"), w.textWidth(e.text[start:offset])
}

// offsetAt returns the offset nearest to a place some pixels along a line.
func (w *Widget) offsetAt(e edit, line, x int) int {
	at, end := e.lineAround(0)
	for ; line > 0 && end < len(e.text); line-- {
		at, end = e.lineAround(end + 1)
	}
	for left := 0.0; at < end; {
		next, right := at+clusterLength(e.text[at:end]), left
		for _, r := range e.text[at:next] {
			right += float64(w.Font.Advance(r))
		}
		if 2*x < gfx.Pixel(left+right) {
			break
		}
		at, left = next, right
	}
	return at
}

// revealCaret scrolls as little as brings the caret into view.
func (w *Widget) revealCaret(e edit) edit {
	line, x := w.locate(e, e.caret)
	start, end := e.lineAround(e.caret)
	room := w.textBounds().Dx()
	e.left = max(0, x-room, min(e.left, x, w.textWidth(e.text[start:end])-room))
	e.top = max(line-w.visibleLines()+1, min(e.top, line))
	return e
}

func (w *Widget) moveCaret(e edit, to int, extend bool) {
	if e.caret = to; !extend {
		e.anchor = to
	}
	w.edit = w.revealCaret(e)
}

func (w *Widget) pointAtText(phase Phase, p image.Point) {
	e := w.currentEdit()
	p = p.Sub(w.textBounds().Min)
	line := e.top + gfx.Pixel(float64(p.Y)/float64(w.Font.LineHeight()))
	if phase != Up {
		w.moveCaret(e, w.offsetAt(e, line, p.X+e.left), phase == Move)
	}
}

func (w *Widget) scrollText(lines int) {
	w.edit = w.currentEdit()
	w.edit.top = max(0, min(w.edit.top+lines, strings.Count(w.Text, "\n")+1-w.visibleLines()))
}

// destination returns where a key moves the caret, if it is a key that does.
func (w *Widget) destination(e edit, key string, shift, ctrl bool) (offset int, moves bool) {
	from, to := e.selection()
	start, end := e.lineAround(e.caret)
	if ctrl {
		start, end = 0, len(e.text)
	}
	line, x := w.locate(e, e.caret)
	switch key {
	case "left":
		if from == to || shift {
			from = e.before(ctrl)
		}
		return from, true
	case "right":
		if from == to || shift {
			to = e.after(ctrl)
		}
		return to, true
	case "home":
		return start, true
	case "end":
		return end, true
	}
	lines := rowsMovedBy(key, w.visibleLines())
	return w.offsetAt(e, line+lines, x), lines != 0 && w.kind == TextArea
}

func (w *Widget) editKey(key string, shift, ctrl bool) bool {
	e := w.currentEdit()
	if to, moves := w.destination(e, key, shift, ctrl); moves {
		w.moveCaret(e, to, shift)
		return true
	}
	switch {
	case key == "a" && ctrl:
		w.SelectAll()
	case key == "enter" && w.kind == TextArea && !ctrl:
		w.replaceSelection("\n")
	case key == "enter":
		w.activated, w.editing = true, false
	case key == "backspace":
		w.deleteTo(e, e.before(ctrl))
	case key == "delete":
		w.deleteTo(e, e.after(ctrl))
	default:
		return key == "space"
	}
	return true
}

// deleteTo deletes the selection or, if there is none, from the caret to an offset.
func (w *Widget) deleteTo(e edit, offset int) {
	if e.caret == e.anchor && !w.ReadOnly {
		e.anchor = offset
	}
	w.edit = e
	w.replaceSelection("")
}

func (w *Widget) replaceSelection(typed string) {
	if w.ReadOnly {
		return
	}
	e := w.currentEdit()
	from, to := e.selection()
	head, tail := e.text[:from], e.text[to:]
	typed = w.acceptable(typed, head+tail)
	w.Text, w.editing = head+typed+tail, true
	e.text = w.Text
	w.moveCaret(e, from+len(typed), false)
}

// acceptable returns as much of the typed text as can join what is kept. In one line, line breaks become spaces.
func (w *Widget) acceptable(typed, kept string) string {
	typed = strings.ReplaceAll(typed, "\r\n", "\n")
	if w.kind == Field {
		typed = strings.ReplaceAll(strings.TrimRight(typed, "\n"), "\n", " ")
	}
	var accepted []byte
	length := utf8.RuneCountInString(kept)
	for _, r := range typed {
		if w.MaxLength > 0 && length >= w.MaxLength || len(kept)+len(accepted)+utf8.RuneLen(r) > limits.WidgetText {
			break
		}
		if r == '\n' || r == '\t' || !unicode.IsControl(r) {
			accepted, length = utf8.AppendRune(accepted, r), length+1
		}
	}
	return string(accepted)
}
