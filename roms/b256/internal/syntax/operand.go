package syntax

import (
	"math"
	"strconv"

	"basalt/basic/tree"
	"basalt/roms/b256/internal/fault"
)

func (p *parser) operand() tree.Expr {
	switch t := p.peek(); {
	case t.kind == number:
		return p.number()
	case t.kind == quoted:
		return tree.Text(p.take().text)
	case p.accept("("):
		defer p.expect(")")
		return p.expression()
	case p.accept("{"):
		return p.collection(t)
	case t.is("++", "--"):
		p.next++
		keys, place := p.pinned(p.place())
		return &tree.Effect{Pos: t.Pos, Before: append(keys, step(t, place)), X: place}
	case p.accept("ASSIGNED"):
		return p.assigned(t)
	case t.kind == word && !p.keywords[t.text]:
		return p.named(t)
	}
	p.expected("a value")
	return tree.Int(0)
}

func (p *parser) number() tree.Expr {
	t := p.take()
	if base := base(t.text); base != 10 {
		bits, err := strconv.ParseUint(t.text[2:], base, 64)
		if err != nil {
			p.fail(t, "%s is not a number in base %d, or is too large", t.text, base)
		}
		return tree.Int(int64(int32(bits)))
	}
	if n, err := strconv.ParseInt(t.text, 10, 64); err == nil && n <= math.MaxInt32 {
		return tree.Int(n)
	}
	f, err := strconv.ParseFloat(t.text, 64)
	if err != nil {
		p.fail(t, "the number %.40s is too large", t.text)
	}
	return tree.Float(f)
}

// named reads an operand that starts with a word.
func (p *parser) named(t *token) tree.Expr {
	if v, ok := p.constants[t.text]; ok {
		if p.next++; p.accept("(") {
			p.expect(")")
		}
		return &tree.Const{Pos: t.Pos, Value: v}
	}
	if p.yielding[t.text] && p.ahead(1).is("[", "++", "--") {
		p.claimed[t.text] = true
	}
	switch {
	case !p.own(t):
		return p.function(t)
	case p.ahead(1).is("("):
		return p.invoke("FUNCTION", fault.NoFunction)
	case p.ahead(1).is("[") && (p.ahead(2).is("?") || p.ahead(2).is(",")):
		return p.length(t)
	}
	place := p.place()
	if sign := p.peek(); sign.is("++", "--") {
		p.next++
		keys, place := p.pinned(place)
		old := p.temporary()
		return &tree.Effect{Pos: t.Pos, Before: append(keys, tree.Let(t.Pos, old, place), step(sign, place)), X: old}
	}
	return place
}

// function reads a call of a built-in, whose brackets may be left out if they would be empty.
func (p *parser) function(name *token) tree.Expr {
	x := call(p.take().Pos, name.text)
	if p.accept("(") {
		x.Args = p.expressions(")")
	}
	if p.refused[name.text] != "" {
		return p.refuse(name)
	}
	return x
}

func (p *parser) refuse(name *token) *tree.Fault {
	return p.tolerate(name, fault.Unsupported.Errorf("%s is not supported: Basalt has no %s", spaced(name.text), p.refused[name.text]))
}

// length reads a[?], a[?,] or a[,?].
func (p *parser) length(at *token) tree.Expr {
	array, spelling := p.variable(), ""
	for len(spelling) < len("[?,]") && p.peek().is("[", "?", ",", "]") {
		if spelling += p.take().text; spelling == "[?]" {
			break
		}
	}
	if spelling != "[?]" && spelling != "[?,]" && spelling != "[,?]" {
		p.fail(at, "the size of an array is written a[?], a[?,] or a[,?]")
	}
	return call(at.Pos, spelling, &tree.Peek{Var: array}, tree.Text(array.Name))
}

func (p *parser) assigned(at *token) tree.Expr {
	p.expect("(")
	defer p.expect(")")
	place := p.place()
	if v, ok := place.(*tree.Var); ok {
		place = &tree.Peek{Var: v}
	}
	return call(at.Pos, "ASSIGNED", place)
}

// place reads a variable or an element. a[] is a, and a[r][c] is a[r, c].
func (p *parser) place() tree.Expr {
	at, v := p.peek(), p.variable()
	var keys []tree.Expr
	for p.accept("[") {
		keys = append(keys, p.expressions("]")...)
	}
	if len(keys) > 2 {
		p.fail(at, "an array has one or two indexes, not %d", len(keys))
	}
	if keys == nil {
		return v
	}
	return &tree.Index{Pos: v.Pos, Base: v, Keys: keys}
}

// wholeArray skips the empty brackets that may follow the name of an array.
func (p *parser) wholeArray() {
	if p.peek().is("[") && p.ahead(1).is("]") {
		p.next += 2
	}
}

// pinned returns a place that can be both read and written, and the
// assignments that evaluate its subscripts once beforehand.
func (p *parser) pinned(place tree.Expr) (before []*tree.Assign, same tree.Expr) {
	element, ok := place.(*tree.Index)
	if !ok {
		return nil, place
	}
	for i, key := range element.Keys {
		switch key.(type) {
		case *tree.Const, *tree.Var:
		default:
			element.Keys[i] = p.temporary()
			before = append(before, tree.Let(element.Pos, element.Keys[i], key))
		}
	}
	return before, element
}

// step returns the assignment of ++ or --.
func step(sign *token, place tree.Expr) *tree.Assign {
	op := tree.Add
	if sign.is("--") {
		op = tree.Subtract
	}
	return tree.Let(sign.Pos, place, &tree.Binary{Pos: sign.Pos, Op: op, X: place, Y: tree.Int(1)})
}
