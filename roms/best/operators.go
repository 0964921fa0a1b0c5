package best

import (
	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/best/internal/number"
)

// anyNumber is a real or a complex number.
const anyNumber = value.Number | value.Complex

func truth(v value.Value) (bool, error) {
	if !v.Is(value.Complex) {
		return false, source.TypeMismatch.Errorf("type mismatch: a condition must be a number, not %s", describe(v))
	}
	return true, nil // zero is never kept as a complex number
}

// operate is reached only when an operand is no real, so reals do not pay for complex numbers.
func operate(c *basic.Call, op tree.Op, x, y value.Value) (value.Value, error) {
	kinds := x.Kind() | y.Kind()
	switch {
	case op == tree.Equal && kinds.Within(anyNumber|value.Text):
		return c.Dialect().Bool(kinds == value.Complex && number.ComplexOf(x) == number.ComplexOf(y)), nil
	case op == tree.Add && kinds.Within(anyNumber|value.Text) && kinds&value.Text != 0:
		return x, source.TypeMismatch.Errorf("type mismatch: + cannot join a text and a number: convert one with STR TEXT or STR NUM")
	case !kinds.Within(anyNumber):
		return x, basic.ErrOperands
	case op == tree.Negate:
		return number.Negate(x), nil
	}
	c.Charge(1)
	z, w := number.ComplexOf(x), number.ComplexOf(y)
	switch op {
	case tree.Add:
		return z.Add(w).Value(), nil
	case tree.Subtract:
		return z.Sub(w).Value(), nil
	case tree.Multiply:
		return z.Mul(w).Value(), nil
	case tree.Divide:
		if w == (number.Complex{}) {
			return x, source.DivisionByZero.Errorf("division by zero")
		}
		return z.Div(w).Value(), nil
	case tree.Power:
		if !w.SmallWhole() {
			c.Charge(complexCost)
		}
		return z.Pow(w).Value(), nil
	}
	return x, basic.ErrOperands
}

// describe names what a value is, in this dialect's words.
func describe(v value.Value) string {
	switch {
	case v.Is(value.Text):
		return "a text"
	case v.Is(value.Map):
		return "a dictionary"
	case asList(v) != nil:
		return "a list"
	}
	return v.Kind().String()
}

// mismatch is the error for a value of the wrong sort.
func mismatch(who, wanted string, got value.Value) error {
	return source.TypeMismatch.Errorf("type mismatch: %s needs %s, not %s", who, wanted, describe(got))
}
