package parse

import (
	"math"
	"strings"
	"unicode/utf8"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/best/internal/lex"
	"basalt/roms/best/internal/number"
)

// How tightly operators bind, from the loosest.
const (
	disjunction = iota + 1
	conjunction
	comparison
	sum
	product
	power
)

// operator returns what a token means between two operands. Its binding is 0 if it means nothing there.
func operator(t lex.Token) (op tree.Op, binding int) {
	if t.Kind != lex.Word && t.Kind != lex.Symbol {
		return 0, 0
	}
	switch t.Text {
	case "OR":
		return tree.Or, disjunction
	case "XOR":
		return tree.Xor, disjunction
	case "AND":
		return tree.And, conjunction
	}
	for op := tree.Equal; op <= tree.GreaterEqual; op++ {
		if t.Text == op.String() {
			return op, comparison
		}
	}
	return arithmetic(t.Text)
}

func arithmetic(sign string) (op tree.Op, binding int) {
	switch sign {
	case "+":
		return tree.Add, sum
	case "-":
		return tree.Subtract, sum
	case "*":
		return tree.Multiply, product
	case "/":
		return tree.Divide, product
	case "^":
		return tree.Power, power
	}
	return 0, 0
}

// expression parses one value.
func (p *parser) expression() tree.Expr { return p.single(p.item()) }

// item parses an expression, or a call that gives several values.
func (p *parser) item() tree.Expr { return p.binary(disjunction) }

func (p *parser) single(x tree.Expr) tree.Expr {
	if count := resultsOf(x); count > 1 {
		panic(source.Errorf(x.Position(), "this call gives %d values, and there is room here for one", count))
	}
	return x
}

// binary parses operators that bind at least so tightly. All group from the left.
func (p *parser) binary(least int) tree.Expr {
	defer p.nest()()
	x := p.unary(least)
	for {
		t := p.peek(0)
		op, binding := operator(t)
		if binding < least {
			return x
		}
		if p.at++; binding == sum && t.Spaced && !p.peek(0).Spaced {
			p.swallowed = t
		}
		x = &tree.Binary{Pos: t.Pos, Op: op, X: p.single(x), Y: p.single(p.binary(binding + 1))}
	}
}

func (p *parser) unary(least int) tree.Expr {
	t := p.peek(0)
	switch {
	case p.accept("NOT"):
		return &tree.Unary{Pos: t.Pos, Op: tree.Not, X: p.single(p.binary(comparison))}
	case p.accept("+"):
		return p.single(p.binary(max(least, power)))
	case p.accept("-"):
		x := p.single(p.binary(max(least, power)))
		if constant, ok := x.(*tree.Const); ok && constant.Value.Is(value.Number|value.Complex) {
			return &tree.Const{Pos: t.Pos, Value: number.Negate(constant.Value)}
		}
		return &tree.Unary{Pos: t.Pos, Op: tree.Negate, X: x}
	}
	x := p.primary()
	if p.is("(") {
		p.fail(p.peek(0), "a space does not separate before a bracket: put a comma or an operator here")
	}
	return x
}

func (p *parser) primary() tree.Expr {
	t := p.peek(0)
	switch {
	case t.Kind == lex.Number:
		v, _ := number.Scan(p.next().Text)
		return &tree.Const{Pos: t.Pos, Value: v}
	case t.Kind == lex.Text:
		return &tree.Const{Pos: t.Pos, Value: value.OfText(p.next().Text)}
	case p.accept("("):
		x := p.item()
		p.expect(")")
		return x
	case !t.IsName() || reserved(t):
		p.expected("a value")
	}
	if c := p.callee(); c.words > 0 && !p.hides(c) {
		return p.call(c)
	}
	return p.known(t, p.place())
}

// known makes a fault of an element of an array that nothing ever fills, which
// is a misspelt function. Minimal BASIC's short names may be read all the same.
func (p *parser) known(name lex.Token, place tree.Expr) tree.Expr {
	const short = 2
	_, subscripted := place.(*tree.Index)
	if !subscripted || name.Kind != lex.Word || p.survey.written[name.Text] || utf8.RuneCountInString(strings.TrimSuffix(name.Text, "$")) <= short {
		return place
	}
	fault := source.Place(source.NoRoutine.Errorf("there is no function or array %.40s", name.Spelling()).About(name.Text), name.Pos)
	p.src.Tolerate(fault)
	return &tree.Fault{Pos: name.Pos, Err: fault}
}

// startsValue reports whether a list goes on so many tokens ahead.
func (p *parser) startsValue(ahead int) bool {
	t := p.peek(ahead)
	switch t.Kind {
	case lex.Symbol:
		return t.Is("(") || t.Is("-") || t.Is("+")
	case lex.Word:
		word, _ := keyword(t, p.peek(ahead+1))
		return t.Is("NOT") || !reserved(t) && word != "GOTO" && word != "GOSUB" && !(p.inFor && (t.Is("TO") || t.Is("STEP")))
	}
	return !t.EndsLine()
}

// values parses a list, separated by commas or spaces, until it has so many values.
func (p *parser) values(most int) (list []tree.Expr) {
	for count := 0; count < most; {
		if count > 0 && p.is(",") && p.startsValue(1) {
			p.at++
		} else if !p.startsValue(0) {
			break
		}
		x := p.item()
		list, count = append(list, x), count+resultsOf(x)
	}
	return list
}

// allValues parses a list that nothing can take the rest of.
func (p *parser) allValues() []tree.Expr {
	list := p.values(math.MaxInt)
	if p.accept(",") {
		p.expected("a value")
	}
	return list
}

func (p *parser) someValues() []tree.Expr {
	if !p.startsValue(0) {
		p.expected("a value")
	}
	return p.allValues()
}

func (p *parser) bracketed() []tree.Expr {
	p.expect("(")
	inFor := p.inFor
	p.inFor = false
	list := p.allValues()
	p.inFor = inFor
	p.expect(")")
	return list
}

// optionallyBracketed parses the rest of a statement, in brackets or not. A
// bracket that closes before the statement's end belongs to its first value.
func (p *parser) optionallyBracketed(parse func()) {
	bracketed := p.is("(") && p.endsAt(p.pastBrackets(0))
	if bracketed {
		p.at++
	}
	if parse(); bracketed {
		p.expect(")")
	}
}

// wholeLine parses the arguments of a call that is a statement.
func (p *parser) wholeLine() (list []tree.Expr) {
	p.optionallyBracketed(func() { list = p.allValues() })
	return list
}

func (p *parser) emptyBrackets() {
	if p.accept("(") {
		p.expect(")")
	}
}

func resultsOf(x tree.Expr) int {
	switch x := x.(type) {
	case *tree.Call:
		return max(x.Results, 1)
	case *tree.Invoke:
		return max(x.Results, 1)
	}
	return 1
}

func countOf(list []tree.Expr) (count int) {
	for _, x := range list {
		count += resultsOf(x)
	}
	return count
}
