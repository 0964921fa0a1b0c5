package syntax

import (
	"cmp"
	"slices"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/internal/textfile"
	"basalt/roms/internal/decimal"
	"basalt/roms/internal/numbered"
	"basalt/roms/rom"
)

func statementForms() map[string]form {
	end := func(p *parser) statement { return &tree.End{Pos: p.here} }
	return map[string]form{
		"REM":     {(*parser).remark, true},
		"LET":     {(*parser).assignment, true},
		"DIM":     {func(p *parser) statement { return p.dim(false) }, true},
		"REDIM":   {func(p *parser) statement { return p.dim(true) }, true},
		"DEF":     {(*parser).def, true},
		"DATA":    {(*parser).data, true},
		"READ":    {(*parser).read, true},
		"RESTORE": {(*parser).restore, true},

		"IF":     {(*parser).ifThen, true},
		"FOR":    {(*parser).forLoop, true},
		"NEXT":   {(*parser).next, true},
		"GOTO":   {func(p *parser) statement { return p.jump(false) }, true},
		"GOSUB":  {func(p *parser) statement { return p.jump(true) }, true},
		"GO":     {func(p *parser) statement { return p.jump(p.subOrTo()) }, false},
		"ON":     {(*parser).on, true},
		"RETURN": {(*parser).back, true},
		"END":    {end, true},
		"STOP":   {end, true},
		"BREAK":  {func(p *parser) statement { return &tree.Pause{Pos: p.here} }, false},
		"RUN":    {(*parser).run, false},

		"PRINT": {(*parser).print, true},
		"INPUT": {(*parser).input, true},
		"GET":   {(*parser).get, false},
		"OPEN":  {(*parser).open, false},

		"LINE":    {(*parser).lineOrInput, false},
		"RECT":    {func(p *parser) statement { return p.shape("RECT") }, false},
		"ELLIPSE": {func(p *parser) statement { return p.shape("ELLIPSE") }, false},
		"IMAGE":   {(*parser).image, false},
	}
}

// statements reads up to the end of the line, or to an ELSE.
func (p *parser) statements() []statement {
	var body []statement
	for {
		if !p.ends() {
			if s := p.statement(); s != nil {
				body = append(body, s)
			}
		}
		if p.classic && p.Peek() == '\'' {
			p.Remark()
		}
		if !p.Symbol(":") {
			return body
		}
	}
}

// ends reports whether the statement being read is over.
func (p *parser) ends() bool {
	next := p.Peek()
	return next == 0 || next == ':' || next == '\'' && p.classic || p.Sees("ELSE")
}

// statement reads one statement. On a crunched line it may be an ordinary one, such as FORMAT=1.
func (p *parser) statement() statement {
	defer p.Nest()()
	p.here = p.Pos()
	if !p.Crunched {
		return p.statementAsItStands()
	}
	start, found := p.Cursor, p.findings
	s := p.statementAsItStands()
	if p.Err() == nil || p.Err().Cause == source.TooDeep {
		return s
	}
	crunched := p.Remember()
	p.Cursor, p.findings = start, found
	p.Crunched, p.here = false, p.Pos()
	if s = p.statementAsItStands(); p.Err() != nil {
		p.Cursor = numbered.Further(p.Cursor, crunched)
	}
	p.Crunched = true
	return s
}

func (p *parser) statementAsItStands() statement {
	var s statement
	word := p.starter()
	known := p.forms[word]
	switch {
	case p.Symbol("?"):
		s = p.print()
	case known.parse != nil && (known.reserved || word == "MID$" || !p.seesAssignment()):
		p.Take(len(word), rom.Keyword)
		s = known.parse(p)
	default:
		s = p.assignment()
	}
	if !p.ends() {
		p.Expected(`":" or the end of the line`)
	}
	return s
}

// starter returns the word with which the statement starts.
func (p *parser) starter() string {
	if p.Crunched {
		for _, word := range p.starters {
			if p.Sees(word) {
				return word
			}
		}
	}
	return strings.ToUpper(p.Word())
}

