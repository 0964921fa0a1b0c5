package compute

import (
	"errors"

	"basalt/basic"
	"basalt/roms/small/internal/variant"
)

func matrices() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "INVERSE", Sig: "m() -> array", Cost: 16, Do: ofMatrix(inverse),
			Help: "The inverse of a square matrix.", Example: "PRINT INVERSE([2, 0; 0, 4])",
		},
		{
			Name: "TRANSPOSE", Sig: "m() -> array", Cost: 12, Do: ofMatrix(transpose),
			Help: "A matrix with its rows turned into columns.", Example: "PRINT TRANSPOSE([1, 2; 3, 4])",
		},
		{
			Name: "LINEQN", Sig: "a(), b()[, tolerance] -> array", Cost: 16, Do: ofMatrix(solve),
			Help: "Solves the equations a * x = b, and gives x as a column.", Example: "PRINT LINEQN([1, 1; 1, -1], [5; 1])",
		},
		{
			Name: "DETERM", Sig: "m()[, tolerance] -> float", Cost: 16, Do: determinant,
			Help: "The determinant of a square matrix.", Example: "PRINT DETERM([2, 1; 1, 3])",
		},
	}
}

func ofMatrix(f func(*basic.Call, variant.Matrix) (variant.Matrix, error)) func(*basic.Call) error {
	return func(c *basic.Call) error {
		m, err := variant.MatrixOf(c, c.Grid(0))
		if err == nil {
			m, err = f(c, m)
		}
		if err != nil {
			return err
		}
		v, err := m.Value(c)
		return Give(c, v, err)
	}
}

func identity(size int) variant.Matrix {
	m := variant.NewMatrix(size, size)
	for i := range size {
		m.Row(i)[i] = 1
	}
	return m
}

func solved(c *basic.Call, m, right variant.Matrix, tiny float64) (variant.Matrix, error) {
	determinant, err := m.Solve(c, right, tiny)
	if err == nil && determinant == 0 {
		err = errors.New("the matrix is singular, so it has no inverse")
	}
	return right, err
}

func inverse(c *basic.Call, m variant.Matrix) (variant.Matrix, error) {
	return solved(c, m, identity(min(m.Rows, m.Columns)), 0)
}

func solve(c *basic.Call, m variant.Matrix) (variant.Matrix, error) {
	right, err := variant.MatrixOf(c, c.Grid(1))
	if err != nil {
		return m, err
	}
	if right.Flat {
		right = variant.Matrix{Rows: right.Columns, Columns: 1, Cells: right.Cells}
	}
	return solved(c, m, right, c.NumOr(2, 0))
}

// transpose makes a list of a single column.
func transpose(_ *basic.Call, m variant.Matrix) (variant.Matrix, error) {
	t := variant.NewMatrix(m.Columns, m.Rows)
	for i, cell := range m.Cells {
		t.Row(i % m.Columns)[i/m.Columns] = cell
	}
	t.Flat = t.Rows == 1
	return t, nil
}

func determinant(c *basic.Call) error {
	m, err := variant.MatrixOf(c, c.Grid(0))
	if err != nil {
		return err
	}
	d, err := m.Solve(c, variant.NewMatrix(m.Rows, 0), c.NumOr(1, 0))
	if err != nil {
		return err
	}
	return c.ReturnFloat(d)
}
