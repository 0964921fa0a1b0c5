package syntax

import (
	"fmt"
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/internal/numbered"
	"basalt/roms/rom"
)

// seesFunction reports whether the name that comes next starts a call of a DEF
// FN. Others that start with FN, such as FNAME$, are variables.
func (p *parser) seesFunction(name string, size int) bool {
	rest, prefixed := strings.CutPrefix(name, "FN")
	return prefixed && (rest == "" || p.defined["FN "+rest] > 0 || p.defined[name+"()"] == 0 && p.PeekPast(size) == '(')
}

// functionName takes "FN NAME", written with or without the space.
func (p *parser) functionName() string {
	if !strings.HasPrefix(strings.ToUpper(p.Word()), "FN") {
		p.Expected("FN")
	}
	p.Take(len("FN"), rom.Keyword)
	name, size := p.peekName()
	if name == "" {
		p.Expected("the name of a function")
	}
	p.Take(size, rom.Name)
	return "FN " + name
}

// redefined reports whether a function has several DEFs. It then lives in a
// variable, which the latest DEF to run has set.
func (p *parser) redefined(function string) bool { return p.defined[function] > 1 }

func (p *parser) invocation() tree.Expr {
	at := p.Pos()
	name := p.functionName()
	if p.redefined(name) {
		return &tree.InvokeValue{Pos: at, Callee: &tree.Var{Pos: at, Name: name}, Args: p.arguments()}
	}
	return &tree.Invoke{Pos: at, Name: name, Args: p.arguments()}
}

func (p *parser) def() statement {
	for _, word := range []string{"SEG", "USR"} {
		if p.Sees(word) {
			p.Fail(missing(p.here, "DEF "+word))
		}
	}
	name := p.functionName()
	routine := &tree.Routine{Pos: p.here, Name: name}
	if p.redefined(name) {
		routine.Name = fmt.Sprintf("%s at %s", name, unique(p.here))
	}
	routine.Params = numbered.Bracketed(&p.Cursor, func() tree.Param {
		return tree.Param{Var: &tree.Var{Pos: p.Pos(), Name: p.name(), Scope: routine.Name}}
	})
	p.Expect("=")
	p.scope = routine
	result := fitted(name, p.expression())
	p.scope = nil

	routine.Body = []statement{&tree.Leave{Pos: p.here, Values: []tree.Expr{result}}}
	p.routines, p.names = append(p.routines, routine), append(p.names, name)
	if p.redefined(name) {
		return tree.Let(p.here, &tree.Var{Name: name}, &tree.RoutineRef{Name: routine.Name})
	}
	return p.group()
}

// unique returns a name for a place, which differs between a program and a typed line.
func unique(at source.Pos) string { return fmt.Sprintf("%s:%d", at.File.Name, at.Offset) }
