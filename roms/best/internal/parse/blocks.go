package parse

import (
	"slices"

	"basalt/basic/tree"
	"basalt/roms/best/internal/lex"
)

// openerOf returns the keyword whose block a keyword ends, or "".
func openerOf(word string) string {
	switch word {
	case "NEXT":
		return "FOR"
	case "REDO":
		return "DO"
	case "ELSE", "ELSEIF", "ENDIF":
		return "IF"
	case "ENDDEF":
		return "DEF"
	}
	return ""
}

// closerOf returns how to write the end of a block.
func closerOf(opener string) string {
	switch opener {
	case "FOR":
		return "NEXT"
	case "DO":
		return "REDO"
	}
	return "END " + opener
}

// block parses statements up to the keyword that ends the opener's block, or
// to the end of the source if the opener is "".
func (p *parser) block(opener string, opened lex.Token) (body []tree.Stmt) {
	defer p.nest()()
	p.blocks = append(p.blocks, opener)
	for {
		t := p.peek(0)
		word, _ := p.keyword()
		switch closes := openerOf(word); {
		case t.Kind == lex.Newline:
			p.at++
		case p.survey.isLabel[p.at]:
			body = append(body, p.label())
		case closes == "" && t.Kind != lex.End:
			body = append(body, p.statement()...)
			p.endStatement()
		case closes == opener:
			p.blocks = p.blocks[:len(p.blocks)-1]
			return body
		case slices.Contains(p.blocks, closes):
			p.fail(opened, "this %s has no %s", opener, closerOf(opener))
		case closes == "IF" && word != "ENDIF":
			p.fail(t, "ELSE without IF: an IF on one line ends at the first colon, or with its line")
		default:
			p.fail(t, "%s without %s", closerOf(closes), closes)
		}
	}
}

func (p *parser) endStatement() {
	if !p.peek(0).EndsLine() {
		p.expected("the end of the statement")
	}
}

// closer takes the keyword at which block has stopped.
func (p *parser) closer() (lex.Token, string) {
	t := p.peek(0)
	word, words := p.keyword()
	p.at += words
	p.statementState = statementState{}
	return t, word
}

func (p *parser) ifStatement(t lex.Token) tree.Stmt {
	s := &tree.If{Pos: t.Pos, Cond: p.expression()}
	if word, _ := p.keyword(); !p.accept("THEN") && word != "GOTO" && word != "GOSUB" && !p.peek(0).EndsLine() {
		p.expected("THEN")
	}
	if p.peek(0).EndsLine() {
		p.ifBlocks(s, t)
		return s
	}
	s.Then = p.branch()
	if p.is("ELSEIF") {
		s.Else = p.nestedIf()
	} else if p.accept("ELSE") {
		s.Else = p.branch()
	}
	return s
}

func (p *parser) nestedIf() []tree.Stmt {
	defer p.nest()()
	return []tree.Stmt{p.ifStatement(p.next())}
}

// branch parses the one statement, or the label, after THEN or ELSE.
func (p *parser) branch() []tree.Stmt {
	defer p.nest()()
	t := p.peek(0)
	if t.Kind == lex.Number || t.Kind == lex.Word && p.endsAt(1) && p.namesLabel(t) {
		return []tree.Stmt{&tree.Goto{Pos: t.Pos, Label: p.target()}}
	}
	word, _ := p.keyword()
	switch opener := openerOf(word); {
	case opener == "FOR" || opener == "DO":
		p.fail(t, "%s cannot depend on an IF: SKIP goes on to the next pass", word)
	case opener != "" || p.endsAt(0):
		p.expected("a statement or a label")
	}
	return p.statement()
}

func (p *parser) ifBlocks(s *tree.If, opened lex.Token) {
	for {
		s.Then = p.block("IF", opened)
		t, word := p.closer()
		if word == "ENDIF" {
			return
		}
		if word == "ELSE" {
			s.Else = p.block("IF", opened)
			if t, word = p.closer(); word != "ENDIF" {
				p.fail(t, "this IF has had its ELSE already")
			}
			return
		}
		next := &tree.If{Pos: t.Pos, Cond: p.expression()}
		if !p.accept("THEN") {
			p.endStatement()
		}
		s.Else, s = []tree.Stmt{next}, next
	}
}

