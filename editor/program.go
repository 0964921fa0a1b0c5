package editor

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"basalt/editor/internal/buffer"
	"basalt/editor/internal/document"
	"basalt/editor/internal/listing"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
	"basalt/machine"
	"basalt/roms"
)

// refuseNumbers says why numbered lines cannot be filed in the program, or returns nil.
func (s *Shell) refuseNumbers() error {
	if s.doc.ROM().Numbered || s.doc.Listing.Numbered() || s.doc.Text.Blank() {
		return nil
	}
	return errors.New("this program has no line numbers: F2 edits it, and NEW starts another")
}

// enterLine files a numbered line. One that does not parse is kept, to be corrected.
func (s *Shell) enterLine(line string) {
	if err := s.refuseNumbers(); err != nil {
		s.complain(err)
		return
	}
	s.doc.Listing.Put(line)
	number, rest, _ := listing.Split(line)
	if strings.TrimSpace(rest) == "" {
		return
	}
	if fault := s.doc.ROM().CheckLine(line); fault != nil {
		out := s.out()
		out.Say(theme.Bad, fmt.Sprintf("Error in line %v: %s", number, fault.Message))
		out.Excerpt(fault, s.doc.Language.InksOf)
		if hint := s.doc.Language.Hint(fault, nil); hint != "" {
			out.Say(theme.Warn, hint)
		}
	}
}

func (s *Shell) listCommand(argument string) error {
	return s.list(argument, func(int) bool { return true })
}

func (s *Shell) listRemarksCommand(argument string) error {
	return s.list(argument, s.doc.Language.IsRemark)
}

func (s *Shell) list(argument string, wanted func(line int) bool) error {
	lines, err := listing.ParseRange(argument)
	if err != nil {
		return err
	}
	out, numbered := s.out(), s.doc.Listing.Numbered()
	width := len(strconv.Itoa(s.doc.Text.Len()))
	selected := s.doc.Listing.Select(lines)
	if len(selected) == 0 {
		out.Decorate(theme.Faint, "There are no such lines.\n")
	}
	for _, i := range selected {
		if !wanted(i) {
			continue
		}
		if !numbered {
			out.Decorate(theme.Faint, fmt.Sprintf("%*d│", width, i+1))
		}
		out.Code(s.doc.Text.Line(i), s.doc.Language.Inks(i))
	}
	return nil
}

// findLine returns the index in the text of the line that an argument names.
func (s *Shell) findLine(argument string) (int, error) {
	n, err := listing.ParseNumber(argument)
	if err != nil {
		return 0, err
	}
	index, found := s.doc.Listing.Find(n)
	if !found {
		return 0, fmt.Errorf("there is no line %v", n)
	}
	return index, nil
}

func (s *Shell) editCommand(argument string) error {
	if argument != "" {
		index, err := s.findLine(argument)
		if err != nil {
			return err
		}
		s.doc.Text.MoveTo(buffer.Pos{Line: index})
		switch line := s.doc.Text.Line(index); {
		case s.options.NoEcho: // a terminal does its own line editing, and cannot be handed a line
			s.out().Code(line, s.doc.Language.Inks(index))
			return nil
		case s.doc.Listing.Numbered():
			s.machine.Console.Line().SetText(line)
			return nil
		}
	}
	if s.options.Headless {
		s.out().Say(theme.Muted, "The full-screen editor shows only in the window.")
	}
	s.showEditor()
	return nil
}

func (s *Shell) autoCommand(argument string) error {
	if err := s.refuseNumbers(); err != nil {
		return err
	}
	plan, err := listing.ParsePlan(argument)
	if err != nil {
		return err
	}
	if argument == "" {
		plan.Start = s.doc.Listing.Next()
	}
	s.out().Say(theme.Muted, "An empty line ends AUTO.")
	s.prompt.auto, s.prompt.autoLine = &plan, 0
	return nil
}

