package display

import (
	"image"
	"math"
	"strconv"

	"basalt/video/gfx"
	"basalt/video/grid"
)

// A ChartKind is a way to show values.
type ChartKind int

// The kinds of chart, as CHART numbers them.
const (
	LineChart ChartKind = 1
	BarChart  ChartKind = 2
	DotChart  ChartKind = 5
)

// A Chart is values at even steps from one x to another.
type Chart struct {
	Kind          ChartKind
	Values        []float64
	First, Last   float64
	Marks, Rulers bool
	From, To      gfx.Point // the corners of its area
}

// A plotter places a chart's values in the area inside its rulers.
type plotter struct {
	Chart
	low, high float64
}

// Chart draws a chart in the ink.
func (d *Display) Chart(chart Chart) {
	p := plotter{chart, math.Inf(1), math.Inf(-1)}
	for _, v := range p.Values {
		if !math.IsNaN(v) && !math.IsInf(v, 0) {
			p.low, p.high = min(p.low, v), max(p.high, v)
		}
	}
	if p.Kind == BarChart {
		p.low = min(p.low, 0)
	}
	if p.low >= p.high {
		p.high = p.low + 1
	}
	if p.Marks || p.Rulers {
		p.From.Y, p.To.X = p.From.Y+18, p.To.X-18
	}
	if p.Rulers {
		p.From.X, p.To.Y = p.From.X+64, p.To.Y-20
		d.rulers(p)
	}
	for i := 0; i < len(p.Values) && !d.Overworked(); i++ {
		d.chartValue(p, i)
	}
}

// along returns the number that lies a fraction of the way from a to b.
func along(a, b, fraction float64) float64 { return a + float64((b-a)*fraction) }

func (p plotter) x(index float64) float64 {
	if p.Kind == BarChart {
		return along(p.From.X, p.To.X, (index+0.5)/float64(len(p.Values)))
	}
	return along(p.From.X, p.To.X, index/float64(max(len(p.Values)-1, 1)))
}

func (p plotter) y(v float64) float64 { return along(p.To.Y, p.From.Y, (v-p.low)/(p.high-p.low)) }

func (d *Display) chartValue(p plotter, i int) {
	at, pen := gfx.Point{X: p.x(float64(i)), Y: p.y(p.Values[i])}, gfx.Pen{Color: d.Ink(), Fill: true}
	switch {
	case p.Kind == BarChart:
		bar := gfx.Pen{Color: palette(int64(9 + i%6)), Fill: true}
		d.Rect(gfx.Point{X: p.x(float64(i) - 0.45), Y: at.Y}, gfx.Point{X: p.x(float64(i) + 0.45), Y: p.y(0)}, bar)
	case p.Kind == LineChart && i > 0:
		d.Line(gfx.Point{X: p.x(float64(i - 1)), Y: p.y(p.Values[i-1])}, at, pen)
	default:
		d.Plot(at, pen)
	}
	if p.Marks {
		d.Rect(gfx.Point{X: at.X - 2, Y: at.Y - 2}, gfx.Point{X: at.X + 2, Y: at.Y + 2}, pen)
		d.label(p.Values[i], gfx.Point{X: at.X, Y: at.Y - 17}, 1)
	}
}

func (d *Display) rulers(p plotter) {
	const ticks = 8
	pen, origin := gfx.Pen{Color: d.Ink()}, gfx.Point{X: p.From.X - 1, Y: p.To.Y + 1}
	d.Line(origin, gfx.Point{X: origin.X, Y: p.From.Y}, pen)
	d.Line(origin, gfx.Point{X: p.To.X, Y: origin.Y}, pen)
	for i := range ticks + 1 {
		v := along(p.low, p.high, float64(i)/ticks)
		d.Line(gfx.Point{X: origin.X - 4, Y: p.y(v)}, gfx.Point{X: origin.X, Y: p.y(v)}, pen)
		d.label(v, gfx.Point{X: origin.X - 6, Y: p.y(v) - 6}, 2)
	}
	last := len(p.Values) - 1
	for i := 0; i <= last; i += 1 + last/(2*ticks) {
		x := p.x(float64(i))
		d.Line(gfx.Point{X: x, Y: origin.Y}, gfx.Point{X: x, Y: origin.Y + 4}, pen)
		d.label(along(p.First, p.Last, float64(i)/float64(max(last, 1))), gfx.Point{X: x, Y: origin.Y + 6}, 1)
	}
}

// label writes a number, moved left by some halves of its width.
func (d *Display) label(v float64, at gfx.Point, halves int) {
	const formattingWork = 1024
	text := strconv.FormatFloat(v, 'G', 4, 64)
	at, labelCell := d.toCanvas(at), image.Pt(6, 13)
	corner := image.Pt(gfx.Pixel(at.X)-len(text)*labelCell.X*halves/2, gfx.Pixel(at.Y))
	d.work += formattingWork + grid.DrawText(d.canvas(), text, corner, labelCell, grid.Style{Ink: d.Ink()})
}
