// Package variant is how SmallBASIC's values behave: how they print, convert,
// compare and combine, and how arrays and maps are subscripted.
package variant

import (
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
)

// tolerance is how close two reals must be to compare equal.
const tolerance = 1e-14

// Rules returns the dialect's semantics.
func Rules() basic.Rules {
	return basic.Rules{
		Integers:           true,
		IntegersWrap:       true,
		Tolerance:          tolerance,
		TruncateSubscripts: true,
		FoldKey:            strings.ToLower,
		Truth:              truth,
		Convert:            convert,
		Operate:            operate,
		Element:            element,
		SetElement:         setElement,
	}
}

func truth(v value.Value) (bool, error) {
	return v.Is(value.Text) || !IsEmpty(v), nil
}

// IsEmpty reports whether v is zero, NIL, or has no characters or elements.
func IsEmpty(v value.Value) bool {
	switch v.Kind() {
	case value.Int, value.Float:
		return v.Num() == 0
	case value.Text:
		return v.Size() == 0
	case value.Array:
		return v.Grid().Len() == 0
	case value.Map:
		return v.Table().Len() == 0
	}
	return v.Kind() != value.Routine
}

func convert(v value.Value, want value.Kind) (value.Value, bool) {
	switch {
	case want&value.Text != 0 && !v.Is(value.Collection):
		text, err := TextValue(v)
		return text, err == nil
	case want&value.Number == 0:
		return v, false
	}
	n, err := Number(v)
	if err == nil && !n.Is(want) {
		n = value.OfFloat(n.Num())
	}
	return n, err == nil
}

// Number returns v as arithmetic takes it: a string counts as the number that
// it starts with, and a map as its size.
func Number(v value.Value) (value.Value, error) {
	switch v.Kind() {
	case value.Int, value.Float:
		return v, nil
	case value.Text:
		return Val(v.Text()), nil
	case value.Blank:
		return value.OfInt(0), nil
	case value.Routine:
		return value.OfInt(1), nil
	case value.Map:
		return value.OfInt(int64(v.Table().Len())), nil
	}
	return v, source.TypeMismatch.Errorf("type mismatch: expected a number, not %s", v.Kind())
}

// Real is Number as a float64.
func Real(v value.Value) (float64, error) {
	if v.Is(value.Number) {
		return v.Num(), nil
	}
	n, err := Number(v)
	return n.Num(), err
}

// Reals returns the elements of an array as numbers.
func Reals(g *value.Grid) (reals []float64, err error) {
	reals = make([]float64, g.Len())
	for i := range reals {
		if reals[i], err = Real(g.At(i)); err != nil {
			return nil, err
		}
	}
	return reals, nil
}

// A Host knows the first subscript of new arrays. The dialect's host must be one.
type Host interface {
	basic.Host
	Base() int
}

// Base returns the OPTION BASE of the running program.
func Base(c *basic.Call) int { return c.Host().(Host).Base() }

// List returns a new array of one dimension.
func List(c *basic.Call, items ...value.Value) value.Value {
	c.Charge(32 + len(items))
	return value.OfGrid(value.NewList(Base(c), items...))
}
