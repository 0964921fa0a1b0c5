package window

import (
	"image"
	"testing"
)

func TestPointerFindsItsPixelInAnyWindow(t *testing.T) {
	for _, c := range []struct{ window, at, want image.Point }{
		{image.Pt(960, 640), image.Pt(100, 200), image.Pt(100, 200)},
		{image.Pt(1920, 1280), image.Pt(201, 400), image.Pt(100, 200)},
		{image.Pt(1920, 1080), image.Pt(150, 0), image.Pt(0, 0)},
		{image.Pt(1920, 1080), image.Pt(960, 540), image.Pt(480, 320)},
		{image.Pt(1920, 1080), image.Pt(1900, 5000), image.Pt(959, 639)},
		{image.Pt(480, 1000), image.Pt(10, 350), image.Pt(21, 21)},
		{image.Pt(0, 0), image.Pt(-5, -5), image.Pt(0, 0)},
	} {
		if got := toScreen(c.at, c.window); got != c.want {
			t.Errorf("%v in a window of %v is %v, want %v", c.at, c.window, got, c.want)
		}
	}
}

func TestStartingSizeFitsTheDesktop(t *testing.T) {
	for desktop, want := range map[image.Point]image.Point{
		{1920, 1080}: {960, 640},
		{1366, 700}:  {960, 640},
		{3840, 2160}: {2880, 1920},
		{800, 600}:   {720, 480},
	} {
		if got := startingSize(desktop); got != want {
			t.Errorf("on %v the window is %v, want %v", desktop, got, want)
		}
	}
}
