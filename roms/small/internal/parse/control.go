package parse

import (
	"slices"
	"strconv"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/small/internal/lex"
)

func (p *parser) ifStatement(at source.Pos) tree.Stmt {
	s := &tree.If{Pos: at, Cond: p.expr()}
	then := p.accept("THEN", "DO")
	switch {
	case endsLine(p.peek()) || p.at(":"):
		p.blockIf(at, s)
	case then || p.at("GOTO", "GOSUB"):
		p.inlineIf(s)
	default:
		p.expected("THEN")
	}
	return s
}

func (p *parser) blockIf(began source.Pos, s *tree.If) {
	s.Then = p.block()
	for p.at("ELIF", "ELSEIF") || p.at("ELSE") && p.ahead(1).Is("IF") {
		at := p.pos()
		if p.next().Is("ELSE") {
			p.next()
		}
		branch := &tree.If{Pos: at, Cond: p.expr()}
		p.accept("THEN", "DO")
		branch.Then = p.block()
		s.Else, s = []tree.Stmt{branch}, branch
	}
	if p.accept("ELSE") {
		s.Else = p.block()
	}
	p.close(began, "ENDIF", "FI", "END IF")
}

// inlineIf leaves an ELSE to the IFs around it, unless there are enough for all.
func (p *parser) inlineIf(s *tree.If) {
	p.inlineIfs++
	s.Then = p.branch()
	p.inlineIfs--
	if p.at("ELSE") && p.elsesAhead() > p.inlineIfs {
		p.next()
		s.Else = p.branch()
	}
}

func (p *parser) elsesAhead() (count int) {
	for i := 0; !endsLine(p.ahead(i)) && !p.ahead(i).Is("IF") && count <= p.inlineIfs; i++ {
		if p.ahead(i).Is("ELSE") {
			count++
		}
	}
	return count
}

func (p *parser) branch() []tree.Stmt {
	if at := p.pos(); p.peek().Kind == lex.Number {
		jump := p.polling(at, &tree.Goto{Pos: at, Label: p.target()})
		return append([]tree.Stmt{jump}, p.restOfLine()...)
	}
	return p.restOfLine()
}

func (p *parser) selectStatement(at source.Pos) tree.Stmt {
	p.accept("CASE")
	subject := p.temporary("case")
	start := tree.Let(at, subject, p.expr())
	var choice []tree.Stmt
	rest := &choice
	if stray := p.block(); len(stray) > 0 {
		p.stop(source.Errorf(stray[0].Position(), "expected CASE after SELECT CASE"))
	}
	for p.at("CASE") {
		s := &tree.If{Pos: p.pos()}
		if p.next(); p.accept("ELSE") || p.atEnd() {
			s.Cond = tree.Int(1)
		} else {
			s.Cond = anyEqual(subject, p.list())
		}
		s.Then = p.block()
		*rest, rest = []tree.Stmt{s}, &s.Else
	}
	p.close(at, "END SELECT")
	return group(at, append([]tree.Stmt{start}, choice...)...)
}

// anyEqual halves the list, so that a long one does not nest deeply.
func anyEqual(subject tree.Expr, list []tree.Expr) tree.Expr {
	if half := len(list) / 2; half > 0 {
		return &tree.Binary{Op: tree.OrElse, X: anyEqual(subject, list[:half]), Y: anyEqual(subject, list[half:])}
	}
	return &tree.Binary{Pos: list[0].Position(), Op: tree.Equal, X: subject, Y: list[0]}
}

// polling lets events in before a statement, in a program that has handlers
// for them. Every loop has such a statement, so even an empty one responds.
func (p *parser) polling(at source.Pos, body ...tree.Stmt) tree.Stmt {
	if p.known.events {
		body = append([]tree.Stmt{do(at, "events")}, body...)
	}
	return group(at, body...)
}

