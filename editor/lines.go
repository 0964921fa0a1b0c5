package editor

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"basalt/editor/internal/buffer"
	"basalt/editor/internal/listing"
	"basalt/editor/internal/theme"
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
