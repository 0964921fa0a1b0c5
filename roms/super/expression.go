package super

import (
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/internal/numbered"
	"basalt/roms/rom"
)

// The levels of precedence, loosest first.
const (
	orLevel = iota
	andLevel
	compareLevel
	addLevel
	multiplyLevel
	powerLevel
)

func operators() []numbered.Operator {
	return append([]numbered.Operator{
		{Text: "+", Level: addLevel, Build: add}, numbered.Infix("-", addLevel, tree.Subtract),
		numbered.Infix("*", multiplyLevel, tree.Multiply), numbered.Infix("/", multiplyLevel, tree.Divide),
		numbered.Infix("MOD", multiplyLevel, tree.Modulo), numbered.Infix("^", powerLevel, tree.Power),
		numbered.Infix("AND", andLevel, tree.AndAlso), numbered.Infix("OR", orLevel, tree.OrElse),
		numbered.Infix("!=", compareLevel, tree.NotEqual),
	}, numbered.Comparisons(compareLevel)...)
}

// add joins if either side is a string.
func add(at source.Pos, x, y tree.Expr) tree.Expr {
	spelt := func(n tree.Expr) tree.Expr { return &tree.Call{Pos: at, Name: "STR$", Args: []tree.Expr{n}} }
	switch left, right := isText(x), isText(y); {
	case left && !right:
		y = spelt(y)
	case right && !left:
		x = spelt(x)
	}
	return &tree.Binary{Pos: at, Op: tree.Add, X: x, Y: y}
}

func isTextName(name string) bool { return strings.HasSuffix(name, "$") }

// isText reports whether x is a string, or an array or a list of them.
func isText(x tree.Expr) bool {
	switch x := x.(type) {
	case *tree.Const:
		return x.Value.Is(value.Text)
	case *tree.Var:
		return isTextName(x.Name)
	case *tree.Call:
		return isTextName(x.Name)
	case *tree.Invoke:
		return isTextName(x.Name)
	case *tree.Index:
		return isText(x.Base)
	case *tree.Binary:
		return x.Op == tree.Add && isText(x.Y)
	}
	return false
}

// valueLike reads an expression that must be text, or must not be.
func (p *parser) valueLike(text bool) tree.Expr {
	at, x := p.Pos(), p.expression()
	switch {
	case text && !isText(x):
		p.Fail(source.Place(source.TypeMismatch.Errorf("type mismatch: a string is needed here, and STR$ makes one of a number"), at))
	case !text && isText(x):
		p.Fail(source.Place(source.TypeMismatch.Errorf("type mismatch: a number is needed here, and VAL makes one of a string"), at))
	}
	return x
}

func (p *parser) expression() tree.Expr { return p.above(orLevel) }

func (p *parser) expressions() []tree.Expr { return numbered.List(&p.Cursor, p.expression) }

func (p *parser) above(level int) tree.Expr { return p.Operations(p.operators, level, p.operand) }

func (p *parser) operand() tree.Expr {
	at := p.Pos()
	if n, found := p.Number(rom.Number); found {
		return &tree.Const{Pos: at, Value: value.OfFloat(n)}
	}
	if x := p.Prefixed(p.above, powerLevel); x != nil {
		return x
	}
	word := strings.ToUpper(p.Word())
	switch b := p.dialect.Lookup(word); {
	case p.Peek() == '"':
		return &tree.Const{Pos: at, Value: value.OfText(p.ClosedQuoted())}
	case p.Keyword("NOT"):
		return &tree.Unary{Pos: at, Op: tree.Not, X: p.above(compareLevel)}
	case p.defined[word] && !numbered.IsParameter(p.scope, word):
		return &tree.Invoke{Pos: at, Name: p.name(), Args: p.arguments()}
	case b != nil && b.Results() > 0 && !p.assigned[word] && !numbered.IsParameter(p.scope, word):
		p.Take(len(p.Word()), rom.Builtin)
		return p.call(at, word, p.arguments())
	case word == "" || p.reserved(word):
		p.Expected("a value")
	}
	place, _ := p.variable()
	return place
}

func (p *parser) arguments() []tree.Expr { return numbered.Bracketed(&p.Cursor, p.expression) }

// call returns a call of a built-in, and fails if it has the wrong number of arguments.
func (p *parser) call(at source.Pos, name string, args []tree.Expr) *tree.Call {
	if err := p.dialect.Lookup(name).CheckCount(len(args)); err != nil {
		p.Fail(source.Place(err, at))
	}
	return &tree.Call{Pos: at, Name: name, Args: args}
}

func (p *parser) reserved(word string) bool { return p.classify(word) != rom.Name && !p.yielding[word] }

func (p *parser) name() string {
	name := strings.ToUpper(p.Word())
	switch {
	case name == "":
		p.Expected("a name")
	case p.reserved(name):
		p.Fail(source.Errorf(p.Pos(), "%s is a keyword, so it cannot be a name of yours", name))
		return ""
	}
	p.Take(len(p.Word()), rom.Name)
	return name
}

// variable reads a variable or an element.
func (p *parser) variable() (place tree.Expr, name string) {
	v := &tree.Var{Pos: p.Pos(), Name: p.name()}
	if numbered.IsParameter(p.scope, v.Name) {
		v.Scope = p.scope.Name
	}
	if !p.Symbol("(") {
		return v, v.Name
	}
	element := &tree.Index{Pos: v.Pos, Base: v, Keys: p.expressions()}
	p.Expect(")")
	return element, v.Name
}
