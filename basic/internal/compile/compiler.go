// Package compile turns the shared tree into register bytecode.
//
// It has no separate analyses of the tree. Emitting code discovers facts: the
// kinds that a variable can hold, that it is passed by reference, that a label
// exists. Facts only ever grow, and the program is emitted again until a pass
// has learnt nothing, so the last pass was written knowing all of them.
package compile

import (
	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// Options are what the compiler must know of the dialect.
type Options struct {
	Zero, True   value.Value
	IntegersWrap bool
	Tolerant     bool // reals are not compared exactly
	Declare      func(name string) tree.Declaration
	Builtin      func(name string) *code.Signature
	Unoptimised  bool
}

// A Compiler holds a compiled program, and can add typed lines to it.
type Compiler struct {
	options Options
	out     *code.Program
	size    int // the instructions of the program itself

	// Facts, which last from pass to pass.
	variables   map[variableKey]*variable
	scopes      map[string][]*variable
	literals    map[literalKey]code.Reg
	temporaries []code.Reg
	routines    map[string]*routine
	thunks      map[tree.Expr]*routine
	queue       []*routine
	labels      map[string]*label
	pools       map[string]int
	disturbed   map[*tree.Var]bool // operands that a later one may assign to
	doubted     map[tree.Expr]bool // values that may not fit the variable they are assigned to
	dynamicRefs map[int]bool       // the arguments that some routine used as a value takes by reference
	needless    map[int]bool       // the checks for unassigned variables that cannot fail
	untyped     bool               // inference is off
	clears      bool               // a built-in may unassign any variable
	frozen      bool               // the program runs, so no fact may change its code
	learnt      bool

	pass
}

// pass is the state of one walk over the tree.
type pass struct {
	routine   *routine
	statement source.Pos
	unpaid    bool // the next instruction starts a statement
	live      int  // temporaries in use
	depth     int
	effects   int // counts what may have assigned to a variable
	checks    []int
	loops     []loopExits
	fixes     []func()
	err       *source.Error
}

// Immutable lets snapshots share the compiler. Lines are typed only at a
// program that is no longer recorded.
func (*Compiler) Immutable() {}

// Program compiles a whole program.
func Program(program *tree.Program, options Options) (*Compiler, error) {
	const patience = 12 // passes; only a contrived chain of assignments needs more
	c := &Compiler{
		options:     options,
		out:         &code.Program{},
		variables:   map[variableKey]*variable{},
		scopes:      map[string][]*variable{},
		literals:    map[literalKey]code.Reg{},
		routines:    map[string]*routine{},
		thunks:      map[tree.Expr]*routine{},
		labels:      map[string]*label{},
		pools:       map[string]int{},
		disturbed:   map[*tree.Var]bool{},
		doubted:     map[tree.Expr]bool{},
		dynamicRefs: map[int]bool{},
		untyped:     options.Unoptimised,
	}
	c.declareRoutines(program.Routines)
	for passes := 0; ; passes++ {
		c.untyped = c.untyped || passes >= patience
		if err := c.emitProgram(program); err != nil {
			return nil, err
		}
		if !c.learnt {
			break
		}
	}
	if c.needless = c.needlessChecks(); len(c.needless) > 0 {
		if err := c.emitProgram(program); err != nil {
			return nil, err
		}
	}
	c.size, c.needless = len(c.out.Code), nil
	return c, nil
}

func (c *Compiler) emitProgram(program *tree.Program) error {
	*c.out = code.Program{
		Code: c.out.Code[:0], Spots: c.out.Spots[:0],
		Slots: c.out.Slots, Routines: c.out.Routines,
		Pools: make([][]code.Datum, len(c.pools)), Labels: map[string]int32{},
	}
	return c.emitAll(program.Main, code.End, 0)
}

// emitAll emits a block, then the routines in the queue from the given one on.
func (c *Compiler) emitAll(main []tree.Stmt, last code.Op, firstRoutine int) error {
	c.pass, c.learnt = pass{err: c.err}, false
	c.block(main)
	c.emit(code.Instr{Op: last})
	for i := firstRoutine; i < len(c.queue); i++ {
		c.emitRoutine(c.queue[i])
	}
	for _, fix := range c.fixes {
		fix()
	}
	for _, r := range c.queue[firstRoutine:] {
		c.listVariables(r)
	}
	c.fixes = nil
	if c.err != nil {
		return c.err
	}
	return nil
}

// Line appends a line typed at the prompt, and returns where it starts.
func (c *Compiler) Line(line *tree.Program) (entry int, err error) {
	c.freeze()
	for name, l := range c.labels {
		if l.typed {
			delete(c.labels, name)
			delete(c.out.Labels, name)
		}
	}
	firstRoutine := len(c.queue)
	c.err = nil
	c.declareRoutines(line.Routines)
	for {
		before := *c.out
		err = c.emitAll(line.Main, code.Prompt, firstRoutine)
		if err != nil || !c.learnt {
			return len(before.Code), err
		}
		c.out.Code, c.out.Spots, c.out.Handlers = before.Code, before.Spots, before.Handlers
		for name, l := range c.labels {
			if l.typed {
				delete(c.out.Labels, name)
			}
		}
	}
}

// freeze forgets what inference proved, since a typed line can assign anything.
func (c *Compiler) freeze() {
	if c.frozen {
		return
	}
	c.frozen, c.untyped = true, true
	for i := range c.out.Code {
		c.out.Code[i].Op = c.out.Code[i].Op.Checked()
	}
}

// Output returns the compiled program, which Line extends in place.
func (c *Compiler) Output() *code.Program { return c.out }

// ProgramSize returns the number of instructions before those of typed lines.
func (c *Compiler) ProgramSize() int { return c.size }

// Temporaries returns the registers that hold the operands of a statement.
func (c *Compiler) Temporaries() []code.Reg { return c.temporaries }

// Variable returns the register of a variable that is about to be given any value.
func (c *Compiler) Variable(name, scope string) code.Reg {
	c.freeze()
	return c.variable(&tree.Var{Name: name, Scope: scope}).reg
}

// learn makes a fact true.
func (c *Compiler) learn(fact *bool) {
	if !*fact {
		*fact, c.learnt = true, true
	}
}

// fail keeps the first error. Emitting goes on, so no caller needs to check.
func (c *Compiler) fail(at source.Pos, err error) {
	if c.err == nil {
		c.err = source.Place(err, c.place(at))
	}
}

func (c *Compiler) place(at source.Pos) source.Pos {
	if at.Known() {
		return at
	}
	return c.statement
}

// descend guards the Go stack against a tree that is too deep. A long chain
// such as 1+1+1 is deep without looking nested, so the bound is generous.
func (c *Compiler) descend(at source.Pos) bool {
	const deepest = 20 * limits.Nesting
	if c.depth++; c.depth > deepest {
		c.fail(at, source.TooLarge.Errorf("operators and blocks are chained past the limit of %d", deepest))
	}
	return c.err == nil
}
