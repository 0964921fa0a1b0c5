package audio

// A Wave is the shape of a note's vibration.
type Wave uint8

// The waves, numbered as BASIC programs number them. Any other plays as Sine.
const (
	Sine Wave = iota
	Triangle
	Sawtooth
	Square
	Noise
)

// An oscillator makes waves that swing from -unit to unit.
type oscillator struct {
	phase uint32 // a whole cycle is 1<<32
	noise uint32
}

// next returns one sample, and moves the phase on by step.
func (o *oscillator) next(wave Wave, step uint32) int64 {
	const half = 1 << 31
	phase := o.phase
	o.phase += step
	switch wave {
	case Triangle:
		return triangle(phase)
	case Sawtooth:
		return int64(int32(phase)>>16) - roundedEdge(phase+half, step)
	case Square:
		level := int64(unit)
		if phase >= half {
			level = -unit
		}
		return level + roundedEdge(phase, step) - roundedEdge(phase+half, step)
	case Noise:
		// Sixteen random levels in a cycle give noise a pitch, from rumble to hiss.
		if (phase^o.phase)>>28 != 0 {
			o.noise = o.noise*1664525 + 1013904223
		}
		return int64(int32(o.noise) >> 16)
	}
	return sine(phase)
}

func triangle(phase uint32) int64 {
	x := int64(int32(phase-1<<30) >> 15)
	return unit - max(x, -x)
}

// sine bends a triangle with a polynomial that is within 0.0002 of sin(πx/2).
func sine(phase uint32) int64 {
	x := triangle(phase)
	square := x * x >> unitBits
	return x * (51456 - square*(21041-square*2354>>unitBits)>>unitBits) >> unitBits
}

// roundedEdge is the correction that spreads a rising edge at phase 0 over the
// two samples around it (PolyBLEP). Sharp edges would make high notes sour.
func roundedEdge(phase, step uint32) int64 {
	distance := min(phase, -phase)
	if distance >= step {
		return 0
	}
	nearness := unit - int64(distance)<<unitBits/int64(step)
	correction := nearness * nearness >> unitBits
	if distance == phase {
		return -correction
	}
	return correction
}
