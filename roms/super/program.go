package super

import (
	"slices"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/internal/numbered"
	"basalt/roms/rom"
)

// A grammar is the syntax of the language. It never changes.
type grammar struct {
	dialect   *basic.Dialect
	operators []numbered.Operator
	forms     map[string]func(*parser) tree.Stmt // by their first words
	yielding  map[string]bool                    // the built-ins that are not reserved
}

func newGrammar(dialect *basic.Dialect) *grammar {
	g := &grammar{dialect: dialect, operators: operators(), forms: forms(), yielding: map[string]bool{}}
	for _, word := range rom.ConsoleWords() {
		g.yielding[word.Name] = true
	}
	return g
}

func (g *grammar) classify(word string) rom.TokenKind {
	switch {
	case g.forms[word] != nil || slices.Contains([]string{"THEN", "ELSE", "TO", "STEP", "AND", "OR", "NOT", "MOD", "INCLUDE"}, word):
		return rom.Keyword
	case g.dialect.Lookup(word) != nil:
		return rom.Builtin
	}
	return rom.Name
}

type parser struct {
	*grammar
	numbered.Cursor

	here     source.Pos      // of the statement being read
	scope    *tree.Routine   // the DEF being read
	assigned map[string]bool // the program's variables
	defined  map[string]bool // its functions
	routines []*tree.Routine
}

func (g *grammar) newParser() *parser {
	return &parser{grammar: g, assigned: map[string]bool{}, defined: map[string]bool{}}
}

func (g *grammar) scan(text string, _ int) ([]rom.Token, int) {
	p := g.newParser()
	p.Cursor = numbered.Alone(text)
	if _, found := p.LineNumber(rom.LineNumber, true); found || p.Peek() != '#' {
		p.line(p.Cursor)
	}
	return p.Tokens(g.classify), 0
}

// parse reads the program twice, the first time to learn its names.
func (g *grammar) parse(src *rom.Source) (*tree.Program, error) {
	lines, err := sortedLines(src)
	if err != nil && src.Typed == nil {
		return nil, err
	}
	p := g.newParser()
	for _, l := range lines {
		p.line(l.Rest)
	}
	for _, typed := range src.Earlier {
		for c := range numbered.Lines(typed) {
			p.line(c)
		}
	}
	p.routines = nil

	var main []tree.Stmt
	if src.Typed != nil {
		lines = nil
		for c := range numbered.Lines(src.Typed) {
			lines = append(lines, numbered.Line{Rest: c})
		}
	}
	for i, l := range lines {
		if l.Pos.Known() {
			if first := lines[max(i-1, 0)]; i > 0 && first.Number == l.Number {
				return nil, source.Errorf(l.Pos, "this line number is used already, in line %d of %s", first.Pos.Line(), first.Pos.File.Name)
			}
			main = append(main, l.Label())
		}
		if main = append(main, p.line(l.Rest)...); p.Err() != nil {
			return nil, p.Err()
		}
	}
	return &tree.Program{Main: main, Routines: p.routines}, nil
}

// sortedLines returns the lines of a program and all that it includes, in order of number.
func sortedLines(src *rom.Source) ([]numbered.Line, error) {
	lines, err := gather(src, src.File)
	numbered.Sort(lines)
	return lines, err
}

func gather(src *rom.Source, file *source.File) (lines []numbered.Line, err error) {
	for c := range numbered.Lines(file) {
		at := c.Pos()
		switch number, found := c.LineNumber(rom.LineNumber, true); {
		case found:
			lines = append(lines, numbered.Line{Number: number, Pos: at, Rest: c})
		case c.Symbol("#"):
			included, err := include(src, &c)
			if err != nil {
				return lines, err
			}
			lines = append(lines, included...)
		case !c.Sees("REM"):
			return lines, source.Errorf(at, "this line needs a line number")
		}
	}
	return lines, nil
}

func include(src *rom.Source, c *numbered.Cursor) ([]numbered.Line, error) {
	if c.Expect("INCLUDE"); c.Peek() != '"' {
		c.Expected("a file name in quotes")
	}
	at, name := c.Pos(), c.ClosedQuoted()
	if c.Peek() != 0 {
		c.Expected("the end of the line")
	}
	if c.Err() != nil {
		return nil, c.Err()
	}
	file, err := src.Include(at, name)
	if err != nil {
		return nil, err
	}
	return gather(src, file)
}

// line reads the statements of a line, and leaves any error in the cursor.
func (p *parser) line(start numbered.Cursor) []tree.Stmt {
	var body []tree.Stmt
	p.Cursor = start
	for more := true; more; more = p.Symbol(":") {
		if !p.ends() {
			body = append(body, p.statement()...)
		}
	}
	if p.Peek() != 0 {
		p.Expected(`":" or the end of the line`)
	}
	return body
}
