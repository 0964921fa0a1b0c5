package maths

import "math"

// Log returns the natural logarithm of x.
func Log(x float64) float64 {
	if x <= 0 || !finite(x) {
		return logAtLimits(x)
	}
	f, k := logParts(x)
	s := f / (2 + f)
	z := float64(s * s)
	series := float64(z * mulAdd(z, atanhTail(z), 2.0/3))
	// 2s = f - f²/2 + s·f²/2, which keeps the rounding of s out of the large terms.
	half := float64(f * f / 2)
	return mulAdd(k, ln2Hi, f-(half-mulAdd(s, half+series, float64(k*ln2Lo))))
}

// Log2 returns the logarithm of x to base 2.
func Log2(x float64) float64 {
	const hi = 0x1.71547652b82fep0
	return logTimes(x, wide{hi, math.Log2E - hi})
}

// Log10 returns the logarithm of x to base 10.
func Log10(x float64) float64 {
	const hi = 0x1.bcb7b1526e50ep-2
	return logTimes(x, wide{hi, math.Log10E - hi})
}

func logTimes(x float64, factor wide) float64 {
	if x <= 0 || !finite(x) {
		return logAtLimits(x)
	}
	return log(x).mul(factor).rounded()
}

func logAtLimits(x float64) float64 {
	switch {
	case x == 0:
		return math.Inf(-1)
	case x > 0:
		return x
	}
	return math.NaN()
}

// logParts returns f and k such that x = (1+f) * 2^k, with 1+f between √½ and √2.
func logParts(x float64) (f, k float64) {
	const sqrtHalfBits = 0x3fe6a09e667f3bcd
	if x < 0x1p-1022 {
		x, k = x*0x1p54, -54
	}
	bits := int64(math.Float64bits(x))
	n := (bits - sqrtHalfBits) >> 52
	return math.Float64frombits(uint64(bits-n<<52)) - 1, k + float64(n)
}

// atanhTail is (2·atanh(s) - 2s - 2s³/3) / s⁵ for z = s².
func atanhTail(z float64) float64 {
	w := float64(z * z)
	even, odd := mulAdd(w, 2.0/25, 2.0/21), mulAdd(w, 2.0/27, 2.0/23)
	even, odd = mulAdd(w, even, 2.0/17), mulAdd(w, odd, 2.0/19)
	even, odd = mulAdd(w, even, 2.0/13), mulAdd(w, odd, 2.0/15)
	even, odd = mulAdd(w, even, 2.0/9), mulAdd(w, odd, 2.0/11)
	even, odd = mulAdd(w, even, 2.0/5), mulAdd(w, odd, 2.0/7)
	return mulAdd(z, odd, even)
}

// log is the logarithm of a positive finite x to about 64 bits, from the series
// of log(1+f) = 2·atanh(f/(2+f)).
func log(x float64) wide {
	const twoThirds = 0x1.5555555555555p-1
	f, k := logParts(x)
	s := exactly(f).div(orderedSum(2, f))
	z := s.mul(s)
	factor := orderedSum(twoThirds, mulAdd(z.hi, atanhTail(z.hi), 2.0/3-twoThirds))
	series := wide{s.hi + s.hi, s.lo + s.lo}.add(s.mul(z).mul(factor))
	return wide{float64(k * ln2Hi), float64(k * ln2Lo)}.add(series)
}

func logWide(x wide) float64 {
	l := log(x.hi)
	return l.hi + (l.lo + x.lo/x.hi)
}
