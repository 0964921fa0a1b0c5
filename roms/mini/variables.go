package mini

import (
	"math"
	"slices"
	"strings"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/mini/internal/syntax"
)

func rules(classic bool) basic.Rules {
	r := basic.Rules{
		TruncateSubscripts: true,
		TrueIsMinusOne:     classic,
		DivideByZero:       !classic,
		FinitePowers:       classic,
		LoopsEndAtReturn:   classic,
		Declare:            func(name string) tree.Declaration { return declare(name, classic) },
		Element: func(c *basic.Call, a *basic.Access) (value.Value, error) {
			if err := appear(c, a, classic); err != nil {
				return value.Value{}, err
			}
			return a.Get()
		},
		SetElement: func(c *basic.Call, a *basic.Access, v value.Value) error {
			if err := appear(c, a, classic); err != nil {
				return err
			}
			return a.Set(v)
		},
	}
	if !classic {
		r.Operate = mixTextAndNumber
	}
	return r
}

// blank returns what a new variable or element of this name holds.
func blank(name string) value.Value {
	if syntax.IsText(name) {
		return value.OfText("")
	}
	return value.OfFloat(0)
}

func declare(name string, classic bool) tree.Declaration {
	initial := blank(name)
	switch {
	case tree.IsHidden(name) || strings.HasPrefix(name, "FN "):
		return tree.Declaration{}
	case strings.HasSuffix(name, "()"):
		return tree.Declaration{Elements: initial.Kind()}
	case name == "PI":
		initial = value.OfFloat(math.Pi)
	case name == "TRUE" && classic:
		initial = value.OfFloat(-1)
	case name == "TRUE" || name == "ON":
		initial = value.OfFloat(1)
	case name != "FALSE" && name != "OFF" && !syntax.AppearsOnUse(name, classic):
		return tree.Declaration{Holds: initial.Kind()}
	}
	return tree.Declaration{Initial: initial, Holds: initial.Kind()}
}

// appear makes an array that is used before it has been dimensioned, if it may.
func appear(c *basic.Call, a *basic.Access, classic bool) error {
	if a.Base.Is(value.Array) {
		return nil
	}
	if !syntax.AppearsOnUse(a.Name, classic) {
		return syntax.Undeclared(a.Name)
	}
	if !classic && len(a.Keys) > 1 {
		return source.BadSubscript.Errorf("%s needs a DIM to have more than one subscript", strings.TrimSuffix(a.Name, "()"))
	}
	array, err := newArray(c, a.Name, slices.Repeat([]value.Dim{{Len: syntax.DefaultBound + 1}}, len(a.Keys)))
	*a.Base = array
	return err
}

func newArray(c *basic.Call, name string, dims []value.Dim) (value.Value, error) {
	const elementsPerCycle = 2
	grid, err := value.NewGrid(blank(name), dims...)
	if err != nil {
		return value.Value{}, err
	}
	c.Charge(grid.Len() / elementsPerCycle)
	return value.OfGrid(grid), nil
}

// mixTextAndNumber lets + join a number to a string, and * repeat a string.
func mixTextAndNumber(c *basic.Call, op tree.Op, x, y value.Value) (value.Value, error) {
	switch {
	case x.Kind()|y.Kind() != value.Text|value.Float:
	case op == tree.Add:
		c.Charge(formatCost)
		s := c.Host().(*state)
		return c.Operate(tree.Add, value.OfText(s.text(x)), value.OfText(s.text(y)))
	case op == tree.Multiply && x.Is(value.Text):
		return repeated(c, x.Text(), y.Num())
	}
	return value.Value{}, basic.ErrOperands
}

func variableWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: syntax.Dim, Sig: "name$, old?, first, last... -> array", Cost: 20, Do: dim},
		{Name: syntax.ReadNumber, Sig: "item$ -> float", Cost: 5, Do: basic.Method((*state).readNumber)},
		{Name: syntax.Restart, Cost: clearCost, Clears: true, Do: basic.Method((*state).restart)},
		{
			Name: "CLEAR", Sig: "[room...]", Usage: "CLEAR", Cost: clearCost, Clears: true, Do: clearVariables,
			Help:    "Forgets every variable and array; the string space that old listings ask for after it is always there.",
			Example: "X = 5 : CLEAR : PRINT X",
		},
		{
			Name: "FRE", Sig: "n? -> int", Do: func(c *basic.Call) error { return c.ReturnInt(limits.MemoryBytes) },
			Help: "The most bytes that a program's values may take; n does not matter.", Example: "PRINT FRE(0)",
		},
	}
}

const clearCost = 100

func clearVariables(c *basic.Call) error {
	c.ClearVariables()
	return nil
}

func (s *state) restart(c *basic.Call) error {
	c.ClearVariables()
	s.reset(s.Elapsed(c).Seconds())
	return s.closeAll(c)
}

func dim(c *basic.Call) error {
	name, first := c.Text(0), c.Int(2)
	if c.Arg(1).Is(value.Array) {
		return dimmedTwice.errorf("the array %s exists already: REDIM makes it afresh", strings.TrimSuffix(name, "()"))
	}
	var dims []value.Dim
	for _, bound := range c.Args()[3:] {
		last := min(maths.Int(bound.Num()), limits.Elements+1)
		if last < first {
			return source.BadSubscript.Errorf("the last subscript of an array cannot be below %d", first)
		}
		dims = append(dims, value.Dim{Low: first, Len: last - first + 1})
	}
	array, err := newArray(c, name, dims)
	if err != nil {
		return err
	}
	return c.Return(array)
}

func (s *state) readNumber(c *basic.Call) error {
	n, whole := s.parseNumber(c, c.Text(0))
	if !whole {
		return source.TypeMismatch.Errorf("type mismatch: the next DATA item, %.40q, is not a number", c.Text(0))
	}
	return c.ReturnFloat(n)
}
