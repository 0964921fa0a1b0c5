package machine

import (
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"basalt/audio"
	"basalt/internal/limits"
	"basalt/machine/door"
	"basalt/machine/input"
	"basalt/video/gfx"
	"basalt/video/widget"
)

// A programFunc is a Program made of one function.
type programFunc func(m *Machine, from, limit int64) (int64, Status)

func (f programFunc) Run(m *Machine, from, limit int64) (int64, Status) { return f(m, from, limit) }

func boot(t testing.TB, c Config, p Program) *Machine {
	m := New(c)
	m.Load(p)
	t.Cleanup(func() {
		if err := m.Close(); err != nil {
			t.Error(err)
		}
	})
	return m
}

// sleeper waits for each of the times in turn, and notes the frames in which it wakes.
func sleeper(woke *[]int64, seconds ...float64) programFunc {
	return func(m *Machine, from, _ int64) (int64, Status) {
		for len(*woke) < len(seconds) {
			if !m.Sleep(seconds[len(*woke)]) {
				return from, Waiting
			}
			*woke = append(*woke, m.Frame())
		}
		return from, Finished
	}
}

func TestOvershootIsADebtAndWaitingSavesNothing(t *testing.T) {
	var budgets []int64
	m := boot(t, Config{Clock: Retro}, programFunc(func(m *Machine, from, limit int64) (int64, Status) {
		budgets = append(budgets, limit-from)
		switch m.Frame() {
		case 0:
			return from + 40, Running
		case 1:
			return from, Running
		}
		return from + 2, Waiting
	}))
	for range 4 {
		m.Step(nil)
	}
	if want := []int64{17, -6, 11, 17}; !slices.Equal(budgets, want) || m.CyclesUsed() != 2 {
		t.Errorf("the budgets are %v, want %v; %d cycles used", budgets, want, m.CyclesUsed())
	}
}

func TestSleep(t *testing.T) {
	for name, c := range map[string]struct {
		seconds []float64
		woke    []int64
	}{
		"whole frames":        {[]float64{1, 0.1, 1.0 / 60, 0.0167}, []int64{60, 66, 67, 68}},
		"no time":             {[]float64{0, -1, 0.001, 0.001, 1}, []int64{1, 2, 3, 4, 64}},
		"keeps time in a row": {[]float64{0.025, 0.025, 0.025, 0.025}, []int64{2, 3, 5, 6}},
	} {
		var woke []int64
		for m := boot(t, Config{}, sleeper(&woke, c.seconds...)); m.Step(nil) != Finished; {
		}
		if !slices.Equal(woke, c.woke) {
			t.Errorf("%s: woke in frames %v, want %v", name, woke, c.woke)
		}
	}
}

func TestTheDateMovesWithMachineTime(t *testing.T) {
	wall := time.Date(1999, 12, 31, 23, 59, 59, 0, time.UTC)
	m := boot(t, Config{Host: door.Host{Now: func() time.Time { return wall }}}, nil)
	m.Now()
	for range FrameRate {
		m.Step(nil)
	}
	if got := m.Now(); !got.Equal(wall.Add(time.Second)) || m.Elapsed() != time.Second {
		t.Errorf("a second later it is %v", got)
	}
	if got := m.ElapsedAt(300_000) - m.Elapsed(); got != 10*time.Millisecond {
		t.Errorf("300,000 cycles take %v", got)
	}
	if m.SyncDate(); !m.Now().Equal(wall) {
		t.Errorf("after SyncDate it is %v", m.Now())
	}
}

func TestNewSeedsFollowFromTheRuns(t *testing.T) {
	a, b, other := New(Config{Seed: 1}), New(Config{Seed: 1}), New(Config{Seed: 2})
	if first := a.NewSeed(); first != b.NewSeed() || first == other.NewSeed() || first == a.NewSeed() {
		t.Error("the seeds do not depend on the run's seed and their number alone")
	}
}

func TestCtrlCDropsWhatWasUnderWay(t *testing.T) {
	var interrupted []bool
	m := boot(t, Config{}, programFunc(func(m *Machine, from, _ int64) (int64, Status) {
		if interrupted = append(interrupted, m.Interrupted()); m.Frame() == 0 {
			m.Audio.Play(audio.Tone(440, 100, 1, audio.Sine))
			m.Console.ReadLine()
		}
		return from, Waiting
	}))
	m.Step([]input.Event{{Kind: input.Text, Text: "half"}})
	m.Step(append([]input.Event{{Kind: input.Text, Text: "ahead"}}, input.Break()...))
	m.Step(nil)
	_, typed := m.Input.PeekKey()
	if !slices.Equal(interrupted, []bool{false, true, false}) || typed || m.Console.Editing() || m.Audio.Sounding() {
		t.Errorf("interrupted %v, typed %v, editing %v, sounding %v", interrupted, typed, m.Console.Editing(), m.Audio.Sounding())
	}
}

