package machine

import (
	"fmt"

	"basalt/machine/replay"
)

// recording is a replay that is being written.
type recording struct {
	writer *replay.Writer
	err    error
}

// An observer sums up what could be seen, heard and read.
type observer struct {
	on      bool
	over    bool
	checked int64 // the frame of the latest check
	digest  uint64
}

func (m *Machine) startRecording(c Config) {
	header := replay.Header{Program: c.Program, Clock: c.Clock.String(), Seed: c.Seed, Dir: m.Disk.Dir(), Pad: c.Pad}
	if c.Screen != nil {
		if header.Screen, m.recording.err = c.Screen.MarshalBinary(); m.recording.err != nil {
			return
		}
	}
	m.record(replay.NewWriter(c.Record, header))
}

func (m *Machine) record(w *replay.Writer) {
	m.recording.writer = w
	m.Door.Record(w.Answer)
}

// StopRecording ends the recording, unless it has ended with the program, and returns whatever went
// wrong with it. Call it between frames, before anything else uses the machine.
func (m *Machine) StopRecording() error {
	if m.recording.writer != nil {
		m.check()
		m.endRecording(replay.Stopped)
	}
	return m.recording.err
}

// CutRecording ends the recording with the last frame that is over, and takes no
// digest. It is for a program that is about to do, or has done, what its playback
// would not, such as stopping at a breakpoint.
func (m *Machine) CutRecording() { m.endRecording(replay.Stopped) }

func (m *Machine) endRecording(ending replay.Ending) {
	if w := m.recording.writer; w != nil {
		m.Door.Record(nil)
		m.recording = recording{err: w.Close(m.frame, ending)}
	}
}

// observe ends a frame for the recording, the playback and the digest.
func (m *Machine) observe(finished bool) {
	if finished || m.frame%replay.CheckEvery == 0 {
		m.check()
	}
	if m.playback != nil {
		m.verify(finished)
	}
	if finished {
		m.endRecording(replay.Finished)
		m.observer.over = true
	}
}

// check adds this moment to the digest and the recording, once.
func (m *Machine) check() {
	o := &m.observer
	if !o.on && m.recording.writer == nil || o.over || o.checked == m.frame {
		return
	}
	c := m.observation()
	o.checked, o.digest = m.frame, fold(o.digest, c)
	if w := m.recording.writer; w != nil {
		w.Check(c)
	}
}

func (m *Machine) observation() replay.Check {
	return replay.Check{
		Frame:   m.frame,
		Picture: uint32(scramble(m.Screen.Digest())),
		Sound:   uint32(scramble(m.Audio.Checksum())),
		Text:    m.Console.Checksum(),
	}
}

func fold(digest uint64, c replay.Check) uint64 {
	digest = scramble(digest ^ uint64(c.Frame)<<32 ^ uint64(c.Picture))
	return scramble(digest ^ uint64(c.Sound)<<32 ^ uint64(c.Text))
}

// Digest returns 16 hexadecimal digits that sum up the run's pictures, sound and
// text until now, or until the program finished. It needs Config.Digest.
func (m *Machine) Digest() string {
	digest := m.observer.digest
	if !m.observer.over && m.observer.checked != m.frame {
		digest = fold(digest, m.observation())
	}
	return fmt.Sprintf("%016x", digest)
}
