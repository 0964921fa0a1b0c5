package parse

import (
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/small/internal/lex"
)

// block reads statements up to the end of the text or a word that closes a block.
func (p *parser) block() []tree.Stmt {
	outer := p.inlineIfs
	defer func() { p.inlineIfs = outer }()
	p.inlineIfs = 0
	return p.statements(false)
}

// restOfLine is block for the statements after THEN or DO.
func (p *parser) restOfLine() []tree.Stmt { return p.statements(true) }

func (p *parser) statements(oneLine bool) (body []tree.Stmt) {
	defer p.descend()()
	for {
		t, at := p.peek(), p.pos()
		switch {
		case t.Kind == lex.End || oneLine && t.Kind == lex.Newline || p.closer() != "":
			return body
		case t.Kind == lex.Newline || t.Is(":"):
			p.next()
		case t.Kind == lex.Meta:
			body = append(body, p.meta(at)...)
		case t.Kind == lex.Number:
			body = append(body, p.label(at))
			if t.Stop == p.peek().Start && p.peek().Kind == lex.Word && p.assigns(1) {
				p.stop(source.Errorf(at, "a name cannot start with a digit"))
			}
		default:
			if p.known.traces {
				body = append(body, do(at, "trace"))
			}
			body = append(body, p.statement(at)...)
			if !p.atEnd() && p.closer() == "" {
				p.expected("the end of the statement")
			}
		}
	}
}

// closer returns the words that come next, if they close a block or a part of one.
func (p *parser) closer() string {
	t := p.peek()
	switch {
	case t.Kind != lex.Word:
		return ""
	case among(t.Text, " ELSE ELIF ELSEIF ENDIF FI NEXT WEND UNTIL CASE CATCH "):
		return t.Text
	case t.Text != "END":
		return ""
	case p.ahead(1).Kind == lex.Word && among(p.ahead(1).Text, " IF SELECT TRY "):
		return "END " + p.ahead(1).Text
	case p.scope.outer != nil && p.ahead(1).Kind == lex.Word && among(p.ahead(1).Text, " SUB FUNC FUNCTION DEF "):
		return "END " + p.ahead(1).Text
	case p.scope.outer != nil && p.depth == p.scope.depth:
		return "END"
	}
	return ""
}

func opener(closer string) string {
	switch closer {
	case "NEXT":
		return "FOR"
	case "WEND":
		return "WHILE"
	case "UNTIL":
		return "REPEAT"
	case "CASE":
		return "SELECT"
	case "CATCH":
		return "TRY"
	}
	if word, found := strings.CutPrefix(closer, "END "); found {
		return word
	}
	return "IF"
}

// close reads one of the closers of the block that began at a place.
func (p *parser) close(began source.Pos, closers ...string) {
	found := p.closer()
	for _, closer := range closers {
		if found == closer {
			p.index += len(strings.Fields(closer))
			return
		}
	}
	if found == "" {
		p.stop(source.Errorf(began, "this %s has no %s", opener(closers[0]), closers[0]))
	}
	p.fail("expected %s to close line %d, not %s", closers[0], began.Line(), found)
}

// statement reads one statement. A declaration makes none, and INCLUDE many.
func (p *parser) statement(at source.Pos) []tree.Stmt {
	if body := p.anyStatement(at); p.err == nil {
		return body
	}
	return nil // a statement that failed may have left nil nodes
}

func (p *parser) anyStatement(at source.Pos) []tree.Stmt {
	t := p.peek()
	switch {
	case t.Is("(") || t.Is("["):
		return []tree.Stmt{p.unpacking(at)}
	case t.Kind != lex.Word && !t.Is("?"):
		p.expected("a statement")
		return nil
	case t.Kind == lex.Word && !IsReserved(t.Text) && (p.ahead(1).Kind == lex.Field || p.assigns(1)):
		return []tree.Stmt{p.wordStatement(at)}
	}
	if _, defined := p.routine(t.Text); !defined {
		p.next()
		if body, found := p.declaration(at, t.Text); found {
			return body
		}
		if s := p.keywordStatement(at, t.Text); s != nil || p.err != nil {
			return []tree.Stmt{s}
		}
		p.index--
	}
	return []tree.Stmt{p.wordStatement(at)}
}

