package editor

import (
	"strings"

	"basalt/editor/internal/codeview"
	"basalt/editor/internal/printer"
	"basalt/roms/rom"
)

// serve does what the editor asks for.
func (s *Shell) serve(request codeview.Request) {
	editor := s.screens.editor
	var err error
	switch request.Action {
	case codeview.None:
		if !s.paused() {
			editor.EndPause()
		}
	case codeview.Leave:
		s.screens.editing = false
	case codeview.Run:
		err = s.runCommand("")
	case codeview.Continue:
		err = s.carryOn(rom.Free)
	case codeview.StepOver:
		err = s.step(rom.Over)
	case codeview.StepInto:
		err = s.step(rom.Into)
	case codeview.StepOut:
		err = s.step(rom.Out)
	case codeview.Stop:
		s.freshMachine()
		editor.EndPause()
	case codeview.Save:
		s.saveFromEditor(request.Word)
	case codeview.Help:
		s.showHelp(request.Word)
	case codeview.Renumber:
		var warnings []string
		warnings, err = s.renumber("")
		editor.Tell(strings.Join(append([]string{"Renumbered."}, warnings...), " "))
	case codeview.Replay:
		err = s.replayCommand("")
	}
	if err != nil {
		editor.Warn(printer.Sentence(err.Error()))
	}
	if s.run.active {
		s.screens.editing, s.run.fromEditor = false, true
	}
}

func (s *Shell) saveFromEditor(name string) {
	if name == s.doc.Name() {
		name = ""
	}
	if news, err := s.save(unquote(name)); err != nil {
		s.screens.editor.Warn(printer.Sentence(err.Error()))
	} else {
		s.screens.editor.Tell(news)
	}
}
