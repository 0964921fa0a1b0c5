// Package parse turns BestBASIC source into the shared tree.
//
// It goes over the tokens twice. A survey finds the functions, variables and
// labels of each scope, and then recursive descent builds the tree.
package parse

import (
	"fmt"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/internal/limits"
	"basalt/roms/best/internal/lex"
	"basalt/roms/rom"
)

type parser struct {
	cursor
	src     *rom.Source
	survey  *survey
	words   *Vocabulary
	program tree.Program
	defined map[string]bool // the functions so far

	scope  *scope
	blocks []string    // the keywords that opened them
	loops  []*tree.Var // nil for DO
	depth  int

	statementState
}

// statementState is what is noted while one statement is parsed.
type statementState struct {
	swallowed lex.Token // an operator or a bracket that looks as if it began an argument
	calls     int
	inFor     bool // TO and STEP are no names
	setsError bool
}

// Program parses a program, or the line typed at it, as rom.ROM.Parse does.
func (v *Vocabulary) Program(src *rom.Source) (program *tree.Program, err error) {
	tokens, start := lex.Tokens(src.File, src.Include), 0
	spent := len(tokens)
	if src.Typed != nil {
		for _, line := range src.Earlier {
			tokens = append(tokens, lex.Tokens(line, src.Include)...)
		}
		start, tokens = len(tokens), append(tokens, lex.Tokens(src.Typed, src.Include)...)
	}
	p := &parser{cursor: cursor{tokens, start}, src: src, survey: surveyOf(tokens, v, spent, start), words: v, defined: map[string]bool{}}
	p.scope = p.survey.scopes[""]
	defer func() {
		fault := recover()
		if mistake, ok := fault.(*source.Error); ok {
			err = mistake
		} else if fault != nil {
			panic(fault)
		}
	}()
	if src.Typed != nil && p.survey.isLabel[start] && p.peek(1).Kind == lex.End {
		p.unknownStatement() // a label alone is no use at the prompt, so this is a slip
	}
	p.program.Main = p.block("", p.peek(0))
	return &p.program, nil
}

// fail abandons the parse. Program recovers.
func (p *parser) fail(at lex.Token, format string, args ...any) {
	if at.Kind == lex.Bad {
		panic(source.Errorf(at.Pos, "%s", at.Text))
	}
	panic(source.Errorf(at.Pos, format, args...))
}

// expected fails at the next token.
func (p *parser) expected(what string) {
	t, found := p.peek(0), "the end of the line"
	if t.Kind == lex.Text {
		found = "a text"
	} else if t.Kind != lex.End && t.Spelling() != "\n" {
		found = fmt.Sprintf("%.40q", t.Spelling())
	}
	p.fail(t, "expected %s, not %s", what, found)
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.expected(text)
	}
}

// nest guards the Go stack. Call what it returns on the way out.
func (p *parser) nest() func() {
	if p.depth++; p.depth > limits.Nesting {
		panic(source.Place(source.TooLarge.Errorf("brackets, calls and blocks are nested past the limit of %d", limits.Nesting), p.peek(0).Pos))
	}
	return func() { p.depth-- }
}

// hidden returns a variable of the parser's own, which a recursive call keeps apart.
func (p *parser) hidden(name string) *tree.Var {
	return &tree.Var{Name: tree.Hidden(name), Scope: p.scope.name}
}

// group makes several statements cost as one.
func group(at source.Pos, body []tree.Stmt) tree.Stmt {
	if len(body) == 1 {
		return body[0]
	}
	return &tree.Group{Pos: at, Body: body}
}
