package mini

import (
	"strings"

	"basalt/audio"
	"basalt/basic"
	"basalt/basic/value"
	"basalt/machine"
	"basalt/roms/internal/macro"
)

// speakerVolume is low because a square wave is harsh.
const speakerVolume = 0.3

func newTune() macro.Tune {
	return macro.Tune{Octave: 4, Length: 4, Tempo: 120, Silent: 1.0 / 8, Wave: audio.Square, Volume: speakerVolume}
}

func pcSoundWords() []basic.Builtin {
	sound := soundWords()[0]
	sound.Do = basic.Method((*state).speaker)
	sound.Help = strings.TrimSuffix(sound.Help, ".") + "; after SCREEN, KEY OFF or a COLOR with two numbers it is the PC's, with a time in ticks, 18.2 to a second."
	return []basic.Builtin{
		sound,
		{Name: "BEEP", Cost: soundCost, Do: basic.Method(func(s *state, _ *basic.Call) error { s.beep(); return nil }), Help: "Beeps.", Example: "BEEP"},
		{
			Name: "PLAY", Sig: "music$", Cost: soundCost, Do: basic.Method((*state).play),
			Help:    "Plays the notes A to G, each with any #, length and dots; O, < and > set the octave, L the length and T the tempo, P rests, and after MB the program goes on meanwhile.",
			Example: `PLAY "T180 O2 L8 C E G > C4."`,
		},
	}
}

func (s *state) beep() { s.Machine.Audio.Play(audio.Tone(800, 0.15, speakerVolume, audio.Square)) }

// speaker is SOUND. On the PC it waits for the sound before it, and a time of 0 stops all.
func (s *state) speaker(c *basic.Call) error {
	const ticksPerSecond, highestHeard = 18.2, 20_000
	if !s.onPC || c.Len() != 2 || !c.Arg(0).Is(value.Number) {
		return s.sound(c)
	}
	mixer, hertz := s.Machine.Audio, c.Num(0)
	switch {
	case c.Num(1) <= 0:
		mixer.StopNotes()
		return nil
	case s.sounding():
		return c.Wait()
	case hertz > highestHeard: // listings rest at 32767
		hertz = 0
	}
	return mixer.Queue(0, audio.Tone(hertz, c.Num(1)/ticksPerSecond, speakerVolume, audio.Square))
}

// sounding reports whether the program has to wait for the queue of notes. It
// goes on in the frame in which they end, so that the next follow without a gap.
func (s *state) sounding() bool {
	const backgroundSeconds = 8
	if s.tune.Background {
		return s.Machine.Audio.Queued() > backgroundSeconds
	}
	return s.Machine.Audio.Queued() > 1.0/machine.FrameRate
}

func (s *state) play(c *basic.Call) error {
	music, first := basic.Progress[macro.Script](c)
	if first {
		c.Charge(macro.CyclesPerByte * c.Arg(0).Size())
		*music = *macro.NewScript(c.Text(0))
	}
	for !s.sounding() {
		if !music.More() {
			return nil
		}
		c.Charge(soundCost)
		if err := s.tune.Perform(music, s.Machine.Audio); err != nil {
			return err
		}
	}
	return c.Wait()
}
