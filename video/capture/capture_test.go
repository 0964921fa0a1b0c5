package capture_test

import (
	"bytes"
	"image"
	"image/draw"
	"image/gif"
	"io"
	"math/rand/v2"
	"slices"
	"testing"

	"basalt/video/capture"
	"basalt/video/gfx"
)

func newFrame(t *testing.T) *gfx.Canvas {
	c, err := gfx.NewCanvas(200, 100)
	if err != nil {
		t.Fatal(err)
	}
	c.Clear(0xFF102030)
	return c
}

// animate draws a frame of a film in which a disc moves for a second, and then rests.
func animate(c *gfx.Canvas, frame int) {
	c.Clear(0xFF102030)
	c.Line(0, 50, 199, 55, gfx.Pen{Color: gfx.White})
	c.Ellipse(gfx.OvalAt(float64(3*min(frame, 60)), 50, 9, 9), gfx.Pen{Color: 0x80FF8800, Fill: true})
}

func film(t *testing.T, frames int, paint func(*gfx.Canvas, int)) []byte {
	var file bytes.Buffer
	g, c := capture.NewGIF(&file), newFrame(t)
	for frame := range frames {
		paint(c, frame)
		if err := g.Add(c); err != nil {
			t.Fatal(err)
		}
	}
	if err := g.Close(); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

// play returns each picture of a GIF, and its length in hundredths of a second.
func play(t *testing.T, file []byte) (pictures [][]gfx.Color, duration int) {
	decoded, err := gif.DecodeAll(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	view := image.NewRGBA(image.Rect(0, 0, decoded.Config.Width, decoded.Config.Height))
	for i, part := range decoded.Image {
		draw.Draw(view, part.Rect, part, part.Rect.Min, draw.Over)
		var picture []gfx.Color
		for p := range slices.Chunk(view.Pix, 4) {
			picture = append(picture, gfx.RGBA(p[0], p[1], p[2], p[3]))
		}
		pictures, duration = append(pictures, picture), duration+decoded.Delay[i]
	}
	return pictures, duration
}

func TestGIFIsExactSmallAndOnTime(t *testing.T) {
	file := film(t, 180, animate)
	pictures, duration := play(t, file)
	if len(pictures) != 31 || duration != 300 || len(file) > 5000 {
		t.Errorf("%d pictures last %d hundredths in %d bytes", len(pictures), duration, len(file))
	}
	want := newFrame(t)
	for i, picture := range pictures {
		if animate(want, 2*i); !slices.Equal(picture, want.Pix()) {
			t.Fatalf("picture %d differs", i)
		}
	}
}

func TestGIFOfMovingDetailIsExact(t *testing.T) {
	snow := func(c *gfx.Canvas, frame int) {
		random := rand.New(rand.NewPCG(uint64(frame), 0))
		for i := range c.Pix() {
			c.EditRow(i / 200)[i%200] = gfx.Black + gfx.Color(random.IntN(20))
		}
		c.Fill(image.Rect(50, 50, 60, 60), gfx.White)
	}
	pictures, _ := play(t, film(t, 3, snow))
	want := newFrame(t)
	if snow(want, 2); !slices.Equal(pictures[1], want.Pix()) {
		t.Error("the second picture differs")
	}
}

func TestGIFEndsOnTheLastFrame(t *testing.T) {
	pictures, _ := play(t, film(t, 2, animate))
	want := newFrame(t)
	if animate(want, 1); !slices.Equal(pictures[len(pictures)-1], want.Pix()) {
		t.Error("the last picture differs")
	}
}

func TestGIFStaysCloseToAnyNumberOfColours(t *testing.T) {
	for _, test := range []struct{ colors, tolerance int }{{255, 0}, {256, 3}, {20_000, 16}} {
		gradient := func(c *gfx.Canvas, _ int) {
			for i := range c.Pix() {
				c.EditRow(i / 200)[i%200] = gfx.RGB(uint8(i%test.colors%200), uint8(i%test.colors/200*2), 77)
			}
		}
		pictures, _ := play(t, film(t, 1, gradient))
		want := newFrame(t)
		gradient(want, 0)
		for i, got := range pictures[0] {
			for shift := 0; shift < 32; shift += 8 {
				if miss := int(uint8(got>>shift)) - int(uint8(want.Pix()[i]>>shift)); max(miss, -miss) > test.tolerance {
					t.Fatalf("among %d colours, %v became %v", test.colors, want.Pix()[i], got)
				}
			}
		}
	}
}

func TestRingKeepsTheLastSeconds(t *testing.T) {
	ring, c := capture.NewRing(1), newFrame(t)
	if ring.Clip().WriteGIF(io.Discard) == nil {
		t.Error("an empty ring made a GIF")
	}
	for frame := range 100 {
		animate(c, frame)
		ring.Add(c)
	}
	clip := ring.Clip()
	for range 100 {
		c.Clear(gfx.White)
		ring.Add(c)
	}
	var got bytes.Buffer
	want := film(t, 60, func(c *gfx.Canvas, frame int) { animate(c, 40+frame) })
	if err := clip.WriteGIF(&got); err != nil || !bytes.Equal(got.Bytes(), want) {
		t.Errorf("the clip is not frames 40 to 99: %v", err)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestWriteErrorsAreReported(t *testing.T) {
	g := capture.NewGIF(fullDisk{})
	if g.Add(newFrame(t)) == nil && g.Close() == nil {
		t.Error("the GIF hid the error")
	}
	if capture.PNG(fullDisk{}, newFrame(t)) == nil {
		t.Error("the PNG hid the error")
	}
}
