package maths

import "math"

// A wide is the unevaluated sum hi+lo, which carries about 106 bits.
type wide struct{ hi, lo float64 }

// mulAdd is a*b+c with two roundings, on every processor.
func mulAdd(a, b, c float64) float64 { return float64(a*b) + c }

// sum is a+b exactly.
func sum(a, b float64) wide {
	s := a + b
	v := s - a
	return wide{s, (a - (s - v)) + (b - v)}
}

// orderedSum is a+b exactly, given that a is zero or no smaller than b.
func orderedSum(a, b float64) wide {
	s := a + b
	return wide{s, b - (s - a)}
}

// product is a*b exactly.
func product(a, b float64) wide {
	p := float64(a * b)
	return wide{p, math.FMA(a, b, -p)}
}

func exactly(x float64) wide { return wide{x, 0} }

func (a wide) rounded() float64 { return a.hi + a.lo }

func (a wide) neg() wide { return wide{-a.hi, -a.lo} }

func (a wide) add(b wide) wide {
	s := sum(a.hi, b.hi)
	return orderedSum(s.hi, s.lo+(a.lo+b.lo))
}

func (a wide) mul(b wide) wide {
	p := product(a.hi, b.hi)
	return wide{p.hi, p.lo + mulAdd(a.hi, b.lo, float64(a.lo*b.hi))}
}

func (a wide) div(b wide) wide {
	q := a.hi / b.hi
	rest := math.FMA(-q, b.hi, a.hi) + mulAdd(-q, b.lo, a.lo)
	return wide{q, rest / b.hi}
}

func (a wide) sqrt() wide {
	if a.hi == 0 {
		return wide{}
	}
	r := math.Sqrt(a.hi)
	return wide{r, (math.FMA(-r, r, a.hi) + a.lo) / (r + r)}
}

// scale is x * 2^n.
func scale(x float64, n int) float64 {
	if n < -1000 || n > 1000 {
		return math.Ldexp(x, n)
	}
	return float64(x * math.Float64frombits(uint64(n+1023)<<52))
}

// nearest rounds x, which must be below 2^51 in size, to a whole number.
func nearest(x float64) float64 {
	const shift = 0x1.8p52
	return (float64(x) + shift) - shift
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }
