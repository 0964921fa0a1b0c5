package editor

import (
	"slices"

	"basalt/carts"
	"basalt/editor/internal/ui"
	"basalt/machine"
	"basalt/machine/door"
	"basalt/machine/input"
	"basalt/roms/rom"
)

// config describes the next machine, which takes over this one's screen and keyboard buffer.
func (s *Shell) config() machine.Config {
	o := s.options
	config := s.doc.Config(o.Home)
	config.Host, config.Break, config.Transcript, config.NoEcho = s.host(), o.Break, o.Transcript, o.NoEcho
	if s.run.clock != nil {
		config.Clock = *s.run.clock
	}
	if o.Seed != nil {
		config.Seed = *o.Seed
	}
	if s.machine != nil {
		s.prompt.hide()
		config.Screen, config.TypeAhead = s.machine.Screen, slices.Concat(s.machine.Input.TypeAhead(), s.prompt.carried)
		config.Screen.Text.LookBack(-1 << 30) // a replay does not hold the scrollback
	}
	s.prompt.carried, config.TypeAhead = config.TypeAhead, nil
	return config
}

// host returns what a run may reach, and a way for it to ask for more.
func (s *Shell) host() door.Host {
	host := s.options.Host
	if s.options.Headless {
		return host
	}
	answers := map[door.Permissions]bool{}
	host.Prompt = func(p door.Permissions) (bool, error) {
		if allowed, answered := answers[p]; answered {
			return allowed, nil
		}
		s.ask(permissionDialog(p), func(key input.Key) { answers[p] = key == "y" })
		return false, door.ErrPending
	}
	return host
}

func permissionDialog(p door.Permissions) ui.Dialog {
	d := ui.Dialog{
		Title:   "Let this program use the network?",
		Text:    "It could send anything on its disk to other computers.",
		Choices: ui.Hints{{Key: "y", Label: "Allow for this run"}, {Key: "n", Label: "Refuse"}, {Key: input.Escape, Label: "Refuse"}},
	}
	if p != door.Net {
		d.Title, d.Text = "Let this program run commands?", "It could do anything that you can on this computer, such as read or delete your files."
	}
	d.Text += " Allow it only if you trust whoever wrote it."
	return d
}

// swap puts another machine in the place of the shell's.
func (s *Shell) swap(next *machine.Machine, process *rom.Process) {
	old := s.machine
	s.machine = next
	s.run.process, s.run.fault, s.run.version, s.run.active = process, nil, s.doc.Text.Version(), false
	s.clearPause()
	if old == nil {
		return
	}
	if old == s.launch.machine {
		s.launch.ended, s.launch.unwritten = true, old.StopRecording()
	}
	if err := old.Close(); err != nil && !next.Recording() {
		s.out().Problem(err)
	}
}

// boot starts a cart on a new machine.
func (s *Shell) boot(cart *carts.Cart, config machine.Config) {
	if s.machine != nil {
		_ = s.machine.StopRecording() // before the screen changes hands; Close reports the error
		_ = s.machine.Disk.CloseFiles()
	}
	booted, _ := cart.Boot(config) // the ROM is one of the registry's
	s.swap(booted.Machine, booted.Process)
	s.run.fault = booted.Err()
}

// freshMachine boots the ROM with no variables, and shows the prompt.
func (s *Shell) freshMachine() {
	cart := s.doc.Cart()
	cart.Source = ""
	s.boot(cart, s.config())
	s.run.version = -1 // the program is compiled when something first needs it
	s.toPrompt()
}
