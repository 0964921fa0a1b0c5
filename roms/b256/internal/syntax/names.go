package syntax

import (
	"fmt"
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/b256/internal/fault"
)

// A survey is what a whole program says of its names, which it holds in upper case.
type survey struct {
	claimed map[string]bool   // yielding words that the program has taken
	kinds   map[string]string // "FUNCTION" or "SUBROUTINE"
	labels  map[string]bool
	jumps   map[string]bool
	globals map[string]reach
}

// A reach says when a variable is shared with the routines.
type reach uint8

const (
	never  reach = iota
	always       // its GLOBAL runs before any routine can
	later        // from whenever its GLOBAL runs
)

func newSurvey() *survey {
	return &survey{map[string]bool{}, map[string]string{}, map[string]bool{}, map[string]bool{}, map[string]reach{}}
}

func isJump(t *token) bool { return t.is("GOTO", "GOSUB", "ONERROR") }

func (s *survey) noteJumps(tokens []token) {
	for i := 1; i < len(tokens); i++ {
		if isJump(&tokens[i-1]) {
			s.jumps[tokens[i].text] = true
		}
	}
}

// own reports whether a token is a name of the program's, as far as is known.
func (p *parser) own(t *token) bool {
	return t.kind == word && !p.reserved(t.text) && (!p.yielding[t.text] || p.claimed[t.text])
}

// name reads a word that the program is giving a meaning of its own.
func (p *parser) name(role string) *token {
	t := p.peek()
	switch {
	case t.kind != word:
		p.expected("the name of a " + role)
	case p.reserved(t.text):
		p.fail(t, "%s is a keyword, so it cannot name a %s", t.text, role)
	case p.yielding[t.text]:
		p.claimed[t.text] = true
	}
	return p.take()
}

func folded(t *token) string { return strings.ToLower(t.text) }

func (p *parser) variable() *tree.Var {
	t := p.name("variable")
	v := &tree.Var{Pos: t.Pos, Name: folded(t)}
	if d := p.routine; d != nil {
		if reach := p.globals[t.text]; reach == never || d.private[t.text] {
			v.Scope = d.Name
		} else if reach == later && !d.guarded[t.text] {
			d.guarded[t.text] = true
			d.guards = append(d.guards, &tree.If{
				Pos:  d.Pos,
				Cond: &tree.Unary{Op: tree.Not, X: sharedFlag(t)},
				Then: []tree.Stmt{&tree.Local{Pos: d.Pos, Var: v}},
			})
		}
	}
	return v
}

// sharedFlag is true once a variable's GLOBAL has run.
func sharedFlag(name *token) *tree.Var { return &tree.Var{Name: tree.Hidden("global " + name.text)} }

// temporary returns a variable that lasts for one statement.
func (p *parser) temporary() *tree.Var {
	p.temps++
	v := &tree.Var{Name: tree.Hidden(fmt.Sprint("value ", p.temps))}
	if p.routine != nil {
		v.Scope = p.routine.Name
	}
	return v
}

func (p *parser) global(at *token) tree.Stmt {
	if p.routine != nil {
		p.fail(at, "GLOBAL belongs in the main program, not in a %s", strings.ToLower(p.routine.kind))
	}
	group := &tree.Group{Pos: at.Pos}
	for more := true; more; more = p.accept(",") {
		t := p.name("variable")
		p.wholeArray()
		if p.globals[t.text] == never {
			p.globals[t.text] = always
			if p.called || len(p.blocks) > 0 {
				p.globals[t.text] = later
			}
		}
		group.Body = append(group.Body, tree.Let(at.Pos, sharedFlag(t), tree.Int(1)))
	}
	return group
}

// A definition is a routine that is being read.
type definition struct {
	*tree.Routine
	kind    string
	private map[string]bool // its parameters and its result, which no GLOBAL affects
	guarded map[string]bool
	guards  []tree.Stmt // make each variable local whose GLOBAL has yet to run
}

func (p *parser) define(at *token) {
	if len(p.blocks) > 0 {
		p.unclosedBlock()
	}
	name := p.name(strings.ToLower(at.text))
	d := &definition{
		Routine: &tree.Routine{Pos: at.Pos, Name: folded(name)},
		kind:    at.text,
		private: map[string]bool{name.text: true},
		guarded: map[string]bool{},
	}
	if p.defined[d.Name] {
		p.fail(name, "%s is defined twice", name.spelling())
	}
	p.defined[d.Name], p.kinds[name.text] = true, d.kind
	if d.kind == "FUNCTION" {
		d.Result = &tree.Var{Pos: name.Pos, Name: d.Name, Scope: d.Name}
	}
	called := p.called
	p.routine = d
	if p.accept("(") {
		p.list(")", func() { d.Params = append(d.Params, p.parameter(d)) })
	}
	body, _ := p.block(at, closer(at))
	d.Body = append(d.guards, body...)
	p.routine, p.routines, p.called = nil, append(p.routines, d.Routine), called
}

func (p *parser) parameter(d *definition) tree.Param {
	byRef := p.accept("REF")
	if byRef {
		p.expect("(")
		defer p.expect(")")
	}
	defer p.wholeArray()
	d.private[p.peek().text] = true
	return tree.Param{Var: p.variable(), ByRef: byRef}
}

// invoke reads a call of a function or a subroutine, from its name on.
func (p *parser) invoke(kind string, missing fault.Code) tree.Expr {
	name := p.take()
	x := &tree.Invoke{Pos: name.Pos, Name: folded(name)}
	if p.accept("(") {
		p.list(")", func() { x.Args = append(x.Args, p.argument()) })
	}
	p.called = true
	found := p.kinds[name.text]
	if found == kind {
		return x
	}
	err := source.NoRoutine.Errorf("there is no %s %s", strings.ToLower(kind), name.spelling()).About(name.spelling())
	if err.Code = int(missing); found != "" {
		err.Message += ", only a " + strings.ToLower(found)
	}
	return p.tolerate(name, err)
}

func (p *parser) argument() tree.Expr {
	at := p.peek()
	if !p.accept("REF") {
		return p.expression()
	}
	p.expect("(")
	defer p.expect(")")
	return &tree.Ref{Pos: at.Pos, Place: p.place()}
}

func unassigned() *tree.Const { return &tree.Const{Value: value.Value{}} }

func call(at source.Pos, builtin string, args ...tree.Expr) *tree.Call {
	return &tree.Call{Pos: at, Name: builtin, Args: args}
}
