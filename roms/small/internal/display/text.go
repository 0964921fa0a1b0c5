package display

import (
	"image"
	"strings"
	"unicode/utf8"

	"basalt/video/gfx"
	"basalt/video/grid"
)

const tabWidth = 8

// Print writes text, with its control characters and escape sequences, to the
// screen and the transcript. It reports whether the bell was rung.
func (d *Display) Print(text string) (bell bool) { return d.print(text, true) }

// Log is Print without the transcript.
func (d *Display) Log(text string) { d.print(text, false) }

func (d *Display) print(text string, transcribe bool) (bell bool) {
	write := func(plain string) {
		if transcribe {
			d.m.Console.Transcribe(plain)
		}
		d.write(plain)
	}
	text, d.escape = d.escape+text, ""
	for text != "" && !d.Overworked() {
		control := strings.IndexAny(text, "\a\t\f\x1b")
		if control < 0 {
			write(text)
			break
		}
		write(text[:control])
		mark := text[control]
		text = text[control+1:]
		d.work += controlWork
		switch mark {
		case '\a':
			bell = true
		case '\t':
			write(strings.Repeat(" ", tabWidth-d.column()%tabWidth))
		case '\f':
			d.Clear()
		default:
			var padding int
			text, padding = d.obey(text)
			write(strings.Repeat(" ", padding))
		}
	}
	return bell
}

// controlWork is the price of a control character or an escape sequence.
const controlWork gfx.Work = 256

// column counts the characters of the line, however it has wrapped.
func (d *Display) column() int { return d.m.Console.Column() }

// write shows plain text, line ends and backspaces.
func (d *Display) write(text string) {
	if !d.onCanvas {
		d.m.Screen.Text.Style, d.printed = d.style, true
		d.work += d.m.Screen.Text.Write(text)
		return
	}
	d.within(d.textArea, func() { d.draw(d.visible(text), d.style) })
}

// visible drops the start of a text so long that it would scroll out of sight.
func (d *Display) visible(text string) string {
	const most = 1 << 16
	if len(text) > most {
		d.work += gfx.Work(len(text))
		text = text[len(text)-most:]
	}
	return text
}

func (d *Display) draw(text string, style grid.Style) {
	style.Paper = style.Paper.Over(d.m.Screen.Paper)
	for text != "" && !d.Overworked() {
		r, size := utf8.DecodeRuneInString(text)
		switch width := grid.RuneWidth(r) * d.cell.X; {
		case r == '\n':
			d.newLine()
		case r == '\r':
			d.caret.X = d.textArea.Min.X
		case r == '\b':
			d.caret.X = max(d.caret.X-d.cell.X, d.textArea.Min.X)
		case r >= ' ':
			if d.caret.X+width > d.textArea.Max.X {
				d.newLine()
			}
			d.makeRoom()
			d.work += grid.DrawText(d.canvas(), text[:size], d.caret, d.cell, style)
			d.caret.X += width
		}
		text = text[size:]
	}
}

// newLine puts off scrolling until something is printed, so that a line of text
// at the foot of a picture does not move it.
func (d *Display) newLine() {
	d.makeRoom()
	d.caret = image.Pt(d.textArea.Min.X, d.caret.Y+d.cell.Y)
	d.overflow = d.caret.Y+d.cell.Y > d.textArea.Max.Y
}

func (d *Display) makeRoom() {
	if d.overflow && d.caret.Y+d.cell.Y > d.textArea.Max.Y {
		d.work += d.canvas().Scroll(d.cell.Y, d.Paper())
		d.caret.Y -= d.cell.Y
		d.typing.start.Y -= d.cell.Y
	}
	d.overflow = false
}

// Cell returns the size of a character in pixels.
func (d *Display) Cell() image.Point { return d.cell }

// SetFont changes the height of characters, and their weight and slant.
func (d *Display) SetFont(height int, bold, italic bool) {
	d.UseCanvas()
	scale := min(max((height+4)/12, 1), 10)
	d.cell = image.Pt(6*scale, max(12*scale, 13))
	d.setAttribute(grid.Bold, bold)
	d.setAttribute(grid.Italic, italic)
}

// SetTextArea confines text to a part of the screen, and clears it.
func (d *Display) SetTextArea(area image.Rectangle) {
	d.UseCanvas()
	d.textArea = area
	d.Clear()
}

// Position returns the column and row of the text cursor.
func (d *Display) Position() image.Point {
	if d.onCanvas {
		return image.Pt(d.caret.X/d.cell.X, d.caret.Y/d.cell.Y)
	}
	return image.Pt(d.m.Screen.Text.Cursor())
}

// Locate moves the text cursor to a cell. A place off the screen is ignored.
func (d *Display) Locate(column, row int) { d.moveCaret(image.Pt(column*d.cell.X, row*d.cell.Y)) }

// At moves the text cursor to a point in the program's coordinates.
func (d *Display) At(p gfx.Point) {
	d.UseCanvas()
	p = d.toCanvas(p)
	d.moveCaret(image.Pt(gfx.Pixel(p.X), gfx.Pixel(p.Y)))
}

func (d *Display) moveCaret(to image.Point) {
	if size := d.Size(); to.X >= 0 && to.Y >= 0 && to.X <= size.X && to.Y <= size.Y {
		d.caret, d.overflow = to, false
		d.m.Console.MoveTo(to.X/d.cell.X, to.Y/d.cell.Y)
	}
}

// typing is the line that the user is editing, as it is drawn on the canvas.
type typing struct {
	active       bool
	start        image.Point
	text, before string // before is the text left of the cursor
}

// ReadLine polls for a typed line.
func (d *Display) ReadLine() (line string, entered bool) {
	d.Reveal()
	if !d.onCanvas {
		d.m.Screen.Text.Style, d.printed = d.style, true
		return d.m.Console.ReadLine()
	}
	// The console edits on the hidden text layer, and the canvas shows a copy.
	text, entered := d.m.Console.ReadLine()
	t, before := &d.typing, d.m.Console.Line().BeforeCursor()
	if !entered {
		text = d.m.Console.Line().Text()
	}
	if t.active && !entered && text == t.text && before == t.before {
		return "", false
	}
	d.within(d.textArea, func() { d.showLine(text, before, entered) })
	if t.text, t.before, t.active = text, before, !entered; entered {
		d.write("\n")
	}
	return text, entered
}

func (d *Display) showLine(text, before string, entered bool) {
	if d.typing.active {
		d.caret = d.typing.start
		d.draw(strings.Repeat(" ", grid.Width(d.typing.text)+1), d.style)
		d.caret = d.typing.start
	}
	if d.typing.start = d.caret; entered {
		d.draw(text, d.style)
		return
	}
	after, cursor := text[len(before):]+" ", d.style
	_, size := utf8.DecodeRuneInString(after)
	cursor.Attributes ^= grid.Reverse
	d.draw(before, d.style)
	d.draw(after[:size], cursor)
	d.draw(strings.TrimSuffix(after[size:], " "), d.style)
}
