package variant

import (
	"math"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// A Matrix is the numbers of an array of one or two dimensions.
type Matrix struct {
	Rows, Columns int
	Cells         []float64 // row by row
	Flat          bool      // it has one dimension, and counts as one row
}

// NewMatrix returns a matrix of zeros.
func NewMatrix(rows, columns int) Matrix {
	return Matrix{Rows: rows, Columns: columns, Cells: make([]float64, rows*columns)}
}

// MatrixOf reads an array.
func MatrixOf(c *basic.Call, g *value.Grid) (Matrix, error) {
	c.Charge(2 + g.Len()/2)
	cells, err := Reals(g)
	switch dims := g.Dims(); len(dims) {
	case 1:
		return Matrix{1, g.Len(), cells, true}, err
	case 2:
		return Matrix{dims[0].Len, dims[1].Len, cells, false}, err
	}
	return Matrix{}, source.BadSubscript.Errorf("a matrix has 1 or 2 dimensions, not %d", len(g.Dims()))
}

// Value returns the matrix as a new array.
func (m Matrix) Value(c *basic.Call) (value.Value, error) {
	dims := []value.Dim{{Low: Base(c), Len: m.Rows}, {Low: Base(c), Len: m.Columns}}
	if m.Flat {
		dims = dims[1:]
	}
	g, err := value.NewGrid(value.OfInt(0), dims...)
	if err != nil {
		return value.Value{}, err
	}
	for i, cell := range m.Cells {
		g.Set(i, value.OfFloat(cell))
	}
	c.Charge(8 + len(m.Cells)/2)
	return value.OfGrid(g), nil
}

// Row returns the cells of one row.
func (m Matrix) Row(row int) []float64 { return m.Cells[row*m.Columns:][:m.Columns] }

// spend charges for the multiplications that an operation is about to do.
func spend(c *basic.Call, steps float64) error {
	if steps > limits.MatrixSteps {
		return source.TooLarge.Errorf("the matrix operation would pass the limit of %d multiplications", limits.MatrixSteps)
	}
	c.Charge(int(steps) / 16)
	return nil
}

// addScaled adds a multiple of one row to another.
func addScaled(row, other []float64, factor float64) {
	for i, cell := range other {
		row[i] += float64(factor * cell)
	}
}

// Times returns the matrix product.
func (m Matrix) Times(c *basic.Call, n Matrix) (Matrix, error) {
	if m.Columns != n.Rows {
		return m, mismatch("multiply", m, n)
	}
	if m.Rows*n.Columns > limits.Elements {
		return m, source.TooLarge.Errorf("the array would pass the limit of %d elements", limits.Elements)
	}
	if err := spend(c, float64(len(m.Cells))*float64(n.Columns+4)); err != nil {
		return m, err
	}
	product := NewMatrix(m.Rows, n.Columns)
	for row := range m.Rows {
		for k, factor := range m.Row(row) {
			addScaled(product.Row(row), n.Row(k), factor)
		}
	}
	return product, nil
}

// Solve reduces the square matrix m by Gauss-Jordan elimination, which turns
// right into the x of m*x = right. It returns the determinant of m, which is 0
// if no pivot is larger than tiny.
func (m Matrix) Solve(c *basic.Call, right Matrix, tiny float64) (determinant float64, err error) {
	if m.Rows != m.Columns {
		return 0, source.BadSubscript.Errorf("the matrix must be square, not %d by %d", m.Rows, m.Columns)
	}
	if right.Rows != m.Rows {
		return 0, mismatch("solve", m, right)
	}
	if err := spend(c, float64(len(m.Cells))*float64(m.Columns+right.Columns+16)); err != nil {
		return 0, err
	}
	determinant = 1
	for k := range m.Rows {
		best := k
		for row := k + 1; row < m.Rows; row++ {
			if math.Abs(m.Row(row)[k]) > math.Abs(m.Row(best)[k]) {
				best = row
			}
		}
		pivot := m.Row(best)[k]
		if pivot == 0 || math.Abs(pivot) <= tiny {
			return 0, nil
		}
		if determinant *= pivot; best != k {
			determinant = -determinant
		}
		m.raise(best, k, pivot)
		right.raise(best, k, pivot)
		for row := range m.Rows {
			if factor := -m.Row(row)[k]; row != k {
				addScaled(m.Row(row), m.Row(k), factor)
				addScaled(right.Row(row), right.Row(k), factor)
			}
		}
	}
	return determinant, nil
}

// raise exchanges two rows, and divides the one that moves up by pivot.
func (m Matrix) raise(from, to int, pivot float64) {
	low, high := m.Row(from), m.Row(to)
	for i := range low {
		low[i], high[i] = high[i], low[i]/pivot
	}
}

func mismatch(verb string, m, n Matrix) error {
	return source.BadSubscript.Errorf("cannot %s matrices of %d by %d and %d by %d", verb, m.Rows, m.Columns, n.Rows, n.Columns)
}

func operateOnArrays(c *basic.Call, op tree.Op, x, y value.Value) (value.Value, error) {
	switch {
	case op == tree.Negate:
		return scale(c, x, value.OfInt(-1))
	case op == tree.Scale && !x.Is(value.Array):
		return scale(c, y, x)
	case op == tree.Scale && !y.Is(value.Array):
		return scale(c, x, y)
	case x.Kind() != y.Kind():
		return x, basic.ErrOperands
	}
	m, err := MatrixOf(c, x.Grid())
	if err != nil {
		return x, err
	}
	n, err := MatrixOf(c, y.Grid())
	if err != nil {
		return y, err
	}
	if op == tree.Scale && !(m.Flat && n.Flat) {
		if m, err = m.Times(c, n); err != nil {
			return x, err
		}
		return m.Value(c)
	}
	return combine(c, op, m, n)
}

// combine applies an operator to the cells of two matrices in pairs.
func combine(c *basic.Call, op tree.Op, m, n Matrix) (value.Value, error) {
	if m.Rows != n.Rows || m.Columns != n.Columns {
		return value.Value{}, mismatch("combine", m, n)
	}
	switch {
	case op == tree.Add:
		addScaled(m.Cells, n.Cells, 1)
	case op == tree.Subtract:
		addScaled(m.Cells, n.Cells, -1)
	case op == tree.Scale:
		for i, cell := range n.Cells {
			m.Cells[i] *= cell
		}
	case op == tree.Remainder && m.Flat && n.Flat:
		dot := 0.0
		for i, cell := range n.Cells {
			dot += float64(m.Cells[i] * cell)
		}
		return value.OfFloat(dot), nil
	default:
		return value.Value{}, basic.ErrOperands
	}
	return m.Value(c)
}

func scale(c *basic.Call, array, by value.Value) (value.Value, error) {
	factor, _ := Real(by)
	m, err := MatrixOf(c, array.Grid())
	if err != nil {
		return array, err
	}
	for i := range m.Cells {
		m.Cells[i] *= factor
	}
	return m.Value(c)
}
