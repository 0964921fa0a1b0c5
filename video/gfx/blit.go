package gfx

import (
	"image"
	"math"
	"slices"
)

// Placement says where and how a picture is drawn. Start from [At] or [Into].
type Placement struct {
	// Part is the part of the picture to draw. The zero rectangle means all of it.
	Part image.Rectangle
	// X and Y are where the anchor lands.
	X, Y float64
	// Anchor is the point that is placed, scaled about and turned about, in fractions
	// of the part's size: {0, 0} is its top left, and {0.5, 0.5} its centre.
	Anchor Point
	// ScaleX and ScaleY stretch the picture. Negative ones mirror it.
	ScaleX, ScaleY float64
	Angle          float64
	// Opacity runs from 0 to 1.
	Opacity float64
	Mode    Mode
}

// At places a picture as it is, with its top left at (x, y).
func At(x, y float64) Placement { return Placement{X: x, Y: y, ScaleX: 1, ScaleY: 1, Opacity: 1} }

// Into stretches a picture over the rectangle with its top left at (x, y).
func Into(picture Picture, x, y, width, height float64) Placement {
	p := At(x, y)
	p.ScaleX, p.ScaleY = width/float64(picture.Width()), height/float64(picture.Height())
	return p
}

// Draw draws a picture, which may be the canvas itself. Each pixel takes the colour of the nearest one in the picture.
func (c *Canvas) Draw(picture Picture, p Placement) Work {
	source := *picture.pixels()
	if p.Part == (image.Rectangle{}) {
		p.Part = source.Bounds()
	}
	p.Part = p.Part.Intersect(source.Bounds())
	const tiny = 1.0 / (1 << 16)
	if p.Part.Empty() || anyNaN(p.X, p.Y, p.Angle, p.Anchor.X, p.Anchor.Y) || !(math.Abs(p.ScaleX) >= tiny && math.Abs(p.ScaleY) >= tiny) {
		return 0
	}
	work := shapeWork
	if picture.pixels() == &c.raster {
		source.pix = slices.Clone(source.pix)
		work += copyWork * source.area()
	}
	p.X, p.Y, p.ScaleX, p.ScaleY = float64(Pixel(p.X)), float64(Pixel(p.Y)), bounded(p.ScaleX), bounded(p.ScaleY)
	anchor := Point{float64(bounded(p.Anchor.X) * float64(p.Part.Dx())), float64(bounded(p.Anchor.Y) * float64(p.Part.Dy()))}
	ink := ink{Channel(p.Opacity), p.Mode}
	if p.ScaleX == 1 && p.ScaleY == 1 && p.Angle == 0 {
		return work + c.drawUpright(&source, p.Part, image.Pt(firstFrom(p.X-anchor.X-0.5), firstFrom(p.Y-anchor.Y-0.5)), ink)
	}
	return work + c.drawTransformed(&source, p, anchor, ink)
}

// ink says how a picture's pixels meet the canvas.
type ink struct {
	opacity uint8
	mode    Mode
}

func (k ink) put(to *Color, color Color) {
	if k.opacity != 0xFF {
		color = color.Faded(k.opacity)
	}
	if color >= Black || k.mode == Replace {
		*to = color
	} else if color.Alpha() != 0 {
		*to = color.Over(*to)
	}
}

func (c *Canvas) drawUpright(source *raster, part image.Rectangle, corner image.Point, k ink) Work {
	offset := corner.Sub(part.Min)
	box := part.Add(offset).Intersect(c.clip)
	var blended Work
	for y := box.Min.Y; y < box.Max.Y; y++ {
		to := c.EditRow(y)[box.Min.X:box.Max.X]
		for i, color := range source.Row(y - offset.Y)[box.Min.X-offset.X:][:len(to)] {
			if color >= Black && k.opacity == 0xFF {
				to[i] = color
			} else if color != Transparent || k.mode == Replace {
				k.put(&to[i], color)
				blended++
			}
		}
	}
	return Work(box.Dy())*(spanWork+copyWork*Work(box.Dx())) + blendWork*blended
}

func (c *Canvas) drawTransformed(source *raster, p Placement, anchor Point, k ink) Work {
	turn := turning(Point{p.X, p.Y}, p.Angle)
	width, height := float64(p.Part.Dx()), float64(p.Part.Dy())
	box := turn.bounds(
		Point{-anchor.X * p.ScaleX, -anchor.Y * p.ScaleY},
		Point{(width - anchor.X) * p.ScaleX, (height - anchor.Y) * p.ScaleY},
	).Intersect(c.clip)
	// How far the source moves for one pixel rightward on the canvas.
	step := Point{turn.axis.X / p.ScaleX, -turn.axis.Y / p.ScaleY}
	var blended Work
	for y := box.Min.Y; y < box.Max.Y; y++ {
		row := c.EditRow(y)
		// Measuring from the canvas's edge makes the result independent of the clip.
		edge := turn.undo(Point{0.5, float64(y) + 0.5})
		edge = Point{edge.X/p.ScaleX + anchor.X, edge.Y/p.ScaleY + anchor.Y}
		for x := box.Min.X; x < box.Max.X; x++ {
			u, v := edge.X+float64(float64(x)*step.X), edge.Y+float64(float64(x)*step.Y)
			if !(u >= 0 && v >= 0 && u < width && v < height) {
				continue
			}
			color := source.pix[(p.Part.Min.Y+int(v))*source.width+p.Part.Min.X+int(u)]
			if color >= Black && k.opacity == 0xFF {
				row[x] = color
			} else if color != Transparent || k.mode == Replace {
				k.put(&row[x], color)
				blended++
			}
		}
	}
	return 4*shapeWork + Work(box.Dy())*(2*spanWork+sampleWork*Work(box.Dx())) + blendWork*blended
}

// rotation turns points about zero, then moves zero to an origin.
type rotation struct {
	origin Point
	axis   Point // where the x axis points afterwards
}

func turning(origin Point, angle float64) rotation { return rotation{origin, direction(angle)} }

func (r rotation) apply(p Point) Point {
	return Point{
		r.origin.X + float64(p.X*r.axis.X) - float64(p.Y*r.axis.Y),
		r.origin.Y + float64(p.X*r.axis.Y) + float64(p.Y*r.axis.X),
	}
}

func (r rotation) undo(p Point) Point {
	x, y := p.X-r.origin.X, p.Y-r.origin.Y
	return Point{float64(x*r.axis.X) + float64(y*r.axis.Y), float64(y*r.axis.X) - float64(x*r.axis.Y)}
}

// bounds returns the pixels that a rectangle with opposite corners a and b may reach once turned.
func (r rotation) bounds(a, b Point) image.Rectangle {
	p, q, s, t := r.apply(a), r.apply(b), r.apply(Point{a.X, b.Y}), r.apply(Point{b.X, a.Y})
	return image.Rect(
		Pixel(min(p.X, q.X, s.X, t.X)), Pixel(min(p.Y, q.Y, s.Y, t.Y)),
		firstFrom(max(p.X, q.X, s.X, t.X)), firstFrom(max(p.Y, q.Y, s.Y, t.Y)),
	)
}