// loopBody reads the rest of the line after DO, or else a block and its closer.
func (p *parser) loopBody(at source.Pos, kind, closer string) (body []tree.Stmt, end source.Pos) {
	p.scope.loops = append(p.scope.loops, kind)
	defer func() { p.scope.loops = p.scope.loops[:len(p.scope.loops)-1] }()
	if p.known.events {
		body = append(body, p.polling(at))
	}
	if closer != "UNTIL" && p.accept("DO") && !endsLine(p.peek()) {
		return append(body, p.restOfLine()...), at
	}
	if p.accept("THEN"); !p.atEnd() && closer != "UNTIL" {
		p.expected("the end of the statement")
	}
	body = append(body, p.block()...)
	end = p.pos()
	p.close(at, closer)
	if closer == "NEXT" && !p.atEnd() && p.peek().Kind == lex.Word {
		if p.labelName(); p.at(",") {
			p.fail("each FOR needs a NEXT of its own")
		}
	}
	return body, end
}

func (p *parser) forStatement(at source.Pos) tree.Stmt {
	place := p.place()
	counter, isVariable := place.(*tree.Var)
	var store, fetch []tree.Stmt // between a field and the variable that counts for it
	if !isVariable {
		counter = p.temporary("counter " + strconv.Itoa(len(p.scope.loops)))
		store, fetch = []tree.Stmt{tree.Let(at, place, counter)}, []tree.Stmt{tree.Let(at, counter, place)}
	}
	if p.accept("IN") {
		s := &tree.Each{Pos: at, Item: counter, In: hidden(at, "items", p.expr())}
		s.Body, s.End = p.loopBody(at, "FOR", "NEXT")
		s.Body = slices.Concat(store, s.Body)
		return s
	}
	p.expect("=")
	s := &tree.For{Pos: at, Var: counter, From: p.expr(), Reevaluate: true}
	p.expect("TO")
	if s.To = p.expr(); p.accept("STEP") {
		s.Step = p.expr()
	}
	s.Body, s.End = p.loopBody(at, "FOR", "NEXT")
	s.Body = slices.Concat(store, s.Body, fetch)
	return group(at, append([]tree.Stmt{s}, store...)...)
}

func (p *parser) whileStatement(at source.Pos) tree.Stmt {
	s := &tree.Loop{Pos: at, While: p.expr()}
	s.Body, s.End = p.loopBody(at, "LOOP", "WEND")
	return s
}

func (p *parser) repeatStatement(at source.Pos) tree.Stmt {
	s := &tree.Loop{Pos: at}
	s.Body, s.End = p.loopBody(at, "LOOP", "UNTIL")
	if !p.atEnd() { // with no test, it repeats for ever
		s.Again = &tree.Unary{Pos: s.End, Op: tree.Not, X: p.expr()}
	}
	return s
}

func (p *parser) exit(at source.Pos) tree.Stmt {
	inRoutine, loops := p.scope.outer != nil, p.scope.loops
	switch kind := p.peek().Text; {
	case p.accept("SUB", "FUNC", "DEF"):
		if !inRoutine {
			return fault(at, "EXIT %s is not inside a routine", kind)
		}
	case p.accept("FOR", "LOOP"):
		for i, open := range slices.Backward(loops) {
			if open == kind {
				return &tree.Break{Pos: at, Outward: len(loops) - 1 - i}
			}
		}
		return fault(at, "EXIT %s is not inside a loop of that kind", kind)
	case len(loops) > 0:
		return &tree.Break{Pos: at}
	case !inRoutine:
		return &tree.Return{Pos: at, OrEnd: true}
	}
	return &tree.Leave{Pos: at}
}

func (p *parser) tryStatement(at source.Pos) tree.Stmt {
	s := &tree.Try{Pos: at, Body: p.block()}
	rest := &s.Catch
	for p.at("CATCH") {
		catch := &tree.If{Pos: p.pos(), Cond: tree.Int(1)}
		switch p.next(); {
		case p.atEnd():
			catch.Then = p.block()
		case p.peek().Kind == lex.Word:
			// The variable holds the message only until END TRY.
			v := p.place()
			catch.Then = append([]tree.Stmt{tree.Let(catch.Pos, v, hidden(catch.Pos, "error"))}, p.block()...)
			catch.Then = append(catch.Then, tree.Let(p.pos(), v, tree.Int(0)))
		default:
			catch.Cond = hidden(catch.Pos, "in", p.expr(), hidden(catch.Pos, "error"))
			catch.Then = p.block()
		}
		*rest, rest = []tree.Stmt{catch}, &catch.Else
	}
	*rest = []tree.Stmt{do(at, "rethrow")}
	p.close(at, "END TRY")
	return s
}
