package number

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"basalt/basic/value"
)

func (z Complex) native() complex128 { return complex(z.Re, z.Im) }

func near(got Complex, want complex128) bool {
	return cmplx.Abs(got.native()-want) <= 1e-12*(1+cmplx.Abs(want))
}

func randomComplex(random *rand.Rand) Complex {
	return Complex{2 * random.NormFloat64(), 2 * random.NormFloat64()}
}

func TestFunctionsAgreeWithTheStandardLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		z, w := randomComplex(random), randomComplex(random)
		n := z.native()
		for name, pair := range map[string]struct {
			got  Complex
			want complex128
		}{
			"Div": {z.Div(w), n / w.native()}, "Pow": {z.Pow(w), cmplx.Pow(n, w.native())}, "whole Pow": {z.Pow(Complex{-5, 0}), cmplx.Pow(n, -5)},
			"Exp": {z.Exp(), cmplx.Exp(n)}, "Log": {z.Log(), cmplx.Log(n)}, "Log10": {z.Log10(), cmplx.Log10(n)}, "Sqrt": {z.Sqrt(), cmplx.Sqrt(n)},
			"Sin": {z.Sin(), cmplx.Sin(n)}, "Cos": {z.Cos(), cmplx.Cos(n)}, "Tan": {z.Tan(), cmplx.Tan(n)},
			"Asin": {z.Asin(), cmplx.Asin(n)}, "Acos": {z.Acos(), cmplx.Acos(n)}, "Atan": {z.Atan(), cmplx.Atan(n)},
		} {
			if !near(pair.got, pair.want) {
				t.Fatalf("%s of %v and %v is %v, want %v", name, z, w, pair.got, pair.want)
			}
		}
	}
}

func TestFourierAgreesWithItsDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for n := 1; n <= 64; n *= 2 {
		samples, spectrum := make([]Complex, n), make([]Complex, n)
		for i := range samples {
			samples[i] = randomComplex(random)
		}
		copy(spectrum, samples)
		Fourier(spectrum, false)
		for k, got := range spectrum {
			var want complex128
			for i, z := range samples {
				want += z.native() * cmplx.Rect(1, -2*math.Pi*float64(i*k%n)/float64(n))
			}
			if !near(got, want) {
				t.Fatalf("term %d of %d is %v, want %v", k, n, got, want)
			}
		}
		Fourier(spectrum, true)
		for i, got := range spectrum {
			if !near(got, samples[i].native()) {
				t.Fatalf("sample %d of %d comes back as %v, want %v", i, n, got, samples[i])
			}
		}
	}
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 2000 {
		z := randomComplex(random).scaled(math.Pow(10, float64(random.IntN(60)-30)))
		text := Format(value.OfComplex(z.Re*float64(random.IntN(2)), z.Im*float64(random.IntN(2))))
		if v, ok := Parse(text); !ok || Format(v) != text {
			t.Fatalf("%s reads back as %s, %v", text, Format(v), ok)
		}
	}
	for _, text := range []string{"", ".", "-", "#", "i", "1e", "1+2", "1i+2i", "--1", "1+2i3", "inf", "0x10", "1_0"} {
		if v, ok := Parse(text); ok {
			t.Errorf("%q reads as %s", text, Format(v))
		}
	}
}
