package maths

import "math"

// Sinh returns the hyperbolic sine of x.
func Sinh(x float64) float64 {
	if math.Abs(x) < tiny || !finite(x) {
		return x
	}
	return math.Copysign(halfExpSum(math.Abs(x), -1), x)
}

// Cosh returns the hyperbolic cosine of x.
func Cosh(x float64) float64 {
	if !finite(x) {
		return math.Abs(x)
	}
	return halfExpSum(math.Abs(x), 1)
}

// halfExpSum is (e^x + sign·e^-x) / 2 for x ≥ 0.
func halfExpSum(x, sign float64) float64 {
	if x > expOverflow+1 {
		return math.Inf(1)
	}
	m, n := expParts(exactly(x))
	if n < 40 {
		m = m.add(exactly(scale(sign, -2*n)).div(m))
	}
	return scale(m.rounded(), n-1)
}

// Tanh returns the hyperbolic tangent of x.
func Tanh(x float64) float64 {
	size := math.Abs(x)
	switch {
	case size < tiny || math.IsNaN(x):
		return x
	case size > 20:
		return math.Copysign(1, x)
	}
	m, n := expParts(exactly(size + size))
	one := exactly(scale(1, -n))
	return math.Copysign(m.add(one.neg()).div(m.add(one)).rounded(), x)
}

// Asinh returns the inverse hyperbolic sine of x.
func Asinh(x float64) float64 {
	if math.Abs(x) < tiny || !finite(x) {
		return x
	}
	return math.Copysign(logOfRootSum(math.Abs(x), 1), x)
}

// Acosh returns the inverse hyperbolic cosine of x.
func Acosh(x float64) float64 {
	switch {
	case x < 1 || math.IsNaN(x):
		return math.NaN()
	case math.IsInf(x, 1):
		return x
	}
	return logOfRootSum(x, -1)
}

// logOfRootSum is log(x + √(x²+c)) for c = ±1.
func logOfRootSum(x, c float64) float64 {
	if x > 1<<40 {
		return log(x).add(wide{ln2Hi, ln2Lo}).rounded()
	}
	return logWide(product(x, x).add(exactly(c)).sqrt().add(exactly(x)))
}

// Atanh returns the inverse hyperbolic tangent of x.
func Atanh(x float64) float64 {
	switch size := math.Abs(x); {
	case size < tiny:
		return x
	case size < 1:
		return math.Copysign(logWide(sum(1, size).div(sum(1, -size)))/2, x)
	case size == 1:
		return math.Copysign(math.Inf(1), x)
	}
	return math.NaN()
}
