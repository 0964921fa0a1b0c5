package value

import (
	"slices"

	"basalt/basic/source"
	"basalt/internal/limits"
)

// A Dim is one dimension of an array.
type Dim struct {
	Low int // the first subscript
	Len int
}

// A Grid is an array of any number of dimensions, stored flat with the last
// subscript varying fastest. One of one dimension can grow and shrink.
// Methods take flat positions from 0, which must be in range.
type Grid struct {
	holding

	// Tag is the dialect's own, to tell its sorts of array apart.
	Tag uint8

	dims []Dim
	shape

	slots []slot
	refs  []object // nil while all elements are plain, so that numbers cost the collector nothing
}

// A slot is an element without its ref.
type slot struct {
	bits uint64
	kind Kind
}

// shape repeats the dimensions where the VM's inner loop finds them soonest.
type shape struct {
	low     int
	list    bool // there is one dimension
	rows    int  // 0 unless there are two
	columns Dim
}

func (g *Grid) reshape() {
	switch g.shape = (shape{low: g.dims[0].Low}); len(g.dims) {
	case 1:
		g.list = true
	case 2:
		g.rows, g.columns = g.dims[0].Len, g.dims[1]
	}
}

// NewGrid makes an array with every element set to fill.
func NewGrid(fill Value, dims ...Dim) (*Grid, error) {
	if len(dims) == 0 || len(dims) > limits.Dimensions {
		return nil, source.TooLarge.Errorf("an array has from 1 dimension to the limit of %d", limits.Dimensions)
	}
	count := 1.0
	for _, dim := range dims {
		if dim.Len < 0 {
			return nil, source.BadSubscript.Errorf("an array cannot have a negative size")
		}
		if err := checkElements(float64(dim.Len)); err != nil {
			return nil, err
		}
		count *= float64(dim.Len)
	}
	if err := checkElements(count); err != nil {
		return nil, err
	}
	g := &Grid{dims: slices.Clone(dims)}
	g.reshape()
	g.extend(int(count), fill)
	return g, nil
}

// NewList makes an array of one dimension, whose first subscript is low.
func NewList(low int, items ...Value) *Grid {
	g := &Grid{dims: []Dim{{Low: low, Len: len(items)}}}
	g.reshape()
	g.extend(len(items), Value{})
	for i, item := range items {
		g.Set(i, item)
	}
	return g
}

func checkElements(count float64) error {
	if count > limits.Elements {
		return source.TooLarge.Errorf("the array would pass the limit of %d elements", limits.Elements)
	}
	return nil
}

// OfGrid returns g as a value of kind Array.
func OfGrid(g *Grid) Value { return Value{kind: Array, ref: g} }

// Grid returns the array in v, or nil.
func (v Value) Grid() *Grid {
	if v.kind != Array {
		return nil
	}
	g, _ := v.ref.(*Grid)
	return g
}

// Len returns the number of elements in all dimensions together.
func (g *Grid) Len() int { return len(g.slots) }

// Dims returns the dimensions. Do not change them.
func (g *Grid) Dims() []Dim { return g.dims }

// At returns an element.
func (g *Grid) At(i int) Value {
	v := Value{kind: g.slots[i].kind, bits: g.slots[i].bits}
	if !v.kind.Within(plain) {
		v.ref = g.refs[i]
	}
	return v
}

// Values returns a copy of the elements.
func (g *Grid) Values() []Value {
	values := make([]Value, g.Len())
	for i := range values {
		values[i] = g.At(i)
	}
	return values
}

// Set replaces an element.
func (g *Grid) Set(i int, v Value) {
	if v.kind.Within(plain) {
		v.ref = nil
	} else if g.refs == nil {
		g.refs = make([]object, len(g.slots), cap(g.slots))
	}
	if g.refs != nil {
		g.adopt(v, g.refs[i])
		g.refs[i] = v.ref
	}
	g.slots[i] = slot{v.bits, v.kind}
}

// Resize makes g a list of count elements, dropping the last ones or adding copies of fill.
func (g *Grid) Resize(count int, fill Value) error {
	if err := checkElements(float64(count)); err != nil {
		return err
	}
	if count < g.Len() {
		g.Delete(max(count, 0), g.Len()-max(count, 0))
		return nil
	}
	g.extend(count-g.Len(), fill)
	g.flatten()
	return nil
}

// Append makes g a list with v at its end.
func (g *Grid) Append(v Value) error { return g.Resize(g.Len()+1, v) }

// Insert makes g a list with v at position i, which may be its length.
func (g *Grid) Insert(i int, v Value) error {
	if err := g.Append(Value{}); err != nil {
		return err
	}
	copy(g.slots[i+1:], g.slots[i:])
	if g.refs != nil {
		copy(g.refs[i+1:], g.refs[i:])
		g.refs[i] = nil
	}
	g.Set(i, v)
	return nil
}

// Delete makes g a list without the count elements from position i. Taking
// them from either end costs nothing for those that stay.
func (g *Grid) Delete(i, count int) {
	g.slots = without(g.slots, i, count)
	if g.refs != nil {
		g.refs = without(g.refs, i, count)
	}
	g.flatten()
}

func without[T comparable](items []T, i, count int) []T {
	if i == 0 {
		clear(items[:count])
		return items[count:]
	}
	return slices.Delete(items, i, i+count)
}

func (g *Grid) flatten() {
	g.dims = g.dims[:1]
	g.dims[0].Len = g.Len()
	g.reshape()
}

func (g *Grid) extend(count int, fill Value) {
	from := g.Len()
	g.slots = extended(g.slots, count)
	if g.refs != nil {
		g.refs = extended(g.refs, count)
	}
	if fill.kind == Unset {
		return
	}
	if g.refs == nil && fill.kind.Within(plain) {
		for i := from; i < len(g.slots); i++ {
			g.slots[i] = slot{fill.bits, fill.kind}
		}
		return
	}
	for i := from; i < g.Len(); i++ {
		g.Set(i, fill)
	}
}

// extended adds zero items. It doubles its room where append would add a
// quarter, which on the way to the limit leaves four times the size as garbage.
func extended[T comparable](items []T, count int) []T {
	if needed := len(items) + count; needed > cap(items) {
		items = append(make([]T, 0, max(needed, min(2*len(items), limits.Elements), 4)), items...)
		return items[:needed]
	}
	return append(items, make([]T, count)...)
}

// Clone returns a copy that nothing holds yet.
func (g *Grid) Clone() *Grid {
	clone := &Grid{
		holding: holding{depth: g.depth},
		Tag:     g.Tag,
		dims:    slices.Clone(g.dims),
		shape:   g.shape,
		slots:   slices.Clone(g.slots),
		refs:    slices.Clone(g.refs),
	}
	for i := range g.refs {
		g.At(i).Hold()
	}
	return clone
}

func (g *Grid) footprint() int { return 192 + 16*len(g.slots) + 16*len(g.refs) }
