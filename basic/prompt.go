package basic

import (
	"basalt/basic/internal/code"
	"basalt/basic/tree"
	"basalt/basic/value"
)

// A suspension is where the program stood when a line was typed at the prompt.
type suspension struct {
	pc, frames  int
	temporaries []value.Value
}

// Immediate makes Run run statements that were typed at the prompt. They see
// the program's variables, labels and routines. The error is a *source.Error.
func (vm *VM) Immediate(line *tree.Program) error {
	entry, err := vm.compiler.Line(line)
	vm.load()
	if err != nil {
		return err
	}
	if vm.inProgram() {
		vm.suspended = &suspension{pc: vm.pc, frames: len(vm.frames)}
		for _, reg := range vm.compiler.Temporaries() {
			vm.suspended.temporaries = append(vm.suspended.temporaries, vm.regs[reg])
		}
	}
	vm.abandonLine()
	vm.pc, vm.status, vm.err = entry, Running, nil
	return nil
}

// inProgram reports whether the VM has stopped part of the way through the program itself.
func (vm *VM) inProgram() bool {
	return vm.status != Ended && vm.started && vm.pc < vm.compiler.ProgramSize()
}

func (vm *VM) abandonLine() {
	if vm.suspended == nil {
		vm.unwind(0)
	} else {
		vm.unwind(vm.suspended.frames)
	}
}

// Continue makes Run go on from where the program paused, failed or was last
// left off, and reports whether there is such a place. A statement that failed
// or was waiting starts again.
func (vm *VM) Continue() bool {
	if !vm.inProgram() {
		if vm.suspended == nil {
			return false
		}
		vm.abandonLine()
		vm.pc = vm.suspended.pc
		for i, v := range vm.suspended.temporaries {
			vm.regs[vm.compiler.Temporaries()[i]] = v
		}
	}
	vm.status, vm.err, vm.suspended = Running, nil, nil
	return true
}

// Adopt takes over the variables of another VM of the same dialect, such as
// the one that ran the program before it was edited.
func (vm *VM) Adopt(old *VM) {
	old.unwind(0)
	for reg, slot := range old.program.Slots {
		v := *old.regs[reg].Content()
		if slot.Role == code.Variable && !tree.IsHidden(slot.Name) && !v.Is(value.Routine) {
			own := vm.compiler.Variable(slot.Name, slot.Scope)
			vm.load()
			vm.regs[own] = v
		}
	}
	vm.origin = old.origin
}
