package compute

import (
	"errors"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/roms/small/internal/variant"
)

func transforms() []basic.Builtin {
	const start, show = "DIM m(2, 2)\nM3IDENT m\n", "\np = [1, 0]\nM3APPLY m, p\nPRINT p"
	return []basic.Builtin{
		{
			Name: "M3IDENT", Sig: "&m()", Cost: 8, Do: func(c *basic.Call) error { return store(c, identity(3)) },
			Help: "Makes a 3 by 3 matrix the transformation that changes nothing.", Example: start + "PRINT m",
		},
		{
			Name: "M3TRANS", Sig: "&m(), dx, dy", Cost: 12, Do: shift,
			Help: "Adds a shift to a transformation, to be done before what it has.", Example: start + "M3TRANS m, 10, 20" + show,
		},
		{
			Name: "M3SCALE", Sig: "&m(), x, y, across, down", Cost: 12, Do: stretch,
			Help: "Adds a stretch about a point to a transformation.", Example: start + "M3SCALE m, 0, 0, 5, 5" + show,
		},
		{
			Name: "M3ROTATE", Sig: "&m(), angle[, x, y]", Cost: 24, Do: rotate,
			Help: "Adds a turn about a point, or about the origin, to a transformation.", Example: start + "M3ROTATE m, PI / 4" + show,
		},
		{
			Name: "M3APPLY", Sig: "m(), &polygon()", Cost: 8, Do: apply,
			Help: "Moves the points of a polygon by a transformation.", Example: start + "M3TRANS m, 2, 3" + show,
		},
	}
}

var errNotTransformation = errors.New("a transformation is an array of 3 by 3: use DIM m(2, 2)")

func transformation(c *basic.Call) (variant.Matrix, error) {
	if c.Grid(0).Len() != 9 {
		return variant.Matrix{}, errNotTransformation
	}
	cells, err := variant.Reals(c.Grid(0))
	return variant.Matrix{Rows: 3, Columns: 3, Cells: cells}, err
}

func store(c *basic.Call, m variant.Matrix) error {
	if c.Grid(0).Len() != 9 {
		return errNotTransformation
	}
	for i, cell := range m.Cells {
		c.Grid(0).Set(i, value.OfFloat(cell))
	}
	return nil
}

// precede puts a step before the transformation. Points are rows, so its last row shifts them.
func precede(c *basic.Call, xx, xy, yx, yy, dx, dy float64) error {
	m, err := transformation(c)
	if err == nil {
		step := variant.Matrix{Rows: 3, Columns: 3, Cells: []float64{xx, xy, 0, yx, yy, 0, dx, dy, 1}}
		m, err = step.Times(c, m)
	}
	if err != nil {
		return err
	}
	return store(c, m)
}

func shift(c *basic.Call) error { return precede(c, 1, 0, 0, 1, c.Num(1), c.Num(2)) }

func stretch(c *basic.Call) error {
	across, down := c.Num(3), c.Num(4)
	return precede(c, across, 0, 0, down, (1-across)*c.Num(1), (1-down)*c.Num(2))
}

func rotate(c *basic.Call) error {
	cos, sin, centre := maths.Cos(c.Num(1)), maths.Sin(c.Num(1)), vector{c.NumOr(2, 0), c.NumOr(3, 0)}
	return precede(c, cos, sin, -sin, cos, centre.dot(vector{1 - cos, sin}), centre.dot(vector{-sin, 1 - cos}))
}

func apply(c *basic.Call) error {
	m, err := transformation(c)
	if err != nil {
		return err
	}
	polygon := c.Grid(1)
	points, err := Points(polygon.Values())
	if err != nil {
		return err
	}
	c.Charge(4 * len(points))
	i := 0
	for _, p := range points {
		x := value.OfFloat(vector(p).dot(vector{m.Cells[0], m.Cells[3]}) + m.Cells[6])
		y := value.OfFloat(vector(p).dot(vector{m.Cells[1], m.Cells[4]}) + m.Cells[7])
		if polygon.At(i).Is(value.Array) {
			polygon.Set(i, variant.List(c, x, y))
			i++
		} else {
			polygon.Set(i, x)
			polygon.Set(i+1, y)
			i += 2
		}
	}
	return nil
}
