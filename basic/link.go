package basic

import (
	"slices"

	"basalt/basic/internal/code"
	"basalt/basic/tree"
	"basalt/basic/value"
)

// A step is an instruction with its numbers turned into pointers, so that
// running it needs no indexing. Steps are derived from the program and the
// registers, and are made again whenever either moves.
type step struct {
	op       code.Op
	operator tree.Op
	whole    bool // a whole result is an Int
	reg      code.Reg
	pc       int32
	body     int32 // of the loop that a Next is expected to end, or 0
	cost     int64
	ahead    int64 // the cost of this step and of those that always follow it in the inner loop

	a, b, c, d *value.Value

	// A conditional jump goes to taken if its condition holds, whichever way the instruction has it.
	next, taken *step

	// do runs the step when the inner loop cannot. It returns the step to run
	// next, or nil to stop. Each falls back on general.
	do func(*VM, *step) *step

	call *linkedCall
	path []link
}

// A linkedCall is a code.Site with pointers for registers.
type linkedCall struct {
	*code.Site
	args   []*value.Value
	result *value.Value // if there is just one, or one to throw away

	builtin *Builtin

	entry    *step
	bindings []binding
}

// A binding saves a register for the length of a call, and then, unless from is nil, sets it.
type binding struct {
	to, from *value.Value
	reg      code.Reg
}

// A link is one subscript on a path into nested arrays and maps.
type link struct {
	key   *value.Value
	field string // the key of a map, already folded, if the subscript is a string constant
	hint  int    // where the field was found last
}

func (vm *VM) link() {
	vm.steps = make([]step, len(vm.program.Code))
	for pc, in := range vm.program.Code {
		s := &vm.steps[pc]
		*s = step{op: in.Op, reg: in.A, pc: int32(pc), cost: int64(in.Cost), do: (*VM).general, next: vm.target(pc + 1)}
		s.a, s.b, s.c, s.d = vm.operand(in.A), vm.operand(in.B), vm.operand(in.C), vm.operand(code.Reg(in.D))
		if in.Op.Jumps() {
			s.taken = vm.target(int(in.D))
		}
		if in.Op.Calls() {
			s.call = vm.linkCall(in.Op, vm.program.Sites[in.D])
		}
		vm.specialise(s, in)
	}
	for pc := len(vm.steps) - 1; pc >= 0; pc-- {
		vm.chain(pc)
	}
}

// chain works out what is paid on entering at a step. Later steps have been chained.
func (vm *VM) chain(pc int) {
	s := &vm.steps[pc]
	vm.fuseField(s)
	if s.ahead = s.cost; !runsOn(s.op) {
		vm.fuseFill(s)
		return
	}
	if int(s.next.pc) <= pc {
		s.next = &vm.steps[pc+1] // a jump back must pay again
	}
	s.ahead += s.next.ahead
	vm.fuseProduct(s)
}

// runsOn reports whether the inner loop goes from op to the next step without paying again.
func runsOn(op code.Op) bool {
	switch op {
	case code.Constant, code.Share, code.Require, code.Operate, code.Get, code.Take, code.EachValue, code.Local, code.Set:
		return false
	}
	return op < code.Jump
}

// operand points at a register. Fields that are not registers may be out of range.
func (vm *VM) operand(reg code.Reg) *value.Value {
	if int(reg) >= len(vm.regs) {
		return nil
	}
	return &vm.regs[reg]
}

// target returns the step at pc, or where it leads if it is a jump that costs nothing.
func (vm *VM) target(pc int) *step {
	instructions := vm.program.Code
	for hops := 0; hops < 8 && pc < len(instructions) && instructions[pc].Op == code.Jump && instructions[pc].Cost == 0; hops++ {
		pc = int(instructions[pc].D)
	}
	if pc >= len(instructions) {
		return nil
	}
	return &vm.steps[pc]
}

