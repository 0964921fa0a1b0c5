package maths

import "math"

// atanEighths holds atan(i/8).
var atanEighths = [...]wide{
	{0.0, 0.0},
	{0.12435499454676144, -3.1253241424539383e-18},
	{0.24497866312686414, 1.0698755618734451e-17},
	{0.35877067027057225, -2.4623815582638635e-17},
	{0.4636476090008061, 2.2698777452961687e-17},
	{0.5585993153435624, -5.4556305485916264e-18},
	{0.6435011087932844, 1.5834785051444286e-17},
	{0.7188299996216245, -2.1478388444456983e-17},
	{0.7853981633974483, 3.061616997868383e-17},
}

// Atan returns the arctangent of x, in radians.
func Atan(x float64) float64 { return Atan2(x, 1) }

// Atan2 returns the angle of the point (x, y), between -π and π.
func Atan2(y, x float64) float64 {
	rise, run := math.Abs(y), math.Abs(x)
	switch {
	case math.IsNaN(x) || math.IsNaN(y):
		return math.NaN()
	case math.IsInf(rise, 0) && math.IsInf(run, 0):
		rise, run = 1, 1
	case rise == 0 || math.IsInf(run, 0):
		rise, run = 0, 1
	case math.IsInf(rise, 0):
		rise, run = 1, 0
	case x > 0 && rise/run < tiny:
		return y / x
	}
	rise, run, _ = moderate(rise, run)
	return math.Copysign(angle(exactly(rise), exactly(run), math.Signbit(x)), y)
}

// Asin returns the arcsine of x, in radians.
func Asin(x float64) float64 {
	switch size := math.Abs(x); {
	case size < tiny:
		return x
	case size <= 1:
		return math.Copysign(angle(exactly(size), otherLeg(x), false), x)
	}
	return math.NaN()
}

// Acos returns the arccosine of x, in radians.
func Acos(x float64) float64 {
	if size := math.Abs(x); size <= 1 {
		return angle(otherLeg(x), exactly(size), x < 0)
	}
	return math.NaN()
}

// otherLeg is √(1-x²).
func otherLeg(x float64) wide { return exactly(1).add(product(-x, x)).sqrt() }

// angle is the direction of a line that goes up by rise, and right or left by run.
func angle(rise, run wide, left bool) float64 {
	var a wide
	if rise.hi <= run.hi {
		a = atanFraction(rise.div(run))
	} else {
		a = wide{halfPi1, halfPi2}.add(atanFraction(run.div(rise)).neg())
	}
	if left {
		a = wide{2 * halfPi1, 2 * halfPi2}.add(a.neg())
	}
	return a.rounded()
}

// atanFraction is the arctangent of t in [0, 1]: that of the nearest eighth,
// plus the Taylor series of the small angle that remains.
func atanFraction(t wide) wide {
	i := nearest(t.hi * 8)
	c := float64(i / 8)
	u := sum(t.hi-c, t.lo).div(exactly(1).add(t.mul(exactly(c))))
	z := float64(u.hi * u.hi)
	w := float64(z * z)
	even := mulAdd(w, mulAdd(w, -1.0/11, -1.0/7), -1.0/3)
	odd := mulAdd(w, mulAdd(w, 1.0/13, 1.0/9), 1.0/5)
	return atanEighths[int(i)].add(wide{u.hi, mulAdd(u.hi*z, mulAdd(z, odd, even), u.lo)})
}
