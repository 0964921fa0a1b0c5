package parse

import (
	"fmt"
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
)

// declaration reads what follows a word that speaks to the compiler, and reports whether it is one.
func (p *parser) declaration(at source.Pos, word string) (body []tree.Stmt, found bool) {
	switch word {
	case "SUB", "FUNC", "DEF":
		p.routineDefinition(at, word)
	case "DECLARE":
		p.rawText()
	case "INCLUDE":
		return p.include(at, p.fileName()), true
	case "IMPORT":
		p.imports()
	case "UNIT":
		p.unit.named = true
		p.unitPath()
	case "EXPORT":
		return p.exports(), true
	case "OPTION":
		return p.option(at), true
	default:
		return nil, false
	}
	return nil, true
}

func (p *parser) routineDefinition(at source.Pos, keyword string) {
	word := p.name()
	r := &tree.Routine{Pos: at, Name: p.routineName(p.scope, word)}
	if first := p.known.routines[r.Name]; first.Known() && first != at && p.src.Typed == nil {
		p.stop(source.Errorf(at, "%s is already defined, on line %d", strings.ToLower(word), first.Line()))
	}
	p.known.routines[r.Name] = at
	p.enter(r)
	defer p.leave(r)
	if p.accept("(") {
		for more := !p.at(")"); more; more = p.accept(",") {
			byRef := p.accept("BYREF", "@")
			r.Params = append(r.Params, tree.Param{Var: p.declare(p.pos(), p.name()), ByRef: byRef})
			for p.accept("(") {
				p.expect(")")
			}
		}
		p.expect(")")
	}
	if keyword != "SUB" && p.accept("=") {
		r.Body = []tree.Stmt{&tree.Leave{Pos: at, Values: []tree.Expr{p.expr()}}}
		return
	}
	if keyword != "SUB" {
		r.Result = &tree.Var{Pos: at, Name: strings.ToLower(word), Scope: r.Name}
		p.scope.result = r.Result
	}
	if !p.atEnd() {
		p.expected("the end of the statement")
	}
	r.Body = p.block()
	p.depth++ // where a bare END closes the routine
	p.close(at, "END "+keyword, "END", "END SUB", "END FUNC", "END FUNCTION")
	p.depth--
}

func (p *parser) enter(r *tree.Routine) {
	p.scope = &scope{outer: p.scope, name: r.Name, depth: p.depth + 1, locals: map[string]bool{}, own: map[string]bool{}}
}

func (p *parser) leave(r *tree.Routine) {
	p.scope = p.scope.outer
	p.routines = append(p.routines, r)
}

// use makes a routine of the expression after USE, with x and perhaps y as its parameters.
func (p *parser) use(params int) tree.Expr {
	p.expect("USE")
	at := p.pos()
	r := &tree.Routine{Pos: at, Name: tree.Hidden(fmt.Sprintf("use %d", len(p.routines)))}
	if p.src.Typed != nil {
		r.Name += p.file.Text // unlike any of the program's, or of another typed line's
	}
	p.enter(r)
	defer p.leave(r)
	for _, word := range []string{"X", "Y"}[:params] {
		r.Params = append(r.Params, tree.Param{Var: p.declare(at, word)})
	}
	r.Body = []tree.Stmt{&tree.Leave{Pos: at, Values: []tree.Expr{p.expr()}}}
	return &tree.RoutineRef{Pos: at, Name: r.Name}
}

// rawText returns the rest of the statement as it is written, or as far as a mark.
func (p *parser) rawText(marks ...string) string {
	start, stop := p.peek().Start, p.peek().Start
	for !endsLine(p.peek()) && !p.at(":") && !p.at(marks...) {
		stop = p.next().Stop
	}
	return p.file.Text[start:stop]
}

func (p *parser) option(at source.Pos) []tree.Stmt {
	switch {
	case p.accept("BASE"):
		return []tree.Stmt{do(at, "base", p.expr())}
	case p.accept("MATCH"):
		regular := p.at("PCRE")
		if !p.accept("PCRE", "SIMPLE") {
			p.expected("PCRE or SIMPLE")
		}
		return []tree.Stmt{do(at, "match", flag(regular), flag(regular && p.accept("CASELESS")))}
	case p.accept("PREDEF"):
		return p.predefined(at)
	}
	p.expected("BASE, MATCH or PREDEF")
	return nil
}

func flag(set bool) tree.Expr {
	if set {
		return tree.Int(1)
	}
	return tree.Int(0)
}

func (p *parser) predefined(at source.Pos) []tree.Stmt {
	switch {
	case p.accept("COMMAND"):
		return []tree.Stmt{do(at, "command", tree.Text(p.rawText()))}
	case p.accept("GRMODE"):
		var width, height int64
		if size := strings.ToLower(strings.ReplaceAll(p.rawText(), " ", "")); size != "" {
			if _, err := fmt.Sscanf(size, "%dx%d", &width, &height); err != nil {
				p.stop(source.Errorf(at, "GRMODE needs a size, such as 640x480"))
			}
			return []tree.Stmt{do(at, "screen size", tree.Int(width), tree.Int(height))}
		}
	case p.accept("CSTR"):
		p.cStrings = true
	case p.accept("AUTOLOCAL"):
		p.unit.autoLocal = true
	case p.accept("QUIET", "TEXTMODE", "ANTIALIAS", "SHOWPAGE", "LOAD"):
		p.rawText() // these ask for what this machine does anyway, or has no choice about
	default:
		p.expected("QUIET, COMMAND, GRMODE, TEXTMODE, CSTR, AUTOLOCAL or ANTIALIAS")
	}
	return nil
}