func (vm *VM) specialise(s *step, in code.Instr) {
	switch in.Op {
	case code.Add, code.Operate, code.Remainder, code.Quotient, code.BitAnd, code.BitOr, code.BitXor:
		s.operator = tree.Op(in.D)
		s.whole = vm.dialect.rules.Integers && s.operator != tree.Modulo
		switch op := s.operator; {
		case op == tree.Add || op == tree.Join:
			s.do = (*VM).quickJoin
		case op == tree.Power:
			s.do = (*VM).quickPower
		case truncates(op) && op != tree.BitNot:
			s.do = (*VM).quickWhole
		}
	case code.JumpTruth, code.JumpAssigned, code.JumpEqual, code.JumpLess, code.JumpLessEqual,
		code.JumpEqualFloat, code.JumpLessFloat, code.JumpLessEqualFloat:
		if in.C == 0 {
			s.next, s.taken = s.taken, s.next
		}
		if in.Op == code.JumpEqual {
			s.do = (*VM).quickEqual
		}
	case code.Next:
		vm.predictLoop(s, in)
	case code.OpenFor:
		s.do = (*VM).quickOpenFor
	case code.Gosub:
		s.do = (*VM).quickGosub
	case code.Return:
		s.do = (*VM).quickReturn
	case code.Local:
		s.do = (*VM).quickLocal
	case code.Invoke:
		// A persistent parameter is bound without being saved, which only general does.
		if routine := vm.program.Routines[s.call.Target]; routine.Kept == nil {
			s.do = (*VM).quickInvoke
		} else if !slices.ContainsFunc(routine.Params, func(reg code.Reg) bool { return slices.Contains(routine.Kept, reg) }) {
			s.do = (*VM).quickInvokeKeeping
		}
	case code.Leave:
		s.do = (*VM).quickLeave
	case code.Builtin:
		if s.call.Refs == nil {
			s.do = (*VM).quickBuiltin
		} else if len(s.call.Refs) == 1 {
			s.do = (*VM).quickBuiltinInPlace
		}
	case code.Get1, code.Get1Float:
		s.do, s.path = (*VM).quickGet, vm.linkPath(code.Path{{in.C}})
	case code.Set1, code.Set1Float:
		s.do, s.path = (*VM).quickSet, vm.linkPath(code.Path{{in.B}})
	case code.Set:
		if s.path = vm.linkPath(vm.program.Paths[in.D]); s.path != nil {
			s.do = (*VM).quickSet
		}
	}
	if stores := in.Op == code.Set || in.Op == code.Set1; stores && len(s.path) > 0 && len(s.path) <= 2 && s.path[len(s.path)-1].field != "" {
		s.do = (*VM).quickSetField
	}
}

// predictLoop points a Next at the loop that it most likely ends: the nearest
// one above. The inner loop checks the guess.
func (vm *VM) predictLoop(s *step, next code.Instr) {
	const farthest = 2000
	depth := 0
	for pc := int(s.pc) - 1; pc >= max(int(s.pc)-farthest, 0); pc-- {
		switch in := vm.program.Code[pc]; {
		case in.Op == code.Next:
			depth++
		case in.Op != code.OpenFor:
		case next.C == 0 && in.A == next.A, next.C != 0 && depth == 0:
			s.a, s.taken, s.body = &vm.regs[in.A], &vm.steps[pc+1], int32(pc+1)
			return
		default:
			depth--
		}
	}
}

// linkPath returns nil unless each step of the path has one subscript.
func (vm *VM) linkPath(path code.Path) []link {
	var links []link
	for _, keys := range path {
		if len(keys) != 1 {
			return nil
		}
		l := link{key: &vm.regs[keys[0]]}
		if vm.program.Slots[keys[0]].Role == code.Literal {
			l.field, _ = vm.mapKey(l.key)
		}
		links = append(links, l)
	}
	return links
}

func (vm *VM) linkCall(op code.Op, site *code.Site) *linkedCall {
	call := &linkedCall{Site: site, args: vm.pointers(site.Args)}
	if len(site.Results) == 1 {
		call.result = &vm.regs[site.Results[0]]
	} else if len(site.Results) == 0 && op != code.Builtin {
		call.result = new(value.Value)
	}
	switch op {
	case code.Builtin:
		call.builtin = vm.dialect.builtins[site.Target]
	case code.Invoke:
		routine := vm.program.Routines[site.Target]
		call.entry = &vm.steps[routine.Entry]
		bind := func(reg code.Reg, from *value.Value) {
			call.bindings = append(call.bindings, binding{&vm.regs[reg], from, reg})
		}
		for _, temporary := range site.Live {
			bind(temporary, nil)
		}
		for i, param := range routine.Params {
			bind(param, call.args[i])
		}
		for _, local := range routine.Reset {
			bind(local, &vm.program.Slots[local].Initial)
		}
	}
	return call
}

func (vm *VM) pointers(regs []code.Reg) []*value.Value {
	pointers := make([]*value.Value, len(regs))
	for i, reg := range regs {
		pointers[i] = &vm.regs[reg]
	}
	return pointers
}
