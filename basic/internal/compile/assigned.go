package compile

import (
	"math/big"

	"basalt/basic/internal/code"
	"basalt/basic/tree"
	"basalt/basic/value"
)

// check emits the test that a variable has been assigned, if it can fail.
func (c *Compiler) check(x *tree.Var) {
	v := c.variable(x)
	if v.Initial.Kind() != value.Unset {
		return
	}
	number, pc := len(c.checks), -1
	if !c.needless[number] {
		pc = c.emitAt(x.Pos, v.name, code.Instr{Op: code.Check, A: v.reg})
	}
	c.checks = append(c.checks, pc)
}

// needlessChecks finds the checks that every path reaches by way of an assignment.
//
// Where RETURN and a run-time NEXT go, the program has been before, and
// variables stay assigned. So those jumps can be left out of the flow.
func (c *Compiler) needlessChecks() map[int]bool {
	const affordable = 1 << 30 // bits
	if c.options.Unoptimised || c.clears || len(c.checks) == 0 || len(c.out.Code)*len(c.variables) > affordable {
		return nil
	}
	f := flow{program: c.out, bits: map[code.Reg]int{}, known: map[int]*big.Int{}, safe: map[int]bool{}}
	for _, v := range c.variables { // the order of the bits never shows
		if v.Initial.Kind() == value.Unset && !v.revocable && !v.inCell {
			f.bits[v.reg] = len(f.bits)
		}
	}
	f.markTargets()
	f.arrive(0, new(big.Int))
	for _, handler := range c.out.Handlers {
		f.arrive(int(handler.Catch), new(big.Int))
	}
	for _, routine := range c.out.Routines {
		f.arrive(int(routine.Entry), f.assign(new(big.Int), routine.Params...))
	}
	for len(f.pending) > 0 {
		pc := f.pending[0]
		f.pending = f.pending[1:]
		f.walk(pc)
	}
	needless := map[int]bool{}
	for number, pc := range c.checks {
		if f.safe[pc] {
			needless[number] = true
		}
	}
	return needless
}

// flow is an analysis of which variables are certainly assigned where.
type flow struct {
	program *code.Program
	bits    map[code.Reg]int
	targets map[int]bool
	known   map[int]*big.Int // at each jump target reached so far
	pending []int
	safe    map[int]bool
}

// markTargets finds where paths meet, and starts those that no jump leads to.
func (f *flow) markTargets() {
	f.targets = map[int]bool{}
	computed := false
	for _, in := range f.program.Code {
		switch {
		case in.Op.Jumps():
			f.targets[int(in.D)] = true
		case in.Op == code.OnError:
			f.arrive(int(in.D), new(big.Int))
		case in.Op == code.JumpLine:
			computed = true
		}
	}
	for _, pc := range f.program.Labels {
		if f.targets[int(pc)] = true; computed {
			f.arrive(int(pc), new(big.Int))
		}
	}
}

func (f *flow) arrive(pc int, assigned *big.Int) {
	f.targets[pc] = true
	met := new(big.Int).Set(assigned)
	if before := f.known[pc]; before != nil && met.And(met, before).Cmp(before) == 0 {
		return
	}
	f.known[pc] = met
	f.pending = append(f.pending, pc)
}

// walk follows the code from a target to the next one.
func (f *flow) walk(pc int) {
	assigned := new(big.Int).Set(f.known[pc])
	for {
		switch in := f.program.Code[pc]; {
		case in.Op == code.Check:
			bit, tracked := f.bits[in.A]
			f.safe[pc] = tracked && assigned.Bit(bit) == 1
		case in.Op.WritesA():
			f.assign(assigned, in.A)
		case in.Op.Calls():
			f.assign(assigned, f.program.Sites[in.D].Results...)
		case in.Op.Jumps():
			if f.arrive(int(in.D), assigned); in.Op == code.Jump {
				return
			}
		case in.Op == code.On:
			for _, target := range f.program.Switches[in.D] {
				if target.PC >= 0 {
					f.arrive(int(target.PC), assigned)
				}
			}
		case in.Op == code.End, in.Op == code.Leave, in.Op == code.LeaveMany:
			return
		}
		if pc++; f.targets[pc] {
			f.arrive(pc, assigned)
			return
		}
	}
}

func (f *flow) assign(assigned *big.Int, regs ...code.Reg) *big.Int {
	for _, reg := range regs {
		if bit, tracked := f.bits[reg]; tracked {
			assigned.SetBit(assigned, bit, 1)
		}
	}
	return assigned
}
