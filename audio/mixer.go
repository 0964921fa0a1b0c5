package audio

import (
	"fmt"
	"slices"

	"basalt/internal/limits"
)

// A Mixer plays notes, queues of notes and a clip, all at once.
// The zero Mixer is silent, and ready to use.
type Mixer struct {
	voices   []voice   // oldest first
	channels []channel // up to the highest that is busy
	player   *Player
	// tail is the level at which sounds were cut off. It dies away where a jump would click.
	tail     int32
	frames   uint64
	checksum uint64
}

// Play starts a note now, beside whatever else is playing.
func (m *Mixer) Play(n Note) {
	s := n.compile()
	if s.length == 0 || s.isRest() {
		return
	}
	if len(m.voices) == limits.Voices {
		m.tail += m.voices[0].cut()
		m.voices = slices.Delete(m.voices, 0, 1)
	}
	m.voices = append(m.voices, voice{sound: s, oscillator: oscillator{noise: uint32(m.frames)}})
}

// Queue plays a note when the earlier notes of a channel have ended, exact to
// the sample. Channels are numbered from 0.
func (m *Mixer) Queue(number int, n Note) error {
	if number < 0 || number >= limits.SoundChannels {
		return fmt.Errorf("too many voices: the limit is %d", limits.SoundChannels)
	}
	for len(m.channels) <= number {
		m.channels = append(m.channels, channel{})
	}
	c := &m.channels[number]
	if len(c.queue) == limits.QueuedNotes {
		return fmt.Errorf("too many notes are waiting to be played: the limit is %d", limits.QueuedNotes)
	}
	if s := n.compile(); s.length > 0 {
		c.queue = append(c.queue, s)
		c.waiting += s.length
	}
	return nil
}

// Queued returns the seconds until every channel has played its last note.
// A statement that waits for its notes polls until this is 0.
func (m *Mixer) Queued() float64 {
	var longest int64
	for i := range m.channels {
		longest = max(longest, m.channels[i].left())
	}
	return float64(longest) / SampleRate
}

// Player returns the mixer's clip player.
func (m *Mixer) Player() *Player {
	if m.player == nil {
		m.player = new(Player)
	}
	return m.player
}

// StopNotes ends every note, and empties the queues.
func (m *Mixer) StopNotes() {
	for i := range m.voices {
		m.tail += m.voices[i].cut()
	}
	for i := range m.channels {
		m.tail += m.channels[i].cut()
	}
	m.voices, m.channels = nil, nil
}

// Reset ends all sound, and unloads the clip.
func (m *Mixer) Reset() {
	m.StopNotes()
	if m.player != nil {
		m.player.Load(nil)
	}
}

// Sounding reports whether anything is left to play.
func (m *Mixer) Sounding() bool {
	return len(m.voices) > 0 || len(m.channels) > 0 || m.tail != 0 || m.player.sounding()
}

// Checksum sums up all that the mixer has played, and in which frames. It is
// the same on every processor: a clip counts by its file and the place in it.
func (m *Mixer) Checksum() uint64 {
	return m.checksum
}

// Mix moves on by one frame, and reports whether there was sound in it.
// Silence costs nothing: it leaves out as it was.
func (m *Mixer) Mix(out *Frame) bool {
	m.frames++
	if !m.Sounding() {
		return false
	}
	var sum bus
	m.renderNotes(&sum)
	m.note(m.frames)
	m.note(0) // parts the frame's number from its samples
	for _, level := range &sum {
		m.note(uint64(level))
	}
	if m.player.sounding() {
		m.note(m.player.fingerprint())
		m.player.render(&sum)
	}
	for i, level := range &sum {
		out[i] = limit(int64(level))
	}
	return true
}

func (m *Mixer) renderNotes(sum *bus) {
	for i := range m.voices {
		m.voices[i].render(sum[:])
	}
	m.voices = slices.DeleteFunc(m.voices, func(v voice) bool { return v.left() == 0 })
	for i := range m.channels {
		m.channels[i].render(sum[:])
	}
	for n := len(m.channels); n > 0 && m.channels[n-1].left() == 0; n-- {
		m.channels = m.channels[:n-1]
	}
	dieAway(sum, m.tail)
	m.tail = 0
}

// note adds a word to the checksum, as FNV-1a adds a byte.
func (m *Mixer) note(word uint64) {
	m.checksum = (m.checksum ^ word) * 0x100000001b3
}

// dieAway adds a slope from level down to silence.
func dieAway(sum *bus, level int32) {
	for i := range int32(fadeSamples) {
		sum[i] += level * (fadeSamples - i) / fadeSamples
	}
}

// knee is the level above which the limiter bends the signal.
const knee = unit * 3 / 4

// limit squeezes any level into a sample, gently, where clipping would crackle.
func limit(level int64) int16 {
	const room = unit - 1 - knee
	over := max(level, -level) - knee
	if over <= 0 {
		return int16(level)
	}
	squeezed := int16(knee + room*over/(room+over))
	if level < 0 {
		return -squeezed
	}
	return squeezed
}
