package video_test

import (
	"bytes"
	"image"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"basalt/internal/golden"
	"basalt/internal/limits"
	"basalt/video"
	"basalt/video/gfx"
	"basalt/video/grid"
	"basalt/video/widget"
)

func stored(t testing.TB, s *video.Screen) []byte {
	t.Helper()
	data, err := s.MarshalBinary()
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func restored(t testing.TB, data []byte) *video.Screen {
	t.Helper()
	s := new(video.Screen)
	if err := s.UnmarshalBinary(data); err != nil {
		t.Fatal(err)
	}
	return s
}

// meddle makes one random change to a screen.
func meddle(t *testing.T, s *video.Screen, random *rand.Rand) {
	x, y, color := random.IntN(500), random.IntN(400), gfx.Color(random.Uint32())
	keys := []string{"tab", "left", "down", "backspace", "enter", "space"}
	changes := []func(){
		func() { s.Canvas.Ellipse(gfx.OvalAt(float64(x), float64(y), 40, 9), gfx.Pen{Color: color, Fill: true}) },
		func() { s.Canvas.Plot(float64(x), float64(y), gfx.Pen{Color: color}) },
		func() { s.Text.Write("some 漢字 text\n") },
		func() { s.Text.Put(x/10, y/16, "put", grid.Style{Ink: color, Attributes: grid.Attributes(x % 16)}) },
		func() { s.Text.MoveTo(x/10, y/16) },
		func() { s.Text.EraseLine() },
		func() { s.Text.Style.Paper, s.Text.ShowCursor = color, x%2 == 0 },
		func() {
			s.Text.SetLayout(grid.Layout{Columns: x / 6, Rows: y / 12, Area: image.Rect(x/3, y/3, 900, 600)})
		},
		func() { resize(t, s, 1+3*x, 1+3*y) },
		func() { s.View, s.Paper, s.HideText = image.Rect(x, y, 960, 640), color, x%4 == 0 },
		func() { s.SetManualFlip(x%2 == 0) },
		func() { s.Flip() },
		func() { add(t, s, widget.Kind(x%7), "text", x/2, y/2) },
		func() { s.Widgets.Pointer(0, widget.Phase(x%3), x/2, y/2) },
		func() { s.Widgets.Key(keys[x%len(keys)], y%2 == 0, false) },
		func() { s.Widgets.Type("é") },
		func() { s.Widgets.Remove(s.Widgets.Focused()) },
	}
	changes[random.IntN(len(changes))]()
	for range random.IntN(40) {
		s.Tick()
	}
}

func TestARestoredScreenLooksLikeOneComposedAllAlong(t *testing.T) {
	for seed := range uint64(4) {
		s, random := video.NewScreen(), rand.New(rand.NewPCG(seed, 0))
		for step := range 60 {
			meddle(t, s, random)
			fresh := restored(t, stored(t, s))
			if !slices.Equal(s.Compose().Pix(), fresh.Compose().Pix()) || s.Digest() != fresh.Digest() {
				t.Fatalf("seed %d: the screens differ after step %d", seed, step)
			}
		}
	}
}

func TestComposingChangesNothing(t *testing.T) {
	watched, unwatched := video.NewScreen(), video.NewScreen()
	first, second := rand.New(rand.NewPCG(9, 9)), rand.New(rand.NewPCG(9, 9))
	for range 150 {
		meddle(t, watched, first)
		watched.Compose()
		meddle(t, unwatched, second)
	}
	if !bytes.Equal(stored(t, watched), stored(t, unwatched)) {
		t.Error("the screen that was composed ended in another state")
	}
}

func TestOldStoredScreensKeepTheirDigest(t *testing.T) {
	const path = "testdata/format-1.screen"
	if _, err := os.Stat(path); err != nil && golden.Updating() {
		s := form(t)
		s.Text.Write(sampler)
		if err := os.WriteFile(path, stored(t, s), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if got, want := restored(t, data).Digest(), uint64(0x7136955ad5debaa0); got != want {
		t.Errorf("digest is %#x, want %#x", got, want)
	}
}

func FuzzUnmarshal(f *testing.F) {
	s := video.NewScreen()
	resize(f, s, 200, 100)
	s.Text.Write("text 漢")
	for kind := range widget.Choice + 1 {
		add(f, s, kind, "text", 5, 5)
	}
	data := stored(f, s)
	f.Add(data)
	f.Add(data[:len(data)/2])
	f.Fuzz(func(t *testing.T, data []byte) {
		var s video.Screen
		if s.UnmarshalBinary(data) != nil {
			return
		}
		s.Widgets.Pointer(0, widget.Down, 9, 9)
		s.Widgets.Key("tab", false, false)
		s.Widgets.Key("down", false, false)
		s.Widgets.Type("x")
		s.Text.Write("more\n")
		if s.Digest() != restored(t, stored(t, &s)).Digest() {
			t.Error("an accepted screen does not survive being stored again")
		}
	})
}

func TestDamagedScreensAreRefused(t *testing.T) {
	s := form(t)
	data, before := stored(t, s), s.Digest()
	for _, damaged := range [][]byte{nil, {2}, data[:9], data[:len(data)-1], append(slices.Clone(data), 0)} {
		if err := s.UnmarshalBinary(damaged); err == nil || s.Digest() != before {
			t.Errorf("%d damaged bytes: error %v, screen kept %v", len(damaged), err, s.Digest() == before)
		}
	}
}

func TestDigestSeesOnePixel(t *testing.T) {
	s, seen := video.NewScreen(), map[uint64]bool{}
	for i := range 500 {
		s.Canvas.Plot(float64(i*37%video.Width), float64(i), gfx.Pen{Color: gfx.Black + 1})
		seen[s.Digest()] = true
	}
	if len(seen) != 500 {
		t.Errorf("500 pictures gave %d digests", len(seen))
	}
}

func TestAnIdleScreenComesToRest(t *testing.T) {
	s := form(t)
	s.Text.ShowCursor = true
	redraws := func(frames int) (count int) {
		for range frames {
			before := s.Compose().Version()
			if s.Tick(); s.Compose().Version() != before {
				count++
			}
		}
		return count
	}
	if blinks, later := redraws(1000), redraws(1000); blinks != 20 || later != 0 {
		t.Errorf("%d redraws and then %d, want 20 and then none", blinks, later)
	}
}

func TestWidgetsBeyondTheDrawingLimitGiveWayToAWarning(t *testing.T) {
	s := video.NewScreen()
	for i := range limits.Widgets {
		w := add(t, s, widget.Sign, "", 0, 0)
		w.Bounds, w.Paper = video.Bounds(), gfx.Black+gfx.Color(i+1)
	}
	if got, want := s.Compose().At(99, 99), gfx.Black+limits.WidgetDrawing/(video.Width*video.Height); got != want {
		t.Errorf("the top widget is %v, want %v", got, want)
	}
	golden.Picture(t, "too-many-widgets", s.Compose())
}

func TestPackingSavesMemoryAndLosesNothing(t *testing.T) {
	s := form(t)
	s.SetManualFlip(true)
	s.Canvas.Line(0, 0, 900, 600, gfx.Pen{Color: 0x80123456})
	before := stored(t, s)
	saved := s.Pack()
	if s.Unpack(); saved < 4<<20 || !bytes.Equal(stored(t, s), before) {
		t.Errorf("packing saved %d bytes, or changed the screen", saved)
	}
}

func TestManualFlipHidesDrawingUntilTheFlip(t *testing.T) {
	s := video.NewScreen()
	s.SetManualFlip(true)
	s.Canvas.Clear(gfx.White)
	before := s.Compose().At(5, 5)
	if s.Flip(); before != gfx.Black || s.Compose().At(5, 5) != gfx.White {
		t.Errorf("showed %v and then %v", before, s.Compose().At(5, 5))
	}
	if s.ResetGraphics(); s.Digest() != video.NewScreen().Digest() || s.ManualFlip() {
		t.Error("resetting left something behind")
	}
}

func TestToCanvasFindsThePixelOnShow(t *testing.T) {
	s := video.NewScreen()
	resize(t, s, 100, 160)
	if got, want := s.CanvasArea(), image.Rect(280, 0, 680, 640); got != want {
		t.Errorf("the canvas covers %v, want %v", got, want)
	}
	for screen, want := range map[image.Point]image.Point{{280, 0}: {0, 0}, {679, 639}: {99, 159}, {279, 7}: {-1, 1}} {
		if got := image.Pt(s.ToCanvas(screen.X, screen.Y)); got != want {
			t.Errorf("%v is over %v, want %v", screen, got, want)
		}
	}
}
