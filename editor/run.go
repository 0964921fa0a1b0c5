package editor

import (
	"errors"
	"fmt"
	"io"

	"basalt/audio"
	"basalt/basic/source"
	"basalt/carts"
	"basalt/editor/internal/listing"
	"basalt/editor/internal/theme"
	"basalt/machine"
	"basalt/machine/input"
	"basalt/machine/replay"
	"basalt/roms/rom"
)

// run is the program's life on the shell's machine.
type run struct {
	// process holds the variables, and is nil until something has run or if the program does not compile.
	process *rom.Process
	fault   *source.Error // why it does not compile
	version int           // of the text that process was compiled from

	active     bool // it has the machine, and the prompt has not
	typed      bool // what is active is a typed statement
	fromEditor bool // so an error goes back there
	played     bool // game keys were pressed, whose leftovers do not belong at the prompt
	wanted     bool // the program has been run, so a change on disk runs it again

	toldWayBack bool

	began textMark
	left  setup // as the program had it when it stopped, for CONT

	clock  *machine.Clock
	latest *replay.Buffer
}

// start runs the program from the beginning, and records it, in file too if that is not nil.
func (s *Shell) start(config machine.Config, file io.Writer) {
	s.keepAside()
	s.doc.WatchIncludes()
	recording := new(replay.Buffer)
	if config.Record = recording; file != nil {
		config.Record = io.MultiWriter(file, lenient{recording})
	}
	began := markText(s.machine.Screen.Text)
	s.boot(s.doc.Cart(), config)
	if s.run.process != nil {
		s.run.latest = recording
		s.attachDebugger(rom.Free)
	}
	s.screens.editor.ClearError()
	s.debug.cycles, s.run.began = 0, began
	s.run.active, s.run.typed, s.run.fromEditor, s.run.played, s.run.wanted = true, false, false, false, true
}

// lenient ignores a full buffer, so that it does not end the recording in a file beside it.
type lenient struct{ buffer *replay.Buffer }

func (l lenient) Write(p []byte) (int, error) {
	_, _ = l.buffer.Write(p)
	return len(p), nil
}

func (s *Shell) runCommand(argument string) error {
	_, err := listing.ParseNumber(argument)
	fromLine := err == nil
	if argument != "" && !fromLine {
		if err := s.loadCommand(argument); err != nil {
			return err
		}
	}
	if s.doc.Text.Blank() {
		return errors.New("there is no program to run: type some numbered lines, or try DEMOS")
	}
	if s.screens.editing || s.doc.Cart().Kind != carts.Loose {
		s.wipeScreen()
	} else {
		s.tidyScreen()
	}
	if fromLine {
		s.freshMachine()
		s.run.latest = nil // a replay starts at the top
		s.immediate("GOTO " + argument)
	} else {
		s.start(s.config(), nil)
	}
	return nil
}

// upToDate compiles the program as it now stands, keeping the variables. If it does
// not compile, typed statements go on seeing the program as it was.
func (s *Shell) upToDate() {
	if s.run.process == nil {
		s.freshMachine()
	}
	if s.run.process == nil || s.run.version == s.doc.Text.Version() {
		return
	}
	cart := s.doc.Cart()
	edited, err := s.run.process.Edit(s.doc.ROM().NewFile(cart.Main, cart.Source))
	if s.run.fault = nil; err != nil {
		s.run.fault = source.Place(err, source.Pos{})
		return
	}
	s.run.process, s.run.version = edited, s.doc.Text.Version()
}

// tryImmediate starts a typed statement, unless it does not compile.
func (s *Shell) tryImmediate(line string) *source.Error {
	if s.upToDate(); s.run.process == nil {
		return s.run.fault
	}
	if err := s.run.process.Immediate(line); err != nil {
		return source.Place(err, source.Pos{})
	}
	s.keepAside()
	s.resume(rom.Free)
	s.run.typed = true
	return nil
}

func (s *Shell) immediate(line string) {
	if fault := s.tryImmediate(line); fault != nil {
		s.report(fault)
	}
}

// carryOn continues a stopped program.
func (s *Shell) carryOn(step rom.Step) error {
	switch {
	case s.run.wanted && s.run.version >= 0 && s.run.version != s.doc.Text.Version():
		return errors.New("cannot continue, because the program has changed: RUN starts again, and GOTO keeps the variables")
	case s.run.process == nil || s.run.version != s.doc.Text.Version() || !s.run.process.Continue():
		return errors.New("there is nothing to continue: RUN starts the program")
	}
	s.resume(step)
	s.run.left.restore(s.machine.Screen)
	return nil
}

// resume gives the machine back to the process.
func (s *Shell) resume(step rom.Step) {
	s.prompt.hide()
	s.run.began = markText(s.machine.Screen.Text)
	s.attachDebugger(step)
	s.machine.SyncDate()
	s.machine.Load(s.run.process)
	s.run.active, s.run.typed, s.run.fromEditor, s.run.played = true, false, false, false
}

func (s *Shell) stepMachine(events []input.Event) *audio.Frame {
	m := s.machine
	if s.run.active {
		events = s.watchKeys(events)
	} else {
		events = s.prompt.filter(events)
	}
	events, s.prompt.carried = append(s.prompt.carried, events...), nil
	status := m.Step(events)
	s.countCycles()
	if s.run.active && status == machine.Finished {
		s.finish()
	} else if !s.run.active {
		s.prompt.obey()
	}
	return m.Sound()
}

func (s *Shell) clockCommand(argument string) error {
	if argument != "" {
		clock, err := machine.ParseClock(unquote(argument))
		if err != nil {
			return err
		}
		s.run.clock = &clock
		s.machine.SetClock(clock)
	}
	s.out().Say(theme.Muted, fmt.Sprintf("The clock is %v.", s.machine.Clock()))
	return nil
}
