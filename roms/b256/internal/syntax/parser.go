// Package syntax parses BASIC-256 into the shared tree.
//
// What a name means can depend on a later line: GLOBAL may follow the routines
// that it affects, and a console word gives way to a variable anywhere in the
// program. So a program is parsed twice, and the first time only to survey its names.
//
// Syntax that the tree has no node for becomes a call of a built-in without
// help, named as it is written: "DIM", "{}", "[?]" and so on.
package syntax

import (
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/internal/limits"
	"basalt/roms/rom"
)

// A parser reads tokens once. After its first error it sees only the end of the file.
type parser struct {
	*Language
	*survey
	tokens []token
	next   int
	err    *source.Error

	faults   []*source.Error // that the program meets only on reaching them
	routines []*tree.Routine
	defined  map[string]bool // routines and labels so far
	routine  *definition     // being read, if any
	blocks   []*token        // the words that began the open blocks
	depth    int
	temps    int  // hidden variables that this statement uses
	called   bool // the main program may have left its straight course by now
}

// Parse reads a program, or a line typed at the prompt.
func (l *Language) Parse(src *rom.Source) (*tree.Program, error) {
	names := newSurvey()
	tokens, err := tokenize(src, src.File, nil)
	if src.Typed != nil {
		// A program with an error still tells what the names before it mean.
		l.pass(names, tokens)
		for _, line := range src.Earlier {
			tokens, _ = tokenize(src, line, nil)
			l.pass(names, tokens)
		}
		tokens, err = tokenize(src, src.Typed, nil)
	}
	if err != nil {
		return nil, err
	}
	p, main := l.pass(names, tokens)
	if p.err == nil {
		p, main = l.pass(names, tokens)
	}
	if p.err != nil {
		return nil, p.err
	}
	for _, fault := range p.faults {
		src.Tolerate(fault)
	}
	return &tree.Program{Main: main, Routines: p.routines}, nil
}

func (l *Language) pass(names *survey, tokens []token) (*parser, []tree.Stmt) {
	names.noteJumps(tokens)
	p := &parser{Language: l, survey: names, tokens: tokens, defined: map[string]bool{}}
	return p, p.statements()
}

// tokenize appends the tokens of a file, and of those that it includes. Even
// after an error, the last is endOfFile.
func tokenize(src *rom.Source, file *source.File, tokens []token) ([]token, error) {
	lex := lexer{text: file.Text}
	for {
		t := lex.next()
		t.File = file
		if t.kind == remark {
			continue
		}
		tokens = append(tokens, t)
		switch last := len(tokens) - 1; {
		case t.kind == endOfFile:
			return tokens, nil
		case t.kind == quoted && last > 0 && tokens[last-1].is("INCLUDE"):
			included, err := src.Include(t.Pos, t.text)
			if err != nil {
				tokens[last].kind = endOfFile
				return tokens, err
			}
			if tokens, err = tokenize(src, included, tokens[:last-1]); err != nil {
				return tokens, err
			}
			tokens[len(tokens)-1].kind = endOfLine
		}
	}
}

func (p *parser) peek() *token { return p.ahead(0) }

func (p *parser) ahead(count int) *token { return &p.tokens[min(p.next+count, len(p.tokens)-1)] }

func (p *parser) take() *token {
	t := p.peek()
	p.next++
	return t
}

func (p *parser) accept(text string) bool {
	found := p.peek().is(text)
	if found {
		p.next++
	}
	return found
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.expected(`"` + text + `"`)
	}
}

func (p *parser) expected(what string) {
	if t := p.peek(); t.kind == unclosed {
		p.fail(t, "this string has no closing quote")
	} else {
		p.fail(t, "expected %s, not %s", what, t.describe())
	}
}

func (p *parser) fail(at *token, format string, args ...any) {
	if p.err == nil {
		p.err = source.Errorf(at.Pos, format, args...)
		if at.kind == word {
			p.err.About(at.spelling())
		}
	}
	p.next = len(p.tokens)
}

// descend counts a level of nesting, which ascend gives back.
func (p *parser) descend() {
	if p.depth++; p.depth > limits.Nesting {
		p.fail(p.peek(), "brackets, operators and blocks are nested past the limit of %d", limits.Nesting)
	}
}

func (p *parser) ascend() { p.depth-- }

// tolerate returns a fault that happens only when the program reaches it.
func (p *parser) tolerate(at *token, err *source.Error) *tree.Fault {
	p.faults = append(p.faults, source.Place(err, at.Pos))
	return &tree.Fault{Pos: at.Pos, Err: err}
}

func endsLine(t *token) bool { return t.kind == endOfLine || t.kind == endOfFile }

func endsStatement(t *token) bool { return endsLine(t) || t.is(":", "ELSE") }
