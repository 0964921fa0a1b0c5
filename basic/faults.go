package basic

import (
	"errors"

	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// What an instruction returns to stop the VM.
var (
	errPause  = errors.New("program paused")
	errPrompt = errors.New("typed line ended")
)

// effortBetweenPolls is about a millisecond of copying.
const effortBetweenPolls = 4 << 20

// cyclesToCatch is what an error costs a program that handles it.
const cyclesToCatch = 50

// proceed acts on what an instruction returned, and reports whether to run on.
func (vm *VM) proceed(err error) bool {
	switch err {
	case nil, errInvoked:
		if vm.effort > effortBetweenPolls {
			vm.effort = 0
			return !vm.host.Interrupted()
		}
		return true
	case errWait:
		vm.pc--
		vm.status = Waiting
	case errEndFrame:
		vm.status = Waiting
	case errPause:
		vm.status = Paused
	case errEnd:
		vm.unwind(0)
		vm.status, vm.suspended, vm.loops = Ended, nil, nil
	case errPrompt:
		vm.status = Ended
	default:
		return vm.raise(vm.describe(err))
	}
	return false
}

// describe places an error, and lets the dialect reword it.
func (vm *VM) describe(err error) *source.Error {
	e := source.Place(err, vm.spot().At)
	if reword := vm.dialect.rules.Reword; reword != nil {
		reword(e)
	}
	return e
}

// raise hands an error to the program's own handler, and reports whether it has one.
func (vm *VM) raise(e *source.Error) bool {
	vm.resuming, vm.call.progress = nil, nil
	vm.effort += 1024 + 16*len(vm.frames)
	if e.Cause != source.Internal && (vm.catch() || vm.trap()) {
		vm.caught = e
		vm.charge(cyclesToCatch)
		return true
	}
	vm.fail(e)
	return false
}

// catch goes to the innermost Try around the failed instruction or its callers.
func (vm *VM) catch() bool {
	if len(vm.program.Handlers) == 0 {
		return false
	}
	pc := int32(vm.pc - 1)
	for depth := len(vm.frames); ; depth-- {
		for _, handler := range vm.program.Handlers {
			if handler.From <= pc && pc < handler.To {
				vm.unwind(depth)
				vm.pc = int(handler.Catch)
				return true
			}
		}
		if depth == 0 {
			return false
		}
		pc = vm.frames[depth-1].back - 1
	}
}

// trap calls the OnError handler, having given the failed instruction a result of 0.
func (vm *VM) trap() bool {
	if len(vm.handlers) == 0 || len(vm.frames) >= limits.CallDepth {
		return false
	}
	switch in := vm.program.Code[vm.pc-1]; {
	case in.Op.WritesA():
		vm.regs[in.A].Content().SetFloat(0)
	case in.Op.Calls():
		for _, reg := range vm.program.Sites[in.D].Results {
			vm.regs[reg] = value.OfFloat(0)
		}
	}
	// The handler's statements reuse the temporaries of the one that failed.
	if vm.jump(vm.handlers[len(vm.handlers)-1], true) != nil {
		return false
	}
	vm.frames[len(vm.frames)-1].trapped = true
	vm.save(vm.compiler.Temporaries())
	return true
}

func (vm *VM) onError(handler int32) {
	if len(vm.handlers) >= limits.CallDepth {
		vm.handlers = vm.handlers[1:] // a loop that only ever pushes must not grow for ever
	}
	vm.handlers = append(vm.handlers, handler)
}

// fail stops the program at the start of the failed statement, so that CONT tries it again.
func (vm *VM) fail(e *source.Error) {
	const keptCallers = 64
	for i := len(vm.frames) - 1; i >= 0 && len(e.Callers) < keptCallers; i-- {
		if at := vm.program.Spots[vm.frames[i].back-1].At; at.Known() {
			e.Callers = append(e.Callers, at)
		}
	}
	vm.pc = max(vm.pc-1, 0)
	for vm.pc > 0 && vm.program.Code[vm.pc].Cost == 0 && vm.program.Spots[vm.pc-1].Statement == vm.program.Spots[vm.pc].Statement {
		vm.pc--
	}
	vm.status, vm.err, vm.resuming = Failed, e, nil
}
