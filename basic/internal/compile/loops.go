package compile

import (
	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
)

// loopExits are the jumps out of a loop's body.
type loopExits struct{ breaks, skips jumps }

// body emits the body of a loop, and starts the statement that ends each pass.
func (c *Compiler) body(body []tree.Stmt, end, otherwise source.Pos) (breaks jumps) {
	c.loops = append(c.loops, loopExits{})
	c.block(body)
	exits := c.loops[len(c.loops)-1]
	c.loops = c.loops[:len(c.loops)-1]
	c.land(exits.skips)
	if !end.Known() {
		end = otherwise
	}
	c.charge(end)
	return exits.breaks
}

func (c *Compiler) breakOut(s *tree.Break) {
	if s.Outward >= len(c.loops) {
		c.fail(s.Pos, source.Other.Errorf("this is not inside a loop"))
		return
	}
	exits := &c.loops[len(c.loops)-1-s.Outward]
	if s.Skip {
		exits.skips = append(exits.skips, c.jump()...)
	} else {
		exits.breaks = append(exits.breaks, c.jump()...)
	}
}

// loop tests While again at the bottom, so that a pass takes one jump, not two.
func (c *Compiler) loop(s *tree.Loop) {
	var exits jumps
	if s.While != nil {
		exits = c.branch(s.While, false)
	}
	top := c.here()
	exits = append(exits, c.body(s.Body, s.End, s.Pos)...)
	last := s.Again
	if s.While != nil {
		if s.Again != nil {
			exits = append(exits, c.branch(s.Again, false)...)
		}
		last = s.While
	}
	if last == nil {
		c.aim(c.jump(), top)
	} else {
		c.aim(c.branch(last, true), top)
	}
	c.land(exits)
}

func (c *Compiler) stepOf(step tree.Expr) tree.Expr {
	switch {
	case step != nil:
		return step
	case c.options.Zero.Kind() == value.Int:
		return tree.Int(1)
	}
	return tree.Float(1)
}

func (c *Compiler) count(s *tree.For) {
	counter, live := c.variable(s.Var), c.live
	var bounds []operand
	if s.Reevaluate {
		c.assignOne(s.Var, s.From)
		bounds = c.operands(s.To, c.stepOf(s.Step))
	} else {
		bounds = []operand{c.fixed(s, "limit", s.To), c.fixed(s, "step", c.stepOf(s.Step))}
		c.assignOne(s.Var, s.From)
	}
	in := code.Instr{Op: code.ForTest, A: counter.reg, B: bounds[0].reg, C: bounds[1].reg}
	exits := jumps{c.emit(in)}
	c.live = live

	top := c.here()
	exits = append(exits, c.body(s.Body, s.End, s.Pos)...)
	if s.Reevaluate {
		bounds = c.operands(s.To, c.stepOf(s.Step))
	}
	in = code.Instr{Op: code.ForNext, A: counter.reg, B: bounds[0].reg, C: bounds[1].reg, D: top}
	kinds := c.kindsOf(counter)
	if c.provenReal(operand{kinds: kinds}, bounds[0], bounds[1]) && !c.options.Tolerant && !counter.inCell {
		in.Op = code.ForNextFloat
	}
	c.emit(in)
	c.widen(&counter.kinds, c.resultKinds(tree.Add, kinds, bounds[1].kinds)&value.Number)
	c.land(exits)
}

// fixed evaluates a bound of a loop once, into a register that its body leaves alone.
func (c *Compiler) fixed(s *tree.For, role string, x tree.Expr) operand {
	if constant, ok := x.(*tree.Const); ok {
		if o := c.literal(constant.Value); c.err != nil || c.out.Slots[o.reg].Role == code.Literal {
			return o
		}
	}
	v := c.own(s, role)
	c.assignVariable(s.Pos, v, x)
	return operand{v.reg, c.kindsOf(v)}
}

func (c *Compiler) each(s *tree.Each) {
	collection, position := c.own(s, "collection"), c.own(s, "position")
	c.assignVariable(s.Pos, collection, s.In)
	c.assignVariable(s.Pos, position, tree.Int(0))

	top, live := c.here(), c.live
	item := operand{c.temporary(), value.Any}
	exits := jumps{c.emit(code.Instr{Op: code.EachNext, A: collection.reg, B: position.reg, C: item.reg})}
	c.store(c.placeOf(s.Item, false), item)
	if s.Value != nil {
		c.emit(code.Instr{Op: code.EachValue, A: item.reg, B: collection.reg, C: position.reg})
		c.store(c.placeOf(s.Value, false), item)
	}
	c.live = live
	exits = append(exits, c.body(s.Body, s.End, s.Pos)...)
	c.aim(c.jump(), top)
	c.land(exits)
}

func (c *Compiler) openFor(s *tree.OpenFor) {
	counter := c.variable(s.Var)
	c.assignOne(s.Var, s.From)
	c.widen(&counter.kinds, value.Float)
	bounds := c.operands(s.To, c.stepOf(s.Step))
	c.emit(code.Instr{Op: code.OpenFor, A: counter.reg, B: bounds[0].reg, C: bounds[1].reg})
}

func (c *Compiler) next(s *tree.Next) {
	in := code.Instr{Op: code.Next, C: flag(s.Var == nil)}
	if s.Rewind {
		in.Op = code.Rewind
	}
	if s.Var != nil {
		in.A = c.variable(s.Var).reg
	}
	c.emitAt(s.Pos, "", in)
}
