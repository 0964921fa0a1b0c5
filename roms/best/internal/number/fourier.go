package number

import (
	"math"
	"math/bits"

	"basalt/basic/maths"
)

// Fourier replaces samples, whose count is a power of two, with their discrete
// Fourier transform. Only the inverse transform is divided by the count.
func Fourier(samples []Complex, inverse bool) {
	n := len(samples)
	for i := range samples {
		if j := int(bits.Reverse(uint(i)) >> bits.LeadingZeros(uint(n-1))); i < j {
			samples[i], samples[j] = samples[j], samples[i]
		}
	}
	roots := rootsOfUnity(n, inverse)
	for half := 1; half < n; half *= 2 {
		stride := n / (2 * half)
		for start := 0; start < n; start += 2 * half {
			for k := range half {
				even, odd := samples[start+k], samples[start+half+k].Mul(roots[k*stride])
				samples[start+k], samples[start+half+k] = even.Add(odd), even.Sub(odd)
			}
		}
	}
	if inverse {
		for i, z := range samples {
			samples[i] = z.scaled(1 / float64(n))
		}
	}
}

// rootsOfUnity returns the first half of them. The second quarter is the first
// turned, so that a right angle is exact and simple data has a simple transform.
func rootsOfUnity(n int, anticlockwise bool) []Complex {
	roots := make([]Complex, n/2)
	for k := range roots {
		if quarter := n / 4; k > 0 && k >= quarter {
			roots[k] = roots[k-quarter].unturned()
		} else {
			angle := 2 * math.Pi * float64(k) / float64(n)
			roots[k] = Complex{maths.Cos(angle), 0 - maths.Sin(angle)}
		}
	}
	if anticlockwise {
		for k := range roots {
			roots[k].Im = 0 - roots[k].Im
		}
	}
	return roots
}