func TestBreakLandsInTheMiddleOfAFrame(t *testing.T) {
	var pressed atomic.Bool
	m := boot(t, Config{Break: &pressed}, programFunc(func(m *Machine, from, _ int64) (int64, Status) {
		go pressed.Store(true)
		for !m.Interrupted() {
		}
		return from, Finished
	}))
	if m.Step(nil) != Finished || pressed.Load() {
		t.Error("the break was not taken")
	}
}

func TestAPastedListingLosesNothing(t *testing.T) {
	listing := strings.Repeat("10 PRINT \"HELLO\"\n", 5000)
	var transcript strings.Builder
	lines := 0
	m := boot(t, Config{Transcript: &transcript}, programFunc(func(m *Machine, from, _ int64) (int64, Status) {
		for _, ok := m.Console.ReadLine(); ok; _, ok = m.Console.ReadLine() {
			lines++
		}
		return from, Waiting
	}))
	m.Step([]input.Event{{Kind: input.Paste, Text: listing}})
	if lines != 5000 || transcript.String() != listing || m.Want() != input.WantLine {
		t.Errorf("%d lines arrived, and %d bytes were echoed", lines, transcript.Len())
	}
}

func TestWidgetsGetTheirInput(t *testing.T) {
	m := boot(t, Config{}, nil)
	field, _ := m.Screen.Widgets.Add(widget.Field)
	field.Bounds = m.Screen.Canvas.Bounds().Inset(100)
	m.Step([]input.Event{{Kind: input.TouchDown, X: 200, Y: 200}, {Kind: input.TouchUp}, {Kind: input.Text, Text: "abc"}})
	touched := m.Input.Touch(0).Down
	m.Step(append(input.Tap(input.Backspace, 0), input.Tap("x", 0)...))
	if _, typed := m.Input.PeekKey(); field.Text != "abx" || typed || touched {
		t.Errorf("the field holds %q; the program saw keys: %v, the touch: %v", field.Text, typed, touched)
	}
}

func TestAnEditFieldCopiesAndCuts(t *testing.T) {
	var copied []string
	m := boot(t, Config{Copy: func(text string) { copied = append(copied, text) }}, nil)
	field, _ := m.Screen.Widgets.Add(widget.Field)
	field.Text = "abc"
	m.Step(slices.Concat(input.Tap(input.Tab, 0), input.Tap(input.Insert, input.Ctrl), input.Tap(input.Left, input.Shift),
		input.Tap("x", input.Ctrl), input.Tap("x", input.Ctrl)))
	if field.Text != "c" || !slices.Equal(copied, []string{"abc", "ab"}) {
		t.Errorf("the field holds %q, and %q was copied", field.Text, copied)
	}
}

func TestAFloodOfEventsCannotKeepTheWidgetsBusy(t *testing.T) {
	m := boot(t, Config{}, nil)
	field, _ := m.Screen.Widgets.Add(widget.Field)
	m.Screen.Widgets.Focus(field)
	m.Step(slices.Repeat([]input.Event{{Kind: input.Text, Text: "x"}}, 2*limits.WidgetEvents))
	if _, left := m.Input.PeekKey(); len(field.Text) != limits.WidgetEvents || !left {
		t.Errorf("the field took %d characters; some are left: %v", len(field.Text), left)
	}
}

func TestBreakEndsAVeryLongPolygon(t *testing.T) {
	zigzag := slices.Repeat([]gfx.Point{{X: 9, Y: 0}, {X: 900, Y: 639}}, limits.PolygonPoints/2)
	pressed := new(atomic.Bool)
	var work gfx.Work
	m := boot(t, Config{Break: pressed}, programFunc(func(m *Machine, from, _ int64) (int64, Status) {
		pressed.Store(true)
		work, _ = m.Screen.Canvas.Polygon(zigzag, gfx.Pen{Color: gfx.White, Width: 300})
		return from, Finished
	}))
	if m.Step(nil); work.Cycles() > Standard.FrameCycles() || !m.Interrupted() {
		t.Errorf("it went on for %d cycles", work.Cycles())
	}
}
