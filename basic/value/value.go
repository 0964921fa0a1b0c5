// Package value holds what BASIC programs compute with: numbers, strings,
// arrays, maps and references to routines.
//
// Strings never change. Arrays and maps are copied by value, but lazily: each
// counts the variables and elements that hold it, and [Value.Unshare] makes the
// copy when one of several holders is about to change it. The count may be too
// high, which costs a copy, and must never be too low.
package value

import (
	"math"
	"strings"
)

// A Kind says what a Value is. Each kind is a bit, so a Kind is a set of kinds too.
type Kind uint16

// The kinds of value.
const (
	Int Kind = 1 << iota
	Float
	Blank // present but empty, like NIL
	Routine
	Text
	Complex
	Array
	Map
	Cell // a variable passed by reference; never seen outside the VM

	// Unset is the kind of the zero Value: nothing was assigned.
	Unset Kind = 0

	Number     = Int | Float
	Collection = Array | Map
	Any        = Number | Blank | Routine | Text | Complex | Collection

	// plain kinds live in a Value's bits alone.
	plain = Number | Blank | Routine
)

// Within reports whether every kind in k is in set.
func (k Kind) Within(set Kind) bool { return k&^set == 0 }

// String names the kinds for an error message, as in "a number or an array".
func (k Kind) String() string {
	var names []string
	for _, kind := range []struct {
		Kind
		name string
	}{
		{Number, "a number"}, {Text, "a string"}, {Complex, "a complex number"},
		{Array, "an array"}, {Map, "a map"}, {Routine, "a function"},
	} {
		if k&kind.Kind != 0 {
			names = append(names, kind.name)
		}
	}
	if names == nil {
		return "an empty value"
	}
	return strings.Join(names, " or ")
}

// A Value is any BASIC value. Do not compare Values with ==.
type Value struct {
	kind Kind
	bits uint64
	ref  object // stale unless the kind has one: storing a number leaves it alone
}

// An object is the part of a value that lives on the heap.
type object interface {
	// footprint estimates the object's own bytes, without those of its elements.
	footprint() int
}

type imaginary float64

func (imaginary) footprint() int { return 8 }

// OfFloat returns a real number.
func OfFloat(f float64) Value { return Value{kind: Float, bits: math.Float64bits(f)} }

// OfInt returns an integer. Only dialects that have integers use them.
func OfInt(n int64) Value { return Value{kind: Int, bits: uint64(n)} }

// OfBlank returns the value that is present but empty.
func OfBlank() Value { return Value{kind: Blank} }

// OfRoutine returns a reference to the routine that the compiler gave this number.
func OfRoutine(number int) Value { return Value{kind: Routine, bits: uint64(number)} }

// OfComplex returns a complex number, or a real one if im is zero.
func OfComplex(re, im float64) Value {
	if im == 0 {
		return OfFloat(re)
	}
	return Value{kind: Complex, bits: math.Float64bits(re), ref: imaginary(im)}
}

// Kind returns what v is.
func (v Value) Kind() Kind { return v.kind }

// Is reports whether v is of one of the kinds.
func (v Value) Is(kinds Kind) bool { return v.kind&kinds != 0 }

// Float returns the number in a Float, unchecked.
func (v Value) Float() float64 { return math.Float64frombits(v.bits) }

// Int returns the number in an Int or a Routine, unchecked.
func (v Value) Int() int64 { return int64(v.bits) }

// Num returns an Int or a Float as a float64.
func (v Value) Num() float64 {
	if v.kind == Int {
		return float64(int64(v.bits))
	}
	return math.Float64frombits(v.bits)
}

// Parts returns the real and imaginary parts of any number.
func (v Value) Parts() (re, im float64) {
	if v.kind == Complex {
		im = float64(v.ref.(imaginary))
	}
	return v.Num(), im
}

// A box holds a variable that is known by more than one name.
type box struct{ content Value }

func (*box) footprint() int { return 32 }

// Share moves v's content into a Cell, unless it is one, and returns the Cell.
func (v *Value) Share() Value {
	if v.kind != Cell {
		*v = Value{kind: Cell, ref: &box{*v}}
	}
	return *v
}

// Content returns the inside of a Cell, or v itself.
func (v *Value) Content() *Value {
	if v.kind == Cell {
		return &v.ref.(*box).content
	}
	return v
}
