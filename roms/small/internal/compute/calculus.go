package compute

import (
	"math"

	"basalt/basic"
	"basalt/basic/value"
)

// Each method here is called again with every value that it asks its USE
// expression for, so it is written as steps on a state.
func calculus() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "ROOT", Sig: "low, high, parts, tolerance, &x?, &failed?, use?", Cost: 4, Do: root,
			Usage:   "ROOT low, high, parts, tolerance, x, failed USE f(x)",
			Help:    "Looks through the parts of a range for the first x where an expression is 0.",
			Example: "ROOT 0, 3, 10, 1E-9, r, failed USE x * x - 2\nPRINT r",
		},
		{
			Name: "DERIV", Sig: "x, tries, tolerance, &slope?, &failed?, use?", Cost: 4, Do: derivative,
			Usage:   "DERIV x, tries, tolerance, slope, failed USE f(x)",
			Help:    "Finds the slope of an expression at x.",
			Example: "DERIV 3, 20, 1E-6, slope, failed USE x * x\nPRINT slope",
		},
		{
			Name: "DIFFEQN", Sig: "x0, y0, x1, steps, tolerance, &y1?, &failed?, use?", Cost: 4, Do: integrate,
			Usage:   "DIFFEQN x0, y0, x1, steps, tolerance, y1, failed USE slope at x and y",
			Help:    "Follows a slope from (x0, y0) to x1 by the Runge-Kutta method, in at most so many steps.",
			Example: "DIFFEQN 0, 1, 1, 1000, 1E-8, e, failed USE y\nPRINT e",
		},
	}
}

func ask(c *basic.Call, xs ...float64) error {
	args := make([]value.Value, len(xs))
	for i, x := range xs {
		args[i] = value.OfFloat(x)
	}
	c.Charge(callbackCost + 2)
	return c.Invoke(c.Arg(c.Len()-1), args...)
}

// conclude sets the two arguments before USE.
func conclude(c *basic.Call, result float64, found bool) error {
	c.SetArg(c.Len()-3, value.OfFloat(result))
	c.SetArg(c.Len()-2, c.Dialect().Bool(!found))
	return nil
}

// A bisection walks along a range until the sign changes, and then halves that part.
type bisection struct {
	x, low, high float64
	negative     bool // the expression is, at low
	part         int
	halving      bool
	near, least  float64 // where it came closest to 0 so far, and how close
}

func root(c *basic.Call) error {
	b, first := basic.Progress[bisection](c)
	y, _ := answerOf(c)
	parts := max(c.Int(2), 1)
	switch {
	case first:
		b.x, b.least = c.Num(0), math.Inf(1)
		return ask(c, b.x)
	case y == 0 || b.halving && math.Abs(y) < c.Num(3):
		return conclude(c, b.x, true)
	case b.part == 0 || (y < 0) == b.negative:
		b.low, b.negative = b.x, y < 0
	default:
		b.high, b.halving = b.x, true
	}
	if math.Abs(y) < b.least {
		b.near, b.least = b.x, math.Abs(y)
	}
	if b.halving {
		if b.x = (b.low + b.high) / 2; b.x == b.low || b.x == b.high || math.IsNaN(b.x) {
			return conclude(c, b.x, false)
		}
	} else if b.part++; b.part > parts {
		return conclude(c, b.near, b.least < c.Num(3)) // it may touch 0 without crossing
	} else {
		b.x = c.Num(0) + (c.Num(1)-c.Num(0))*float64(b.part)/float64(parts)
	}
	return ask(c, b.x)
}

// A difference takes central differences over ever smaller steps, and extrapolates them.
type difference struct {
	step, above, slope, estimate float64
	answers                      int
}

func derivative(c *basic.Call) error {
	d, first := basic.Progress[difference](c)
	x := c.Num(0)
	y, _ := answerOf(c)
	if first {
		d.step = max(math.Abs(x), 1) / 64
		return ask(c, x+d.step)
	}
	if d.answers++; d.answers%2 == 1 {
		d.above = y
		return ask(c, x-d.step)
	}
	tries, slope := d.answers/2, (d.above-y)/(2*d.step)
	estimate := slope
	if tries > 1 {
		estimate += (slope - d.slope) / 3
	}
	if settled := tries > 1 && math.Abs(estimate-d.estimate) <= c.Num(2); settled || tries >= min(c.Int(1), 40) {
		return conclude(c, estimate, settled)
	}
	d.slope, d.estimate, d.step = slope, estimate, math.Ldexp(d.step, -1)
	return ask(c, x+d.step)
}

// A march crosses the range by Runge-Kutta steps, twice as many each time, until two crossings agree.
type march struct {
	steps, step int
	y, last     float64
	slopes      []float64 // of this step so far
}

func integrate(c *basic.Call) error {
	m, first := basic.Progress[march](c)
	if slope, answered := answerOf(c); answered {
		m.slopes = append(m.slopes, slope)
	} else if first {
		m.steps, m.y = 1, c.Num(1)
	}
	width := func() float64 { return (c.Num(2) - c.Num(0)) / float64(m.steps) }
	if k := m.slopes; len(k) == 4 {
		m.y += (k[0] + k[1] + k[1] + k[2] + k[2] + k[3]) * width() / 6
		m.step, m.slopes = m.step+1, k[:0]
	}
	if m.step == m.steps {
		if settled := m.steps > 1 && math.Abs(m.y-m.last) <= c.Num(4); settled || 2*m.steps > c.Int(3) {
			return conclude(c, m.y, settled)
		}
		m.steps, m.step, m.last, m.y = 2*m.steps, 0, m.y, c.Num(1)
	}
	along, y := [...]float64{0, 0.5, 0.5, 1}[len(m.slopes)], m.y
	if along > 0 {
		y += float64(along * width() * m.slopes[len(m.slopes)-1])
	}
	return ask(c, c.Num(0)+float64((float64(m.step)+along)*width()), y)
}
