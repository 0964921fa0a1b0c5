// Package clause is how the parser tells a drawing statement's built-in which
// of STEP, COLOR and FILLED were written.
package clause

// A Set of clauses is the first argument of every drawing built-in.
type Set int

// The clauses.
const (
	Step       Set = 1 << iota // the first point is relative to the graphics cursor
	SecondStep                 // the second point is relative to the first
	Color                      // the last argument is the colour
	Filled
)

// Has reports whether a clause is in the set.
func (s Set) Has(clause Set) bool { return s&clause != 0 }
