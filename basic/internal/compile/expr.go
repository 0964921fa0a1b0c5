package compile

import (
	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
)

// operand evaluates x into whichever register is cheapest. That may be a
// variable's own, so use operands where more is evaluated before it is read.
func (c *Compiler) operand(x tree.Expr) operand {
	switch x := x.(type) {
	case *tree.Const:
		return c.literal(x.Value)
	case *tree.Var:
		if v := c.variable(x); !v.inCell && !c.disturbed[x] {
			c.check(x)
			return operand{v.reg, c.kindsOf(v)}
		}
	}
	// The register is taken only afterwards, so that a call in x need not save it.
	reg := c.temporary()
	c.live--
	kinds := c.into(reg, x)
	c.temporary()
	return operand{reg, kinds}
}

// operands evaluates a list from left to right, spreading calls of several results.
func (c *Compiler) operands(list ...tree.Expr) []operand {
	var evaluated []operand
	var reads readVariables
	for _, x := range list {
		if count := resultCount(x); count > 1 {
			evaluated = append(evaluated, c.spread(x, count)...)
			continue
		}
		evaluated = append(evaluated, c.operand(x))
		reads.note(c, x)
	}
	reads.protect(c)
	return evaluated
}

// readVariables remembers operands that are read in place.
type readVariables []readVariable

type readVariable struct {
	v       *tree.Var
	effects int
}

func (reads *readVariables) note(c *Compiler, x tree.Expr) {
	if v, ok := x.(*tree.Var); ok {
		*reads = append(*reads, readVariable{v, c.effects})
	}
}

// protect has the next pass copy those that later operands might assign to.
func (reads readVariables) protect(c *Compiler) {
	for _, read := range reads {
		if read.effects != c.effects && !c.disturbed[read.v] {
			c.disturbed[read.v], c.learnt = true, true
		}
	}
}

func registers(operands []operand) []code.Reg {
	regs := make([]code.Reg, len(operands))
	for i, o := range operands {
		regs[i] = o.reg
	}
	return regs
}

// into evaluates x into a register, which only its last instruction writes.
// The register may be the next free temporary.
func (c *Compiler) into(reg code.Reg, x tree.Expr) value.Kind {
	live := c.live
	defer func() { c.live, c.depth = live, c.depth-1 }()
	if !c.descend(x.Position()) {
		return value.Any
	}
	if tree.IsTruth(x) {
		return c.choose(reg, x, &tree.Const{Value: c.options.True}, &tree.Const{Value: c.options.Zero})
	}
	switch x := x.(type) {
	case *tree.Const:
		return c.move(reg, c.literal(x.Value))
	case *tree.Var:
		c.check(x)
		return c.load(reg, c.variable(x))
	case *tree.Peek:
		c.load(reg, c.variable(x.Var))
		return value.Any
	case *tree.Index:
		return c.index(reg, x)
	case *tree.Unary:
		operand := c.operand(x.X)
		return c.arithmetic(reg, x.Pos, x.Op, operand, operand)
	case *tree.Binary:
		operands := c.operands(x.X, x.Y)
		return c.arithmetic(reg, x.Pos, x.Op, operands[0], operands[1])
	case *tree.Choose:
		return c.choose(reg, x.If, x.Then, x.Else)
	case *tree.Call, *tree.Invoke, *tree.InvokeValue:
		return c.call(x, []code.Reg{reg})[0]
	case *tree.RoutineRef:
		return c.routineRef(reg, x)
	case *tree.Datum:
		c.effects++
		site := &code.Site{Target: c.pool(x.Pool), Results: []code.Reg{reg}, Live: c.liveTemporaries(c.live)}
		c.emitAt(x.Pos, "", code.Instr{Op: code.Read, D: add(&c.out.Sites, site)})
		return value.Any
	case *tree.Effect:
		return c.effect(reg, x)
	case *tree.Fault:
		c.raise(x.Pos, x.Err)
	default:
		c.fail(x.Position(), source.BadArguments.Errorf("only a call of a function or subroutine can take a reference"))
	}
	return c.move(reg, c.literal(c.options.Zero)) // for a trap to go on with
}

