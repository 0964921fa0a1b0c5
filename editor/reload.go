package editor

import (
	"fmt"

	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/machine"
	"basalt/machine/input"
)

// watchFrames is how often the program's files are looked at.
const watchFrames = machine.FrameRate / 5

// watchFiles follows what other editors do to the program.
func (s *Shell) watchFiles() {
	switch {
	case s.frame%watchFrames != 0 || s.screens.question != nil || s.screens.view != nil:
	case s.doc.Changed():
		s.fileChanged()
	case s.doc.IncludeChanged() && s.run.wanted && !s.screens.editing:
		s.stopRun()
		s.runAgain("A file that the program includes has changed on disk.")
	}
}

// fileChanged reloads a program that another editor has changed, asking first if that would drop changes made here.
func (s *Shell) fileChanged() {
	switch name := s.doc.Name(); {
	case !s.doc.Unsaved():
		s.reload()
	case s.options.Headless && !s.run.active:
		s.out().Say(theme.Warn, name+" has changed on disk, and has unsaved changes here. LOAD takes the disk's, and SAVE keeps yours.")
	case !s.options.Headless:
		s.ask(ui.Dialog{
			Title:   "The file has changed",
			Text:    name + " was changed on disk, and you have unsaved changes here. If you reload it, Undo brings yours back.",
			Choices: ui.Hints{{Key: "r", Label: "Reload"}, {Key: input.Escape, Label: "Keep mine"}},
		}, func(key input.Key) {
			if key == "r" {
				s.shelve(s.doc)
				s.reload()
			}
		})
	}
}

// reload reads the program again, and runs it again if it has been run and is not being edited here.
func (s *Shell) reload() {
	newer, err := s.library.LoadAgain(s.doc)
	if err == nil && !s.doc.Differs(newer.Document) {
		return
	}
	s.stopRun()
	if err != nil {
		s.complain(err)
		return
	}
	s.doc.Adopt(newer.Document)
	s.setDocument(s.doc)
	news := fmt.Sprintf("Reloaded %s, which changed on disk.", s.doc.Name())
	if s.screens.editing {
		s.screens.editor.Show()
		s.screens.editor.Tell(news)
		return
	}
	if s.run.wanted {
		s.runAgain(news)
		return
	}
	s.out().Say(theme.Muted, news)
	s.freshMachine()
}

func (s *Shell) runAgain(why string) {
	s.out().Say(theme.Muted, why)
	s.wipeScreen()
	s.start(s.config(), nil)
}
