package parse

import (
	"slices"
	"strconv"
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/small/internal/lex"
)

// assigns reports whether the token so far ahead makes its statement an assignment.
func (p *parser) assigns(ahead int) bool {
	t, then := p.ahead(ahead), p.ahead(ahead+1)
	switch {
	case t.Is("="), t.Is("<<"):
		return true
	case t.Kind != lex.Symbol || !among(t.Text, ` + - * / \ ^ % & | `):
		return false
	}
	return then.Is("=") || (t.Is("+") || t.Is("-")) && then.Is(t.Text) && endsStatement(p.ahead(ahead+2))
}

func (p *parser) assignment(at source.Pos) tree.Stmt {
	start, word := p.index, p.peek().Text
	place := p.place()
	last := p.tokens[min(p.index, len(p.tokens))-1]
	var s tree.Stmt
	switch {
	case !p.assigns(0):
		p.expected("=")
	case p.accept("="):
		p.noteField(last)
		if word == "SBASICPATH" && p.peek().Kind == lex.String {
			p.searchIn(p.peek().Text)
			return do(at, "ENV", &tree.Binary{Op: tree.Join, X: tree.Text(word + "="), Y: p.expr()})
		}
		s = tree.Let(at, place, p.assigned())
	case p.accept("<<"):
		s = p.appending(at, word, place)
	case p.ahead(1).Is("="):
		// "n *= a + b" is "n = n * a + b": read it again without the "=".
		p.index, p.skip = start, p.index+1
		s = tree.Let(at, place, p.expr())
		p.skip = 0
	default:
		op := operatorOf(p.next()).op
		p.next()
		s = tree.Let(at, place, &tree.Binary{Pos: at, Op: op, X: place, Y: tree.Int(1)})
	}
	return p.guarded(at, word, place, s)
}

// assigned reads the value after "=". Two apostrophes start a remark, which leaves 0.
func (p *parser) assigned() tree.Expr {
	if p.err == nil && endsLine(p.peek()) && strings.Contains(p.file.Text[p.tokens[p.index-1].Stop:p.peek().Start], "''") {
		return tree.Int(0)
	}
	return p.expr()
}

// appending reads the values for the end of an array. The original makes room
// for each before it works it out, which shows if it looks at the array.
func (p *parser) appending(at source.Pos, word string, array tree.Expr) tree.Stmt {
	start := p.index
	values := p.list()
	if p.err != nil || !slices.ContainsFunc(p.tokens[start:p.index], func(t lex.Token) bool { return t.Is(word) }) {
		return tree.Do(at, "APPEND", append([]tree.Expr{array}, values...)...)
	}
	var body []tree.Stmt
	for _, x := range values {
		item := p.temporary("item") // so that the array is not on loan while x looks at it
		body = append(body, tree.Do(at, "APPEND", array, tree.Int(0)), tree.Let(at, item, x), do(at, "set last", array, item), tree.Let(at, item, tree.Int(0)))
	}
	return group(at, body...)
}

// noteField learns from "thing.name = ..." whether the field may be a method.
func (p *parser) noteField(last lex.Token) {
	if last.Kind != lex.Field && !last.Is("]") && !last.Is(")") || p.err != nil {
		return
	}
	if last.Kind != lex.Field {
		last = p.tokens[p.index-3] // the string in thing["name"]
	}
	if name := strings.ToLower(last.Text); p.at("@") {
		p.known.methods[name] = true
	} else if p.peek().Kind == lex.Word {
		p.known.copied[name] = true
	}
}

// guarded makes a statement fail if it would change a constant.
func (p *parser) guarded(at source.Pos, word string, place tree.Expr, s tree.Stmt) tree.Stmt {
	v, ok := place.(*tree.Var)
	switch {
	case !ok || v.Scope != "" || p.isLocal(word):
		return s
	case isSystemVariable(word):
		return fault(at, "%s is a constant, and cannot be changed", word)
	case !p.known.constants[v.Name]:
		return s
	}
	refusal := fault(at, "%s is a constant, and cannot be changed", v.Name)
	return group(at, &tree.If{Pos: at, Cond: sealOf(v), Then: []tree.Stmt{refusal}}, s)
}

