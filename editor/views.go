package editor

import (
	"slices"
	"strings"

	"basalt/audio"
	"basalt/editor/internal/codeview"
	"basalt/editor/internal/inspect"
	"basalt/editor/internal/ui"
	"basalt/machine/input"
	"basalt/video/gfx"
)

// screens is what may cover the machine's picture: the editor, over that a view, and over that a question.
type screens struct {
	editor    *codeview.Editor
	editing   bool
	clipboard *codeview.Clipboard

	view   ui.View
	closed func() // called when the user has left the view

	question *question

	queued []input.Event // arrived in the frame in which another screen took over
	sound  *audio.Frame
	canvas *gfx.Canvas // for drawing over another picture
}

// A question is a dialog that awaits its answer.
type question struct {
	ui.Dialog
	answered func(input.Key)
	asked    int64 // the frame
	drawn    bool
}

// deafFrames is how long a new question ignores the keyboard, so that keys meant for something else cannot answer it.
const deafFrames = 30

func (v *screens) covering() bool { return v.editing || v.view != nil || v.question != nil }

// cover readies the machine to stand still. The keys that it has not read go to what covers it.
func (s *Shell) cover() {
	if v, m := &s.screens, s.machine; !v.covering() && !s.run.active {
		v.queued = slices.Concat(m.Input.TypeAhead(), s.prompt.carried)
		m.Input.ClearKeys()
		s.prompt.carried = nil
		if s.options.Headless {
			m.Step(nil) // what has been printed, and the prompt, must reach a user who sees only the transcript
		}
	}
	s.prompt.carried = append(s.prompt.carried, s.machine.Input.Release()...)
}

func (s *Shell) uncover() { s.screens.editing, s.screens.view, s.screens.question = false, nil, nil }

func (s *Shell) showView(view ui.View, closed func()) {
	s.cover()
	s.screens.view, s.screens.closed = view, closed
}

func (s *Shell) ask(dialog ui.Dialog, answered func(input.Key)) {
	s.prompt.carried = append(s.prompt.carried, s.machine.Input.Release()...)
	s.screens.question = &question{Dialog: dialog, answered: answered, asked: s.frame}
}

func (s *Shell) showEditor() {
	var pause *codeview.Pause
	if s.paused() {
		pause = s.debug.pause
		pause.Screen = s.machine.Screen.Compose()
		if s.run.typed { // it may have changed them
			pause.Variables = inspect.Variables(s.run.process, pause.Variables)
		}
	}
	s.cover()
	s.screens.editing = true
	s.screens.editor.SetPause(pause)
}

// stepScreens gives a frame's events to whatever covers the machine. If nothing does
// any longer, it returns the events that are left for the machine.
func (s *Shell) stepScreens(events []input.Event) (left []input.Event, covered bool) {
	v := &s.screens
	events, v.queued, v.sound = append(v.queued, events...), nil, nil
	if s.options.Headless && slices.ContainsFunc(events, isTypedLine) {
		s.uncover()
	}
	switch {
	case v.question != nil:
		s.stepQuestion(events)
		return nil, true
	case v.view != nil:
		if v.sound = v.view.Step(events); v.view.Done() {
			v.view = nil
			v.closed()
		}
		return nil, true
	}
	for len(events) > 0 && v.editing && v.view == nil {
		s.updateTitle()
		request := v.editor.Handle(events[0])
		events = events[1:]
		s.serve(request)
	}
	if v.editing {
		v.queued = events
		v.editor.Tick()
	}
	return events, v.covering()
}

// isTypedLine reports whether an event is a line of standard input, which is always meant for the prompt.
func isTypedLine(e input.Event) bool { return e.Kind == input.Paste && strings.HasSuffix(e.Text, "\n") }

func (s *Shell) stepQuestion(events []input.Event) {
	q := s.screens.question
	for _, e := range events {
		if e.IsBreak() {
			e = input.Press(input.Escape, 0)
			s.prompt.carried = append(s.prompt.carried, input.Break()...)
		} else if s.frame < q.asked+deafFrames {
			continue
		}
		if key, ok := q.Answer(e); ok {
			s.screens.question = nil
			q.answered(key)
			return
		}
	}
}

func (s *Shell) updateTitle() {
	s.screens.editor.SetTitle(codeview.Title{Name: s.doc.Name(), ROM: s.doc.ROM().Title, Unsaved: s.doc.Unsaved()})
}