// keywordStatement reads what follows a keyword, or returns nil if the word is none.
func (p *parser) keywordStatement(at source.Pos, word string) tree.Stmt {
	switch word {
	case "LET":
		if p.at("(", "[") {
			return p.unpacking(at)
		}
		return p.assignment(at)
	case "CONST":
		return p.constant(at)
	case "LOCAL":
		return p.local(at)
	case "DIM", "REDIM":
		return p.dim(at, word == "REDIM")
	case "APPEND":
		if !p.at("(") {
			word, array := p.peek().Text, p.place()
			p.separator()
			return p.appending(at, word, array)
		}
	case "SWAP":
		return p.swap(at)
	case "READ":
		return p.read(at)
	case "DATA":
		return p.data(at)
	case "RESTORE":
		return p.restore(at)
	case "IF":
		return p.ifStatement(at)
	case "SELECT":
		return p.selectStatement(at)
	case "FOR":
		return p.forStatement(at)
	case "WHILE":
		return p.whileStatement(at)
	case "REPEAT":
		return p.repeatStatement(at)
	case "TRY":
		return p.tryStatement(at)
	case "EXIT":
		return p.exit(at)
	case "LABEL":
		return p.label(at)
	case "GOTO", "GOSUB":
		return p.polling(at, &tree.Goto{Pos: at, Label: p.target(), Gosub: word == "GOSUB"})
	case "ON":
		return p.on(at)
	case "RETURN":
		if p.atEnd() {
			return &tree.Return{Pos: at}
		}
		return &tree.Leave{Pos: at, Values: []tree.Expr{p.expr()}}
	case "END", "STOP":
		if p.accept("SUB", "FUNC", "DEF"); !p.atEnd() {
			return do(at, "STOP", p.expr())
		}
		return &tree.End{Pos: at}
	case "CALL":
		return &tree.Eval{Pos: at, X: p.special(at, word, p.commandArguments())}
	}
	return p.deviceStatement(at, word)
}

// wordStatement reads an assignment, or a call of a routine, a method or a command.
func (p *parser) wordStatement(at source.Pos) tree.Stmt {
	past, lastField := p.pastPlace()
	switch word := p.peek().Text; {
	case IsReserved(word):
		p.expected("a statement")
		return nil
	case p.assigns(past):
		return p.assignment(at)
	case lastField == 1 && p.atMember():
		return &tree.Eval{Pos: at, X: p.invoke(at, p.member())}
	case lastField > 0:
		return p.methodStatement(at, p.index+lastField)
	}
	t := p.next()
	if name, found := p.routine(t.Text); found {
		return &tree.Eval{Pos: at, X: p.invoke(at, name)}
	}
	if s := p.command(at, t.Text); s != nil {
		return s
	}
	if p.earnest && !p.nestedElsewhere(t.Text) {
		word := p.file.Text[t.Start:t.Stop]
		p.stop(source.Errorf(at, "%s is not a statement, a SUB or a FUNC", word).About(word))
	}
	return &tree.Eval{Pos: at, X: p.invoke(at, p.qualify(t.Text))}
}

func (p *parser) nestedElsewhere(word string) bool {
	for name := range p.known.routines {
		if strings.HasSuffix(name, "/"+strings.ToLower(word)) {
			return true
		}
	}
	return false
}

func (p *parser) invoke(at source.Pos, name string) tree.Expr {
	return &tree.Invoke{Pos: at, Name: name, Args: p.commandArguments()}
}

// methodStatement reads a call of the method whose name is a certain token.
func (p *parser) methodStatement(at source.Pos, name int) tree.Stmt {
	p.methods = 0
	object := p.named()
	for p.index < name && p.err == nil {
		if p.atMethod() {
			object = p.method(p.pos(), object, p.next().Text, false)
		} else {
			object = p.step(object)
		}
	}
	call := p.method(p.pos(), object, p.next().Text, true)
	return tree.Let(at, &tree.Var{Name: tree.Hidden("unused")}, call)
}
