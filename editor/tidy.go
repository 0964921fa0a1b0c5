package editor

import (
	"slices"
	"strings"

	"basalt/video"
	"basalt/video/gfx"
	"basalt/video/grid"
)

// tidyScreen readies the screen for a run, so that nothing that the last one set up can mislead it.
// Plain text stays, as on any teletype.
func (s *Shell) tidyScreen() {
	s.prompt.hide()
	screen := s.machine.Screen
	drawn := func(c gfx.Color) bool { return c != gfx.Transparent }
	if slices.ContainsFunc(screen.Canvas.Pix(), drawn) || screen.Widgets.Len() > 0 || drawn(screen.Text.Style.Paper) {
		s.wipeScreen()
	} else {
		s.resetScreen()
	}
}

// resetScreen makes the screen as a new one, but for the text on it.
func (s *Shell) resetScreen() {
	screen := s.machine.Screen
	screen.ResetGraphics()
	screen.Text.Style = grid.Style{Ink: grid.DefaultInk}
}

// wipeScreen makes the screen as a new one, but keeps its text in the scrollback.
func (s *Shell) wipeScreen() {
	s.prompt.hide()
	s.resetScreen()
	s.machine.Screen.Text.SetLayout(video.TextLayout(68, 26))
	s.clearText()
}

func (s *Shell) clearText() {
	text := s.machine.Screen.Text
	if shown := text.String(); shown != "" {
		scrollText(text, strings.Count(shown, "\n")+1)
	}
	s.machine.Console.Clear()
}

// clearScreen wipes the picture, the widgets and the text, and leaves the screen set up as the ROM expects it.
func (s *Shell) clearScreen() {
	s.prompt.hide()
	screen := s.machine.Screen
	screen.Text.Style.Paper = gfx.Transparent
	screen.Canvas.Clear(gfx.Transparent)
	screen.Flip()
	screen.Widgets.Clear()
	s.clearText()
}

// moveBelowText takes the cursor out of whatever a program has laid out on the screen.
func (s *Shell) moveBelowText() {
	text := s.machine.Screen.Text
	last := strings.Count(text.String(), "\n")
	if _, row := text.Cursor(); row <= last && text.Line(last) != "" {
		text.MoveTo(0, last)
		text.Write("\n")
		s.machine.Console.Transcribe(strings.Repeat("\n", min(s.machine.Console.Column(), 1)))
	}
}
