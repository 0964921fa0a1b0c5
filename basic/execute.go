package basic

import (
	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
)

// execute does any instruction, on operands of any kind. vm.pc is already past it.
func (vm *VM) execute(in *code.Instr) error {
	r, p := vm.regs, vm.program
	switch op := in.Op.Checked(); op {
	case code.Nop:
	case code.Move:
		vm.set(in.A, r[in.B])
	case code.Constant:
		vm.set(in.A, p.Constants[in.D])
	case code.LoadCell:
		vm.set(in.A, *r[in.B].Content())
	case code.StoreCell:
		hold(r[in.A].Content(), r[in.B])
	case code.Share:
		r[in.A] = r[in.B].Share()
	case code.Require:
		return vm.require(in)
	case code.Check:
		if r[in.A].Content().Kind() == value.Unset {
			name := p.Slots[in.A].Name
			return source.Unassigned.Errorf("%s has not been given a value", name).About(name)
		}
	case code.Local:
		vm.local(in.A)

	case code.Add, code.Subtract, code.Multiply, code.Scale, code.Divide,
		code.Quotient, code.Remainder, code.BitAnd, code.BitOr, code.BitXor, code.Operate:
		var right value.Value
		if tree.Op(in.D) < tree.Negate {
			right = r[in.C]
		}
		v, err := vm.operate(tree.Op(in.D), r[in.B], right)
		if err != nil {
			return err
		}
		vm.set(in.A, v)

	case code.Get1:
		return vm.get(in.A, in.B, []code.Reg{in.C})
	case code.Get2:
		return vm.get(in.A, in.B, []code.Reg{in.C, code.Reg(in.D)})
	case code.Get:
		return vm.get(in.A, in.B, p.Paths[in.D][0])
	case code.Take:
		return vm.take(in.A, in.B, p.Paths[in.D])
	case code.Set1:
		return vm.put(in.A, code.Path{{in.B}}, r[in.C])
	case code.Set2:
		return vm.put(in.A, code.Path{{in.B, code.Reg(in.D)}}, r[in.C])
	case code.Set:
		return vm.put(in.A, p.Paths[in.D], r[in.C])

	case code.Jump:
		vm.pc = int(in.D)
	case code.JumpTruth:
		truth, err := vm.truth(r[in.A])
		return vm.branch(in, truth == (in.C != 0), err)
	case code.JumpAssigned:
		return vm.branch(in, (r[in.A].Kind() != value.Unset) == (in.C != 0), nil)
	case code.JumpEqual, code.JumpLess, code.JumpLessEqual:
		comparison := [...]tree.Op{tree.Equal, tree.Less, tree.LessEqual}[op-code.JumpEqual]
		holds, err := vm.compare(comparison, r[in.A], r[in.B])
		return vm.branch(in, holds == (in.C != 0), err)
	case code.Gosub:
		return vm.jump(in.D, true)
	case code.On:
		return vm.on(r[in.A], p.Switches[in.D], in.C != 0)
	case code.JumpLine:
		return vm.jumpToLine(r[in.A], in.C != 0)

	case code.ForTest, code.ForNext:
		repeats, err := vm.count(r[in.A].Content(), r[in.B], r[in.C], op == code.ForNext)
		return vm.branch(in, repeats == (op == code.ForNext), err)
	case code.EachNext:
		return vm.eachNext(in)
	case code.EachValue:
		vm.set(in.A, eachValue(r[in.B], int(r[in.C].Int())-1))
	case code.OpenFor:
		return vm.openFor(in)
	case code.Next, code.Rewind:
		return vm.next(in)

	case code.Builtin:
		return vm.callBuiltin(p.Sites[in.D])
	case code.Invoke:
		return vm.invoke(p.Sites[in.D])
	case code.InvokeValue:
		return vm.invokeValue(r[in.A], p.Sites[in.D])
	case code.Read:
		return vm.read(p.Sites[in.D])
	case code.Restore:
		vm.cursors[in.A] = cursor{pool: int(in.B), next: int(in.D)}
	case code.Return:
		vm.returnFromGosub()
	case code.Leave:
		return vm.leave(r[in.A])
	case code.LeaveMany:
		return vm.leaveMany(p.Sites[in.D].Args)

	case code.OnError:
		vm.onError(in.D)
	case code.OffError:
		vm.handlers = vm.handlers[:max(len(vm.handlers)-1, 0)]
	case code.Fault:
		return p.Faults[in.D]
	case code.Pause:
		return errPause
	case code.End:
		return errEnd
	case code.Prompt:
		return errPrompt
	}
	return nil
}

func (vm *VM) branch(in *code.Instr, taken bool, err error) error {
	if taken && err == nil {
		vm.pc = int(in.D)
	}
	return err
}

func (vm *VM) require(in *code.Instr) error {
	v, err := vm.convert(vm.regs[in.B], value.Kind(in.D))
	if err != nil {
		return source.TypeMismatch.Errorf("type mismatch: %s holds %s, not %s", vm.spot().Name, value.Kind(in.D), v.Kind())
	}
	vm.set(in.A, v)
	return nil
}

// A cursor is where READ has got to.
type cursor struct{ pool, next int }

func (vm *VM) read(site *code.Site) error {
	at := &vm.cursors[site.Target]
	items := vm.program.Pools[at.pool]
	if at.next >= len(items) {
		return source.OutOfData.Errorf("there is no more DATA to read")
	}
	item := items[at.next]
	at.next++
	if item.Computed {
		return vm.invokeValue(item.Value, site)
	}
	vm.set(site.Results[0], item.Value)
	return nil
}
