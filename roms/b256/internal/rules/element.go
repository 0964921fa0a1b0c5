package rules

import (
	"cmp"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/roms/b256/internal/fault"
)

// NewArray makes a table, or a list if it has one row.
func NewArray(rows, columns int, fill value.Value) (*value.Grid, error) {
	switch {
	case rows < 1 || columns < 1:
		return nil, fault.ArrayTooSmall.Errorf("an array needs a size of at least 1, not %d", min(rows, columns))
	case rows == 1:
		return value.NewGrid(fill, value.Dim{Len: columns})
	}
	return value.NewGrid(fill, value.Dim{Len: rows}, value.Dim{Len: columns})
}

// Shape returns the rows and columns of an array. A list is a table of one row.
func Shape(g *value.Grid) (rows, columns int) {
	if dims := g.Dims(); len(dims) == 2 {
		return dims[0].Len, dims[1].Len
	}
	return 1, g.Len()
}

// Position finds an element of an array, whose name is for errors. A single
// subscript is a column of the first row.
func Position(c *basic.Call, name string, g *value.Grid, keys []value.Value) (int, error) {
	rows, columns := Shape(g)
	row, err := 0, error(nil)
	if len(keys) > 1 {
		if row, err = offset(c, name, "row", keys[0], rows); err != nil {
			return 0, err
		}
	}
	column, err := offset(c, name, "index", keys[len(keys)-1], min(columns, g.Len()))
	return row*columns + column, err
}

func offset(c *basic.Call, name, role string, key value.Value, count int) (int, error) {
	n, first := Whole(key), int64(c.Origin())
	if n < first || n-first >= int64(count) {
		return 0, source.BadSubscript.Errorf("%s %d is out of range: that of %s goes from %d to %d",
			role, n, subject(name), first, first+int64(count)-1).About(name)
	}
	return int(n - first), nil
}

// NotIndexable is the error for using what is neither an array nor a map as one.
func NotIndexable(name string) error {
	return source.NotIndexable.Errorf("%s is not an array or a map: make one with DIM or MAP", subject(name)).About(name)
}

func subject(name string) string { return cmp.Or(name, "this value") }

func mapKey(c *basic.Call, a *basic.Access) (string, error) {
	if len(a.Keys) > 1 {
		return "", source.BadSubscript.Errorf("the map %s takes one key, not two", a.Name).About(a.Name)
	}
	key := Text(a.Keys[0])
	c.Charge(4 + len(key)/32)
	return key, nil
}

func element(c *basic.Call, a *basic.Access) (value.Value, error) {
	switch a.Base.Kind() {
	case value.Array:
		i, err := Position(c, a.Name, a.Base.Grid(), a.Keys)
		if err != nil {
			return value.Value{}, err
		}
		return a.Base.Grid().At(i), nil
	case value.Map:
		key, err := mapKey(c, a)
		if v, found := a.Base.Table().Get(key); found {
			return v, err
		}
		return value.OfBlank(), err
	}
	return value.Value{}, NotIndexable(a.Name)
}

func setElement(c *basic.Call, a *basic.Access, v value.Value) error {
	switch a.Base.Kind() {
	case value.Array:
		i, err := Position(c, a.Name, a.Base.Grid(), a.Keys)
		if err == nil {
			a.Base.Grid().Set(i, v)
		}
		return err
	case value.Map:
		key, err := mapKey(c, a)
		if err != nil {
			return err
		}
		return a.Base.Table().Put(key, key, v)
	}
	return NotIndexable(a.Name)
}
