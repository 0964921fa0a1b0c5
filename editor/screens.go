package editor

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"basalt/audio"
	"basalt/editor/internal/codeview"
	"basalt/editor/internal/inspect"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/machine/input"
	"basalt/roms/rom"
	"basalt/video"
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

// compose returns the picture of whatever is uppermost.
func (s *Shell) compose() *gfx.Canvas {
	v := &s.screens
	var picture *gfx.Canvas
	switch {
	case v.view != nil:
		picture = v.view.Picture()
	case v.editing:
		s.updateTitle()
		picture = v.editor.Picture()
	default:
		picture = s.machine.Screen.Compose()
	}
	metering := s.debug.metering && s.run.active && !s.run.typed
	if v.question == nil && !metering {
		return picture
	}
	if v.canvas == nil {
		v.canvas = ui.NewCanvas()
	}
	if v.question == nil {
		v.canvas.CopyFrom(picture)
		drawMeter(v.canvas, s.machine.CyclesUsed(), s.machine.Clock().FrameCycles())
	} else if !v.question.drawn {
		v.canvas.CopyFrom(picture)
		v.question.Draw(v.canvas)
		v.question.drawn = true
	}
	return v.canvas
}

func drawMeter(c *gfx.Canvas, used, budget int64) {
	card := image.Rect(video.Width-220, ui.Margin, video.Width-ui.Margin, ui.Margin+48)
	ui.Card(c, card)
	label, bar := card.Inset(10), card.Inset(10)
	label.Max.Y, bar.Min.Y = label.Min.Y+16, bar.Max.Y-6
	ui.Label(c, label, fmt.Sprintf("%d cycles", used), theme.Small(), theme.Text)
	ui.LabelRight(c, label, fmt.Sprintf("%d%%", used*100/budget), theme.Small(), theme.Muted)
	codeview.DrawCycles(c, bar, used, budget)
}
