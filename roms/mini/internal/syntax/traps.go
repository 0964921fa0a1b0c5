package syntax

import (
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/internal/numbered"
	"basalt/roms/rom"
)

// syntaxError is Microsoft's number for a line that cannot be read.
const syntaxError = 2

// Around returns the label before or after the nth guarded statement. It is
// negative, so that no line has it.
func Around(n int, after bool) float64 {
	if after {
		return float64(-2*n - 2)
	}
	return float64(-2*n - 1)
}

// guarded lets ON ERROR catch what each statement raises, and RESUME come back
// to it. That costs one cycle for them all, and only in a program with a trap.
func (p *parser) guarded(body []statement) []statement {
	if !p.guarding || len(body) == 0 {
		return body
	}
	group := &tree.Group{Pos: body[0].Position()}
	for _, s := range body {
		at, n := s.Position(), p.guards
		p.guards++
		handler := call(at, Spring, tree.Float(float64(n)), tree.Float(p.current))
		group.Body = append(group.Body,
			&tree.Label{Pos: at, Name: numbered.Label(Around(n, false))},
			&tree.Try{Pos: at, Body: []statement{s}, Catch: []statement{&tree.GotoLine{Pos: at, Number: handler}}},
			&tree.Label{Pos: at, Name: numbered.Label(Around(n, true))})
	}
	return []statement{group}
}

// lineOrZero reads a line number. A 0 stands for none, so RENUMBER must leave it alone.
func (p *parser) lineOrZero() float64 {
	start := p.Cursor
	if number, found := p.LineNumber(rom.Number, false); found && number == 0 {
		return 0
	}
	p.Cursor = start
	return p.lineNumber()
}

func (p *parser) onError() statement {
	if !p.classic {
		p.Fail(foreign(p.here, "ON ERROR"))
	}
	if p.typed {
		p.Fail(source.Errorf(p.here, "ON ERROR works only in a numbered line"))
	}
	if !p.Keyword("GOTO") {
		p.Expect("GO")
		p.Expect("TO")
	}
	p.anyTrap = true
	return tree.Do(p.here, SetTrap, tree.Float(p.lineOrZero()))
}

func (p *parser) resume() statement {
	next, line := 0.0, 0.0
	if p.Keyword("NEXT") {
		next = 1
	} else if !p.ends() {
		line = p.lineOrZero()
	}
	back := call(p.here, Resume, tree.Float(next))
	if line == 0 {
		return &tree.GotoLine{Pos: p.here, Number: back}
	}
	return p.group(&tree.Eval{Pos: p.here, X: back}, &tree.Goto{Pos: p.here, Label: numbered.Label(line)})
}
