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
	config.Copy = o.Copy
	if s.run.clock != nil {
		config.Clock = *s.run.clock
	}
	if o.Seed != nil {
		config.Seed = *o.Seed
	}
	if s.machine != nil {
		s.prompt.hide()
		config.Screen, config.TypeAhead = s.machine.Screen, slices.Concat(s.machine.Input.TypeAhead(), s.prompt.carried)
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
		Choices: ui.Hints{{Key: "y", Label: "Allow for this run"}, {Key: "n", Label: "Refuse"}, {Key: input.Escape, Label: "Close"}},
	}
	if p != door.Net {
		d.Title, d.Text = "Let this program run commands?", "It could do anything that you can on this computer, such as read or delete your files."
	}
	d.Text += " Allow it only if you trust whoever wrote it."
	return d
}

// retire closes the machine, ahead of another that takes over its screen.
func (s *Shell) retire() {
	m := s.machine
	if m == nil {
		return
	}
	if unwritten := m.StopRecording(); m == s.launch.machine {
		s.launch.ended, s.launch.unwritten = true, unwritten
	}
	s.complain(m.Disk.CloseFiles())
	_ = m.Close() // what else can fail is the transcript, which will fail again
}

// install makes a machine the shell's.
func (s *Shell) install(m *machine.Machine, process *rom.Process) {
	s.machine = m
	s.run.process, s.run.fault, s.run.version, s.run.active = process, nil, s.doc.Text.Version(), false
	s.clearPause()
}

// boot starts a cart on a new machine.
func (s *Shell) boot(cart *carts.Cart, config machine.Config) {
	s.retire()
	booted, _ := cart.Boot(config) // the ROM is one of the registry's
	s.install(booted.Machine, booted.Process)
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
