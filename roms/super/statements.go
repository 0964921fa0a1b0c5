package super

import (
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/internal/numbered"
	"basalt/roms/rom"
)

// The built-ins that statements turn into. The space keeps programs from naming them.
const (
	newArray    = " DIM"
	newList     = " LIST"
	inputText   = " INPUT text"
	inputNumber = " INPUT number"
)

func forms() map[string]func(*parser) tree.Stmt {
	return map[string]func(*parser) tree.Stmt{
		"REM":     func(p *parser) tree.Stmt { p.Remark(); return nil },
		"LET":     (*parser).assignment,
		"DIM":     (*parser).dim,
		"LIST":    (*parser).list,
		"LISTADD": (*parser).listAdd,
		"DEF":     (*parser).def,
		"INPUT":   (*parser).input,
		"IF":      (*parser).ifThen,
		"FOR":     (*parser).forLoop,
		"NEXT":    func(p *parser) tree.Stmt { return p.next(false) },
		"TOPOF":   func(p *parser) tree.Stmt { return p.next(true) },
		"GOTO":    func(p *parser) tree.Stmt { return p.jump(false) },
		"GOSUB":   func(p *parser) tree.Stmt { return p.jump(true) },
		"RETURN":  func(p *parser) tree.Stmt { return &tree.Return{Pos: p.here, OrEnd: true} },
		"EXIT":    func(p *parser) tree.Stmt { return &tree.End{Pos: p.here} },
		"STOP": func(p *parser) tree.Stmt {
			return &tree.Group{Pos: p.here, Body: []tree.Stmt{tree.Do(p.here, "WAITKEY"), &tree.End{Pos: p.here}}}
		},
	}
}

func (p *parser) ends() bool { return p.Peek() == 0 || p.Peek() == ':' || p.Sees("ELSE") }

// statement reads one statement. A remark gives none.
func (p *parser) statement() []tree.Stmt {
	defer p.Nest()()
	p.here = p.Pos()
	word := strings.ToUpper(p.Word())
	parse := p.forms[word]
	switch b := p.dialect.Lookup(word); {
	case parse != nil:
		p.Keyword(word)
	case b != nil && b.Results() == 0 && !(p.yielding[word] && p.seesAssignment()):
		p.Take(len(p.Word()), rom.Keyword)
		parse = func(p *parser) tree.Stmt { return p.command(word) }
	default:
		parse = (*parser).assignment
	}
	if s := parse(p); s != nil {
		return []tree.Stmt{s}
	}
	return nil
}

func (p *parser) seesAssignment() bool {
	start := p.Cursor
	p.variable()
	assigns := p.Symbol("=")
	p.Cursor = start
	return assigns
}

func (p *parser) command(name string) tree.Stmt {
	var args []tree.Expr
	if !p.ends() {
		args = p.expressions()
	}
	return &tree.Eval{Pos: p.here, X: p.call(p.here, name, args)}
}

// target reads a place that is given a value.
func (p *parser) target() tree.Expr {
	place, name := p.variable()
	p.assigned[name] = true
	return place
}

func (p *parser) declared() *tree.Var {
	v := &tree.Var{Pos: p.Pos(), Name: p.name()}
	p.assigned[v.Name] = true
	return v
}

func (p *parser) assignment() tree.Stmt {
	at, word := p.Pos(), strings.ToUpper(p.Word())
	if word == "" {
		p.Expected("a statement")
	}
	place := p.target()
	if !p.Symbol("=") {
		p.Fail(source.Errorf(at, `%.40s is not a statement, and no "=" follows it`, word).About(word))
	}
	return tree.Let(p.here, place, p.valueLike(isText(place)))
}

func (p *parser) dim() tree.Stmt {
	array := p.declared()
	p.Expect("(")
	args := append([]tree.Expr{tree.Text(array.Name)}, p.expressions()...)
	p.Expect(")")
	return tree.Let(p.here, array, &tree.Call{Pos: array.Pos, Name: newArray, Args: args})
}

func (p *parser) list() tree.Stmt {
	return tree.Let(p.here, p.declared(), &tree.Call{Pos: p.here, Name: newList})
}

func (p *parser) listAdd() tree.Stmt {
	list := &tree.Var{Pos: p.Pos(), Name: p.name()}
	p.Expect(",")
	return tree.Do(p.here, "LISTADD", list, p.valueLike(isText(list)))
}

func (p *parser) def() tree.Stmt {
	routine := &tree.Routine{Pos: p.here, Name: p.name()}
	p.defined[routine.Name] = true
	routine.Params = numbered.Bracketed(&p.Cursor, func() tree.Param {
		return tree.Param{Var: &tree.Var{Pos: p.Pos(), Name: p.name(), Scope: routine.Name}}
	})
	p.Expect("=")
	p.scope = routine
	routine.Body = []tree.Stmt{&tree.Leave{Pos: p.here, Values: []tree.Expr{p.valueLike(isTextName(routine.Name))}}}
	p.scope, p.routines = nil, append(p.routines, routine)
	return &tree.Group{Pos: p.here}
}

func (p *parser) input() tree.Stmt {
	start := p.Cursor
	prompt := p.expression()
	if !p.Symbol(",") {
		p.Cursor, prompt = start, tree.Text("")
	}
	place, builtin := p.target(), inputNumber
	if isText(place) {
		builtin = inputText
	}
	return tree.Let(p.here, place, &tree.Call{Pos: p.here, Name: builtin, Args: []tree.Expr{prompt}})
}

// ifThen takes one statement for each branch: a colon ends the IF.
func (p *parser) ifThen() tree.Stmt {
	s := &tree.If{Pos: p.here, Cond: p.valueLike(false)}
	p.Expect("THEN")
	s.Then = p.statement()
	if p.Keyword("ELSE") {
		s.Else = p.statement()
	}
	return s
}

func (p *parser) forLoop() tree.Stmt {
	s := &tree.OpenFor{Pos: p.here, Var: p.declared()}
	if isText(s.Var) {
		p.Fail(source.Errorf(s.Var.Pos, "a loop counts with a number, and %s is a string", s.Var.Name))
	}
	p.Expect("=")
	s.From = p.valueLike(false)
	p.Expect("TO")
	s.To = p.valueLike(false)
	if p.Keyword("STEP") {
		s.Step = p.valueLike(false)
	}
	return s
}

func (p *parser) next(rewind bool) tree.Stmt {
	s := &tree.Next{Pos: p.here, Rewind: rewind}
	if !p.ends() {
		s.Var = &tree.Var{Pos: p.Pos(), Name: p.name()}
	}
	return s
}

func (p *parser) jump(gosub bool) tree.Stmt {
	start, at := p.Cursor, p.Pos()
	if number, found := p.LineNumber(rom.LineRef, true); found && p.ends() {
		return &tree.Goto{Pos: at, Label: numbered.Label(number), Gosub: gosub}
	}
	p.Cursor = start
	return &tree.GotoLine{Pos: at, Number: p.valueLike(false), Gosub: gosub}
}
