package carts

import (
	"io"
	"runtime"
	"strings"
	"testing"

	"basalt/machine"
	"basalt/machine/input"
	"basalt/roms"
)

func heapInUse() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// Each program makes a new string in every frame, and ignores the keys. At first it prints enough to fill the
// scrollback. After that it prints, draws and plays now and then.
func TestAnHourInEachROMDoesNotGrow(t *testing.T) {
	const numbered = `10 N = 0
20 N = N + 1 : A$ = "frame " + STR$(N)
30 IF N < 1200 OR N MOD 1800 = 0 THEN PRINT A$
40 IF N MOD 1800 = 0 THEN TONE 440, 0.1
45 IF N MOD 1800 = 0 THEN DRAWING
50 VSYNC
60 GOTO 20
`
	programs := map[string]string{
		"mini":    strings.Replace(numbered, "DRAWING", "LINE 0, 0 TO 900, N MOD 640", 1),
		"classic": strings.Replace(numbered, "DRAWING", "COLOR 1 + N MOD 7", 1),
		"super":   strings.Replace(numbered, "DRAWING", "INK 1 + N MOD 7", 1),
		"small":   strings.NewReplacer("DRAWING", "LINE 0, 0, 900, N MOD 640", "STR$", "STR").Replace(numbered),
		"b256":    strings.NewReplacer("DRAWING", "LINE 0, 0, 290, N MOD 290", "STR$", "STRING").Replace(numbered),
		"best": strings.NewReplacer("DRAWING", "DRAW LINE 0, 0, 900, N / 400", "STR$", "STR TEXT",
			"N MOD 1800", "MOD(N, 1800)").Replace(numbered),
	}
	for _, name := range roms.Names() {
		t.Run(name, func(t *testing.T) {
			run, typing := bootRecorded(t, name, programs[name]), input.Tap("a", 0)
			check(run.Disk.WriteFile("level", make([]byte, 200)))
			play := func(minutes int) int64 {
				for range minutes * 60 * machine.FrameRate {
					var events []input.Event
					if run.Frame()%20 == 0 {
						events = typing
						must(run.Disk.ReadFile("level")) // which goes into the journal
					}
					if run.Step(events) == machine.Finished {
						t.Fatalf("the program stopped: %v", run.Err())
					}
				}
				return heapInUse()
			}
			if before, after := play(6), play(54); after-before > 200<<10 {
				t.Errorf("the heap grew from %d to %d bytes", before, after)
			}
			check(run.Close())
		})
	}
}

// bootRecorded starts a program, and records it to nowhere.
func bootRecorded(t testing.TB, rom, program string) *Run {
	c := NewLoose(t.TempDir(), "main.bas", program)
	c.ROM = rom
	run := must(c.Boot(machine.Config{Record: io.Discard}))
	if err := run.Err(); err != nil {
		t.Fatal(err.Report())
	}
	return run
}
