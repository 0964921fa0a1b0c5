package tree

import (
	"basalt/basic/source"
	"basalt/basic/value"
)

// An Expr is an expression. Operands are evaluated from left to right.
type Expr interface {
	Position() source.Pos
	expr()
}

type (
	// Const is a literal. It may be an array or a map. Assigning the zero
	// Value makes a variable unassigned again.
	Const struct {
		source.Pos
		Value value.Value
	}

	// Var is a variable. Scope is "" for a global, or the Name of a routine.
	// Where arrays have names of their own, add "()" to them.
	Var struct {
		source.Pos
		Name, Scope string
	}

	// Index is an element of an array or a member of a map. It is a place,
	// which can be assigned to, if its Base is a Var or a place.
	Index struct {
		source.Pos
		Base Expr
		Keys []Expr
	}

	// Unary applies Negate, Not or BitNot.
	Unary struct {
		source.Pos
		Op Op
		X  Expr
	}

	// Binary applies any other operator.
	Binary struct {
		source.Pos
		Op   Op
		X, Y Expr
	}

	// Choose evaluates only one of Then and Else.
	Choose struct {
		source.Pos
		If, Then, Else Expr
	}

	// Call runs a built-in. An unknown name or a wrong number of arguments is
	// a compile error.
	Call struct {
		source.Pos
		Name string
		Args []Expr

		// Results above 1 spreads that many values into the list where the
		// call stands: Args, Keys, or the Values of an Assign or a Return.
		Results int
	}

	// Invoke runs a routine. An unknown name or a wrong number of arguments is
	// an error when it is reached.
	Invoke struct {
		source.Pos
		Name    string
		Args    []Expr
		Results int // as for Call
	}

	// RoutineRef is a routine as a value.
	RoutineRef struct {
		source.Pos
		Name string
	}

	// InvokeValue runs the routine that Callee gives. If Self is not nil, the
	// variable SelfVar stands for that place during the call.
	InvokeValue struct {
		source.Pos
		Callee  Expr
		Args    []Expr
		Self    Expr
		SelfVar *Var
	}

	// Ref, as an argument of Invoke, passes a place by reference whatever the
	// parameter says.
	Ref struct {
		source.Pos
		Place Expr
	}

	// Peek reads a variable even if it is unassigned, giving the zero Value then.
	Peek struct {
		source.Pos
		Var *Var
	}

	// Datum reads the next item of DATA through the pointer of a pool.
	Datum struct {
		source.Pos
		Pool string
	}

	// Effect evaluates X between two lists of assignments, which cost nothing.
	Effect struct {
		source.Pos
		Before []*Assign
		X      Expr
		After  []*Assign
	}

	// Fault raises an error when it is reached. It is a statement as well.
	Fault struct {
		source.Pos
		Err *source.Error
	}
)

func (*Const) expr()       {}
func (*Var) expr()         {}
func (*Index) expr()       {}
func (*Unary) expr()       {}
func (*Binary) expr()      {}
func (*Choose) expr()      {}
func (*Call) expr()        {}
func (*Invoke) expr()      {}
func (*RoutineRef) expr()  {}
func (*InvokeValue) expr() {}
func (*Ref) expr()         {}
func (*Peek) expr()        {}
func (*Datum) expr()       {}
func (*Effect) expr()      {}
func (*Fault) expr()       {}

// IsPlace reports whether x can be assigned to.
func IsPlace(x Expr) bool {
	for {
		switch place := x.(type) {
		case *Var:
			return true
		case *Index:
			x = place.Base
		default:
			return false
		}
	}
}

// Float returns a real constant.
func Float(f float64) *Const { return &Const{Value: value.OfFloat(f)} }

// Int returns an integer constant.
func Int(n int64) *Const { return &Const{Value: value.OfInt(n)} }

// Text returns a string constant.
func Text(s string) *Const { return &Const{Value: value.OfText(s)} }
