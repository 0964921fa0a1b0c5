package viewer

import (
	"strings"
	"testing"

	"basalt/internal/golden"
	"basalt/machine"
	"basalt/machine/input"
	"basalt/machine/replay"
)

var shower = game{stars: 60, lastsFor: 600}

func watchShower(t *testing.T) *Viewer {
	return watch(playback(t, record(t, shower, unobserved), shower))
}

// send gives the viewer some events, and waits for any seek to arrive.
func send(v *Viewer, events ...input.Event) {
	for v.Step(events); v.seeking(); {
		v.Step(nil)
	}
}

func press(v *Viewer, keys ...input.Key) {
	for _, key := range keys {
		send(v, input.Tap(key, 0)...)
	}
}

func touchAt(kind input.Kind, frame int64) input.Event {
	at := placeOf(frame, shower.lastsFor)
	return input.Event{Kind: kind, X: at.X, Y: at.Y}
}

func TestControls(t *testing.T) {
	v := watchShower(t)
	for _, step := range []struct {
		name string
		act  func()
		want int64
	}{
		{"playing", func() { send(v); send(v); send(v) }, 3},
		{"pausing", func() { press(v, input.Space); send(v) }, 3},
		{"stepping", func() { press(v, input.Right, input.Right, input.Left) }, 4},
		{"jumping", func() { send(v, input.Tap(input.Right, input.Shift)...) }, 304},
		{"slow motion", func() { press(v, input.Down, input.Space); send(v); send(v); send(v) }, 306},
		{"dragging", func() { send(v, touchAt(input.TouchDown, 50), touchAt(input.TouchMove, 150)); send(v) }, 150},
		{"letting go", func() { send(v, input.Event{Kind: input.TouchUp}); send(v) }, 151},
		{"the end", func() { press(v, input.End, input.PageDown); send(v) }, 600},
		{"playing again", func() { press(v, input.Space) }, 0},
		{"the start", func() { press(v, input.Left) }, 0},
	} {
		if step.act(); v.timeline.frame() != step.want {
			t.Fatalf("%s led to frame %d, want %d", step.name, v.timeline.frame(), step.want)
		}
	}
	version := v.Picture().Version()
	if send(v); !v.Idle() || v.Picture().Version() != version {
		t.Error("a paused viewer is busy")
	}
	if press(v, input.Escape); !v.Done() || v.TakeOver() != nil {
		t.Error("Esc did not simply leave")
	}
}

func TestPictures(t *testing.T) {
	v := watchShower(t)
	press(v, input.Left, input.PageDown)
	send(v, touchAt(input.TouchDown, 200), input.Event{Kind: input.TouchUp}, touchAt(input.Hover, 450))
	golden.Picture(t, "paused", v.Picture())
	press(v, input.Tab, input.Enter)
	golden.Picture(t, "countdown", v.Picture())
}

func TestTakingOverRecordsThePastAndANewFuture(t *testing.T) {
	v := watchShower(t)
	press(v, input.Left, input.End, input.PageUp, input.Enter, input.Escape)
	if v.Done() || !v.Idle() {
		t.Fatal("Esc did not just cancel the countdown")
	}
	for press(v, input.Enter); !v.Done(); {
		send(v)
	}
	m := v.TakeOver()
	var file replay.Buffer
	if err := m.TakeOver(machine.Config{Record: &file}); err != nil {
		t.Fatal(err)
	}
	for range 20 {
		m.Step(input.Tap(input.Right, 0))
	}
	if err := m.Close(); err != nil {
		t.Fatal(err)
	}
	branch, err := replay.Decode(file.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	if err := playback(t, branch, shower).Verify(); err != nil || branch.Frames != 320 {
		t.Errorf("the new replay has %d frames: %v", branch.Frames, err)
	}
}

func TestAnEndedRunCannotBeTakenOver(t *testing.T) {
	v := watchShower(t)
	if press(v, input.End, input.Enter); v.countdown > 0 || !strings.Contains(v.notice, "has ended") {
		t.Errorf("the notice is %q", v.notice)
	}
}

func TestAMismatchIsShown(t *testing.T) {
	other := shower
	other.stars++
	v := watch(playback(t, record(t, shower, unobserved), other))
	press(v, input.Left, input.Up, input.PageDown)
	golden.Picture(t, "mismatch", v.Picture())
}
