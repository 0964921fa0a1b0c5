package editor

import (
	"errors"
	"fmt"
	"strings"

	"basalt/carts"
	"basalt/editor/internal/theme"
	"basalt/editor/internal/viewer"
	"basalt/machine"
	"basalt/machine/replay"
	"basalt/roms/rom"
)

func (s *Shell) replayCommand(argument string) error {
	word, rest, _ := strings.Cut(strings.Replace(argument, `"`, ` "`, 1), " ")
	saving := strings.EqualFold(word, "SAVE")
	if (saving || argument == "") && s.run.latest == nil {
		return errors.New("there is no recording: RUN makes one")
	}
	if saving {
		return s.saveReplay(unquote(strings.TrimSpace(rest)))
	}
	r, err := s.findReplay(unquote(argument))
	if err != nil {
		return err
	}
	if s.options.Headless && !s.screens.editing {
		if err := s.transcribe(r); err != nil {
			return err
		}
	}
	return s.watch(r)
}

// findReplay returns the replay with a name, or with none, the latest run.
func (s *Shell) findReplay(name string) (*replay.Replay, error) {
	if name != "" {
		return s.library.ReadReplay(name)
	}
	return s.latestReplay()
}

func (s *Shell) latestReplay() (*replay.Replay, error) {
	r, err := replay.Decode(s.run.latest.Bytes())
	if err == nil && r.Frames == 0 {
		err = errors.New("the latest run was not recorded, because the debugger or TRON took part in it from the start")
	}
	return r, err
}

func (s *Shell) saveReplay(name string) error {
	if name == "" {
		return errors.New(`say what to call it, as in REPLAY SAVE "funny"`)
	}
	r, err := s.latestReplay()
	if err != nil {
		return err
	}
	if name, err = s.library.WriteReplay(name, s.run.latest.Bytes()); err != nil {
		return err
	}
	seconds := int(r.Frames+machine.FrameRate-1) / machine.FrameRate
	s.out().Say(theme.Good, fmt.Sprintf("Saved %s (%s). It holds the program and whatever that read.", name, plural(seconds, "second")))
	if r.Ending == replay.Cut {
		s.out().Say(theme.Warn, "The run was too long to record to its end.")
	}
	return nil
}

// transcribe plays a replay for a user who sees only the transcript.
func (s *Shell) transcribe(r *replay.Replay) error {
	var text strings.Builder
	run, err := carts.Play(r, &text)
	if err != nil {
		return err
	}
	out := s.out()
	for status := machine.Running; status != machine.Finished && run.Mismatch() == nil; text.Reset() {
		if s.options.Break.Swap(false) {
			return errors.New("the replay was stopped")
		}
		if status = run.Step(nil); text.Len() > 0 {
			out.Print(theme.Text, text.String())
			s.machine.FlushTranscript()
		}
	}
	return run.Mismatch()
}

// watch opens a replay in the viewer.
func (s *Shell) watch(r *replay.Replay) error {
	view, err := viewer.New(r)
	if err != nil {
		return err
	}
	s.showView(view, func() {
		if m := view.TakeOver(); m != nil {
			s.screens.editing = false
			s.complain(s.takeOver(m))
		}
	})
	return nil
}

// takeOver makes a machine in playback the shell's own, live, and its program the shell's program.
func (s *Shell) takeOver(m *machine.Machine) error {
	r, recording := m.Replay(), new(replay.Buffer)
	process, ok := m.Program().(*rom.Process)
	if !ok {
		return errors.New("the program in this replay does not compile")
	}
	config := s.config()
	config.Record = recording
	if err := m.TakeOver(config); err != nil {
		return err
	}
	if r.Source != s.doc.Source() || process.ROM() != s.doc.ROM() {
		s.replaceDocument(s.library.Copy(process.ROM(), r.Name, r.Source))
	}
	s.prompt.carried = nil
	s.retire()
	s.install(m, process)
	s.run.latest, s.run.active, s.run.typed, s.run.fromEditor, s.run.played = recording, true, false, false, false
	return nil
}
