// Package speaker plays the machine's sound on the host's audio device.
//
// The machine never waits for it. With no device, or one that vanishes, frames
// are dropped, and the device is tried again when there is more to play.
package speaker

import (
	"encoding/binary"
	"sync"

	"basalt/audio"
)

const (
	// cushion is how much must be waiting before playing starts, so that a late frame is not heard.
	cushion = 3 * audio.FrameSamples
	// capacity bounds the delay between a frame and its sound: 133 ms.
	capacity = 8 * audio.FrameSamples
)

// A ring carries samples from the machine's clock to the device's.
type ring struct {
	mu           sync.Mutex
	samples      [capacity]int16
	start, count int
	flowing      bool
	level        int32 // the latest sample that was played
	// offset is added to what is played. It takes up a jump in the signal, and dies away.
	offset int32
	jumped bool
}

func (r *ring) write(f *audio.Frame) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.count+len(f) > capacity { // the device is slow or absent: catch up
		r.start, r.count = (r.start+r.count-cushion)%capacity, cushion
		r.jumped = true
	}
	for _, sample := range f {
		r.samples[(r.start+r.count)%capacity] = sample
		r.count++
	}
	r.flowing = r.flowing || r.count >= cushion
}

// flush lets a sound play that has ended before it filled the cushion.
func (r *ring) flush() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.flowing = r.flowing || r.count > 0
}

// read fills out with samples in the host's byte order, or with silence.
func (r *ring) read(out []byte) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for ; len(out) >= 2; out = out[2:] {
		var sample int32
		if r.flowing && r.count == 0 {
			r.flowing, r.jumped = false, true
		}
		if r.flowing {
			sample = int32(r.samples[r.start])
			r.start, r.count = (r.start+1)%capacity, r.count-1
		}
		if r.jumped {
			// A gap has two edges: the second comes with the next sample that flows.
			r.offset, r.jumped = r.level-sample, !r.flowing
		}
		r.offset = r.offset * 63 / 64
		r.level = min(max(sample+r.offset, -32768), 32767)
		binary.NativeEndian.PutUint16(out, uint16(r.level))
	}
}
