package gfx_test

import (
	"image"
	"math"
	"testing"

	"basalt/internal/golden"
	"basalt/video/gfx"
)

const (
	navy   gfx.Color = 0xFF101828
	orange gfx.Color = 0xFFFF9F43
	teal   gfx.Color = 0xFF2EC4B6
	glass  gfx.Color = 0x80FF4D8D
)

func newCanvas(t testing.TB, width, height int, color gfx.Color) *gfx.Canvas {
	t.Helper()
	c, err := gfx.NewCanvas(width, height)
	if err != nil {
		t.Fatal(err)
	}
	c.Clear(color)
	return c
}

func star(x, y float64) []gfx.Point {
	return []gfx.Point{{X: x, Y: y - 40}, {X: x + 24, Y: y + 32}, {X: x - 38, Y: y - 12}, {X: x + 38, Y: y - 12}, {X: x - 24, Y: y + 32}}
}

func TestShapesPicture(t *testing.T) {
	c := newCanvas(t, 900, 480, navy)
	pens := []gfx.Pen{{Color: gfx.White}, {Color: orange, Width: 2}, {Color: glass, Width: 11}, {Color: teal, Fill: true}}
	for i, pen := range pens {
		y := 55 + 100*float64(i)
		for _, dx := range []float64{0, 15, 40, 80} {
			c.Line(15, y+35, 15+dx, y-35+dx*3/4, pen)
		}
		c.Rect(115, y-30, 185, y+30, pen)
		c.Ellipse(gfx.OvalAt(245, y, 36, 36), pen)
		c.Ellipse(gfx.OvalIn(305, y-20, 390, y+21), pen)
		c.Arc(gfx.OvalAt(445, y, 36, 36), 0, 4, gfx.Open, pen)
		c.Arc(gfx.OvalAt(545, y, 36, 36), 0.6, 5, gfx.Pie, pen)
		c.Arc(gfx.OvalAt(645, y, 40, 28), 0.5, -3.8, gfx.Chord, pen)
		c.Polygon(star(745, y), pen)
		c.Polyline(star(845, y), pen)
	}
	c.Flood(745, 55, gfx.Pen{Color: orange})
	c.FloodTo(530, 55, gfx.White, gfx.Pen{Color: glass})
	for size := range 12 {
		x := 20 + 36*float64(size)
		c.Ellipse(gfx.OvalAt(x, 420, float64(size), float64(size)), gfx.Pen{Color: gfx.White})
		c.Plot(x, 455, gfx.Pen{Color: orange, Width: float64(size)})
	}
	c.Panel(image.Rect(480, 410, 600, 465), gfx.Panel{Radius: 12, Fill: glass, Border: gfx.White, BorderWidth: 2})
	c.Panel(image.Rect(620, 410, 740, 465), gfx.Panel{Radius: 99, Fill: teal})
	golden.Picture(t, "shapes", c)
}

func TestTextPicture(t *testing.T) {
	c := newCanvas(t, 900, 480, navy)
	c.Fill(image.Rect(450, 0, 900, 250), gfx.White)
	for i, face := range []gfx.Face{gfx.Sans, gfx.Mono, gfx.Pixels} {
		y := 4 + 82*float64(i)
		for _, size := range []float64{12, 17, 24} {
			const sample = "Quick fox, Ёжик, café, 漢字"
			font := gfx.Font{Face: face, Size: size}
			c.Text(sample, 10, y, 0, font, gfx.Pen{Color: gfx.White})
			font.Bold, font.Italic = size != 17, size != 12
			c.Text(sample, 460, y, 0, font, gfx.Pen{Color: gfx.Black})
			y += size * 1.3
		}
	}
	for i := range 8 {
		c.Text("   turning", 120, 365, float64(i)*math.Pi/4, gfx.Font{Size: 22}, gfx.Pen{Color: teal})
	}
	big := gfx.Font{Size: 80, Bold: true}
	width, height, _ := big.Measure("Two\nlines g")
	c.Rect(260, 270, float64(260+width), float64(270+height), gfx.Pen{Color: teal})
	c.Text("Two\nlines g", 260, 270, 0, big, gfx.Pen{Color: glass})
	c.Text("Basalt", 580, 380, -0.3, gfx.Font{Face: gfx.Pixels, Size: 96}, gfx.Pen{Color: orange})
	golden.Picture(t, "text", c)
}

func TestImagesPicture(t *testing.T) {
	sprite := newCanvas(t, 40, 30, glass)
	sprite.Rect(0, 0, 39, 29, gfx.Pen{Color: orange})
	sprite.Text("Fa", 6, 3, 0, gfx.Font{Face: gfx.Pixels, Size: 24}, gfx.Pen{Color: gfx.White})
	c := newCanvas(t, 560, 120, navy)
	for i, change := range []func(*gfx.Placement){
		func(*gfx.Placement) {},
		func(p *gfx.Placement) { p.ScaleX, p.ScaleY = 1.5, 3 },
		func(p *gfx.Placement) { p.ScaleX = -1 },
		func(p *gfx.Placement) { p.Angle = math.Pi / 2 },
		func(p *gfx.Placement) { p.Angle, p.ScaleX, p.ScaleY = 0.5, 1.5, 1.5 },
		func(p *gfx.Placement) { p.Opacity = 0.4 },
		func(p *gfx.Placement) { p.Part, p.ScaleX, p.ScaleY = image.Rect(18, 0, 40, 30), 2, 2 },
	} {
		placement := gfx.At(40+80*float64(i), 60)
		placement.Anchor = gfx.Point{X: 0.5, Y: 0.5}
		change(&placement)
		c.Draw(sprite, placement)
	}
	golden.Picture(t, "images", c)
}
