package parse

import (
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/internal/limits"
	"basalt/roms/small/internal/lex"
)

// chain reads a start, and the subscripts, fields and method calls after it.
func (p *parser) chain(start func() tree.Expr) tree.Expr {
	outer := p.methods
	defer func() { p.methods = max(p.methods, outer) }()
	p.methods = 0
	x := start()
	for steps := 0; steps <= limits.Nesting; steps++ {
		if p.atMethod() {
			at, name := p.pos(), p.next().Text
			x = p.method(at, x, name, false)
		} else if longer := p.step(x); longer != nil {
			x = longer
		} else {
			return x
		}
	}
	p.fail("subscripts and fields follow one another past the limit of %d", limits.Nesting)
	return x
}

// step reads one field or list of subscripts, or returns nil. Empty brackets
// only say that x is an array.
func (p *parser) step(x tree.Expr) tree.Expr {
	at := p.pos()
	switch {
	case p.peek().Kind == lex.Field:
		return field(at, x, p.next().Text)
	case p.at("("):
		return subscripted(x, p.arguments())
	case p.accept("["):
		keys := p.list()
		p.expect("]")
		return subscripted(x, keys)
	}
	return nil
}

func field(at source.Pos, x tree.Expr, name string) tree.Expr {
	return &tree.Index{Pos: at, Base: x, Keys: []tree.Expr{tree.Text(name)}}
}

func subscripted(x tree.Expr, keys []tree.Expr) tree.Expr {
	if keys == nil {
		return x
	}
	return &tree.Index{Pos: x.Position(), Base: x, Keys: keys}
}

// atMethod reports whether the ".name(" that comes next may be a call. Where
// it cannot be, the element of an array is read without asking first.
func (p *parser) atMethod() bool {
	if p.peek().Kind != lex.Field || !p.ahead(1).Is("(") {
		return false
	}
	name := strings.ToLower(p.peek().Text)
	if p.ahead(2).Is(")") || p.known.methods[name] || p.nativeMethod(name) != "" {
		return true
	}
	return p.known.pointers && p.known.copied[name] && p.ahead(p.closing(1)+1).Kind != lex.Field
}

// nativeMethod returns the built-in behind a method of images, forms or windows, or "".
func (p *parser) nativeMethod(name string) string {
	builtin := tree.Hidden("." + strings.ToLower(name))
	if !p.known.objects && p.src.Typed == nil || p.dialect.Lookup(builtin) == nil {
		return ""
	}
	return builtin
}

// method reads the arguments of object.name. Only the run can tell whether
// that is a built-in method, a routine, or an array in a field.
func (p *parser) method(at source.Pos, object tree.Expr, name string, statement bool) tree.Expr {
	byNumber := p.at("#") || p.ahead(1).Is("#")
	var args []tree.Expr
	if statement {
		args = p.commandArguments()
	} else {
		args = p.arguments()
	}
	if args != nil || tree.IsPlace(object) {
		if p.methods++; p.methods > limits.MethodNesting {
			p.stop(source.Errorf(at, "method calls are nested past the limit of %d", limits.MethodNesting))
		}
	}
	self := object
	if !tree.IsPlace(object) {
		self = p.temporary("object")
	}
	member := field(at, self, name)
	otherwise := subscripted(member, args)
	if statement {
		otherwise = fault(at, "%s is not a method of this value", name)
	}
	var call tree.Expr = &tree.Choose{
		Pos:  at,
		If:   hidden(at, "callable", member),
		Then: &tree.InvokeValue{Pos: at, Callee: member, Args: args, Self: self, SelfVar: p.variable(at, "SELF")},
		Else: otherwise,
	}
	if builtin := p.nativeMethod(name); builtin != "" {
		owns := hidden(at, "has method", self, tree.Text(strings.ToLower(name)))
		call = &tree.Choose{Pos: at, If: owns, Then: p.nativeCall(at, builtin, self, args, byNumber), Else: call}
	}
	if self != object {
		call = &tree.Effect{Pos: at, Before: []*tree.Assign{tree.Let(at, self, object)}, X: call}
	}
	return call
}

func (p *parser) nativeCall(at source.Pos, builtin string, self tree.Expr, args []tree.Expr, byNumber bool) tree.Expr {
	if err := p.dialect.Lookup(builtin).CheckCount(1 + len(args)); err != nil {
		return fault(at, "the method%s does not take %d arguments", builtin, len(args))
	}
	if builtin == tree.Hidden(".save") && !byNumber && tree.IsPlace(args[0]) {
		builtin = tree.Hidden("save into")
	}
	return &tree.Call{Pos: at, Name: builtin, Args: append([]tree.Expr{self}, args...)}
}

// asPlace takes what may be a method call for an element, where only that makes sense.
func asPlace(x tree.Expr) tree.Expr {
	element := x
	for {
		choice, ok := element.(*tree.Choose)
		if !ok {
			return element
		}
		if test, ok := choice.If.(*tree.Call); !ok || test.Name != tree.Hidden("callable") && test.Name != tree.Hidden("has method") {
			return x
		}
		element = choice.Else
	}
}

// root reads the variable at the start of a place that is about to be changed.
func (p *parser) root() tree.Expr {
	at := p.pos()
	if p.atMember() {
		return &tree.Var{Pos: at, Name: p.member()}
	}
	word := p.name()
	if result := p.result(word); result != nil {
		return result
	}
	p.known.variables[p.qualify(word)] = true
	return p.variable(at, word)
}

// place reads a variable, an element or a field that is about to be changed.
func (p *parser) place() tree.Expr {
	x := p.root()
	for longer := p.step(x); longer != nil; longer = p.step(x) {
		x = longer
	}
	return x
}

func (p *parser) places() (places []tree.Expr) {
	for more := true; more; more = p.accept(",", ";") && !p.atEnd() {
		places = append(places, p.place())
	}
	return places
}

// pastPlace returns how far ahead the token is that follows a word and its
// fields and subscripts, and how far the last field is, or 0.
func (p *parser) pastPlace() (past, lastField int) {
	for past = 1; ; past++ {
		if t := p.ahead(past); t.Kind == lex.Field {
			lastField = past
		} else if t.Is("(") || t.Is("[") {
			past = p.closing(past)
		} else {
			return past, lastField
		}
	}
}
