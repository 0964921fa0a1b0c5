// Package display is SmallBASIC's screen, on which text and graphics share one
// surface, with images floating above it.
//
// A program that only prints uses the machine's text layer, and keeps its
// scrollback. From the first time that a program draws, its text is drawn on
// the canvas instead.
package display

import (
	"image"

	"basalt/basic/source"
	"basalt/internal/limits"
	"basalt/machine"
	"basalt/video"
	"basalt/video/gfx"
	"basalt/video/grid"
)

// The text screen.
const (
	columns = 80
	rows    = 26
)

// A Display is plain data. Its methods add up their work for TakeWork.
type Display struct {
	m    *machine.Machine
	work gfx.Work
	// cutShort says that some printing or drawing was left undone, for being too much.
	cutShort bool

	style, plain grid.Style // plain is what the run began with
	escape       string     // the start of a sequence that is not complete yet
	printed      bool       // there is text of this run on the text layer

	opaque       bool // no pixel of the canvas is transparent
	onCanvas     bool
	caret, saved image.Point     // of the text, on the canvas
	cell         image.Point     // the size of a character
	textArea     image.Rectangle // where text wraps and scrolls
	overflow     bool            // a line end has taken the caret below the last row
	typing       typing

	// Cursor is where the last line ended, in the program's coordinates.
	Cursor gfx.Point
	view   image.Rectangle // from its first pixel to its last, both included
	window *window

	pages
}

// New prepares a machine's screen, and keeps what is on it.
func New(m *machine.Machine) *Display {
	m.Screen.Text.SetLayout(video.TextLayout(columns, rows))
	d := &Display{m: m, style: m.Screen.Text.Style, plain: m.Screen.Text.Style}
	d.fitCanvas()
	return d
}

func (d *Display) canvas() *gfx.Canvas { return d.m.Screen.Canvas }

func (d *Display) fitCanvas() {
	d.cell, d.textArea = image.Pt(12, 24), d.canvas().Bounds()
	if d.Size().X < 640 {
		d.cell = image.Pt(6, 13)
	}
	d.SetView(image.Rectangle{})
}

// TakeWork returns the work done since it was last called, and an error if more was left undone.
func (d *Display) TakeWork() (work gfx.Work, err error) {
	if d.cutShort {
		err = source.TooLarge.Errorf("the statement prints or draws past the limit of %d cycles", limits.ScreenCycles)
	}
	work, d.work, d.cutShort = d.work, 0, false
	return work, err
}

// Overworked tells a loop that has more to print or draw whether it must give up.
func (d *Display) Overworked() bool {
	d.cutShort = d.work.Cycles() > limits.ScreenCycles
	return d.cutShort
}

// Size returns the size of the canvas.
func (d *Display) Size() image.Point { return d.canvas().Bounds().Size() }

// Resize changes the size of the canvas, which is scaled to fit the screen.
func (d *Display) Resize(width, height int) error {
	d.UseCanvas()
	work, err := d.canvas().Resize(width, height)
	d.work, d.opaque = d.work+work, false
	d.fitCanvas()
	return err
}

// OnCanvas reports whether the run's text is drawn on the canvas.
func (d *Display) OnCanvas() bool { return d.onCanvas }

// UseCanvas moves the run's text to the canvas, from now on.
func (d *Display) UseCanvas() {
	if d.onCanvas {
		return
	}
	text := d.m.Screen.Text
	column, row := text.Cursor()
	if d.onCanvas = true; d.printed {
		for row := range rows {
			d.stampRow(row)
		}
		d.caret = image.Pt(column*d.cell.X, row*d.cell.Y)
	} else {
		d.caret = image.Point{}
	}
	text.Style = d.plain
	d.work += text.Clear()
	d.m.Screen.HideText = true
}

func (d *Display) stampRow(row int) {
	for column := range columns {
		if cell := d.m.Screen.Text.Cell(column, row); cell.Rune > 0 {
			d.work += grid.DrawText(d.canvas(), string(cell.Rune), image.Pt(column*d.cell.X, row*d.cell.Y), d.cell, cell.Style)
		}
	}
}

// Release leaves the screen fit for the shell: all is on show, and text goes to the text layer.
func (d *Display) Release() {
	d.settle()
	text := d.m.Screen.Text
	if text.Style = d.plain; d.onCanvas { // the program's paper would hide its picture
		text.Clear()
		text.MoveTo(0, (d.caret.Y+min(d.caret.X, 1)*d.cell.Y)*video.Height/d.Size().Y/24)
	}
	d.onCanvas, d.printed, d.typing, d.m.Screen.HideText = false, false, typing{}, false
}

// palette returns one of the sixteen numbered colours.
func palette(number int64) gfx.Color {
	return gfx.Black | [...]gfx.Color{
		0x000000, 0x000080, 0x008000, 0x008080, 0x800000, 0x800080, 0x808000, 0xC0C0C0,
		0x808080, 0x0000FF, 0x00FF00, 0x00FFFF, 0xFF0000, 0xFF00FF, 0xFFFF00, 0xFFFFFF,
	}[number]
}

// Color returns what a colour number means: one of the palette, or a negated
// RGB value. Any other is white.
func Color(number int64) gfx.Color {
	if number < 0 {
		return gfx.Black | gfx.Color(-number&0xFFFFFF)
	}
	return palette(min(number, 15))
}

// Ink returns the colour of text and of shapes that name none.
func (d *Display) Ink() gfx.Color { return d.style.Ink }

// SetInk changes the ink.
func (d *Display) SetInk(color gfx.Color) { d.style.Ink = color }

// Paper returns the colour behind text, which is opaque.
func (d *Display) Paper() gfx.Color { return d.style.Paper.Over(d.m.Screen.Paper) }

// SetPaper changes the colour behind text, and what Clear leaves.
func (d *Display) SetPaper(color gfx.Color) { d.style.Paper = color }

// Clear fills the screen with the paper, and sends both cursors home.
func (d *Display) Clear() {
	d.m.Screen.Text.Style = d.style
	d.work += d.m.Console.Clear()
	paper := d.style.Paper
	if d.onCanvas {
		paper = d.Paper()
	}
	d.within(d.textArea, func() { d.work += d.canvas().Clear(paper) })
	d.caret, d.overflow, d.Cursor = d.textArea.Min, false, gfx.Point{}
	d.opaque = d.opaque && paper != gfx.Transparent
}

// within draws inside an area, whatever the VIEW.
func (d *Display) within(area image.Rectangle, draw func()) {
	clip := d.canvas().Clip()
	d.canvas().SetClip(area)
	draw()
	d.canvas().SetClip(clip)
}
