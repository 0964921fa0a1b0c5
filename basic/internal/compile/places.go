package compile

import (
	"slices"

	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
)

// A place is a variable, or an element whose subscripts have been evaluated.
type place struct {
	at   source.Pos
	root *variable
	path code.Path

	lastKeys []operand
}

// placeOf evaluates the subscripts of x. If it is to be used again after a
// call, they are kept where the call cannot change them.
func (c *Compiler) placeOf(x tree.Expr, lasting bool) place {
	p := place{at: x.Position()}
	var steps []*tree.Index
	for {
		index, ok := x.(*tree.Index)
		if !ok {
			break
		}
		steps, x = append(steps, index), index.Base
	}
	root, ok := x.(*tree.Var)
	if !ok {
		c.fail(p.at, source.BadArguments.Errorf("a variable or an element of an array is needed here"))
		return place{root: &variable{}}
	}
	p.root = c.variable(root)
	for _, step := range slices.Backward(steps) {
		keys := c.operands(step.Keys...)
		for i := range keys {
			if lasting {
				keys[i] = c.copied(keys[i])
			}
		}
		p.path, p.lastKeys = append(p.path, registers(keys)), keys
	}
	return p
}

func (c *Compiler) index(reg code.Reg, x *tree.Index) value.Kind {
	// A variable is used in place, unchecked, so that the dialect can make an array appear in it.
	base, name, kinds, inCell := code.Reg(0), "", value.Any, false
	if root, ok := x.Base.(*tree.Var); ok {
		v := c.variable(root)
		base, name, inCell = v.reg, v.name, v.inCell
		if v.Elements != 0 {
			kinds = v.Elements
		}
		c.mayAppear(v)
	} else {
		base = c.operand(x.Base).reg
	}
	in := code.Instr{A: reg, B: base}
	operands := c.operands(x.Keys...)
	switch keys := registers(operands); len(keys) {
	case 1:
		if in.Op, in.C = code.Get1, keys[0]; c.provenReal(operands[0]) && !inCell {
			in.Op = code.Get1Float
		}
	case 2:
		in.Op, in.C, in.D = code.Get2, keys[0], int32(keys[1])
	default:
		in.Op, in.D = code.Get, add(&c.out.Paths, code.Path{keys})
	}
	c.emitAt(x.Pos, name, in)
	return kinds
}

// mayAppear notes that subscripts may make the dialect put something in a variable.
func (c *Compiler) mayAppear(v *variable) { c.widen(&v.kinds, value.Any) }

func (c *Compiler) assign(s *tree.Assign) {
	live := c.live
	defer func() { c.live = live }()
	if len(s.Places) == 1 && len(s.Values) == 1 && resultCount(s.Values[0]) <= 1 {
		c.assignOne(s.Places[0], s.Values[0])
		return
	}
	values := c.operands(s.Values...)
	if len(values) != 1 && len(values) != len(s.Places) {
		c.fail(s.Pos, source.BadArguments.Errorf("there are %d variables but %d values", len(s.Places), len(values)))
		return
	}
	for i := range values {
		values[i] = c.copied(values[i])
	}
	for i, target := range s.Places {
		c.store(c.placeOf(target, false), values[min(i, len(values)-1)])
	}
}

func (c *Compiler) assignOne(target, x tree.Expr) {
	if name, ok := target.(*tree.Var); ok {
		v := c.variable(name)
		if constant, ok := x.(*tree.Const); ok && constant.Value.Kind() == value.Unset {
			c.learn(&v.revocable)
		}
		c.assignVariable(name.Pos, v, x)
		return
	}
	var reads readVariables
	from := c.operand(x)
	reads.note(c, x)
	p := c.placeOf(target, false)
	reads.protect(c)
	c.store(p, from)
}

// assignVariable evaluates x straight into v's register, unless it must be checked first.
func (c *Compiler) assignVariable(at source.Pos, v *variable, x tree.Expr) {
	if v.inCell || c.doubted[x] {
		c.store(place{at: at, root: v}, c.operand(x))
		return
	}
	kinds := c.into(v.reg, x)
	if v.Holds != 0 && !kinds.Within(v.Holds) {
		c.doubted[x], c.learnt = true, true
	}
	c.widen(&v.kinds, kinds)
}

func (c *Compiler) store(p place, from operand) {
	root := p.root
	if len(p.path) == 0 {
		from = c.required(p, from, root.Holds)
		c.widen(&root.kinds, from.kinds)
		if root.inCell {
			c.emit(code.Instr{Op: code.StoreCell, A: root.reg, B: from.reg})
		} else {
			c.move(root.reg, from)
		}
		return
	}
	c.mayAppear(root)
	from = c.required(p, from, root.Elements)
	in := code.Instr{A: root.reg, C: from.reg}
	switch keys := p.path[0]; {
	case len(p.path) == 1 && len(keys) == 1:
		if in.Op, in.B = code.Set1, keys[0]; c.provenReal(p.lastKeys[0], from) && !root.inCell {
			in.Op = code.Set1Float
		}
	case len(p.path) == 1 && len(keys) == 2:
		in.Op, in.B, in.D = code.Set2, keys[0], int32(keys[1])
	default:
		in.Op, in.D = code.Set, add(&c.out.Paths, p.path)
	}
	c.emitAt(p.at, root.name, in)
}

// required converts a value to the kinds that a place is declared to hold.
func (c *Compiler) required(p place, from operand, kinds value.Kind) operand {
	if kinds == 0 || from.kinds.Within(kinds) {
		return from
	}
	reg := c.temporary()
	c.emitAt(p.at, p.root.name, code.Instr{Op: code.Require, A: reg, B: from.reg, D: int32(kinds)})
	return operand{reg, kinds}
}

// borrow brings a place into a temporary that can be changed in place. It
// returns the function that emits the way back.
func (c *Compiler) borrow(p place) (reg code.Reg, giveBack func(from code.Reg)) {
	reg = c.temporary()
	c.mayAppear(p.root)
	c.emitAt(p.at, p.root.name, code.Instr{Op: code.Take, A: reg, B: p.root.reg, D: add(&c.out.Paths, p.path)})
	return reg, func(from code.Reg) { c.store(p, operand{from, value.Any}) }
}
