package compile

import (
	"basalt/basic/internal/code"
	"basalt/basic/tree"
)

// branch emits jumps that are taken if the truth of x is sense.
func (c *Compiler) branch(x tree.Expr, sense bool) jumps {
	live := c.live
	defer func() { c.live, c.depth = live, c.depth-1 }()
	if !c.descend(x.Position()) {
		return nil
	}
	switch x := x.(type) {
	case *tree.Unary:
		if x.Op == tree.Not {
			return c.branch(x.X, !sense)
		}
	case *tree.Binary:
		if op, logical := c.logic(x); logical {
			return c.logical(x, op, sense)
		}
		if x.Op.Compares() {
			operands := c.operands(x.X, x.Y)
			return c.comparison(x, x.Op, operands[0], operands[1], sense)
		}
	}
	return jumps{c.emitAt(x.Position(), "", code.Instr{Op: code.JumpTruth, A: c.operand(x).reg, C: flag(sense)})}
}

// logic returns the logical operator that x is or amounts to: the bitwise AND
// and OR of comparisons are the logical ones.
func (c *Compiler) logic(x *tree.Binary) (op tree.Op, logical bool) {
	switch {
	case x.Op >= tree.And && x.Op <= tree.OrElse:
		return x.Op, true
	case x.Op == tree.BitAnd && onlyTruth(x, shallow):
		return tree.And, true
	case x.Op == tree.BitOr && onlyTruth(x, shallow):
		return tree.Or, true
	}
	return x.Op, false
}

// shallow bounds how far the tests below look, which keeps them linear.
const shallow = 8

func onlyTruth(x tree.Expr, depth int) bool {
	if b, ok := x.(*tree.Binary); ok && (b.Op == tree.BitAnd || b.Op == tree.BitOr) {
		return depth > 0 && onlyTruth(b.X, depth-1) && onlyTruth(b.Y, depth-1)
	}
	return tree.IsTruth(x)
}

func (c *Compiler) logical(x *tree.Binary, op tree.Op, sense bool) jumps {
	if op == tree.And || op == tree.Or {
		if reads, quiet := quiet(x.Y, shallow); quiet {
			for _, v := range reads {
				c.check(v)
			}
			return c.shortCircuit(x.X, x.Y, op == tree.Or, sense)
		}
	}
	if op == tree.AndAlso || op == tree.OrElse {
		return c.shortCircuit(x.X, x.Y, op == tree.OrElse, sense)
	}
	// Compare the negations, which are sure to be the dialect's true or 0.
	not := c.operands(&tree.Unary{Pos: x.Pos, Op: tree.Not, X: x.X}, &tree.Unary{Pos: x.Pos, Op: tree.Not, X: x.Y})
	if op == tree.Xor {
		return c.comparison(x, tree.NotEqual, not[0], not[1], sense)
	}
	combine := tree.Add // zero if both hold
	if op == tree.Or {
		combine = tree.Multiply // zero if either does
	}
	c.arithmetic(not[0].reg, x.Pos, combine, not[0], not[1])
	return jumps{c.emit(code.Instr{Op: code.JumpTruth, A: not[0].reg, C: flag(!sense)})}
}

// shortCircuit skips y if the truth of x is decisive.
func (c *Compiler) shortCircuit(x, y tree.Expr, decisive, sense bool) jumps {
	decided := c.branch(x, decisive)
	taken := c.branch(y, sense)
	if decisive == sense {
		return append(decided, taken...)
	}
	c.land(decided)
	return taken
}

// quiet reports whether x has no effect and no subscript or division to fail,
// so that it need not be evaluated. It returns the variables that x reads.
func quiet(x tree.Expr, depth int) (reads []*tree.Var, ok bool) {
	switch x := x.(type) {
	case *tree.Const:
		return nil, true
	case *tree.Var:
		return []*tree.Var{x}, true
	case *tree.Unary:
		if depth > 0 {
			return quiet(x.X, depth-1)
		}
	case *tree.Binary:
		if depth > 0 && (x.Op <= tree.Scale || x.Op >= tree.BitAnd) {
			left, leftQuiet := quiet(x.X, depth-1)
			right, rightQuiet := quiet(x.Y, depth-1)
			return append(left, right...), leftQuiet && rightQuiet
		}
	}
	return nil, false
}

func (c *Compiler) comparison(at *tree.Binary, op tree.Op, x, y operand, sense bool) jumps {
	checked, unchecked := code.JumpEqual, code.JumpEqualFloat
	switch op {
	case tree.NotEqual:
		sense = !sense
	case tree.Less, tree.Greater:
		checked, unchecked = code.JumpLess, code.JumpLessFloat
	case tree.LessEqual, tree.GreaterEqual:
		checked, unchecked = code.JumpLessEqual, code.JumpLessEqualFloat
	}
	if op == tree.Greater || op == tree.GreaterEqual {
		x, y = y, x
	}
	in := code.Instr{Op: checked, A: x.reg, B: y.reg, C: flag(sense)}
	if c.provenReal(x, y) && !c.options.Tolerant {
		in.Op = unchecked
	}
	return jumps{c.emitAt(at.Pos, "", in)}
}
