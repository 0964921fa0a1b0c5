package basic

import (
	"basalt/basic/internal/code"
	"basalt/basic/value"
)

// subscript returns a whole number as an int, or else one that is in no array's range.
func subscript(v *value.Value) int {
	const nowhere = -1 << 62
	if v.Kind() == value.Int {
		return int(v.Int())
	}
	// Processors convert a real that is out of range differently, but always to
	// a number too large for any use of this function.
	if n := int(v.Real()); v.Kind() == value.Float && float64(n) == v.Real() {
		return n
	}
	return nowhere
}

// offset is subscript for any number that the core may use as one, less the origin.
func (vm *VM) offset(v *value.Value) int {
	if v.Kind() == value.Float && vm.dialect.rules.TruncateSubscripts && v.Real() >= 0 && v.Real() < 1<<53 {
		return int(v.Real()) - vm.origin
	}
	return subscript(v) - vm.origin
}

// position finds the element that subscripts name, or returns -1.
func (vm *VM) position(grid *value.Grid, keys []code.Reg) int {
	dims := grid.Dims()
	if len(dims) != len(keys) {
		return -1
	}
	position := 0
	for i, dim := range dims {
		n := vm.offset(&vm.regs[keys[i]]) - dim.Low
		if uint(n) >= uint(dim.Len) {
			return -1
		}
		position = position*dim.Len + n
	}
	return position
}

// mapKey returns the key that a string subscript stands for.
func (vm *VM) mapKey(subscript *value.Value) (key string, ok bool) {
	if !subscript.Is(value.Text) {
		return "", false
	}
	key = subscript.Text()
	vm.effort += len(key)
	if fold := vm.dialect.rules.FoldKey; fold != nil {
		key = fold(key)
	}
	return key, true
}

func (vm *VM) element(base *value.Value, keys []code.Reg, writing bool) (value.Value, error) {
	if grid := base.Grid(); grid != nil {
		if i := vm.position(grid, keys); i >= 0 {
			if v := grid.At(i); v.Kind() != value.Unset {
				return v, nil
			}
		}
	} else if table := base.Table(); table != nil && len(keys) == 1 {
		if key, ok := vm.mapKey(&vm.regs[keys[0]]); ok {
			if v, found := table.Get(key); found {
				return v, nil
			}
		}
	}
	var v value.Value
	err := vm.ask(base, keys, writing, func(a *Access) (err error) {
		if hook := vm.dialect.rules.Element; hook != nil {
			v, err = hook(&vm.call, a)
		} else {
			v, err = a.Get()
		}
		return err
	})
	return v, err
}

func (vm *VM) setElement(base *value.Value, keys []code.Reg, v value.Value) error {
	if !v.Is(value.Number) {
		if err := checkDepth(v); err != nil {
			return err
		}
		vm.grown += 16
	}
	if grid := base.Grid(); grid != nil {
		if i := vm.position(grid, keys); i >= 0 {
			grid.Set(i, v)
			return nil
		}
	} else if table := base.Table(); table != nil && len(keys) == 1 {
		if key, ok := vm.mapKey(&vm.regs[keys[0]]); ok && table.Replace(key, v) {
			return nil
		}
	}
	return vm.ask(base, keys, true, func(a *Access) error {
		if hook := vm.dialect.rules.SetElement; hook != nil {
			return hook(&vm.call, a, v)
		}
		return a.Set(v)
	})
}

// ask hands an access to the dialect, and accounts for what that makes of the base.
func (vm *VM) ask(base *value.Value, keys []code.Reg, writing bool, hook func(*Access) error) error {
	// The hook works on a copy, so that no caller's value escapes to the heap.
	vm.accessed = *base
	a := &vm.access
	*a = Access{Name: vm.spot().Name, Base: &vm.accessed, Keys: a.Keys[:0], Writing: writing, vm: vm}
	for _, key := range keys {
		a.Keys = append(a.Keys, vm.regs[key])
	}
	before := base.Footprint()
	err := hook(a)
	if !value.Same(*base, vm.accessed) && vm.accessed.Fresh() {
		vm.accessed.Hold()
	}
	*base, vm.accessed, a.Base = vm.accessed, value.Value{}, nil
	vm.grown += max(base.Footprint()-before, 0)
	if err != nil {
		return err
	}
	return vm.checkMemory()
}

// get reads an element into a register.
func (vm *VM) get(into, from code.Reg, keys []code.Reg) error {
	base := vm.regs[from].Content()
	if vm.program.Slots[from].Role != code.Variable {
		// The dialect may change the base, which here is not ours to change.
		copied := *base
		copied.Hold()
		defer func() { copied.Release() }()
		base = &copied
	}
	v, err := vm.element(base, keys, false)
	if err == nil {
		vm.set(into, v)
	}
	return err
}

// put stores v at the end of a path.
func (vm *VM) put(root code.Reg, path code.Path, v value.Value) error {
	// Holding v first makes a(0) = a store a copy, never a cycle.
	v.Hold()
	last := len(path) - 1
	err := vm.descend(vm.regs[root].Content(), path[:last], &leaf{keys: path[last], value: v})
	v.Release()
	return err
}

// take reads the end of a path, and makes all along it safe to change in place.
func (vm *VM) take(into, root code.Reg, path code.Path) error {
	var end leaf
	err := vm.descend(vm.regs[root].Content(), path, &end)
	vm.regs[into] = end.value
	return err
}

// A leaf is what descend does on arriving: it stores value under keys, or
// without keys it reads what is there.
type leaf struct {
	keys  []code.Reg
	value value.Value
}

func (vm *VM) descend(base *value.Value, path code.Path, end *leaf) error {
	if err := vm.unshare(base); err != nil {
		return err
	}
	if len(path) == 0 {
		if end.keys == nil {
			end.value = *base
			return nil
		}
		return vm.setElement(base, end.keys, end.value)
	}
	found, err := vm.element(base, path[0], true)
	if err != nil {
		return err
	}
	child := found
	err = vm.descend(&child, path[1:], end)
	replaced := !value.Same(found, child)
	if child.Is(value.Collection) && (replaced || child.Depth() >= base.Depth()) {
		if failed := vm.setElement(base, path[0], child); failed != nil {
			return failed
		}
		if replaced {
			child.Release() // the element holds it now, in place of the variable child
		}
	}
	return err
}
