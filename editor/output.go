package editor

import (
	"fmt"

	"basalt/basic/source"
	"basalt/editor/internal/inspect"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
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

func plural(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", count, noun)
}
