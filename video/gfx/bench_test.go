package gfx_test

import (
	"bytes"
	"image"
	"io"
	"math/rand/v2"
	"slices"
	"testing"

	"basalt/video/gfx"
)

func BenchmarkFill(b *testing.B) {
	c := newCanvas(b, 960, 640, navy)
	for b.Loop() {
		c.Rect(0, 0, 959, 639, gfx.Pen{Color: orange, Fill: true})
	}
}

// BenchmarkCopy moves as many bytes as BenchmarkFill stores.
func BenchmarkCopy(b *testing.B) {
	from := slices.Repeat([]gfx.Color{navy}, 960*640)
	to := make([]gfx.Color, len(from))
	for b.Loop() {
		copy(to, from)
	}
}

// BenchmarkWork checks the price list: no operation should take much over 30 ns for each cycle that it costs.
func BenchmarkWork(b *testing.B) {
	c, noise := newCanvas(b, 960, 640, navy), newCanvas(b, 960, 640, navy)
	random := rand.New(rand.NewPCG(1, 1))
	for y := range 640 {
		for x := range 960 {
			noise.EditRow(y)[x] = gfx.Color(random.Uint32())
		}
	}
	sprite, _, _ := noise.Crop(image.Rect(0, 0, 64, 64))
	plain, _, _ := c.Crop(c.Bounds())
	var file bytes.Buffer
	gfx.Encode(&file, noise, gfx.PNG)
	thin, solid, translucent := gfx.Pen{Color: orange}, gfx.Pen{Color: orange, Fill: true}, gfx.Pen{Color: glass, Fill: true}
	turned := gfx.Placement{X: 400, Y: 100, ScaleX: 4, ScaleY: 4, Angle: 1, Opacity: 1}
	for _, test := range []struct {
		name string
		draw func() gfx.Work
	}{
		{"clear", func() gfx.Work { return c.Clear(navy) }},
		{"plot", func() gfx.Work { return c.Plot(5, 5, thin) }},
		{"line", func() gfx.Work { return c.Line(0, 0, 500, 639, thin) }},
		{"wide-line", func() gfx.Work { return c.Line(0, 0, 500, 639, gfx.Pen{Color: teal, Width: 5}) }},
		{"disc", func() gfx.Work { return c.Ellipse(gfx.OvalAt(99, 99, 16, 16), solid) }},
		{"circle", func() gfx.Work { return c.Ellipse(gfx.OvalAt(400, 300, 200, 200), thin) }},
		{"pie", func() gfx.Work { return c.Arc(gfx.OvalAt(400, 300, 200, 200), 0, 4, gfx.Pie, solid) }},
		{"polygon", func() gfx.Work { work, _ := c.Polygon(star(99, 99), solid); return work }},
		{"blend-on-noise", func() gfx.Work { return c.CopyFrom(noise) + c.Rect(0, 0, 959, 639, translucent) }},
		{"flood", func() gfx.Work { return c.FloodTo(5, 5, teal&0xFFFFFF, solid) }},
		{"scroll", func() gfx.Work { return c.Scroll(24, navy) }},
		{"opaque-image", func() gfx.Work { return c.Draw(plain, gfx.At(1, 1)) }},
		{"translucent-image", func() gfx.Work { return c.Draw(sprite, gfx.At(1, 1)) }},
		{"turned-image", func() gfx.Work { return c.Draw(sprite, turned) }},
		{"text", func() gfx.Work { return c.Text("The quick brown fox", 9, 9, 0, gfx.Font{Size: 18}, thin) }},
		{"huge-text", func() gfx.Work { return c.Text("W@", 9, 9, 0, gfx.Font{Size: 500}, translucent) }},
		{"pixel-text", func() gfx.Work {
			return c.Text("The quick 漢字", 9, 9, 0, gfx.Font{Face: gfx.Pixels, Size: 24}, thin)
		}},
		{"measure", func() gfx.Work { _, _, work := gfx.Font{Size: 18}.Measure("The quick brown fox"); return work }},
		{"decode", func() gfx.Work { _, work, _ := gfx.Decode(file.Bytes()); return work }},
		{"encode", func() gfx.Work { work, _ := gfx.Encode(io.Discard, noise, gfx.PNG); return work }},
	} {
		b.Run(test.name, func(b *testing.B) {
			c.Clear(navy)
			var cycles int64
			for b.Loop() {
				cycles += 1 + test.draw().Cycles()
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(cycles), "ns/cycle")
		})
	}
}
