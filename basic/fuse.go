package basic

import (
	"basalt/basic/internal/code"
	"basalt/basic/value"
)

// Steps that do the work of several instructions. They have no code.Op of
// their own.
const (
	multiplyAdd = code.Prompt + 1 + iota
	multiplyAddFloat
	fill
	field
)

// fuseProduct joins a product to the sum that consumes it. Both roundings still happen.
func (vm *VM) fuseProduct(s *step) {
	sum := s.next
	if s.op != code.MultiplyFloat && s.op != code.Multiply && s.op != code.Scale ||
		sum.op != code.AddFloat && sum.op != code.Add ||
		vm.program.Slots[s.reg].Role != code.Temporary || (sum.b == s.a) == (sum.c == s.a) {
		return
	}
	product := *s
	s.op, s.taken, s.a, s.next = multiplyAdd, &product, sum.a, sum.next
	if product.op == code.MultiplyFloat && sum.op == code.AddFloat {
		s.op = multiplyAddFloat
	}
	if s.d = sum.b; sum.b == product.a {
		s.d = sum.c
	}
}

// fuseField makes one step of a(i).x, or of m.x, which the inner loop has no case for.
func (vm *VM) fuseField(s *step) {
	if s.op.Checked() != code.Get1 {
		return
	}
	second := s.next
	switch {
	case s.path[0].field != "":
		s.op, s.do, s.taken, s.d = field, (*VM).quickField, s.next, s.a
	case second.pc == s.pc+1 && second.op == field && len(second.path) == 1 && second.b == s.a && second.cost == 0 &&
		vm.program.Slots[s.reg].Role == code.Temporary:
		s.op, s.do, s.taken, s.d = field, (*VM).quickField, second.next, second.a
		s.path = append(s.path, second.path[0])
	}
}

// quickField reads a number into d and goes on at taken. For anything else it does only the first access.
func (vm *VM) quickField(s *step) *step {
	if member := vm.findField(s.b.Content(), s.path, false); member != nil && s.d.CopyNumber(member) {
		return s.taken
	}
	return vm.quickGet(s)
}

// quickSetField stores a number over the number in a(i).x or m.x.
func (vm *VM) quickSetField(s *step) *step {
	if member := vm.findField(s.a.Content(), s.path, true); member != nil && member.Is(value.Number) && member.CopyNumber(s.c) {
		return s.next
	}
	return vm.quickSet(s)
}

// findField follows a field, after at most one subscript of an array. It returns
// nil if that leads nowhere, or is to be written and is shared.
func (vm *VM) findField(base *value.Value, path []link, writing bool) *value.Value {
	var table *value.Table
	if len(path) == 1 {
		table = base.Table()
	} else if base.Kind() == value.Array {
		grid := base.MustGrid()
		if i, ok := grid.Position1(subscript(path[0].key) - vm.origin); ok && !(writing && grid.Shared()) {
			table = grid.TableAt(i)
		}
	}
	if table == nil || writing && table.Shared() {
		return nil
	}
	last := &path[len(path)-1]
	return table.Find(last.field, &last.hint)
}

// fuseFill finds the end of a loop such as FOR I = 1 TO N : A(I) = 0 : NEXT,
// which is how BASIC clears or marks an array. The plain end goes to taken.
func (vm *VM) fuseFill(s *step) {
	body := s.taken
	if s.op != code.Next && s.op.Checked() != code.ForNext || body == nil ||
		body.op.Checked() != code.Set1 || body.next != s || body.b != s.a || body.c == s.a ||
		s.op != code.Next && (s.b == s.a || s.c == s.a) {
		return
	}
	end := *s
	s.op, s.taken, s.do = fill, &end, (*VM).quickFill
}

// quickFill makes all the passes that it can pay for and that cannot fail. It
// leaves the loop just where it found it: about to run its end.
func (vm *VM) quickFill(s *step) *step {
	const small = 1 << 31
	end, body := s.taken, s.taken.taken
	limit, stride := end.b, end.c
	if end.op == code.Next {
		last := len(vm.loops) - 1
		if last < 0 || vm.loops[last].body != end.body {
			return vm.general(s)
		}
		limit, stride = &vm.results[0], &vm.results[1]
		limit.SetFloat(vm.loops[last].limit)
		stride.SetFloat(vm.loops[last].step)
	}
	grid, counter, step := body.a.Content().Grid(), subscript(s.a), subscript(stride)
	if grid != nil && grid.TakesNumbers() && body.c.Is(value.Number) && limit.Is(value.Number) &&
		s.a.Kind() == stride.Kind() && uint(counter) < small && uint(step-1) < small && limit.Widened() >= 0 {
		last, cost, budget := int(min(limit.Widened(), small)), body.cost+s.cost, vm.budget
		for ; counter+step <= last && budget >= cost; counter, budget = counter+step, budget-cost {
			i, ok := grid.Position1(counter + step - vm.origin)
			if !ok {
				break
			}
			grid.StoreNumber(i, body.c)
		}
		if vm.budget = budget; s.a.Kind() == value.Int {
			s.a.SetInt(int64(counter))
		} else {
			s.a.SetFloat(float64(counter))
		}
	}
	vm.budget += s.cost // end pays for itself
	return end
}
