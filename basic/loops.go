package basic

import (
	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// within reports whether a counter has yet to pass its limit.
func within(counter, limit, step, tolerance float64) bool {
	if step > 0 {
		return counter <= limit+tolerance
	}
	return counter >= limit-tolerance || step == 0
}

// count tests the counter of a For, after stepping it if asked to.
func (vm *VM) count(counter *value.Value, limit, step value.Value, advance bool) (repeats bool, err error) {
	numbers := [...]value.Value{*counter, limit, step}
	for i, v := range numbers {
		if numbers[i], err = vm.convert(v, value.Number); err != nil {
			return false, err
		}
	}
	n, limit, step := numbers[0], numbers[1], numbers[2]
	if advance {
		if n, err = vm.operate(tree.Add, n, step); err != nil {
			return false, err
		}
	}
	*counter = n
	if n.Kind()|limit.Kind()|step.Kind() == value.Int {
		return step.Int() >= 0 && n.Int() <= limit.Int() || step.Int() <= 0 && n.Int() >= limit.Int(), nil
	}
	return within(n.Num(), limit.Num(), step.Num(), vm.tolerance), nil
}

func (vm *VM) eachNext(in *code.Instr) error {
	collection, i := vm.regs[in.A], int(vm.regs[in.B].Int())
	switch grid, table := collection.Grid(), collection.Table(); {
	case grid != nil && i < grid.Len():
		vm.set(in.C, grid.At(i))
	case table != nil && i < table.Len():
		vm.set(in.C, value.OfText(table.At(i).Name))
	case grid == nil && table == nil:
		return source.NotIndexable.Errorf("a loop can go through an array or a map, not %s", collection.Kind())
	default:
		vm.pc = int(in.D)
	}
	vm.regs[in.B].SetInt(int64(i + 1))
	return nil
}

func eachValue(collection value.Value, i int) value.Value {
	if grid := collection.Grid(); grid != nil {
		return grid.At(i)
	}
	if table := collection.Table(); table != nil {
		return table.At(i).Value
	}
	return value.Value{}
}

// A loop is an OpenFor whose Next has yet to finish it.
type loop struct {
	counter     code.Reg
	body        int32
	limit, step float64
}

// repeats ends a loop with a step of 0 when its body sets the counter to the
// limit, a trick that old listings use for REPEAT.
func (l *loop) repeats(counter float64) bool {
	if l.step > 0 {
		return counter <= l.limit
	}
	if l.step < 0 {
		return counter >= l.limit
	}
	return counter != l.limit
}

func (vm *VM) openFor(in *code.Instr) error {
	limit, err := vm.convert(vm.regs[in.B], value.Number)
	if err != nil {
		return err
	}
	step, err := vm.convert(vm.regs[in.C], value.Number)
	if err != nil {
		return err
	}
	floor := 0
	if vm.dialect.rules.LoopsEndAtReturn && len(vm.frames) > 0 {
		floor = int(vm.frames[len(vm.frames)-1].loops)
	}
	if open := vm.findLoop(in.A, floor); open >= 0 {
		vm.loops = vm.loops[:open]
	}
	if len(vm.loops) >= limits.CallDepth {
		return source.TooDeep.Errorf("open FOR loops have passed the limit of %d", limits.CallDepth)
	}
	vm.loops = append(vm.loops, loop{counter: in.A, body: int32(vm.pc), limit: limit.Num(), step: step.Num()})
	return nil
}

func (vm *VM) findLoop(counter code.Reg, floor int) int {
	for i := len(vm.loops) - 1; i >= floor; i-- {
		if vm.loops[i].counter == counter {
			return i
		}
	}
	return -1
}

func (vm *VM) next(in *code.Instr) error {
	i := len(vm.loops) - 1
	if in.C == 0 {
		i = vm.findLoop(in.A, 0)
	}
	switch {
	case i < 0 && in.C == 0:
		return source.StrayNext.Errorf("NEXT without FOR: no loop on %s is running", vm.program.Slots[in.A].Name)
	case i < 0:
		return source.StrayNext.Errorf("NEXT without FOR")
	}
	open := vm.loops[i]
	vm.loops = vm.loops[:i+1]
	if in.Op == code.Next {
		counter := vm.regs[open.counter].Content()
		n, err := vm.convert(*counter, value.Number)
		if err != nil {
			return err
		}
		counter.SetFloat(n.Num() + open.step)
		if !open.repeats(counter.Float()) {
			vm.loops = vm.loops[:i]
			return nil
		}
	}
	vm.pc = int(open.body)
	return nil
}
