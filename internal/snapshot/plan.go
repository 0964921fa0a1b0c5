package snapshot

import (
	"io"
	"reflect"
)

// A plan says how to copy the values of one type.
type plan struct {
	typ       reflect.Type
	kind      reflect.Kind
	size      uintptr
	deep      bool // a shallow copy is not enough
	key, elem *plan
	fields    []field // those of a struct that need work
}

type field struct {
	offset uintptr
	plan   *plan
	omit   bool
}

type immutable interface{ Immutable() }

func (c *copier) planFor(t reflect.Type) *plan {
	if p := c.plans[t]; p != nil {
		return p
	}
	p := &plan{typ: t, kind: t.Kind(), size: t.Size()}
	c.plans[t] = p
	if t.Implements(reflect.TypeFor[immutable]()) || t == reflect.TypeOf(io.EOF) {
		return p
	}
	switch p.kind {
	case reflect.Interface, reflect.Pointer, reflect.Slice, reflect.Map:
		p.deep = true
	case reflect.Array:
		p.elem = c.planFor(t.Elem())
		p.deep = p.elem.deep
	case reflect.Struct:
		for f := range t.Fields() {
			tag := f.Tag.Get("snapshot")
			if inner := c.planFor(f.Type); tag == "-" || inner.deep && tag != "shared" {
				p.fields = append(p.fields, field{f.Offset, inner, tag == "-"})
			}
		}
		p.deep = len(p.fields) > 0
	}
	return p
}

// resolve plans what a reference refers to. That waits until one is met, so that
// a plan is never needed while it is being made.
func (c *copier) resolve(p *plan) {
	if p.elem == nil && p.kind != reflect.Interface {
		p.elem = c.planFor(p.typ.Elem())
		if p.kind == reflect.Map {
			p.key = c.planFor(p.typ.Key())
		}
	}
}
