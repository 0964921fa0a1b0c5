package syntax

import (
	"strings"

	"basalt/basic/tree"
	"basalt/roms/rom"
)

// fileNumber reads an expression that may have a "#" before it.
func (p *parser) fileNumber() tree.Expr {
	p.Symbol("#")
	return p.expression()
}

// channel reads "# n," if it comes next. It returns the file to use, and what
// must run first so that the number is worked out only once.
func (p *parser) channel() (file tree.Expr, first []statement) {
	if !p.Symbol("#") {
		return tree.Float(Screen), nil
	}
	file = &tree.Var{Name: tree.Hidden("file")}
	first = []statement{tree.Let(p.here, file, p.expression())}
	if !p.ends() && !p.Symbol(";") {
		p.Expect(",")
	}
	return file, first
}

func (p *parser) print() statement {
	file, body := p.channel()
	endsLine := true
	for !p.ends() {
		at := p.Pos()
		switch {
		case p.Symbol(";"):
			endsLine = false
		case p.Symbol(","):
			body, endsLine = append(body, tree.Do(at, PrintComma, file)), false
		case p.Keyword("USING"):
			var s statement
			s, endsLine = p.using(file)
			body = append(body, s)
		default:
			var s statement
			s, endsLine = p.printItem(file)
			body = append(body, s)
		}
	}
	if endsLine {
		body = append(body, tree.Do(p.here, Print, file, tree.Text("\n")))
	}
	return p.group(body...)
}

// printItem reads one value, and reports whether a line should end after it.
func (p *parser) printItem(file tree.Expr) (s statement, endsLine bool) {
	at := p.Pos()
	item := p.expression()
	if c, isCall := item.(*tree.Call); isCall {
		switch {
		case c.Name == "TAB" && len(c.Args) == 1:
			return tree.Do(at, PrintTab, file, c.Args[0]), false
		case c.Name == "TAB":
			return &tree.Eval{Pos: at, X: c}, false
		case c.Name == "SPC":
			return tree.Do(at, Print, file, call(at, "SPACE$", c.Args...)), !p.classic
		}
	}
	return tree.Do(at, Print, file, item), true
}

func (p *parser) using(file tree.Expr) (s statement, endsLine bool) {
	at := p.Pos()
	args := []tree.Expr{file, p.expression()}
	endsLine = true
	for !p.ends() {
		if endsLine = !p.Symbol(";") && !p.Symbol(","); endsLine {
			args = append(args, p.expression())
		}
	}
	return tree.Do(at, PrintUsing, args...), endsLine
}

// prompt reads the prompt of an INPUT, if it has one, and adds the question mark where one is due.
func (p *parser) prompt(question string) tree.Expr {
	if p.classic {
		p.Symbol(";") // it kept the cursor on the line, which the console's Enter always leaves
	}
	cursor, found, quoted := p.Cursor, p.findings, p.Peek() == '"'
	text := p.expression()
	switch {
	case p.Symbol(";"):
		return &tree.Binary{Pos: p.here, Op: tree.Add, X: text, Y: tree.Text(question)}
	case !quoted: // it was the first variable
		p.Cursor, p.findings = cursor, found
		return tree.Text(question)
	case !p.Symbol(","):
		p.Expected(`";" or ","`)
	}
	return text
}

func (p *parser) input() statement {
	file, body := p.channel()
	question := "?"
	if p.classic {
		question = "? "
	}
	prompt, targets := p.prompt(question), p.targets()
	var kinds strings.Builder
	var stores []statement
	for _, t := range targets {
		if IsText(t.name) {
			kinds.WriteByte('$')
		} else {
			kinds.WriteByte('#')
		}
		stores = append(stores, p.store(t, call(p.here, InputItem)))
	}
	body = append(body, tree.Do(p.here, Input, file, prompt, tree.Text(kinds.String())))
	return p.group(append(body, stores...)...)
}

func (p *parser) get() statement {
	if p.classic && p.Peek() == '(' {
		p.Fail(missing(p.here, "GET for pictures"))
	}
	file, body := p.channel()
	t, builtin := p.target(), GetCode
	if IsText(t.name) {
		builtin = GetText
	}
	return p.group(append(body, p.store(t, call(p.here, builtin, file)))...)
}

// open reads OPEN n, [mode,] path and, in classic, Microsoft's two forms.
func (p *parser) open() statement {
	args := []tree.Expr{p.fileNumber()}
	if p.classic && p.Keyword("FOR") {
		mode := p.openMode()
		p.Expect("AS")
		return tree.Do(p.here, "OPEN", p.fileNumber(), mode, args[0])
	}
	for p.Symbol(",") {
		args = append(args, p.fileNumber())
	}
	return &tree.Eval{Pos: p.here, X: p.checked(p.here, p.dialect.Lookup("OPEN"), args)}
}

func (p *parser) openMode() tree.Expr {
	if p.Sees("RANDOM") {
		p.Fail(missing(p.Pos(), "RANDOM files"))
	}
	for _, mode := range []string{"INPUT", "OUTPUT", "APPEND"} {
		if p.Keyword(mode) {
			return tree.Text(mode[:1])
		}
	}
	p.Expected("INPUT, OUTPUT or APPEND")
	return tree.Text("")
}

func (p *parser) lineOrInput() statement {
	if p.classic && p.Keyword("INPUT") {
		return p.lineInput()
	}
	if p.classic {
		if s := p.join(); s != nil {
			return s
		}
	}
	return p.shape("LINE")
}

func (p *parser) lineInput() statement {
	file, body := p.channel()
	prompt := p.prompt("")
	return p.group(append(body, p.store(p.target(), call(p.here, LineInput, file, prompt)))...)
}

func (p *parser) point() []tree.Expr {
	x := p.expression()
	p.Expect(",")
	return []tree.Expr{x, p.expression()}
}

// corners reads [[x1, y1] TO] x2, y2. After a bare TO, the first corner is the plot position.
func (p *parser) corners() []tree.Expr {
	if name, _ := p.peekName(); p.defined[name] == 0 && p.classify(name) != rom.Builtin && p.Keyword("TO") {
		return append([]tree.Expr{call(p.here, "PLOTPOS", tree.Float(0)), call(p.here, "PLOTPOS", tree.Float(1))}, p.point()...)
	}
	first := p.point()
	if p.Keyword("TO") || p.Symbol(",") {
		return append(first, p.point()...)
	}
	return first
}

func (p *parser) shape(name string) statement { return tree.Do(p.here, name, p.corners()...) }

func (p *parser) image() statement {
	path := p.expression()
	if !p.Sees("TO") {
		p.Expect(",")
	}
	return tree.Do(p.here, "IMAGE", append([]tree.Expr{path}, p.corners()...)...)
}
