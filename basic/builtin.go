package basic

import (
	"strings"

	"basalt/basic/internal/code"
	"basalt/basic/value"
)

// A Builtin is one row of a dialect's table: a function or a command.
// Argument checks, HELP, completion and the reference pages all come from it.
type Builtin struct {
	Name string

	// Sig lists the parameters and results, as in "text$, start[, count] -> text".
	//
	// A parameter takes a number; or a string if it ends in "$", an array if
	// in "()", and anything if in "?". Other arguments go through
	// Rules.Convert. A leading "&" takes a variable or element, which the
	// built-in may change in place or replace. A last "..." repeats it. The
	// list may stop at each "[". The results are float, int (a whole number,
	// as Dialect.Whole gives), number (either), text, array or value (anything).
	// Several forms are separated by "|". Arguments that fit the first form of
	// their number must give that form's results.
	Sig string

	// Cost is charged in cycles for each call. Do adds what depends on the arguments.
	Cost int

	// Help is one sentence. A built-in without it is the parser's own, and
	// people are not shown it.
	Help string

	// Example is a short program that uses the built-in.
	Example string

	// Usage shows the syntax, a form to a line, where Sig does not: "LINE x1, y1 TO x2, y2".
	Usage string

	// Clears must be set if Do calls Call.ClearVariables.
	Clears bool

	// Do runs the built-in, with arguments that fit Sig.
	Do func(c *Call) error

	signature *code.Signature
}

// Immutable lets snapshots share the built-in.
func (*Builtin) Immutable() {}

// Method adapts a method of the host, as in Method((*state).plot).
func Method[H Host](method func(H, *Call) error) func(*Call) error {
	return func(c *Call) error { return method(c.vm.host.(H), c) }
}

// Math adapts a function of one real. The Sig is "x -> float".
func Math(f func(float64) float64) func(*Call) error {
	return func(c *Call) error { return c.ReturnFloat(f(c.Num(0))) }
}

// CheckCount returns the error for calling b with the wrong number of
// arguments, or nil. Like the methods below, it needs a Builtin from a Dialect.
func (b *Builtin) CheckCount(count int) error {
	_, err := b.signature.Match(count)
	return err
}

// Arity returns the least and the most arguments that b takes. The most is -1
// if there is no bound.
func (b *Builtin) Arity() (least, most int) {
	least = b.signature.Forms[0].Counts[0]
	for _, form := range b.signature.Forms {
		least = min(least, form.Counts[0])
		if form.Variadic || most < 0 {
			most = -1
		} else {
			most = max(most, len(form.Params))
		}
	}
	return least, most
}

// Results returns the most results that b gives: 0 for a command.
func (b *Builtin) Results() int {
	most := 0
	for _, form := range b.signature.Forms {
		most = max(most, len(form.Results))
	}
	return most
}

// TakesPlace reports whether argument i of count is passed by reference.
func (b *Builtin) TakesPlace(i, count int) bool {
	form, err := b.signature.Match(count)
	return err == nil && form.Params[i].ByRef
}

// Wants returns the kinds that argument i of count may have.
func (b *Builtin) Wants(i, count int) value.Kind {
	form, _ := b.signature.Match(count)
	return form.Params[i].Kinds
}

// ResultsFor returns how many results b gives for count arguments.
func (b *Builtin) ResultsFor(count int) int {
	form, _ := b.signature.Match(count)
	return len(form.Results)
}

// Forms returns the ways to write a call, for people to read.
func (b *Builtin) Forms() []string {
	if b.Usage != "" {
		return strings.Split(b.Usage, "\n")
	}
	var forms []string
	for _, form := range b.signature.Forms {
		switch {
		case form.Usage == "":
			forms = append(forms, b.Name)
		case form.Results == nil:
			forms = append(forms, b.Name+" "+form.Usage)
		default:
			forms = append(forms, b.Name+"("+form.Usage+")")
		}
	}
	return forms
}
