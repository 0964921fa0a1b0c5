package syntax

import (
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/internal/numbered"
	"basalt/roms/rom"
)

func (p *parser) lineRef() string { return numbered.Label(p.lineNumber()) }

func (p *parser) lineNumber() float64 {
	number, found := p.LineNumber(rom.LineRef, false)
	if !found {
		p.Expected("a line number")
	}
	return number
}

func (p *parser) jump(gosub bool) statement {
	s := &tree.Goto{Pos: p.Pos(), Label: p.lineRef(), Gosub: gosub}
	if gosub {
		return p.divertible(s)
	}
	return s
}

// subOrTo reads the second word of GO SUB or GO TO, and reports whether it is SUB.
func (p *parser) subOrTo() bool {
	if p.Keyword("SUB") {
		return true
	}
	p.Expect("TO")
	return false
}

func (p *parser) on() statement {
	if p.defined["ERROR"] == 0 && p.Keyword("ERROR") {
		return p.onError()
	}
	s := &tree.On{Pos: p.here, Index: p.expression()}
	switch {
	case p.Keyword("GOTO"):
	case p.Keyword("GOSUB"):
		s.Gosub = true
	case p.Keyword("GO"):
		s.Gosub = p.subOrTo()
	default:
		p.Expected("GOTO or GOSUB")
	}
	s.Labels = numbered.List(&p.Cursor, p.lineRef)
	if s.Gosub {
		return p.divertible(s)
	}
	return s
}

func (p *parser) ifThen() statement {
	s := &tree.If{Pos: p.here, Cond: p.expression()}
	if !p.Sees("GOTO") && !p.Sees("GO") {
		p.Expect("THEN")
	}
	s.Then = p.branch()
	if p.Keyword("ELSE") {
		s.Else = p.branch()
	}
	return s
}

// branch reads what follows THEN or ELSE: a line number, or statements.
func (p *parser) branch() []statement {
	if next := p.Peek(); next < '0' || next > '9' {
		return p.guarded(p.statements())
	}
	jump := p.jump(false)
	if !p.ends() {
		p.Expected(`":" or the end of the line`)
	}
	return append([]statement{jump}, p.statements()...)
}

func (p *parser) counter() *tree.Var {
	v := &tree.Var{Pos: p.Pos(), Name: p.name()}
	if IsText(v.Name) {
		p.Fail(source.Errorf(v.Pos, "a loop counts with a number, and %s is a string", v.Name))
	}
	return v
}

func (p *parser) forLoop() statement {
	s := &tree.OpenFor{Pos: p.here, Var: p.counter()}
	p.names = append(p.names, s.Var.Name)
	p.Expect("=")
	s.From = fitted(s.Var.Name, p.expression())
	p.Expect("TO")
	s.To = fitted(s.Var.Name, p.expression())
	if p.Keyword("STEP") {
		s.Step = fitted(s.Var.Name, p.expression())
	}
	return s
}

func (p *parser) next() statement {
	if p.ends() {
		return &tree.Next{Pos: p.here}
	}
	return p.group(numbered.List(&p.Cursor, func() statement { return &tree.Next{Pos: p.here, Var: p.counter()} })...)
}

// diversion holds the line that a RETURN has named, until its GOSUB has gone there.
func diversion() *tree.Var { return &tree.Var{Name: tree.Hidden("diversion")} }

func (p *parser) back() statement {
	s := &tree.Return{Pos: p.here}
	if !p.classic || p.ends() {
		return s
	}
	p.anyDiversion = true
	return p.group(tree.Let(p.here, diversion(), tree.Float(p.lineNumber())), s)
}

// divertible lets a RETURN with a line number take over from a statement that calls a subroutine.
func (p *parser) divertible(gosub statement) statement {
	if !p.diverting {
		return gosub
	}
	line, reset := &tree.Var{Name: tree.Hidden("line")}, tree.Let(p.here, diversion(), tree.Float(-1))
	return p.group(reset, gosub, &tree.If{
		Pos: p.here, Cond: &tree.Binary{Op: tree.GreaterEqual, X: diversion(), Y: tree.Float(0)},
		Then: []statement{p.group(tree.Let(p.here, line, diversion()), reset, &tree.GotoLine{Pos: p.here, Number: line})},
	})
}

func (p *parser) run() statement {
	label := startLabel
	if !p.ends() {
		label = p.lineRef()
	}
	return p.group(tree.Do(p.here, Restart), &tree.Restore{Pos: p.here}, &tree.Goto{Pos: p.here, Label: label})
}

// An openWhile is a WHILE that awaits its WEND. They pair up in the order of the lines.
type openWhile struct {
	test  *tree.If
	outer *openWhile
}

func (w *openWhile) label(part string) string {
	return tree.Hidden(part + " " + unique(w.test.Pos))
}

func (p *parser) whileLoop() statement {
	w := &openWhile{test: &tree.If{Pos: p.here}, outer: p.while}
	w.test.Cond = &tree.Unary{Pos: p.here, Op: tree.Not, X: p.expression()}
	w.test.Then = []statement{&tree.Goto{Pos: p.here, Label: w.label("WEND")}}
	p.while = w
	return p.group(&tree.Label{Pos: p.here, Name: w.label("WHILE")}, w.test)
}

func (p *parser) wend() statement {
	w := p.while
	if w == nil {
		return &tree.Fault{Pos: p.here, Err: source.Errorf(p.here, "WEND without WHILE")}
	}
	p.while = w.outer
	return p.group(&tree.Goto{Pos: p.here, Label: w.label("WHILE")}, &tree.Label{Pos: p.here, Name: w.label("WEND")})
}

// unclosedWhiles makes each WHILE that has no WEND fail, and returns the faults.
func (p *parser) unclosedWhiles() (faults []*source.Error) {
	for w := p.while; w != nil; w = w.outer {
		fault := source.Errorf(w.test.Pos, "WHILE without WEND")
		w.test.Cond, w.test.Then = &tree.Fault{Pos: fault.Pos, Err: fault}, nil
		faults = append(faults, fault)
	}
	return faults
}
