package library

import (
	"errors"
	"fmt"
	"strings"

	"basalt/audio"
	"basalt/basic"
	"basalt/basic/tree"
	"basalt/machine"
	"basalt/roms/internal/macro"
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

func (s *State) queueSound(c *basic.Call) error {
	return s.Machine.Audio.Queue(0, audio.Tone(c.Num(0), c.Num(1)/1000, c.NumOr(2, 100)/100, audio.Triangle))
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

func newTune() macro.Tune {
	return macro.Tune{Octave: 2, Length: 4, Tempo: 240, Wave: audio.Triangle, Volume: 0.75, Raised: 1}
}

func (s *State) play(c *basic.Call) error {
	if name, isFile := strings.CutPrefix(c.Text(0), "file://"); isFile {
		return s.playFile(c, name)
	}
	if _, first := basic.Progress[bool](c); first {
		music, err := script(c)
		for err == nil && music.More() {
			c.Charge(20)
			err = s.perform(music)
		}
		if err != nil {
			return err
		}
	}
	if s.tune.Background {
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

// perform obeys one command, of which a few are SmallBASIC's own.
func (s *State) perform(music *macro.Script) error {
	switch {
	case music.Accept("V"):
		volume := music.NumberOr(-1)
		if volume < 0 || volume > 100 {
			return errors.New("PLAY needs a number from 0 to 100 after V")
		}
		s.tune.Volume = float64(volume) / 100
	case music.Accept("Q"):
		s.Machine.Audio.StopNotes()
	case music.Accept("MS"):
		s.tune.Silent = 0.5
	case music.Accept("MN"):
		s.tune.Silent = 0.25
	default:
		return s.tune.Perform(music, s.Machine.Audio)
	}
	return nil
}
