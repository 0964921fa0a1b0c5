package codeview

import (
	"strings"

	"basalt/editor/internal/buffer"
	"basalt/editor/internal/ui"
	"basalt/machine/input"
)

// edit obeys a key or typed text in the program.
func (e *Editor) edit(event input.Event) {
	goal, revision := e.goal, e.text.Revision()
	e.goal = -1
	shift := event.Mods&input.Shift != 0
	switch typed := ui.Typed(event); {
	case event.Kind == input.Paste:
		e.text.Insert(clean(typed))
	case typed != "":
		e.typeText(clean(typed))
	case event.Mods&input.Ctrl != 0 && e.shortcut(event.Key, shift):
	case event.Key == input.Up:
		e.moveRows(-1, goal, shift)
	case event.Key == input.Down:
		e.moveRows(+1, goal, shift)
	case event.Key == input.PageUp:
		e.scroll(1 - visibleRows)
		e.moveRows(1-visibleRows, goal, shift)
	case event.Key == input.PageDown:
		e.scroll(visibleRows - 1)
		e.moveRows(visibleRows-1, goal, shift)
	case event.Key == input.Enter:
		e.newLine()
	case event.Key == input.Tab:
		e.tab(shift)
	case event.Key == input.Escape:
		e.text.MoveTo(e.text.Cursor())
	case event.Key == "f3":
		e.findAgain(shift)
	case event.Key == "f9":
		e.text.ToggleMark(e.text.Cursor().Line)
	default:
		editInLine(e.text, event, e.clipboard)
	}
	if line := e.text.Cursor().Line; revision != e.text.Revision() {
		e.typingIn = line
	} else if line != e.typingIn {
		e.typingIn = -1
	}
	e.reveal(false)
}

// shortcut obeys Ctrl with a key that means something only in the program, and reports whether it was one.
func (e *Editor) shortcut(key input.Key, shift bool) bool {
	switch key {
	case "f":
		e.openBar(finding)
	case "h":
		e.openBar(replacing)
	case "g":
		e.openBar(goingTo)
	case "s":
		e.openBar(naming)
	case "d":
		e.duplicateLines()
	case input.Space:
		e.complete()
	case "c", "x":
		if !e.text.Selection().Empty() {
			return false
		}
		line := e.text.Cursor().Line
		if e.clipboard.copy(e.text.Line(line) + "\n"); key == "x" {
			e.text.Replace(e.text.Lines(line, line), "")
		}
	default:
		return false
	}
	return true
}

func (e *Editor) moveRows(count, goal int, extend bool) {
	from := e.rowAt(e.text.Cursor())
	if e.goal = goal; goal < 0 {
		e.goal = e.columnOf(from, e.text.Cursor().Offset)
	}
	switch to := e.rowFrom(from, count); {
	case to != from:
		move(e.text, e.placeIn(to, e.goal), extend)
	case count < 0:
		move(e.text, to.from(), extend)
	default:
		move(e.text, to.to(), extend)
	}
}

func move(text *buffer.Buffer, to buffer.Pos, extend bool) {
	if extend {
		text.ExtendTo(to)
	} else {
		text.MoveTo(to)
	}
}

// editInLine obeys the keys that work alike in the program and in the fields of the bar.
func editInLine(text *buffer.Buffer, event input.Event, clipboard *Clipboard) {
	ctrl, shift := event.Mods&input.Ctrl != 0, event.Mods&input.Shift != 0
	cursor, selection := text.Cursor(), text.Selection()
	left, right := text.Left, text.Right
	if ctrl {
		left, right = text.WordLeft, text.WordRight
	}
	switch key := event.Key; {
	case key == input.Left && !shift && !selection.Empty():
		text.MoveTo(selection.From)
	case key == input.Right && !shift && !selection.Empty():
		text.MoveTo(selection.To)
	case key == input.Left:
		move(text, left(cursor), shift)
	case key == input.Right:
		move(text, right(cursor), shift)
	case key == input.Home && ctrl:
		move(text, buffer.Pos{}, shift)
	case key == input.End && ctrl:
		move(text, text.End(), shift)
	case key == input.Home:
		move(text, text.Home(cursor), shift)
	case key == input.End:
		move(text, text.LineEnd(cursor.Line), shift)
	case (key == input.Backspace || key == input.Delete) && !selection.Empty():
		text.Insert("")
	case key == input.Backspace:
		text.Replace(buffer.Span{From: left(cursor), To: cursor}, "")
	case key == input.Delete:
		text.Replace(buffer.Span{From: cursor, To: right(cursor)}, "")
	case !ctrl:
	case key == "a":
		text.Select(text.All())
	case key == "y", key == "z" && shift:
		text.Redo()
	case key == "z":
		text.Undo()
	case key == "v":
		text.Insert(clipboard.text)
	case (key == "c" || key == "x") && !selection.Empty():
		if clipboard.copy(text.Slice(selection)); key == "x" {
			text.Insert("")
		}
	}
}

// clean returns text with "\n" for every line end, and no other control character but tabs.
func clean(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\r':
			return '\n'
		case r < ' ' && r != '\n' && r != '\t', r == '\uFEFF':
			return -1
		}
		return r
	}, strings.ReplaceAll(text, "\r\n", "\n"))
}
