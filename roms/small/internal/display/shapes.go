package display

import (
	"image"
	"math"

	"basalt/video/gfx"
)

// A window gives the view coordinates of the program's choosing.
type window struct{ topLeft, size gfx.Point }

// SetView confines drawing to the pixels from one corner to another, and
// removes the window. Without an area, that is the whole screen.
func (d *Display) SetView(corners image.Rectangle) {
	if corners.Empty() {
		corners = image.Rectangle{Max: d.Size().Sub(image.Pt(1, 1))}
	}
	d.view, d.window = corners, nil
	d.canvas().SetClip(image.Rectangle{corners.Min, corners.Max.Add(image.Pt(1, 1))})
}

// SetWindow names two corners of the view. Without an area, coordinates are pixels again.
func (d *Display) SetWindow(bottomLeft, topRight gfx.Point) {
	d.window = &window{gfx.Point{X: bottomLeft.X, Y: topRight.Y}, gfx.Point{X: topRight.X - bottomLeft.X, Y: bottomLeft.Y - topRight.Y}}
	if d.window.size.X == 0 || d.window.size.Y == 0 {
		d.window = nil
	}
}

func (d *Display) toCanvas(p gfx.Point) gfx.Point {
	w := d.window
	if w == nil {
		return p
	}
	return gfx.Point{
		X: (p.X-w.topLeft.X)*float64(d.view.Dx())/w.size.X + float64(d.view.Min.X),
		Y: (p.Y-w.topLeft.Y)*float64(d.view.Dy())/w.size.Y + float64(d.view.Min.Y),
	}
}

// FromScreen returns the program's coordinates for a pixel of the screen.
func (d *Display) FromScreen(x, y int) (int, int) {
	x, y = d.m.Screen.ToCanvas(x, y)
	if w := d.window; w != nil {
		x = gfx.Pixel(float64(x-d.view.Min.X)*w.size.X/float64(d.view.Dx()) + w.topLeft.X)
		y = gfx.Pixel(float64(y-d.view.Min.Y)*w.size.Y/float64(d.view.Dy()) + w.topLeft.Y)
	}
	return x, y
}

// Plot draws a point.
func (d *Display) Plot(p gfx.Point, pen gfx.Pen) {
	p = d.toCanvas(p)
	d.work += d.canvas().Plot(p.X, p.Y, pen)
}

// Line draws a line.
func (d *Display) Line(from, to gfx.Point, pen gfx.Pen) {
	from, to = d.toCanvas(from), d.toCanvas(to)
	d.work += d.canvas().Line(from.X, from.Y, to.X, to.Y, pen)
}

// Rect draws a rectangle from one corner to the opposite one.
func (d *Display) Rect(from, to gfx.Point, pen gfx.Pen) {
	from, to = d.toCanvas(from), d.toCanvas(to)
	d.work += d.canvas().Rect(from.X, from.Y, to.X, to.Y, pen)
}

func (d *Display) oval(centre gfx.Point, radius, aspect float64) gfx.Oval {
	if centre = d.toCanvas(centre); d.window != nil {
		radius = radius * float64(d.view.Dx()) / d.window.size.X
	}
	return gfx.OvalAt(centre.X, centre.Y, math.Trunc(radius), math.Trunc(radius*aspect))
}

// Ellipse draws an oval whose height is aspect times its width.
func (d *Display) Ellipse(centre gfx.Point, radius, aspect float64, pen gfx.Pen) {
	d.work += d.canvas().Ellipse(d.oval(centre, radius, aspect), pen)
}

// Arc draws part of an oval, clockwise from one angle to another.
func (d *Display) Arc(centre gfx.Point, radius, aspect, start, end float64, pen gfx.Pen) {
	sweep := end - start
	if sweep < 0 {
		sweep -= float64(2 * math.Pi * math.Floor(sweep/(2*math.Pi)))
	}
	d.work += d.canvas().Arc(d.oval(centre, radius, aspect), start, sweep, gfx.Open, pen)
}

// Polygon joins points, which it changes, with lines, or fills them in.
func (d *Display) Polygon(points []gfx.Point, pen gfx.Pen) error {
	for i, p := range points {
		points[i] = d.toCanvas(p)
	}
	draw := d.canvas().Polyline
	if pen.Fill {
		draw = d.canvas().Polygon
	}
	work, err := draw(points, pen)
	d.work += work
	return err
}

// Flood paints outward from a point, up to a border colour or, if that is
// transparent, over all of the point's own colour.
func (d *Display) Flood(p gfx.Point, border gfx.Color, pen gfx.Pen) {
	const ragged = 3 // a region full of specks takes this many times a plain one's price
	d.makeOpaque()
	if p = d.toCanvas(p); border == gfx.Transparent {
		d.work += ragged * d.canvas().Flood(p.X, p.Y, pen)
	} else {
		d.work += ragged * d.canvas().FloodTo(p.X, p.Y, border, pen)
	}
}

// makeOpaque gives the canvas the colour that shows through it, since a flood
// must not tell bare paper from paint of the same colour.
func (d *Display) makeOpaque() {
	if d.opaque {
		return
	}
	d.opaque = true
	for y := range d.Size().Y {
		row := d.canvas().EditRow(y)
		for x, color := range row {
			row[x] = color.Over(d.m.Screen.Paper)
		}
		d.work += gfx.Work(8 * len(row))
	}
}

// Pixel returns the colour at a point, without its alpha. Outside the view that is black.
func (d *Display) Pixel(p gfx.Point) gfx.Color {
	p = d.toCanvas(p)
	x, y := gfx.Pixel(p.X), gfx.Pixel(p.Y)
	if !image.Pt(x, y).In(d.canvas().Clip()) {
		return 0
	}
	return d.canvas().At(x, y).Over(d.m.Screen.Paper).WithAlpha(0)
}

// Grab copies a part of the screen.
func (d *Display) Grab(part image.Rectangle) (*gfx.Image, error) {
	d.makeOpaque()
	picture, work, err := d.canvas().Crop(part)
	d.work += work
	return picture, err
}

// Draw draws a picture for good. The placement is in the program's coordinates.
func (d *Display) Draw(picture *gfx.Image, at gfx.Placement) {
	d.work += d.canvas().Draw(picture, d.placed(at))
}

func (d *Display) placed(at gfx.Placement) gfx.Placement {
	p := d.toCanvas(gfx.Point{X: at.X, Y: at.Y})
	at.X, at.Y = p.X, p.Y
	return at
}