// sealOf returns the variable that says whether a CONST has run.
func sealOf(v *tree.Var) *tree.Var { return &tree.Var{Name: tree.Hidden("const " + v.Name)} }

func (p *parser) constant(at source.Pos) tree.Stmt {
	word := p.name()
	p.known.variables[p.qualify(word)] = true
	if !p.isLocal(word) {
		p.known.constants[p.qualify(word)] = true
	}
	v := p.variable(at, word)
	p.expect("=")
	s := p.guarded(at, word, v, tree.Let(at, v, p.assigned()))
	if p.isLocal(word) {
		return s
	}
	return group(at, s, tree.Let(at, sealOf(v), tree.Int(1)))
}

// unpacking reads "[a, b] = array", in either kind of brackets.
func (p *parser) unpacking(at source.Pos) tree.Stmt {
	closer := map[string]string{"(": ")", "[": "]"}[p.next().Text]
	places := p.places()
	p.expect(closer)
	p.expect("=")
	return do(at, "unpack", append([]tree.Expr{p.expr()}, places...)...)
}

func (p *parser) local(at source.Pos) tree.Stmt {
	var body []tree.Stmt
	for more := true; more; more = p.accept(",") && !p.atEnd() {
		v := p.declare(p.pos(), p.name())
		body = append(body, &tree.Local{Pos: at, Var: v})
		if p.at("(", "[") {
			body = append(body, tree.Let(at, v, hidden(at, "dim", p.bounds()...)))
		}
		if p.accept("=") {
			body = append(body, tree.Let(at, v, p.expr()))
		}
	}
	return group(at, body...)
}

func (p *parser) dim(at source.Pos, keep bool) tree.Stmt {
	var body []tree.Stmt
	for more := !p.atEnd(); more; more = p.accept(",") && !p.atEnd() {
		place := p.root()
		for p.peek().Kind == lex.Field || p.at("(", "[") && p.ahead(p.closing(0)+1).Kind == lex.Field {
			place = p.step(place)
		}
		if bounds := p.bounds(); keep {
			body = append(body, do(at, "redim", hidden(at, "array", bounds...), place))
		} else {
			body = append(body, tree.Let(at, place, hidden(at, "dim", bounds...)))
		}
	}
	return group(at, body...)
}

// bounds reads dimensions as pairs. A lower bound that is not given is NIL.
func (p *parser) bounds() (pairs []tree.Expr) {
	if !p.accept("(", "[") {
		return nil
	}
	for more := !p.at(")", "]"); more; more = p.accept(",") {
		if first := p.expr(); p.accept("TO") {
			pairs = append(pairs, first, p.expr())
		} else {
			pairs = append(pairs, &tree.Const{Value: value.OfBlank()}, first)
		}
	}
	if !p.accept(")", "]") {
		p.expected("a closing bracket")
	}
	return pairs
}

func (p *parser) swap(at source.Pos) tree.Stmt {
	var body []tree.Stmt
	bracketed := p.accept("(")
	a := p.pinned(p.place(), &body)
	p.expect(",")
	b := p.pinned(p.place(), &body)
	if bracketed {
		p.expect(")")
	}
	return group(at, append(body, &tree.Assign{Pos: at, Places: []tree.Expr{a, b}, Values: []tree.Expr{b, a}})...)
}

// pinned adds statements that work out a place's subscripts, so that it can be used twice.
func (p *parser) pinned(place tree.Expr, body *[]tree.Stmt) tree.Expr {
	for element, more := place.(*tree.Index); more; element, more = element.Base.(*tree.Index) {
		for i, key := range element.Keys {
			if _, isConstant := key.(*tree.Const); !isConstant {
				element.Keys[i] = p.temporary("subscript " + strconv.Itoa(len(*body)))
				*body = append(*body, tree.Let(element.Pos, element.Keys[i], key))
			}
		}
	}
	return place
}