func (p *parser) loopBody(opener string, opened lex.Token, counter *tree.Var) []tree.Stmt {
	p.endStatement()
	p.loops = append(p.loops, counter)
	body := p.block(opener, opened)
	p.loops = p.loops[:len(p.loops)-1]
	return body
}

func (p *parser) forLoop(t lex.Token) tree.Stmt {
	s := &tree.For{Pos: t.Pos, Var: p.variable()}
	p.inFor = true
	p.expect("=")
	s.From = p.expression()
	p.expect("TO")
	s.To = p.expression()
	if p.accept("STEP") {
		s.Step = p.expression()
	}
	s.Body = p.loopBody("FOR", t, s.Var)
	next, _ := p.closer()
	for s.End = next.Pos; !p.peek(0).EndsLine(); {
		p.at++ // whatever follows NEXT is a remark
	}
	return s
}

func (p *parser) doLoop(t lex.Token) tree.Stmt {
	s := &tree.Loop{Pos: t.Pos}
	if p.accept("IF") {
		s.While = p.expression()
	}
	s.Body = p.loopBody("DO", t, nil)
	redo, _ := p.closer()
	if s.End = redo.Pos; p.accept("IF") {
		s.Again = p.expression()
	}
	return s
}

// leaveLoop parses BREAK or SKIP.
func (p *parser) leaveLoop(t lex.Token) tree.Stmt {
	s := &tree.Break{Pos: t.Pos, Skip: t.Is("SKIP")}
	if len(p.loops) == 0 {
		p.fail(t, "%s is not inside a loop", t.Text)
	}
	if p.endsAt(0) {
		return s
	}
	name := p.peek(0)
	wanted := p.variable()
	for _, counter := range slices.Backward(p.loops) {
		if counter != nil && counter.Name == wanted.Name && counter.Scope == wanted.Scope {
			return s
		}
		s.Outward++
	}
	p.fail(name, "%s is not inside a FOR loop on %s", t.Text, name.Spelling())
	return nil
}

// function parses a DEF, which leaves nothing in its place.
func (p *parser) function(t lex.Token) {
	name := p.plainName("the name of a function")
	if word, _ := keyword(name, lex.Token{}); word != "" {
		p.fail(name, "%s is a statement, so it cannot name a function", word)
	}
	own := p.survey.scopes[name.Text]
	if p.defined[name.Text] || own == nil {
		p.fail(name, "there is a function %s already", name.Spelling())
	}
	routine := &tree.Routine{Pos: t.Pos, Name: name.Text, Params: p.parameters(name.Text), Persistent: true}
	p.defined[name.Text], p.program.Routines = true, append(p.program.Routines, routine)

	outer, loops := p.scope, p.loops
	p.scope, p.loops = own, nil
	if p.accept("=") {
		routine.Body = []tree.Stmt{&tree.Leave{Pos: t.Pos, Values: p.someValues()}}
	} else {
		p.endStatement()
		routine.Body = p.block("DEF", t)
		p.closer()
	}
	p.scope, p.loops = outer, loops
}

func (p *parser) parameters(function string) (params []tree.Param) {
	bracketed, seen := p.accept("("), map[string]bool{}
	for !p.endsAt(0) && !p.is("=") && !p.is(")") {
		if len(params) > 0 {
			p.accept(",")
		}
		name := p.plainName("the name of a parameter")
		if seen[name.Text] {
			p.fail(name, "there is a parameter %s already", name.Spelling())
		}
		seen[name.Text] = true
		params = append(params, tree.Param{Var: &tree.Var{Pos: name.Pos, Name: name.Text, Scope: function}})
	}
	if bracketed {
		p.expect(")")
	}
	return params
}

func (p *parser) plainName(what string) lex.Token {
	if t := p.peek(0); t.Kind != lex.Word || reserved(t) || t.Is(errorName) {
		p.expected(what)
	}
	return p.next()
}
