package best

import (
	"math"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/roms/best/internal/number"
)

// complexCost is what an elementary function adds for a complex argument.
const complexCost = 10

// A function is an elementary function of a real or a complex number.
type function struct {
	name    string
	cost    int
	real    func(float64) float64
	complex func(number.Complex) number.Complex
	domain  string // the reals that it takes, if not all
	takes   func(float64) bool
}

func (f function) row(help, example string) basic.Builtin {
	return basic.Builtin{
		Name: f.name, Sig: "x -> float | z? -> value", Usage: f.name + "(x)", Cost: f.cost, Do: f.call,
		Help: help, Example: example,
	}
}

func (f function) call(c *basic.Call) error {
	switch v := c.Arg(0); {
	case v.Is(value.Complex):
		c.Charge(complexCost)
		return c.Return(f.complex(number.ComplexOf(v)).Value())
	case !v.Is(value.Number):
		return mismatch(f.name, "a number", v)
	case f.takes != nil && !f.takes(v.Num()):
		return source.NotFinite.Errorf("%s needs a number %s, not %s", f.name, f.domain, number.Format(v))
	}
	return c.ReturnFloat(f.real(c.Num(0)))
}

// rounding makes a function that rounds both parts of a complex number.
func rounding(name string, round func(float64) float64) function {
	return function{name: name, real: round, complex: func(z number.Complex) number.Complex {
		return number.Complex{Re: round(z.Re), Im: round(z.Im)}
	}}
}

func functionWords() []basic.Builtin {
	type z = number.Complex
	unit := func(x float64) bool { return math.Abs(x) <= 1 }
	positive := func(x float64) bool { return x > 0 }

	atan := function{name: "ATAN", cost: 1, real: maths.Atan, complex: z.Atan}.
		row("The angle, in radians, whose tangent is x.", "PRINT 4 * ATAN 1")
	floor := rounding("FLOOR", math.Floor).row("Rounds down to a whole number.", "PRINT FLOOR 2.7; FLOOR -2.7")
	root := function{"SQR", 0, math.Sqrt, z.Sqrt, "that is not negative", func(x float64) bool { return x >= 0 }}.
		row("The square root; a negative real is an error.", "PRINT SQR 81; SQR(3+4i)")
	return []basic.Builtin{
		function{"ACOS", 2, maths.Acos, z.Acos, "from -1 to 1", unit}.
			row("The angle, in radians, whose cosine is x.", "PRINT ACOS 0.5"),
		function{"ASIN", 2, maths.Asin, z.Asin, "from -1 to 1", unit}.
			row("The angle, in radians, whose sine is x.", "PRINT ASIN 1"),
		atan, equivalent("ATN", atan, "PRINT ATN 1"),
		rounding("CEIL", math.Ceil).row("Rounds up to a whole number.", "PRINT CEIL 2.1; CEIL -2.1"),
		function{name: "COS", cost: 1, real: maths.Cos, complex: z.Cos}.row("The cosine of x radians.", "PRINT COS PI"),
		function{name: "EXP", cost: 1, real: maths.Exp, complex: z.Exp}.row("e to the power x.", "PRINT EXP 1; EXP(PI * 0.25i)"),
		floor, equivalent("INT", floor, "PRINT INT 9.9"),
		function{"LOG", 2, maths.Log, z.Log, "above 0", positive}.row("The logarithm to base e.", "PRINT LOG EXP 3"),
		function{"LOG10", 2, maths.Log10, z.Log10, "above 0", positive}.row("The logarithm to base 10.", "PRINT LOG10 1000"),
		rounding("ROUND", math.Round).row("The nearest whole number; halves go away from zero.", "PRINT ROUND 2.5; ROUND -2.5"),
		function{name: "SIN", cost: 1, real: maths.Sin, complex: z.Sin}.row("The sine of x radians.", "PRINT SIN PI/6"),
		root, equivalent("SQRT", root, "PRINT SQRT 2"),
		function{name: "TAN", cost: 2, real: maths.Tan, complex: z.Tan}.row("The tangent of x radians.", "PRINT TAN PI/4"),
	}
}
