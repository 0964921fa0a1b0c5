package basic

import (
	"fmt"
	"iter"
	"slices"

	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
)

// Rules are the semantics in which dialects differ. The zero Rules describe a
// strict language whose numbers are all reals, and whose true is 1.
type Rules struct {
	// Integers says that the dialect has values of kind Int. Where they
	// overflow they become reals, unless IntegersWrap.
	Integers, IntegersWrap bool

	// TrueIsMinusOne makes comparisons give -1.
	TrueIsMinusOne bool

	// Tolerance makes reals that are closer than this compare equal.
	Tolerance float64

	// DivideByZero lets Divide give an infinity, where it would be an error.
	DivideByZero bool

	// FinitePowers makes a Power that is infinite or not real an error.
	FinitePowers bool

	// TruncateSubscripts lets the core truncate a positive real subscript by
	// itself, which is much faster than asking Element to.
	TruncateSubscripts bool

	// LoopsEndAtReturn keeps the open loops of a GOSUB apart from its caller's.
	LoopsEndAtReturn bool

	// Declare describes a variable. If it is nil, all start at zero.
	Declare func(name string) tree.Declaration

	// FoldKey turns a string subscript into the key of a map. If it is nil,
	// the string is the key.
	FoldKey func(name string) string

	// Truth tests a value that is no number. If it is nil, that is an error.
	Truth func(v value.Value) (bool, error)

	// Convert turns v into one of the wanted kinds, for an argument, a
	// declared variable, a Join or a loop. If it is nil or cannot, that is an error.
	Convert func(v value.Value, want value.Kind) (converted value.Value, ok bool)

	// Operate applies an operator to operands that the core does not know; y
	// is the zero Value for a unary one. Of the comparisons it gets only Equal,
	// Less and LessEqual. If it is nil or returns ErrOperands, that is an error.
	Operate func(c *Call, op tree.Op, x, y value.Value) (value.Value, error)

	// Element and SetElement get the subscripts that the core does not know:
	// all but a whole number in range for each dimension of an array, and a
	// string that a map has as a key. Element also gets unassigned elements.
	// If they are nil, Access.Get and Access.Set serve.
	Element    func(c *Call, a *Access) (value.Value, error)
	SetElement func(c *Call, a *Access, v value.Value) error

	// Reword may change the message and set the code of any run-time error.
	Reword func(e *source.Error)
}

// A Dialect is a set of rules with a table of built-ins. It never changes, so
// any number of VMs can share it.
type Dialect struct {
	rules    Rules
	builtins []*Builtin
	named    map[string]*Builtin
}

// NewDialect reads tables of built-ins. Of two rows with one name the first
// counts. It panics on a malformed Sig, which is a mistake in the table.
func NewDialect(rules Rules, tables ...[]Builtin) *Dialect {
	d := &Dialect{rules: rules, named: map[string]*Builtin{}}
	for _, row := range slices.Concat(tables...) {
		if d.named[row.Name] != nil {
			continue
		}
		signature, err := code.ParseSignature(row.Name, row.Sig, d.Whole(0).Kind())
		if err != nil {
			panic(fmt.Errorf("basic.NewDialect: %w", err))
		}
		signature.Index, signature.Clears = len(d.builtins), row.Clears
		row.signature = signature
		d.builtins = append(d.builtins, &row)
		d.named[row.Name] = &row
	}
	return d
}

// Immutable lets snapshots share the dialect.
func (*Dialect) Immutable() {}

// Lookup returns the built-in of exactly this name, or nil.
func (d *Dialect) Lookup(name string) *Builtin { return d.named[name] }

// Builtins yields the table in order.
func (d *Dialect) Builtins() iter.Seq[*Builtin] { return slices.Values(d.builtins) }

// Whole returns n as the dialect keeps whole numbers: an Int if it has them, or a Float.
func (d *Dialect) Whole(n int64) value.Value {
	if d.rules.Integers {
		return value.OfInt(n)
	}
	return value.OfFloat(float64(n))
}

// Bool returns the dialect's true or false.
func (d *Dialect) Bool(truth bool) value.Value {
	switch {
	case !truth:
		return d.Whole(0)
	case d.rules.TrueIsMinusOne:
		return d.Whole(-1)
	}
	return d.Whole(1)
}
