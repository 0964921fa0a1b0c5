package maths

import (
	"encoding/binary"
	"hash/fnv"
	"math"
	"strconv"
	"testing"
)

// A function is one of ours beside the standard library's, which is itself a few
// units in the last place (ulps) from the truth.
type function struct {
	name      string
	ours, std func(x, y float64) float64
	low, high float64
	ulps      float64
	bits      uint64 // digest of our results on the samples
}

func unary(f func(float64) float64) func(x, y float64) float64 {
	return func(x, _ float64) float64 { return f(x) }
}

func functions() []function {
	return []function{
		{"Sin", unary(Sin), unary(math.Sin), -3, 3, 2, 0x62e4026066f5475c},
		{"Cos", unary(Cos), unary(math.Cos), -1.5, 1.5, 2, 0xe6a075dcc76b0bb7},
		{"Tan", unary(Tan), unary(math.Tan), -1.5, 1.5, 3, 0x2aa8b7aab397aea6},
		{"Asin", unary(Asin), unary(math.Asin), -0.95, 0.95, 4, 0x3fd5105ce5b49384},
		{"Acos", unary(Acos), unary(math.Acos), -0.95, 0.7, 4, 0xad97101b4767375b},
		{"Atan", unary(Atan), unary(math.Atan), -20, 20, 2, 0x12f8203475dbda57},
		{"Atan2", Atan2, math.Atan2, -20, 20, 2, 0x9f5d2ca29e6e988d},
		{"Exp", unary(Exp), unary(math.Exp), -700, 700, 2, 0xbacf37993101c756},
		{"Log", unary(Log), unary(math.Log), 0, 20, 2, 0xed8e94fcca4952fc},
		{"Log2", unary(Log2), unary(math.Log2), 2, 1000, 2, 0x33646e88c069b659},
		{"Log10", unary(Log10), unary(math.Log10), 2, 1000, 3, 0x54b3500addb77a92},
		{"Pow", Pow, math.Pow, 0.1, 9, 12, 0xb9371023a165d012},
		{"Hypot", Hypot, math.Hypot, -1000, 1000, 2, 0x8f90be263f7fc5ba},
		{"Sinh", unary(Sinh), unary(math.Sinh), -30, 30, 4, 0x4257c34432a0cc0},
		{"Cosh", unary(Cosh), unary(math.Cosh), -30, 30, 3, 0xee067e7586d8eca9},
		{"Tanh", unary(Tanh), unary(math.Tanh), -4, 4, 3, 0x8cb4105ffed5701f},
		{"Asinh", unary(Asinh), unary(math.Asinh), -9, 9, 2, 0xf0544c07942d74d3},
		{"Acosh", unary(Acosh), unary(math.Acosh), 1, 30, 2, 0x5fbc14d6868e569b},
		{"Atanh", unary(Atanh), unary(math.Atanh), -1, 1, 2, 0x43cc6a7de0c0eb5},
	}
}

func (f function) samples(visit func(x, y float64)) {
	var r Random
	for range 20000 {
		visit(mulAdd(r.Float(), f.high-f.low, f.low), mulAdd(r.Float(), f.high-f.low, f.low))
	}
}

func ulpsApart(got, want float64) float64 {
	size := math.Abs(want)
	return math.Abs(got-want) / (math.Nextafter(size, math.Inf(1)) - size)
}

func TestCloseToTheStandardLibrary(t *testing.T) {
	for _, f := range functions() {
		f.samples(func(x, y float64) {
			if got, want := f.ours(x, y), f.std(x, y); !(ulpsApart(got, want) <= f.ulps) {
				t.Fatalf("%s(%v, %v) = %v, want %v", f.name, x, y, got, want)
			}
		})
	}
}

