package desktop

import (
	"context"
	"image/gif"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"basalt/audio"
	"basalt/internal/desktop/window"
	"basalt/machine/input"
	"basalt/video"
	"basalt/video/gfx"
)

// A fakeDisplay waits for its refresh as a real one does, in the test's false time.
type fakeDisplay struct {
	hertz      time.Duration
	activity   window.Activity // for one poll
	quiet      int             // the polls before that one
	polls      int
	fullscreen bool
	clipboard  string
	shown      *gfx.Canvas
}

func (f *fakeDisplay) Poll(a *window.Activity, patience time.Duration) {
	if f.polls++; f.polls == f.quiet+1 {
		*a = f.activity
		return
	}
	time.Sleep(patience)
}

func (f *fakeDisplay) Show(picture *gfx.Canvas) error {
	f.shown = picture
	refresh := time.Second / f.hertz
	time.Sleep(time.Until(time.Now().Truncate(refresh).Add(refresh)))
	return nil
}

func (f *fakeDisplay) ToggleFullscreen() error { f.fullscreen = !f.fullscreen; return nil }
func (f *fakeDisplay) Text() string            { return f.clipboard }
func (f *fakeDisplay) SetText(text string)     { f.clipboard = text }
func (f *fakeDisplay) SetTitle(string)         {}
func (f *fakeDisplay) Close()                  {}

type mute struct{}

func (mute) Play(*audio.Frame) {}
func (mute) Close()            {}

type fakeComputer struct {
	screen  *video.Screen
	cost    time.Duration // of a frame
	idle    bool
	frames  int
	events  []input.Event
	dropped []string
	off     bool
	copy    func(string)

	stuck     bool // in a frame that only an interrupt ends
	interrupt atomic.Bool
}

func (f *fakeComputer) Step(events []input.Event) *audio.Frame {
	f.frames++
	f.events = append(f.events, events...)
	if slices.Contains(events, input.Press("x", input.Ctrl)) {
		f.copy("cut")
	}
	time.Sleep(f.cost)
	for f.stuck {
		time.Sleep(time.Millisecond)
		f.stuck = !f.interrupt.Swap(false)
	}
	return nil
}

func (f *fakeComputer) Picture() *gfx.Canvas { return f.screen.Compose() }
func (f *fakeComputer) Idle() bool           { return f.idle }
func (f *fakeComputer) Title() string        { return "" }
func (f *fakeComputer) Drop(path string)     { f.dropped = append(f.dropped, path) }
func (f *fakeComputer) RequestQuit()         { f.off = true }
func (f *fakeComputer) Done() bool           { return f.off }

func runFor(t *testing.T, span time.Duration, display *fakeDisplay, c *fakeComputer, captures string) (notice string) {
	c.screen = video.NewScreen()
	c.screen.Canvas.Clear(gfx.RGB(1, 2, 3))
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), span)
		defer cancel()
		d := newDesktop(display, mute{}, captures)
		defer d.Close()
		c.copy = d.Copy
		if err := d.Run(ctx, c, &c.interrupt); err != nil {
			t.Error(err)
		}
		notice = d.notice.text
	})
	return notice
}

func TestSixtyFramesASecondOnAnyDisplay(t *testing.T) {
	for _, hertz := range []time.Duration{30, 50, 60, 75, 144} {
		c := &fakeComputer{cost: 3 * time.Millisecond}
		runFor(t, 10*time.Second, &fakeDisplay{hertz: hertz}, c, "")
		if c.frames < 598 || c.frames > 602 {
			t.Errorf("%d frames in ten seconds at %d Hz", c.frames, hertz)
		}
	}
}

func TestSlowHostStaysResponsive(t *testing.T) {
	display, c := &fakeDisplay{hertz: 60}, &fakeComputer{cost: 40 * time.Millisecond}
	runFor(t, 10*time.Second, display, c, "")
	if c.frames > 2*display.polls || c.frames < 190 {
		t.Errorf("%d frames and %d polls", c.frames, display.polls)
	}
}

func TestIdleComputerKeepsTimeWithFewWakings(t *testing.T) {
	display, c := &fakeDisplay{hertz: 60}, &fakeComputer{idle: true}
	runFor(t, 10*time.Second, display, c, "")
	if display.polls > 45 || c.frames < 590 || c.frames > 620 {
		t.Errorf("%d frames and %d polls", c.frames, display.polls)
	}
}

