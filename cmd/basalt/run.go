package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"syscall"

	"basalt/audio"
	"basalt/carts"
	"basalt/internal/terminal"
	"basalt/machine"
	"basalt/machine/input"
	"basalt/roms/rom"
	"basalt/video/gfx"
)

// A solo is a program on its machine, with no shell around it.
type solo struct {
	*carts.Run
	status machine.Status
}

func (s *solo) Step(events []input.Event) *audio.Frame {
	s.status = s.Run.Step(events)
	return s.Sound()
}

func (s *solo) Picture() *gfx.Canvas { return s.Screen.Compose() }

func (s *solo) Done() bool { return s.status == machine.Finished || s.Mismatch() != nil }

// longestEcho is how many frames of sound may follow the end of a program: ten minutes.
const longestEcho = 10 * 60 * machine.FrameRate

// ringOut exports the sound that a program has left playing at its end.
func (s *solo) ringOut(into *session) error {
	if s.status != machine.Finished {
		return nil
	}
	for n := min(longestEcho, into.limit-into.frame); n > 0 && s.Audio.Sounding() && into.ctx.Err() == nil; n-- {
		if err := into.files.AddSound(s.Step(nil)); err != nil {
			return err
		}
	}
	return nil
}

func (b *basalt) run(name string) error {
	p, err := b.openProgram(name)
	if err != nil {
		return err
	}
	if !b.headless {
		return b.launch(p)
	}
	s, err := b.newSession(watchSignals(false), p.paths()...)
	if err != nil {
		return err
	}
	run, err := p.Boot(b.configure(p, s))
	if err != nil {
		return err
	}
	alone := &solo{Run: run}
	s.computer = alone
	if (b.exports.GIF != "" || b.exports.WAV != "") && !terminal.Is(os.Stdin) { // a person's run is no job to wait for
		s.showProgress("exporting", 0)
	}
	return b.conduct(s, func() error {
		err := terminal.Terminal{Script: s.script, Typed: os.Stdin}.Run(s.ctx, s)
		if err == nil && b.exports.WAV != "" {
			err = alone.ringOut(s)
		}
		if s.ctx.Err() != nil {
			err = context.Cause(s.ctx)
		} else if s.script == nil && run.Process != nil && run.Process.Outcome() == rom.Interrupted {
			err = stopped(syscall.SIGINT) // a terminal that is read key by key sends no signal
		}
		return p.outcome(run, err)
	})
}

// paths lists the files on the host that hold the program.
func (p program) paths() []string {
	return []string{p.name, filepath.Join(p.folder(), p.Main), filepath.Join(p.folder(), "cart.toml")}
}

// configure returns the machine that the cart asks for, as the flags change it.
func (b *basalt) configure(p program, s *session) machine.Config {
	home, err := carts.Home()
	if err != nil && p.Kind != carts.Loose {
		note("what the cart saves will be lost: %v", err)
		home = ""
	}
	config := p.Config(home)
	if b.clock != nil {
		config.Clock = *b.clock
	}
	if b.seed != nil {
		config.Seed = *b.seed
	}
	config.Host, config.Break = b.host(), &s.interrupt
	config.Transcript, config.NoEcho = s.stopper, echoedAlready()
	config.Record, config.Digest = s.files.Replay(), b.digested
	return config
}

// echoedAlready reports whether typed lines show on standard output without the machine's help.
func echoedAlready() bool { return terminal.Is(os.Stdin) && terminal.Is(os.Stdout) }

// outcome says how a run has ended, given what stopped it from outside, if anything did.
func (p program) outcome(run *carts.Run, outside error) error {
	if fault := run.Err(); fault != nil {
		return p.failure(fault)
	}
	_, signalled := errors.AsType[stopped](outside)
	if at := run.Process.Pos(); at.Known() && (signalled || errors.Is(outside, input.ErrExhausted)) {
		return fmt.Errorf("%s:%d: %w", p.locate(at.File.Name), at.Line(), outside)
	}
	return outside
}
