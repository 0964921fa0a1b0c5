package library

import (
	"math"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/b256/internal/rules"
	"basalt/roms/internal/decimal"
)

func numberRows() []basic.Builtin {
	function := func(name string, cost int, do func(*basic.Call) error, help, example string) basic.Builtin {
		return basic.Builtin{Name: name, Sig: "x -> float", Cost: cost, Do: do, Help: help, Example: "print " + example}
	}
	root := within(math.Sqrt, 0, math.Inf(1), fault.RootRange, "a negative number has no square root")
	arc := func(f func(float64) float64) func(*basic.Call) error {
		return within(f, -1, 1, fault.ArcRange, "a sine or a cosine lies between -1 and 1")
	}
	logarithm := func(f func(float64) float64) func(*basic.Call) error {
		return within(f, math.SmallestNonzeroFloat64, math.Inf(1), fault.LogRange, "only a number above 0 has a logarithm")
	}
	return []basic.Builtin{
		function("SIN", 2, basic.Math(maths.Sin), "The sine of an angle in radians.", "sin(pi / 2)"),
		function("COS", 2, basic.Math(maths.Cos), "The cosine of an angle in radians.", "cos(pi)"),
		function("TAN", 3, basic.Math(maths.Tan), "The tangent of an angle in radians.", "tan(pi / 4)"),
		function("ASIN", 3, arc(maths.Asin), "The angle, in radians, that has this sine.", "degrees(asin(0.5))"),
		function("ACOS", 3, arc(maths.Acos), "The angle, in radians, that has this cosine.", "degrees(acos(0.5))"),
		function("ATAN", 2, basic.Math(maths.Atan), "The angle, in radians, that has this tangent.", "4 * atan(1)"),
		function("DEGREES", 1, basic.Math(func(x float64) float64 { return x * 180 / math.Pi }), "Radians as degrees.", "degrees(pi)"),
		function("RADIANS", 1, basic.Math(func(x float64) float64 { return x * math.Pi / 180 }), "Degrees as radians.", "radians(180)"),
		function("SQR", 1, root, "The square root.", "sqr(81)"),
		function("SQRT", 1, root, "Another name for SQR.", "sqrt(2)"),
		function("EXP", 2, exp, "The number e raised to a power.", "exp(1)"),
		function("LOG", 2, logarithm(maths.Log), "The natural logarithm.", "log(exp(3))"),
		function("LOG10", 4, logarithm(maths.Log10), "The logarithm to base 10.", "log10(1000)"),
		function("FLOAT", 1, basic.Math(func(x float64) float64 { return x }), "A number or a string as a float; 0.0 if it is no number.", `float("2.5") * 2`),
		{
			Name: "INT", Sig: "x -> number", Cost: 1, Do: toInteger(rules.Truncate),
			Help: "A number or a string as an integer, without its fraction.", Example: `print int(-2.7); " "; int("12")`,
		},
		{
			Name: "FLOOR", Sig: "x -> number", Cost: 1, Do: toInteger(math.Floor),
			Help: "Rounds down to an integer.", Example: "print floor(-2.5)",
		},
		{
			Name: "CEIL", Sig: "x -> number", Cost: 1, Do: toInteger(math.Ceil),
			Help: "Rounds up to an integer.", Example: "print ceil(2.1)",
		},
		{
			Name: "ROUND", Sig: "x[, places] -> float", Cost: 1, Do: round,
			Help: "Rounds to some decimal places, or to none, taking halves away from zero.", Example: "print round(pi, 2)",
		},
		{
			Name: "ABS", Sig: "x -> number", Cost: 1, Do: abs,
			Help: "A number without its sign.", Example: "print abs(3 - 10)",
		},
		{
			Name: "ISNUMERIC", Sig: "x? -> int", Cost: 4, Do: isNumeric,
			Help: "Whether a value is a number, or a string that spells one.", Example: `print isnumeric("1e3"); isnumeric("ten")`,
		},
		{
			Name: "RAND", Sig: "-> float", Cost: 1, Do: func(c *basic.Call) error { return c.ReturnFloat(c.Host().(*state).Random.Float()) },
			Help: "A random float, at least 0 and less than 1.", Example: "print int(rand * 6) + 1",
		},
		{
			Name: "SEED", Sig: "n", Cost: 1, Do: basic.Method((*state).seed),
			Help: "Restarts RAND at a sequence that is always the same for n.", Example: "seed 42\nprint rand",
		},
	}
}

// within makes a built-in of a function that takes only a range of numbers.
func within(f func(float64) float64, low, high float64, code fault.Code, complaint string) func(*basic.Call) error {
	return func(c *basic.Call) error {
		if x := c.Num(0); x < low || x > high {
			return code.Errorf("%s, and this is %g", complaint, x)
		}
		return c.ReturnFloat(f(c.Num(0)))
	}
}

func exp(c *basic.Call) error {
	power := maths.Exp(c.Num(0))
	if math.IsInf(power, 0) {
		return fault.Infinity.Errorf("EXP(%g) is too large", c.Num(0))
	}
	return c.ReturnFloat(power)
}

// toInteger makes a built-in that rounds. What no integer can hold stays a real.
func toInteger(round func(float64) float64) func(*basic.Call) error {
	return func(c *basic.Call) error {
		if c.Arg(0).Is(value.Int) {
			return c.Return(c.Arg(0))
		}
		f := round(c.Num(0))
		if !(math.Abs(f) < 1<<63) {
			return c.ReturnFloat(f)
		}
		return c.ReturnInt(int(f))
	}
}

func round(c *basic.Call) error {
	c.Charge(4 * (c.Len() - 1))
	return c.ReturnFloat(decimal.Round(c.Num(0), c.IntOr(1, 0)))
}

func abs(c *basic.Call) error {
	if v := c.Arg(0); v.Is(value.Int) && v.Int() != math.MinInt64 {
		return c.Return(value.OfInt(max(v.Int(), -v.Int())))
	}
	return c.ReturnFloat(math.Abs(c.Num(0)))
}

func isNumeric(c *basic.Call) error {
	c.Charge(len(c.Text(0)) / 8)
	_, spelt := rules.ParseReal(c.Text(0))
	return c.ReturnBool(spelt || c.Arg(0).Is(value.Number))
}

func (s *state) seed(c *basic.Call) error {
	s.Random.Seed(uint64(c.Int64(0)))
	return nil
}
