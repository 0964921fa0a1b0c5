package value

import (
	"math"
	"unsafe"
)

// This file is for the VM's inner loop: every function in it is inlined, and
// none writes a pointer needlessly. That is why a number may leave a stale ref.

// Real is Float without a copy. The cast is the one in math.Float64frombits,
// but in place, which saves a trip through an integer register.
func (v *Value) Real() float64 { return *(*float64)(unsafe.Pointer(&v.bits)) }

// Widened is Num without a copy.
func (v *Value) Widened() float64 {
	if v.kind == Int {
		return float64(int64(v.bits))
	}
	return v.Real()
}

// SetFloat makes v a real number.
func (v *Value) SetFloat(f float64) { v.kind, v.bits = Float, math.Float64bits(f) }

// SetInt makes v an integer.
func (v *Value) SetInt(n int64) { v.kind, v.bits = Int, uint64(n) }

// Copy makes v the same as from.
func (v *Value) Copy(from *Value) {
	if v.kind, v.bits = from.kind, from.bits; !from.kind.Within(plain) {
		v.ref = from.ref
	}
}

// CopyBits is Copy for a value that is a number or unassigned.
func (v *Value) CopyBits(from *Value) { v.kind, v.bits = from.kind, from.bits }

// CopyNumber makes v the number in from, if that is one.
func (v *Value) CopyNumber(from *Value) bool {
	if from.kind&Number == 0 {
		return false
	}
	v.kind, v.bits = from.kind, from.bits
	return true
}

// MustGrid is Grid for a value that is known to be an array.
func (v *Value) MustGrid() *Grid { return v.ref.(*Grid) }

// Position1 returns where a subscript leads in an array of one dimension, and
// whether g is one and the subscript in range.
func (g *Grid) Position1(i int) (position int, ok bool) {
	position = i - g.low
	return position, g.list && uint(position) < uint(len(g.slots))
}

// Position2 is Position1 for two dimensions.
func (g *Grid) Position2(i, j int) (position int, ok bool) {
	i, j = i-g.low, j-g.columns.Low
	return i*g.columns.Len + j, uint(i) < uint(g.rows) && uint(j) < uint(g.columns.Len)
}

// KindAt returns the kind of an element.
func (g *Grid) KindAt(i int) Kind { return g.slots[i].kind }

// LoadNumber is At for an element that is known to be a number.
func (g *Grid) LoadNumber(i int, into *Value) {
	into.kind, into.bits = g.slots[i].kind, g.slots[i].bits
}

// TakesNumbers reports whether g is not shared and has only ever held plain values.
func (g *Grid) TakesNumbers() bool { return g.refs == nil && g.holders <= 1 }

// StoreNumber is Set for a number, where TakesNumbers.
func (g *Grid) StoreNumber(i int, from *Value) { g.slots[i] = slot{from.bits, from.kind} }

// StoreFloat is StoreNumber for a real.
func (g *Grid) StoreFloat(i int, f float64) { g.slots[i] = slot{math.Float64bits(f), Float} }

// TableAt returns the map in an element, or nil.
func (g *Grid) TableAt(i int) *Table {
	if g.slots[i].kind != Map {
		return nil
	}
	return g.refs[i].(*Table)
}

// Shared is Value.Shared for an array or a map that is at hand.
func (h *holding) Shared() bool { return h.holders > 1 }
