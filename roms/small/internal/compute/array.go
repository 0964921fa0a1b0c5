package compute

import (
	"cmp"
	"unicode/utf8"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/small/internal/variant"
)

func arrays() []basic.Builtin {
	return []basic.Builtin{
		{Name: tree.Hidden("array"), Sig: "[item?...] -> array", Do: func(c *basic.Call) error { return c.Return(variant.List(c, c.Args()...)) }},
		{Name: tree.Hidden("matrix"), Sig: "item?... -> array", Cost: 30, Do: matrixLiteral},
		{Name: tree.Hidden("dim"), Sig: "[bound?...] -> array", Cost: 10, Do: dim},
		{Name: tree.Hidden("redim"), Sig: "bounds(), &a?", Cost: 10, Do: redim},
		{Name: tree.Hidden("set last"), Sig: "&a?, x?", Cost: 6, Do: setLast},
		{Name: tree.Hidden("items"), Sig: "x? -> value", Cost: 4, Do: items},
		{Name: tree.Hidden("unpack"), Sig: "from?, &into?...", Cost: 8, Do: unpack},
		{
			Name: "APPEND", Sig: "&a?, x?...", Cost: 12, Do: appendTo, Usage: "APPEND a, x...\na << x",
			Help: "Adds elements to the end of an array, which it makes if need be.", Example: "a << 1\nAPPEND a, 2, 3\nPRINT a",
		},
		{
			Name: "INSERT", Sig: "&a?, index, x?...", Cost: 10, Do: insert,
			Help: "Puts each value in turn into an array at an index.", Example: "a = [1, 3]\nINSERT a, 1, 2\nPRINT a",
		},
		{
			Name: "DELETE", Sig: "&a(), index[, count]", Cost: 8, Do: deleteFrom,
			Help: "Takes one element, or several, out of an array.", Example: "a = [1, 2, 3]\nDELETE a, 0\nPRINT a",
		},
		{
			Name: "ERASE", Sig: "&x?...", Cost: 8, Do: erase,
			Help: "Empties arrays, and sets other variables to 0.", Example: "a = [1, 2]\nERASE a\nPRINT a",
		},
		{
			Name: "LBOUND", Sig: "a()[, dimension] -> int", Do: bound(func(d value.Dim) int { return d.Low }),
			Help: "The first index of an array, in its first dimension or another.", Example: "DIM a(3 TO 9)\nPRINT LBOUND(a)",
		},
		{
			Name: "UBOUND", Sig: "a()[, dimension] -> int", Do: bound(func(d value.Dim) int { return d.Low + max(d.Len-1, 0) }),
			Help: "The last index of an array, in its first dimension or another.", Example: "DIM a(2, 5)\nPRINT UBOUND(a, 2)",
		},
		{
			Name: "SEQ", Sig: "first, last, count -> array", Cost: 8, Do: seq,
			Help: "An array of evenly spaced numbers.", Example: "PRINT SEQ(0, 10, 5)",
		},
	}
}

// matrixLiteral gets each row after its length.
func matrixLiteral(c *basic.Call) error {
	var rows [][]value.Value
	for args := c.Args(); len(args) > 0; {
		count, _ := variant.Real(args[0])
		end := 1 + min(max(maths.Int(count), 0), len(args)-1)
		rows, args = append(rows, args[1:end]), args[end:]
	}
	v, err := variant.FromRows(variant.Base(c), rows)
	c.Charge(c.Len() + v.Footprint()/64)
	return Give(c, v, err)
}

// dimensions reads pairs of bounds. A lower one of NIL is the OPTION BASE. None make an empty list.
func dimensions(c *basic.Call, bounds []value.Value) (dims []value.Dim, err error) {
	if len(bounds) < 2 {
		return []value.Dim{{Low: variant.Base(c)}}, nil
	}
	for ; len(bounds) > 1; bounds = bounds[2:] {
		first, errFirst := whole(bounds[0])
		last, errLast := whole(bounds[1])
		if err := cmp.Or(errFirst, errLast); err != nil {
			return nil, err
		}
		if bounds[0].Is(value.Blank) {
			first = variant.Base(c)
		}
		// Reversed bounds make as many elements as they would the right way round.
		dims = append(dims, value.Dim{Low: first, Len: max(last-first, first-last) + 1})
	}
	return dims, nil
}

func zeros(c *basic.Call, dims []value.Dim) (*value.Grid, error) {
	g, err := value.NewGrid(value.OfInt(0), dims...)
	if err == nil {
		c.Charge(10 + g.Len()/4)
	}
	return g, err
}

func whole(v value.Value) (int, error) {
	const far = 1 << 40
	f, err := variant.Real(v)
	return min(max(maths.Int(f), -far), far), err
}

func dim(c *basic.Call) error {
	dims, err := dimensions(c, c.Args())
	if err != nil {
		return err
	}
	g, err := zeros(c, dims)
	return Give(c, value.OfGrid(g), err)
}

