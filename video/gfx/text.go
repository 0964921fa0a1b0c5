package gfx

import (
	"math"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"basalt/video/internal/glyph"
	"basalt/video/internal/outline"
)

// maxMarks is how many combining marks are drawn on one character.
const maxMarks = 2

// Text draws text with the top left of its first line at (x, y), turned about that point by angle.
// Letters have smooth edges. Only the pen's colour and mode matter.
func (c *Canvas) Text(text string, x, y, angle float64, font Font, pen Pen) Work {
	if anyNaN(x, y, angle) {
		return 0
	}
	l := lettering{canvas: c, pen: pen, turn: turning(Point{float64(Pixel(x)), float64(Pixel(y))}, angle)}
	if font.Italic {
		l.slant = 0.2
	}
	next, marks := Point{0, font.ascent()}, 0
	for _, r := range text {
		advance := font.Advance(r)
		switch {
		case r == '\n':
			next = Point{0, next.Y + float64(font.LineHeight())}
		case advance > 0:
			l.base, marks = next, 0
			l.character(r, font)
			next.X += float64(advance)
		case marks < maxMarks:
			marks++
			l.character(r, font)
		}
	}
	return 4*shapeWork + 4*measureWork*Work(len(text)) + l.work
}

// lettering draws the characters of one text.
type lettering struct {
	canvas *Canvas
	pen    Pen
	turn   rotation
	slant  float64
	base   Point   // where the character stands, before turning
	unit   float64 // pixels for each unit of the character's shape
	work   Work
}

// upright returns where a point of the character's shape lies before turning.
func (l *lettering) upright(x, y float64) Point {
	return Point{l.base.X + float64((x-float64(y*l.slant))*l.unit), l.base.Y + float64(y*l.unit)}
}

func (l *lettering) place(x, y float64) Point { return l.turn.apply(l.upright(x, y)) }

// begin starts a character whose shape lies within the given bounds, and reports whether any of it shows.
func (l *lettering) begin(left, top, right, bottom float64) bool {
	box := l.turn.bounds(l.upright(left, bottom), l.upright(right, top))
	return l.canvas.tracer.begin(box.Intersect(l.canvas.clip))
}

func (l *lettering) character(r rune, font Font) {
	if r <= ' ' {
		return
	}
	if shape := font.outline(r); shape != nil {
		l.unit = font.em() / outline.Em
		l.smooth(shape)
		return
	}
	dots := glyph.Of(r)
	rows := dots.Plain[:]
	if font.em() >= 1.5*glyph.Height && font.em() != 3*glyph.Height {
		rows = dots.Doubled[:]
	}
	l.unit = font.em() / float64(len(rows))
	l.dotted(rows, font.Bold)
}

func (l *lettering) smooth(shape *outline.Glyph) {
	box := shape.Bounds
	if !l.begin(float64(box.Min.X), float64(box.Min.Y), float64(box.Max.X), float64(box.Max.Y)) {
		return
	}
	t := &l.canvas.tracer
	place := func(p fixed.Point26_6) Point { return l.place(float64(p.X), float64(p.Y)) }
	steps := 1 + Pixel(math.Sqrt(l.unit*outline.Em)/3)
	for _, segment := range shape.Segments {
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			t.at = place(segment.Args[0])
		case sfnt.SegmentOpLineTo:
			t.lineTo(place(segment.Args[0]))
		default: // TrueType has only quadratic curves
			t.curveTo(place(segment.Args[0]), place(segment.Args[1]), steps)
		}
	}
	l.work += t.paint(l.canvas, l.pen)
}

// dotted draws a glyph of the pixel font, as a rectangle for each run of dots.
func (l *lettering) dotted(rows []uint64, bold bool) {
	top := float64(-len(rows) * glyph.Ascent / glyph.Height)
	size := float64(len(rows)) // a wide glyph is square
	if !l.begin(0, top, size+1, top+size) {
		return
	}
	t := &l.canvas.tracer
	for i, row := range rows {
		if bold {
			row |= row << 1
		}
		for y := top + float64(i); row != 0; {
			var first, end int
			first, end, row = takeRun(row)
			start := l.place(float64(first), y)
			t.at = start
			t.lineTo(l.place(float64(end), y))
			t.lineTo(l.place(float64(end), y+1))
			t.lineTo(l.place(float64(first), y+1))
			t.lineTo(start)
		}
	}
	l.work += t.paint(l.canvas, l.pen)
}
