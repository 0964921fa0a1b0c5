package pattern

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"

	"basalt/basic/source"
	"basalt/internal/limits"
)

// Options are the settings with which a regular expression starts.
type Options struct {
	Caseless bool
	Minimal  bool // repetitions take as little as they can
	DotAll   bool // a dot matches a line end too
}

func (o Options) flags() syntax.Flags {
	flags := syntax.Perl
	if o.Caseless {
		flags |= syntax.FoldCase
	}
	if o.Minimal {
		flags |= syntax.NonGreedy
	}
	if o.DotAll {
		flags |= syntax.DotNL
	}
	return flags
}

// A Compiler compiles regular expressions, and remembers the last.
type Compiler struct {
	Options
	last *Regexp `snapshot:"-"`
}

// Compile reads a regular expression in Perl's syntax. The cycles are those of
// compiling it afresh, and are due even if that fails.
func (c *Compiler) Compile(expression string) (r *Regexp, cycles int, err error) {
	const perCall, perStep = 300, 40
	if c.last == nil || c.last.expression != expression || c.last.options != c.Options {
		if c.last, err = compile(expression, c.Options); err != nil {
			return nil, perCall + perStep*min(len(expression), limits.PatternSize), err
		}
	}
	return c.last, perCall + perStep*max(c.last.size, len(expression)), nil
}

// A Regexp is a compiled regular expression. It never changes.
type Regexp struct {
	expression string
	options    Options
	size       int

	// Most expressions are matched in linear time. later takes one character of
	// context first, so that ^ and \b stay true when a search starts inside the text.
	first, later *regexp.Regexp
	// The others have this instead.
	extended *extended
}

func compile(expression string, options Options) (*Regexp, error) {
	if len(expression) > limits.PatternSize {
		return nil, tooLarge()
	}
	marked := markExtensions(expression)
	parsed, err := syntax.Parse(marked, options.flags())
	if err != nil {
		return nil, explain(err, expression, marked)
	}
	r := &Regexp{expression: expression, options: options, size: steps(parsed)}
	switch {
	case r.size > limits.PatternSize:
		return nil, tooLarge()
	case marked != expression:
		r.extended, err = compileExtended(parsed)
	default:
		group := "(" + parsed.String() + ")"
		if r.first, err = regexp.Compile(group); err == nil {
			r.later, err = regexp.Compile("(?s:.)" + group)
		}
	}
	if err != nil {
		return nil, explain(err, expression, marked)
	}
	return r, nil
}

// steps estimates the size of an expression with its repeats written out.
func steps(r *syntax.Regexp) int {
	count := 1
	if r.Op == syntax.OpLiteral {
		count = len(r.Rune)
	}
	for _, sub := range r.Sub {
		count += steps(sub)
	}
	return count * max(r.Min, r.Max, 1)
}

func tooLarge() error {
	return source.TooLarge.Errorf("the regular expression is past the limit of %d steps", limits.PatternSize)
}

func explain(err error, expression, marked string) error {
	e, ok := errors.AsType[*syntax.Error](err)
	if !ok {
		return err
	}
	place := e.Expr
	if place == marked {
		place = expression
	}
	return fmt.Errorf("cannot read the regular expression at %.40q: %s", place, e.Code)
}
