package mini

import (
	"basalt/audio"
	"basalt/basic"
	"basalt/basic/maths"
)

const soundCost = 50

func soundWords() []basic.Builtin {
	return []basic.Builtin{{
		Name: "SOUND", Sig: "[pitch[, seconds[, volume[, wave]]]] | pitch()[, seconds[, volume()[, wave]]]",
		Usage: "SOUND [pitch[, seconds[, volume[, wave]]]]", Cost: soundCost, Do: basic.Method((*state).sound),
		Help: "Starts a sound and goes on: the pitch is in hertz, or a MIDI note with a minus sign; the volume is 0 to 1; " +
			"either may be an array to slide through; waves 0 to 4 are sine, triangle, sawtooth, square and noise.",
		Example: "SOUND -60, 0.2 : WAIT 0.2\nDIM F(1) : F(0) = 900 : F(1) = 100\nSOUND F(), 0.4, 0.5, 3",
	}}
}

func (s *state) sound(c *basic.Call) (err error) {
	note := audio.Note{
		Pitch: []float64{440}, Seconds: c.NumOr(1, 0.5),
		Wave: audio.Wave(min(max(c.IntOr(3, int(audio.Triangle)), int(audio.Sine)), int(audio.Noise))),
	}
	if c.Len() > 0 {
		note.Pitch, err = numbers(c, 0)
	}
	if c.Len() > 2 && err == nil {
		note.Volume, err = numbers(c, 2)
	}
	if err != nil {
		return err
	}
	for i, pitch := range note.Pitch {
		note.Pitch[i] = hertz(pitch, note.Wave)
	}
	c.Charge(2 * len(note.Pitch))
	s.Machine.Audio.Play(note)
	return nil
}

func hertz(pitch float64, wave audio.Wave) float64 {
	const concertA, lowestHeard = 69, 20
	switch {
	case pitch <= 0:
		return 440 * maths.Pow(2, (-pitch-concertA)/12)
	case wave == audio.Noise && pitch < lowestHeard:
		// Listings give noise as how often a long sample repeats: 0.5 is an engine, and 1 a hiss.
		return pitch * 640
	}
	return pitch
}
