package console

import (
	"strings"

	"basalt/machine/input"
	"basalt/video/gfx"
)

// Hooks let a shell add history, completion and colours to line editing. Any may be nil.
type Hooks struct {
	// Key sees each keystroke first, and reports whether it has dealt with it.
	Key func(*Line, input.Keystroke) bool
	// Colours returns the ink of each character of the line. 0 is the usual ink.
	Colours func(line string) []gfx.Color
}

// ReadLine polls for a line. The first call starts editing at the cursor, so print
// the prompt before it, once. When Enter has been pressed it returns the line and true.
func (c *Console) ReadLine() (string, bool) { return c.EditLine(Hooks{}) }

// EditLine is ReadLine with hooks.
func (c *Console) EditLine(hooks Hooks) (string, bool) {
	for {
		c.keys.SkipPlayed()
		key, ok := c.keys.NextKey()
		switch {
		case !ok:
			c.want = input.WantLine
			if c.line.stale || !c.line.anchored {
				c.showLine(hooks)
			}
			return "", false
		case hooks.Key != nil && hooks.Key(&c.line, key):
		case key.Key == input.Enter:
			return c.enterLine(hooks), true
		default:
			c.line.edit(key)
		}
	}
}

// Line returns the line that is being edited, or will be. Set its text to offer a default.
func (c *Console) Line() *Line { return &c.line }

// Editing reports whether a line is on the screen, being edited.
func (c *Console) Editing() bool { return c.line.anchored }

// SuspendLine moves below the line that is being edited, so that something can be
// printed. The next poll shows the line again, wherever the cursor is by then.
func (c *Console) SuspendLine() {
	if c.line.anchored {
		c.leaveLine(Hooks{})
		c.Transcribe("\n")
	}
}

// CancelLine abandons the line that is being edited, if there is one.
func (c *Console) CancelLine() {
	c.SuspendLine()
	c.line = Line{}
}

func (c *Console) enterLine(hooks Hooks) string {
	text, start := c.line.Text(), len(c.unsent)
	c.leaveLine(hooks)
	c.line = Line{}
	c.Transcribe(text + "\n")
	c.unechoed = append(c.unechoed, start, len(c.unsent))
	return text
}

// A place is a cell whose row counts from the first that the grid ever had, so that scrolling does not move it.
type place struct{ column, row int }

func (p place) before(q place) bool { return p.row < q.row || p.row == q.row && p.column < q.column }

// here returns where the next character will go.
func (c *Console) here() place {
	column, row := c.text.Cursor()
	if columns, _ := c.text.Size(); column >= columns {
		column, row = 0, row+1
	}
	return place{column, row + c.text.Scrolled()}
}

func (c *Console) moveTo(p place) { c.text.MoveTo(p.column, p.row-c.text.Scrolled()) }

// wipeLine blanks what the line covered, and leaves the cursor at its start.
func (c *Console) wipeLine() {
	l := &c.line
	if !l.anchored {
		l.anchored, l.start = true, c.here()
		c.text.Write(" ") // makes room, if the line starts below the last row
		l.end = c.here()
	}
	columns, rows := c.text.Size()
	c.moveTo(l.start)
	for n := 0; c.here().before(l.end) && n < columns*rows; n++ {
		c.text.Write(" ")
	}
	c.moveTo(l.start)
}

// showLine draws as much of the line as fits on the screen around the cursor.
func (c *Console) showLine(hooks Hooks) {
	c.wipeLine()
	l := &c.line
	columns, rows := c.text.Size()
	room := max((rows-1)*(columns/2), 1) // every character may be wide
	l.first = min(max(l.first, l.cursor-room), max(l.cursor-room/4, 0), max(len(l.runes)-room, 0))
	inks := hooks.inks(l)
	c.writeRunes(l.first, l.cursor, inks)
	cursor := c.here()
	c.writeRunes(l.cursor, min(l.first+room, len(l.runes)), inks)
	c.text.Write(" ")
	l.end, l.stale = c.here(), false
	c.moveTo(cursor)
	c.text.ShowCursor = true
}

// leaveLine draws the whole line for good, and moves below it.
func (c *Console) leaveLine(hooks Hooks) {
	c.wipeLine()
	c.writeRunes(0, len(c.line.runes), hooks.inks(&c.line))
	c.text.Write("\n")
	c.text.ShowCursor, c.line.anchored = false, false
}

func (h Hooks) inks(l *Line) []gfx.Color {
	if h.Colours == nil {
		return nil
	}
	return h.Colours(l.Text())
}

func (c *Console) writeRunes(from, to int, inks []gfx.Color) {
	usual := c.text.Style.Ink
	for i := from; i < to; i++ {
		if i < len(inks) && inks[i] != 0 {
			c.text.Style.Ink = inks[i]
		}
		c.text.Write(strings.Replace(string(c.line.runes[i]), "\t", " ", 1))
		c.text.Style.Ink = usual
	}
}
