package compute

import (
	"cmp"
	"math"
	"math/bits"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/small/internal/variant"
)

// operators are those that the core lacks, and the parser's tests.
func operators() []basic.Builtin {
	return []basic.Builtin{
		{Name: tree.Hidden("mdl"), Sig: "x, y -> float", Cost: 4, Do: modulus},
		{Name: tree.Hidden("eqv"), Sig: "x, y -> int", Do: significant(func(x, y uint64) uint64 { return ^(x ^ y) })},
		{Name: tree.Hidden("imp"), Sig: "x, y -> int", Do: significant(func(x, y uint64) uint64 { return ^x | y })},
		{Name: tree.Hidden("in"), Sig: "x?, y? -> int", Cost: 1, Do: in},
		// This pays for the method call that follows, and for the copy that changing SELF tends to make.
		{Name: tree.Hidden("callable"), Sig: "x? -> int", Cost: 48, Do: is(value.Routine)},
	}
}

func modulus(c *basic.Call) error {
	x, y := c.Num(0), c.Num(1)
	if y == 0 {
		return source.DivisionByZero.Errorf("division by zero")
	}
	_, high := math.Frexp(x)
	_, low := math.Frexp(y)
	c.Charge(high - low) // math.Mod takes a step for each bit between them
	remainder := math.Mod(x, y)
	if (x < 0) != (y < 0) {
		remainder += y
	}
	return c.ReturnFloat(remainder)
}

// significant applies an operator only to the bits up to the highest one set.
func significant(op func(x, y uint64) uint64) func(*basic.Call) error {
	return func(c *basic.Call) error {
		x, y := uint64(c.Int64(0)), uint64(c.Int64(1))
		mask := uint64(math.MaxUint64) >> bits.LeadingZeros64(x|y|1)
		return c.Return(value.OfInt(int64(op(x, y) & mask)))
	}
}

func in(c *basic.Call) error {
	part, whole := c.Arg(0), c.Arg(1)
	if whole.Is(value.Array) {
		position, err := variant.Find(c, whole.Grid(), part)
		return cmp.Or(err, c.ReturnInt(position+1))
	}
	if whole.Is(value.Number) {
		order, err := variant.Compare(c, part, whole)
		return cmp.Or(err, c.ReturnBool(order == 0))
	}
	text, err := variant.Spell(c, part)
	if err != nil {
		return err
	}
	if c.Charge(text.Size() / 16); whole.Is(value.Map) {
		_, found := variant.Field(whole, text.Text())
		return c.ReturnBool(found)
	}
	c.Charge(len(whole.Text()) / 16)
	return c.ReturnBool(text.Size() > 0 && strings.Contains(whole.Text(), text.Text()))
}

func is(kinds value.Kind) func(*basic.Call) error {
	return func(c *basic.Call) error { return c.ReturnBool(c.Arg(0).Is(kinds)) }
}
