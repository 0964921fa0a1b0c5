package viewer

import (
	"strings"
	"testing"

	"basalt/carts"
	"basalt/machine"
	"basalt/machine/input"
	"basalt/machine/replay"
)

const scribble = `10 DIM X(9)
20 FOR I = 1 TO 200
30 N = I MOD 10 : X(N) = X(N) + RND(1) * 40 : A$ = A$ + INKEY$(0)
40 COLOR 1 + N : LINE X(N), 0 TO 480, I * 3 : PRINT I; A$
50 VSYNC
60 NEXT I
70 GOTO 999
`

func TestSeekingInABASICProgram(t *testing.T) {
	cart := carts.NewLoose(t.TempDir(), "scribble.bas", scribble)
	cart.ROM = "mini"
	var file replay.Buffer
	config := cart.Config("")
	config.Seed, config.Record = 7, &file
	run, err := cart.Boot(config)
	if err != nil {
		t.Fatal(err)
	}
	digests := []uint64{run.Screen.Digest()}
	for status := machine.Running; status != machine.Finished; {
		var events []input.Event
		if run.Frame()%17 == 0 {
			events = input.Tap("k", 0)
		}
		status = run.Step(events)
		digests = append(digests, run.Screen.Digest())
	}
	if err := run.Close(); err != nil {
		t.Fatal(err)
	}
	r, err := replay.Decode(file.Bytes())
	if err != nil {
		t.Fatal(err)
	}

	v, err := New(r)
	if err != nil {
		t.Fatal(err)
	}
	for i, frame := range []int64{60, 120, r.Frames, 130, 61, 199, 5, r.Frames} {
		v.paused = true
		v.goTo(frame)
		if send(v); v.timeline.machine.Screen.Digest() != digests[frame] {
			t.Errorf("frame %d differs", frame)
		}
		if i < 2 {
			v.timeline.mark()
		}
	}
	if got := trouble(v.timeline.machine); !strings.Contains(got, "stopped here") || !strings.Contains(got, "999") {
		t.Errorf("the end is explained as %q", got)
	}
}
