package basic

import (
	"basalt/basic/value"
)

// cramped reports whether a frame with count saves would need a stack to grow.
func (vm *VM) cramped(count int) bool {
	return len(vm.frames) >= vm.frameRoom || len(vm.saves)+count > vm.saveRoom
}

// quickPush makes a frame, for which there must be room.
func (vm *VM) quickPush(s *step, kind frameKind, routine int) {
	depth := len(vm.frames)
	vm.frames = vm.frames[:depth+1]
	// Field by field: a literal is built on the stack and read back whole, which stalls.
	f := &vm.frames[depth]
	f.kind, f.trapped, f.counted = kind, false, false
	f.routine, f.back, f.saves, f.loops = int32(routine), s.pc+1, int32(len(vm.saves)), int32(len(vm.loops))
}

func (vm *VM) quickGosub(s *step) *step {
	if vm.cramped(0) {
		return vm.general(s)
	}
	vm.quickPush(s, gosubFrame, 0)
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

func (vm *VM) quickInvoke(s *step) *step {
	call := s.call
	if vm.cramped(len(call.bindings)) {
		return vm.general(s)
	}
	vm.quickPush(s, routineFrame, call.Target)
	base := len(vm.saves)
	vm.saves = vm.saves[:base+len(call.bindings)]
	saves, bindings := vm.saves[base:], call.bindings
	for i := range saves {
		saved, to, from := &saves[i], bindings[i].to, bindings[i].from
		saved.reg = bindings[i].reg
		saved.value.Copy(to)
		if from != nil {
			from.Hold()
			to.Copy(from)
		}
	}
	return call.entry
}

// quickInvokeKeeping is for a routine with persistent variables.
func (vm *VM) quickInvokeKeeping(s *step) *step {
	if vm.cramped(len(s.call.bindings)) {
		return vm.general(s)
	}
	entry := vm.quickInvoke(s)
	vm.keep(s.call.Target)
	return entry
}

func (vm *VM) quickLeave(s *step) *step {
	last := len(vm.frames) - 1
	if last < 0 || vm.frames[last].kind != routineFrame || !s.a.Is(value.Number) {
		return vm.general(s)
	}
	top, regs := &vm.frames[last], vm.regs
	caller := &vm.steps[top.back-1]
	result, next, base := caller.call.result, caller.next, int(top.saves)
	if result == nil {
		return vm.general(s)
	}
	saves, returned := vm.saves[base:], &vm.results[0]
	returned.CopyBits(s.a)
	vm.frames = vm.frames[:last]
	if top.counted {
		vm.active[top.routine]--
	}
	for i := len(saves) - 1; i >= 0; i-- {
		saved := &saves[i]
		reg := &regs[saved.reg]
		if !(reg.Kind() | saved.value.Kind()).Within(value.Number) {
			vm.saves = vm.saves[:base+i+1]
			return vm.finishLeave(caller, base)
		}
		reg.CopyBits(&saved.value)
	}
	vm.saves = vm.saves[:base]
	result.CopyBits(returned)
	return next
}

// finishLeave is the rest of quickLeave, kept apart so that its loop calls nothing.
//
//go:noinline
func (vm *VM) finishLeave(caller *step, saves int) *step {
	vm.restore(saves)
	caller.call.result.CopyBits(&vm.results[0])
	return caller.next
}
