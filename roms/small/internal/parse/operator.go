package parse

import (
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/small/internal/lex"
)

// The levels of the binary operators, loosest first. All group from the left.
const (
	logical = iota + 1
	comparing
	adding
	multiplying
	raising
)

// An operator is one of the core's, or else the built-in of its name.
type operator struct {
	level    int
	op       tree.Op
	builtin  bool
	inverted bool
}

func operatorOf(t lex.Token) operator {
	if t.Kind != lex.Word && t.Kind != lex.Symbol {
		return operator{}
	}
	switch t.Text {
	case "AND", "&&":
		return operator{level: logical, op: tree.AndAlso}
	case "OR", "||":
		return operator{level: logical, op: tree.OrElse}
	case "BAND", "&", "NAND":
		return operator{level: logical, op: tree.BitAnd, inverted: t.Text == "NAND"}
	case "BOR", "|", "NOR":
		return operator{level: logical, op: tree.BitOr, inverted: t.Text == "NOR"}
	case "XOR", "XNOR":
		return operator{level: logical, op: tree.BitXor, inverted: t.Text == "XNOR"}
	case "LSHIFT":
		return operator{level: logical, op: tree.ShiftLeft}
	case "RSHIFT":
		return operator{level: logical, op: tree.ShiftRight}
	case "EQV", "IMP":
		return operator{level: logical, builtin: true}
	case "=", "==":
		return operator{level: comparing, op: tree.Equal}
	case "<>", "!=":
		return operator{level: comparing, op: tree.NotEqual}
	case "<":
		return operator{level: comparing, op: tree.Less}
	case "<=", "=<":
		return operator{level: comparing, op: tree.LessEqual}
	case ">":
		return operator{level: comparing, op: tree.Greater}
	case ">=", "=>":
		return operator{level: comparing, op: tree.GreaterEqual}
	case "IN", "LIKE":
		return operator{level: comparing, builtin: true}
	case "+":
		return operator{level: adding, op: tree.Add}
	case "-":
		return operator{level: adding, op: tree.Subtract}
	case "*":
		return operator{level: multiplying, op: tree.Scale}
	case "/":
		return operator{level: multiplying, op: tree.Divide}
	case `\`, `\\`:
		return operator{level: multiplying, op: tree.Quotient}
	case "%", "MOD":
		return operator{level: multiplying, op: tree.Remainder}
	case "MDL":
		return operator{level: multiplying, builtin: true}
	case "^":
		return operator{level: raising, op: tree.Power}
	}
	return operator{}
}

func (p *parser) expr() tree.Expr { return p.binary(logical) }

func (p *parser) binary(least int) tree.Expr {
	x := p.unary()
	for {
		at, t := p.pos(), p.peek()
		o := operatorOf(t)
		if o.level < least {
			return x
		}
		p.next()
		y := p.binary(o.level + 1)
		switch {
		case o.builtin:
			x = hidden(at, strings.ToLower(t.Text), x, y)
		case o.op == tree.AndAlso || o.op == tree.OrElse:
			x = &tree.Binary{Pos: at, Op: o.op, X: truncated(x), Y: truncated(y)}
		default:
			x = &tree.Binary{Pos: at, Op: o.op, X: x, Y: y}
		}
		if o.inverted {
			x = &tree.Unary{Pos: at, Op: tree.BitNot, X: x}
		}
	}
}

// truncated makes an operand of AND, OR or NOT whole, so that a half is false.
func truncated(x tree.Expr) tree.Expr {
	if tree.IsTruth(x) {
		return x
	}
	return &tree.Binary{Pos: x.Position(), Op: tree.BitOr, X: x, Y: tree.Int(0)}
}

func (p *parser) unary() tree.Expr {
	defer p.descend()()
	switch at := p.pos(); {
	case p.accept("+"):
		return p.unary()
	case p.accept("-"):
		return negated(at, p.unary())
	case p.accept("~"):
		return &tree.Unary{Pos: at, Op: tree.BitNot, X: p.unary()}
	case p.accept("NOT", "!"):
		return &tree.Unary{Pos: at, Op: tree.Not, X: truncated(p.unary())}
	}
	return p.operand()
}

func negated(at source.Pos, x tree.Expr) tree.Expr {
	if constant, ok := x.(*tree.Const); ok && constant.Value.Is(value.Int) {
		return tree.Int(-constant.Value.Int())
	} else if ok && constant.Value.Is(value.Float) {
		return tree.Float(0 - constant.Value.Float())
	}
	return &tree.Unary{Pos: at, Op: tree.Negate, X: x}
}
