package library

import (
	"cmp"
	"fmt"
	"strings"

	"basalt/audio"
	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/tree"
	"basalt/machine"
)

func sounds() []basic.Builtin {
	return []basic.Builtin{
		{Name: tree.Hidden("sound bg"), Sig: "hz, ms[, volume]", Cost: 20, Do: basic.Method((*State).queueSound)},
		{
			Name: "SOUND", Sig: "hz, ms[, volume]", Cost: 20, Do: basic.Method((*State).sound), Usage: "SOUND hz, ms[, volume] [BG]",
			Help: "Plays a note at a volume up to 100, after any that are waiting; with BG the program goes on meanwhile.", Example: "SOUND 440, 200\nSOUND 660, 400, 50 BG",
		},
		{
			Name: "BEEP", Cost: 20, Do: basic.Method(func(s *State, _ *basic.Call) error { s.bell(); return nil }),
			Help: "Makes a short sound.", Example: "BEEP",
		},
		{
			Name: "NOSOUND", Cost: 20, Do: basic.Method((*State).silence),
			Help: "Stops all sound, and drops the notes that are waiting.", Example: "SOUND 220, 5000 BG\nDELAY 200\nNOSOUND",
		},
		{
			Name: "PLAY", Sig: "music$", Cost: 20, Do: patiently((*State).play),
			Help:    `Plays the notes A to G, with O < > for octaves, L for length, T for tempo, V for volume, P for a rest and MB for the background; "file://name" plays a WAV or MP3 file.`,
			Example: `PLAY "T160 O3 L8 CEG >C4"`,
		},
	}
}

func (s *State) bell() { s.Machine.Audio.Play(audio.Tone(880, 0.08, 0.5, audio.Triangle)) }

func (s *State) silence(*basic.Call) error {
	s.Machine.Audio.StopNotes()
	s.Machine.Audio.Player().Stop()
	return nil
}

func (s *State) queue(hz, seconds, volume float64) error {
	return s.Machine.Audio.Queue(0, audio.Tone(hz, seconds, volume/100, audio.Triangle))
}

func (s *State) queueSound(c *basic.Call) error {
	return s.queue(c.Num(0), c.Num(1)/1000, c.NumOr(2, 100))
}

// drain waits until what is queued ends in this frame, so that the next note follows without a gap.
func (s *State) drain(c *basic.Call) error {
	if s.Machine.Audio.Queued() > 1.0/machine.FrameRate {
		return c.Wait()
	}
	return nil
}

func (s *State) sound(c *basic.Call) error {
	if _, first := basic.Progress[bool](c); first {
		if err := s.queueSound(c); err != nil {
			return err
		}
	}
	return s.drain(c)
}

// A tune is the settings that last from one PLAY to the next.
type tune struct {
	octave, length, tempo, volume int
	held                          float64 // the part of a note's time for which it sounds
	background                    bool
}

func newTune() tune { return tune{octave: 2, length: 4, tempo: 240, volume: 75, held: 1} }

func (s *State) play(c *basic.Call) error {
	if name, isFile := strings.CutPrefix(c.Text(0), "file://"); isFile {
		return s.playFile(c, name)
	}
	if _, first := basic.Progress[bool](c); first {
		music := newScript(c, c.Text(0))
		for letter := music.letter(); letter != 0; letter = music.letter() {
			c.Charge(20)
			if err := s.perform(music, letter); err != nil {
				return err
			}
		}
	}
	if s.tune.background {
		return nil
	}
	return s.drain(c)
}

func (s *State) playFile(c *basic.Call, name string) error {
	data, err := s.readFile(c, name)
	if err != nil {
		return err
	}
	c.Charge(len(data) / 4)
	clip, err := audio.Decode(data)
	if err != nil {
		return fmt.Errorf("cannot play %s: %w", name, err)
	}
	s.Machine.Audio.Player().Load(clip)
	s.Machine.Audio.Player().Play()
	return nil
}

func (s *State) perform(music *script, letter byte) (err error) {
	t := &s.tune
	within := func(setting *int, low, high int) error {
		n := music.numberOr(-1)
		if n < low || n > high {
			return fmt.Errorf("PLAY needs a number from %d to %d after %c", low, high, letter)
		}
		*setting = n
		return nil
	}
	var n int
	switch letter {
	case 'O':
		return within(&t.octave, 0, 6)
	case '<':
		t.octave = max(t.octave-1, 0)
	case '>':
		t.octave = min(t.octave+1, 6)
	case 'L':
		return within(&t.length, 1, 64)
	case 'T':
		return within(&t.tempo, 32, 255)
	case 'V':
		return within(&t.volume, 0, 100)
	case 'Q':
		s.Machine.Audio.StopNotes()
	case 'M':
		return t.setMode(music.letter())
	case 'P':
		if err = within(&n, 1, 64); err == nil {
			err = s.note(music, 0, n)
		}
	case 'N':
		if err = within(&n, 0, 84); err == nil {
			err = s.note(music, pitch(n)*float64(min(n, 1)), t.length)
		}
	case 'A', 'B', 'C', 'D', 'E', 'F', 'G':
		if n = 12*t.octave + strings.IndexByte("C D EF G A B", letter); music.accept("-") {
			n--
		} else if music.accept("+") || music.accept("#") {
			n++
		}
		return s.note(music, pitch(n), max(music.numberOr(t.length), 1))
	default:
		return fmt.Errorf("PLAY has no command %q", letter)
	}
	return err
}

func (t *tune) setMode(letter byte) error {
	switch letter {
	case 'S', 'N', 'L':
		t.held = float64(2+strings.IndexByte("SNL", letter)) / 4
	case 'F', 'B':
		t.background = letter == 'B'
	default:
		return fmt.Errorf("PLAY needs S, N, L, F or B after M")
	}
	return nil
}

// pitch counts semitones from the C two octaves below middle C.
func pitch(note int) float64 {
	const concertA = 33
	return 440 * maths.Pow(2, float64(note-concertA)/12)
}

func (s *State) note(music *script, hz float64, length int) error {
	seconds := 4 * 60 / float64(length*s.tune.tempo)
	if music.accept(".") {
		seconds *= 1.5
	}
	err := s.queue(hz, seconds*s.tune.held, float64(s.tune.volume))
	if s.tune.held < 1 {
		err = cmp.Or(err, s.queue(0, seconds*(1-s.tune.held), 0))
	}
	return err
}