// redim changes a list in place, so that growing one an element at a time takes linear time.
func redim(c *basic.Call) error {
	dims, err := dimensions(c, c.Grid(0).Values())
	if err != nil {
		return err
	}
	old := c.Grid(1)
	if old != nil && len(dims) == 1 && dims[0].Low == old.Dims()[0].Low {
		before := old.Len()
		err = old.Resize(dims[0].Len, value.OfInt(0))
		c.Charge((old.Len() - before) / 3)
		return err
	}
	g, err := zeros(c, dims)
	if err != nil {
		return err
	}
	for i := 0; old != nil && i < min(g.Len(), old.Len()); i++ {
		g.Set(i, old.At(i))
	}
	c.Charge(g.Len() / 4)
	c.SetArg(1, value.OfGrid(g))
	return nil
}

// items returns what FOR IN walks.
func items(c *basic.Call) error {
	if c.Arg(0).Is(value.Collection) {
		return c.Return(c.Arg(0))
	}
	characters := value.NewList(0)
	for s := c.Text(0); s != ""; {
		_, size := utf8.DecodeRuneInString(s)
		if err := AppendPart(c, characters, s[:size]); err != nil {
			return err
		}
		s = s[size:]
	}
	c.Charge(8)
	return c.Return(value.OfGrid(characters))
}

func unpack(c *basic.Call) error {
	from := []value.Value{c.Arg(0)}
	if g := c.Grid(0); g != nil && g.Len() != c.Len()-1 || g == nil && c.Len() > 2 {
		return source.BadArguments.Errorf("these %d variables need an array of just as many elements", c.Len()-1)
	} else if g != nil {
		from = g.Values()
	}
	for i, v := range from {
		c.SetArg(1+i, v)
	}
	c.Charge(len(from))
	return nil
}

// growing returns the array in the first argument, having made one if there was none.
func growing(c *basic.Call) *value.Grid {
	if !c.Arg(0).Is(value.Array) {
		c.SetArg(0, variant.List(c))
	}
	return c.Grid(0)
}

func appendTo(c *basic.Call) error {
	g := growing(c)
	c.Charge(3 * (c.Len() - 2))
	for _, v := range c.Args()[1:] {
		if err := g.Append(v); err != nil {
			return err
		}
	}
	return nil
}

func setLast(c *basic.Call) error {
	g := growing(c)
	if g.Len() == 0 {
		return g.Append(c.Arg(1))
	}
	g.Set(g.Len()-1, c.Arg(1))
	return nil
}

func insert(c *basic.Call) error {
	g := growing(c)
	at := max(c.Int(1)-g.Dims()[0].Low, 0)
	atEnd := at >= g.Len()
	for _, v := range c.Args()[2:] {
		if atEnd {
			at = g.Len()
		}
		c.Charge(3 + (g.Len()-at)/16)
		if err := g.Insert(at, v); err != nil {
			return err
		}
	}
	return nil
}

func deleteFrom(c *basic.Call) error {
	g := c.Grid(0)
	at, count := c.Int(1)-g.Dims()[0].Low, c.IntOr(2, 1)
	if at < 0 || at >= g.Len() || count < 1 || at+count > g.Len()+1 {
		return source.BadSubscript.Errorf("cannot delete %d from index %d of an array of %d elements", count, c.Int(1), g.Len())
	}
	if at > 0 {
		c.Charge((g.Len() - at) / 16)
	}
	g.Delete(at, min(count, g.Len()-at))
	return nil
}

func erase(c *basic.Call) error {
	c.Charge(2 * c.Len())
	for i, v := range c.Args() {
		if v.Is(value.Array) {
			c.SetArg(i, variant.List(c))
		} else {
			c.SetArg(i, value.OfInt(0))
		}
	}
	return nil
}

func bound(of func(value.Dim) int) func(*basic.Call) error {
	return func(c *basic.Call) error {
		dims, which := c.Grid(0).Dims(), c.IntOr(1, 1)
		if which < 1 || which > len(dims) {
			return source.BadSubscript.Errorf("the array has no dimension %d, only %d", which, len(dims))
		}
		return c.ReturnInt(of(dims[which-1]))
	}
}

// Sequence returns count numbers from first to last, or none if count is below 2.
func Sequence(c *basic.Call, first, last float64, count int) (*value.Grid, error) {
	if count < 2 {
		count = 0
	}
	g, err := value.NewGrid(value.OfInt(0), value.Dim{Low: variant.Base(c), Len: count})
	if err != nil {
		return nil, err
	}
	for i, x := 0, first; i < count; i, x = i+1, x+(last-first)/float64(count-1) {
		g.Set(i, value.OfFloat(x))
	}
	c.Charge(count / 2)
	return g, nil
}

func seq(c *basic.Call) error {
	g, err := Sequence(c, c.Num(0), c.Num(1), c.Int(2))
	return Give(c, value.OfGrid(g), err)
}
