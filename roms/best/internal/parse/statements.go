package parse

import (
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/best/internal/lex"
)

// statement parses one statement, which may leave nothing to run.
func (p *parser) statement() []tree.Stmt {
	p.statementState = statementState{}
	t := p.peek(0)
	word, words := p.keyword()
	if p.changesArray() || p.scope.arrays[t.Text] && listOperation(p.peek(1)) != "" {
		word, words = "", 0
	}
	p.at += words
	switch word {
	case "REM":
		return nil
	case "DEF":
		p.function(t)
		return nil
	case "DATA":
		return []tree.Stmt{p.data(t)}
	case "IF":
		return []tree.Stmt{p.ifStatement(t)}
	case "FOR":
		return []tree.Stmt{p.forLoop(t)}
	case "DO":
		return []tree.Stmt{p.doLoop(t)}
	}
	s := p.simpleStatement(t, word)
	if p.setsError {
		s = p.storingError(t, s)
	}
	return []tree.Stmt{s}
}

// changesArray reports whether the statement assigns to an element, as in "data(1) = 2",
// whatever else the array's name means.
func (p *parser) changesArray() bool {
	return p.scope.arrays[p.peek(0).Text] && p.peek(1).Is("(") && assigns(p.peek(p.pastPlaces()))
}

func (p *parser) simpleStatement(t lex.Token, word string) tree.Stmt {
	switch word {
	case "BREAK", "SKIP":
		return p.leaveLoop(t)
	case "DIM":
		return p.dim(t)
	case "END", "STOP":
		p.emptyBrackets()
		return &tree.End{Pos: t.Pos}
	case "GOTO", "GOSUB":
		return &tree.Goto{Pos: t.Pos, Label: p.target(), Gosub: word == "GOSUB"}
	case "INPUT":
		return p.input(t)
	case "LET":
		return p.assignment(t)
	case "ON":
		return p.on(t)
	case "PRINT":
		return p.print(t)
	case "READ":
		return p.read(t)
	case "RESTORE", "RESTORETO":
		return p.restore(t)
	case "RETURN":
		return p.returnStatement(t)
	}
	return p.bareStatement(t)
}

// bareStatement parses an assignment, a call, or an operation on a list.
func (p *parser) bareStatement(t lex.Token) tree.Stmt {
	if !t.IsName() || reserved(t) {
		p.expected("a statement")
	}
	if p.survey.startsAssignment(&p.cursor) || p.changesArray() {
		return p.assignment(t)
	}
	onList := listOperation(p.peek(p.pastBrackets(1))) != ""
	if c := p.callee(); c.words > 0 && !(c.words == 1 && onList && p.scope.variables[t.Text]) {
		return &tree.Eval{Pos: t.Pos, X: p.callStatement(c)}
	}
	if !onList {
		p.unknownStatement()
	}
	list := p.place()
	operation := listOperation(p.next())
	if operation == ListAdd {
		return tree.Do(t.Pos, operation, append([]tree.Expr{list}, p.someValues()...)...)
	}
	return tree.Do(t.Pos, operation, list, p.expression())
}

func listOperation(t lex.Token) string {
	switch {
	case t.Is("+"):
		return ListAdd
	case t.Is("-"):
		return ListRemove
	case t.Is("^"):
		return ListInsert
	case t.Is("/"):
		return ListTrim
	}
	return ""
}

func (p *parser) unknownStatement() {
	t := p.peek(0)
	name := t.Text
	if second := p.peek(1); p.words.families[name] && second.Kind == lex.Word {
		name += " " + second.Text
	}
	panic(source.Errorf(t.Pos, "%.40s is not a statement or a function, and no = follows it", name).About(name))
}

func (p *parser) returnStatement(t lex.Token) tree.Stmt {
	values := p.wholeLine()
	if len(values) == 0 {
		return &tree.Return{Pos: t.Pos}
	}
	if p.scope.name == "" {
		p.fail(t, "only a function can RETURN a value")
	}
	return &tree.Leave{Pos: t.Pos, Values: values}
}

func (p *parser) data(t lex.Token) tree.Stmt {
	items := p.wholeLine()
	for _, item := range items {
		p.single(item)
	}
	return &tree.Data{Pos: t.Pos, Pool: p.scope.name, Items: items}
}

func (p *parser) read(t lex.Token) tree.Stmt {
	var body []tree.Stmt
	p.optionallyBracketed(func() {
		for _, place := range p.places() {
			body = append(body, tree.Let(t.Pos, place, &tree.Datum{Pos: place.Position(), Pool: p.pool()}))
		}
	})
	return group(t.Pos, body)
}

func (p *parser) input(t lex.Token) tree.Stmt {
	var prompt string
	var places []tree.Expr
	p.optionallyBracketed(func() {
		if p.peek(0).Kind == lex.Text {
			if prompt = p.next().Text; !p.accept(";") {
				p.accept(",")
			}
		}
		places = p.places()
	})
	typed := p.hidden("typed")
	ask := &tree.Call{Name: Input, Args: []tree.Expr{tree.Text(prompt), tree.Float(float64(len(places)))}}
	body := []tree.Stmt{tree.Let(t.Pos, typed, ask)}
	for i, place := range places {
		body = append(body, tree.Let(t.Pos, place, &tree.Call{Name: InputItem, Args: []tree.Expr{typed, tree.Float(float64(i))}}))
	}
	return group(t.Pos, body)
}

func (p *parser) print(t lex.Token) tree.Stmt {
	var body []tree.Stmt
	endsLine := true
	p.optionallyBracketed(func() {
		for !p.endsAt(0) && !p.is(")") {
			at := p.peek(0).Pos
			endsLine = !p.is(",") && !p.is(";")
			switch {
			case p.accept(";"):
			case p.accept(","):
				body = append(body, tree.Do(at, PrintZone))
			case p.is("TAB") && p.survey.scopes["TAB"] == nil && !p.isVariable():
				body = append(body, tree.Do(at, PrintTab, p.tabColumn()))
			default:
				item, builtin := p.item(), Print
				if p.endsAt(0) || p.is(")") {
					builtin, endsLine = PrintLine, false
				}
				body = append(body, tree.Do(at, builtin, item))
			}
		}
	})
	if endsLine {
		body = append(body, tree.Do(t.Pos, PrintLine))
	}
	return &tree.Group{Pos: t.Pos, Body: body}
}

func (p *parser) tabColumn() tree.Expr {
	if p.next(); !p.accept("(") {
		return p.expression()
	}
	column := p.expression()
	p.expect(")")
	return column
}

// Blank returns what a variable, or an element of its array, starts as.
func Blank(name string) *tree.Const {
	if strings.HasSuffix(name, "$") {
		return tree.Text("")
	}
	return tree.Float(0)
}
