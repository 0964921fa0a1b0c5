// Package library has the built-ins that use the machine: the console, graphics,
// sound, files, forms, and what else has state.
package library

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"basalt/basic"
	"basalt/machine"
	"basalt/roms/internal/macro"
	"basalt/roms/rom"
	"basalt/roms/small/internal/display"
	"basalt/roms/small/internal/format"
	"basalt/roms/small/internal/match"
)

// A State is all that the built-ins of one run remember.
type State struct {
	*rom.Device
	rom    *rom.ROM
	screen *display.Display

	base    int
	match   match.Mode
	picture format.Picture
	system  system
	events  events
	tune    macro.Tune
	files   files
	images  int // that have been made
	forms   forms
	figure  figure // scratch space, so that drawing allocates nothing

	// ahead is how long the last wait overran, which the next one in the same frame makes up for.
	ahead      time.Duration
	aheadFrame int64
}

// Boot returns the state for a new run.
func Boot(r *rom.ROM, d *rom.Device) *State {
	return &State{Device: d, rom: r, screen: display.New(d.Machine), tune: newTune()}
}

// Table returns all the package's built-ins.
func Table() []basic.Builtin {
	return slices.Concat(printing(), reading(), keyboard(), clocks(), shapes(), screens(), charts(), sounds(),
		fileWords(), recordWords(), folderWords(), protectionWords(), imageWords(), formWords(), windowWords(), options(), systemWords())
}

// Base returns the OPTION BASE.
func (s *State) Base() int { return s.base }

// FromScreen returns the coordinates that the program would draw in for a screen pixel.
func (s *State) FromScreen(x, y int) (int, int) { return s.screen.FromScreen(x, y) }

// EndTurn shows floating images, and pages that are overdue.
func (s *State) EndTurn() { s.screen.EndTurn() }

// EndRun leaves the screen readable.
func (s *State) EndRun() {
	s.screen.Release()
	s.forms.closeDialog(s.Machine.Screen.Widgets)
	s.Machine.Screen.Widgets.Focus(nil) // the keyboard is the shell's again
}

// chargeForScreen charges for what has been done on the screen, and passes an error on.
func (s *State) chargeForScreen(c *basic.Call, err error) error {
	work, undone := s.screen.TakeWork()
	if basic.ChargeFor(c, work); undone != nil {
		return undone
	}
	return err
}

// onScreen adapts a method that uses the screen.
func onScreen(method func(*State, *basic.Call) error) func(*basic.Call) error {
	return func(c *basic.Call) error {
		s := c.Host().(*State)
		return s.chargeForScreen(c, method(s, c))
	}
}

// onCanvas is onScreen for a method that draws.
func onCanvas(method func(*State, *basic.Call) error) func(*basic.Call) error {
	return func(c *basic.Call) error {
		s := c.Host().(*State)
		// A line typed at the prompt leaves the shell's text where it is.
		if !s.screen.OnCanvas() && (c.Pos().File == nil || c.Pos().File.Name != "") {
			s.screen.UseCanvas()
		}
		return s.chargeForScreen(c, method(s, c))
	}
}

// patiently adapts a method that may have to wait for the outside world.
func patiently(method func(*State, *basic.Call) error) func(*basic.Call) error {
	return basic.Method(func(s *State, c *basic.Call) error {
		err := method(s, c)
		if errors.Is(err, machine.ErrPending) {
			return c.Wait()
		}
		return caughtAs(err)
	})
}

func returnText(c *basic.Call, text string, err error) error {
	return cmp.Or(err, c.ReturnText(text))
}
