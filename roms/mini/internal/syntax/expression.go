package syntax

import (
	"slices"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/internal/numbered"
	"basalt/roms/rom"
)

// The levels of precedence, loosest first.
const (
	impLevel = iota
	eqvLevel
	xorLevel
	orLevel
	andLevel
	compareLevel
	addLevel
	modLevel
	quotientLevel
	multiplyLevel
	powerLevel
)

type builder = func(at source.Pos, x, y tree.Expr) tree.Expr

func operators(classic bool) []numbered.Operator {
	// Between two truths, bitwise and logical operators agree, and the logical ones compile to branches.
	logic := func(logical, bitwise tree.Op) builder {
		return func(at source.Pos, x, y tree.Expr) tree.Expr {
			if classic && !(tree.IsTruth(x) && tree.IsTruth(y)) {
				return &tree.Binary{Pos: at, Op: bitwise, X: x, Y: y}
			}
			return &tree.Binary{Pos: at, Op: logical, X: x, Y: y}
		}
	}
	or, xor := logic(tree.Or, tree.BitOr), logic(tree.Xor, tree.BitXor)
	imp := func(at source.Pos, x, y tree.Expr) tree.Expr { return or(at, not(at, x, classic), y) }
	eqv := func(at source.Pos, x, y tree.Expr) tree.Expr { return not(at, xor(at, x, y), classic) }

	quotient, modulo := numbered.Infix(`\`, quotientLevel, tree.Quotient), numbered.Infix("MOD", modLevel, tree.Modulo)
	if classic {
		quotient.Build, modulo.Build = onRounded(tree.Quotient), onRounded(tree.Remainder)
	}
	return slices.Concat([]numbered.Operator{
		numbered.Infix("+", addLevel, tree.Add), numbered.Infix("-", addLevel, tree.Subtract),
		numbered.Infix("*", multiplyLevel, tree.Multiply), numbered.Infix("/", multiplyLevel, tree.Divide),
		numbered.Infix("^", powerLevel, tree.Power), quotient, modulo,
		numbered.Infix("=<", compareLevel, tree.LessEqual), numbered.Infix("=>", compareLevel, tree.GreaterEqual),
		numbered.Infix("><", compareLevel, tree.NotEqual),
		{Text: "AND", Level: andLevel, Build: logic(tree.And, tree.BitAnd)},
		{Text: "OR", Level: orLevel, Build: or},
		{Text: "XOR", Level: xorLevel, Build: xor},
		{Text: "EQV", Level: eqvLevel, Build: eqv},
		{Text: "IMP", Level: impLevel, Build: imp},
	}, numbered.Comparisons(compareLevel))
}

func onRounded(op tree.Op) builder {
	return func(at source.Pos, x, y tree.Expr) tree.Expr {
		return &tree.Binary{Pos: at, Op: op, X: rounded(x), Y: rounded(y)}
	}
}

func not(at source.Pos, x tree.Expr, classic bool) tree.Expr {
	if classic && !tree.IsTruth(x) {
		return &tree.Unary{Pos: at, Op: tree.BitNot, X: x}
	}
	return &tree.Unary{Pos: at, Op: tree.Not, X: x}
}

func (p *parser) expression() tree.Expr { return p.above(impLevel) }

func (p *parser) expressions() []tree.Expr { return numbered.List(&p.Cursor, p.expression) }

func (p *parser) above(level int) tree.Expr { return p.Operations(p.operators, level, p.operand) }

func (p *parser) operand() tree.Expr {
	at := p.Pos()
	if n, found := p.number(); found {
		return &tree.Const{Pos: at, Value: value.OfFloat(n)}
	}
	if p.Peek() == '"' {
		return &tree.Const{Pos: at, Value: value.OfText(p.quoted())}
	}
	if x := p.Prefixed(p.above, powerLevel); x != nil {
		return x
	}
	name, size := p.peekName()
	switch {
	case p.defined[name] == 0 && p.Keyword("NOT"):
		return not(at, p.above(compareLevel), p.classic)
	case p.seesFunction(name, size):
		return p.invocation()
	case name == "" || p.reserved(name) && name != "ON":
		p.Expected("a value")
		return tree.Float(0)
	}
	if b := p.builtin(name, size); b != nil {
		p.Take(size, rom.Builtin)
		return p.checked(at, b, p.arguments())
	}
	return p.use()
}

func (p *parser) quoted() string {
	if !p.classic {
		return p.ClosedQuoted()
	}
	text, _ := p.Quoted()
	return text
}

// builtin returns the function that the name coming next stands for, if any.
func (p *parser) builtin(name string, size int) *basic.Builtin {
	b, bracket := p.dialect.Lookup(name), p.PeekPast(size) == '('
	own := p.suffixed(name)
	if bracket {
		own += "()"
	}
	switch {
	case p.defined[own] > 0:
		return nil
	case p.classic && bracket && lacks(name+"()"):
		p.Fail(missing(p.Pos(), name))
	case b != nil && b.Results() > 0 && (bracket || b.CheckCount(0) == nil):
		return b
	}
	return nil
}

func (p *parser) arguments() []tree.Expr { return numbered.Bracketed(&p.Cursor, p.fileNumber) }

// checked returns a call, and fails if it has the wrong number of arguments.
func (p *parser) checked(at source.Pos, b *basic.Builtin, args []tree.Expr) *tree.Call {
	if err := b.CheckCount(len(args)); err != nil {
		p.Fail(source.Place(err, at))
	}
	return call(at, b.Name, args...)
}
