package compute

import (
	"math"
	"math/bits"
	"slices"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/small/internal/variant"
)

func statistics() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "MAX", Sig: "x?... -> value", Cost: 2, Do: extreme(1),
			Help: "The greatest of some numbers, strings or arrays of them.", Example: "PRINT MAX(3, [9, 4])",
		},
		{
			Name: "MIN", Sig: "x?... -> value", Cost: 2, Do: extreme(-1),
			Help: "The least of some numbers, strings or arrays of them.", Example: "PRINT MIN(3, [9, 4])",
		},
		statistic("ABSMAX", func(xs []float64) float64 { return slices.Max(each(xs, math.Abs)) }, "The greatest size among some numbers or arrays."),
		statistic("ABSMIN", func(xs []float64) float64 { return slices.Min(each(xs, math.Abs)) }, "The least size among some numbers or arrays."),
		statistic("SUM", sum, "The total of some numbers or arrays."),
		statistic("SUMSQ", func(xs []float64) float64 { return sum(each(xs, square)) }, "The total of the squares of some numbers or arrays."),
		statistic("STATMEAN", mean, "The average of some numbers or arrays."),
		statistic("STATMEDIAN", median, "The middle one of some numbers or arrays, once they are sorted."),
		statistic("STATMEANDEV", func(xs []float64) float64 { return mean(each(centred(xs), math.Abs)) }, "How far some numbers lie from their average, on average."),
		statistic("STATSPREADP", func(xs []float64) float64 { return mean(each(centred(xs), square)) }, "The variance of a whole population."),
		statistic("STATSPREADS", sampleVariance, "The variance of a sample, which divides by one less than its size."),
		statistic("STATSTD", func(xs []float64) float64 { return math.Sqrt(sampleVariance(xs)) }, "The standard deviation of a sample."),
	}
}

// spread returns how many items an argument stands for: an array's elements, or else itself.
func spread(arg value.Value) int {
	if g := arg.Grid(); g != nil {
		return g.Len()
	}
	return 1
}

func item(arg value.Value, i int) value.Value {
	if g := arg.Grid(); g != nil {
		return g.At(i)
	}
	return arg
}

// allNumbers returns the items of all the arguments.
func allNumbers(c *basic.Call) (xs []float64, err error) {
	count := 0
	for _, arg := range c.Args() {
		count += spread(arg)
	}
	if count > limits.Elements {
		return nil, source.TooLarge.Errorf("there are more numbers than the limit of %d", limits.Elements)
	}
	c.Charge(count + 2*c.Len())
	xs = make([]float64, 0, count)
	for _, arg := range c.Args() {
		for i := 0; i < spread(arg) && err == nil; i++ {
			var x float64
			x, err = variant.Real(item(arg, i))
			xs = append(xs, x)
		}
	}
	return xs, err
}

func extreme(direction int) func(*basic.Call) error {
	return func(c *basic.Call) error {
		best, first := value.OfInt(0), true
		for _, arg := range c.Args() {
			for i := range spread(arg) {
				if v := item(arg, i); first {
					best, first = v, false
				} else if c.Host().Interrupted() {
					return c.Wait()
				} else if order, err := variant.Compare(c, v, best); err != nil {
					return err
				} else if order == direction {
					best = v
				}
			}
		}
		return c.Return(best)
	}
}

// statistic makes the row of a function that may change the numbers that it gets. Of none it is 0.
func statistic(name string, f func([]float64) float64, help string) basic.Builtin {
	do := func(c *basic.Call) error {
		xs, err := allNumbers(c)
		if err != nil {
			return err
		}
		if len(xs) == 0 {
			return c.ReturnFloat(0)
		}
		if name == "STATMEDIAN" {
			c.Charge(len(xs) * bits.Len(uint(len(xs))) / 4)
		}
		return c.ReturnFloat(f(xs))
	}
	return basic.Builtin{Name: name, Sig: "x?... -> float", Cost: 12, Do: do, Help: help, Example: "PRINT " + name + "(2, [-4, 6, 8])"}
}

func each(xs []float64, f func(float64) float64) []float64 {
	for i, x := range xs {
		xs[i] = f(x)
	}
	return xs
}

func square(x float64) float64 { return float64(x * x) }

func sum(xs []float64) (total float64) {
	for _, x := range xs {
		total += x
	}
	return total
}

func mean(xs []float64) float64 { return sum(xs) / float64(len(xs)) }

func median(xs []float64) float64 {
	slices.Sort(xs)
	return (xs[(len(xs)-1)/2] + xs[len(xs)/2]) / 2
}

func centred(xs []float64) []float64 {
	centre := mean(xs)
	return each(xs, func(x float64) float64 { return x - centre })
}

func sampleVariance(xs []float64) float64 {
	return sum(each(centred(xs), square)) / float64(max(len(xs)-1, 1))
}