func (s *Shell) deleteCommand(argument string) error {
	lines, err := listing.ParseRange(argument)
	switch {
	case err != nil:
		return err
	case lines == listing.Everything():
		return errors.New("say which lines to delete, as in DELETE 100-200; NEW clears them all")
	}
	count := s.doc.Listing.Delete(lines)
	if count == 0 {
		return fmt.Errorf("there is no line in %s", argument)
	}
	s.out().Say(theme.Muted, fmt.Sprintf("Deleted %s. UNDO takes that back.", plural(count, "line")))
	return nil
}

func plural(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", count, noun)
}

func (s *Shell) renumberCommand(argument string) error {
	warnings, err := s.renumber(argument)
	for _, warning := range warnings {
		s.out().Say(theme.Warn, warning)
	}
	return err
}

func (s *Shell) renumber(argument string) (warnings []string, err error) {
	plan, err := listing.ParsePlan(argument)
	if err != nil {
		return nil, err
	}
	dangling, err := s.doc.Listing.Renumber(plan, s.doc.Language.References)
	for _, d := range dangling {
		warnings = append(warnings, fmt.Sprintf("Line %v refers to line %v, which did not exist.", d.In, d.To))
	}
	return warnings, err
}

func (s *Shell) newCommand(string) error {
	s.changeProgram(s.library.Blank(s.doc.ROM()))
	return nil
}

// changeProgram makes another program the shell's, with no variables.
func (s *Shell) changeProgram(next *document.Document) {
	unsaved, switched := s.doc.Unsaved(), next.ROM() != s.doc.ROM()
	s.replaceDocument(next)
	s.reboot(switched)
	if unsaved {
		s.out().Say(theme.Muted, "The program before had unsaved changes. UNDO brings it back.")
	}
}

// reboot drops the variables, and for another ROM, the screen that the last has left.
func (s *Shell) reboot(otherROM bool) {
	if otherROM {
		s.wipeScreen()
	}
	s.freshMachine()
}

func (s *Shell) undoCommand(string) error {
	if s.doc.Text.Undo() {
		s.out().Say(theme.Muted, "Took back the latest change.")
		return nil
	}
	if s.previous == nil {
		return errors.New("there is nothing to undo")
	}
	back, switched := s.previous, s.previous.ROM() != s.doc.ROM()
	s.replaceDocument(back)
	s.previous = nil
	s.reboot(switched)
	s.out().Say(theme.Good, fmt.Sprintf("Brought back %s.", s.describe()))
	return nil
}

// describe names the program, its size and its ROM.
func (s *Shell) describe() string {
	return fmt.Sprintf("%s (%s, %s)", cmp.Or(s.doc.Name(), "your program"), plural(s.doc.Text.Len(), "line"), s.doc.ROM().Title)
}

func (s *Shell) romCommand(argument string) error {
	if argument == "" {
		out := s.out()
		for _, r := range roms.All() {
			name := printer.Word{Text: "  " + r.Name, Ink: theme.Text}
			if r == s.doc.ROM() {
				name = printer.Word{Text: "* " + r.Name, Ink: theme.Accent}
			}
			out.Pair(name, 11, r.Title+": "+r.Summary)
		}
		out.Say(theme.Muted, "To switch, type ROM and a name.")
		return nil
	}
	r, err := roms.Named(unquote(argument))
	if err != nil {
		return err
	}
	switched := r != s.doc.ROM()
	s.doc.SetROM(r)
	s.setDocument(s.doc)
	s.reboot(switched)
	if switched {
		s.out().BootScreen(r.Title)
	} else {
		s.out().Say(theme.Muted, "The ROM is "+r.Title+" already.")
	}
	if switched && !s.doc.Text.Blank() {
		s.out().Say(theme.Muted, "Your program is still here. NEW starts another.")
	}
	return nil
}

func (s *Shell) clockCommand(argument string) error {
	if argument != "" {
		clock, err := machine.ParseClock(unquote(argument))
		if err != nil {
			return err
		}
		s.run.clock = &clock
		s.machine.SetClock(clock)
	}
	s.out().Say(theme.Muted, fmt.Sprintf("The clock is %v.", s.machine.Clock()))
	return nil
}
