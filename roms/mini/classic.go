package mini

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/roms/internal/cost"
	"basalt/roms/mini/internal/syntax"
)

// classicWords are the built-ins that classic adds to mini's, or has in their place.
func classicWords() []basic.Builtin {
	return slices.Concat(classicFunctions(), classicFileWords(), trapWords(), pcScreenWords(), pcDrawingWords(), pcSoundWords())
}

func classicFunctions() []basic.Builtin {
	same := func(n float64) float64 { return n }
	return []basic.Builtin{
		{Name: syntax.Splice, Sig: "old$, start, count, new$ -> text", Cost: 4, Do: splice},

		function("CINT", 0, math.Round, "n rounded to the nearest whole number.", "PRINT CINT(2.5); CINT(-2.4)"),
		function("CSNG", 0, same, "n itself, since every number has the same precision here.", "PRINT CSNG(1 / 3)"),
		function("CDBL", 0, same, "n itself, as for CSNG.", "PRINT CDBL(1 / 3)"),
		{Name: "SQR", Sig: "n -> float", Do: squareRoot, Help: "The square root of n, which must not be negative.", Example: "PRINT SQR(81)"},
		{
			Name: "LOG", Sig: "n -> float", Cost: 1, Do: logarithm,
			Help: "The natural logarithm of n, which must be above 0.", Example: "PRINT LOG(1000) / LOG(10)",
		},
		{
			Name: "RND", Sig: "[n] -> float", Cost: 1, Do: basic.Method((*state).random),
			Help:    "A random number from 0 up to, but not including, 1; RND(0) is the last one again, and a negative n starts its own sequence.",
			Example: `PRINT "YOU ROLLED"; INT(RND * 6) + 1`,
		},
		{
			Name: "RANDOMIZE", Sig: "[seed]", Cost: 1, Do: basic.Method((*state).randomize),
			Help: "Starts the random sequence that belongs to a number, or an unforeseen one.", Example: "RANDOMIZE 42 : PRINT RND",
		},
		{Name: "HEX$", Sig: "n -> text", Cost: 7, Do: inBase(16), Help: "A whole number in base 16.", Example: "PRINT HEX$(255); &HFF"},
		{Name: "OCT$", Sig: "n -> text", Cost: 7, Do: inBase(8), Help: "A whole number in base 8.", Example: "PRINT OCT$(64); &O100"},
		{Name: "TIMER", Sig: "-> float", Cost: 4, Do: basic.Method((*state).timer), Help: "The seconds since midnight.", Example: "PRINT TIMER"},
		{Name: "TIME$", Sig: "-> text", Cost: formatCost, Do: now(time.TimeOnly), Help: "The time of day, as HH:MM:SS.", Example: "PRINT TIME$"},
		{Name: "DATE$", Sig: "-> text", Cost: formatCost, Do: now("01-02-2006"), Help: "The date, as MM-DD-YYYY.", Example: "PRINT DATE$"},
	}
}

func squareRoot(c *basic.Call) error {
	if c.Num(0) < 0 {
		return errors.New("a negative number has no square root")
	}
	return c.ReturnFloat(math.Sqrt(c.Num(0)))
}

func logarithm(c *basic.Call) error {
	if c.Num(0) <= 0 {
		return errors.New("only a number above 0 has a logarithm")
	}
	return c.ReturnFloat(maths.Log(c.Num(0)))
}

func (s *state) randomize(c *basic.Call) error {
	if c.Len() == 0 {
		s.Random.Seed(uint64(s.Machine.NewSeed()))
	} else {
		s.Random.Seed(seedOf(c.Num(0)))
	}
	return nil
}

// inBase writes a small negative number in sixteen bits, as &H reads it.
func inBase(base int) func(*basic.Call) error {
	return func(c *basic.Call) error {
		n := maths.Int64(math.Round(c.Num(0)))
		if n < 0 && n >= math.MinInt16 {
			n += 1 << 16
		}
		return c.ReturnText(strings.ToUpper(strconv.FormatUint(uint64(n), base)))
	}
}

func (s *state) timer(c *basic.Call) error {
	t := s.Machine.Now()
	midnight := time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, t.Location())
	return c.ReturnFloat(t.Sub(midnight).Seconds())
}

func now(layout string) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error { return c.ReturnText(s.Machine.Now().Format(layout)) })
}

// splice overwrites part of a string, and never changes its length.
func splice(c *basic.Call) error {
	old, start := c.Arg(0), c.Int(1)-1
	if start < 0 || start >= old.Chars() {
		return fmt.Errorf("MID$ cannot start at %d in a string of %d characters", start+1, old.Chars())
	}
	part := c.Arg(3).Slice(0, max(min(c.Int(2), old.Chars()-start), 0))
	c.Charge(old.Size() / cost.BytesPerCycle)
	return c.ReturnText(old.Slice(0, start).Text() + part.Text() + old.Slice(start+part.Chars(), old.Chars()).Text())
}
