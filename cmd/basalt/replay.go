package main

import (
	"fmt"
	"io"

	"basalt/carts"
	"basalt/editor"
	"basalt/machine/replay"
)

func (b *basalt) replay(name string) error {
	recording, err := replay.Load(name)
	if err != nil {
		return err
	}
	if recording.Ending == replay.Cut {
		note("%s: the recording was cut short, and plays up to frame %d", name, recording.Frames)
	}
	if !b.verify && !b.headless && !b.digested && !b.capturing() && b.frames == nil {
		return b.inWindow(nil, func(shell *editor.Shell) error { return shell.Watch(name) })
	}
	stopper := watchSignals(false)
	var transcript io.Writer
	if b.headless {
		transcript = stopper
	}
	run, err := carts.Play(recording, transcript)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	s, err := b.newSession(stopper, name)
	if err != nil {
		return err
	}
	alone := &solo{Run: run}
	s.computer = alone
	if recording.Frames == 0 {
		s.limit = 0
	}
	s.showProgress("playing", recording.Frames)
	return b.conduct(s, func() error {
		for !s.Done() {
			if err := s.ctx.Err(); err != nil {
				return err
			}
			s.Step(nil)
		}
		if err := run.Mismatch(); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		if b.verify && !b.headless {
			say("%s: %d frames match", name, s.frame)
		}
		if recording.Ending == replay.Finished && b.exports.WAV != "" {
			return alone.ringOut(s)
		}
		return nil
	})
}
