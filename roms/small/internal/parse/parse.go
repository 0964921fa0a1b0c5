// Package parse turns SmallBASIC source into the shared tree.
//
// What f(1) means depends on declarations that may come later, so a program is
// read twice by the same parser: once to learn its names, and once in earnest.
//
// Built-ins that only the parser calls have hidden names. One that is a
// keyword in upper case is the statement of that name, where the plain name is
// taken by a function.
package parse

import (
	"fmt"
	"maps"
	"slices"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/internal/limits"
	"basalt/roms/rom"
	"basalt/roms/small/internal/lex"
)

// A parser is one pass over a program. After an error it sees only the end of
// the text, so every loop winds down by itself.
type parser struct {
	cursor
	src     *rom.Source
	dialect *basic.Dialect
	known   *names
	earnest bool // this is the second pass
	err     error

	unit  *unit
	scope *scope
	units map[string]*unit

	prologue []tree.Stmt // the top level of every unit
	routines []*tree.Routine
	jumps    []jump

	depth     int // of blocks and brackets
	inlineIfs int // around this statement, still without their ELSE
	methods   int // how deep method calls nest in what has been read of this operand
	cStrings  bool
}

// A cursor is a place in a file's tokens.
type cursor struct {
	file   *source.File
	tokens []lex.Token
	index  int
	skip   int // a token to pass over, if not 0
}

// Program parses a program, or a line typed at the prompt. See rom.ROM.Parse.
func Program(src *rom.Source, dialect *basic.Dialect) (*tree.Program, error) {
	known := newNames()
	pass := func(file *source.File, earnest bool, units map[string]*unit) (*tree.Program, error) {
		p := &parser{src: src, dialect: dialect, known: known, earnest: earnest, units: units}
		p.unit, p.scope = known.main, &scope{}
		main := p.wholeFile(file)
		p.checkJumps()
		return &tree.Program{Main: append(p.prologue, main...), Routines: p.routines}, p.err
	}
	units := map[string]*unit{}
	_, err := pass(src.File, false, units)
	if src.Typed != nil {
		for _, line := range src.Earlier {
			_, _ = pass(line, false, maps.Clone(units)) // it has compiled before
		}
		if _, err := pass(src.Typed, false, maps.Clone(units)); err != nil {
			return nil, err
		}
		return pass(src.Typed, true, units)
	}
	if err != nil {
		return nil, err
	}
	known.main.forgetOrder()
	return pass(src.File, true, map[string]*unit{})
}

// wholeFile parses the statements of a file, and comes back to where it was.
func (p *parser) wholeFile(file *source.File) []tree.Stmt {
	outer := p.cursor
	p.cursor = cursor{file: file, tokens: p.known.tokensOf(file)}
	body := p.block()
	if t := p.peek(); t.Kind != lex.End {
		p.fail("this %s has no %s before it", p.closer(), opener(p.closer()))
	}
	p.cursor = outer
	return body
}

func (p *parser) peek() lex.Token { return p.ahead(0) }

func (p *parser) ahead(count int) lex.Token {
	if p.err != nil || p.index+count >= len(p.tokens) {
		return p.tokens[len(p.tokens)-1]
	}
	return p.tokens[p.index+count]
}

func (p *parser) next() lex.Token {
	t := p.peek()
	if p.index++; p.index == p.skip {
		p.index++
	}
	return t
}

func (p *parser) pos() source.Pos { return p.file.At(p.peek().Start) }

// at reports whether one of some words or symbols comes next.
func (p *parser) at(texts ...string) bool { return slices.ContainsFunc(texts, p.peek().Is) }

func (p *parser) accept(texts ...string) bool {
	found := p.at(texts...)
	if found {
		p.next()
	}
	return found
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.expected(text)
	}
}

func (p *parser) expected(what string) {
	switch t := p.peek(); t.Kind {
	case lex.Bad:
		p.fail("%s", t.Text)
	case lex.End, lex.Newline:
		p.fail("expected %s before the end of the line", what)
	default:
		p.fail("expected %s, not %.30s", what, p.file.Text[t.Start:t.Stop])
	}
}

func (p *parser) fail(format string, args ...any) {
	p.stop(source.Errorf(p.pos(), format, args...))
}

func (p *parser) stop(err error) {
	if p.err == nil {
		p.err = err
	}
}

// descend guards against deep nesting. Call what it returns on the way out.
func (p *parser) descend() func() {
	if p.depth++; p.depth > limits.Nesting {
		p.stop(source.Place(source.TooLarge.Errorf("brackets and blocks are nested past the limit of %d", limits.Nesting), p.pos()))
	}
	return func() { p.depth-- }
}

func endsLine(t lex.Token) bool { return t.Kind == lex.End || t.Kind == lex.Newline }

func endsStatement(t lex.Token) bool { return endsLine(t) || t.Is(":") || t.Is("ELSE") }

func (p *parser) atEnd() bool { return endsStatement(p.peek()) }

// closing returns how far ahead the bracket is that closes the one so far ahead.
func (p *parser) closing(open int) int {
	for depth := 0; !endsLine(p.ahead(open)); open++ {
		if t := p.ahead(open); t.Is("(") || t.Is("[") {
			depth++
		} else if t.Is(")") || t.Is("]") {
			if depth--; depth == 0 {
				break
			}
		}
	}
	return open
}

// hidden calls one of the parser's own built-ins.
func hidden(at source.Pos, name string, args ...tree.Expr) *tree.Call {
	return &tree.Call{Pos: at, Name: tree.Hidden(name), Args: args}
}

func do(at source.Pos, name string, args ...tree.Expr) tree.Stmt {
	return tree.Do(at, tree.Hidden(name), args...)
}

// group makes one statement of any number.
func group(at source.Pos, body ...tree.Stmt) tree.Stmt {
	if len(body) == 1 {
		return body[0]
	}
	return &tree.Group{Pos: at, Body: body}
}

func fault(at source.Pos, format string, args ...any) *tree.Fault {
	return &tree.Fault{Pos: at, Err: &source.Error{Pos: at, Message: fmt.Sprintf(format, args...)}}
}