func (c *Compiler) move(reg code.Reg, from operand) value.Kind {
	if reg != from.reg {
		c.emit(code.Instr{Op: code.Move, A: reg, B: from.reg})
	}
	return from.kinds
}

func (c *Compiler) load(reg code.Reg, v *variable) value.Kind {
	if v.inCell {
		c.emit(code.Instr{Op: code.LoadCell, A: reg, B: v.reg})
		return c.kindsOf(v)
	}
	return c.move(reg, operand{v.reg, c.kindsOf(v)})
}

func (c *Compiler) choose(reg code.Reg, condition, yes, no tree.Expr) value.Kind {
	otherwise := c.branch(condition, false)
	kinds := c.into(reg, yes)
	done := c.jump()
	c.land(otherwise)
	kinds |= c.into(reg, no)
	c.land(done)
	return kinds
}

func (c *Compiler) effect(reg code.Reg, x *tree.Effect) value.Kind {
	c.effects++
	for _, assignment := range x.Before {
		c.assign(assignment)
	}
	result := c.copied(c.operand(x.X))
	for _, assignment := range x.After {
		c.assign(assignment)
	}
	return c.move(reg, result)
}

// copied moves a variable's value to a temporary, where assignments cannot change it.
func (c *Compiler) copied(o operand) operand {
	if c.err != nil || c.out.Slots[o.reg].Role != code.Variable {
		return o
	}
	reg := c.temporary()
	return operand{reg, c.move(reg, o)}
}

func (c *Compiler) arithmetic(reg code.Reg, at source.Pos, op tree.Op, x, y operand) value.Kind {
	checked, unchecked := code.Operate, code.Operate
	switch op {
	case tree.Add:
		checked, unchecked = code.Add, code.AddFloat
	case tree.Subtract:
		checked, unchecked = code.Subtract, code.SubtractFloat
	case tree.Multiply:
		checked, unchecked = code.Multiply, code.MultiplyFloat
	case tree.Scale:
		checked, unchecked = code.Scale, code.MultiplyFloat
	case tree.Divide:
		checked, unchecked = code.Divide, code.DivideFloat
	case tree.Remainder, tree.Modulo:
		checked, unchecked = code.Remainder, code.Remainder
	case tree.Quotient:
		checked, unchecked = code.Quotient, code.Quotient
	case tree.BitAnd, tree.BitOr, tree.BitXor:
		checked = code.BitAnd + code.Op(op-tree.BitAnd)
		unchecked = checked
	case tree.Negate:
		if x.kinds.Within(value.Number) && !c.untyped {
			return c.arithmetic(reg, at, tree.Subtract, c.literal(c.options.Zero), x)
		}
	}
	in := code.Instr{Op: checked, A: reg, B: x.reg, C: y.reg, D: int32(op)}
	if c.provenReal(x, y) {
		in.Op = unchecked
	}
	c.emitAt(at, "", in)
	return c.resultKinds(op, x.kinds, y.kinds)
}

func (c *Compiler) provenReal(operands ...operand) bool {
	for _, o := range operands {
		if !o.kinds.Within(value.Float) {
			return false
		}
	}
	return !c.frozen && !c.options.Unoptimised
}

// resultKinds returns what an operator can give. No kinds at all stands for
// an operand of which nothing has been learnt yet.
func (c *Compiler) resultKinds(op tree.Op, x, y value.Kind) value.Kind {
	switch {
	case op == tree.Join, op == tree.Add && x|y == value.Text:
		return value.Text
	case !(x | y).Within(value.Number):
		return value.Any
	}
	switch op {
	case tree.Add, tree.Subtract, tree.Multiply, tree.Negate:
		kinds := x&y&value.Int | (x|y)&value.Float
		if kinds&value.Int != 0 && !c.options.IntegersWrap {
			kinds |= value.Float
		}
		return kinds
	case tree.Scale, tree.Divide, tree.Power, tree.Modulo:
		return value.Float
	}
	return c.options.Zero.Kind()
}
