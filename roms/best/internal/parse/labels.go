package parse

import (
	"strings"

	"basalt/basic/tree"
	"basalt/roms/best/internal/lex"
)

// LabelName returns what the tree calls a label of a function, or of the main program for "".
func LabelName(function, label string) string {
	if function == "" {
		return label
	}
	return function + "." + label
}

func (p *parser) label() tree.Stmt {
	t := p.next()
	if t.Kind == lex.Number && !p.peek(0).EndsLine() && (!p.peek(0).Spaced || p.peek(0).Kind == lex.Symbol) {
		p.fail(t, "a number here is a label, so a space and a statement must follow it")
	}
	return &tree.Label{Pos: t.Pos, Name: LabelName(p.scope.name, lex.Fold(t.Text))}
}

// namesLabel reports whether a word alone after THEN or ELSE is a jump.
func (p *parser) namesLabel(word lex.Token) bool {
	if !p.survey.means(word) {
		return true
	}
	labels := p.scope.labels[word.Text]
	return len(labels) > 0 && p.tokens[labels[0]].Spelling() == word.Spelling()
}

// find returns the label that a name leads to in a scope, or "". Failing an
// exact match, leading zeros do not count, as Minimal BASIC has it.
func (p *parser) find(in *scope, name string) string {
	if len(in.labels[name]) == 0 {
		name = lex.Fold(in.lines[strings.TrimLeft(name, "0")])
	}
	if tokens := in.labels[name]; len(tokens) > 1 {
		first, second := p.tokens[tokens[0]], p.tokens[tokens[1]]
		p.fail(second, "the label %s is on line %d already", second.Spelling(), first.Line())
	}
	return name
}

// target parses the label of a jump. One that is missing fails only if the jump is taken.
func (p *parser) target() string {
	t := p.peek(0)
	if t.Kind == lex.Scoped {
		p.fail(t, "a jump cannot enter or leave a function")
	}
	if t.Kind != lex.Number && t.Kind != lex.Word || reserved(t) {
		p.expected("a label")
	}
	name := lex.Fold(p.next().Text)
	if found := p.find(p.scope, name); found != "" {
		name = found
	}
	return LabelName(p.scope.name, name)
}

func (p *parser) on(t lex.Token) tree.Stmt {
	// The tree rounds down, and BestBASIC to the nearest.
	s := &tree.On{Pos: t.Pos, Index: &tree.Binary{Op: tree.Add, X: p.expression(), Y: tree.Float(0.5)}}
	word, words := p.keyword()
	if word != "GOTO" && word != "GOSUB" {
		p.expected("GOTO or GOSUB")
	}
	p.at += words
	for s.Gosub = word == "GOSUB"; len(s.Labels) == 0 || p.accept(",") || !p.endsAt(0); {
		s.Labels = append(s.Labels, p.target())
	}
	return s
}

// pool returns the DATA that READ takes here: a function without any shares the main program's.
func (p *parser) pool() string {
	if p.scope.hasData {
		return p.scope.name
	}
	return ""
}

func (p *parser) restore(t lex.Token) tree.Stmt {
	s := &tree.Restore{Pos: t.Pos, Pool: p.pool(), From: p.pool()}
	if !t.Is("RESTORETO") && !p.accept("TO") && p.endsAt(0) {
		return s
	}
	at, main := p.peek(0), p.survey.scopes[""]
	if !at.IsName() && at.Kind != lex.Number {
		p.expected("a label")
	}
	in, name := p.scope, lex.Fold(p.next().Text)
	switch {
	case at.Kind == lex.Scoped:
		in, name = p.split(at)
	case p.find(in, name) != "":
	case name[0] == '.': // ".5" is the main program's label 5
		in, name = main, name[1:]
	case !in.hasData:
		in = main
	}
	if found := p.find(in, name); found != "" {
		name = found
	}
	s.From, s.Label = in.name, LabelName(in.name, name)
	return s
}
