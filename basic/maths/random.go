package maths

import "math/bits"

// Random is a generator of pseudo-random numbers (SplitMix64). It is plain data:
// a copy goes on with the same sequence. The zero value is seeded with 0.
// Replays depend on the sequences, so they never change.
type Random struct{ state uint64 }

// Seed restarts the generator at the sequence that belongs to seed.
func (r *Random) Seed(seed uint64) { r.state = seed }

// Uint64 returns 64 random bits.
func (r *Random) Uint64() uint64 {
	r.state += 0x9e3779b97f4a7c15
	z := r.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Float returns a number that is at least 0 and less than 1.
func (r *Random) Float() float64 {
	return float64(float64(r.Uint64()>>11) * 0x1p-53)
}

// IntN returns a whole number from 0 to n-1, each equally likely, or 0 if n is not positive.
func (r *Random) IntN(n int) int {
	if n <= 0 {
		return 0
	}
	bound := uint64(n)
	for {
		result, rest := bits.Mul64(r.Uint64(), bound)
		if rest >= bound || rest >= -bound%bound {
			return int(result)
		}
	}
}
