package syntax

import (
	"fmt"
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/b256/internal/fault"
)

// atLabel reports whether a label starts the line. A keyword before a colon
// is a statement, unless the program jumps to it.
func (p *parser) atLabel() bool {
	name, colon := p.peek(), p.ahead(1)
	return name.kind == word && colon.is(":") && colon.Offset == name.end &&
		(p.startsLine(p.next) || p.tokens[p.next-1].kind == number) &&
		(p.own(name) || p.jumps[name.text] || p.isFunction(name))
}

func (p *parser) startsLine(i int) bool { return i == 0 || endsLine(&p.tokens[i-1]) }

func (p *parser) isFunction(t *token) bool {
	b := p.builtins[t.text]
	return b != nil && b.Results() > 0
}

func (p *parser) label() tree.Stmt {
	name := p.take()
	p.mainOnly(name, "a label")
	if p.defined[name.text+":"] {
		p.fail(name, "the label %s is used twice", name.spelling())
	}
	p.defined[name.text+":"], p.labels[name.text] = true, true
	return &tree.Label{Pos: name.Pos, Name: folded(name)}
}

func (p *parser) mainOnly(at *token, what string) {
	if p.routine != nil {
		p.fail(at, "%s cannot be used inside a %s", what, strings.ToLower(p.routine.kind))
	}
}

// target reads the label that a statement jumps to, and gives a fault if there is none such.
func (p *parser) target() (label string, missing *tree.Fault) {
	name := p.peek()
	if name.kind != word && name.kind != number {
		p.expected("a label")
	} else if !p.labels[name.text] {
		missing = p.tolerate(name, source.NoLabel.Errorf("there is no label %s", name.spelling()).About(name.spelling()))
	}
	p.called = true
	return folded(p.take()), missing
}

func (p *parser) jump(at *token) tree.Stmt {
	p.mainOnly(at, at.text)
	label, missing := p.target()
	if missing != nil {
		return missing
	}
	return &tree.Goto{Pos: at.Pos, Label: label, Gosub: at.is("GOSUB")}
}

func (p *parser) leave(at *token) tree.Stmt {
	switch {
	case endsStatement(p.peek()) && p.routine == nil:
		return &tree.Return{Pos: at.Pos}
	case endsStatement(p.peek()):
		return &tree.Leave{Pos: at.Pos}
	case p.routine == nil || p.routine.Result == nil:
		p.fail(at, "only a function can RETURN a value")
	}
	return &tree.Leave{Pos: at.Pos, Values: []tree.Expr{p.expression()}}
}

func (p *parser) callSubroutine(at *token) tree.Stmt {
	if p.peek().kind != word {
		p.expected("the name of a subroutine")
	}
	return &tree.Eval{Pos: at.Pos, X: p.invoke("SUBROUTINE", fault.NoSubroutine)}
}

func (p *parser) onError(at *token) tree.Stmt {
	if at.is("OFFERROR") {
		return &tree.OnError{Pos: at.Pos}
	}
	if name := p.peek().text; !p.ahead(1).is("(") && (p.labels[name] || p.kinds[name] != "SUBROUTINE") {
		label, _ := p.target()
		return &tree.OnError{Pos: at.Pos, Label: label}
	}
	// A subroutine is reached by way of a handler that the statement jumps over.
	handler := tree.Hidden(fmt.Sprint("handler ", at.File.Name, p.next))
	return &tree.Group{Pos: at.Pos, Body: []tree.Stmt{
		&tree.OnError{Pos: at.Pos, Label: handler},
		&tree.Goto{Pos: at.Pos, Label: handler + " end"},
		&tree.Label{Pos: at.Pos, Name: handler},
		p.callSubroutine(at),
		&tree.Return{Pos: at.Pos},
		&tree.Label{Pos: at.Pos, Name: handler + " end"},
	}}
}
