package gfx_test

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"basalt/video/gfx"
)

const side = 100

// shapes draws each kind of shape from six numbers.
var shapes = map[string]func(c *gfx.Canvas, n [6]float64, pen gfx.Pen) gfx.Work{
	"plot": func(c *gfx.Canvas, n [6]float64, pen gfx.Pen) gfx.Work { return c.Plot(n[0], n[1], pen) },
	"line": func(c *gfx.Canvas, n [6]float64, pen gfx.Pen) gfx.Work { return c.Line(n[0], n[1], n[2], n[3], pen) },
	"rect": func(c *gfx.Canvas, n [6]float64, pen gfx.Pen) gfx.Work { return c.Rect(n[0], n[1], n[2], n[3], pen) },
	"ellipse": func(c *gfx.Canvas, n [6]float64, pen gfx.Pen) gfx.Work {
		return c.Ellipse(gfx.OvalIn(n[0], n[1], n[2], n[3]), pen)
	},
	"arc":   arc(gfx.Open),
	"chord": arc(gfx.Chord),
	"pie":   arc(gfx.Pie),
	"polygon": func(c *gfx.Canvas, n [6]float64, pen gfx.Pen) gfx.Work {
		work, _ := c.Polygon([]gfx.Point{{X: n[0], Y: n[1]}, {X: n[2], Y: n[3]}, {X: n[4], Y: n[5]}, {X: n[1], Y: n[2]}}, pen)
		return work
	},
}

func arc(closure gfx.Closure) func(*gfx.Canvas, [6]float64, gfx.Pen) gfx.Work {
	return func(c *gfx.Canvas, n [6]float64, pen gfx.Pen) gfx.Work {
		return c.Arc(gfx.OvalAt(n[0], n[1], n[2]/2, n[3]/2), n[4], n[5]/20, closure, pen)
	}
}

// extras are the operations that are not hard-edged shapes of one colour.
var extras = map[string]func(c *gfx.Canvas, n [6]float64, pen gfx.Pen) gfx.Work{
	"text": func(c *gfx.Canvas, n [6]float64, pen gfx.Pen) gfx.Work {
		return c.Text("Ag\u0301漢", n[0], n[1], n[2], gfx.Font{Size: n[3], Italic: pen.Fill}, pen)
	},
	"image": func(c *gfx.Canvas, n [6]float64, _ gfx.Pen) gfx.Work {
		img, _ := gfx.NewImage(2, 2, []gfx.Color{orange, teal, glass, gfx.Transparent})
		return c.Draw(img, gfx.Placement{X: n[0], Y: n[1], ScaleX: n[2], ScaleY: n[3], Angle: n[4], Anchor: gfx.Point{X: n[5] / 100}, Opacity: 1})
	},
}

func ordinary(random *rand.Rand) float64 { return random.Float64()*160 - 30 }

func extreme(random *rand.Rand) float64 {
	values := []float64{math.NaN(), math.Inf(1), math.Inf(-1), 1e308, -1e308, 1e18, -1e12, 1 << 31, 1e-300, 0, 1, 50}
	if i := random.IntN(2 * len(values)); i < len(values) {
		return values[i]
	}
	return ordinary(random)
}

// forEachDrawing checks a property of many random drawings of each kind.
func forEachDrawing(t *testing.T, withExtras bool, number func(*rand.Rand) float64, holds func(draw func(*gfx.Canvas, gfx.Color) gfx.Work) bool) {
	kinds := []map[string]func(*gfx.Canvas, [6]float64, gfx.Pen) gfx.Work{shapes}
	if withExtras {
		kinds = append(kinds, extras)
	}
	for _, kind := range kinds {
		for name, draw := range kind {
			random := rand.New(rand.NewPCG(1, 2))
			for range 500 {
				var n [6]float64
				for i := range n {
					n[i] = number(random)
				}
				pen := gfx.Pen{Width: number(random)/8 - 4, Fill: random.IntN(3) == 0}
				if !holds(func(c *gfx.Canvas, color gfx.Color) gfx.Work { pen.Color = color; return draw(c, n, pen) }) {
					t.Errorf("does not hold for %s %v with %+v", name, n, pen)
					break
				}
			}
		}
	}
}

