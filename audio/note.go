package audio

import "basalt/internal/limits"

// A Note is one synthesized sound. Pitch and Volume are curves: their points
// are spread evenly over the note and joined by straight lines.
type Note struct {
	Wave    Wave
	Seconds float64
	Pitch   []float64 // in hertz; without a pitch, the note is a rest
	Volume  []float64 // from 0 to 1; without a volume, it is 1
}

// Tone returns a note of steady pitch and volume. At 0 Hz it is a rest.
func Tone(hz, seconds, volume float64, wave Wave) Note {
	return Note{Wave: wave, Seconds: seconds, Pitch: []float64{hz}, Volume: []float64{volume}}
}

// A sound is a note in the integer form that a voice plays.
type sound struct {
	wave   Wave
	length int64 // in samples
	pitch  curve // in 2^-32 of a cycle for each sample
	volume curve // up to unit
}

func (n Note) compile() sound {
	s := sound{wave: n.Wave, length: samplesIn(clamp(n.Seconds, limits.NoteSeconds), SampleRate)}
	s.pitch = newCurve(n.Pitch, SampleRate/2, float64(1<<32)/SampleRate)
	s.volume = newCurve(n.Volume, 1, unit)
	if len(s.volume) == 0 {
		s.volume = curve{unit}
	}
	return s
}

func (s *sound) isRest() bool {
	return len(s.pitch) == 0 || len(s.pitch) == 1 && !audible(s.pitch[0])
}

// audible reports whether a wave can be made at a pitch: it is above zero and
// below half the sample rate.
func audible(step int64) bool {
	return step > 0 && step < 1<<31-1
}

// A curve is a line through evenly spaced points.
type curve []int64

func newCurve(points []float64, most, scale float64) curve {
	c := make(curve, min(len(points), limits.CurvePoints))
	for i := range c {
		from := i
		if len(points) > len(c) {
			from = i * (len(points) - 1) / (len(c) - 1)
		}
		c[i] = int64(clamp(points[from], most) * scale)
	}
	return c
}

// progressBits is the precision of a place on a curve: 0 is its start, and
// 1<<progressBits is just past its end.
const progressBits = 48

func (c curve) at(progress int64) int64 {
	if len(c) == 1 {
		return c[0]
	}
	place := progress * int64(len(c)-1)
	i, part := place>>progressBits, place>>(progressBits-16)&0xffff
	return c[i] + (c[i+1]-c[i])*part>>16
}
