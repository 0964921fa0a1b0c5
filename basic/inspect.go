package basic

import (
	"cmp"
	"slices"

	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
)

// A Variable is a variable as the debugger shows it.
type Variable struct {
	Name, Scope string
	Value       value.Value
}

// A Caller is a call or a GOSUB that has not returned.
type Caller struct {
	Routine string     // what was called; "" for a GOSUB
	From    source.Pos // where from
}

// Pos returns the statement that runs next, or is waiting, or has failed or paused.
func (vm *VM) Pos() source.Pos {
	if vm.status == Paused {
		return vm.spot().Statement
	}
	return vm.program.Spots[min(vm.pc, len(vm.program.Spots)-1)].Statement
}

// AtStatement reports whether the next cycle starts a statement.
func (vm *VM) AtStatement() bool {
	return vm.status <= Waiting && vm.resuming == nil && vm.program.Code[vm.pc].Cost > 0
}

// Depth returns the number of calls and GOSUBs that have not returned.
func (vm *VM) Depth() int { return len(vm.frames) }

// Stack returns those calls and GOSUBs, innermost first.
func (vm *VM) Stack() []Caller {
	var stack []Caller
	for _, f := range slices.Backward(vm.frames) {
		caller := Caller{From: vm.program.Spots[f.back-1].At}
		if f.kind != gosubFrame {
			caller.Routine = vm.program.Routines[f.routine].Name
		}
		stack = append(stack, caller)
	}
	return stack
}

// Variables returns the variables that have values, in order of scope and name.
func (vm *VM) Variables() []Variable {
	var variables []Variable
	for reg, slot := range vm.program.Slots {
		v := *vm.regs[reg].Content()
		if slot.Role == code.Variable && !tree.IsHidden(slot.Name) && v.Kind() != value.Unset {
			variables = append(variables, Variable{Name: slot.Name, Scope: slot.Scope, Value: v})
		}
	}
	slices.SortFunc(variables, func(a, b Variable) int {
		return cmp.Or(cmp.Compare(a.Scope, b.Scope), cmp.Compare(a.Name, b.Name))
	})
	return variables
}
