package syntax

import (
	"strings"

	"basalt/basic/tree"
)

// statement reads a statement, and appends what it does to a body.
func (p *parser) statement(body []tree.Stmt) []tree.Stmt {
	p.descend()
	defer p.ascend()
	p.temps = 0
	switch t := p.peek(); {
	case t.is("FUNCTION", "SUBROUTINE"):
		p.define(p.take())
	case t.is("++", "--"):
		body = append(body, &tree.Eval{Pos: t.Pos, X: p.operand()})
	case t.kind != word && !t.is("?"):
		p.expected("a statement")
	case p.own(t) || p.ahead(1).is("=", "[", "FILL", "+=", "-=", "*=", "/=", ";=", "&=") && !t.is("?") ||
		p.yielding[t.text] && p.ahead(1).is("++", "--"):
		body = append(body, p.assignment())
	default:
		body = append(body, p.keywordStatement(p.take()))
	}
	if !endsStatement(p.peek()) {
		p.expected("the end of the statement")
	}
	return body
}

func (p *parser) keywordStatement(at *token) tree.Stmt {
	switch at.text {
	case "LET":
		return p.assignment()
	case "PRINT", "?":
		return p.print(at)
	case "INPUT", "INPUTFLOAT", "INPUTINT", "INPUTINTEGER", "INPUTSTRING":
		return p.input(at)
	case "DIM", "REDIM":
		return p.dim(at)
	case "MAP":
		return p.newMap(at)
	case "UNASSIGN":
		return p.unassign(at)
	case "GLOBAL":
		return p.global(at)

	case "IF":
		return p.ifThen(at)
	case "BEGINCASE":
		return p.cases(at)
	case "TRY":
		return p.try(at)
	case "FOR":
		return p.count(at)
	case "FOREACH":
		return p.each(at)
	case "WHILE":
		return p.while(at)
	case "DO":
		return p.doUntil(at)
	case "EXITDO", "EXITFOR", "EXITWHILE", "CONTINUEDO", "CONTINUEFOR", "CONTINUEWHILE":
		return p.leaveLoop(at)

	case "GOTO", "GOSUB":
		return p.jump(at)
	case "RETURN":
		return p.leave(at)
	case "CALL":
		return p.callSubroutine(at)
	case "ONERROR", "OFFERROR":
		return p.onError(at)
	case "END":
		return &tree.End{Pos: at.Pos}
	case "INCLUDE":
		p.expected("the name of a file, in quotes")
	}
	return p.command(at)
}

func (p *parser) command(name *token) tree.Stmt {
	switch {
	case p.refused[name.text] != "":
		p.arguments()
		return p.refuse(name)
	case p.isFunction(name):
		p.fail(name, "%s is a function: print its value, or assign it to a variable", name.text)
	case p.builtins[name.text] == nil:
		p.fail(name, "a statement cannot start with %s here", spaced(name.text))
	}
	return tree.Do(name.Pos, name.text, p.arguments()...)
}

// arguments reads those of a statement, which may stand in one pair of brackets.
func (p *parser) arguments() (args []tree.Expr) {
	if p.wrapped() {
		return p.expressions(")")
	}
	for more := !endsStatement(p.peek()); more; more = p.accept(",") {
		args = append(args, p.expression())
	}
	return args
}

// wrapped takes an opening bracket if its partner ends the statement.
func (p *parser) wrapped() bool {
	if !p.peek().is("(") {
		return false
	}
	i := 1
	for open := 1; open > 0; i++ {
		switch t := p.ahead(i); {
		case endsStatement(t):
			return false
		case t.is("("):
			open++
		case t.is(")"):
			open--
		}
	}
	if p.ahead(i).is(";") {
		i++
	}
	return endsStatement(p.ahead(i)) && p.accept("(")
}

func (p *parser) print(at *token) tree.Stmt {
	items := p.arguments()
	if p.accept(";") {
		return tree.Do(at.Pos, "PRINT;", items...)
	}
	return tree.Do(at.Pos, "PRINT", items...)
}

func (p *parser) input(at *token) tree.Stmt {
	if p.wrapped() {
		defer p.expect(")")
	}
	read := call(at.Pos, strings.TrimSuffix(at.text, "EGER"), tree.Text(""))
	if p.hasPrompt() {
		read.Args[0] = p.expression()
		if !p.accept(",") {
			p.expected("a comma between the prompt and the variable")
		}
	}
	return tree.Let(at.Pos, p.place(), read)
}

// hasPrompt reports whether an INPUT has more than a variable or an element.
func (p *parser) hasPrompt() bool {
	open := 0
	for i := 1; !endsStatement(p.ahead(i)); i++ {
		switch t := p.ahead(i); {
		case t.is("[", "("):
			open++
		case t.is("]", ")"):
			open--
		case t.is(",") && open == 0:
			return true
		}
	}
	return p.peek().kind == quoted
}
