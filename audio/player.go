package audio

// A State says what a [Player] is doing.
type State uint8

// The states of a player.
const (
	Stopped State = iota
	Playing
	Paused
)

// A Player plays one clip at a time. Without a clip it stays Stopped.
type Player struct {
	clip   *Clip
	state  State
	played int64 // the position, in samples of the mixer
	fade   int64 // samples since the latest start or jump, up to fadeSamples
	level  int32 // the latest sample
	tail   int32 // the level at which playing broke off
	// dying is whether the tail is still to be played. Its level cannot tell:
	// whether an MP3's sample is 0 may depend on the processor.
	dying bool
}

// Load stops the player and gives it another clip.
func (p *Player) Load(c *Clip) {
	p.Stop()
	p.clip = c
}

// Play plays from the current position.
func (p *Player) Play() {
	if p.clip != nil {
		p.state = Playing
	}
}

// Pause stops playing, and keeps the position.
func (p *Player) Pause() {
	if p.state == Playing {
		p.breakOff()
		p.state = Paused
	}
}

// Stop stops playing, and goes back to the start. So does the end of the clip.
func (p *Player) Stop() {
	p.breakOff()
	p.state, p.played = Stopped, 0
}

// Seek moves to a position in seconds.
func (p *Player) Seek(seconds float64) {
	p.breakOff()
	p.played = samplesIn(clamp(seconds, p.Length()), SampleRate)
}

// State returns what the player is doing.
func (p *Player) State() State {
	return p.state
}

// Position returns the seconds from the start of the clip.
func (p *Player) Position() float64 {
	return float64(p.played) / SampleRate
}

// Length returns the clip's length in seconds.
func (p *Player) Length() float64 {
	if p.clip == nil {
		return 0
	}
	return float64(p.clip.length) / float64(p.clip.rate)
}

func (p *Player) breakOff() {
	p.dying = p.dying || p.fade > 0
	p.tail += p.level
	p.level, p.fade = 0, 0
}

func (p *Player) sounding() bool {
	return p != nil && (p.state == Playing || p.dying)
}

// fingerprint stands in the mixer's checksum for the samples that come next.
func (p *Player) fingerprint() uint64 {
	if p.state != Playing {
		return 0
	}
	return uint64(p.clip.identity)<<32 ^ uint64(p.played)
}

func (p *Player) render(sum *bus) {
	dieAway(sum, p.tail)
	p.tail, p.dying = 0, false
	if p.state != Playing {
		return
	}
	rate := int64(p.clip.rate)
	end := p.clip.length * SampleRate / rate
	samples := p.clip.upTo((p.played+FrameSamples)*rate/SampleRate + 2)
	for i := 0; i < FrameSamples && p.played < end; i++ {
		at, part := p.played*rate/SampleRate, p.played*rate%SampleRate
		this, next := int64(samples[at]), int64(samples[min(at+1, int64(len(samples)-1))])
		level := (this + (next-this)*part/SampleRate) * knee >> unitBits
		p.level = int32(level * min(p.fade, end-p.played-1, fadeSamples) / fadeSamples)
		sum[i] += p.level
		p.fade = min(p.fade+1, fadeSamples)
		p.played++
	}
	if p.played >= end {
		p.Stop()
	}
}
