package library

import (
	"math/bits"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/b256/internal/rules"
)

func collectionRows() []basic.Builtin {
	return []basic.Builtin{
		{Name: "DIM", Sig: "rows, columns, fill? -> array", Cost: 14, Do: dim},
		{Name: "REDIM", Sig: "&array?, rows, columns, fill?", Cost: 14, Do: redim},
		{Name: "FILL", Sig: "array?, fill? -> value", Cost: 14, Do: fill},
		{Name: "{}", Sig: "rows, items?... -> array", Cost: 14, Do: func(c *basic.Call) error { return arrayOf(c, whole(c, 0), c.Args()[1:]) }},
		{Name: "{->}", Sig: "[pairs?...] -> value", Cost: 4, Do: func(c *basic.Call) error { return mapOf(c, c.Args()) }},
		{Name: "[?]", Sig: "array?, name$ -> int", Cost: 1, Do: size},
		{Name: "[?,]", Sig: "array?, name$ -> int", Cost: 1, Do: extent(func(rows, _ int) int { return rows })},
		{Name: "[,?]", Sig: "array?, name$ -> int", Cost: 1, Do: extent(func(_, columns int) int { return columns })},
		{Name: "IN", Sig: "key$, map? -> int", Cost: 2, Do: hasKey},
		{Name: "FOREACH", Sig: "collection? -> value", Cost: 1, Do: inOrder},
		{Name: "ASSIGNED", Sig: "x? -> int", Cost: 1, Do: func(c *basic.Call) error { return c.ReturnBool(assigned(c.Arg(0))) }},
		{Name: "UNASSIGN", Sig: "&array?, name$, index?[, column?]", Cost: 4, Do: unassign},
		{
			Name: "ARRAYBASE", Sig: "first", Do: arrayBase,
			Help: "Makes the indexes of every array start at 0 or at 1.", Example: "arraybase 1\nday$ = {\"Mon\", \"Tue\"}\nprint day$[1]",
		},
		{
			Name: "GETARRAYBASE", Sig: "-> int", Cost: 1, Do: func(c *basic.Call) error { return c.ReturnInt(c.Origin()) },
			Help: "The index of an array's first element.", Example: "print getarraybase",
		},
		{
			Name: "TYPEOF", Sig: "x? -> int", Cost: 1, Do: func(c *basic.Call) error { return c.ReturnInt(typeOf(c.Arg(0))) },
			Help:    "What a value is: TYPE_UNASSIGNED, TYPE_INT, TYPE_FLOAT, TYPE_STRING, TYPE_ARRAY or TYPE_MAP.",
			Example: "print typeof(6 / 2) = TYPE_FLOAT",
		},
	}
}

func assigned(v value.Value) bool { return !v.Kind().Within(value.Blank) }

func typeOf(v value.Value) int {
	switch v.Kind() {
	case value.Int:
		return 1
	case value.Float:
		return 2
	case value.Text:
		return 3
	case value.Array:
		return 4
	case value.Map:
		return 6
	}
	return 0
}

func newArray(c *basic.Call, rows, columns int, fill value.Value) (*value.Grid, error) {
	g, err := rules.NewArray(rows, columns, fill)
	if err == nil {
		if c.Charge(g.Len() / 2); !fill.Is(value.Number | value.Blank) {
			c.Charge(g.Len())
		}
	}
	return g, err
}

func returnArray(c *basic.Call, g *value.Grid, err error) error {
	if err != nil {
		return err
	}
	return c.Return(value.OfGrid(g))
}

func dim(c *basic.Call) error {
	g, err := newArray(c, whole(c, 0), whole(c, 1), c.Arg(2))
	return returnArray(c, g, err)
}

// filled tags an array that REDIM has left without unassigned elements, so
// that growing it one element at a time need not search it each time.
const filled = 1

func redim(c *basic.Call) error {
	rows, columns, fill := whole(c, 1), whole(c, 2), c.Arg(3)
	g, err := resized(c, c.Grid(0), rows, columns, fill)
	if err != nil {
		return err
	}
	if !assigned(fill) {
		g.Tag = 0
	} else if g.Tag != filled {
		c.Charge(g.Len() / 8)
		for i := range g.Len() {
			if !assigned(g.At(i)) {
				g.Set(i, fill)
			}
		}
		g.Tag = filled
	}
	c.SetArg(0, value.OfGrid(g))
	return nil
}

