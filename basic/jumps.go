package basic

import (
	"strconv"

	"basalt/basic/internal/code"
	"basalt/basic/value"
)

func (vm *VM) jump(target int32, gosub bool) error {
	if gosub {
		if err := vm.push(gosubFrame, 0); err != nil {
			return err
		}
	}
	vm.pc = int(target)
	return nil
}

func (vm *VM) on(index value.Value, targets []code.Target, gosub bool) error {
	index, err := vm.convert(index, value.Number)
	if err != nil {
		return err
	}
	if n := index.Num(); n >= 1 && n < float64(len(targets)+1) {
		target := targets[int(n)-1]
		if target.PC < 0 {
			return code.MissingLabel(target.Label)
		}
		return vm.jump(target.PC, gosub)
	}
	return nil
}

func (vm *VM) jumpToLine(number value.Value, gosub bool) error {
	number, err := vm.convert(number, value.Number)
	if err != nil {
		return err
	}
	label := strconv.FormatFloat(number.Num(), 'f', -1, 64)
	target, found := vm.program.Labels[label]
	if !found {
		return code.MissingLabel(label)
	}
	return vm.jump(target, gosub)
}

// returnFromGosub does nothing if the latest frame is a routine's, or there is none.
func (vm *VM) returnFromGosub() {
	last := len(vm.frames) - 1
	if last < 0 || vm.frames[last].kind != gosubFrame {
		return
	}
	if top := vm.pop(); vm.dialect.rules.LoopsEndAtReturn {
		vm.loops = vm.loops[:min(int(top.loops), len(vm.loops))]
	}
}
