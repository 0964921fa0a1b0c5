package editor

import (
	"errors"
	"fmt"
	"strings"

	"basalt/basic/source"
	"basalt/editor/internal/buffer"
	"basalt/editor/internal/codeview"
	"basalt/editor/internal/inspect"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
	"basalt/machine/input"
	"basalt/roms/rom"
)

// debugging is the state of the debugger. Breakpoints are the marks in the program's text.
type debugging struct {
	tracing, metering bool
	pause             *codeview.Pause // set while the program stands at a breakpoint or between steps
	// cycles counts what the program has used of the present frame, which stepping spreads over many.
	cycles     int64
	frameEnded bool
}

func debugCommands() []command {
	return []command{
		{name: "BREAKPOINT", forms: []string{"[line]"}, do: (*Shell).breakpointCommand, example: "BREAKPOINT 120",
			help: "Sets or clears a place for the program to stop, as F9 does in the editor; alone, it lists them."},
		{name: "STEP", forms: []string{"[IN | OUT]"}, do: (*Shell).stepCommand, example: "STEP",
			help: "Runs one statement: over a call, into it, or on until the present call returns."},
		{name: "VARS", do: (*Shell).varsCommand, example: "VARS",
			help: "Shows the variables and their values."},
		{name: "CALLS", do: (*Shell).callsCommand, example: "CALLS",
			help: "Shows which calls and GOSUBs the stopped program is inside."},
		{name: "TRON", do: func(s *Shell, _ string) error { s.debug.tracing = true; return nil }, example: "TRON",
			help: "Prints the number of each line as it runs, until TROFF."},
		{name: "TROFF", do: func(s *Shell, _ string) error { s.debug.tracing = false; return nil }, example: "TROFF",
			help: "Turns TRON off."},
		{name: "METER", do: (*Shell).meterCommand, example: "METER",
			help: "Shows or hides a meter of how much of each frame a running program uses."},
	}
}

// attachDebugger tells the process where to halt. With nothing to watch for, it runs at full speed.
func (s *Shell) attachDebugger(step rom.Step) {
	process, marks := s.run.process, s.doc.Text.Marks()
	if len(marks) == 0 && !s.debug.tracing && step == rom.Free {
		process.Debugger = nil
		return
	}
	if process.Debugger == nil {
		process.Debugger = new(rom.Debugger)
	}
	process.Debugger.Breakpoints, process.Debugger.Trace = map[int]bool{}, nil
	for _, line := range marks {
		process.Debugger.Breakpoints[line+1] = true
	}
	if m := s.machine; s.debug.tracing {
		m.CutRecording() // playback would not print the trace
		process.Debugger.Trace = func(at source.Pos) { printer.On(m).Print(theme.Faint, "["+inspect.Line(at)+"]") }
	}
	process.SetStep(step)
}

func stepOfKey(key input.Key) rom.Step {
	if key == "f7" {
		return rom.Into
	}
	return rom.Over
}

// step runs a stopped program a little further, or starts one and stops before its first statement.
func (s *Shell) step(how rom.Step) error {
	if s.carryOn(how) != nil {
		if err := s.runCommand(""); err != nil || s.run.process == nil {
			return err
		}
		s.attachDebugger(rom.Into)
	}
	s.run.fromEditor = true
	return nil
}

func (s *Shell) stepCommand(argument string) error {
	how, ok := map[string]rom.Step{"": rom.Over, "OVER": rom.Over, "IN": rom.Into, "INTO": rom.Into, "OUT": rom.Out}[strings.ToUpper(argument)]
	if !ok {
		return errors.New("type STEP, STEP IN or STEP OUT")
	}
	err := s.step(how)
	s.run.fromEditor = false
	return err
}

func (s *Shell) countCycles() {
	if !s.run.active {
		return
	}
	if s.debug.frameEnded {
		s.debug.cycles = 0
	}
	s.debug.cycles += s.machine.CyclesUsed()
	s.debug.frameEnded = s.run.process == nil || s.run.process.Outcome() != rom.Halted
}

