package basic

import (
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
	for _, v := range vm.regs {
		census.Count(v)
	}
	for _, saved := range vm.saves {
		census.Count(saved.value)
	}
	used := census.Bytes
	vm.effort += used
	vm.grown, vm.headroom = 0, max(limits.MemoryBytes-used, limits.MemoryBytes/8)
	if used > limits.MemoryBytes {
		return source.TooLarge.Errorf("the program's values have passed the memory limit of %d MiB", limits.MemoryBytes>>20)
	}
	return nil
}

func checkDepth(v value.Value) error {
	if v.Depth() >= limits.ValueDepth {
		return source.TooLarge.Errorf("arrays and maps are nested past the limit of %d", limits.ValueDepth)
	}
	return nil
}
