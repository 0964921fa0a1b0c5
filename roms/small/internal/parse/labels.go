package parse

import (
	"strconv"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/small/internal/lex"
)

// A jump is the use of a label, which must turn out to exist.
type jump struct {
	at    source.Pos
	label string
}

func (p *parser) labelName() string {
	switch t := p.peek(); t.Kind {
	case lex.Number:
		return p.unit.prefix + strconv.FormatFloat(p.next().Number.Num(), 'f', -1, 64)
	case lex.Word:
		name := p.next().Text
		for p.peek().Kind == lex.Field {
			name += "." + p.next().Text
		}
		return p.qualify(name)
	}
	p.expected("a label or a line number")
	return ""
}

func (p *parser) label(at source.Pos) tree.Stmt {
	name := p.labelName()
	p.known.labels[name] = true
	return &tree.Label{Pos: at, Name: name}
}

func (p *parser) target() string {
	at, name := p.pos(), p.labelName()
	p.jumps = append(p.jumps, jump{at, name})
	return name
}

func (p *parser) checkJumps() {
	for _, j := range p.jumps {
		if !p.known.labels[j.label] {
			p.stop(source.Place(source.NoLabel.Errorf("there is no label %s", j.label).About(j.label), j.at))
		}
	}
}

func (p *parser) restore(at source.Pos) tree.Stmt {
	s := &tree.Restore{Pos: at, Pool: p.unit.prefix, From: p.unit.prefix}
	if !p.atEnd() {
		s.Label = p.target()
	}
	return s
}

func (p *parser) on(at source.Pos) tree.Stmt {
	s := &tree.On{Pos: at, Index: p.expr(), Gosub: p.at("GOSUB")}
	if !p.accept("GOTO", "GOSUB") {
		p.expected("GOTO or GOSUB")
	}
	for more := true; more; more = p.accept(",") && !p.atEnd() {
		s.Labels = append(s.Labels, p.target())
	}
	return s
}
