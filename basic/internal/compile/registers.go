package compile

import (
	"cmp"
	"slices"

	"basalt/basic/internal/code"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// maxLiterals is how many registers are left for constants.
const maxLiterals = code.Registers - limits.Variables - limits.Operands

// An operand is a register with the kinds that it can hold at this point.
type operand struct {
	reg   code.Reg
	kinds value.Kind
}

type variableKey struct {
	name, scope string
	owner       tree.Stmt // the loop, for a variable of the compiler's own
}

type variable struct {
	tree.Declaration
	name  string
	reg   code.Reg
	kinds value.Kind // all that is ever assigned to it

	inCell    bool // it is passed by reference somewhere, so may be in a cell
	revocable bool // it may be unassigned again
	exposed   bool // it is used from outside its routine
}

type literalKey struct {
	kind value.Kind
	bits int64
	text string
	grid *value.Grid
	more *value.Table
	imag float64
}

func (c *Compiler) allocate(slot code.Slot) code.Reg {
	return code.Reg(add(&c.out.Slots, slot))
}

func (c *Compiler) variable(v *tree.Var) *variable {
	found := c.lookUp(variableKey{name: v.Name, scope: v.Scope}, v.Pos)
	if v.Scope != "" && v.Scope != c.scope() && !c.frozen {
		c.learn(&found.exposed)
	}
	return found
}

// own returns a variable in which a loop keeps its state. Unlike a temporary
// it survives the statements of the body, and a recursive call saves it.
func (c *Compiler) own(loop tree.Stmt, role string) *variable {
	return c.lookUp(variableKey{name: tree.Hidden(role), scope: c.scope(), owner: loop}, loop.Position())
}

func (c *Compiler) scope() string {
	if c.routine == nil {
		return ""
	}
	return c.routine.Name
}

func (c *Compiler) lookUp(key variableKey, at source.Pos) *variable {
	if v := c.variables[key]; v != nil {
		return v
	}
	v := &variable{name: key.name, Declaration: tree.Declaration{Initial: c.options.Zero}}
	if len(c.variables) >= limits.Variables {
		c.fail(at, source.TooLarge.Errorf("the program has more variables and loops than the limit of %d", limits.Variables))
		return v
	}
	if c.options.Declare != nil && !tree.IsHidden(key.name) {
		v.Declaration = c.options.Declare(key.name)
	}
	if key.owner == nil {
		v.kinds = v.Initial.Kind()
	}
	pin(v.Initial)
	v.reg = c.allocate(code.Slot{Role: code.Variable, Name: key.name, Scope: key.scope, Initial: v.Initial})
	c.variables[key] = v
	c.scopes[key.scope] = append(c.scopes[key.scope], v)
	return v
}

// pin makes an array or map of the program's own count as shared for good.
func pin(v value.Value) {
	for range 2 {
		v.Hold()
	}
}

// kindsOf returns what reading a variable can give.
func (c *Compiler) kindsOf(v *variable) value.Kind {
	declared := cmp.Or(v.Holds, value.Any)
	switch {
	case v.inCell:
		return value.Any // its other name may be declared otherwise
	case c.untyped:
		return declared
	}
	return declared & v.kinds
}

// widen adds to a set of kinds that the code emitted so far may have relied on.
func (c *Compiler) widen(set *value.Kind, kinds value.Kind) {
	if !kinds.Within(*set) {
		*set |= kinds
		c.learnt = c.learnt || !c.untyped
	}
}

// temporary takes a register until the statement, or the enclosing operation, ends.
func (c *Compiler) temporary() code.Reg {
	if c.live >= limits.Operands {
		c.fail(c.statement, source.TooLarge.Errorf("the statement holds more values than the limit of %d", limits.Operands))
		return 0
	}
	if c.live == len(c.temporaries) {
		c.temporaries = append(c.temporaries, c.allocate(code.Slot{Role: code.Temporary}))
	}
	c.live++
	return c.temporaries[c.live-1]
}

// liveTemporaries returns the first count temporaries, for a call to save.
func (c *Compiler) liveTemporaries(count int) []code.Reg {
	return slices.Clip(c.temporaries[:count])
}

func (c *Compiler) literal(v value.Value) operand {
	key := literalKey{kind: v.Kind(), bits: v.Int(), grid: v.Grid(), more: v.Table()}
	switch v.Kind() {
	case value.Text:
		key.bits, key.text = 0, v.Text()
	case value.Complex:
		_, key.imag = v.Parts()
	}
	reg, known := c.literals[key]
	switch {
	case known:
	case len(c.literals) < maxLiterals:
		pin(v)
		reg = c.allocate(code.Slot{Role: code.Literal, Initial: v})
		c.literals[key] = reg
	default:
		pin(v)
		reg = c.temporary()
		c.emit(code.Instr{Op: code.Constant, A: reg, D: add(&c.out.Constants, v)})
	}
	return operand{reg, v.Kind()}
}
