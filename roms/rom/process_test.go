package rom_test

import (
	"slices"
	"strings"
	"testing"

	"basalt/basic/source"
	"basalt/machine"
	"basalt/machine/input"
	"basalt/roms/internal/romtest"
	"basalt/roms/mini"
	"basalt/roms/rom"
	"basalt/roms/super"
)

type bench struct {
	*testing.T
	*rom.Process
	m      *machine.Machine
	output *strings.Builder
}

func start(t *testing.T, clock machine.Clock, program string) bench {
	b := bench{T: t, output: &strings.Builder{}}
	b.m = machine.New(machine.Config{Clock: clock, Transcript: b.output})
	var err error
	if b.Process, err = mini.ROM().Start(b.m, mini.ROM().NewFile("main.bas", program)); err != nil {
		t.Fatal(err)
	}
	return b
}

// finish runs until the process stops, and returns the frames that it took.
func (b bench) finish() int {
	b.m.Load(b.Process)
	for frames := 1; frames < 1000; frames++ {
		if b.m.Step(nil) == machine.Finished {
			return frames
		}
	}
	b.Fatal("the program does not stop")
	return 0
}

func TestCtrlCStopsAtOnceAndContinues(t *testing.T) {
	for _, program := range []string{"10 GOTO 10", "10 WAIT 1000", "10 INPUT A"} {
		b := start(t, machine.Standard, program)
		b.m.Load(b.Process)
		b.m.Step(nil)
		if status := b.m.Step(input.Break()); status != machine.Finished || b.Outcome() != rom.Interrupted || !b.Continue() {
			t.Errorf("%s: status %v, outcome %v", program, status, b.Outcome())
		}
	}
}

func TestRetroClockRunsAThousandStatementsASecond(t *testing.T) {
	b := start(t, machine.Retro, "10 CLS : FOR I = 1 TO 1000 : NEXT")
	if frames := b.finish(); frames < 58 || frames > 62 {
		t.Errorf("took %d frames", frames)
	}
}

func TestEditKeepsVariables(t *testing.T) {
	b := start(t, machine.Standard, "10 TOTAL = 5 : DIM A(2) : A(1) = 3")
	b.finish()
	var err error
	if b.Process, err = b.Edit(mini.ROM().NewFile("main.bas", "20 PRINT TOTAL + A(1)")); err != nil {
		t.Fatal(err)
	}
	if err := b.Immediate("GOTO 20"); err != nil {
		t.Fatal(err)
	}
	if b.finish(); b.output.String() != "8\n" {
		t.Errorf("printed %q, error %v", b.output, b.Err())
	}
}

func TestDebuggerSteps(t *testing.T) {
	b := start(t, machine.Standard, "10 A = 1\n20 GOSUB 50\n30 GOSUB 50\n40 END\n50 PRINT A\n60 RETURN\n")
	var traced, halts []int
	b.Debugger = &rom.Debugger{Breakpoints: map[int]bool{2: true}, Trace: func(at source.Pos) { traced = append(traced, at.Line()) }}
	b.finish()
	for _, step := range []rom.Step{rom.Over, rom.Into, rom.Out, rom.Free} {
		halts = append(halts, b.Pos().Line())
		b.Continue()
		b.SetStep(step)
		b.finish()
	}
	if !slices.Equal(halts, []int{2, 3, 5, 4}) || !slices.Equal(traced, []int{1, 2, 5, 6, 3, 5, 6, 4}) || b.Outcome() != rom.Ended {
		t.Errorf("halted at %v, traced %v, outcome %v", halts, traced, b.Outcome())
	}
}

func TestDebuggerKeepsTime(t *testing.T) {
	const program = "10 FOR I = 1 TO 40 : CLS : PRINT I; FRAMES : NEXT : WAIT 0.1 : PRINT TIME(1)"
	for _, clock := range []machine.Clock{machine.Retro, machine.Standard} {
		plain, watched := start(t, clock, program), start(t, clock, program)
		watched.Debugger = &rom.Debugger{}
		if plain.finish() != watched.finish() || plain.output.String() != watched.output.String() {
			t.Errorf("on the %v clock:\n%s\nbecomes\n%s", clock, plain.output, watched.output)
		}
	}
}

func TestConsoleWords(t *testing.T) {
	got := romtest.Run(t, mini.ROM(), `10 WAIT 0.1 : PRINT KEYDOWN("left"); BUTTON(4); BUTTON("b"); TOUCHDOWN(1), TOUCHX(1), TOUCHY(1)`+"\n"+`20 PRINT KEYDOWN("lfet")`,
		romtest.Setup{Script: "1 key down left\n1 button down a\n2 touch 1 down 100 39\n"})
	if got.Output != "1101 100 600\n" || got.Err == nil || !strings.Contains(got.Err.Message, `no key "lfet"`) {
		t.Errorf("printed %q, error %v", got.Output, got.Err)
	}
}

func TestIncludes(t *testing.T) {
	files := map[string]string{
		"lib/a.bas": "#INCLUDE \"B.BAS\"\r\n", "lib/b.bas": "1 PRINT 7\n",
		"self.bas": "#INCLUDE \"self.bas\"\n",
	}
	if got := romtest.Run(t, super.ROM(), `#INCLUDE "lib\a.bas"`, romtest.Setup{Files: files}); got.Output != "7\n" {
		t.Errorf("printed %q, error %v", got.Output, got.Err)
	}
	for name, want := range map[string]string{"self.bas": "include itself", "../up.bas": "cannot include"} {
		got := romtest.Run(t, super.ROM(), `#INCLUDE "`+name+`"`, romtest.Setup{Files: files})
		if got.Err == nil || !strings.Contains(got.Err.Message, want) {
			t.Errorf("%s: error %v", name, got.Err)
		}
	}
}
