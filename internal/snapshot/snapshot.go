// Package snapshot makes deep copies of plain data, such as the state of a run.
//
// Unexported fields are copied. Pointers and maps that were shared are shared in
// the copy, cycles included, and so are slices whose capacity ends at one place.
// Strings, functions and sentinel errors are shared with the original, as is any value
// whose type has the marker method Immutable(), and any struct field tagged
// `snapshot:"shared"`. A field tagged `snapshot:"-"` is left zero.
//
// A pointer into the middle of another object gets an object of its own.
package snapshot

import (
	"reflect"
	"unsafe"
)

// Copy returns a deep copy of v.
func Copy[T any](v T) T {
	copied, _ := Measure(v)
	return copied
}

// Measure returns a deep copy of v, and about how many bytes the copy takes up.
func Measure[T any](v T) (T, int) {
	c := copier{plans: map[reflect.Type]*plan{}, widest: map[object]reflect.Value{}}
	for {
		copied := v
		if c.pass(c.planFor(reflect.TypeFor[T]()), unsafe.Pointer(&copied)) {
			return copied, c.bytes
		}
	}
}

// pass detaches the root. It fails if it met a window on an array before a wider
// one, and so did not copy enough; the next pass knows the widest from the start.
func (c *copier) pass(p *plan, root unsafe.Pointer) bool {
	c.objects, c.arrays = map[object]unsafe.Pointer{}, map[object]reflect.Value{}
	c.bytes, c.split = 0, false
	c.later(p, root, 1)
	for len(c.todo) > 0 {
		job := c.todo[len(c.todo)-1]
		c.todo = c.todo[:len(c.todo)-1]
		for i := range job.count {
			c.detach(job.plan, unsafe.Add(job.at, uintptr(i)*job.plan.size))
		}
	}
	return !c.split
}

// A copier works on shallow copies: it detaches each from the original by
// replacing what it refers to. A work list keeps long chains off the stack.
type copier struct {
	plans   map[reflect.Type]*plan
	objects map[object]unsafe.Pointer
	arrays  map[object]reflect.Value
	widest  map[object]reflect.Value
	split   bool
	todo    []job
	bytes   int
}

// An object identifies something in the original.
type object struct {
	address uintptr
	plan    *plan
}

// A job is a run of shallow copies that have yet to be detached.
type job struct {
	plan  *plan
	at    unsafe.Pointer
	count int
}

func (c *copier) later(p *plan, at unsafe.Pointer, count int) {
	if p.deep {
		c.todo = append(c.todo, job{p, at, count})
	}
}

func (c *copier) detach(p *plan, at unsafe.Pointer) {
	if !p.deep {
		return
	}
	switch p.kind {
	case reflect.Struct:
		for _, f := range p.fields {
			if f.omit {
				reflect.NewAt(f.plan.typ, unsafe.Add(at, f.offset)).Elem().SetZero()
			} else {
				c.detach(f.plan, unsafe.Add(at, f.offset))
			}
		}
	case reflect.Array:
		for i := range p.typ.Len() {
			c.detach(p.elem, unsafe.Add(at, uintptr(i)*p.elem.size))
		}
	default:
		// A slice, pointer, map or interface is nil when its first word is.
		if *(*unsafe.Pointer)(at) != nil {
			c.detachReference(p, at)
		}
	}
}

func (c *copier) detachReference(p *plan, at unsafe.Pointer) {
	c.resolve(p)
	switch p.kind {
	case reflect.Pointer:
		*(*unsafe.Pointer)(at) = c.pointer(p, *(*unsafe.Pointer)(at))
	case reflect.Slice:
		c.slice(p, reflect.NewAt(p.typ, at).Elem())
	case reflect.Map:
		*(*unsafe.Pointer)(at) = c.table(p, reflect.NewAt(p.typ, at).Elem())
	case reflect.Interface:
		v := reflect.NewAt(p.typ, at).Elem()
		if inner := c.planFor(v.Elem().Type()); inner.deep {
			v.Set(c.value(inner, v.Elem()))
		}
	}
}

// value returns a copy of something that cannot be detached where it is.
func (c *copier) value(p *plan, v reflect.Value) reflect.Value {
	if !p.deep {
		return v
	}
	copied := reflect.New(p.typ)
	copied.Elem().Set(v)
	c.detach(p, copied.UnsafePointer())
	return copied.Elem()
}

func (c *copier) pointer(p *plan, old unsafe.Pointer) unsafe.Pointer {
	id := object{uintptr(old), p.elem}
	if copied, ok := c.objects[id]; ok {
		return copied
	}
	v := reflect.New(p.elem.typ)
	v.Elem().Set(reflect.NewAt(p.elem.typ, old).Elem())
	c.objects[id] = v.UnsafePointer()
	c.bytes += int(p.elem.size)
	c.later(p.elem, v.UnsafePointer(), 1)
	return v.UnsafePointer()
}

// slice copies a slice with its spare capacity, which its owner may reslice into.
// Arrays are known by where they end, so that windows on one array stay so.
func (c *copier) slice(p *plan, v reflect.Value) {
	length, capacity := v.Len(), v.Cap()
	if capacity == 0 || p.elem.size == 0 {
		return
	}
	id := object{v.Pointer() + uintptr(capacity)*p.elem.size, p.elem}
	array, ok := c.arrays[id]
	if !ok || array.Len() < capacity {
		whole := v.Slice(0, capacity)
		if wider, known := c.widest[id]; known && wider.Len() >= capacity {
			whole = wider
		} else if ok {
			c.widest[id], c.split = whole, true
		}
		array = reflect.MakeSlice(p.typ, whole.Len(), whole.Len())
		reflect.Copy(array, whole)
		c.arrays[id] = array
		c.bytes += array.Len() * int(p.elem.size)
		c.later(p.elem, array.UnsafePointer(), array.Len())
	}
	start := array.Len() - capacity
	v.Set(array.Slice(start, start+length).Convert(p.typ))
}

func (c *copier) table(p *plan, old reflect.Value) unsafe.Pointer {
	id := object{old.Pointer(), p}
	if copied, ok := c.objects[id]; ok {
		return copied
	}
	table := reflect.MakeMapWithSize(p.typ, old.Len())
	c.objects[id] = table.UnsafePointer()
	c.bytes += 2 * old.Len() * int(p.key.size+p.elem.size)
	key, elem := reflect.New(p.key.typ), reflect.New(p.elem.typ)
	for entry := old.MapRange(); entry.Next(); {
		key.Elem().SetIterKey(entry)
		elem.Elem().SetIterValue(entry)
		c.detach(p.key, key.UnsafePointer())
		c.detach(p.elem, elem.UnsafePointer())
		table.SetMapIndex(key.Elem(), elem.Elem())
	}
	return table.UnsafePointer()
}
