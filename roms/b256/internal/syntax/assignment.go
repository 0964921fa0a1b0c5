package syntax

import (
	"basalt/basic/tree"
)

func (p *parser) assignment() tree.Stmt {
	at, place := p.peek(), p.place()
	v, whole := place.(*tree.Var)
	switch t := p.peek(); {
	case p.accept("="):
		return tree.Let(at.Pos, place, p.expression())
	case whole && p.accept("FILL"):
		return p.fill(at, v)
	case t.is("++", "--", "+=", "-=", "*=", "/=", ";=", "&="):
		return p.update(at, place)
	case !whole:
		p.expected(`"="`)
	case t.is("("):
		p.fail(at, "%s is not a statement: CALL runs a subroutine, and an element is written %[1]s[n]", at.spelling())
	default:
		p.fail(at, "%s is not a statement", at.spelling())
	}
	return nil
}

// update reads an assignment that depends on the old value, from its operator on.
func (p *parser) update(at *token, target tree.Expr) tree.Stmt {
	group := &tree.Group{Pos: at.Pos}
	keys, place := p.pinned(target)
	for _, key := range keys {
		group.Body = append(group.Body, key)
	}
	sign := p.take()
	if sign.is("++", "--") {
		group.Body = append(group.Body, step(sign, place))
		return group
	}
	op, _ := operator(&token{kind: symbol, text: sign.text[:1]})
	old := place
	if op == tree.Multiply { // taking 0 away makes a number of a string, which * would repeat
		old = &tree.Binary{Pos: sign.Pos, Op: tree.Subtract, X: place, Y: tree.Int(0)}
	}
	group.Body = append(group.Body, tree.Let(at.Pos, place, &tree.Binary{Pos: sign.Pos, Op: op, X: old, Y: p.expression()}))
	return group
}

func (p *parser) fill(at *token, v *tree.Var) tree.Stmt {
	return tree.Let(at.Pos, v, call(at.Pos, "FILL", &tree.Peek{Var: v}, p.expression()))
}

func (p *parser) dim(at *token) tree.Stmt {
	v := p.variable()
	p.wholeArray()
	var sizes []tree.Expr
	switch {
	case at.is("DIM") && p.accept("="):
		return tree.Let(at.Pos, v, p.expression())
	case at.is("DIM") && p.accept("FILL"):
		return p.fill(at, v)
	case p.accept("("):
		sizes = p.expressions(")")
	case p.peek().is("["):
		for p.accept("[") {
			sizes = append(sizes, p.expressions("]")...)
		}
	case !endsStatement(p.peek()):
		sizes = p.arguments()
	}
	if len(sizes) == 1 {
		sizes = []tree.Expr{tree.Int(1), sizes[0]}
	}
	if len(sizes) != 2 {
		p.fail(at, "%s needs one or two sizes, as in %[1]s a(10) or %[1]s a(3, 4)", at.text)
		return nil
	}
	var fill tree.Expr = blank()
	if p.accept("FILL") {
		fill = p.expression()
	}
	if at.is("REDIM") {
		return tree.Do(at.Pos, "REDIM", v, sizes[0], sizes[1], fill)
	}
	return tree.Let(at.Pos, v, call(at.Pos, "DIM", sizes[0], sizes[1], fill))
}

func (p *parser) newMap(at *token) tree.Stmt {
	v := p.variable()
	if p.accept("=") {
		return tree.Let(at.Pos, v, p.expression())
	}
	return tree.Let(at.Pos, v, call(at.Pos, "{->}"))
}

func (p *parser) unassign(at *token) tree.Stmt {
	if p.wrapped() {
		defer p.expect(")")
	}
	place := p.place()
	if element, ok := place.(*tree.Index); ok {
		name := tree.Text(element.Base.(*tree.Var).Name)
		return tree.Do(at.Pos, "UNASSIGN", append([]tree.Expr{element.Base, name}, element.Keys...)...)
	}
	return tree.Let(at.Pos, place, unassigned())
}
