package parse

import (
	"math"
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/small/internal/lex"
	"basalt/roms/small/internal/variant"
)

func (p *parser) operand() tree.Expr {
	at, t := p.pos(), p.peek()
	switch {
	case t.Kind == lex.Number:
		return p.superseded(&tree.Const{Pos: at, Value: p.next().Number})
	case t.Kind == lex.String:
		return &tree.Const{Pos: at, Value: value.OfText(variant.Unescape(p.next().Text, p.cStrings))}
	case t.Kind == lex.Braces:
		return p.mapLiteral()
	case p.accept("("):
		x := p.expr()
		p.expect(")")
		return p.superseded(x)
	case p.accept("["):
		return p.arrayLiteral(at)
	case p.accept("@"):
		return p.pointer()
	case t.Kind == lex.Word && (!IsReserved(t.Text) || t.Is("IF")):
		return p.chain(p.named)
	}
	p.expected("a value")
	return tree.Int(0)
}

// superseded follows the original in taking 2(x) to be just x.
func (p *parser) superseded(x tree.Expr) tree.Expr {
	if _, isConstant := x.(*tree.Const); isConstant && p.at("(") {
		return p.unary()
	}
	return x
}

// mapLiteral reads JSON, in which a bare word is a string and no variable.
func (p *parser) mapLiteral() tree.Expr {
	at, text := p.pos(), p.next().Text
	if _, err := variant.Decode(text, 0); err != nil {
		p.stop(source.Place(err, at))
	}
	return &tree.Call{Pos: at, Name: "ARRAY", Args: []tree.Expr{tree.Text(text)}}
}

// arrayLiteral reads what follows "[". Each row of a matrix is passed after its length.
func (p *parser) arrayLiteral(at source.Pos) tree.Expr {
	if p.accept("]") {
		return hidden(at, "array")
	}
	var rows [][]tree.Expr
	var row []tree.Expr
	for {
		if p.at(",", ";", "]") {
			row = append(row, tree.Int(0))
		} else {
			row = append(row, p.expr())
		}
		if p.accept(";") {
			rows, row = append(rows, row), nil
		} else if !p.accept(",") {
			break
		}
	}
	p.expect("]")
	if rows == nil {
		return hidden(at, "array", row...)
	}
	var args []tree.Expr
	for _, row := range append(rows, row) {
		args = append(append(args, tree.Int(int64(len(row)))), row...)
	}
	return hidden(at, "matrix", args...)
}

// pointer reads what follows "@". Before a variable, that means nothing.
func (p *parser) pointer() tree.Expr {
	p.known.pointers = true
	p.known.methods[strings.ToLower(p.peek().Text)] = true
	if ref := p.routineRef(); ref != nil {
		return ref
	}
	return p.unary()
}

// routineRef reads the name of a routine, if one comes next.
func (p *parser) routineRef() tree.Expr {
	at, t := p.pos(), p.peek()
	if t.Kind != lex.Word {
		return nil
	}
	name, found := p.routine(t.Text)
	if p.atMember() {
		name, found = p.member(), true
	} else if found {
		p.next()
	}
	if !found {
		return nil
	}
	if p.earnest && !p.known.routines[name].Known() {
		return &tree.Var{Pos: at, Name: name}
	}
	return &tree.RoutineRef{Pos: at, Name: name}
}

// named reads what a word stands for, with its arguments if it is a function.
func (p *parser) named() tree.Expr {
	at := p.pos()
	if p.atMember() {
		name := p.member()
		if p.known.routines[name].Known() {
			return &tree.Invoke{Pos: at, Name: name, Args: p.arguments()}
		}
		return &tree.Var{Pos: at, Name: name}
	}
	word := p.next().Text
	called := p.at("(")
	if p.peek().Kind == lex.Field || p.isLocal(word) && !called {
		return p.variable(at, word)
	}
	if name, found := p.routine(word); found {
		return &tree.Invoke{Pos: at, Name: name, Args: p.arguments()}
	}
	if constant := systemConstant(word); constant != nil {
		return constant
	}
	if called && among(word, " IF IFF IFF$ CALL ") {
		return p.special(at, word, p.arguments())
	}
	if b := p.function(word, called); b != nil {
		p.known.objects = p.known.objects || among(b.Name, " IMAGE FORM WINDOW ")
		p.known.events = p.known.events || b.Name == "FORM"
		if b.Name == "IMAGE" && p.ahead(1).Is("#") {
			return hidden(at, "image file", p.arguments()...)
		}
		args := p.arguments()
		if wrong := p.miscounted(at, b.Name, len(args)); wrong != nil {
			return wrong
		}
		return &tree.Call{Pos: at, Name: b.Name, Args: args}
	}
	return p.variable(at, word)
}

func systemConstant(word string) *tree.Const {
	switch word {
	case "PI":
		return tree.Float(math.Pi)
	case "TRUE":
		return tree.Int(1)
	case "FALSE":
		return tree.Int(0)
	case "MAXINT":
		return tree.Int(math.MaxInt64)
	case "NIL":
		return &tree.Const{Value: value.OfBlank()}
	}
	return nil
}

// special makes IFF and CALL, which no built-in could be.
func (p *parser) special(at source.Pos, word string, args []tree.Expr) tree.Expr {
	switch {
	case word == "CALL" && len(args) > 0:
		return &tree.InvokeValue{Pos: at, Callee: args[0], Args: args[1:]}
	case word == "CALL":
		p.stop(source.Errorf(at, "CALL needs a pointer to a routine, such as @name"))
	case len(args) == 3:
		return &tree.Choose{Pos: at, If: args[0], Then: args[1], Else: args[2]}
	default:
		p.stop(source.Errorf(at, "%s takes 3 arguments, not %d", word, len(args)))
	}
	return tree.Int(0)
}

// arguments reads a list in round brackets, if there is one.
func (p *parser) arguments() []tree.Expr {
	if !p.accept("(") || p.accept(")") {
		return nil
	}
	args := p.list()
	p.expect(")")
	return args
}

// list reads expressions between commas or semicolons. A file number may have its "#".
func (p *parser) list() (list []tree.Expr) {
	for {
		if p.accept("#"); p.at("USE") {
			list = append(list, p.use(1))
		} else {
			list = append(list, p.expr())
		}
		if !p.accept(",", ";") || p.atEnd() || p.at(")") {
			return list
		}
	}
}
