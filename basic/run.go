package basic

import (
	"slices"

	"basalt/basic/internal/code"
	"basalt/basic/tree"
	"basalt/basic/value"
)

// registers returns the register file at its full size. A snapshot copies only
// the registers in use, so the rest may have to be made again.
func (vm *VM) registers() *[code.Registers]value.Value {
	vm.regs = slices.Grow(vm.regs, code.Registers-len(vm.regs))
	return (*[code.Registers]value.Value)(vm.regs[:code.Registers])
}

// runSlowly is run without its shortcuts.
func (vm *VM) runSlowly() {
	for {
		in := &vm.program.Code[vm.pc]
		if vm.budget < int64(in.Cost) {
			return
		}
		vm.pc++
		vm.budget -= int64(in.Cost)
		if !vm.proceed(vm.execute(in)) {
			return
		}
	}
}

// run is the inner loop. Each case either finishes its instruction and
// continues, or leaves everything to execute. The cases call nothing that is
// not inlined, so that pc and budget stay in the processor's registers.
func (vm *VM) run() {
	const both = value.Int | value.Float
	r, instructions := vm.registers(), vm.program.Code
	pc, budget := vm.pc, vm.budget
	for {
		in := &instructions[pc]
		if budget -= int64(in.Cost); budget < 0 {
			vm.pc, vm.budget = pc, budget+int64(in.Cost)
			return
		}
		pc++

		switch in.Op {
		case code.Nop:
			continue
		case code.Move:
			if r[in.A].CopyNumber(&r[in.B]) {
				continue
			}
			if !r[in.B].Is(value.Collection) {
				r[in.A] = r[in.B]
				continue
			}
		case code.LoadCell:
			if r[in.A].CopyNumber(r[in.B].Content()) {
				continue
			}
		case code.StoreCell:
			if r[in.A].Content().CopyNumber(&r[in.B]) {
				continue
			}
		case code.Require:
			if r[in.B].Is(value.Kind(in.D)) && r[in.A].CopyNumber(&r[in.B]) {
				continue
			}
		case code.Check:
			if r[in.A].Content().Kind() != value.Unset {
				continue
			}

		case code.AddFloat:
			r[in.A].SetFloat(r[in.B].Float() + r[in.C].Float())
			continue
		case code.SubtractFloat:
			r[in.A].SetFloat(r[in.B].Float() - r[in.C].Float())
			continue
		case code.MultiplyFloat:
			r[in.A].SetFloat(r[in.B].Float() * r[in.C].Float())
			continue
		case code.DivideFloat:
			if divisor := r[in.C].Float(); divisor != 0 {
				r[in.A].SetFloat(r[in.B].Float() / divisor)
				continue
			}

		case code.Add:
			x, y := &r[in.B], &r[in.C]
			if kinds := x.Kind() | y.Kind(); kinds == value.Float {
				r[in.A].SetFloat(x.Float() + y.Float())
				continue
			} else if kinds == value.Int {
				if n := x.Int() + y.Int(); (x.Int()^n)&(y.Int()^n) >= 0 {
					r[in.A].SetInt(n)
					continue
				}
			} else if kinds == both {
				r[in.A].SetFloat(x.Num() + y.Num())
				continue
			}
		case code.Subtract:
			x, y := &r[in.B], &r[in.C]
			if kinds := x.Kind() | y.Kind(); kinds == value.Float {
				r[in.A].SetFloat(x.Float() - y.Float())
				continue
			} else if kinds == value.Int {
				if n := x.Int() - y.Int(); (x.Int()^y.Int())&(x.Int()^n) >= 0 {
					r[in.A].SetInt(n)
					continue
				}
			} else if kinds == both {
				r[in.A].SetFloat(x.Num() - y.Num())
				continue
			}
		case code.Multiply:
			x, y := &r[in.B], &r[in.C]
			if kinds := x.Kind() | y.Kind(); kinds == value.Float {
				r[in.A].SetFloat(x.Float() * y.Float())
				continue
			} else if kinds == value.Int {
				if x.Int() == int64(int32(x.Int())) && y.Int() == int64(int32(y.Int())) {
					r[in.A].SetInt(x.Int() * y.Int())
					continue
				}
			} else if kinds == both {
				r[in.A].SetFloat(x.Num() * y.Num())
				continue
			}
		case code.Scale:
			x, y := &r[in.B], &r[in.C]
			if kinds := x.Kind() | y.Kind(); kinds == value.Float {
				r[in.A].SetFloat(x.Float() * y.Float())
				continue
			} else if kinds.Within(both) {
				r[in.A].SetFloat(x.Num() * y.Num())
				continue
			}
		case code.Divide:
			x, y := &r[in.B], &r[in.C]
			if divisor := y.Num(); (x.Kind() | y.Kind()).Within(both) && divisor != 0 {
				r[in.A].SetFloat(x.Num() / divisor)
				continue
			}
		case code.Remainder:
			// On whole numbers the two remainders agree, and differ only in kind.
			const exact = 1 << 53
			if x, y := subscript(&r[in.B]), subscript(&r[in.C]); uint(x) < exact && uint(y-1) < exact {
				if n := uint(x) % uint(y); vm.dialect.rules.Integers && in.D != int32(tree.Modulo) {
					r[in.A].SetInt(int64(n))
				} else {
					r[in.A].SetFloat(float64(int64(n)))
				}
				continue
			}

		case code.Get1:
			if grid := r[in.B].Content().Grid(); grid != nil {
				if grid.LoadNumber(grid.Position1(subscript(&r[in.C])-vm.origin), &r[in.A]) {
					continue
				}
			}
		case code.Get2:
			if grid := r[in.B].Content().Grid(); grid != nil {
				i := grid.Position2(subscript(&r[in.C])-vm.origin, subscript(&r[code.Reg(in.D)])-vm.origin)
				if grid.LoadNumber(i, &r[in.A]) {
					continue
				}
			}
		case code.Set1:
			if grid := r[in.A].Content().Grid(); grid != nil {
				if grid.StoreNumber(grid.Position1(subscript(&r[in.B])-vm.origin), &r[in.C]) {
					continue
				}
			}
		case code.Set2:
			if grid := r[in.A].Content().Grid(); grid != nil {
				i := grid.Position2(subscript(&r[in.B])-vm.origin, subscript(&r[code.Reg(in.D)])-vm.origin)
				if grid.StoreNumber(i, &r[in.C]) {
					continue
				}
			}

		case code.Jump:
			pc = int(in.D)
			continue
		case code.JumpTruth:
			if x := &r[in.A]; x.Is(both) {
				if (x.Num() != 0) == (in.C != 0) {
					goto jump
				}
				continue
			}
		case code.JumpEqualFloat:
			if (r[in.A].Float() == r[in.B].Float()) == (in.C != 0) {
				goto jump
			}
			continue
		case code.JumpLessFloat:
			if (r[in.A].Float() < r[in.B].Float()) == (in.C != 0) {
				goto jump
			}
			continue
		case code.JumpLessEqualFloat:
			if (r[in.A].Float() <= r[in.B].Float()) == (in.C != 0) {
				goto jump
			}
			continue
		case code.JumpEqual:
			x, y := &r[in.A], &r[in.B]
			if kinds := x.Kind() | y.Kind(); kinds == value.Int {
				if (x.Int() == y.Int()) == (in.C != 0) {
					goto jump
				}
				continue
			} else if kinds.Within(both) {
				if equal(x.Num(), y.Num(), vm.tolerance) == (in.C != 0) {
					goto jump
				}
				continue
			}
		case code.JumpLess:
			x, y := &r[in.A], &r[in.B]
			if kinds := x.Kind() | y.Kind(); kinds == value.Int {
				if (x.Int() < y.Int()) == (in.C != 0) {
					goto jump
				}
				continue
			} else if kinds.Within(both) {
				if less(x.Num(), y.Num(), vm.tolerance) == (in.C != 0) {
					goto jump
				}
				continue
			}
		case code.JumpLessEqual:
			x, y := &r[in.A], &r[in.B]
			if kinds := x.Kind() | y.Kind(); kinds == value.Int {
				if (x.Int() <= y.Int()) == (in.C != 0) {
					goto jump
				}
				continue
			} else if kinds.Within(both) {
				if lessEqual(x.Num(), y.Num(), vm.tolerance) == (in.C != 0) {
					goto jump
				}
				continue
			}

		case code.ForNextFloat:
			step := r[in.C].Float()
			counter := r[in.A].Float() + step
			r[in.A].SetFloat(counter)
			if within(counter, r[in.B].Float(), step, 0) {
				goto jump
			}
			continue
		case code.ForNext:
			counter, limit, step := r[in.A].Content(), &r[in.B], &r[in.C]
			if kinds := counter.Kind() | step.Kind(); kinds|limit.Kind() == value.Int {
				if n := counter.Int() + step.Int(); n > counter.Int() && step.Int() > 0 {
					counter.SetInt(n)
					if n <= limit.Int() {
						goto jump
					}
					continue
				}
			}
			if kinds := counter.Kind() | step.Kind(); (kinds | limit.Kind()).Within(both) {
				const exact = 1 << 53
				if n := counter.Num() + step.Num(); n < exact && n > -exact && step.Num() < exact && step.Num() > -exact {
					if kinds == value.Int {
						counter.SetInt(counter.Int() + step.Int())
					} else {
						counter.SetFloat(n)
					}
					if within(counter.Num(), limit.Num(), step.Num(), vm.tolerance) {
						goto jump
					}
					continue
				}
			}
		case code.Next:
			if last := len(vm.loops) - 1; last >= 0 {
				open := &vm.loops[last]
				if counter := &r[open.counter]; (open.counter == in.A || in.C != 0) && counter.Kind() == value.Float {
					if n := counter.Float() + open.step; open.repeats(n) {
						counter.SetFloat(n)
						pc = int(open.body)
						continue
					}
				}
			}
		}

		vm.pc, vm.budget = pc, budget
		{
			var err error
			switch in.Op {
			case code.Builtin:
				err = vm.callBuiltin(vm.program.Sites[in.D])
			case code.Invoke:
				err = vm.invoke(vm.program.Sites[in.D])
			case code.Leave:
				err = vm.leave(r[in.A])
			default:
				err = vm.execute(in)
			}
			if (err != nil || vm.effort > effortBetweenPolls) && !vm.proceed(err) {
				return
			}
		}
		pc, budget = vm.pc, vm.budget
		continue

	jump: // a label, since an if around an assignment would become a conditional move
		pc = int(in.D)
	}
}
