package basic

import (
	"basalt/basic/value"
	"basalt/internal/limits"
)

// quickPush makes a frame, if there is room for it and for count saves without growing.
func (vm *VM) quickPush(s *step, kind frameKind, routine, count int) bool {
	depth := len(vm.frames)
	if depth == cap(vm.frames) || depth >= limits.CallDepth || len(vm.saves)+count > min(cap(vm.saves), maxSaves) {
		return false
	}
	vm.frames = vm.frames[:depth+1]
	f := &vm.frames[depth]
	*f = frame{kind: kind, routine: int32(routine), back: s.pc + 1, saves: int32(len(vm.saves)), loops: int32(len(vm.loops))}
	return true
}

func (vm *VM) quickGosub(s *step) *step {
	if !vm.quickPush(s, gosubFrame, 0, 0) {
		return vm.general(s)
	}
	return s.taken
}

func (vm *VM) quickReturn(s *step) *step {
	last := len(vm.frames) - 1
	if last < 0 {
		return s.next
	}
	top := &vm.frames[last]
	if top.kind != gosubFrame {
		return s.next
	}
	if top.trapped || len(vm.loops) > int(top.loops) {
		return vm.general(s)
	}
	vm.frames = vm.frames[:last]
	return &vm.steps[top.back]
}

func (vm *VM) quickLocal(s *step) *step {
	vm.local(s.reg)
	return s.next
}

// plainInvoke is quickInvoke where only numbers are saved and passed, which
// leaves it nothing to call. It gives the step up once that proves untrue.
func (vm *VM) plainInvoke(s *step) *step {
	call, base := s.call, len(vm.saves)
	if !vm.quickPush(s, routineFrame, call.Target, len(call.saves)) {
		return vm.general(s)
	}
	saves := vm.saves[base:cap(vm.saves)][:len(call.saves)]
	var kinds value.Kind
	for i, register := range call.saves {
		saves[i].reg = register.reg
		kinds |= saves[i].value.CopyBits(register.value)
	}
	args := call.args[:len(call.params)]
	for _, arg := range args {
		kinds |= arg.Kind()
	}
	if !kinds.Within(value.Number) {
		vm.frames, s.do = vm.frames[:len(vm.frames)-1], (*VM).quickInvoke
		return vm.quickInvoke(s)
	}
	vm.saves = vm.saves[:base+len(saves)]
	for i, param := range call.params {
		param.CopyBits(args[i])
	}
	for _, reset := range call.resets {
		reset.value.CopyBits(reset.initial)
	}
	return call.entry
}

func (vm *VM) quickInvoke(s *step) *step {
	call := s.call
	if !vm.quickPush(s, routineFrame, call.Target, len(call.saves)) {
		return vm.general(s)
	}
	saves := vm.saves[len(vm.saves):][:len(call.saves):len(call.saves)]
	vm.saves = vm.saves[:len(vm.saves)+len(saves)]
	for i, register := range call.saves {
		saves[i].reg = register.reg
		saves[i].value.Copy(register.value)
	}
	if call.routine.Kept != nil {
		vm.keep(call.Target)
	}
	for i, param := range call.params {
		if arg := call.args[i]; !param.CopyNumber(arg) {
			arg.Hold()
			*param = *arg
		}
	}
	for _, register := range call.resets {
		register.value.Copy(register.initial)
	}
	return call.entry
}

func (vm *VM) quickLeave(s *step) *step {
	last := len(vm.frames) - 1
	if last < 0 || vm.frames[last].kind != routineFrame || !s.a.Is(value.Number) {
		return vm.general(s)
	}
	top, regs := &vm.frames[last], vm.regs
	caller := &vm.steps[top.back-1]
	if caller.call.result == nil {
		return vm.general(s)
	}
	vm.frames = vm.frames[:last]
	if top.counted {
		vm.active[top.routine]--
	}
	vm.results[0].CopyBits(s.a)
	saves := vm.saves[top.saves:]
	for i := len(saves) - 1; i >= 0; i-- {
		saved := &saves[i]
		reg := &regs[saved.reg]
		if !(reg.Kind() | saved.value.Kind()).Within(value.Number) {
			vm.saves = vm.saves[:int(top.saves)+i+1]
			return vm.finishLeave(caller, int(top.saves))
		}
		reg.CopyBits(&saved.value)
	}
	vm.saves = vm.saves[:top.saves]
	caller.call.result.CopyBits(&vm.results[0])
	return caller.next
}

// finishLeave is the rest of quickLeave, kept apart so that its loop calls nothing.
//
//go:noinline
func (vm *VM) finishLeave(caller *step, saves int) *step {
	vm.restore(saves)
	caller.call.result.CopyBits(&vm.results[0])
	return caller.next
}
