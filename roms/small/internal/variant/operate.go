package variant

import (
	"cmp"
	"math"
	"strings"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// conversionCost is the cycles for turning a string into a number, or the reverse.
const conversionCost = 6

// operate applies an operator whose operands are not both numbers or both strings.
func operate(c *basic.Call, op tree.Op, x, y value.Value) (value.Value, error) {
	kinds := x.Kind() | y.Kind()
	switch {
	case op.Compares():
		order, err := Compare(c, x, y)
		if kinds&value.Blank != 0 && order != 0 {
			return value.OfInt(0), err // NIL is neither more nor less than anything
		}
		return c.Dialect().Bool(op.Holds(order)), err
	case op == tree.Add && joins(x, y):
		return join(c, x, y)
	case kinds&value.Array != 0:
		return operateOnArrays(c, op, x, y)
	case op == tree.Add && kinds&(value.Map|value.Routine) != 0:
		return x, basic.ErrOperands
	}
	c.Charge(conversionCost + (size(x)+size(y))/8)
	x, _ = Number(x)
	if op >= tree.Negate {
		return c.Operate(op, x, y)
	}
	y, _ = Number(y)
	return c.Operate(op, x, y)
}

func size(v value.Value) int { return len(v.Text()) }

// joins reports whether + joins its operands, one of which is no string.
func joins(x, y value.Value) bool {
	if !x.Is(value.Text) {
		x, y = y, x
	}
	return x.Is(value.Text) && !(y.Is(value.Number) && isNumeral(x.Text()))
}

func join(c *basic.Call, x, y value.Value) (value.Value, error) {
	left, err := Spell(c, x)
	if err != nil {
		return x, err
	}
	right, err := Spell(c, y)
	if err != nil {
		return y, err
	}
	return c.Operate(tree.Join, left, right)
}

// Spell is TextValue, and charges for it.
func Spell(c *basic.Call, v value.Value) (value.Value, error) {
	if v.Is(value.Text) {
		return v, nil
	}
	text, err := TextValue(v)
	if v.Kind() == value.Int {
		c.Charge(2)
	} else {
		c.Charge(conversionCost + text.Size())
	}
	return text, err
}

// Compare orders any two values that can be compared. Arrays compare by their
// size and then by their elements, and maps likewise.
func Compare(c *basic.Call, x, y value.Value) (int, error) {
	var comparison comparer
	order := comparison.compare(x, y)
	c.Charge(comparison.steps)
	return order, comparison.err
}

type comparer struct {
	steps int
	err   error
}

func (c *comparer) compare(x, y value.Value) int {
	c.steps += 1 + min(size(x), size(y))/64
	if c.steps > limits.ComparedElements {
		c.err = source.TooLarge.Errorf("the comparison passes the limit of %d elements", limits.ComparedElements)
		return 1
	}
	switch kinds := x.Kind() | y.Kind(); {
	case kinds == value.Int, kinds == value.Routine:
		return cmp.Compare(x.Int(), y.Int())
	case kinds.Within(value.Number):
		if math.Abs(x.Num()-y.Num()) < tolerance {
			return 0
		}
		return cmp.Compare(x.Num(), y.Num())
	case kinds == value.Text:
		return strings.Compare(x.Text(), y.Text())
	case kinds.Within(value.Number|value.Text) && x.Is(value.Text):
		c.steps += size(x) / 8
		if x.Size() > 0 && !isNumeral(x.Text()) {
			return 1
		}
		if y.Is(value.Int) { // the string is then read as an integer too
			return cmp.Compare(maths.Int64(Val(x.Text()).Num()), y.Int())
		}
		return c.compare(Val(x.Text()), y)
	case kinds.Within(value.Number | value.Text):
		return -c.compare(y, x)
	case kinds == value.Array:
		return c.arrays(x.Grid(), y.Grid())
	case kinds == value.Map:
		return c.tables(x.Table(), y.Table())
	case kinds&value.Array == 0 || kinds&value.Blank != 0:
		return cmp.Compare(x.Kind(), y.Kind())
	}
	c.err = source.TypeMismatch.Errorf("type mismatch: cannot compare %s with %s", x.Kind(), y.Kind())
	return 1
}

func (c *comparer) arrays(x, y *value.Grid) int {
	order := cmp.Compare(x.Len(), y.Len())
	for i := 0; i < x.Len() && order == 0; i++ {
		order = c.compare(x.At(i), y.At(i))
	}
	return order
}

func (c *comparer) tables(x, y *value.Table) int {
	if x.Len() != y.Len() {
		return cmp.Compare(x.Len(), y.Len())
	}
	for entry := range x.All() {
		other, found := y.Get(entry.Key)
		if !found {
			return 1
		}
		c.steps += lookupCost
		if order := c.compare(entry.Value, other); order != 0 {
			return order
		}
	}
	return 0
}

// Find returns the position of the first element that equals v, or -1.
func Find(c *basic.Call, g *value.Grid, v value.Value) (int, error) {
	var comparison comparer
	defer func() { c.Charge(comparison.steps) }()
	for i := 0; i < g.Len() && comparison.err == nil; i++ {
		if element := g.At(i); element.Is(value.Array) != v.Is(value.Array) {
			comparison.steps++
		} else if comparison.compare(v, element) == 0 {
			return i, nil
		}
	}
	return -1, comparison.err
}
