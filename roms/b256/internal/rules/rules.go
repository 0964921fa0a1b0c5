// Package rules is the semantics of BASIC-256's values: how they convert,
// combine and print, and what subscripts mean.
//
// Nothing is ever of the wrong type: any value reads as a number or as a
// string. An element that was never assigned is a value.Blank.
package rules

import (
	"cmp"
	"strings"

	"basalt/basic"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/b256/internal/fault"
)

// Tolerance is how close two reals must be to count as the same.
const Tolerance = 1e-8

// Rules returns the dialect's rules.
func Rules() basic.Rules {
	return basic.Rules{
		Integers:     true,
		Tolerance:    Tolerance,
		FinitePowers: true,
		Declare:      func(string) tree.Declaration { return tree.Declaration{} },
		Truth:        func(v value.Value) (bool, error) { return Truth(v), nil },
		Convert:      convert,
		Operate:      operate,
		Element:      element,
		SetElement:   setElement,
		Reword:       fault.Number,
	}
}

// Truth tests any value.
func Truth(v value.Value) bool {
	if v.Is(value.Number) {
		return v.Num() != 0
	}
	return v.Text() != ""
}

func convert(v value.Value, want value.Kind) (value.Value, bool) {
	switch {
	case want&value.Text != 0:
		return value.OfText(Text(v)), true
	case want&value.Number != 0:
		return Number(v), true
	}
	return v, false
}

// operate applies an operator to operands that are not both numbers.
func operate(c *basic.Call, op tree.Op, x, y value.Value) (value.Value, error) {
	c.Charge(4)
	kinds := x.Kind() | y.Kind()
	switch {
	case op == tree.Add && kinds&value.Text == 0 && kinds&value.Number != 0: // so that counting from nothing gives integers
		if x.Is(value.Number) {
			return x, nil
		}
		return y, nil
	case op == tree.Add || op == tree.BitAnd:
		return c.Operate(tree.Join, x, y)
	case op == tree.Multiply && x.Is(value.Text) && y.Is(value.Int):
		return repeat(c, x.Text(), max(y.Int(), 0))
	case op.Compares() && kinds&value.Number == 0:
		return c.Dialect().Bool(op.Holds(cmp.Compare(x.Text(), y.Text()))), nil
	}
	c.Charge((len(x.Text()) + len(y.Text())) / 8)
	return c.Operate(op, Number(x), Number(y))
}

func repeat(c *basic.Call, text string, count int64) (value.Value, error) {
	if text == "" {
		count = 0
	}
	if err := value.CheckTextSize(float64(len(text)) * float64(count)); err != nil {
		return value.Value{}, err
	}
	repeated := strings.Repeat(text, int(count))
	c.Charge(len(repeated) / 32)
	return value.OfText(repeated), nil
}
