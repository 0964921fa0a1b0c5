package parse

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"basalt/basic/tree"
	"basalt/roms/best/internal/lex"
)

// split returns the scope and the name in "function.name" or ".name".
func (p *parser) split(t lex.Token) (*scope, string) {
	function, name, _ := strings.Cut(t.Text, ".")
	in := p.survey.scopes[function]
	if in == nil {
		p.fail(t, "a dot follows the name of a function, and there is no function %.40s", function)
	}
	return in, name
}

// home returns the scope that a name without a dot belongs to.
func (p *parser) home(name string) *scope {
	if p.scope.formula && !p.scope.variables[name] {
		return p.survey.scopes[""]
	}
	return p.scope
}

func (p *parser) variable() *tree.Var {
	t := p.peek(0)
	if t.Kind == lex.Scoped {
		in, name := p.split(p.next())
		return &tree.Var{Pos: t.Pos, Name: name, Scope: in.name}
	}
	p.plainName("a variable")
	return &tree.Var{Pos: t.Pos, Name: t.Text, Scope: p.home(t.Text).name}
}

// place parses a variable with any subscripts.
func (p *parser) place() tree.Expr {
	v := p.variable()
	var x tree.Expr = v
	for p.is("(") && (x == v || !p.peek(0).Spaced) {
		if p.peek(0).Spaced {
			p.swallowed = p.peek(0)
		}
		if keys := p.bracketed(); len(keys) > 0 { // "m()" is the whole of m
			x = &tree.Index{Pos: v.Pos, Base: x, Keys: keys}
		}
	}
	return x
}

// places parses one or more places to assign to.
func (p *parser) places() (places []tree.Expr) {
	for len(places) == 0 || p.accept(",") || p.peek(0).IsName() && !p.endsAt(0) {
		if p.accept(errorName) {
			places, p.setsError = append(places, p.hidden(errorName)), true
		} else {
			places = append(places, p.place())
		}
	}
	return places
}

// storingError completes a statement that assigns to the stand-in for ERROR.
func (p *parser) storingError(t lex.Token, s tree.Stmt) tree.Stmt {
	standIn := p.hidden(errorName)
	return group(t.Pos, []tree.Stmt{tree.Let(t.Pos, standIn, &tree.Call{Name: errorName}), s, tree.Do(t.Pos, SetError, standIn)})
}

func (p *parser) assignment(t lex.Token) tree.Stmt {
	places := p.places()
	sign := p.peek(0)
	if !assigns(sign) {
		p.expected("=")
	}
	if p.next(); !sign.Is("=") {
		if len(places) > 1 {
			p.fail(sign, "%s changes one variable at a time", sign.Text)
		}
		return p.update(t, places[0], sign)
	}
	var values []tree.Expr
	if len(places) > 1 && p.is("(") && p.endsAt(p.pastBrackets(0)) {
		values = p.bracketed()
	} else {
		values = p.someValues()
	}
	if count := countOf(values); count != 1 && count != len(places) {
		p.miscounted(sign, count < len(places), fmt.Sprintf("%s cannot take %s", plural(len(places), "variable"), plural(count, "value")))
	}
	return &tree.Assign{Pos: t.Pos, Places: places, Values: values}
}

// update parses the rest of "place += value" and its kind.
func (p *parser) update(t lex.Token, place tree.Expr, sign lex.Token) tree.Stmt {
	op, _ := arithmetic(sign.Text[:1])
	operand := p.expression()
	var body []tree.Stmt
	// A call could make a subscript come out differently the second time.
	for index, ok := place.(*tree.Index); ok && p.calls > 0; index, ok = index.Base.(*tree.Index) {
		for i, key := range index.Keys {
			index.Keys[i] = p.hidden("key" + strconv.Itoa(len(body)))
			body = append(body, tree.Let(t.Pos, index.Keys[i], p.single(key)))
		}
	}
	return group(t.Pos, append(body, tree.Let(t.Pos, place, &tree.Binary{Pos: sign.Pos, Op: op, X: place, Y: operand})))
}

func (p *parser) dim(t lex.Token) tree.Stmt {
	var body []tree.Stmt
	for len(body) == 0 || p.accept(",") || !p.endsAt(0) {
		v := p.variable()
		bounds := p.bracketed()
		var items []tree.Expr
		keyed := false
		if p.accept("=") {
			items, keyed = p.initialValues()
		}
		switch {
		case len(bounds) > 0 && keyed:
			p.fail(t, "a dictionary has no size: leave its brackets empty")
		case len(bounds) > 0:
			head := []tree.Expr{v, Blank(v.Name), tree.Float(float64(countOf(bounds)))}
			body = append(body, tree.Do(v.Pos, DimArray, slices.Concat(head, bounds, items)...))
		case keyed:
			body = append(body, tree.Let(t.Pos, v, &tree.Call{Pos: v.Pos, Name: DimDictionary, Args: items}))
		default:
			body = append(body, tree.Let(t.Pos, v, &tree.Call{Pos: v.Pos, Name: DimList, Args: items}))
		}
	}
	return &tree.Group{Pos: t.Pos, Body: body}
}

// initialValues parses what follows "=" in a DIM: values, or pairs that end in ";".
func (p *parser) initialValues() (items []tree.Expr, keyed bool) {
	after := p.pastBrackets(0)
	if p.peek(after).Is(",") {
		after++
	}
	bracketed := p.is("(") && (p.endsAt(after) || p.peek(after).IsName() && p.peek(after+1).Is("("))
	if bracketed {
		p.at++
	}
	for !p.endsAt(0) && !p.is(")") {
		first := p.peek(0)
		values := p.someValues()
		items = append(items, values...)
		ended := p.accept(";")
		if keyed = keyed || ended; keyed && countOf(values) != 2 {
			p.miscounted(first, countOf(values) < 2, "a dictionary takes a key and a value before each ;")
		}
		if !ended {
			break
		}
	}
	if bracketed {
		p.expect(")")
	}
	return items, keyed
}

func plural(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return strconv.Itoa(count) + " " + noun
}
