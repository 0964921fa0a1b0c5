package main

import (
	"errors"
	"os"

	"basalt/carts"
	"basalt/editor"
	"basalt/internal/terminal"
	"basalt/machine/input"
)

// boot starts the computer at its prompt.
func (b *basalt) boot() error {
	if b.exports.Replay != "" || b.digested {
		return errors.New("--record and --digest are for one run: use basalt run, or type REPLAY SAVE after a RUN")
	}
	if !b.headless {
		return b.inWindow(nil, func(*editor.Shell) error { return nil })
	}
	options, err := b.shellOptions()
	if err != nil {
		return err
	}
	s, err := b.newSession(watchSignals(true))
	if err != nil {
		return err
	}
	options.Break, options.Transcript, options.NoEcho = &s.interrupt, s.stopper, echoedAlready()
	if s.computer, err = editor.New(options); err != nil {
		return err
	}
	return b.conduct(s, func() error {
		err := terminal.Terminal{Script: s.script, Typed: os.Stdin, Wake: s.wake}.Run(s.ctx, s)
		if errors.Is(err, input.ErrExhausted) {
			return nil // the end of the input is how one leaves the prompt
		}
		return err
	})
}

func (b *basalt) shellOptions() (editor.Options, error) {
	home, err := carts.Home()
	return editor.Options{Home: home, ROM: b.rom, Clock: b.clock, Seed: b.seed, Host: b.host(), Headless: b.headless}, err
}
