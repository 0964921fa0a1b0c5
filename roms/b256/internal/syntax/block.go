package syntax

import (
	"slices"
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
)

// closer returns the word that ends the block that a word begins.
func closer(opener *token) string {
	switch opener.text {
	case "FOR", "FOREACH":
		return "NEXT"
	case "DO":
		return "UNTIL"
	case "BEGINCASE":
		return "ENDCASE"
	}
	return "END" + opener.text
}

// opener returns the word that begins the block that a word ends or divides, or "".
func opener(t *token) string {
	switch {
	case t.is("NEXT"):
		return "FOR"
	case t.is("UNTIL"):
		return "DO"
	case t.is("ELSE"):
		return "IF"
	case t.is("CATCH"):
		return "TRY"
	case t.is("CASE", "ENDCASE"):
		return "BEGINCASE"
	case t.is("ENDIF", "ENDWHILE", "ENDTRY", "ENDFUNCTION", "ENDSUBROUTINE"):
		return strings.TrimPrefix(t.text, "END")
	}
	return ""
}

func kindOfBlock(opener *token) string { return strings.TrimSuffix(opener.text, "EACH") }

func (p *parser) inside(kind string) bool {
	return slices.ContainsFunc(p.blocks, func(open *token) bool { return kindOfBlock(open) == kind })
}

// statements reads up to the end of the file, or to a word that belongs to an open block.
func (p *parser) statements() (body []tree.Stmt) {
	for {
		switch t := p.peek(); {
		case t.kind == endOfFile:
			return body
		case t.kind == endOfLine || t.is(":"):
			p.next++
		case t.kind == number && p.startsLine(p.next):
			// Line numbers let a program be typed at the prompt.
			if p.jumps[t.text] && p.routine == nil {
				body = append(body, p.label())
			} else {
				p.next++
			}
		case p.atLabel():
			body = append(body, p.label())
		case opener(t) == "":
			body = p.statement(body)
		case p.inside(opener(t)) || t.is("ELSE") && p.inside("BEGINCASE"):
			return body
		default:
			p.fail(t, "%s without %s", spaced(t.text), spaced(opener(t)))
		}
	}
}

// block reads statements, and the word that ends them, which must be one of those given.
func (p *parser) block(at *token, ends ...string) (body []tree.Stmt, end *token) {
	p.blocks = append(p.blocks, at)
	if !endsStatement(p.peek()) {
		p.expected("the end of the statement")
	}
	if body = p.statements(); !p.peek().is(ends...) {
		p.unclosedBlock()
	}
	p.blocks = p.blocks[:len(p.blocks)-1]
	return body, p.take()
}

func (p *parser) unclosedBlock() {
	open := p.blocks[len(p.blocks)-1]
	missing := spaced(closer(open))
	if open.is("TRY") {
		missing = "CATCH and " + missing
	}
	p.fail(open, "%s without %s", spaced(open.text), missing)
}

func (p *parser) ifThen(at *token) tree.Stmt {
	s := &tree.If{Pos: at.Pos, Cond: p.expression()}
	p.expect("THEN")
	if !endsLine(p.peek()) && !p.peek().is(":") {
		s.Then = p.restOfLine(at)
		if p.accept("ELSE") {
			s.Else = p.restOfLine(at)
		}
		return s
	}
	var end *token
	if s.Then, end = p.block(at, "ELSE", "ENDIF"); end.is("ELSE") {
		if p.peek().is("IF") {
			p.fail(p.peek(), "there is no ELSE IF: put the IF on the next line with its own END IF, or use BEGIN CASE")
		}
		s.Else, _ = p.block(at, "ENDIF")
	}
	return s
}

// restOfLine reads a branch of an IF of one line.
func (p *parser) restOfLine(at *token) (body []tree.Stmt) {
	p.blocks = append(p.blocks, at)
	for body = p.statement(body); p.accept(":"); {
		if !endsStatement(p.peek()) {
			body = p.statement(body)
		}
	}
	p.blocks = p.blocks[:len(p.blocks)-1]
	return body
}

func (p *parser) cases(at *token) tree.Stmt {
	stray, end := p.block(at, "CASE", "ELSE", "ENDCASE")
	if stray != nil {
		p.fail(at, "BEGIN CASE must be followed by CASE")
	}
	whole := &tree.Group{Pos: at.Pos}
	rest := &whole.Body
	for end.is("CASE") {
		branch := &tree.If{Pos: end.Pos, Cond: p.expression()}
		branch.Then, end = p.block(at, "CASE", "ELSE", "ENDCASE")
		*rest, rest = []tree.Stmt{branch}, &branch.Else
	}
	if end.is("ELSE") {
		*rest, _ = p.block(at, "ENDCASE")
	}
	return whole
}

func (p *parser) try(at *token) tree.Stmt {
	s := &tree.Try{Pos: at.Pos}
	s.Body, _ = p.block(at, "CATCH")
	s.Catch, _ = p.block(at, "ENDTRY")
	return s
}

func (p *parser) while(at *token) tree.Stmt {
	s := &tree.Loop{Pos: at.Pos, While: p.expression()}
	body, end := p.block(at, "ENDWHILE")
	s.Body, s.End = body, end.Pos
	return s
}

func (p *parser) doUntil(at *token) tree.Stmt {
	body, end := p.block(at, "UNTIL")
	return &tree.Loop{Pos: at.Pos, Body: body, End: end.Pos, Again: &tree.Unary{Pos: end.Pos, Op: tree.Not, X: p.expression()}}
}

func (p *parser) count(at *token) tree.Stmt {
	s := &tree.For{Pos: at.Pos, Var: p.variable()}
	p.expect("=")
	s.From = p.expression()
	p.expect("TO")
	s.To = p.expression()
	if p.accept("STEP") {
		s.Step = p.expression()
	}
	s.Body, s.End = p.bodyOfFor(at, s.Var)
	return s
}

func (p *parser) each(at *token) tree.Stmt {
	s := &tree.Each{Pos: at.Pos, Item: p.variable()}
	if p.accept("->") {
		s.Value = p.variable()
	}
	p.expect("IN")
	s.In = call(at.Pos, "FOREACH", p.expression())
	s.Body, s.End = p.bodyOfFor(at, s.Item)
	return s
}

func (p *parser) bodyOfFor(at *token, counter *tree.Var) ([]tree.Stmt, source.Pos) {
	body, end := p.block(at, "NEXT")
	if name := p.peek(); !endsStatement(name) && p.variable().Name != counter.Name {
		p.fail(name, "this NEXT ends the loop on %s in line %d, not one on %s", counter.Name, at.Line(), folded(name))
	}
	return body, end.Pos
}

// leaveLoop reads EXIT or CONTINUE with the kind of its loop.
func (p *parser) leaveLoop(at *token) tree.Stmt {
	verb, kind, _ := strings.Cut(spaced(at.text), " ")
	s := &tree.Break{Pos: at.Pos, Skip: verb == "CONTINUE"}
	for _, open := range slices.Backward(p.blocks) {
		if kindOfBlock(open) == kind {
			return s
		}
		if open.is("FOR", "FOREACH", "WHILE", "DO") {
			s.Outward++
		}
	}
	p.fail(at, "%s %s is not inside a %[2]s loop", verb, kind)
	return s
}
