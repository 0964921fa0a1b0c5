// Package audio is the machine's synthesizer and mixer. It is plain computation:
// a [Mixer] turns notes and clips into one [Frame] of samples for each frame of
// the machine, and knows nothing of sound cards.
//
// Samples are computed with integers, so that notes and WAV clips are the same
// on every processor. MP3 decoding is not, in the last bit of a sample; replays
// therefore compare [Mixer.Checksum], which does not depend on it.
//
// No number is out of range here. One that is negative, huge or NaN is brought
// to the nearest that makes sense.
package audio

const (
	// SampleRate is the number of samples in a second.
	SampleRate = 48000
	// FrameSamples is the number of samples in one frame of the machine.
	FrameSamples = SampleRate / 60
)

// A Frame is a sixtieth of a second of mono sound.
type Frame [FrameSamples]int16

// A bus is a frame under construction, with room for the sum of many sounds.
type bus [FrameSamples]int32

// unit is 1 in the fixed-point form of levels and gains.
const (
	unitBits = 15
	unit     = 1 << unitBits
)

// clamp brings x into the range from 0 to most. NaN becomes 0.
func clamp(x, most float64) float64 {
	if x > 0 {
		return min(x, most)
	}
	return 0
}

// samplesIn rounds a time to a whole number of samples at the given rate.
func samplesIn(seconds float64, rate int) int64 {
	return int64(float64(seconds*float64(rate)) + 0.5)
}
