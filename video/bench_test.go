package video_test

import (
	"io"
	"strings"
	"testing"

	"basalt/video"
	"basalt/video/capture"
	"basalt/video/gfx"
)

// busyFrame returns a function that clears, draws 1,000 discs and a screen of text, composes and digests.
func busyFrame(s *video.Screen) func() {
	page, frame := strings.Repeat("The quick brown fox jumps over the lazy dog. ", 40)[:68*26], 0
	return func() {
		frame++
		s.Canvas.Clear(0xFF102030)
		for i := range 1000 {
			disc := gfx.OvalAt(float64((i*97+frame)%video.Width), float64(i*61%video.Height), 16, 16)
			s.Canvas.Ellipse(disc, gfx.Pen{Color: gfx.Black | gfx.Color(i*0x010305), Fill: true})
		}
		s.Text.Clear()
		s.Text.Write(page)
		s.Tick()
		s.Digest()
	}
}

func TestABusyFrameAllocatesNothing(t *testing.T) {
	if allocations := testing.AllocsPerRun(3, busyFrame(form(t))); allocations != 0 {
		t.Errorf("%v allocations", allocations)
	}
}

func BenchmarkBusyFrame(b *testing.B) {
	draw := busyFrame(video.NewScreen())
	draw()
	b.ReportAllocs()
	for b.Loop() {
		draw()
	}
}

func BenchmarkIdleFrame(b *testing.B) {
	s := video.NewScreen()
	for b.Loop() {
		s.Tick()
		s.Digest()
	}
}

func BenchmarkScaledCanvas(b *testing.B) {
	s := video.NewScreen()
	resize(b, s, 300, 300)
	for b.Loop() {
		s.Canvas.Clear(gfx.White)
		s.Compose()
	}
}

func BenchmarkBusyFrameInRing(b *testing.B) {
	s, ring := video.NewScreen(), capture.NewRing(10)
	for draw := busyFrame(s); b.Loop(); {
		draw()
		ring.Add(s.Compose())
	}
}

func BenchmarkBusyFrameInGIF(b *testing.B) {
	s, gif := video.NewScreen(), capture.NewGIF(io.Discard)
	for draw := busyFrame(s); b.Loop(); {
		draw()
		if err := gif.Add(s.Compose()); err != nil {
			b.Fatal(err)
		}
	}
}