func (p *parser) seesAssignment() bool {
	cursor, found := p.Cursor, p.findings
	p.variable()
	assigns := p.Symbol("=")
	p.Cursor, p.findings = cursor, found
	return assigns
}

func (p *parser) assignment() statement {
	at, word := p.Pos(), strings.ToUpper(p.Word())
	if word == "" || p.reserved(word) {
		p.Expected("a statement")
	}
	t := p.target()
	if !p.Symbol("=") && p.Err() == nil {
		p.Fail(p.noStatement(at, word))
	}
	return p.store(t, p.expression())
}

func (p *parser) noStatement(at source.Pos, word string) *source.Error {
	switch b := p.dialect.Lookup(word); {
	case lacks(word):
		return missing(at, word)
	case b != nil:
		return source.Errorf(at, "%s is a function: PRINT its result, or assign it to a variable", word)
	case !p.classic && (classicForms()[word].parse != nil || pcForms()[word].parse != nil):
		return foreign(at, word)
	}
	return source.Errorf(at, `%.40s is not a statement, and no "=" follows it`, word).About(word)
}

func foreign(at source.Pos, word string) *source.Error {
	return source.Errorf(at, "%s is a statement of the classic ROM, not of this one", word)
}

func (p *parser) remark() statement {
	p.Remark()
	return nil
}

func (p *parser) group(body ...statement) statement {
	if len(body) == 1 {
		return body[0]
	}
	return &tree.Group{Pos: p.here, Body: body}
}

// command reads the arguments of a built-in that has no syntax of its own.
func (p *parser) command(b *basic.Builtin) statement {
	var args []tree.Expr
	if !p.ends() {
		args = numbered.List(&p.Cursor, p.fileNumber)
	}
	return &tree.Eval{Pos: p.here, X: p.checked(p.here, b, args)}
}

func (p *parser) dim(again bool) statement {
	return p.group(numbered.List(&p.Cursor, func() statement {
		array := &tree.Var{Pos: p.Pos(), Name: p.name() + "()"}
		bounds := []tree.Expr{tree.Float(DefaultBound)}
		if p.Symbol("(") {
			bounds = p.expressions()
			p.Expect(")")
		} else if p.classic {
			return p.group() // Microsoft's DIM of a plain variable only makes it exist
		}
		var old tree.Expr = &tree.Peek{Var: array}
		if again {
			old = tree.Float(0)
		}
		p.names = append(p.names, array.Name)
		args := append([]tree.Expr{tree.Text(array.Name), old, tree.Float(p.base)}, bounds...)
		return tree.Let(array.Pos, array, call(array.Pos, Dim, args...))
	})...)
}

// DefaultBound is the last subscript of an array that was given no size.
const DefaultBound = 10

// data keeps every item as text, since a string variable may read any of them.
func (p *parser) data() statement {
	return &tree.Data{Pos: p.here, Items: numbered.List(&p.Cursor, func() tree.Expr {
		if p.Peek() == '"' {
			return tree.Text(p.quoted())
		}
		written := p.Rest()
		if end := strings.IndexAny(written, ",:"); end >= 0 {
			written = written[:end]
		}
		item, kind := strings.TrimSpace(strings.Map(textfile.Plain, written)), rom.String
		if _, size := decimal.Signed(item); size == len(item) {
			kind = rom.Number
		}
		p.Take(len(written), kind)
		return tree.Text(item)
	})}
}

func (p *parser) read() statement {
	var body []statement
	for _, t := range p.targets() {
		var datum tree.Expr = &tree.Datum{Pos: t.place.Position()}
		if !IsText(t.name) {
			datum = call(t.place.Position(), ReadNumber, datum)
		}
		body = append(body, p.store(t, datum))
	}
	return p.group(body...)
}

func (p *parser) restore() statement {
	if p.ends() {
		return &tree.Restore{Pos: p.here}
	}
	from := p.lineNumber()
	next, _ := slices.BinarySearchFunc(p.listing, from, func(l numbered.Line, n float64) int { return cmp.Compare(l.Number, n) })
	if next < len(p.listing) {
		from = p.listing[next].Number
	}
	return &tree.Restore{Pos: p.here, Label: numbered.Label(from)}
}