// Replays hold these bits. Run this test on other processors too:
//
//	GOARCH=arm64 go test -exec qemu-aarch64-static ./basic/maths
func TestBitsNeverChange(t *testing.T) {
	for _, f := range functions() {
		digest := fnv.New64a()
		f.samples(func(x, y float64) {
			digest.Write(binary.LittleEndian.AppendUint64(nil, math.Float64bits(f.ours(x, y))))
		})
		if got := digest.Sum64(); got != f.bits {
			t.Errorf("%s: digest %#x, want %#x", f.name, got, f.bits)
		}
	}
}

func TestZerosInfinitiesAndNaNs(t *testing.T) {
	edges := []float64{0, math.Copysign(0, -1), 1, -1, 2, -2, 3, -3, 0.5, -0.5, 1e300, -1e300, math.Inf(1), math.Inf(-1), math.NaN()}
	for _, f := range functions() {
		for _, x := range edges {
			for _, y := range edges {
				got, want := f.ours(x, y), f.std(x, y)
				same := math.Float64bits(got) == math.Float64bits(want) || math.IsNaN(got) && math.IsNaN(want)
				if !same && (want == 0 || !(ulpsApart(got, want) <= 4)) {
					t.Errorf("%s(%v, %v) = %v, want %v", f.name, x, y, got, want)
				}
			}
		}
	}
}

func TestExactResults(t *testing.T) {
	check := func(name string, got, want float64) {
		t.Helper()
		if got != want {
			t.Errorf("%s = %v, want %v", name, got, want)
		}
	}
	for base := 2.0; base < 200; base++ {
		for n, power := 0.0, 1.0; power < 1<<53; n, power = n+1, power*base {
			check("whole power", Pow(base, n), power)
		}
		check("square root", Pow(base*base, 0.5), base)
		check("fourth root", Pow(base*base*base*base, 0.25), base)
		check("hypotenuse", Hypot(3*base, 4*base), 5*base)
	}
	for n := -22; n <= 22; n++ {
		power, _ := strconv.ParseFloat("1e"+strconv.Itoa(n), 64)
		check("power of ten", Pow(10, float64(n)), power)
		check("Log10", Log10(power), float64(n))
	}
	for n := -1074; n <= 1023; n++ {
		check("power of two", Pow(2, float64(n)), math.Ldexp(1, n))
		check("Log2", Log2(math.Ldexp(1, n)), float64(n))
	}
	check("8^(1/3)", Pow(8, 1.0/3), 2)
	check("Exp(1)", Exp(1), math.E)
	check("Log(e)", Log(math.E), 1)
	check("4·Atan(1)", 4*Atan(1), math.Pi)
	check("Acos(-1)", Acos(-1), math.Pi)
	check("Sin(π)", Sin(math.Pi), 1.2246467991473532e-16)
	check("Sin(1e22)", Sin(1e22), -0.8522008497671888)
	check("Cos(-1e22)", Cos(-1e22), 0.523214785395139)
}

func TestInt64Saturates(t *testing.T) {
	for f, want := range map[float64]int64{
		2.9: 2, -2.9: -2, 1 << 63: math.MaxInt64, -(1 << 63): math.MinInt64,
		math.Inf(1): math.MaxInt64, -1e300: math.MinInt64, math.NaN(): 0,
	} {
		if got := Int64(f); got != want {
			t.Errorf("Int64(%v) = %d, want %d", f, got, want)
		}
	}
}

func TestRandom(t *testing.T) {
	var r Random
	r.Seed(1234567)
	if got := r.Uint64(); got != 6457827717110365317 {
		t.Errorf("first number = %d, which is not SplitMix64's", got)
	}
	var counts [6]int
	for range 60000 {
		counts[r.IntN(6)]++
	}
	for face, n := range counts {
		if n < 9600 || n > 10400 {
			t.Errorf("face %d came up %d times in 60000", face, n)
		}
	}
}

func BenchmarkFunctions(b *testing.B) {
	for _, f := range functions() {
		b.Run(f.name, func(b *testing.B) {
			x := f.low + (f.high-f.low)*0.77
			for b.Loop() {
				f.ours(x, 1.7)
			}
		})
	}
}
