package best

import (
	"cmp"
	"fmt"
	"math"
	"math/bits"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/best/internal/number"
)

// whole rounds a count or a subscript to the nearest, within 32 bits so that sums are safe.
func whole(x float64) int {
	return min(max(maths.Int(math.Floor(x+0.5)), math.MinInt32), math.MaxInt32)
}

func numberWords() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "ABS", Sig: "x? -> float", Do: absolute,
			Help: "The distance of a real or complex number from zero.", Example: "PRINT ABS -7; ABS(5+12i)",
		},
		{
			Name: "ATAN2", Sig: "y, x -> float", Cost: 2, Do: ofTwo(maths.Atan2),
			Help: "The angle of the point (x, y), in radians from -PI to PI.", Example: "PRINT ATAN2(1, -1)",
		},
		operator("BITAND", tree.BitAnd, "The bits that are set in both of two 64-bit integers.", "PRINT BITAND(#F0, #3C)"),
		operator("BITOR", tree.BitOr, "The bits that are set in either of two 64-bit integers.", "PRINT BITOR(8, 1)"),
		operator("BITXOR", tree.BitXor, "The bits that are set in just one of two 64-bit integers.", "PRINT BITXOR(12, 10)"),
		{
			Name: "BITNOT", Sig: "n -> float", Do: basic.Math(func(x float64) float64 { return float64(^maths.Int64(x)) }),
			Help: "Flips every bit of a 64-bit integer.", Example: "PRINT BITAND(BITNOT(1), #FF)",
		},
		operator("MOD", tree.Modulo, "What is left of a after taking out whole b's; it has the sign of a.", "PRINT MOD(17, 5); MOD(5.5, 2)"),
		{
			Name: "COMPLEX", Sig: "re, im -> value", Cost: 1, Do: func(c *basic.Call) error { return c.Return(value.OfComplex(c.Num(0), c.Num(1))) },
			Help: "Makes a complex number from its two parts.", Example: "PRINT COMPLEX(2, -3)",
		},
		measure("REAL", 0, func(z number.Complex) float64 { return z.Re }, "The real part of a number.", "PRINT REAL(2+3i)"),
		measure("IMAG", 0, func(z number.Complex) float64 { return z.Im }, "The imaginary part of a number.", "PRINT IMAG(2+3i)"),
		measure("MATH ARG", 2, number.Complex.Arg, "The angle of a complex number, in radians.", "PRINT MATH ARG 1i"),
		{
			Name: "MATH EVEN", Sig: "n -> int", Do: parity(0),
			Help: "1 if n is an even whole number, or else 0.", Example: "PRINT MATH EVEN 10",
		},
		{
			Name: "MATH ODD", Sig: "n -> int", Do: parity(1),
			Help: "1 if n is an odd whole number, or else 0.", Example: "PRINT MATH ODD -3",
		},
		{
			Name: "MATH FFT", Sig: "samples() -> array", Cost: 15, Do: fourier("MATH FFT", false),
			Help:    "The Fourier transform, unscaled, of a list whose length is a power of two.",
			Example: "DIM wave() = 0 1 0, -1\nspectrum = MATH FFT wave\nPRINT spectrum(1)",
		},
		{
			Name: "MATH IFFT", Sig: "spectrum() -> array", Cost: 15, Do: fourier("MATH IFFT", true),
			Help:    "The inverse Fourier transform, which undoes MATH FFT.",
			Example: "DIM spectrum() = 8 0 0 0\nwave = MATH IFFT spectrum\nPRINT wave(3)",
		},
		{
			Name: "MAX", Sig: "a, b -> float", Do: func(c *basic.Call) error { return c.ReturnFloat(max(c.Num(0), c.Num(1))) },
			Help: "The larger of two numbers.", Example: "PRINT MAX(3, 8)",
		},
		{
			Name: "MIN", Sig: "a, b -> float", Do: func(c *basic.Call) error { return c.ReturnFloat(min(c.Num(0), c.Num(1))) },
			Help: "The smaller of two numbers.", Example: "PRINT MIN(3, 8)",
		},
		{
			Name: "SGN", Sig: "x -> float", Do: basic.Math(func(x float64) float64 { return float64(cmp.Compare(x, 0)) }),
			Help: "-1, 0 or 1, as x is negative, zero or positive.", Example: "PRINT SGN -40",
		},
		{
			Name: "RANDOMIZE", Sig: "[seed]", Cost: 1, Do: method((*state).randomize),
			Help:    "Restarts the random numbers: one seed always gives the same ones, and no seed gives new ones.",
			Example: "RANDOMIZE 42\nPRINT RND",
		},
		{
			Name: "RND", Sig: "-> float", Do: method(func(s *state, c *basic.Call) error { return c.ReturnFloat(s.Random.Float()) }),
			Help: "A random number that is at least 0 and less than 1.", Example: "PRINT RND * 100",
		},
		{
			Name: "RNDI", Sig: "last -> int | first, last -> int", Cost: 1, Do: method((*state).randomInteger),
			Help: "A random whole number from first, or 0, to last, with both included.", Example: "PRINT RNDI(1, 6)",
		},
	}
}

