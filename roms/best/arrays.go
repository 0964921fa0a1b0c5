package best

import (
	"fmt"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/roms/best/internal/number"
	"basalt/roms/best/internal/parse"
)

// fixedTag marks an array with bounds. A grid without it is a list.
const fixedTag = 1

// elementsPerCycle is how many elements one cycle fills or moves.
const elementsPerCycle = 4

func zero() value.Value { return value.OfFloat(0) }

func arrayWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: parse.DimArray, Sig: "&array?, filling?, rank, numbers?...", Cost: 16, Do: dimension},
		{
			Name: "OPTION BASE", Sig: "first", Do: setBase,
			Help: "Makes 0 or 1 the first index of every array and list, old or new.", Example: "OPTION BASE 1\nDIM days() = \"Mon\" \"Tue\"\nPRINT days(1)",
		},
		{
			Name: "SIZE OF", Sig: "m?[, dimension] -> int", Do: sizeOf,
			Help:    "How many elements a list or a dictionary has; for an array, how many dimensions, or elements along one.",
			Example: "DIM board(7, 2)\nPRINT SIZE OF(board); SIZE OF(board, 1)",
		},
		{
			Name: "TYPE OF", Sig: "x? -> int", Do: typeOf,
			Help: "1 for a number, 2 for a text, 3 for an array, 4 for a list and 5 for a dictionary.", Example: `PRINT TYPE OF "five"`,
		},
	}
}

func setBase(c *basic.Call) error {
	if c.Num(0) != 0 && c.Num(0) != 1 {
		return fmt.Errorf("OPTION BASE is 0 or 1, not %s", number.Format(c.Arg(0)))
	}
	c.SetOrigin(c.Int(0))
	return nil
}

func newArray(c *basic.Call, filling value.Value, dims []value.Dim) (*value.Grid, error) {
	array, err := value.NewGrid(filling, dims...)
	if err != nil {
		return nil, err
	}
	array.Tag = fixedTag
	if filling.Is(value.Number) {
		c.Charge(array.Len() / elementsPerCycle)
	} else {
		c.Charge(2 * array.Len())
	}
	return array, nil
}

func dimension(c *basic.Call) error {
	numbers := c.Args()[3:]
	dims := make([]value.Dim, min(max(c.Int(2), 1), len(numbers)))
	for i := range dims {
		bound := numbers[i]
		if !bound.Is(value.Number) {
			return mismatch("a bound in DIM", "a number", bound)
		}
		if dims[i].Len = whole(bound.Num()) + 1 - c.Origin(); dims[i].Len < 1 {
			return source.BadSubscript.Errorf("a bound in DIM is at least %d, not %s", c.Origin(), number.Format(bound))
		}
	}
	array, err := newArray(c, c.Arg(1), dims)
	if err != nil {
		return err
	}
	items := numbers[len(dims):]
	if len(items) > array.Len() {
		return source.BadSubscript.Errorf("there are %d values, and the array holds only %d", len(items), array.Len())
	}
	if old := c.Grid(0); old != nil && len(old.Dims()) == len(dims) {
		c.Charge(min(old.Len(), array.Len()) * len(dims) / 2)
		keep(array, old, 0, 0, 0)
	}
	for i, item := range items {
		array.Set(firstFastest(dims, i), item)
	}
	c.Charge(len(items) * len(dims))
	c.SetArg(0, value.OfGrid(array))
	return nil
}

// keep copies the elements that two arrays both have, from a dimension on.
func keep(array, old *value.Grid, dimension, to, from int) {
	if dimension == len(old.Dims()) {
		array.Set(to, old.At(from))
		return
	}
	newLen, oldLen := array.Dims()[dimension].Len, old.Dims()[dimension].Len
	for i := range min(newLen, oldLen) {
		keep(array, old, dimension+1, to*newLen+i, from*oldLen+i)
	}
}

// firstFastest returns the position of the nth element when the first subscript changes fastest.
func firstFastest(dims []value.Dim, n int) (position int) {
	for _, dim := range dims {
		position, n = position*dim.Len+n%dim.Len, n/dim.Len
	}
	return position
}

// rowOf returns a list, or an array of one dimension.
func rowOf(who string, v value.Value) (*value.Grid, error) {
	if row := v.Grid(); row != nil && len(row.Dims()) == 1 {
		return row, nil
	}
	return nil, mismatch(who, "a list or an array of one dimension", v)
}

func sizeOf(c *basic.Call) error {
	v := c.Arg(0)
	switch {
	case v.Is(value.Map):
		return c.ReturnInt(v.Table().Len())
	case !v.Is(value.Array):
		return mismatch("SIZE OF", "an array, a list or a dictionary", v)
	case asList(v) != nil:
		return c.ReturnInt(v.Grid().Len())
	}
	dims := v.Grid().Dims()
	if c.Len() == 1 {
		return c.ReturnInt(len(dims))
	}
	n := whole(c.Num(1))
	if n < 1 || n > len(dims) {
		return source.BadSubscript.Errorf("the array's dimensions go from 1 to %d, so it has no dimension %d", len(dims), n)
	}
	return c.ReturnInt(dims[n-1].Len)
}

func typeOf(c *basic.Call) error {
	switch v := c.Arg(0); {
	case v.Is(value.Text):
		return c.ReturnInt(2)
	case asList(v) != nil:
		return c.ReturnInt(4)
	case v.Is(value.Array):
		return c.ReturnInt(3)
	case v.Is(value.Map):
		return c.ReturnInt(5)
	}
	return c.ReturnInt(1)
}
