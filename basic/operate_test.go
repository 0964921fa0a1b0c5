package basic

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestModuloAgreesWithGo(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	number := func() float64 {
		if random.IntN(4) == 0 {
			return []float64{0.1, 0.3, 3, -6, 1e300, 5e-324, math.Inf(1), math.NaN()}[random.IntN(8)]
		}
		return math.Ldexp(random.Float64()-0.5, random.IntN(70)-10)
	}
	for range 100_000 {
		x, y := number(), number()
		if random.IntN(2) == 0 {
			x = y * float64(random.IntN(1000)) // on the edge of a whole quotient
		}
		if got, want := modulo(x, y), math.Mod(x, y); got != want && !(math.IsNaN(got) && math.IsNaN(want)) {
			t.Fatalf("%v mod %v: got %v, want %v", x, y, got, want)
		}
	}
}