func absolute(c *basic.Call) error {
	switch v := c.Arg(0); {
	case v.Is(value.Number):
		return c.ReturnFloat(math.Abs(v.Num()))
	case v.Is(value.Complex):
		c.Charge(1)
		return c.ReturnFloat(number.ComplexOf(v).Abs())
	}
	return mismatch("ABS", "a number", c.Arg(0))
}

func ofTwo(f func(a, b float64) float64) func(*basic.Call) error {
	return func(c *basic.Call) error { return c.ReturnFloat(f(c.Num(0), c.Num(1))) }
}

// operator makes a built-in of an operator of the core. The parser uses the operator itself where it can.
func operator(name string, op tree.Op, help, example string) basic.Builtin {
	return basic.Builtin{Name: name, Sig: "a, b -> float", Help: help, Example: example, Do: func(c *basic.Call) error {
		result, err := c.Operate(op, c.Arg(0), c.Arg(1))
		if err != nil {
			return err
		}
		return c.Return(result)
	}}
}

// measure makes a built-in that gives a real for any number.
func measure(name string, cost int, of func(number.Complex) float64, help, example string) basic.Builtin {
	return basic.Builtin{Name: name, Sig: "z? -> float", Cost: cost, Help: help, Example: example, Do: func(c *basic.Call) error {
		if !c.Arg(0).Is(anyNumber) {
			return mismatch(name, "a number", c.Arg(0))
		}
		return c.ReturnFloat(of(number.ComplexOf(c.Arg(0))))
	}}
}

func parity(remainder float64) func(*basic.Call) error {
	return func(c *basic.Call) error {
		x := math.Abs(c.Num(0))
		return c.ReturnBool(x-float64(2*math.Floor(x/2)) == remainder)
	}
}

func fourier(name string, inverse bool) func(*basic.Call) error {
	return func(c *basic.Call) error {
		row, err := rowOf(name, c.Arg(0))
		if err != nil {
			return err
		}
		n := row.Len()
		if bits.OnesCount(uint(n)) != 1 {
			return fmt.Errorf("%s needs a number of elements that is a power of two, not %d", name, n)
		}
		c.Charge(n * (8 + bits.Len(uint(n))) / 2)
		samples := make([]number.Complex, n)
		for i := range samples {
			if !row.At(i).Is(anyNumber) {
				return mismatch(name, "numbers", row.At(i))
			}
			samples[i] = number.ComplexOf(row.At(i))
		}
		number.Fourier(samples, inverse)
		return returnList(c, samples, number.Complex.Value)
	}
}

func (s *state) randomize(c *basic.Call) error {
	if c.Len() == 0 {
		s.Random.Seed(uint64(s.Machine.NewSeed()))
	} else if seed := c.Num(0); !math.IsNaN(seed) { // whose bits differ between processors
		s.Random.Seed(math.Float64bits(seed + 0))
	}
	return nil
}

func (s *state) randomInteger(c *basic.Call) error {
	a, b := c.Num(0), c.NumOr(1, 0)
	first, last := math.Ceil(min(a, b)), math.Floor(max(a, b))
	if !(last >= first && last-first < 1<<62) {
		return fmt.Errorf("RNDI cannot choose a whole number from %g to %g", min(a, b), max(a, b))
	}
	return c.ReturnFloat(first + float64(s.Random.IntN(int(last-first)+1)))
}
