package main

import (
	"context"
	"errors"
	"math"
	"os"

	"basalt/audio"
	"basalt/internal/export"
	"basalt/internal/terminal"
	"basalt/machine/input"
	"basalt/video/gfx"
)

// A computer is the shell, or one program on its machine.
type computer interface {
	terminal.Computer
	Picture() *gfx.Canvas
	Digest() string
	Close() error
}

// A session is a computer with what the flags put around it, in the window and
// without: the limit on frames, the exports, and an orderly end.
type session struct {
	computer
	*stopper
	script       input.Script
	files        *export.Files
	progress     *terminal.Progress
	frame, limit int64
}

// newSession prepares all but the computer. The exports may not overwrite the inputs.
func (b *basalt) newSession(stopper *stopper, inputs ...string) (*session, error) {
	s := &session{stopper: stopper, limit: math.MaxInt64}
	if b.frames != nil {
		s.limit = *b.frames
	}
	var err error
	if s.script, err = b.readScript(); err != nil {
		return nil, err
	}
	if s.files, err = export.Create(b.exports, append(inputs, b.script)...); err != nil {
		return nil, err
	}
	return s, nil
}

// showProgress reports on a long job of some frames, or of 0 if that is not known.
func (s *session) showProgress(what string, frames int64) {
	if s.limit < math.MaxInt64 && (frames == 0 || s.limit < frames) {
		frames = s.limit
	}
	s.progress = terminal.NewProgress(os.Stderr, terminal.Is(os.Stderr), "basalt: "+what, frames)
}

func (s *session) Step(events []input.Event) *audio.Frame {
	sound := s.computer.Step(events)
	if err := s.files.AddFrame(s.computer, sound); err != nil {
		s.stop(err)
	}
	if s.frame++; s.progress != nil {
		s.progress.Reach(s.frame)
	}
	return sound
}

func (s *session) Done() bool {
	return s.frame >= s.limit || s.computer.Done()
}

// conduct calls run, and then finishes every file, however that has ended.
func (b *basalt) conduct(s *session, run func() error) error {
	err := guard(run)
	if s.ctx.Err() != nil && (err == nil || errors.Is(err, context.Canceled)) {
		err = context.Cause(s.ctx)
	}
	if s.progress != nil {
		s.progress.Close()
	}
	exported := guard(func() error {
		if b.digested {
			b.digest = s.Digest()
		}
		return s.files.Finish(s.computer)
	})
	if errors.Is(exported, err) { // a failed write has ended the run, and is not told twice
		err = nil
	}
	return errors.Join(err, exported, guard(s.Close), s.files.Close())
}
