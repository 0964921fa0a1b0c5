package basic

import (
	"slices"

	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// A frame is a call or a GOSUB that has not returned. The instruction before
// back made it.
type frame struct {
	kind    frameKind
	trapped bool // a GOSUB to an error handler, which has saved the temporaries
	counted bool // in VM.active
	routine int32
	back    int32
	saves   int32 // the lengths of the VM's stacks when it began
	loops   int32
}

type frameKind uint8

const (
	gosubFrame    frameKind = iota
	routineFrame            // made by the program
	callbackFrame           // made by a built-in
)

// A save is a register's value from before a call.
type save struct {
	value value.Value
	reg   code.Reg
}

// maxSaves bounds the memory of deep recursion with many variables.
const maxSaves = limits.MemoryBytes / 128

func (vm *VM) push(kind frameKind, routine int) error {
	if len(vm.frames) >= limits.CallDepth || len(vm.saves) > maxSaves {
		return tooDeep()
	}
	vm.frames = append(vm.frames, frame{
		kind: kind, routine: int32(routine), back: int32(vm.pc), saves: int32(len(vm.saves)), loops: int32(len(vm.loops)),
	})
	vm.saves = slices.Grow(vm.saves, 64)
	vm.frameRoom, vm.saveRoom = min(cap(vm.frames), limits.CallDepth), min(cap(vm.saves), maxSaves)
	return nil
}

func tooDeep() error {
	return source.TooDeep.Errorf("calls and GOSUBs that have not returned are past the limit of %d", limits.CallDepth)
}

func (vm *VM) save(regs []code.Reg) {
	for _, reg := range regs {
		vm.saves = append(vm.saves, save{vm.regs[reg], reg})
	}
}

// enter begins a call, up to the point where its parameters are bound.
func (vm *VM) enter(kind frameKind, number int, site *code.Site) (*code.Routine, error) {
	if err := vm.push(kind, number); err != nil {
		return nil, err
	}
	routine := vm.program.Routines[number]
	vm.save(site.Live)
	vm.save(routine.Saved)
	if routine.Kept != nil {
		vm.keep(number)
	}
	vm.pc = int(routine.Entry)
	return routine, nil
}

// keep saves the persistent variables of a routine, if this call of it is recursive.
func (vm *VM) keep(number int) {
	vm.frames[len(vm.frames)-1].counted = true
	if vm.active[number]++; vm.active[number] > 1 {
		for _, reg := range vm.program.Routines[number].Kept {
			vm.regs[reg].Hold()
			vm.saves = append(vm.saves, save{vm.regs[reg], reg})
		}
	}
}

// restore puts saved registers back until count of them are left.
func (vm *VM) restore(count int) {
	saves := vm.saves[count:]
	for i := len(saves) - 1; i >= 0; i-- {
		saved := &saves[i]
		reg := &vm.regs[saved.reg]
		if reg.Is(value.Collection) && vm.program.Slots[saved.reg].Role == code.Variable {
			reg.Release()
		}
		reg.Copy(&saved.value)
	}
	vm.saves = vm.saves[:count]
}

func (vm *VM) reset(regs []code.Reg) {
	for _, reg := range regs {
		vm.regs[reg] = vm.program.Slots[reg].Initial
	}
}

// invoke calls a routine whose arguments the compiler has matched and ordered.
func (vm *VM) invoke(site *code.Site) error {
	routine, err := vm.enter(routineFrame, site.Target, site)
	if err != nil {
		return err
	}
	for i, param := range routine.Params {
		vm.regs[param] = vm.regs[site.Args[i]]
		vm.regs[param].Hold()
	}
	vm.reset(routine.Reset)
	return nil
}

func (vm *VM) invokeValue(callee value.Value, site *code.Site) error {
	args := make([]value.Value, 0, 8)
	for _, reg := range site.Args {
		args = append(args, vm.regs[reg])
	}
	if err := vm.invokeWith(routineFrame, callee, args, site); err != nil {
		return err
	}
	if site.HasSelf {
		vm.save([]code.Reg{site.SelfVar})
		vm.regs[site.SelfVar] = vm.regs[site.Self]
	}
	return nil
}

// callBack runs a routine for the built-in that is running.
func (vm *VM) callBack(callee value.Value, args []value.Value) error {
	if err := vm.checkMemory(); err != nil {
		return err
	}
	if err := vm.invokeWith(callbackFrame, callee, args, vm.call.site); err != nil {
		return err
	}
	if vm.call.progress == nil {
		vm.call.progress = &progress{}
	}
	vm.callbacks = append(vm.callbacks, vm.call.progress)
	return errInvoked
}

func (vm *VM) invokeWith(kind frameKind, callee value.Value, args []value.Value, site *code.Site) error {
	number := int(callee.Int())
	if callee.Kind() != value.Routine || number >= len(vm.program.Routines) {
		return source.TypeMismatch.Errorf("only a function can be called, not %s", callee.Kind())
	}
	if routine := vm.program.Routines[number]; len(args) != len(routine.Params) {
		return routine.WrongCount(len(args))
	}
	routine, err := vm.enter(kind, number, site)
	if err != nil {
		return err
	}
	for i, arg := range args {
		if !routine.ByRef[i] {
			arg = *arg.Content()
		}
		arg.Hold()
		vm.regs[routine.Params[i]] = arg
	}
	vm.reset(routine.Reset)
	return nil
}

// routineDepth returns the number of frames up to the latest routine's, or 0.
func (vm *VM) routineDepth() int {
	depth := len(vm.frames)
	for depth > 0 && vm.frames[depth-1].kind == gosubFrame {
		depth--
	}
	return depth
}

func (vm *VM) local(reg code.Reg) {
	if depth := vm.routineDepth(); depth > 0 {
		saved := vm.saves[vm.frames[depth-1].saves:]
		if !slices.ContainsFunc(saved, func(s save) bool { return s.reg == reg }) {
			vm.saves = append(vm.saves, save{vm.regs[reg], reg})
		}
	}
	vm.regs[reg].Copy(&vm.program.Slots[reg].Initial)
}

// pop ends the latest frame, and goes back to where it was made.
func (vm *VM) pop() frame {
	top := vm.frames[len(vm.frames)-1]
	vm.frames, vm.pc = vm.frames[:len(vm.frames)-1], int(top.back)
	if top.counted {
		vm.active[top.routine]--
	}
	if top.kind == gosubFrame && !top.trapped {
		return top // what it made LOCAL belongs to its routine
	}
	vm.restore(int(top.saves))
	if top.kind == callbackFrame {
		last := len(vm.callbacks) - 1
		vm.resuming, vm.callbacks = vm.callbacks[last], vm.callbacks[:last]
	}
	return top
}

// unwind abandons frames until depth of them are left.
func (vm *VM) unwind(depth int) {
	for len(vm.frames) > depth {
		vm.pop()
	}
	vm.resuming = nil
}

// exit ends the running routine. It returns the call's site, or nil if a
// built-in made the call, which now gets its answer.
func (vm *VM) exit(answer value.Value) (*code.Site, error) {
	depth := vm.routineDepth()
	if depth == 0 {
		return nil, source.StrayReturn.Errorf("there is no call to return from")
	}
	vm.frames = vm.frames[:depth]
	top := vm.pop()
	in := &vm.program.Code[vm.pc-1]
	if top.kind == routineFrame {
		return vm.program.Sites[in.D], nil
	}
	vm.resuming.answer, vm.resuming.answered = answer, true
	return nil, vm.callBuiltin(vm.program.Sites[in.D])
}

func (vm *VM) leave(result value.Value) error {
	site, err := vm.exit(result)
	switch {
	case site == nil:
		return err
	case len(site.Results) > 1:
		return tooFewResults(1, site)
	case len(site.Results) == 1:
		vm.set(site.Results[0], result)
	}
	return nil
}

func (vm *VM) leaveMany(regs []code.Reg) error {
	results := make([]value.Value, 0, 8)
	for _, reg := range regs {
		results = append(results, vm.regs[reg])
	}
	site, err := vm.exit(results[0])
	if site == nil {
		return err
	}
	if len(site.Results) > len(results) {
		return tooFewResults(len(results), site)
	}
	for i, reg := range site.Results {
		vm.set(reg, results[i])
	}
	return nil
}

func tooFewResults(given int, site *code.Site) error {
	return source.BadArguments.Errorf("the function returned %s, not %d", plural(given, "value"), len(site.Results))
}
