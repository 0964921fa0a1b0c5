package editor

import (
	"slices"

	"basalt/carts"
	"basalt/editor/internal/theme"
	"basalt/machine/input"
	"basalt/roms/rom"
)

// watchKeys looks at a running program's events. F2 is the only key that it does not get.
func (s *Shell) watchKeys(events []input.Event) []input.Event {
	for i, e := range events {
		arrow := slices.Contains([]input.Key{input.Left, input.Right, input.Up, input.Down}, e.Key)
		s.run.played = s.run.played || arrow || e.Repeat || e.Kind == input.ButtonDown
		if e.Kind == input.KeyDown && e.Key == "f2" && !e.Repeat {
			s.run.played = false
			return slices.Concat(events[:i], input.Break(), events[i:])
		}
	}
	return events
}

// stopRun interrupts the program, if it is running, as Ctrl+C would.
func (s *Shell) stopRun() {
	if s.run.active {
		s.stepMachine(input.Break())
	}
}

// finish says why the program has stopped, and goes back to the prompt or the editor.
func (s *Shell) finish() {
	process, fault, outcome := s.run.process, s.run.fault, rom.Failed
	if process != nil {
		fault, outcome = process.Err(), process.Outcome()
	}
	if s.run.played {
		s.machine.Input.ClearKeys()
	}
	if s.toPrompt(); !s.run.typed {
		s.run.left.mendInk(s.machine.Screen.Text)
	}
	if outcome != rom.Halted && outcome != rom.Paused && !s.run.typed {
		s.moveBelowText()
	}
	s.endLaunch(outcome, fault)
	switch outcome {
	case rom.Failed:
		s.report(fault)
		if s.run.fromEditor {
			s.showEditor()
		}
	case rom.Interrupted:
		s.clearPause()
		if s.sayWhere(); s.doc.Cart().Kind == carts.BuiltIn && !s.run.typed {
			s.out().Decorate(theme.Muted, "F2 shows how it is made, and DEMOS has more.\n")
		}
	case rom.Paused, rom.Halted:
		s.pause()
	case rom.Ended:
		if !s.run.typed {
			s.clearPause()
		}
		if s.run.fromEditor && !s.run.toldWayBack {
			s.run.toldWayBack = true
			s.out().Decorate(theme.Faint, "F2 goes back to the editor.\n")
		}
	}
}

// toPrompt gives the machine to the prompt, and makes sure that it can be seen and typed at.
func (s *Shell) toPrompt() {
	s.run.active = false
	s.machine.Load(&s.prompt)
	if found := takeBack(s.machine.Screen, s.run.began); !s.run.typed {
		s.run.left = found
	}
}
