// Package console is the machine's teletype, for every ROM and the shell: it
// prints to the text layer and to the transcript, and polls for lines and keys.
//
// The transcript is the text as printed: unwrapped, with each typed line once,
// and nothing for colours, clearing or cursor jumps. No control sequence enters it.
package console

import (
	"hash/crc32"
	"io"

	"basalt/machine/input"
	"basalt/video/gfx"
	"basalt/video/grid"
)

// A Console joins a text layer, a keyboard and a transcript.
type Console struct {
	text     *grid.Grid
	keys     *input.State
	column   int
	want     input.Want
	line     Line
	filter   filter
	unsent   []byte // this frame's part of the transcript
	unechoed []int  // the start and end in unsent of each typed line
	checksum uint32
}

// New returns a console on a text layer and a keyboard.
func New(text *grid.Grid, keys *input.State) *Console {
	column, _ := text.Cursor()
	return &Console{text: text, keys: keys, column: column}
}

// Print writes text at the cursor, and to the transcript.
func (c *Console) Print(text string) gfx.Work {
	c.Transcribe(text)
	return c.text.Write(text)
}

// Transcribe is Print for text that the caller draws itself: it leaves the screen alone.
func (c *Console) Transcribe(text string) {
	c.unsent, c.column = c.filter.append(c.unsent, text, c.column)
}

// Column returns how many characters are on the current line, however the
// screen has wrapped it. TAB and print zones count from it.
func (c *Console) Column() int { return c.column }

// FreshLine ends the current line, unless it is empty.
func (c *Console) FreshLine() {
	if column, _ := c.text.Cursor(); c.column > 0 {
		c.Print("\n")
	} else if column > 0 {
		c.text.Write("\n")
	}
}

// MoveTo moves the cursor to a cell, counted from 0.
func (c *Console) MoveTo(column, row int) {
	c.text.MoveTo(column, row)
	c.column, _ = c.text.Cursor()
}

// Clear empties the text layer and moves the cursor to its top left.
func (c *Console) Clear() gfx.Work {
	c.column, c.line.anchored, c.text.ShowCursor = 0, false, false
	return c.text.Clear()
}

// Retract takes back from the transcript what has been printed in this frame,
// for a dialect whose output is what is left on the screen after clearing it.
func (c *Console) Retract() { c.unsent, c.unechoed = c.unsent[:0], nil }

// ReadKey polls for a keystroke, for a statement that waits for one. One that
// does not wait, such as INKEY$, takes it from the input.State instead.
func (c *Console) ReadKey() (input.Keystroke, bool) {
	key, ok := c.keys.NextKey()
	if !ok {
		c.Await()
	}
	return key, ok
}

// Await says that the program cannot go on until its user does something, which
// a headless machine must know. ReadKey and ReadLine say so themselves.
func (c *Console) Await() { c.want = max(c.want, input.WantKey) }

// Want returns what the program was left waiting for by the latest frame.
func (c *Console) Want() input.Want { return c.want }

// StartFrame begins a frame. The machine calls it.
func (c *Console) StartFrame() { c.want = input.WantNothing }

// Flush sends the frame's text to a transcript, which may be nil. Without echo,
// typed lines are left out. The machine calls it.
func (c *Console) Flush(transcript io.Writer, echo bool) error {
	if len(c.unsent) == 0 {
		return nil
	}
	c.checksum = crc32.Update(c.checksum, crc32.IEEETable, c.unsent)
	text := c.unsent
	for i := len(c.unechoed); !echo && i > 0; i -= 2 {
		text = append(text[:c.unechoed[i-2]], text[c.unechoed[i-1]:]...)
	}
	c.Retract()
	if cap(c.unsent) > 1<<20 {
		c.unsent = nil
	}
	if transcript == nil {
		return nil
	}
	_, err := transcript.Write(text)
	return err
}

// Checksum sums up the transcript as far as it has been flushed.
func (c *Console) Checksum() uint32 { return c.checksum }

// Printable returns text without the control characters and sequences that a
// terminal would obey, but for line ends and tabs.
func Printable(text string) string {
	clean, _ := new(filter).append(nil, text, 0)
	return string(clean)
}
