package parse

import (
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/small/internal/lex"
)

func (p *parser) print(at source.Pos, word string) tree.Stmt {
	var target tree.Expr
	if word == "SPRINT" {
		target = p.place()
		p.separator()
	} else if p.accept("#") {
		if target = p.expr(); !p.atEnd() {
			p.separator()
		}
	}
	var body []tree.Stmt
	using := p.accept("USING", "USG")
	if using && !p.at(";") && !p.atEnd() {
		body = append(body, do(at, "using", p.expr()))
	}
	items := p.printItems(at, using)
	switch {
	case word == "SPRINT":
		body = append(body, tree.Let(at, target, hidden(at, "concat", items...)))
	case target != nil:
		body = append(body, do(at, "print #", target, hidden(at, "concat", items...)))
	case word == "LOGPRINT":
		body = append(body, tree.Do(at, word, items...))
	default:
		body = append(body, printInOrder(at, items)...)
	}
	return group(at, body...)
}

func (p *parser) printItems(at source.Pos, using bool) (items []tree.Expr) {
	held := using // the line stays open
	for !p.atEnd() && p.closer() == "" {
		if p.at(",") && !using {
			items = append(items, tree.Text("\t"))
		}
		if held = p.accept(",", ";"); held {
			continue
		}
		item := p.expr()
		if using {
			item = hidden(at, "formatted", item)
		}
		items = append(items, item)
	}
	if !held {
		items = append(items, tree.Text("\n"))
	}
	return items
}

// printInOrder prints what it has before each item that might itself print or fail.
func printInOrder(at source.Pos, items []tree.Expr) (body []tree.Stmt) {
	start := 0
	for i, item := range items {
		_, isConstant := item.(*tree.Const)
		_, isVariable := item.(*tree.Var)
		if i > start && !isConstant && !isVariable {
			body, start = append(body, tree.Do(at, "PRINT", items[start:i:i]...)), i
		}
	}
	return append(body, tree.Do(at, "PRINT", items[start:]...))
}

func (p *parser) input(at source.Pos, word string) tree.Stmt {
	var from tree.Expr
	builtin := "SINPUT"
	switch {
	case word == "SINPUT":
		from = p.expr()
		p.separator()
	case p.accept("#"):
		builtin, from = tree.Hidden("input #"), p.expr()
		p.separator()
	default:
		p.accept(";")
		builtin, from = tree.Hidden("INPUT"), p.prompt("? ")
	}
	var places, delimiters []tree.Expr
	for more := true; more; more = p.accept(",", ";") && !p.atEnd() {
		if p.peek().Kind == lex.Word && p.function(p.peek().Text, p.ahead(1).Is("(")) == nil || places == nil {
			places, delimiters = append(places, p.place()), append(delimiters, tree.Text(","))
		} else {
			delimiters[len(delimiters)-1] = p.expr()
		}
	}
	return tree.Do(at, builtin, append([]tree.Expr{from, hidden(at, "array", delimiters...)}, places...)...)
}

// prompt reads a prompt if there is one: anything but a variable or an element.
func (p *parser) prompt(absent string) tree.Expr {
	if t := p.peek(); t.Kind == lex.Word {
		past, _ := p.pastPlace()
		_, isRoutine := p.routine(t.Text)
		if after := p.ahead(past); endsStatement(after) || (after.Is(",") || after.Is(";")) && !isRoutine && p.function(t.Text, past > 1) == nil {
			return tree.Text(absent)
		}
	}
	prompt := p.expr()
	if p.at(";") && absent != "" {
		prompt = &tree.Binary{Pos: p.pos(), Op: tree.Join, X: prompt, Y: tree.Text(absent)}
	}
	p.separator()
	return prompt
}

func (p *parser) lineInput(at source.Pos) tree.Stmt {
	var line tree.Expr
	if p.accept("#") {
		line = hidden(at, "line #", p.expr())
		p.separator()
	} else {
		line = hidden(at, "line", p.prompt(""))
	}
	return tree.Let(at, p.place(), line)
}