// pause shows where the program stands: in the debugger if it was started there, and else at the prompt.
func (s *Shell) pause() {
	process, at := s.run.process, s.run.process.Pos()
	if !s.run.fromEditor {
		s.sayWhere()
		if line := at.LineText(); !inspect.Typed(at) && process.Outcome() == rom.Halted {
			s.out().Code(line, s.doc.Language.InksOf(line))
		}
	}
	var before []codeview.Variable
	if s.debug.pause != nil {
		before = append([]codeview.Variable{}, s.debug.pause.Variables...)
	}
	s.debug.pause = &codeview.Pause{Line: -1, Calls: inspect.Calls(process), Variables: inspect.Variables(process, before),
		Cycles: s.debug.cycles, Budget: s.machine.Clock().FrameCycles()}
	if at.File == process.File() {
		s.debug.pause.Line = at.Line() - 1
	}
	if s.run.fromEditor {
		s.showEditor()
	}
}

// paused reports whether the program stands at a stop, and has not been changed since.
func (s *Shell) paused() bool { return s.debug.pause != nil && s.run.version == s.doc.Text.Version() }

func (s *Shell) clearPause() { s.debug.pause = nil }

// markError leaves the editor's cursor on an error, or on the call that led to one in another file.
func (s *Shell) markError(fault *source.Error, hint string) {
	message := strings.TrimSpace("Error: " + printer.Finished(fault.Message) + " " + hint)
	if inspect.Typed(fault.Pos) {
		return
	}
	s.clearPause()
	for _, at := range append([]source.Pos{fault.Pos}, fault.Callers...) {
		if line := at.Line() - 1; line >= 0 && line < s.doc.Text.Len() && at.LineText() == s.doc.Text.Line(line) {
			before := []rune(at.LineText())[:at.Column()-1]
			s.screens.editor.ShowError(buffer.Pos{Line: line, Offset: len(string(before))}, message)
			return
		}
	}
	s.screens.editor.Warn(fault.Error())
}

func (s *Shell) breakpointCommand(argument string) error {
	text := s.doc.Text
	if argument != "" {
		line, err := s.findLine(argument)
		if err != nil {
			return err
		}
		text.ToggleMark(line)
	}
	out := s.out()
	for _, line := range text.Marks() {
		out.Print(theme.Bad, "● ")
		out.Code(text.Line(line), s.doc.Language.Inks(line))
	}
	if len(text.Marks()) == 0 {
		out.Say(theme.Muted, "There are no breakpoints.")
	}
	return nil
}

func (s *Shell) varsCommand(string) error {
	var variables []codeview.Variable
	if s.run.process != nil {
		variables = inspect.Variables(s.run.process, nil)
	}
	out := s.out()
	for _, v := range variables {
		out.Print(theme.Text, v.Name+" = ")
		out.Print(theme.Number, v.Value+"\n")
	}
	if len(variables) == 0 {
		out.Say(theme.Muted, "There are no variables yet.")
	}
	return nil
}

func (s *Shell) callsCommand(string) error {
	calls := []codeview.Call(nil)
	switch process := s.run.process; {
	case s.paused():
		calls = s.debug.pause.Calls
	case process != nil && process.Outcome() != rom.Ended && s.run.version >= 0:
		calls = inspect.Calls(process)
	default:
		return errors.New("the program is not stopped part of the way through")
	}
	const shown = 20
	out := s.out()
	for _, call := range calls[:min(len(calls), shown)] {
		out.Say(theme.Text, fmt.Sprintf("%s at %s", call.Routine, call.Place))
	}
	if len(calls) > shown {
		out.Say(theme.Muted, fmt.Sprintf("and %d more", len(calls)-shown))
	}
	return nil
}

func (s *Shell) meterCommand(string) error {
	state := "off"
	if s.debug.metering = !s.debug.metering; s.debug.metering {
		state = "on: it shows while a program runs"
	}
	s.out().Say(theme.Muted, "The meter is "+state+".")
	return nil
}
