package editor

import (
	"fmt"
	"image"
	"strings"

	"basalt/basic/source"
	"basalt/editor/internal/inspect"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
	"basalt/video"
	"basalt/video/gfx"
	"basalt/video/grid"
)

// out returns a printer at the start of a line, with the prompt out of the way.
func (s *Shell) out() printer.Printer {
	s.prompt.hide()
	s.machine.Console.FreshLine()
	return printer.On(s.machine)
}

// complain prints an error of the shell's, if there is one.
func (s *Shell) complain(err error) {
	if err != nil {
		s.out().Problem(err)
	}
}

// echo obeys a command as if it had been typed.
func (s *Shell) echo(line string) {
	out := s.out()
	out.Print(theme.Accent, "> ")
	out.Code(line, s.inksOfTyped(line))
	s.execute(line)
}

func (s *Shell) sayWhere() {
	if at := s.run.process.Pos(); inspect.Typed(at) {
		s.out().Say(theme.Warn, "Break.")
	} else {
		s.out().Say(theme.Warn, fmt.Sprintf("Break in %s. CONT goes on.", inspect.Place(at, s.run.process.File())))
	}
}

// report shows an error in the program or in a typed line, and leaves the editor's cursor on it.
func (s *Shell) report(fault *source.Error) {
	out, main := s.out(), &source.File{Name: s.doc.Cart().Main}
	where, commands, callers := "", commandNames(), []source.Pos(nil)
	if !inspect.Typed(fault.Pos) {
		where, commands, callers = " in "+inspect.Place(fault.Pos, main), nil, fault.Callers
	}
	out.Say(theme.Bad, fmt.Sprintf("Error%s: %s", where, fault.Message))
	if fault.Pos.Known() {
		out.Excerpt(fault, s.doc.Language.InksOf)
	}
	for _, caller := range callers[:min(len(callers), 3)] {
		out.Say(theme.Muted, "Called from "+inspect.Place(caller, main))
	}
	hint := s.doc.Language.Hint(fault, commands)
	if hint != "" {
		out.Say(theme.Warn, hint)
	}
	if fault.Cause == source.Internal {
		s.keepAside()
	}
	s.markError(fault, hint)
}

// wipeScreen makes the screen as a new one, but keeps its text in the scrollback.
func (s *Shell) wipeScreen() {
	s.prompt.hide()
	screen := s.machine.Screen
	screen.ResetGraphics()
	screen.Text.SetLayout(video.TextLayout(68, 26))
	screen.Text.Style, screen.Text.Background, screen.Text.Offset = grid.Style{Ink: grid.DefaultInk}, gfx.Transparent, image.Point{}
	s.clearText()
}

func (s *Shell) clearText() {
	text := s.machine.Screen.Text
	_, rows := text.Size()
	if shown := text.String(); shown != "" {
		text.MoveTo(0, rows-1)
		text.Write(strings.Repeat("\n", strings.Count(shown, "\n")+1))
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
