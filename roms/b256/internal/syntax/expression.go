package syntax

import (
	"basalt/basic/tree"
	"basalt/basic/value"
)

// The levels of precedence, loosest first.
const (
	joining = iota + 1
	either
	both
	negating
	comparing
	bitwise
	shifting
	adding
	multiplying
	signing
	raising
)

// operator returns what a token does between two operands. The level is 0 if it does nothing.
func operator(t *token) (op tree.Op, level int) {
	if t.kind != symbol && t.kind != word {
		return 0, 0
	}
	switch t.text {
	case ";":
		return tree.Join, joining
	case "OR":
		return tree.Or, either
	case "XOR":
		return tree.Xor, either
	case "AND":
		return tree.And, both
	case "=", "IN":
		return tree.Equal, comparing
	case "<>":
		return tree.NotEqual, comparing
	case "<":
		return tree.Less, comparing
	case "<=":
		return tree.LessEqual, comparing
	case ">":
		return tree.Greater, comparing
	case ">=":
		return tree.GreaterEqual, comparing
	case "&":
		return tree.BitAnd, bitwise
	case "|":
		return tree.BitOr, bitwise
	case "<<":
		return tree.ShiftLeft, shifting
	case ">>":
		return tree.ShiftRight, shifting
	case "+":
		return tree.Add, adding
	case "-":
		return tree.Subtract, adding
	case "*":
		return tree.Multiply, multiplying
	case "/":
		return tree.Divide, multiplying
	case `\`:
		return tree.Quotient, multiplying
	case "MOD":
		return tree.Remainder, multiplying
	case "^":
		return tree.Power, raising
	}
	return 0, 0
}

func (p *parser) expression() tree.Expr { return p.binary(joining) }

// binary reads operators that bind at least as tightly as a level.
func (p *parser) binary(loosest int) tree.Expr {
	p.descend()
	defer p.ascend()
	x := p.unary()
	for {
		t := p.peek()
		op, level := operator(t)
		if level < loosest || level == joining && endsStatement(p.ahead(1)) {
			return x
		}
		p.next++
		bracketed := p.peek().is("(")
		y := p.binary(level + 1)
		if test, ok := y.(*tree.Call); ok && test.Name == "IN" && level == joining && !bracketed {
			// The key of IN takes in all that is joined to it.
			test.Args[0] = &tree.Binary{Pos: t.Pos, Op: op, X: x, Y: test.Args[0]}
			x = test
		} else if t.is("IN") {
			x = call(t.Pos, "IN", x, y)
		} else {
			x = &tree.Binary{Pos: t.Pos, Op: op, X: x, Y: y}
		}
	}
}

func (p *parser) unary() tree.Expr {
	switch t := p.peek(); {
	case p.accept("NOT"):
		return &tree.Unary{Pos: t.Pos, Op: tree.Not, X: p.binary(negating)}
	case p.accept("~"):
		return &tree.Unary{Pos: t.Pos, Op: tree.BitNot, X: p.binary(signing)}
	case p.accept("+"):
		return p.binary(signing)
	case p.accept("-"):
		return negated(t, p.binary(signing))
	}
	return p.percent()
}

// negated folds the sign into a literal, so that a list of numbers is a constant.
func negated(sign *token, x tree.Expr) tree.Expr {
	if literal, ok := x.(*tree.Const); ok {
		switch v := literal.Value; v.Kind() {
		case value.Int:
			return tree.Int(-v.Int())
		case value.Float:
			return tree.Float(0 - v.Float())
		}
	}
	return &tree.Unary{Pos: sign.Pos, Op: tree.Negate, X: x}
}

// percent reads an operand with its % signs. One is a remainder if an operand
// follows, and otherwise means hundredths.
func (p *parser) percent() tree.Expr {
	x := p.operand()
	for t := p.peek(); p.accept("%"); t = p.peek() {
		if p.startsOperand(p.peek()) {
			x = &tree.Binary{Pos: t.Pos, Op: tree.Remainder, X: x, Y: p.binary(raising)}
		} else {
			x = &tree.Binary{Pos: t.Pos, Op: tree.Divide, X: x, Y: tree.Int(100)}
		}
	}
	return x
}

func (p *parser) startsOperand(t *token) bool {
	return t.kind == number || t.kind == quoted || t.kind == word && !p.keywords[t.text] ||
		t.is("(", "~", "++", "--", "NOT", "ASSIGNED")
}

// list reads items between commas, and the bracket that closes them.
func (p *parser) list(closer string, item func()) {
	if p.accept(closer) {
		return
	}
	for item(); p.accept(","); {
		item()
	}
	p.expect(closer)
}

func (p *parser) expressions(closer string) (all []tree.Expr) {
	p.list(closer, func() { all = append(all, p.expression()) })
	return all
}