func TestDropAndClose(t *testing.T) {
	c := new(fakeComputer)
	runFor(t, time.Minute, &fakeDisplay{hertz: 60, activity: window.Activity{Dropped: []string{"a.bas"}, Closed: true}}, c, "")
	if !slices.Equal(c.dropped, []string{"a.bas"}) || c.frames > 1 {
		t.Errorf("dropped %q, ran %d frames", c.dropped, c.frames)
	}
}

func pressing(keys ...input.Event) *fakeDisplay {
	return &fakeDisplay{hertz: 60, activity: window.Activity{Events: keys}}
}

func TestWindowKeysDoNotReachTheComputer(t *testing.T) {
	display := pressing(input.Press("a", 0), input.Press("v", input.Ctrl), input.Press("f11", 0),
		input.Event{Kind: input.KeyDown, Key: "f11", Repeat: true}, input.Press("c", input.Ctrl))
	display.clipboard = "10 END\n"
	c := new(fakeComputer)
	runFor(t, time.Second, display, c, "")
	want := []input.Event{input.Press("a", 0), {Kind: input.Paste, Text: "10 END\n"}, input.Press("c", input.Ctrl)}
	if !slices.Equal(c.events, want) || !display.fullscreen {
		t.Errorf("events %v, fullscreen %v", c.events, display.fullscreen)
	}
}

func TestPasteWaitsForACopyInTheSameFrame(t *testing.T) {
	c := new(fakeComputer)
	runFor(t, time.Second, pressing(input.Press("x", input.Ctrl), input.Press("v", input.Ctrl), input.Press("a", 0)), c, "")
	if want := []input.Event{input.Press("x", input.Ctrl), {Kind: input.Paste, Text: "cut"}, input.Press("a", 0)}; !slices.Equal(c.events, want) {
		t.Errorf("events %v", c.events)
	}
}

func TestCtrlCReachesAFrameThatWillNotEnd(t *testing.T) {
	for _, stuck := range []bool{true, false} {
		display, c := pressing(input.Break()...), &fakeComputer{stuck: stuck, cost: 300 * time.Millisecond}
		display.quiet = 1
		runFor(t, time.Second, display, c, "")
		// Either way it arrives once: as an interrupt, or else as a key.
		if asKey := slices.ContainsFunc(c.events, input.Event.IsBreak); c.stuck || asKey == stuck || c.interrupt.Load() {
			t.Errorf("stuck %v: still stuck %v, events %v", stuck, c.stuck, c.events)
		}
	}
}

func TestScreenshotsKeepEachOther(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "captures")
	display, c := pressing(input.Press("f12", 0), input.Press("f12", 0)), new(fakeComputer)
	notice := runFor(t, time.Second, display, c, folder)
	names, _ := filepath.Glob(filepath.Join(folder, "*.png"))
	if len(names) != 2 || !slices.Contains(names, strings.TrimPrefix(notice, "Saved ")) {
		t.Fatalf("files %q, notice %q", names, notice)
	}
	picture, err := png.Decode(open(t, names[0]))
	if err != nil {
		t.Fatal(err)
	}
	if _, _, blue, _ := picture.At(480, 30).RGBA(); blue>>8 != 3 {
		t.Errorf("the screenshot has blue %d where the notice is", blue>>8)
	}
	if slices.Equal(display.shown.Pix(), c.Picture().Pix()) {
		t.Error("the window shows no notice")
	}
}

func TestGIFKey(t *testing.T) {
	notice := runFor(t, time.Second, pressing(input.Press("f10", 0)), new(fakeComputer), t.TempDir())
	film, err := gif.DecodeAll(open(t, strings.TrimPrefix(notice, "Saved ")))
	if err != nil || film.Config.Width != video.Width {
		t.Errorf("film %v, error %v", film, err)
	}
}

func TestFailedCaptureIsReported(t *testing.T) {
	notice := runFor(t, time.Second, pressing(input.Press("f12", 0)), new(fakeComputer), filepath.Join(os.DevNull, "captures"))
	if !strings.HasPrefix(notice, "Not saved: ") {
		t.Errorf("notice %q", notice)
	}
}

func open(t *testing.T, name string) *os.File {
	file, err := os.Open(name)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { file.Close() })
	return file
}
