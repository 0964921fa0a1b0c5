package maths

import (
	"math"
	"math/bits"
)

// π/2 in three parts.
const (
	halfPi1 = 0x1.921fb54442d18p+0
	halfPi2 = 0x1.1a62633145c07p-54
	halfPi3 = -0x1.f1976b7ed8fbcp-110
)

// tiny is the size below which the odd functions with slope 1 round to their argument.
const tiny = 0x1p-28

// Sin returns the sine of x radians.
func Sin(x float64) float64 {
	switch {
	case math.Abs(x) < tiny:
		return x
	case !finite(x):
		return math.NaN()
	}
	return sine(reduce(x)).rounded()
}

// Cos returns the cosine of x radians.
func Cos(x float64) float64 {
	if !finite(x) {
		return math.NaN()
	}
	r, quarter := reduce(x)
	return sine(r, quarter+1).rounded()
}

// Tan returns the tangent of x radians.
func Tan(x float64) float64 {
	switch {
	case math.Abs(x) < tiny:
		return x
	case !finite(x):
		return math.NaN()
	}
	r, quarter := reduce(x)
	return sine(r, quarter).div(sine(r, quarter+1)).rounded()
}

// sine is sin(r + quarter·π/2), by Taylor series, for r within π/4 of zero.
func sine(r wide, quarter int) wide {
	x := r.hi
	z := float64(x * x)
	w := float64(z * z)
	var result wide
	if quarter&1 == 0 {
		even := mulAdd(w, 1.0/355687428096000, 1.0/6227020800)
		odd := mulAdd(w, -1.0/1307674368000, -1.0/39916800)
		even, odd = mulAdd(w, even, 1.0/362880), mulAdd(w, odd, -1.0/5040)
		series := mulAdd(z, mulAdd(z, odd, mulAdd(w, even, 1.0/120)), -1.0/6)
		result = orderedSum(x, mulAdd(x*z, series, float64(r.lo*mulAdd(z, -0.5, 1))))
	} else {
		even := mulAdd(w, 1.0/20922789888000, 1.0/479001600)
		odd := mulAdd(w, -1.0/87178291200, -1.0/3628800)
		even, odd = mulAdd(w, even, 1.0/40320), mulAdd(w, odd, -1.0/720)
		series := mulAdd(z, odd, mulAdd(w, even, 1.0/24))
		head := orderedSum(1, float64(-z/2))
		lost := mulAdd(math.FMA(x, x, -z), -0.5, mulAdd(-x, r.lo, head.lo))
		result = orderedSum(head.hi, mulAdd(w, series, lost))
	}
	if quarter&2 != 0 {
		return result.neg()
	}
	return result
}

// reduce writes a finite x as r + quarter·π/2. Only quarter's low two bits count.
func reduce(x float64) (r wide, quarter int) {
	switch {
	case x > 1<<28:
		return reduceHuge(x)
	case x < -(1 << 28):
		r, quarter = reduceHuge(-x)
		return r.neg(), -quarter
	}
	k := nearest(x * (2 / math.Pi))
	second := product(-k, halfPi2)
	r = sum(math.FMA(-k, halfPi1, x), second.hi)
	return wide{r.hi, r.lo + mulAdd(-k, halfPi3, second.lo)}, int(k)
}

// twoOverPi is the binary expansion of 2/π, its whole part first.
var twoOverPi = [...]uint64{
	0x0000000000000000, 0xa2f9836e4e441529, 0xfc2757d1f534ddc0, 0xdb6295993c439041,
	0xfe5163abdebbc561, 0xb7246e3a424dd2e0, 0x06492eea09d1921c, 0xfe1deb1cb129a73e,
	0xe88235f52ebb4484, 0xe99c7026b45f7e41, 0x3991d639835339f4, 0x9c845f8bbdf9283b,
	0x1ff897ffde05980f, 0xef2f118b5a0a6d1f, 0x6d367ecf27cb09b7, 0x4f463f669e5fea2d,
	0x7527bac7ebe5f17b, 0x3d0739f78a5292ea, 0x6bfb5fb11f8d5d08, 0x56033046fc7b6bab,
}

// reduceHuge is reduce by the method of Payne and Hanek: it multiplies x by just
// those 192 bits of 2/π that decide the quarter and the remainder.
func reduceHuge(x float64) (r wide, quarter int) {
	raw := math.Float64bits(x)
	mantissa := raw&(1<<52-1) | 1<<52
	first := uint(raw>>52) - 1075 + 62
	window := func(i uint) uint64 {
		word, shift := first/64+i, first%64
		return twoOverPi[word]<<shift | twoOverPi[word+1]>>(64-shift)
	}
	carryUp, _ := bits.Mul64(mantissa, window(2))
	top, low := bits.Mul64(mantissa, window(1))
	low, carry := bits.Add64(low, carryUp, 0)
	top += mantissa*window(0) + carry

	// The top two bits count quarters; the rest, read as signed, is the remainder.
	quarter = int((top + 1<<61) >> 62)
	fraction := int64(top<<2 | low>>62)
	low <<= 2
	turns := sum(scale(float64(fraction>>16), -48), scale(float64(fraction&0xffff<<32|int64(low>>32)), -96))
	turns = turns.add(exactly(scale(float64(uint32(low)), -128)))
	return turns.mul(wide{halfPi1, halfPi2}), quarter
}
