package library

import (
	"cmp"
	"strings"

	"basalt/audio"
	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/b256/internal/rules"
	"basalt/roms/internal/cost"
)

func soundRows() []basic.Builtin {
	const playing = "if exists(\"song.mp3\") then wavplay \"song.mp3\"\n"
	control := func(name string, do func(*audio.Player), help, example string) basic.Builtin {
		return basic.Builtin{Name: name, Cost: 1, Help: help, Example: playing + example, Do: basic.Method(func(s *state, _ *basic.Call) error {
			do(s.Machine.Audio.Player())
			return nil
		})}
	}
	seconds := func(name string, get func(*audio.Player) float64, help, example string) basic.Builtin {
		return basic.Builtin{Name: name, Sig: "-> float", Cost: 1, Help: help, Example: playing + example, Do: basic.Method(func(s *state, c *basic.Call) error {
			return c.ReturnFloat(get(s.Machine.Audio.Player()))
		})}
	}
	return []basic.Builtin{
		{
			Name: "SOUND", Sig: "notes? | hz?, milliseconds", Cost: 10, Do: basic.Method((*state).sound),
			Help:    "Plays a note, a list of pitches and lengths in turn, a table whose rows sound together, or a file; and waits for the end.",
			Example: "sound 440, 100\nsound {{262, 100, 330, 200}, {392, 300, 0, 0}}",
		},
		{
			Name: "SOUNDPLAY", Sig: "notes? | hz?, milliseconds", Cost: 10, Do: basic.Method((*state).soundPlay),
			Help: "Starts what SOUND would play, and goes on.", Example: `soundplay {"C5", 80, "E5", 80, "G5", 160}`,
		},
		{
			Name: "SOUNDWAIT", Cost: 1, Do: basic.Method((*state).soundWait),
			Help: "Waits until all sound has ended.", Example: "soundplay 440, 200\nsoundwait",
		},
		{
			Name: "SOUNDSTOP", Cost: 10, Do: basic.Method((*state).soundStop),
			Help: "Ends all sound.", Example: "soundplay 440, 5000\npause 0.2\nsoundstop",
		},
		{
			Name: "VOLUME", Sig: "level", Cost: 1, Do: basic.Method((*state).setVolume),
			Help: "Sets the loudness of notes, from 0 to 10; it starts at 5.", Example: "volume 2\nsound 440, 200",
		},
		{
			Name: "WAVPLAY", Sig: "[file$]", Cost: 1, Do: basic.Method((*state).wavPlay),
			Help: "Starts a WAV or MP3 file, or resumes the last one, and goes on.", Example: playing,
		},
		control("WAVPAUSE", (*audio.Player).Pause, "Stops the sound file, and keeps its position.", "pause 0.2\nwavpause"),
		control("WAVSTOP", (*audio.Player).Stop, "Stops the sound file, and goes back to its start.", "pause 0.2\nwavstop"),
		seconds("WAVPOS", (*audio.Player).Position, "How many seconds of the sound file have played.", "print wavpos"),
		seconds("WAVLENGTH", (*audio.Player).Length, "The length of the sound file, in seconds.", "print wavlength"),
		{
			Name: "WAVSEEK", Sig: "seconds", Cost: 10, Do: basic.Method((*state).wavSeek),
			Help: "Moves to a position in the sound file.", Example: playing + "wavseek wavlength / 2",
		},
		{
			Name: "WAVSTATE", Sig: "-> int", Cost: 1, Do: report(func(s *state) int { return int(s.Machine.Audio.Player().State()) }),
			Help: "What the sound file is doing: 0 stopped, 1 playing, 2 paused.", Example: playing + "print wavstate",
		},
		{
			Name: "WAVWAIT", Cost: 1, Do: basic.Method((*state).wavWait),
			Help: "Waits while the sound file plays.", Example: playing + "wavwait",
		},
		{
			Name: "SAY", Sig: "text$", Cost: 70_000, Do: basic.Method((*state).say),
			Help: "Shows a caption, and speaks it if the host has a speech program.", Example: `say "Good morning"`,
		},
	}
}

const startVolume = 0.5

func (s *state) setVolume(c *basic.Call) error {
	s.volume = c.Num(0) / 10
	return nil
}

// pitchOf reads hertz, or the name of a note such as "A4", "C#" or "Bb3".
func pitchOf(v value.Value) (float64, error) {
	name := strings.TrimSpace(v.Text())
	if _, spelt := rules.ParseReal(name); spelt || name == "" {
		return rules.Number(v).Num(), nil
	}
	semitone, rest := strings.Index("C D EF G A B", strings.ToUpper(name[:1])), name[1:]
	known := semitone >= 0
	if after, sharp := strings.CutPrefix(rest, "#"); sharp {
		semitone, rest = semitone+1, after
	} else if after, flat := strings.CutPrefix(rest, "b"); flat {
		semitone, rest = semitone-1, after
	}
	octave, numbered := rules.ParseInteger(cmp.Or(rest, "4"))
	if !known || !numbered || octave < 0 || octave > 9 {
		return 0, fault.NoteName.Errorf(`%.20q is not a note: give hertz, or a name such as "C#4"`, name)
	}
	return 440 * maths.Pow(2, float64(12*(int(octave)-4)+semitone-9)/12), nil
}

// queue plays pitches and lengths in turn on a channel.
func (s *state) queue(c *basic.Call, channel, count int, item func(i int) value.Value) error {
	for i := 0; i < count; i += 2 {
		hz, err := pitchOf(item(i))
		if err != nil {
			return err
		}
		c.Charge(8)
		note := audio.Tone(hz, rules.Number(item(i+1)).Num()/1000, s.volume, audio.Sine)
		if err := s.Machine.Audio.Queue(channel, note); err != nil {
			return fault.TooManySounds.Wrap(err)
		}
	}
	return nil
}

func playsFile(c *basic.Call) bool { return c.Len() == 1 && c.Arg(0).Is(value.Text) }

func (s *state) soundPlay(c *basic.Call) error {
	if playsFile(c) {
		return s.wavPlay(c)
	}
	if s.Machine.Audio.Queued() == 0 {
		s.voice = 0
	}
	if c.Len() == 2 {
		return s.queue(c, s.nextVoice(), 2, c.Arg)
	}
	g := c.Grid(0)
	if g == nil {
		return fault.ArrayExpected.Errorf("a sound is a pitch and a length, a list of them, or the name of a file")
	}
	voices, count := rules.Shape(g)
	switch {
	case count%2 != 0:
		return fault.ArrayPairs.Errorf("each note needs a pitch and a length, but a row has %d numbers", count)
	case voices > limits.SoundChannels:
		return fault.TooManySounds.Errorf("%d voices at once are past the limit of %d", voices, limits.SoundChannels)
	}
	for voice := range voices {
		if err := s.queue(c, s.nextVoice(), count, func(i int) value.Value { return g.At(voice*count + i) }); err != nil {
			return err
		}
	}
	return nil
}

// nextVoice takes the channels in turn, so that a sound need not wait for those before it.
func (s *state) nextVoice() int {
	s.voice++
	return (s.voice - 1) % limits.SoundChannels
}

func (s *state) sound(c *basic.Call) error {
	if _, first := basic.Progress[struct{}](c); first {
		if err := s.soundPlay(c); err != nil {
			return err
		}
	}
	if playsFile(c) {
		return s.wavWait(c)
	}
	return waitWhile(c, s.Machine.Audio.Queued() > 0)
}

func waitWhile(c *basic.Call, busy bool) error {
	if busy {
		return c.Wait()
	}
	return nil
}

func (s *state) soundWait(c *basic.Call) error { return waitWhile(c, s.Machine.Audio.Sounding()) }

func (s *state) wavWait(c *basic.Call) error {
	return waitWhile(c, s.Machine.Audio.Player().State() == audio.Playing)
}

func (s *state) soundStop(*basic.Call) error {
	s.Machine.Audio.StopNotes()
	s.Machine.Audio.Player().Stop()
	return nil
}

func (s *state) wavPlay(c *basic.Call) error {
	player := s.Machine.Audio.Player()
	if name := c.TextOr(0, ""); name != "" {
		data, err := s.readFile(c, name)
		if err != nil {
			return fault.SoundFile.Wrap(err)
		}
		c.Charge(4*cost.Disk + len(data)/8)
		clip, err := audio.Decode(data)
		if err != nil {
			return fault.SoundFile.Errorf("cannot play %s: %v", name, err)
		}
		player.Load(clip)
	}
	player.Play()
	return nil
}

func (s *state) wavSeek(c *basic.Call) error {
	s.Machine.Audio.Player().Seek(c.Num(0))
	return nil
}
