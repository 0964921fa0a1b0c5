package numbered

import (
	"unicode"

	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/internal/limits"
)

// An Operator stands between two operands, and groups to the left.
type Operator struct {
	Text  string // a keyword or a symbol
	Level int    // a higher one binds more tightly
	Build func(at source.Pos, x, y tree.Expr) tree.Expr
}

// Infix returns an operator that is one of the core's.
func Infix(text string, level int, op tree.Op) Operator {
	return Operator{text, level, func(at source.Pos, x, y tree.Expr) tree.Expr {
		return &tree.Binary{Pos: at, Op: op, X: x, Y: y}
	}}
}

// Comparisons returns the comparisons, each before any that it starts with.
func Comparisons(level int) []Operator {
	return []Operator{
		Infix("<>", level, tree.NotEqual), Infix("<=", level, tree.LessEqual), Infix(">=", level, tree.GreaterEqual),
		Infix("=", level, tree.Equal), Infix("<", level, tree.Less), Infix(">", level, tree.Greater),
	}
}

// Operations reads operands joined by the operators of a level and above.
func (c *Cursor) Operations(operators []Operator, level int, operand func() tree.Expr) tree.Expr {
	defer c.Nest()()
	x := operand()
	for {
		at := c.Pos()
		op := c.operator(operators, level)
		if op == nil {
			return x
		}
		c.Nest() // each link of a chain makes the tree deeper
		x = op.Build(at, x, c.Operations(operators, op.Level+1, operand))
	}
}

func (c *Cursor) operator(operators []Operator, level int) *Operator {
	next := unicode.ToUpper(c.Peek())
	for i := range operators {
		if op := &operators[i]; rune(op.Text[0]) == next && op.Level >= level && c.Accept(op.Text) {
			return op
		}
	}
	return nil
}

// Nest goes one level deeper, and fails past the limit. Call the result to come back.
func (c *Cursor) Nest() (leave func()) {
	outer := c.depth
	if c.depth++; c.depth > limits.Nesting {
		c.Fail(source.Place(source.TooDeep.Errorf("this line is nested past the limit of %d", limits.Nesting), c.Pos()))
	}
	return func() { c.depth = outer }
}

// List reads one or more items with commas between them.
func List[T any](c *Cursor, item func() T) []T {
	items := []T{item()}
	for c.Symbol(",") {
		items = append(items, item())
	}
	return items
}

// Bracketed reads a List in brackets. It returns nothing if they are empty, or do not come next.
func Bracketed[T any](c *Cursor, item func() T) []T {
	if !c.Symbol("(") || c.Symbol(")") {
		return nil
	}
	items := List(c, item)
	c.Expect(")")
	return items
}

// Prefixed reads a value that starts with a bracket or a sign, or returns nil.
// Above reads the operators of a level and above, and a sign takes in those of signLevel.
func (c *Cursor) Prefixed(above func(level int) tree.Expr, signLevel int) tree.Expr {
	switch at := c.Pos(); {
	case c.Symbol("("):
		x := above(0)
		c.Expect(")")
		return x
	case c.Symbol("-"):
		return &tree.Unary{Pos: at, Op: tree.Negate, X: above(signLevel)}
	case c.Symbol("+"):
		return above(signLevel)
	}
	return nil
}
