package parse

import (
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/small/internal/clause"
	"basalt/roms/small/internal/lex"
)

// deviceStatement reads a command that has a syntax of its own, or returns nil.
func (p *parser) deviceStatement(at source.Pos, word string) tree.Stmt {
	switch word {
	case "PRINT", "?", "LOGPRINT", "SPRINT":
		return p.print(at, word)
	case "INPUT", "SINPUT":
		return p.input(at, word)
	case "LINEINPUT", "LINPUT":
		return p.lineInput(at)
	case "LINE", "PSET", "RECT", "CIRCLE", "ARC", "PAINT", "DRAWPOLY":
		if word == "LINE" && p.accept("INPUT") {
			return p.lineInput(at)
		}
		return p.drawing(at, word)
	case "OPEN":
		return p.open(at)
	case "TLOAD", "TSAVE":
		if p.at("#") {
			return p.call(at, tree.Hidden(word+" #"), p.commandArguments())
		}
	case "PEN":
		on := p.at("ON")
		if !p.accept("ON", "OFF") {
			p.expected("ON or OFF")
		}
		return do(at, "PEN", flag(on))
	case "SOUND":
		args := p.commandArguments()
		if p.accept("BG") {
			return do(at, "sound bg", args...)
		}
		return tree.Do(at, word, args...)
	case "DEFINEKEY", "TIMER":
		return p.handler(at, word)
	case "TRON":
		p.known.traces = true
	}
	return nil
}

// command reads the arguments of a built-in, or returns nil if the word names none.
func (p *parser) command(at source.Pos, word string) tree.Stmt {
	name := tree.Hidden(word)
	if p.dialect.Lookup(name) == nil {
		name = strings.TrimSuffix(word, "$")
	}
	if p.dialect.Lookup(name) == nil {
		return nil
	}
	args := p.commandArguments()
	if p.at("USE") && among(word, " SORT SEARCH DIFFEQN ") {
		args = append(args, p.use(2))
	} else if p.at("USE") {
		args = append(args, p.use(1))
	}
	return p.call(at, name, args)
}

// mostPlaces is more than the parameters of any built-in, whose last one repeats.
const mostPlaces = 16

// call makes places of the arguments that a built-in changes.
func (p *parser) call(at source.Pos, name string, args []tree.Expr) tree.Stmt {
	if wrong := p.miscounted(at, name, len(args)); wrong != nil {
		return wrong
	}
	for i, arg := range args {
		if !p.dialect.Lookup(name).TakesPlace(min(i, mostPlaces-1), min(len(args), mostPlaces)) {
			continue
		}
		args[i] = asPlace(arg)
		if v, ok := arg.(*tree.Var); ok {
			p.known.variables[v.Name] = true
		}
	}
	return tree.Do(at, name, args...)
}

// miscounted returns the fault of giving a built-in the wrong number of
// arguments, or nil. As in the original, it stops only a run that reaches it.
func (p *parser) miscounted(at source.Pos, name string, count int) *tree.Fault {
	err := p.dialect.Lookup(name).CheckCount(count)
	if err == nil {
		return nil
	}
	wrong := fault(at, "%s", strings.TrimSpace(err.Error()))
	if p.earnest {
		p.src.Tolerate(wrong.Err)
	}
	return wrong
}

// commandArguments reads a list, which may stand in brackets.
func (p *parser) commandArguments() (args []tree.Expr) {
	switch {
	case p.atEnd() || p.at("USE"):
	case p.atBracketedList():
		args = p.arguments()
	default:
		p.accept(",")
		args = p.list()
	}
	return args
}

// atBracketedList tells "(a, b)" from "(a) + 1, b".
func (p *parser) atBracketedList() bool {
	if !p.at("(") {
		return false
	}
	after := p.ahead(p.closing(0) + 1)
	return endsStatement(after) || after.Kind == lex.Word && among(after.Text, " USE COLOR FILLED BG ")
}

func (p *parser) separator() {
	if !p.accept(",", ";") {
		p.expected("a comma")
	}
}

func (p *parser) drawing(at source.Pos, word string) tree.Stmt {
	var clauses clause.Set
	if p.accept("STEP") {
		clauses |= clause.Step
	}
	args := []tree.Expr{nil}
	if p.atBracketedList() {
		args = append(args, p.arguments()...)
	} else {
		for more := true; more; {
			args = append(args, p.expr())
			more = p.accept(",")
			if p.accept("STEP") {
				clauses, more = clauses|clause.SecondStep, true
			}
			more = more && !p.atEnd() && !p.at("FILLED") && !p.atColorClause()
		}
	}
	for {
		if p.accept("FILLED") {
			clauses |= clause.Filled
		} else if !clauses.Has(clause.Color) && p.accept("COLOR") {
			clauses, args = clauses|clause.Color, append(args, p.expr())
		} else {
			break
		}
		p.accept(",")
	}
	args[0] = tree.Int(int64(clauses))
	return tree.Do(at, word, args...)
}

// atColorClause tells the clause from a variable named color.
func (p *parser) atColorClause() bool {
	return p.at("COLOR") && !endsStatement(p.ahead(1)) && !p.ahead(1).Is("FILLED") && !p.ahead(1).Is(",")
}

func (p *parser) open(at source.Pos) tree.Stmt {
	name, mode := p.expr(), ""
	if p.accept("FOR") {
		if mode = p.peek().Text; !p.accept("INPUT", "OUTPUT", "APPEND") {
			p.expected("INPUT, OUTPUT or APPEND")
		}
	}
	p.expect("AS")
	p.accept("#")
	return tree.Do(at, "OPEN", name, tree.Text(mode), p.expr())
}

// handler reads DEFINEKEY or TIMER, which name a routine without "@".
func (p *parser) handler(at source.Pos, word string) tree.Stmt {
	p.known.events = true
	bracketed := p.atBracketedList() && p.accept("(")
	when := p.expr()
	p.separator()
	routine := p.routineRef()
	if routine == nil {
		routine = p.expr()
	} else if p.accept("(") {
		p.expect(")")
	}
	if bracketed {
		p.expect(")")
	}
	if word == "TIMER" {
		word = tree.Hidden(word)
	}
	return tree.Do(at, word, when, routine)
}
