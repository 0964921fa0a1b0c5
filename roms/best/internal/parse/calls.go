package parse

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/internal/limits"
	"basalt/roms/best/internal/lex"
)

// A callee is the function or the built-in that the next tokens name.
type callee struct {
	lex.Token
	words    int // 0 if they name none
	function *scope
	builtin  *basic.Builtin
}

// callee prefers the program's own function to a built-in of one word, and to
// neither a built-in of two, so that DEF draw can use DRAW LINE.
func (p *parser) callee() callee {
	t := p.peek(0)
	b, words := p.words.builtin(t, p.peek(1))
	if function := p.survey.scopes[t.Text]; function != nil && words == 1 {
		return callee{Token: t, words: 1, function: function}
	}
	if b == nil {
		return callee{}
	}
	return callee{Token: t, words: words, builtin: b}
}

// isVariable reports whether the next word is a variable although it is also a
// function. It is if the scope assigns to it, unless brackets follow what is no array.
func (p *parser) isVariable() bool {
	name, after := p.peek(0).Text, p.peek(1)
	in := p.home(name)
	return in.arrays[name] || in.variables[name] && (p.words.console[name] || !after.Is("(") && !after.Is("|"))
}

// hides reports whether, in an expression, a variable goes before the callee.
func (p *parser) hides(c callee) bool {
	return !c.Is(errorName) && (c.words == 1 || c.builtin.Results() == 0) && p.isVariable()
}

// mostArguments returns how many values a call without brackets can take, if it must give one.
func (c callee) mostArguments() int {
	if c.function != nil {
		return len(c.function.params)
	}
	least, most := c.builtin.Arity()
	if most < 0 {
		return math.MaxInt
	}
	for most > least && c.builtin.ResultsFor(most) == 0 {
		most--
	}
	return most
}

// resultMark parses the "|2" after a name. It returns 0 if there is none.
func (p *parser) resultMark() int {
	if !p.accept("|") {
		return 0
	}
	count, err := strconv.Atoi(p.peek(0).Text)
	if err != nil || p.peek(0).Kind != lex.Number || count < 1 || count > limits.Operands {
		p.expected(fmt.Sprintf("the number of results, from 1 to %d", limits.Operands))
	}
	p.at++
	return count
}

// call parses a call in an expression.
func (p *parser) call(c callee) tree.Expr {
	p.at += c.words
	results := p.resultMark()
	var args []tree.Expr
	if p.is("(") {
		args = p.bracketed()
	} else {
		args = p.values(c.mostArguments())
	}
	x := p.callOf(c, args, results)
	if c.builtin == nil {
		return x
	}
	if gives := c.builtin.ResultsFor(countOf(args)); gives > 1 && results == 0 {
		p.fail(c.Token, "%s gives %d values, so write %[1]s|%[2]d", c.builtin.Name, gives)
	}
	if results > 1 || len(args) != countOf(args) {
		return x
	}
	return p.lowered(x.(*tree.Call))
}

func (p *parser) callStatement(c callee) tree.Expr {
	p.at += c.words
	p.resultMark()
	return p.callOf(c, p.wholeLine(), 0)
}

func (p *parser) callOf(c callee, args []tree.Expr, results int) tree.Expr {
	p.calls++
	count := countOf(args)
	if c.function != nil {
		if wanted := len(c.function.params); count != wanted {
			p.miscounted(c.Token, count < wanted, fmt.Sprintf("%s takes %s, not %d", c.Spelling(), plural(wanted, "argument"), count))
		}
		return &tree.Invoke{Pos: c.Pos, Name: c.Text, Args: args, Results: results}
	}
	if err := c.builtin.CheckCount(min(count, limits.Operands)); err != nil {
		_, most := c.builtin.Arity()
		p.miscounted(c.Token, count < most || most < 0, source.Place(err, c.Pos).Message, c.builtin.Forms()...)
	}
	return &tree.Call{Pos: c.Pos, Name: c.builtin.Name, Args: args, Results: results}
}

// miscounted fails for a list of the wrong length. It points at the space that
// made it too short, or else shows the forms to write.
func (p *parser) miscounted(at lex.Token, tooFew bool, message string, forms ...string) {
	if t := p.swallowed; tooFew && t.File == at.File && t.Offset > at.Offset {
		p.fail(t, "%s: a space does not separate before %q, so put a comma here", message, t.Text)
	}
	if len(forms) > 0 {
		message += ": write " + strings.Join(forms, " or ")
	}
	p.fail(at, "%s", message)
}

// lowered replaces a call with a constant or an operator of the tree, where there is one.
func (p *parser) lowered(call *tree.Call) tree.Expr {
	if constant, ok := p.words.constants[call.Name]; ok {
		return &tree.Const{Pos: call.Pos, Value: constant}
	}
	binary := func(op tree.Op) tree.Expr {
		return &tree.Binary{Pos: call.Pos, Op: op, X: call.Args[0], Y: call.Args[1]}
	}
	switch call.Name {
	case "MOD":
		return binary(tree.Modulo)
	case "BITAND":
		return binary(tree.BitAnd)
	case "BITOR":
		return binary(tree.BitOr)
	case "BITXOR":
		return binary(tree.BitXor)
	}
	return call
}
