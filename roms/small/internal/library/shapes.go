package library

import (
	"errors"
	"fmt"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/roms/small/internal/clause"
	"basalt/roms/small/internal/compute"
	"basalt/roms/small/internal/display"
	"basalt/roms/small/internal/variant"
	"basalt/video/gfx"
)

func shapes() []basic.Builtin {
	return []basic.Builtin{
		shape("PSET", 10, (*figure).point, "[STEP] x, y[, color] [COLOR color]",
			"Draws a point; STEP counts from the graphics cursor.", "PSET 100, 100 COLOR 14"),
		shape("LINE", 14, (*figure).line, "[STEP] x, y[, or STEP x2, y2[, color]] [COLOR color]",
			"Draws a line between two points, or from the graphics cursor to one.", "LINE 20, 20, 300, 200, 10\nLINE STEP 100, 0"),
		shape("RECT", 16, (*figure).rectangle, "[STEP] x, y[, or STEP x2, y2[, color]] [COLOR color] [FILLED]",
			"Draws a rectangle by two corners.", "RECT 50, 50 STEP 200, 100 COLOR 12 FILLED"),
		shape("CIRCLE", 16, (*figure).circle, "[STEP] x, y, radius[, aspect[, color]] [COLOR color] [FILLED]",
			"Draws a circle, or an oval that is aspect times as high as it is wide.", "CIRCLE 300, 200, 120, 0.5, 11 FILLED"),
		shape("ARC", 16, (*figure).arc, "[STEP] x, y, radius, start, end[, aspect[, color]] [COLOR color]",
			"Draws part of a circle, clockwise from one angle in radians to another.", "ARC 300, 200, 100, 0, PI"),
		shape("PAINT", 16, (*figure).paint, "[STEP] x, y[, color[, border]]",
			"Fills the patch of one colour around a point, or all up to a border colour.", "CIRCLE 200, 200, 80\nPAINT 200, 200, 2"),
		shape("DRAWPOLY", 16, (*figure).polygon, "points[, x, y[, scale[, color]]] [COLOR color] [FILLED]",
			"Joins an array of points, scaled and then moved by x and y.", "DRAWPOLY [0, 0, 4, 0, 2, -3], 100, 300, 50 FILLED"),
	}
}

// A figure is the arguments of a drawing statement, as they are read.
type figure struct {
	c       *basic.Call
	screen  *display.Display
	clauses clause.Set
	args    []value.Value
	pen     gfx.Pen
	color   *value.Value // of the COLOR clause
	err     error
}

func shape(name string, cost int, draw func(*figure), usage, help, example string) basic.Builtin {
	do := func(s *State, c *basic.Call) error {
		f := &s.figure
		*f = figure{c: c, screen: s.screen, clauses: clause.Set(c.Int(0)), args: c.Args()[1:]}
		f.pen = gfx.Pen{Color: s.screen.Ink(), Fill: f.clauses.Has(clause.Filled)}
		if last := len(f.args) - 1; f.clauses.Has(clause.Color) {
			f.args, f.color = f.args[:last], &f.args[last]
		}
		draw(f)
		err := f.err
		if *f = (figure{}); err != nil {
			return fmt.Errorf("%w: write %s %s", err, name, usage)
		}
		return nil
	}
	return basic.Builtin{Name: name, Sig: "clauses, x?...", Cost: cost, Do: onCanvas(do), Usage: name + " " + usage, Help: help, Example: example}
}

func (f *figure) fail(err error) {
	if f.err == nil {
		f.err = err
	}
}

// nextPoint reads a point, which one clause makes relative to another.
func (f *figure) nextPoint(relative clause.Set, to gfx.Point) gfx.Point {
	p, rest, err := compute.Point(f.args)
	if f.args = rest; f.clauses.Has(relative) {
		p.X, p.Y = p.X+to.X, p.Y+to.Y
	}
	f.fail(err)
	return p
}

func (f *figure) firstPoint() gfx.Point { return f.nextPoint(clause.Step, f.screen.Cursor) }

func (f *figure) numberOr(absent float64) float64 {
	if len(f.args) == 0 {
		return absent
	}
	n, err := variant.Real(f.args[0])
	f.args = f.args[1:]
	f.fail(err)
	return n
}

func (f *figure) number() float64 {
	if len(f.args) == 0 {
		f.fail(errors.New("a number is missing"))
	}
	return f.numberOr(0)
}

// ready reads the colour, and reports whether there is a shape to draw.
func (f *figure) ready() bool {
	const keepInk = 16 // as any number beyond the palette does
	color := f.numberOr(keepInk)
	if len(f.args) > 0 {
		f.fail(errors.New("there are too many numbers"))
	}
	if f.color != nil {
		var err error
		color, err = variant.Real(*f.color)
		f.fail(err)
	}
	if color < keepInk {
		f.pen.Color = display.Color(maths.Int64(color))
	}
	return f.err == nil
}

func (f *figure) point() {
	if p := f.firstPoint(); f.ready() {
		f.screen.Plot(p, f.pen)
		f.screen.Cursor = p
	}
}

// ends reads two points, or one that the graphics cursor goes before.
func (f *figure) ends() (from, to gfx.Point) {
	from, to = f.screen.Cursor, f.firstPoint()
	if len(f.args) > 1 || len(f.args) == 1 && f.args[0].Is(value.Array) {
		from, to = to, f.nextPoint(clause.SecondStep, to)
	}
	f.screen.Cursor = to
	return from, to
}

func (f *figure) line() {
	if from, to := f.ends(); f.ready() {
		f.screen.Line(from, to, f.pen)
	}
}

func (f *figure) rectangle() {
	if from, to := f.ends(); f.ready() {
		f.screen.Rect(from, to, f.pen)
	}
}

func (f *figure) circle() {
	if centre, radius, aspect := f.firstPoint(), f.number(), f.numberOr(1); f.ready() {
		f.screen.Ellipse(centre, radius, aspect, f.pen)
	}
}

func (f *figure) arc() {
	if centre, radius, start, end, aspect := f.firstPoint(), f.number(), f.number(), f.number(), f.numberOr(1); f.ready() {
		f.screen.Arc(centre, radius, aspect, start, end, f.pen)
	}
}

func (f *figure) paint() {
	p, border := f.firstPoint(), gfx.Transparent
	if len(f.args) == 2 {
		if n, _ := variant.Real(f.args[1]); n != -1 {
			border = display.Color(maths.Int64(n))
		}
		f.args = f.args[:1]
	}
	if f.ready() {
		f.screen.Flood(p, border, f.pen)
	}
}

func (f *figure) polygon() {
	if len(f.args) == 0 || !f.args[0].Is(value.Array) {
		f.fail(errors.New("expected an array of points"))
		return
	}
	points, err := compute.Points(f.args[0].Grid().Values())
	f.c.Charge(4 * len(points))
	f.fail(err)
	f.args = f.args[1:]
	x, y, scale := f.numberOr(0), f.numberOr(0), f.numberOr(1)
	for i, p := range points {
		points[i] = gfx.Point{X: x + float64(p.X*scale), Y: y + float64(p.Y*scale)}
	}
	if f.ready() {
		f.fail(f.screen.Polygon(points, f.pen))
	}
}
