package basic

import (
	"basalt/basic/internal/code"
	"basalt/basic/value"
)

// runSlowly is run without its shortcuts.
func (vm *VM) runSlowly(s *step) {
	for ; s != nil; s = vm.general(s) {
		if s.cost > vm.budget {
			vm.pc = int(s.pc)
			return
		}
		vm.budget -= s.cost
	}
}

// general runs any step, on operands of any kind.
func (vm *VM) general(s *step) *step {
	vm.pc = int(s.pc) + 1
	return vm.after(vm.execute(&vm.program.Code[s.pc]))
}

// after returns the step to run once an instruction has returned err, or nil to stop.
func (vm *VM) after(err error) *step {
	if (err != nil || vm.effort > effortBetweenPolls) && !vm.proceed(err) {
		return nil
	}
	return &vm.steps[vm.pc]
}

// run is the inner loop. Each case either finishes its step, or leaves all of
// it to the step's do. The cases call nothing that is not inlined, so that the
// loop's state stays in the processor's registers.
//
// Cycles are paid for a stretch of steps at a time, on entering it. The count
// is made exact again before anything else can see it.
func (vm *VM) run() {
	const (
		number = value.Number
		exact  = 1 << 53 // below this, reals and integers agree
	)
	s, budget := &vm.steps[vm.pc], vm.budget
enter:
	if budget -= s.ahead; budget < 0 {
		vm.budget = budget + s.ahead
		vm.runSlowly(s)
		return
	}
	for {
		next := s.next
		switch s.op {
		case code.Nop:
			s = next
			continue
		case code.Move:
			if s.a.CopyNumber(s.b) {
				s = next
				continue
			}
			if !s.b.Is(value.Collection) {
				*s.a = *s.b
				s = next
				continue
			}
		case code.LoadCell:
			if s.a.CopyNumber(s.b.Content()) {
				s = next
				continue
			}
		case code.StoreCell:
			if s.a.Content().CopyNumber(s.b) {
				s = next
				continue
			}
		case code.Check:
			if s.a.Content().Kind() != value.Unset {
				s = next
				continue
			}

		case code.AddFloat:
			s.a.SetFloat(s.b.Real() + s.c.Real())
			s = next
			continue
		case code.SubtractFloat:
			s.a.SetFloat(s.b.Real() - s.c.Real())
			s = next
			continue
		case code.MultiplyFloat:
			s.a.SetFloat(s.b.Real() * s.c.Real())
			s = next
			continue
		case code.DivideFloat:
			if divisor := s.c.Real(); divisor != 0 {
				s.a.SetFloat(s.b.Real() / divisor)
				s = next
				continue
			}

		case code.Add:
			x, y := s.b, s.c
			if kinds := x.Kind() | y.Kind(); kinds == value.Float {
				s.a.SetFloat(x.Real() + y.Real())
				s = next
				continue
			} else if n := x.Int() + y.Int(); kinds == value.Int && (x.Int()^n)&(y.Int()^n) >= 0 {
				s.a.SetInt(n)
				s = next
				continue
			} else if kinds == number {
				s.a.SetFloat(x.Widened() + y.Widened())
				s = next
				continue
			}
		case code.Subtract:
			x, y := s.b, s.c
			if kinds := x.Kind() | y.Kind(); kinds == value.Float {
				s.a.SetFloat(x.Real() - y.Real())
				s = next
				continue
			} else if n := x.Int() - y.Int(); kinds == value.Int && (x.Int()^y.Int())&(x.Int()^n) >= 0 {
				s.a.SetInt(n)
				s = next
				continue
			} else if kinds == number {
				s.a.SetFloat(x.Widened() - y.Widened())
				s = next
				continue
			}
		case code.Multiply:
			x, y := s.b, s.c
			if kinds := x.Kind() | y.Kind(); kinds == value.Float {
				s.a.SetFloat(x.Real() * y.Real())
				s = next
				continue
			} else if kinds == value.Int && x.Int() == int64(int32(x.Int())) && y.Int() == int64(int32(y.Int())) {
				s.a.SetInt(x.Int() * y.Int())
				s = next
				continue
			} else if kinds == number {
				s.a.SetFloat(x.Widened() * y.Widened())
				s = next
				continue
			}
		case code.Scale:
			x, y := s.b, s.c
			if kinds := x.Kind() | y.Kind(); kinds == value.Float {
				s.a.SetFloat(x.Real() * y.Real())
				s = next
				continue
			} else if kinds.Within(number) {
				s.a.SetFloat(x.Widened() * y.Widened())
				s = next
				continue
			}
		case code.Divide:
			x, y := s.b, s.c
			if divisor := y.Widened(); (x.Kind() | y.Kind()).Within(number) && divisor != 0 {
				s.a.SetFloat(x.Widened() / divisor)
				s = next
				continue
			}

		case multiplyAddFloat:
			s.a.SetFloat(float64(s.b.Real()*s.c.Real()) + s.d.Real())
			s = next
			continue
		case multiplyAdd:
			x, y, z := s.b, s.c, s.d
			if kinds := x.Kind() | y.Kind(); kinds|z.Kind() == value.Float {
				s.a.SetFloat(float64(x.Real()*y.Real()) + z.Real())
				s = next
				continue
			}
			s = s.taken
			continue

		case code.Remainder:
			if x, y := subscript(s.b), subscript(s.c); uint(x) < exact && uint(y-1) < exact {
				if y&(y-1) == 0 {
					s.setWhole(x & (y - 1))
				} else {
					s.setWhole(int(uint(x) % uint(y)))
				}
				s = next
				continue
			}
		case code.Quotient:
			if x, y := subscript(s.b), subscript(s.c); uint(x) < exact && uint(y-1) < exact {
				s.setWhole(int(uint(x) / uint(y)))
				s = next
				continue
			}
		case code.BitAnd:
			if x, y := subscript(s.b), subscript(s.c); uint(x|y) < exact {
				s.setWhole(x & y)
				s = next
				continue
			}
		case code.BitOr:
			if x, y := subscript(s.b), subscript(s.c); uint(x|y) < exact {
				s.setWhole(x | y)
				s = next
				continue
			}
		case code.BitXor:
			if x, y := subscript(s.b), subscript(s.c); uint(x|y) < exact {
				s.setWhole(x ^ y)
				s = next
				continue
			}

		case code.Get1:
			if base := s.b.Content(); base.Kind() == value.Array {
				grid := base.MustGrid()
				if i, ok := grid.Position1(subscript(s.c) - vm.origin); ok && grid.KindAt(i)&number != 0 {
					grid.LoadNumber(i, s.a)
					s = next
					continue
				}
			}
		case code.Get1Float:
			if n := int(s.c.Real()); float64(n) == s.c.Real() && s.b.Kind() == value.Array {
				grid := s.b.MustGrid()
				if i, ok := grid.Position1(n - vm.origin); ok && grid.KindAt(i)&number != 0 {
					grid.LoadNumber(i, s.a)
					s = next
					continue
				}
			}
		case code.Get2:
			if base := s.b.Content(); base.Kind() == value.Array {
				grid := base.MustGrid()
				if i, ok := grid.Position2(subscript(s.c)-vm.origin, subscript(s.d)-vm.origin); ok && grid.KindAt(i)&number != 0 {
					grid.LoadNumber(i, s.a)
					s = next
					continue
				}
			}
		case code.Set1:
			if base := s.a.Content(); base.Kind() == value.Array && s.c.Is(number) {
				grid := base.MustGrid()
				if i, ok := grid.Position1(subscript(s.b) - vm.origin); ok && grid.TakesNumbers() {
					grid.StoreNumber(i, s.c)
					s = next
					continue
				}
			}
		case code.Set1Float:
			if n := int(s.b.Real()); float64(n) == s.b.Real() && s.a.Kind() == value.Array {
				grid := s.a.MustGrid()
				if i, ok := grid.Position1(n - vm.origin); ok && grid.TakesNumbers() {
					grid.StoreFloat(i, s.c.Real())
					s = next
					continue
				}
			}
		case code.Set2:
			if base := s.a.Content(); base.Kind() == value.Array && s.c.Is(number) {
				grid := base.MustGrid()
				if i, ok := grid.Position2(subscript(s.b)-vm.origin, subscript(s.d)-vm.origin); ok && grid.TakesNumbers() {
					grid.StoreNumber(i, s.c)
					s = next
					continue
				}
			}

		case code.Jump:
			s = s.taken
			goto enter
		case code.JumpAssigned:
			if s.a.Kind() != value.Unset {
				s = s.taken
				goto enter
			}
			s = next
			goto enter
		case code.JumpTruth:
			if s.a.Is(number) {
				if s.a.Widened() != 0 {
					s = s.taken
					goto enter
				}
				s = next
				goto enter
			}
		case code.JumpEqualFloat:
			if s.a.Real() == s.b.Real() {
				s = s.taken
				goto enter
			}
			s = next
			goto enter
		case code.JumpLessFloat:
			if s.a.Real() < s.b.Real() {
				s = s.taken
				goto enter
			}
			s = next
			goto enter
		case code.JumpLessEqualFloat:
			if s.a.Real() <= s.b.Real() {
				s = s.taken
				goto enter
			}
			s = next
			goto enter
		case code.JumpEqual:
			x, y := s.a, s.b
			if kinds := x.Kind() | y.Kind(); kinds == value.Int {
				if x.Int() == y.Int() {
					s = s.taken
					goto enter
				}
				s = next
				goto enter
			} else if kinds.Within(number) {
				if equal(x.Widened(), y.Widened(), vm.tolerance) {
					s = s.taken
					goto enter
				}
				s = next
				goto enter
			}
		case code.JumpLess:
			x, y := s.a, s.b
			if kinds := x.Kind() | y.Kind(); kinds == value.Int {
				if x.Int() < y.Int() {
					s = s.taken
					goto enter
				}
				s = next
				goto enter
			} else if kinds.Within(number) {
				if less(x.Widened(), y.Widened(), vm.tolerance) {
					s = s.taken
					goto enter
				}
				s = next
				goto enter
			}
		case code.JumpLessEqual:
			x, y := s.a, s.b
			if kinds := x.Kind() | y.Kind(); kinds == value.Int {
				if x.Int() <= y.Int() {
					s = s.taken
					goto enter
				}
				s = next
				goto enter
			} else if kinds.Within(number) {
				if lessEqual(x.Widened(), y.Widened(), vm.tolerance) {
					s = s.taken
					goto enter
				}
				s = next
				goto enter
			}

		case code.ForTest:
			if (s.a.Kind() | s.b.Kind() | s.c.Kind()).Within(number) && s.c.Widened() > 0 && s.a.Widened() < s.b.Widened() {
				s = next
				goto enter
			}
		case code.ForNextFloat:
			body := s.taken
			counter := s.a.Real() + s.c.Real()
			s.a.SetFloat(counter)
			if within(counter, s.b.Real(), s.c.Real(), 0) {
				s = body
				goto enter
			}
			s = next
			goto enter
		case code.ForNext:
			counter, limit, step, body := s.a.Content(), s.b, s.c, s.taken
			kinds := counter.Kind() | step.Kind()
			if n := counter.Int() + step.Int(); kinds|limit.Kind() == value.Int && n > counter.Int() && step.Int() > 0 {
				if counter.SetInt(n); n <= limit.Int() {
					s = body
					goto enter
				}
				s = next
				goto enter
			}
			if n := counter.Widened() + step.Widened(); (kinds | limit.Kind()).Within(number) && -exact < n && n < exact {
				if kinds == value.Int {
					counter.SetInt(counter.Int() + step.Int())
				} else {
					counter.SetFloat(n)
				}
				if within(counter.Widened(), limit.Widened(), step.Widened(), vm.tolerance) {
					s = body
					goto enter
				}
				s = next
				goto enter
			}
		case code.Next:
			if last := len(vm.loops) - 1; last >= 0 && vm.loops[last].body == s.body && s.a.Kind() == value.Float {
				open, body := &vm.loops[last], s.taken
				counter := s.a.Real() + open.step
				if s.a.SetFloat(counter); open.repeats(counter) {
					s = body
					goto enter
				}
				vm.loops = vm.loops[:last]
				s = next
				goto enter
			}
		}

		vm.budget = budget + s.ahead - s.cost
		if s = s.do(vm, s); s == nil {
			return
		}
		budget = vm.budget
		goto enter
	}
}

func (s *step) setWhole(n int) {
	if s.whole {
		s.a.SetInt(int64(n))
	} else {
		s.a.SetFloat(float64(n))
	}
}
