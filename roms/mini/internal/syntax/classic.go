package syntax

import (
	"math"
	"slices"
	"strings"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/internal/numbered"
	"basalt/roms/rom"
)

func classicForms() map[string]form {
	defaults := func(suffix byte) form {
		return form{parse: func(p *parser) statement { return p.defaultType(suffix) }}
	}
	return map[string]form{
		"WHILE":  {(*parser).whileLoop, true},
		"WEND":   {(*parser).wend, true},
		"SWAP":   {(*parser).swap, false},
		"MID$":   {(*parser).splice, false},
		"RESUME": {(*parser).resume, false},
		"NAME":   {(*parser).rename, false},
		"WRITE":  {(*parser).write, false},
		"ERASE":  {(*parser).erase, false},
		"OPTION": {(*parser).optionBase, false},
		"SYSTEM": {func(p *parser) statement { return &tree.End{Pos: p.here} }, false},
		"DEFINT": defaults('%'),
		"DEFSTR": defaults('$'),
		"DEFDBL": defaults('#'),
		"DEFSNG": defaults(0),
	}
}

// lacks reports whether a word, with "()" if a bracket follows it, is one of
// Microsoft's that this machine does not have. Most touch a PC's hardware.
func lacks(word string) bool {
	return slices.Contains(strings.Fields(`
		BLOAD BSAVE CALL CHAIN COMMON FIELD FILES LPRINT LSET OUT PALETTE POKE PUT RSET SHELL TROFF TRON VIEW WINDOW
		CVD() CVI() CVS() INP() KEY() LOC() LPOS() MKD$() MKI$() MKS$() PEEK() PMAP()
		STICK() STRIG() USR() VARPTR()`), word)
}

func missing(at source.Pos, word string) *source.Error {
	return source.Errorf(at, "this machine has no %s", strings.TrimSuffix(word, "()"))
}

func (p *parser) swap() statement {
	a := p.target()
	p.Expect(",")
	b := p.target()
	// The subscripts are worked out first, so that SWAP I, A(I) does as it says.
	var body []statement
	for _, t := range []target{a, b} {
		if element, ok := t.place.(*tree.Index); ok {
			for i, key := range element.Keys {
				element.Keys[i] = &tree.Var{Name: tree.Hidden("subscript " + numbered.Label(float64(len(body))))}
				body = append(body, tree.Let(p.here, element.Keys[i], key))
			}
		}
	}
	values := []tree.Expr{fitted(a.name, b.place), fitted(b.name, a.place)}
	return p.group(append(body, &tree.Assign{Pos: p.here, Places: []tree.Expr{a.place, b.place}, Values: values})...)
}

func (p *parser) splice() statement {
	p.Expect("(")
	t := p.target()
	p.Expect(",")
	start, count := p.expression(), tree.Expr(tree.Float(math.MaxInt32))
	if p.Symbol(",") {
		count = p.expression()
	}
	p.Expect(")")
	p.Expect("=")
	return p.store(t, call(p.here, Splice, t.place, start, count, p.expression()))
}

func (p *parser) write() statement {
	file, body := p.channel()
	args := []tree.Expr{file}
	for !p.ends() {
		if args = append(args, p.expression()); !p.ends() && !p.Symbol(";") {
			p.Expect(",")
		}
	}
	return p.group(append(body, tree.Do(p.here, Write, args...))...)
}

func (p *parser) rename() statement {
	old := p.expression()
	p.Expect("AS")
	return tree.Do(p.here, "NAME", old, p.expression())
}

func (p *parser) erase() statement {
	return p.group(numbered.List(&p.Cursor, func() statement {
		return tree.Let(p.here, &tree.Var{Pos: p.Pos(), Name: p.name() + "()"}, &tree.Const{})
	})...)
}

func (p *parser) optionBase() statement {
	p.Expect("BASE")
	if next := p.Peek(); next != '0' && next != '1' {
		p.Expected("0 or 1")
	}
	p.base = float64(p.Peek() - '0')
	p.Take(1, rom.Number)
	return p.group()
}

// defaultType gives a suffix to the names with some initials, from here down the listing.
func (p *parser) defaultType(suffix byte) statement {
	for more := true; more; more = p.Symbol(",") {
		from := p.initial()
		to := from
		if p.Symbol("-") {
			to = p.initial()
		}
		for i := from; i <= to; i++ {
			p.suffixes[i] = suffix
		}
	}
	return p.group()
}

func (p *parser) initial() byte {
	letter := strings.ToUpper(p.Word())
	if len(letter) != 1 || len(p.Word()) != 1 || letter == "_" {
		p.Expected("a letter")
		return 0
	}
	p.Take(1, rom.Name)
	return letter[0] - 'A'
}