// resized keeps the elements in flat order. A list changes in place.
func resized(c *basic.Call, old *value.Grid, rows, columns int, fill value.Value) (*value.Grid, error) {
	if old != nil && rows == 1 && columns > 0 {
		before := old.Len()
		err := old.Resize(columns, fill)
		c.Charge((old.Len() - before) / 3)
		return old, err
	}
	g, err := newArray(c, rows, columns, fill)
	if err == nil && old != nil {
		for i := range min(g.Len(), old.Len()) {
			g.Set(i, old.At(i))
		}
	}
	return g, err
}

// fill simply assigns to a variable that is no array.
func fill(c *basic.Call) error {
	if c.Grid(0) == nil {
		return c.Return(c.Arg(1))
	}
	rows, columns := rules.Shape(c.Grid(0))
	g, err := newArray(c, rows, columns, c.Arg(1))
	return returnArray(c, g, err)
}

func arrayOf(c *basic.Call, rows int, items []value.Value) error {
	g, err := newArray(c, rows, len(items)/max(rows, 1), value.OfBlank())
	for i := 0; err == nil && i < g.Len(); i++ {
		g.Set(i, items[i])
	}
	return returnArray(c, g, err)
}

// mapOf gives a map of keys and values that alternate.
func mapOf(c *basic.Call, items []value.Value) error {
	table := &value.Table{}
	for i := 1; i < len(items); i += 2 {
		key := rules.Text(items[i-1])
		c.Charge(8 + len(key)/32)
		if err := table.Put(key, key, items[i]); err != nil {
			return err
		}
	}
	return c.Return(value.OfTable(table))
}

// extent makes a built-in that gives one side of an array, or the keys of a map.
func extent(side func(rows, columns int) int) func(*basic.Call) error {
	return func(c *basic.Call) error {
		switch v := c.Arg(0); v.Kind() {
		case value.Array:
			return c.ReturnInt(side(rules.Shape(v.Grid())))
		case value.Map:
			return c.ReturnInt(v.Table().Len())
		}
		return rules.NotIndexable(c.Text(1))
	}
}

func size(c *basic.Call) error {
	if !c.Arg(0).Is(value.Collection) {
		return rules.NotIndexable(c.Text(1))
	}
	if g := c.Grid(0); g != nil && len(g.Dims()) > 1 {
		return fault.LengthOfTable.Errorf("%s has rows and columns: their numbers are %[1]s[?,] and %[1]s[,?]", c.Text(1))
	}
	return length(c)
}

func hasKey(c *basic.Call) error {
	table := c.Arg(1).Table()
	if table == nil {
		return c.ReturnBool(false)
	}
	c.Charge(len(c.Text(0)) / 32)
	_, found := table.Get(c.Text(0))
	return c.ReturnBool(found)
}

// inOrder gives a map in the order of its keys, and anything else as it is.
func inOrder(c *basic.Call) error {
	table := c.Arg(0).Table()
	if table == nil {
		return c.Return(c.Arg(0))
	}
	chargeForSorting(c, table)
	sorted := &value.Table{}
	for i := range table.Len() {
		entry := table.SortedAt(i)
		if err := sorted.Put(entry.Key, entry.Name, entry.Value); err != nil {
			return err
		}
	}
	return c.Return(value.OfTable(sorted))
}

func chargeForSorting(c *basic.Call, table *value.Table) {
	c.Charge(table.Len() * (8 + bits.Len(uint(table.Len()))))
}

func unassign(c *basic.Call) error {
	switch v := c.Arg(0); v.Kind() {
	case value.Array:
		i, err := rules.Position(c, c.Text(1), v.Grid(), c.Args()[2:])
		if err == nil {
			v.Grid().Set(i, value.OfBlank())
			v.Grid().Tag = 0
		}
		return err
	case value.Map:
		v.Table().Delete(rules.Text(c.Arg(2)))
		return nil
	}
	return rules.NotIndexable(c.Text(1))
}

func arrayBase(c *basic.Call) error {
	first := whole(c, 0)
	if first != 0 && first != 1 {
		return fault.ZeroOrOne.Errorf("ARRAYBASE is 0 or 1, not %d", first)
	}
	c.SetOrigin(first)
	return nil
}