func TestTranslucentShapesBlendEachPixelOnce(t *testing.T) {
	forEachDrawing(t, false, ordinary, func(draw func(*gfx.Canvas, gfx.Color) gfx.Work) bool {
		blended, solid := newCanvas(t, side, side, navy), newCanvas(t, side, side, navy)
		draw(blended, glass)
		draw(solid, glass.Over(navy))
		return slices.Equal(blended.Pix(), solid.Pix())
	})
}

func TestClippingOnlyHides(t *testing.T) {
	clip := image.Rect(17, 23, 64, 81)
	forEachDrawing(t, true, ordinary, func(draw func(*gfx.Canvas, gfx.Color) gfx.Work) bool {
		whole, clipped := newCanvas(t, side, side, navy), newCanvas(t, side, side, navy)
		clipped.SetClip(clip)
		draw(whole, orange)
		draw(clipped, orange)
		for i, got := range clipped.Pix() {
			if inside := image.Pt(i%side, i/side).In(clip); inside && got != whole.Pix()[i] || !inside && got != navy {
				return false
			}
		}
		return true
	})
}

func TestDamageCoversEveryChange(t *testing.T) {
	forEachDrawing(t, true, ordinary, func(draw func(*gfx.Canvas, gfx.Color) gfx.Work) bool {
		c := newCanvas(t, side, side, navy)
		c.TakeDamage()
		draw(c, orange)
		damage := c.TakeDamage()
		for i, color := range c.Pix() {
			if color != navy && (i/side < damage.Top || i/side >= damage.Bottom) {
				return false
			}
		}
		return true
	})
}

func TestExtremeArgumentsCostNoMoreThanTheCanvas(t *testing.T) {
	c := newCanvas(t, side, side, navy)
	forEachDrawing(t, true, extreme, func(draw func(*gfx.Canvas, gfx.Color) gfx.Work) bool {
		cycles := draw(c, glass).Cycles()
		return cycles >= 0 && cycles <= side*side
	})
}

func TestThinOutlinesHoldAFlood(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		n := [6]float64{}
		for i := range n {
			n[i] = 2 + random.Float64()*95
		}
		for _, name := range []string{"rect", "ellipse", "polygon"} {
			outline, solid := newCanvas(t, side, side, navy), newCanvas(t, side, side, navy)
			shapes[name](outline, n, gfx.Pen{Color: orange})
			shapes[name](solid, n, gfx.Pen{Color: orange, Fill: true})
			outline.Flood(0, 0, gfx.Pen{Color: teal})
			for i, color := range outline.Pix() {
				if filled := solid.Pix()[i] == orange; color == teal && filled || color == orange && !filled {
					t.Fatalf("%s %v: outline and fill disagree at %d,%d", name, n, i%side, i/side)
				}
			}
		}
	}
}

func TestLinesJoinTheirEndsWithoutSparePixels(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 1000 {
		x1, y1, x2, y2 := random.IntN(side), random.IntN(side), random.IntN(side), random.IntN(side)
		c, back := newCanvas(t, side, side, navy), newCanvas(t, side, side, navy)
		c.Line(float64(x1), float64(y1), float64(x2), float64(y2), gfx.Pen{Color: orange})
		back.Line(float64(x2), float64(y2), float64(x1), float64(y1), gfx.Pen{Color: orange})
		if c.At(x1, y1) != orange || c.At(x2, y2) != orange || count(c, orange) != 1+max(x2-x1, x1-x2, y2-y1, y1-y2) ||
			!slices.Equal(c.Pix(), back.Pix()) {
			t.Fatalf("line %d,%d to %d,%d", x1, y1, x2, y2)
		}
	}
}

func count(picture gfx.Picture, color gfx.Color) (pixels int) {
	for y := range picture.Height() {
		for _, c := range picture.Row(y) {
			if c == color {
				pixels++
			}
		}
	}
	return pixels
}
