package syntax

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/internal/decimal"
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
	switch {
	case p.Peek() == '"':
		return &tree.Const{Pos: at, Value: value.OfText(p.quoted())}
	case p.Symbol("("):
		x := p.expression()
		p.Expect(")")
		return x
	case p.Symbol("-"):
		return &tree.Unary{Pos: at, Op: tree.Negate, X: p.above(powerLevel)}
	case p.Symbol("+"):
		return p.above(powerLevel)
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

func (p *parser) number() (float64, bool) {
	if !p.classic {
		return p.Number(rom.Number)
	}
	if n, size := LeadingRadix(p.Rest()); size > 0 {
		p.Take(size, rom.Number)
		return n, true
	}
	if n, size := leadingDouble(p.Rest()); size > 0 {
		p.Take(size, rom.Number)
		return n, true
	}
	n, found := p.Number(rom.Number)
	if found && strings.ContainsRune("%!#", p.Peek()) {
		p.Take(1, rom.Number)
	}
	return n, found
}

// leadingDouble reads a finite number with D before its exponent, as decimal.Unsigned reads one with E.
func leadingDouble(text string) (n float64, size int) {
	const longestExponent = len("+308")
	_, mantissa := decimal.Unsigned(text)
	if mantissa == 0 || mantissa == len(text) || text[mantissa] != 'D' && text[mantissa] != 'd' {
		return 0, 0
	}
	n, size = decimal.Unsigned(text[:mantissa] + "E" + text[mantissa+1:min(mantissa+1+longestExponent, len(text))])
	if size == mantissa || math.IsInf(n, 0) {
		return 0, 0
	}
	return n, size
}

// LeadingRadix reads the &H or &O number that text starts with. It returns its
// value and its size in bytes, or two zeros. Sixteen bits are read as signed.
func LeadingRadix(text string) (n float64, size int) {
	base, digits := 16, "0123456789abcdefABCDEF"
	switch strings.ToUpper(text[:min(len(text), 2)]) {
	case "&H":
	case "&O":
		base, digits = 8, digits[:8]
	default:
		return 0, 0
	}
	size = len(text) - len(strings.TrimLeft(text[2:], digits))
	bits, err := strconv.ParseInt(text[2:size], base, 64)
	switch {
	case err != nil:
		return 0, 0
	case bits < 1<<16:
		return float64(int16(bits)), size
	}
	return float64(bits), size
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
	if bracket {
		name += "()"
	}
	switch {
	case p.defined[name] > 0:
		return nil
	case p.classic && bracket && lacks(name):
		p.Fail(missing(p.Pos(), name))
	case b != nil && b.Results() > 0 && (bracket || b.CheckCount(0) == nil):
		return b
	}
	return nil
}

func (p *parser) arguments() []tree.Expr {
	if !p.Symbol("(") || p.Symbol(")") {
		return nil
	}
	args := numbered.List(&p.Cursor, func() tree.Expr {
		p.Symbol("#") // a file number may have one
		return p.expression()
	})
	p.Expect(")")
	return args
}

// checked returns a call, and fails if it has the wrong number of arguments.
func (p *parser) checked(at source.Pos, b *basic.Builtin, args []tree.Expr) *tree.Call {
	if err := b.CheckCount(len(args)); err != nil {
		p.Fail(source.Place(err, at))
	}
	return call(at, b.Name, args...)
}
