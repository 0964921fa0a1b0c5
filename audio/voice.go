package audio

// fadeSamples is how long a sound takes to rise from silence and to fall back,
// so that its edges do not click: about 2.7 ms.
const fadeSamples = 128

// A voice plays one sound at a time.
type voice struct {
	sound
	oscillator
	played int64 // samples of the sound that are done
	level  int32 // the latest sample
}

func (v *voice) start(s sound) {
	v.sound, v.played, v.phase = s, 0, 0
}

func (v *voice) left() int64 {
	return v.length - v.played
}

// cut ends the sound at once, and returns the level at which it was left.
func (v *voice) cut() int32 {
	level := v.level
	v.sound, v.played, v.level = sound{}, 0, 0
	return level
}

// render adds the sound's next samples to out, and returns how many it had.
func (v *voice) render(out []int32) int {
	out = out[:min(int64(len(out)), v.left())]
	if len(out) == 0 || v.isRest() {
		v.played += int64(len(out))
		return len(out)
	}
	pace := (1<<progressBits - 1) / v.length
	for i := range out {
		progress := v.played * pace
		fade := min(v.played, v.left()-1, fadeSamples)
		level := v.next(v.wave, uint32(v.pitch.at(progress))) * v.volume.at(progress) >> unitBits
		// A third of full scale leaves room for a chord.
		v.level = int32(level * fade / (3 * fadeSamples))
		out[i] += v.level
		v.played++
	}
	return len(out)
}

// A channel is a voice that plays a queue of sounds, one after another.
type channel struct {
	voice
	queue   []sound
	waiting int64 // samples in the queue
}

func (c *channel) render(out []int32) {
	for {
		out = out[c.voice.render(out):]
		if len(out) == 0 || len(c.queue) == 0 {
			return
		}
		c.start(c.queue[0])
		c.waiting -= c.length
		c.queue = c.queue[1:]
	}
}

func (c *channel) left() int64 {
	return c.voice.left() + c.waiting
}

func (c *channel) cut() int32 {
	c.queue, c.waiting = nil, 0
	return c.voice.cut()
}
