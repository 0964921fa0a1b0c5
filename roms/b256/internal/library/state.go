// Package library is the built-ins of BASIC-256, a file for each subject.
//
// A row without Help stands for syntax, and the parser alone calls it.
package library

import (
	"errors"
	"io/fs"
	"slices"
	"time"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/machine"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/b256/internal/rules"
	"basalt/roms/internal/pattern"
	"basalt/roms/rom"
)

// Table returns every built-in.
func Table() []basic.Builtin {
	return slices.Concat(
		collectionRows(), numberRows(), textRows(), searchRows(), encodingRows(),
		consoleRows(), keyRows(), mouseRows(), systemRows(),
		displayRows(), colourRows(), shapeRows(), letteringRows(), imageRows(), spriteRows(), soundRows(),
		fileRows(), folderRows(), databaseRows(), networkRows(),
	)
}

// channels is how many files, databases, record sets of each, and sockets a program has.
const channels = 8

// writeCost is the cycles of a call that waits for the host's disk to store a file.
const writeCost = 50_000

// state is what the built-ins keep.
type state struct {
	*rom.Device
	started time.Duration

	display  display
	ink      ink
	mouse    mouse
	volume   float64
	voice    int // how many channels of sound have been taken since the last silence
	patterns pattern.Compiler

	files     [channels]file
	listing   []string // what DIR has yet to give
	databases [channels]database
	connected [channels]bool
}

// Boot sets the screen up for a run, and returns the state of the built-ins.
func Boot(d *rom.Device) rom.Host {
	s := &state{Device: d, started: d.Machine.Elapsed(), ink: newInk(), volume: startVolume}
	s.patterns.DotAll = true
	s.mouse.clicks = d.Machine.Input.LastClick().Count
	s.resetDisplay()
	return s
}

// report makes a built-in of an integer that the state can tell.
func report(get func(*state) int) func(*basic.Call) error {
	return func(c *basic.Call) error { return c.ReturnInt(get(c.Host().(*state))) }
}

// whole returns an argument as an integer of 32 bits, forgiving errors of rounding.
func whole(c *basic.Call, i int) int {
	if c.Arg(i).Is(value.Int) {
		return c.Int(i)
	}
	return int(min(max(rules.Whole(c.Arg(i)), -1<<31), 1<<31-1))
}

// flag returns an argument of any kind that is false if absent.
func flag(c *basic.Call, i int) bool { return i < c.Len() && rules.Truth(c.Arg(i)) }

// channel returns the number in argument i, or 0 if that would be one of the last few.
func channel(c *basic.Call, i, last int, what string, invalid fault.Code) (int, error) {
	if i >= c.Len()-last {
		return 0, nil
	}
	n := whole(c, i)
	if n < 0 || n >= channels {
		return 0, invalid.Errorf("a %s number is from 0 to %d, not %d", what, channels-1, n)
	}
	return n, nil
}

// firstFree returns the lowest number that is not in use.
func firstFree(c *basic.Call, what string, none fault.Code, used func(n int) bool) error {
	for n := range channels {
		if !used(n) {
			return c.ReturnInt(n)
		}
	}
	return none.Errorf("all %d %s numbers are in use", channels, what)
}

// polled turns the error of a poll through the door into a built-in's.
func polled(c *basic.Call, err error, code fault.Code) error {
	switch {
	case errors.Is(err, machine.ErrPending):
		return c.Wait()
	case errors.Is(err, fs.ErrPermission):
		return fault.Permission.Wrap(err)
	}
	return code.Wrap(err)
}

// returnText gives a string that has been built, and charges for that.
func returnText(c *basic.Call, text string) error {
	c.Charge(len(text) / 16)
	return c.ReturnText(text)
}
