// Package tree is the syntax tree that every ROM's parser produces.
//
// It has only what the compiler must understand: variables, operators, calls
// and control flow. All else, from PRINT to DIM, is a [Call] of a built-in.
// Variables, labels and routines are named by strings, which the parser has
// already folded to one case and qualified as its scoping rules require.
//
// Time is defined on this tree. Each [Stmt] costs one cycle when it runs,
// unless its comment says otherwise, so a parser emits exactly one Stmt for a
// statement of the source, and wraps them in a [Group] when it needs several.
// Remarks emit nothing.
//
// Nodes are used by pointer. An expression without a position takes that of
// its statement.
package tree

import (
	"strings"

	"basalt/basic/source"
	"basalt/basic/value"
)

// A Program is a parsed program.
type Program struct {
	Main     []Stmt
	Routines []*Routine
}

// A Routine is a function or procedure.
//
// Every variable has one home for the whole run. A call saves the values of
// the parameters and of the variables whose Scope is the routine's Name, gives
// the latter their initial values, and puts all back when it returns. So a
// parameter with the routine's Scope is lexical, and a global one is dynamic.
type Routine struct {
	source.Pos
	Name   string
	Params []Param
	Body   []Stmt

	// Result, if not nil, holds what is returned when no Return gives a value.
	// Otherwise that is zero.
	Result *Var

	// Persistent keeps the routine's variables from call to call. Only a
	// recursive call saves them, and it starts from a copy.
	Persistent bool
}

// A Param is a parameter of a routine.
type Param struct {
	Var   *Var
	ByRef bool // the argument must be a Var or an Index
}

// Hidden returns a name that no program can write, for the variables, labels
// and routines that a parser invents. The debugger does not show them.
func Hidden(name string) string { return " " + name }

// IsHidden reports whether name came from Hidden.
func IsHidden(name string) bool { return strings.HasPrefix(name, " ") }

// A Declaration is what a dialect knows of a variable from its name.
type Declaration struct {
	// Initial is what the variable starts as. If it is the zero Value,
	// reading the variable before assigning to it is an error.
	Initial value.Value

	// Holds, if not zero, is all that may be assigned to the variable, and
	// Elements all that may be assigned to its elements. The compiler relies
	// on the dialect's own code to keep to them as well.
	Holds, Elements value.Kind
}
