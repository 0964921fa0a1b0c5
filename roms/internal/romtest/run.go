// Package romtest has the tests that every ROM runs: transcripts, the examples
// in its help, hostile arguments, and fuzzing.
package romtest

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"basalt/basic/source"
	"basalt/machine"
	"basalt/machine/input"
	"basalt/roms/rom"
)

// A Setup is what a program runs with. The zero Setup is fine.
type Setup struct {
	Input  string            // typed lines
	Script string            // an input script
	Files  map[string]string // on the disk
	Frames int               // the most to run; 0 means 3,600
	Config machine.Config    // Transcript is set for you; a Seed of 0 becomes 1, and the date is fixed

	unoptimised bool
}

// A Result is how a run went.
type Result struct {
	Machine *machine.Machine
	Process *rom.Process // nil if the program did not compile
	Output  string
	Err     *source.Error
	Starved bool // it wanted more input
	Cycles  int64
}

// Run runs a program headless, as "main" with the ROM's extension. An internal fault fails the test.
func Run(t testing.TB, r *rom.ROM, program string, setup Setup) Result {
	t.Helper()
	var output strings.Builder
	config := setup.Config
	config.Transcript, config.Seed = &output, cmp.Or(config.Seed, 1)
	if config.Host.Now == nil {
		config.Host.Now = func() time.Time { return time.Date(2001, time.February, 3, 4, 5, 6, 0, time.UTC) }
	}
	m := machine.New(config)
	t.Cleanup(func() { _ = m.Close() }) // what it could not store is the program's business
	for _, name := range slices.Sorted(maps.Keys(setup.Files)) {
		for i, letter := range name {
			if letter == '/' {
				_ = m.Disk.Mkdir(name[:i]) // it may exist already
			}
		}
		if err := m.Disk.WriteFile(name, []byte(setup.Files[name])); err != nil {
			t.Fatal(err)
		}
	}

	start := r.Start
	if setup.unoptimised {
		start = r.StartUnoptimised
	}
	result := Result{Machine: m}
	var err error
	if result.Process, err = start(m, r.NewFile("main"+r.Extension, program)); err != nil {
		result.Err = source.Place(err, source.Pos{})
	} else {
		m.Load(result.Process)
		result.play(t, setup)
		result.Err = result.Process.Err()
	}
	result.Output = output.String()
	if result.Err != nil && result.Err.Cause == source.Internal {
		t.Fatalf("%s\nin:\n%s", result.Err.Report(), program)
	}
	return result
}

func (r *Result) play(t testing.TB, setup Setup) {
	t.Helper()
	script, err := input.ParseScript("script", []byte(setup.Script))
	if err != nil {
		t.Fatal(err)
	}
	feed := input.NewFeed(script, strings.NewReader(setup.Input))
	for range cmp.Or(setup.Frames, 3600) {
		events, err := feed.Next(context.Background(), r.Machine.Want())
		if r.Starved = errors.Is(err, input.ErrExhausted); r.Starved {
			return
		}
		status := r.Machine.Step(events)
		r.Cycles += r.Machine.CyclesUsed()
		if status == machine.Finished {
			return
		}
	}
}

// Examples checks that every topic has help, and an example that compiles and
// runs a while without error. Those named in compileOnly need a file or a
// permission, and are not run.
func Examples(t *testing.T, r *rom.ROM, compileOnly ...string) {
	topics := append(r.Topics(), rom.Topic{Name: "starter", Forms: []string{"-"}, Help: "-", Example: r.Starter})
	for _, topic := range topics {
		t.Run(topic.Name, func(t *testing.T) {
			if topic.Help == "" || topic.Example == "" || len(topic.Forms) == 0 {
				t.Fatalf("help, forms or example missing: %+v", topic)
			}
			program := topic.Example + "\n"
			for _, fault := range r.Check(r.NewFile("example", program), func(string) ([]byte, error) { return nil, nil }) {
				t.Fatal(fault.Report())
			}
			if !slices.Contains(compileOnly, topic.Name) {
				if result := Run(t, r, program, Setup{Input: "1\n2\n3\n", Frames: 30}); result.Err != nil {
					t.Fatal(result.Err.Report())
				}
			}
		})
	}
}
