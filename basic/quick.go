package basic

import (
	"math"

	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// The functions here do the common cases of steps that are too large for the
// inner loop. Each either does what general would, or changes nothing and calls it.

func (vm *VM) quickJoin(s *step) *step {
	if s.b.Kind()&s.c.Kind() != value.Text || s.b.Size()+s.c.Size() > limits.TextBytes {
		return vm.general(s)
	}
	*s.a = vm.concat(s.b, s.c)
	if vm.grown > vm.headroom || vm.effort > effortBetweenPolls {
		vm.pc = int(s.pc) + 1
		return vm.after(vm.checkMemory())
	}
	return s.next
}

func (vm *VM) quickPower(s *step) *step {
	if (s.b.Kind() | s.c.Kind()).Within(value.Number) {
		if power := maths.Pow(s.b.Widened(), s.c.Widened()); math.Abs(power) <= math.MaxFloat64 {
			s.a.SetFloat(power)
			return s.next
		}
	}
	return vm.general(s)
}

// quickWhole does the operators that truncate their operands.
func (vm *VM) quickWhole(s *step) *step {
	if (s.b.Kind() | s.c.Kind()).Within(value.Number) {
		if n, err := wholeOperation(s.operator, truncate(*s.b), truncate(*s.c)); err == nil {
			s.setWhole(int(n))
			return s.next
		}
	}
	return vm.general(s)
}

func (vm *VM) quickEqual(s *step) *step {
	const short = 1 << 10
	switch {
	case s.a.Kind()&s.b.Kind() != value.Text || s.a.Size() > short:
		return vm.general(s)
	case s.a.Text() == s.b.Text():
		return s.taken
	}
	return s.next
}

// member returns the place of a key that a map has, or nil.
func (vm *VM) member(table *value.Table, l *link) *value.Value {
	if l.field != "" {
		return table.Find(l.field, &l.hint)
	}
	if key, ok := vm.mapKey(l.key); ok && vm.effort <= effortBetweenPolls {
		return table.Find(key, &l.hint)
	}
	return nil
}

// follow reads an element or a member that exists, or gives the zero Value.
func (vm *VM) follow(base *value.Value, l *link) value.Value {
	if grid := base.Grid(); grid != nil {
		if i, ok := grid.Position1(vm.offset(l.key)); ok {
			return grid.At(i)
		}
	} else if table := base.Table(); table != nil {
		if member := vm.member(table, l); member != nil {
			return *member
		}
	}
	return value.Value{}
}

func (vm *VM) quickGet(s *step) *step {
	switch v := vm.follow(s.b.Content(), &s.path[0]); {
	case v.Is(value.Number):
		s.a.CopyNumber(&v)
	case v.Kind() != value.Unset:
		vm.set(s.reg, v)
	default:
		return vm.general(s)
	}
	return s.next
}

// quickSet stores a number in place of what exists, along a path that nothing shares.
func (vm *VM) quickSet(s *step) *step {
	base, last := *s.a.Content(), &s.path[len(s.path)-1]
	for i := 0; i < len(s.path)-1 && !base.Shared(); i++ {
		base = vm.follow(&base, &s.path[i])
	}
	if base.Shared() || !s.c.Is(value.Number) {
		return vm.general(s)
	}
	if table := base.Table(); table != nil {
		if member := vm.member(table, last); member != nil && member.Is(value.Number) && member.CopyNumber(s.c) {
			return s.next
		}
	} else if grid := base.Grid(); grid != nil {
		if i, ok := grid.Position1(vm.offset(last.key)); ok {
			grid.Set(i, *s.c)
			return s.next
		}
	}
	return vm.general(s)
}

func (vm *VM) quickOpenFor(s *step) *step {
	if s.b.Kind()&s.c.Kind() != value.Float || len(vm.loops) > 16 || vm.findLoop(s.reg, 0) >= 0 {
		return vm.general(s)
	}
	vm.loops = append(vm.loops, loop{counter: s.reg, body: s.pc + 1, limit: s.b.Real(), step: s.c.Real()})
	return s.next
}

func (vm *VM) quickBuiltin(s *step) *step {
	call, c := s.call, &vm.call
	for i, arg := range call.args {
		if !arg.Is(call.Wants[i]) {
			return vm.general(s)
		}
	}
	if vm.resuming != nil || c.progress != nil {
		return vm.general(s)
	}
	vm.pc, c.site, c.args, c.results = int(s.pc)+1, call.Site, call.args, 0
	vm.charge(call.builtin.Cost)
	err := call.builtin.Do(c)
	if result := &vm.results[0]; err == nil && vm.effort <= effortBetweenPolls && vm.grown <= vm.headroom {
		switch {
		case call.Results == nil:
			return s.next
		case call.result != nil && c.results > 0 && result.Is(call.Gives[0]&^value.Collection):
			call.result.Copy(result)
			return s.next
		}
	}
	return vm.after(vm.deliver(call.builtin, err))
}

// quickBuiltinInPlace is for a built-in such as APPEND, which changes one array that nothing shares.
func (vm *VM) quickBuiltinInPlace(s *step) *step {
	call, c := s.call, &vm.call
	place := call.args[call.Refs[0]]
	for i, arg := range call.args {
		if !arg.Is(call.Wants[i]) || i != call.Refs[0] && value.Same(*arg, *place) {
			return vm.general(s)
		}
	}
	if vm.resuming != nil || c.progress != nil || place.Kind() != value.Array || place.Shared() {
		return vm.general(s)
	}
	vm.pc, c.site, c.args, c.results = int(s.pc)+1, call.Site, call.args, 0
	vm.charge(call.builtin.Cost)
	return vm.after(vm.callInPlace(call.builtin, call.Site))
}
