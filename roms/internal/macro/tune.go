package macro

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"basalt/audio"
	"basalt/basic/maths"
)

// A Tune is the settings that last from one PLAY to the next.
type Tune struct {
	Octave     int // middle C starts octave 2
	Length     int // 4 is a quarter note
	Tempo      int // quarter notes in a minute
	Wave       audio.Wave
	Volume     float64
	Silent     float64 // the part of a note's time that parts it from the next
	Raised     int     // the semitones above the lowest C at which N1 lies
	Background bool    // the program goes on meanwhile
}

// Perform reads one command, and queues any note on the mixer's first channel.
func (t *Tune) Perform(music *Script, mixer *audio.Mixer) (err error) {
	letter := music.Letter()
	within := func(setting *int, low, high int) error {
		n := music.NumberOr(-1)
		if n < low || n > high {
			return fmt.Errorf("PLAY needs a number from %d to %d after %c", low, high, letter)
		}
		*setting = n
		return nil
	}
	hertz, length := 0.0, t.Length
	switch letter {
	case 'O':
		return within(&t.Octave, 0, 6)
	case '<':
		t.Octave = max(t.Octave-1, 0)
		return nil
	case '>':
		t.Octave = min(t.Octave+1, 6)
		return nil
	case 'L':
		return within(&t.Length, 1, 64)
	case 'T':
		return within(&t.Tempo, 32, 255)
	case 'M':
		return t.setMode(music.Letter())
	case 'P':
		err = within(&length, 1, 64)
	case 'N':
		var n int
		if err = within(&n, 0, 84); n > 0 {
			hertz = pitch(n - 1 + t.Raised)
		}
	case 'A', 'B', 'C', 'D', 'E', 'F', 'G':
		n := 12*t.Octave + strings.IndexRune("C D EF G A B", letter)
		if music.Accept("-") {
			n--
		} else if music.Accept("+") || music.Accept("#") {
			n++
		}
		hertz, length = pitch(n), cmp.Or(music.NumberOr(0), length)
	default:
		return fmt.Errorf("PLAY has no command %q", letter)
	}
	if err != nil {
		return err
	}
	seconds := 4 * 60 / float64(length*t.Tempo)
	for music.Accept(".") {
		seconds *= 1.5
	}
	err = mixer.Queue(0, audio.Tone(hertz, seconds*(1-t.Silent), t.Volume, t.Wave))
	if t.Silent > 0 {
		err = cmp.Or(err, mixer.Queue(0, audio.Tone(0, seconds*t.Silent, 0, t.Wave)))
	}
	return err
}

func (t *Tune) setMode(letter rune) error {
	switch letter {
	case 'L', 'N', 'S':
		t.Silent = float64(strings.IndexRune("LNS", letter)) / 8
	case 'F', 'B':
		t.Background = letter == 'B'
	default:
		return errors.New("PLAY needs S, N, L, F or B after M")
	}
	return nil
}

// pitch counts semitones from the C two octaves below middle C.
func pitch(note int) float64 {
	const concertA = 33
	return 440 * maths.Pow(2, float64(note-concertA)/12)
}
