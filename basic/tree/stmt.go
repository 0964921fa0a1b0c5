package tree

import "basalt/basic/source"

// A Stmt is a statement.
type Stmt interface {
	Position() source.Pos
	stmt()
}

// Simple statements.
type (
	// Assign evaluates all Values, then stores them in the places from left
	// to right. A single value goes to every place.
	Assign struct {
		source.Pos
		Places, Values []Expr
	}

	// Eval evaluates a call for its effects.
	Eval struct {
		source.Pos
		X Expr
	}

	// Group is one statement of the source made of several here: those
	// directly in Body cost nothing of their own.
	Group struct {
		source.Pos
		Body []Stmt
	}

	// Local gives a variable its initial value until the running routine
	// returns, which brings the old value back.
	Local struct {
		source.Pos
		Var *Var
	}

	// Data adds to a pool of DATA, in program order, and costs nothing. An
	// item that is no constant is evaluated when it is read.
	Data struct {
		source.Pos
		Pool  string
		Items []Expr
	}

	// Restore moves the pointer of Pool to the first item of the pool From
	// that stands after Label, or to its very first if Label is "".
	Restore struct {
		source.Pos
		Pool, From, Label string
	}

	// End ends the program.
	End struct{ source.Pos }

	// Pause stops the program so that CONT can go on with the next statement.
	Pause struct{ source.Pos }
)

// Jumps. They may enter and leave blocks. A missing label is
// an error when the jump is taken.
type (
	// Label marks a place, and costs nothing. Names are unique in the whole
	// program: of two alike, the first counts. Name a line number as
	// strconv.FormatFloat(n, 'f', -1, 64) does.
	Label struct {
		source.Pos
		Name string
	}

	// Goto jumps. As the whole Then of an If it costs nothing.
	Goto struct {
		source.Pos
		Label string
		Gosub bool
	}

	// GotoLine jumps to the label that a number names.
	GotoLine struct {
		source.Pos
		Number Expr
		Gosub  bool
	}

	// On jumps to the label that Index, rounded down, counts to from 1. If
	// there is none it does nothing.
	On struct {
		source.Pos
		Index  Expr
		Labels []string
		Gosub  bool
	}

	// Return goes back from the latest GOSUB of the running routine, or else
	// acts as Leave. In the main program that is an error, unless OrEnd.
	Return struct {
		source.Pos
		OrEnd bool
	}

	// Leave returns from the running routine, with any number of values.
	Leave struct {
		source.Pos
		Values []Expr
	}

	// OnError pushes a label that errors outside any Try call as a GOSUB.
	// When it returns, the failed operation gives 0 and its statement goes on.
	// An empty Label pops the latest instead.
	OnError struct {
		source.Pos
		Label string
	}
)

// Blocks. A loop costs one cycle when entered, and one at End after each pass.
type (
	// If runs one of two blocks.
	If struct {
		source.Pos
		Cond       Expr
		Then, Else []Stmt
	}

	// Loop repeats Body. While is tested before each pass and Again after it;
	// either may be nil.
	Loop struct {
		source.Pos
		While, Again Expr
		Body         []Stmt
		End          source.Pos
	}

	// For counts, testing before each pass. A nil Step is 1.
	For struct {
		source.Pos
		Var            *Var
		From, To, Step Expr
		Body           []Stmt
		End            source.Pos
		Reevaluate     bool // To and Step are evaluated again after each pass
	}

	// Each walks a copy of an array, setting Item to each element, or of a
	// map, in order of insertion, setting Item to each key. Value, if not nil,
	// gets the element or what the key maps to.
	Each struct {
		source.Pos
		Item, Value *Var
		In          Expr
		Body        []Stmt
		End         source.Pos
	}

	// Break leaves the innermost Loop, For or Each, or one Outward from it.
	Break struct {
		source.Pos
		Outward int
		Skip    bool // go to its End instead, for the next pass
	}

	// Try runs Catch if Body, or anything that it calls, fails.
	Try struct {
		source.Pos
		Body, Catch []Stmt
	}
)

// Loops that pair up at run time.
type (
	// OpenFor starts a loop whose body is whatever follows, and runs at least
	// once. It ends any open loop on the same variable, and those inside it.
	OpenFor struct {
		source.Pos
		Var            *Var
		From, To, Step Expr
	}

	// Next steps the open loop on Var, or the innermost if Var is nil, and
	// ends those inside it.
	Next struct {
		source.Pos
		Var    *Var
		Rewind bool // go back to the body without stepping or testing
	}
)

func (*Assign) stmt()   {}
func (*Eval) stmt()     {}
func (*Group) stmt()    {}
func (*Local) stmt()    {}
func (*Data) stmt()     {}
func (*Restore) stmt()  {}
func (*End) stmt()      {}
func (*Pause) stmt()    {}
func (*Fault) stmt()    {}
func (*Label) stmt()    {}
func (*Goto) stmt()     {}
func (*GotoLine) stmt() {}
func (*On) stmt()       {}
func (*Return) stmt()   {}
func (*Leave) stmt()    {}
func (*OnError) stmt()  {}
func (*If) stmt()       {}
func (*Loop) stmt()     {}
func (*For) stmt()      {}
func (*Each) stmt()     {}
func (*Break) stmt()    {}
func (*Try) stmt()      {}
func (*OpenFor) stmt()  {}
func (*Next) stmt()     {}

// Let returns the assignment of one value to one place.
func Let(at source.Pos, place, x Expr) *Assign {
	return &Assign{Pos: at, Places: []Expr{place}, Values: []Expr{x}}
}

// Do returns the statement that calls a built-in.
func Do(at source.Pos, builtin string, args ...Expr) *Eval {
	return &Eval{Pos: at, X: &Call{Pos: at, Name: builtin, Args: args}}
}
