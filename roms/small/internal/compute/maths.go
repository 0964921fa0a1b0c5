package compute

import (
	"math"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/roms/internal/decimal"
)

// ofReal makes the row of a function of one real. Its example prints the function of a sample.
func ofReal(name string, cost int, f func(float64) float64, sample, help string) basic.Builtin {
	return basic.Builtin{Name: name, Sig: "x -> float", Cost: cost, Do: basic.Math(f), Help: help, Example: "PRINT " + name + "(" + sample + ")"}
}

func elementary() []basic.Builtin {
	return []basic.Builtin{
		ofReal("ABS", 0, math.Abs, "-4", "The size of x, without its sign."),
		ofReal("INT", 0, math.Trunc, "-2.7", "Drops the fraction of x, which moves it toward zero."),
		ofReal("FIX", 0, awayFromZero, "2.1", "Makes x whole by moving it away from zero."),
		ofReal("FLOOR", 0, math.Floor, "-2.1", "The greatest whole number that is not above x."),
		ofReal("CEIL", 0, math.Ceil, "2.1", "The least whole number that is not below x."),
		ofReal("FRAC", 0, func(x float64) float64 { return x - math.Trunc(x) }, "7.25", "What x has after its point, with the sign of x."),
		ofReal("SQR", 1, math.Sqrt, "49", "The square root of x."),
		ofReal("EXP", 2, maths.Exp, "1", "The number e to the power x."),
		ofReal("LOG", 2, maths.Log, "10", "The natural logarithm of x."),
		ofReal("LOG10", 3, maths.Log10, "1000", "The logarithm of x to base 10."),
		ofReal("DEG", 0, func(x float64) float64 { return x * 180 / math.Pi }, "PI", "Turns radians into degrees."),
		ofReal("RAD", 0, func(x float64) float64 { return x * math.Pi / 180 }, "180", "Turns degrees into radians."),
		{
			Name: "SGN", Sig: "x -> int", Do: func(c *basic.Call) error { return c.ReturnInt(sign(c.Num(0))) },
			Help: "1 if x is positive, -1 if it is negative, and otherwise 0.", Example: "PRINT SGN(-8)",
		},
		{
			Name: "POW", Sig: "x, y -> float", Cost: 5, Do: func(c *basic.Call) error { return c.ReturnFloat(maths.Pow(c.Num(0), c.Num(1))) },
			Help: "The number x to the power y.", Example: "PRINT POW(2, 10)",
		},
		{
			Name: "ROUND", Sig: "x[, decimals] -> float", Cost: 1, Do: round,
			Help: "Rounds x to a whole number or to some decimals, taking halves away from zero.", Example: "PRINT ROUND(PI, 2)",
		},
	}
}

func round(c *basic.Call) error {
	c.Charge(4 * (c.Len() - 1))
	return c.ReturnFloat(decimal.Round(c.Num(0), c.IntOr(1, 0)))
}

func awayFromZero(x float64) float64 { return math.Copysign(math.Ceil(math.Abs(x)), x) }

func sign(x float64) int {
	switch {
	case x > 0:
		return 1
	case x < 0:
		return -1
	}
	return 0
}

func oneOver(f func(float64) float64) func(float64) float64 {
	return func(x float64) float64 { return 1 / f(x) }
}

func ofOneOver(f func(float64) float64) func(float64) float64 {
	return func(x float64) float64 { return f(1 / x) }
}

func trigonometry() []basic.Builtin {
	atan := ofReal("ATAN", 2, maths.Atan, "1", "The angle, in radians, whose tangent is x.")
	return []basic.Builtin{
		ofReal("SIN", 4, maths.Sin, "PI / 6", "The sine of x radians."),
		ofReal("COS", 4, maths.Cos, "PI / 3", "The cosine of x radians."),
		ofReal("TAN", 5, maths.Tan, "PI / 4", "The tangent of x radians."),
		ofReal("SEC", 4, oneOver(maths.Cos), "1", "The secant of x radians, which is 1 / COS(x)."),
		ofReal("CSC", 4, oneOver(maths.Sin), "1", "The cosecant of x radians, which is 1 / SIN(x)."),
		ofReal("COT", 5, oneOver(maths.Tan), "1", "The cotangent of x radians, which is 1 / TAN(x)."),
		ofReal("ASIN", 4, maths.Asin, "0.5", "The angle, in radians, whose sine is x."),
		ofReal("ACOS", 4, maths.Acos, "0.5", "The angle, in radians, whose cosine is x."),
		atan, Alias("ATN", atan),
		ofReal("ASEC", 4, ofOneOver(maths.Acos), "2", "The angle, in radians, whose secant is x."),
		ofReal("ACSC", 4, ofOneOver(maths.Asin), "2", "The angle, in radians, whose cosecant is x."),
		ofReal("ACOT", 2, func(x float64) float64 { return math.Pi/2 - maths.Atan(x) }, "2", "The angle, from 0 to PI, whose cotangent is x."),
		ofReal("SINH", 4, maths.Sinh, "1", "The hyperbolic sine of x."),
		ofReal("COSH", 4, maths.Cosh, "1", "The hyperbolic cosine of x."),
		ofReal("TANH", 4, maths.Tanh, "1", "The hyperbolic tangent of x."),
		ofReal("SECH", 4, oneOver(maths.Cosh), "1", "The hyperbolic secant of x."),
		ofReal("CSCH", 4, oneOver(maths.Sinh), "1", "The hyperbolic cosecant of x."),
		ofReal("COTH", 4, oneOver(maths.Tanh), "1", "The hyperbolic cotangent of x."),
		ofReal("ASINH", 5, maths.Asinh, "1", "The inverse of SINH."),
		ofReal("ACOSH", 5, maths.Acosh, "2", "The inverse of COSH."),
		ofReal("ATANH", 5, maths.Atanh, "0.5", "The inverse of TANH."),
		ofReal("ASECH", 5, ofOneOver(maths.Acosh), "0.5", "The inverse of SECH."),
		ofReal("ACSCH", 5, ofOneOver(maths.Asinh), "2", "The inverse of CSCH."),
		ofReal("ACOTH", 5, ofOneOver(maths.Atanh), "2", "The inverse of COTH."),
		{
			Name: "ATAN2", Sig: "y, x -> float", Cost: 3, Do: func(c *basic.Call) error { return c.ReturnFloat(maths.Atan2(c.Num(0), c.Num(1))) },
			Help: "The angle of the point (x, y), from -PI to PI.", Example: "PRINT DEG(ATAN2(1, -1))",
		},
	}
}
