package syntax

import (
	"slices"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/roms/internal/numbered"
	"basalt/roms/rom"
)

type statement = tree.Stmt

// startLabel stands before the first line.
const startLabel = " start"

type parser struct {
	*Grammar
	numbered.Cursor
	findings

	listing []numbered.Line
	defined map[string]int // how often the whole program assigns to or defines each name
	typed   bool           // the line was typed at the prompt
	here    source.Pos     // of the statement being read
	scope   *tree.Routine  // the DEF being read

	guarding  bool    // the program has ON ERROR
	diverting bool    // it has a RETURN with a line number
	current   float64 // the number of the line being read
}

// findings are what the lines read so far have added up to. Its slices are only
// ever appended to, so a copy is enough to undo a failed attempt.
type findings struct {
	names        []string // assigned to or defined
	routines     []*tree.Routine
	unknown      []*tree.Var // arrays that are read, but never dimensioned or assigned to
	while        *openWhile
	doubt        int // how unlikely the names are that this reading of the line has found
	anyCrunched  bool
	anyDiversion bool
	anyTrap      bool
	guards       int // the statements that ON ERROR watches

	base     float64  // from OPTION BASE
	suffixes [26]byte // by initial, from DEFINT and DEFSTR
}

// Parse implements rom.ROM.Parse.
func (g *Grammar) Parse(src *rom.Source) (*tree.Program, error) {
	lines, err := g.lines(src.File)
	if err != nil && src.Typed == nil {
		return nil, err
	}
	survey := g.survey(lines, nil)
	if survey.anyCrunched {
		// How such lines read depends on the names, and the names on how they read.
		survey = g.survey(lines, survey.counts())
	}
	p := &parser{Grammar: g, listing: lines, defined: survey.counts()}
	if src.Typed != nil {
		p.typed, p.base, p.suffixes = true, survey.base, survey.suffixes
		p.recall(src)
		return p.typedLine(src.Typed)
	}
	p.guarding, p.diverting = survey.anyTrap, survey.anyDiversion
	return p.program(src), nil
}

// survey reads a program only to learn about it.
func (g *Grammar) survey(lines []numbered.Line, defined map[string]int) findings {
	p := &parser{Grammar: g, defined: defined}
	for _, l := range lines {
		p.line(l.Rest)
	}
	return p.findings
}

func (f findings) counts() map[string]int {
	counts := map[string]int{}
	for _, name := range f.names {
		counts[name]++
	}
	return counts
}

// lines returns a file's lines in order of number. Of two with one number the
// later counts, as if they had been typed.
func (g *Grammar) lines(file *source.File) (lines []numbered.Line, err error) {
	for c := range numbered.Lines(file) {
		at := c.Pos()
		if number, found := c.LineNumber(rom.LineNumber, false); found {
			lines = append(lines, numbered.Line{Number: number, Pos: at, Rest: c})
		} else if remark := c.Sees("REM") || c.Peek() == '\'' || c.Peek() == '#'; !remark && err == nil {
			err = source.Errorf(at, "this line needs a line number")
		}
	}
	slices.Reverse(lines)
	numbered.Sort(lines)
	return slices.CompactFunc(lines, func(a, b numbered.Line) bool { return a.Number == b.Number }), err
}

func (p *parser) program(src *rom.Source) *tree.Program {
	main := []statement{&tree.Label{Name: startLabel}}
	for _, l := range p.listing {
		p.current = l.Number
		body := p.line(l.Rest)
		if err := p.Err(); err != nil {
			if p.guarding {
				err.Code = syntaxError
			}
			src.Tolerate(err)
			body = []statement{&tree.Fault{Pos: err.Pos, Err: err}}
		}
		main = append(append(main, l.Label()), p.guarded(body)...)
	}
	// One line alone is being checked as it is typed, and the rest is yet to come.
	if faults := p.unfinished(); len(p.listing) > 1 {
		for _, fault := range faults {
			src.Tolerate(fault)
		}
	}
	return &tree.Program{Main: main, Routines: p.routines}
}

// unfinished returns the faults that show only when every line has been read.
func (p *parser) unfinished() []*source.Error {
	faults := p.unclosedWhiles()
	for _, array := range p.unknown {
		if !AppearsOnUse(array.Name, p.classic) {
			faults = append(faults, source.Place(Undeclared(array.Name), array.Pos))
		}
	}
	return faults
}

// recall learns the names that lines at the prompt assign to, and what the earlier ones have declared.
func (p *parser) recall(src *rom.Source) {
	reader := *p
	for _, file := range slices.Concat(src.Earlier, []*source.File{src.Typed}) {
		p.base, p.suffixes = reader.base, reader.suffixes
		for c := range numbered.Lines(file) {
			reader.line(c)
		}
	}
	for _, name := range reader.names {
		p.defined[name] = max(p.defined[name], 1) // a function stays as the program was compiled with it
	}
}

func (p *parser) typedLine(file *source.File) (*tree.Program, error) {
	var main []statement
	for c := range numbered.Lines(file) {
		if main = append(main, p.line(c)...); p.Err() != nil {
			return nil, p.Err()
		}
	}
	p.unclosedWhiles()
	return &tree.Program{Main: main, Routines: p.routines}, nil
}

// line reads the statements of a line, and leaves any error in the cursor.
func (p *parser) line(start numbered.Cursor) []statement {
	p.doubt = 0
	before := p.findings
	read := func(crunched bool) []statement {
		p.Cursor, p.findings = start, before
		p.Crunched, p.Dotted = crunched, p.classic
		body := p.statements()
		if p.Peek() != 0 {
			p.Expected(`":" or the end of the line`)
		}
		return body
	}

	body := read(false)
	if p.Err() == nil && p.doubt == 0 {
		return body
	}
	written, doubt := p.Remember(), p.doubt
	body = read(true)
	switch {
	case p.Err() == nil && (written.Err() != nil || p.doubt < doubt):
		p.anyCrunched = true
		return body
	case written.Err() == nil:
		return read(false)
	}
	p.Cursor, p.findings = numbered.Further(written, p.Cursor), before
	return nil
}
