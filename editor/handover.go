package editor

import (
	"strings"

	"basalt/editor/internal/printer"
	"basalt/video"
	"basalt/video/gfx"
	"basalt/video/grid"
	"basalt/video/widget"
)

// A setup is how a stopped program had those parts of the screen that the prompt needs otherwise.
type setup struct {
	hidText bool
	layout  grid.Layout // of the hidden text
	dimInk  gfx.Color   // that could not be read, or Transparent
	focus   *widget.Widget
}

// takeBack makes sure that the prompt can be seen and typed at. Of text that was hidden,
// only what was printed since a mark comes to lie over the picture.
func takeBack(screen *video.Screen, since textMark) setup {
	text := screen.Text
	found := setup{hidText: screen.HideText, layout: text.Layout(), focus: screen.Widgets.Focused()}
	screen.Widgets.Focus(nil)
	if screen.HideText {
		screen.HideText = false
		since.scrollToTop(text)
		if text.Layout().Area != video.Bounds() {
			text.SetLayout(video.TextLayout(80, 26))
		}
		text.Back(0)
	}
	return found
}

// mendInk replaces an ink that would hide what typed statements print.
func (s *setup) mendInk(text *grid.Grid) {
	const leastContrast = 32
	paper := printer.Brightness(text.Style.Paper.Over(gfx.Black))
	if contrast := printer.Brightness(text.Style.Ink) - paper; max(contrast, -contrast) < leastContrast {
		s.dimInk, text.Style.Ink = text.Style.Ink, grid.DefaultInk
		if paper > printer.MidGrey {
			text.Style.Ink = gfx.Black
		}
	}
}

// restore gives the screen back to the program.
func (s setup) restore(screen *video.Screen) {
	screen.Text.Unback()
	screen.Widgets.Focus(s.focus)
	if screen.HideText = s.hidText; s.hidText {
		screen.Text.SetLayout(s.layout)
	}
	if s.dimInk != gfx.Transparent {
		screen.Text.Style.Ink = s.dimInk
	}
}

// A textMark is the line that the cursor was on, and the text above it, to tell whether that is still there.
type textMark struct {
	line  int
	above string
}

func markText(text *grid.Grid) textMark {
	_, row := text.Cursor()
	return textMark{text.Scrolled() + row, text.Line(row - 1)}
}

// scrollToTop moves what is above the mark into the scrollback.
func (m textMark) scrollToTop(text *grid.Grid) {
	column, row := text.Cursor()
	if lines := m.line - text.Scrolled(); lines > 0 && lines <= row && text.Line(lines-1) == m.above {
		scrollText(text, lines)
		text.MoveTo(column, row-lines)
	}
}

func scrollText(text *grid.Grid, lines int) {
	_, rows := text.Size()
	text.MoveTo(0, rows-1)
	text.Write(strings.Repeat("\n", lines))
}
