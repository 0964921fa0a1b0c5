package mini

import (
	"math"

	"basalt/basic"
	"basalt/basic/maths"
)

func function(name string, cycles int, f func(float64) float64, help, example string) basic.Builtin {
	return basic.Builtin{Name: name, Sig: "n -> float", Cost: cycles, Do: basic.Math(f), Help: help, Example: example}
}

func numberWords() []basic.Builtin {
	return []basic.Builtin{
		function("ABS", 0, math.Abs, "The size of n, without its sign.", "PRINT ABS(-7)"),
		function("SGN", 0, sign, "1, 0 or -1, as n is above, at or below zero.", "PRINT SGN(-7)"),
		function("INT", 0, math.Floor, "n rounded down to a whole number.", "PRINT INT(2.8), INT(-2.8)"),
		function("FIX", 0, math.Trunc, "n without its fraction.", "PRINT FIX(2.8), FIX(-2.8)"),
		function("SQR", 0, math.Sqrt, "The square root of n.", "PRINT SQR(81)"),
		function("EXP", 1, maths.Exp, "e to the power n.", "PRINT EXP(1)"),
		function("LOG", 1, maths.Log, "The natural logarithm of n.", "PRINT LOG(1000) / LOG(10)"),
		function("SIN", 1, maths.Sin, "The sine of an angle in radians.", "PRINT SIN(PI / 6)"),
		function("COS", 1, maths.Cos, "The cosine of an angle in radians.", "PRINT COS(PI / 3)"),
		function("TAN", 1, maths.Tan, "The tangent of an angle in radians.", "PRINT TAN(PI / 4)"),
		function("ATN", 1, maths.Atan, "The angle, in radians, whose tangent is n.", "PRINT 4 * ATN(1)"),
		{
			Name: "RND", Sig: "[n] -> float", Usage: "RND(n)", Cost: 1, Do: basic.Method((*state).random),
			Help:    "A random number from 0 up to, but not including, 1; a negative n first starts the sequence that belongs to n.",
			Example: `PRINT "You rolled "; INT(RND(1) * 6) + 1`,
		},
		{
			Name: "TIME", Sig: "n -> float", Cost: 1, Do: basic.Method((*state).time),
			Help:    "Seconds since the machine started (n = 0) or since the latest RUN (n = 1).",
			Example: "T = TIME(1) : WAIT 0.25\nPRINT TIME(1) - T",
		},
		{
			Name: "WAIT", Sig: "[seconds]", Do: basic.Method((*state).wait),
			Help:    "Pauses for some seconds, or for one.",
			Example: `PRINT "Ready..." : WAIT 0.3 : PRINT "Go!"`,
		},
	}
}

func sign(n float64) float64 {
	switch {
	case n > 0:
		return 1
	case n < 0:
		return -1
	}
	return 0
}

func isOdd(c *basic.Call, i int) bool { return c.Int(i)%2 != 0 }

func (s *state) random(c *basic.Call) error {
	n := c.NumOr(0, 1)
	if n < 0 {
		s.Random.Seed(seedOf(n))
	}
	if n != 0 || !s.classic || s.lastRandom == 0 {
		s.lastRandom = s.Random.Float()
	}
	return c.ReturnFloat(s.lastRandom)
}

// seedOf avoids the bits of a NaN, which differ between processors.
func seedOf(n float64) uint64 {
	if math.IsNaN(n) {
		return 0
	}
	return math.Float64bits(n)
}

func (s *state) time(c *basic.Call) error {
	now := s.Elapsed(c).Seconds()
	if isOdd(c, 0) {
		now -= s.started
	}
	return c.ReturnFloat(now)
}

func (s *state) wait(c *basic.Call) error { return s.Sleep(c, c.NumOr(0, 1)) }
