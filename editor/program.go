package editor

import (
	"cmp"
	"errors"
	"fmt"

	"basalt/editor/internal/codeview"
	"basalt/editor/internal/document"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
	"basalt/roms"
)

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

// setDocument makes a program the one that is edited.
func (s *Shell) setDocument(d *document.Document) {
	s.doc, s.screens.editor = d, codeview.New(d.Text, d.Language, s.screens.clipboard)
	s.safety.kept = nil
}

// replaceDocument puts another program in the place of the shell's, which UNDO and RECOVER can bring back.
func (s *Shell) replaceDocument(next *document.Document) {
	if s.doc.Unsaved() {
		s.shelve(s.doc)
	}
	if !s.doc.Text.Blank() {
		s.previous = s.doc
	}
	s.setDocument(next)
	s.drafts.Drop() // it is on the shelf now
	s.run.wanted, s.prompt.auto = false, nil
}
