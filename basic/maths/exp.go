package maths

import "math"

const (
	// ln2Hi has 32 bits, so its product with any exponent is exact.
	ln2Hi = 0x1.62e42feep-1
	ln2Lo = math.Ln2 - ln2Hi

	// Beyond these, e^x is infinite or zero.
	expOverflow  = 710
	expUnderflow = -746
)

// Exp returns e to the power x.
func Exp(x float64) float64 {
	if math.IsNaN(x) {
		return x
	}
	return exp(exactly(x))
}

func exp(x wide) float64 {
	switch {
	case x.hi > expOverflow:
		return math.Inf(1)
	case x.hi < expUnderflow:
		return 0
	}
	m, n := expParts(x)
	return scale(m.hi, n)
}

// expParts returns m and n such that e^x = m * 2^n, with m near 1.
func expParts(x wide) (m wide, n int) {
	k := nearest(x.hi * math.Log2E)
	reduced := sum(mulAdd(-k, ln2Hi, x.hi), mulAdd(-k, ln2Lo, x.lo))
	r := reduced.hi
	square := product(r, r)
	z := square.hi

	// The Taylor series from r^3 on, as two chains that run side by side.
	even := mulAdd(z, 1.0/6227020800, 1.0/39916800)
	odd := mulAdd(z, 1.0/87178291200, 1.0/479001600)
	even, odd = mulAdd(z, even, 1.0/362880), mulAdd(z, odd, 1.0/3628800)
	even, odd = mulAdd(z, even, 1.0/5040), mulAdd(z, odd, 1.0/40320)
	even, odd = mulAdd(z, even, 1.0/120), mulAdd(z, odd, 1.0/720)
	even, odd = mulAdd(z, even, 1.0/6), mulAdd(z, odd, 1.0/24)
	tail := float64(z * r * mulAdd(r, odd, even))

	linear := orderedSum(1, r)
	head := orderedSum(linear.hi, float64(z/2))
	small := mulAdd(reduced.lo, head.hi, mulAdd(square.lo, 0.5, linear.lo+head.lo))
	return orderedSum(head.hi, tail+small), int(k)
}

// Pow returns x to the power y.
func Pow(x, y float64) float64 {
	switch {
	case y == 2:
		return float64(x * x)
	case y == 0 || x == 1:
		return 1
	case y == 1:
		return x
	case x == 0 || !finite(x) || !finite(y):
		return powAtLimits(x, y)
	case y == 0.5 && x > 0:
		return math.Sqrt(x)
	case x > 0:
		return powPositive(x, y)
	case y != math.Floor(y):
		return math.NaN()
	case isOdd(y):
		return -powPositive(-x, y)
	}
	return powPositive(-x, y)
}

func powPositive(x, y float64) float64 {
	return exp(log(x).mul(exactly(y)))
}

// powAtLimits is Pow where x is zero or either argument is not finite.
func powAtLimits(x, y float64) float64 {
	size := math.Abs(x)
	switch {
	case math.IsNaN(x) || math.IsNaN(y):
		return math.NaN()
	case size == 1:
		return 1
	}
	result := 0.0
	if (size > 1) == (y > 0) {
		result = math.Inf(1)
	}
	if isOdd(y) {
		return math.Copysign(result, x)
	}
	return result
}

func isOdd(y float64) bool {
	return math.Abs(y) < 1<<53 && y == math.Floor(y) && int64(y)&1 == 1
}

// Hypot returns the length of the vector (x, y), without needless overflow.
func Hypot(x, y float64) float64 {
	x, y = math.Abs(x), math.Abs(y)
	switch {
	case math.IsInf(x, 0) || math.IsInf(y, 0):
		return math.Inf(1)
	case math.IsNaN(x) || math.IsNaN(y):
		return math.NaN()
	}
	x, y, n := moderate(x, y)
	return scale(product(x, x).add(product(y, y)).sqrt().rounded(), n)
}

// moderate divides two sizes by 2^n so that the larger can be squared safely.
func moderate(x, y float64) (sx, sy float64, n int) {
	switch larger := max(x, y); {
	case larger > 0x1p400:
		n = 700
	case larger < 0x1p-400:
		n = -700
	default:
		return x, y, 0
	}
	return scale(x, -n), scale(y, -n), n
}
