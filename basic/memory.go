package basic

import (
	"slices"

	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// set writes a register, which holds the value if it is a variable.
func (vm *VM) set(reg code.Reg, v value.Value) {
	if v.Is(value.Collection) && vm.program.Slots[reg].Role == code.Variable {
		hold(&vm.regs[reg], v)
	} else {
		vm.regs[reg] = v
	}
}

// hold assigns to a variable. The old value is not released, because an
// element that was passed by reference may still count on that hold.
func hold(variable *value.Value, v value.Value) {
	if !value.Same(*variable, v) {
		v.Hold()
	}
	*variable = v
}

func (vm *VM) unshare(v *value.Value) error {
	if !v.Shared() {
		return nil
	}
	if grid := v.Grid(); grid != nil {
		vm.charge(8 + grid.Len()/4)
	} else {
		vm.charge(8 + 2*v.Table().Len())
	}
	copied := v.Unshare()
	vm.grown += copied
	vm.effort += copied
	return vm.checkMemory()
}

// account notes the memory of a value that may be new.
func (vm *VM) account(v value.Value) {
	if v.Is(value.Text) {
		vm.grown += 64 + v.Size()
	} else if v.Fresh() {
		census := value.Census{OnlyNew: true}
		census.Count(v)
		vm.grown += census.Bytes
	}
}

// checkMemory takes a census whenever enough has been allocated for the limit
// to be in question. Unlike the Go heap's size, it is the same on every run.
func (vm *VM) checkMemory() error {
	if vm.grown <= vm.headroom {
		return nil
	}
	var census value.Census
	for owner := vm; owner != nil; owner = owner.outer {
		owner.addTo(&census)
	}
	used := census.Bytes
	vm.effort += used
	vm.grown, vm.headroom = 0, max(limits.MemoryBytes-used, limits.MemoryBytes/8)
	if used > limits.MemoryBytes {
		return source.TooLarge.Errorf("the program's values have passed the memory limit of %d MiB", limits.MemoryBytes>>20)
	}
	return nil
}

func (vm *VM) addTo(census *value.Census) {
	for _, v := range vm.regs {
		census.Count(v)
	}
	for _, saved := range vm.saves {
		census.Count(saved.value)
	}
	for _, p := range append(slices.Clip(vm.callbacks), vm.call.progress) {
		if p != nil {
			for _, v := range p.kept {
				census.Count(v)
			}
		}
	}
}

// Keep counts arrays that a built-in has in its Progress against the limit on
// memory, for as long as the call lasts.
func (c *Call) Keep(grids ...*value.Grid) {
	for _, g := range grids {
		c.vm.account(value.OfGrid(g))
		c.progress.kept = append(c.progress.kept, value.OfGrid(g))
	}
}

// Nest makes a VM that the built-in is about to run share the caller's limit on memory.
func (c *Call) Nest(inner *VM) {
	inner.outer, inner.grown, inner.headroom = c.vm, c.vm.grown, c.vm.headroom
}

func checkDepth(v value.Value) error {
	if v.Depth() >= limits.ValueDepth {
		return source.TooLarge.Errorf("arrays and maps are nested past the limit of %d", limits.ValueDepth)
	}
	return nil
}
