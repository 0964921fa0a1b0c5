package audio

import (
	"math"
	"slices"
	"testing"

	"basalt/internal/limits"
)

// listen mixes until there is nothing left to play.
func listen(m *Mixer) []int16 {
	var heard []int16
	for frame := new(Frame); m.Mix(frame); {
		heard = append(heard, frame[:]...)
	}
	return heard
}

// cycles counts the times that the signal rises through zero.
func cycles(samples []int16) (n int) {
	for i := 1; i < len(samples); i++ {
		if samples[i-1] < 0 && samples[i] >= 0 {
			n++
		}
	}
	return n
}

func peak(samples []int16) int {
	return max(int(slices.Max(samples)), -int(slices.Min(samples)))
}

// steepest is the greatest jump between samples, counting silence at both ends.
func steepest(samples []int16) (jump int) {
	last := 0
	for _, s := range slices.Concat(samples, []int16{0}) {
		jump = max(jump, int(s)-last, last-int(s))
		last = int(s)
	}
	return jump
}

func near(t *testing.T, what string, got, want, tolerance int) {
	t.Helper()
	if got < want-tolerance || got > want+tolerance {
		t.Errorf("%s = %d, want %d ± %d", what, got, want, tolerance)
	}
}

func TestWavesHaveTheirPitchLengthAndPower(t *testing.T) {
	const full = unit / 3
	for wave, rms := range map[Wave]float64{Sine: 0.707, Triangle: 0.577, Sawtooth: 0.577, Square: 1, Noise: 0.577} {
		var m Mixer
		m.Play(Tone(440, 1, 1, wave))
		heard := listen(&m)
		near(t, "length", len(heard), SampleRate, 0)
		near(t, "peak", peak(heard), full, 250)
		power := 0.0
		for _, s := range heard {
			power += float64(s) * float64(s)
		}
		near(t, "RMS", int(math.Sqrt(power/SampleRate)), int(rms*full), 200)
		if wave != Noise {
			near(t, "cycles", cycles(heard), 440, 1)
		}
	}
}

func TestSineIsPure(t *testing.T) {
	for i := range uint32(4096) {
		near(t, "sine", int(sine(i<<20)), int(unit*math.Sin(float64(i)*math.Pi/2048)), 8)
	}
}

func TestCurvesRunOverTheWholeNote(t *testing.T) {
	var m Mixer
	m.Play(Note{Seconds: 2, Pitch: []float64{200, 600, 600}, Volume: []float64{1, 0}})
	heard := listen(&m)
	near(t, "cycles while rising", cycles(heard[:SampleRate]), 400, 1)
	near(t, "cycles while steady", cycles(heard[SampleRate:]), 600, 2)
	near(t, "peak of the second half", peak(heard[SampleRate:]), unit/6, 20)
}

func TestNothingClicks(t *testing.T) {
	// A 50 Hz sine moves by 72 a sample at most, and stands at its crest after 2000 samples.
	hum := Tone(50, 2000.0/SampleRate+0.003, 1, Sine)
	for name, disturb := range map[string]func(*Mixer){
		"the end of a note": func(*Mixer) {},
		"stopping":          (*Mixer).StopNotes,
		"losing the voice": func(m *Mixer) {
			for range limits.Voices {
				m.Play(Tone(50, 0.01, 0, Sine))
			}
		},
	} {
		var m Mixer
		var first Frame
		m.Play(hum)
		m.Mix(&first)
		disturb(&m)
		if jump := steepest(append(first[:], listen(&m)...)); jump > 160 {
			t.Errorf("%s makes a jump of %d", name, jump)
		}
	}
}

func TestQueuesKeepTimeSideBySide(t *testing.T) {
	var m Mixer
	for _, n := range []Note{Tone(1000, 0.11, 1, Sine), Note{Seconds: 0.1}, Tone(2000, 0.1, 1, Sine)} {
		if err := m.Queue(0, n); err != nil {
			t.Fatal(err)
		}
	}
	if err := m.Queue(3, Note{Seconds: 0.5}); err != nil {
		t.Fatal(err)
	}
	if got := m.Queued(); got != 0.5 {
		t.Errorf("Queued() = %v, want 0.5", got)
	}
	heard := listen(&m)
	near(t, "length", len(heard), SampleRate/2, 0)
	near(t, "first note", cycles(heard[:5280]), 110, 1)
	near(t, "rest", peak(heard[5280:10080]), 0, 0)
	near(t, "second note", cycles(heard[10080:14880]), 200, 1)
	if got := m.Queued(); got != 0 {
		t.Errorf("Queued() = %v at the end", got)
	}
}

func TestQueueLimits(t *testing.T) {
	var m Mixer
	if m.Queue(limits.SoundChannels, Note{Seconds: 1}) == nil || m.Queue(-1, Note{Seconds: 1}) == nil {
		t.Error("a channel that does not exist took a note")
	}
	taken := 0
	for taken <= limits.QueuedNotes && m.Queue(0, Note{Seconds: 1}) == nil {
		taken++
	}
	near(t, "notes taken", taken, limits.QueuedNotes, 0)
}

func TestAllVoicesAtOnceStayInRange(t *testing.T) {
	var m Mixer
	for range limits.Voices {
		m.Play(Tone(100, 1, 1, Sine))
	}
	heard := listen(&m)
	near(t, "cycles", cycles(heard), 100, 1) // a sum that wrapped round would add crossings
	near(t, "peak", peak(heard), math.MaxInt16, 300)
}

func TestAbsurdNumbersStayQuietAndEnd(t *testing.T) {
	numbers := []float64{math.NaN(), math.Inf(1), math.Inf(-1), -1, 0, 1e-300, 1e300, 440}
	for _, a := range numbers {
		for _, b := range numbers {
			for wave := range Noise + 2 {
				var m Mixer
				var frame Frame
				m.Play(Note{Wave: wave, Seconds: a, Pitch: []float64{a, b}, Volume: []float64{b, a}})
				m.Mix(&frame)
				m.Reset()
				if heard := listen(&m); peak(frame[:]) > unit/3+1 || len(heard) > FrameSamples {
					t.Errorf("wave %d with %v and %v: peak %d, %d samples after Reset", wave, a, b, peak(frame[:]), len(heard))
				}
			}
		}
	}
}

func TestChecksumTellsSoundsApart(t *testing.T) {
	checksum := func(delay int, hz float64) uint64 {
		var m Mixer
		for range delay {
			m.Mix(new(Frame))
		}
		for wave := range Noise + 1 {
			m.Play(Note{Wave: wave, Seconds: 0.1, Pitch: []float64{hz, 3000}, Volume: []float64{1, 0.2}})
		}
		listen(&m)
		return m.Checksum()
	}
	const recorded = 0x19f5155a2aaec45 // replays depend on this
	if got := checksum(0, 440); got != recorded {
		t.Errorf("checksum = %#x, want %#x", got, uint64(recorded))
	}
	if checksum(1, 440) == recorded || checksum(0, 441) == recorded {
		t.Error("a later or a higher sound has the same checksum")
	}
}

func BenchmarkMixSilence(b *testing.B) {
	var m Mixer
	var frame Frame
	for b.Loop() {
		m.Mix(&frame)
	}
}

func BenchmarkMixAllVoices(b *testing.B) {
	var m Mixer
	var frame Frame
	for i := range limits.Voices {
		m.Play(Note{Wave: Wave(i % 5), Seconds: limits.NoteSeconds, Pitch: []float64{220, 880}})
	}
	for b.Loop() {
		m.Mix(&frame)
	}
}
