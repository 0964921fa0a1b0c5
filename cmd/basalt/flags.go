package main

import (
	"errors"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"basalt/internal/export"
	"basalt/internal/limits"
	"basalt/machine"
	"basalt/machine/door"
	"basalt/machine/input"
	"basalt/roms"
	"basalt/roms/rom"
)

// options is what the flags say. A nil one was not given.
type options struct {
	rom      *rom.ROM
	clock    *machine.Clock
	seed     *int64
	allow    door.Permissions
	frames   *int64
	script   string
	exports  export.Paths
	headless bool
	verify   bool
	digested bool
}

func (o *options) addROMFlag(c *cobra.Command) {
	c.Flags().Func("rom", "the `dialect`: "+strings.Join(roms.Names(), ", "), func(name string) (err error) {
		o.rom, err = roms.Named(name)
		return err
	})
	offer(c, "rom", roms.Names()...)
}

// addMachineFlags adds the flags of a live machine.
func (o *options) addMachineFlags(c *cobra.Command) {
	o.addROMFlag(c)
	flags := c.Flags()
	flags.Func("clock", "the `speed`: retro, standard (the default) or turbo", func(name string) error {
		clock, err := machine.ParseClock(name)
		o.clock = &clock
		return err
	})
	flags.Func("seed", "start the random numbers from `N`", func(text string) error {
		seed, err := strconv.ParseInt(text, 10, 64)
		if o.seed = &seed; err != nil {
			return errors.New("expected a whole number")
		}
		return nil
	})
	flags.Func("allow", "let programs use the network or run commands: a `list` of net, system", func(list string) error {
		more, err := door.ParsePermissions(list)
		o.allow |= more
		return err
	})
	flags.StringVar(&o.script, "input", "", "play the keys and touches of a `script`")
	flags.StringVar(&o.exports.Replay, "record", "", "write a replay of the run to a `file`")
	offer(c, "clock", machine.ClockNames()...)
	offer(c, "allow", "net", "system", "net,system")
	o.addOutputFlags(c)
}

// addOutputFlags adds the flags that runs and replays share.
func (o *options) addOutputFlags(c *cobra.Command) {
	flags := c.Flags()
	flags.SortFlags = false
	flags.BoolVar(&o.headless, "headless", false, "open no window, and write the text to standard output")
	flags.Func("frames", "stop after `N` frames, at 60 a second", func(text string) error {
		frames, err := strconv.ParseInt(text, 10, 64)
		if o.frames = &frames; err != nil || frames < 0 {
			return errors.New("expected a number of frames")
		}
		return nil
	})
	flags.StringVar(&o.exports.Screenshot, "screenshot", "", "write the last picture to a PNG `file`")
	flags.StringVar(&o.exports.GIF, "gif", "", "write the pictures to a GIF `file`")
	flags.StringVar(&o.exports.WAV, "wav", "", "write the sound to a WAV `file`")
	flags.BoolVar(&o.digested, "digest", false, "end standard error with a digest of the pictures, sound and text")
}

// offer gives the shell a flag's values to complete.
func offer(c *cobra.Command, flag string, values ...string) {
	_ = c.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)) // the flag exists
}

func (o *options) capturing() bool {
	return o.exports.Screenshot != "" || o.exports.GIF != "" || o.exports.WAV != ""
}

// host is what the outside world offers. A run that nobody hears does not speak.
func (o *options) host() door.Host {
	return door.Host{Allow: o.allow, Speech: !o.headless}
}

func (o *options) readScript() (input.Script, error) {
	if o.script == "" {
		return nil, nil
	}
	file, err := os.Open(o.script)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, limits.ScriptBytes+1))
	if err != nil {
		return nil, err
	}
	return input.ParseScript(o.script, data)
}
