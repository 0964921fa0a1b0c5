package main

import (
	"errors"
	"fmt"
	"path/filepath"

	"basalt/audio"
	"basalt/basic/source"
	"basalt/editor"
	"basalt/internal/desktop"
	"basalt/machine/input"
)

// windowed is the shell as the window runs it.
type windowed struct {
	*editor.Shell
	session *session
	script  *input.Feed
	// untilEnd closes the window when the launched program ends.
	untilEnd bool
}

func (w *windowed) Step(events []input.Event) *audio.Frame {
	scripted, _ := w.script.Next(w.session.ctx, input.WantNothing) // only a wait can fail
	sound := w.session.Step(append(scripted, events...))
	if ended, _ := w.Outcome(); ended { // what follows at the prompt is no part of the run
		if err := w.session.files.Finish(w.Shell); err != nil {
			w.session.stop(err)
		}
	}
	return sound
}

// Idle is false under a script, whose events do not wake the window.
func (w *windowed) Idle() bool { return w.session.script == nil && w.Shell.Idle() }

func (w *windowed) Done() bool {
	ended, _ := w.Outcome()
	return ended && w.untilEnd || w.session.Done()
}

// inWindow opens the window on the shell, and lets start load something before
// the first frame. If that is a program, p names it.
func (b *basalt) inWindow(p *program, start func(*editor.Shell) error) error {
	options, err := b.shellOptions()
	if err != nil {
		return err
	}
	stopper := watchSignals(false)
	window, err := desktop.Open(filepath.Join(options.Home, "captures"))
	if err != nil {
		return fmt.Errorf("cannot open a window: %w\nto run without one, add --headless", err)
	}
	defer window.Close()
	var inputs []string
	if p != nil {
		inputs = p.paths()
	}
	s, err := b.newSession(stopper, inputs...)
	if err != nil {
		return err
	}
	options.Break, options.Copy = &s.interrupt, window.Copy
	options.Record, options.Digest = s.files.Replay(), b.digested
	shell, err := editor.New(options)
	if err != nil {
		return err
	}
	s.computer = shell
	w := &windowed{Shell: shell, session: s, script: input.NewFeed(s.script, nil), untilEnd: b.frames != nil}
	return b.conduct(s, func() error {
		if err := start(shell); err != nil {
			return err
		}
		if err := window.Run(s.ctx, w, &s.interrupt); err != nil {
			return err
		}
		_, failure := shell.Outcome()
		if fault, ok := errors.AsType[*source.Error](failure); ok {
			return p.failure(fault)
		}
		return failure
	})
}

// launch runs a program in the window, and leaves it at the prompt afterwards.
func (b *basalt) launch(p program) error {
	return b.inWindow(&p, func(shell *editor.Shell) error { return shell.Launch(p.name) })
}
