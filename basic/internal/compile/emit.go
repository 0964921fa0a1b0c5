package compile

import (
	"basalt/basic/internal/code"
	"basalt/basic/source"
)

// emit appends an instruction that belongs to its statement as a whole.
func (c *Compiler) emit(in code.Instr) int { return c.emitAt(source.Pos{}, "", in) }

// emitAt appends an instruction whose errors point at a place, and name a variable.
func (c *Compiler) emitAt(at source.Pos, name string, in code.Instr) int {
	if c.unpaid {
		in.Cost, c.unpaid = 1, false
	}
	c.out.Code = append(c.out.Code, in)
	c.out.Spots = append(c.out.Spots, code.Spot{Statement: c.statement, At: c.place(at), Name: name})
	return len(c.out.Code) - 1
}

// charge starts a statement, whose first instruction will cost one cycle.
func (c *Compiler) charge(at source.Pos) {
	c.here()
	c.statement, c.unpaid = c.place(at), true
}

// here returns a place that jumps can go to without paying for an earlier statement.
func (c *Compiler) here() int32 {
	if c.unpaid {
		c.emit(code.Instr{Op: code.Nop})
	}
	return int32(len(c.out.Code))
}

// jumps are instructions whose target is not known yet.
type jumps []int

func (c *Compiler) jump() jumps { return jumps{c.emit(code.Instr{Op: code.Jump})} }

// land makes jumps go to the next instruction.
func (c *Compiler) land(from jumps) {
	if len(from) > 0 {
		c.aim(from, c.here())
	}
}

func (c *Compiler) aim(from jumps, target int32) {
	for _, pc := range from {
		c.out.Code[pc].D = target
	}
}

// raise emits an error that happens when it is reached.
func (c *Compiler) raise(at source.Pos, err *source.Error) {
	c.emitAt(at, "", code.Instr{Op: code.Fault, D: add(&c.out.Faults, err)})
}

// add appends to one of the program's tables, and returns the index.
func add[T any](table *[]T, item T) int32 {
	*table = append(*table, item)
	return int32(len(*table) - 1)
}

func flag(on bool) code.Reg {
	if on {
		return 1
	}
	return 0
}
