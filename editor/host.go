package editor

import (
	"io"
	"os"

	"basalt/basic/source"
	"basalt/editor/internal/document"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/machine"
	"basalt/machine/input"
	"basalt/machine/replay"
	"basalt/roms/rom"
)

// launch is the run that the command line asked for.
type launch struct {
	machine   *machine.Machine
	ended     bool
	err       error
	unwritten error  // why its recording is incomplete
	notice    string // held back until it ends, so that it starts on a clean screen
}

// Launch loads a source file, a cart or a bundled cart, and runs it on a clean screen.
// When it stops, the prompt appears with the program. The error says that it cannot be loaded.
func (s *Shell) Launch(name string) error {
	loaded, err := s.library.Open(name, document.Preference{ROM: s.options.ROM, Insist: s.options.ROM != nil})
	if err != nil {
		return err
	}
	s.replaceDocument(loaded.Document)
	config := s.config()
	config.Screen, config.Digest = nil, s.options.Digest
	s.start(config, s.options.Record)
	s.launch = launch{machine: s.machine, notice: detectionNotice(loaded)}
	return nil
}

// Outcome reports whether the run that Launch started has stopped, and with what error of the program's.
func (s *Shell) Outcome() (ended bool, err error) { return s.launch.ended, s.launch.err }

// Digest returns the digest of the run that Launch started, or "" if there is none.
func (s *Shell) Digest() string {
	if s.launch.machine == nil {
		return ""
	}
	return s.launch.machine.Digest()
}

// Watch opens a replay file in the viewer.
func (s *Shell) Watch(path string) error {
	r, err := replay.Load(path)
	if err != nil {
		return err
	}
	return s.watch(r)
}

// Drop loads a program or cart from the host, or opens a replay.
func (s *Shell) Drop(path string) {
	s.busy.Lock()
	defer s.busy.Unlock()
	defer s.surviveFault()
	s.greet()
	editing := s.screens.editing
	s.uncover()
	s.stopRun()
	if err := s.open(path); err != nil {
		s.out().Problem(err)
		s.screens.editor.Warn(printer.Sentence(err.Error()))
	}
	if editing {
		s.showEditor()
	}
}

func (s *Shell) open(path string) error {
	if isReplay(path) {
		return s.Watch(path)
	}
	loaded, err := s.library.Open(path, document.Preference{ROM: s.doc.ROM()})
	if err == nil {
		s.adopt(loaded)
	}
	return err
}

func isReplay(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	head, _ := io.ReadAll(io.LimitReader(file, 64)) // what cannot be read is no replay
	return replay.Is(head)
}

// RequestQuit switches the computer off, asking first if there are unsaved changes. A second request insists.
func (s *Shell) RequestQuit() {
	const title = "Quit without saving?"
	asking := s.screens.question != nil && s.screens.question.Title == title
	if asking || s.options.Headless || !s.doc.Unsaved() {
		s.done = true
		return
	}
	text := "The program has unsaved changes. If you quit, they are kept aside, and RECOVER brings them back next time."
	if err := s.keepDraft(); err != nil {
		text = "The program has unsaved changes, and they cannot be kept aside: " + err.Error() + ". If you quit, they are lost."
	}
	choices := ui.Hints{{Key: "s", Label: "Save"}, {Key: "q", Label: "Quit"}, {Key: input.Escape, Label: "Stay"}}
	s.ask(ui.Dialog{Title: title, Text: text, Choices: choices}, func(key input.Key) {
		if s.done = key == "q"; key != "s" {
			return
		}
		s.uncover()
		s.stopRun()
		s.showEditor()
		if s.doc.Name() == "" {
			s.screens.editor.AskName()
			return
		}
		s.saveFromEditor("")
		s.done = !s.doc.Unsaved()
	})
}

func (s *Shell) endLaunch(outcome rom.Outcome, fault *source.Error) {
	if s.launch.machine != s.machine || s.launch.ended {
		return
	}
	if s.launch.ended = true; outcome == rom.Failed {
		s.launch.err = fault
	}
	if s.launch.notice != "" {
		s.out().Say(theme.Muted, s.launch.notice)
	}
	s.offerDraft()
}
