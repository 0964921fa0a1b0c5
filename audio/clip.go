package audio

import (
	"bytes"
	"errors"
	"fmt"
	"hash/crc32"
	"sync"

	"basalt/internal/limits"
)

// A Clip is a recorded sound, mixed down to mono.
type Clip struct {
	identity uint32 // a checksum of the file
	rate     int    // samples in a second
	length   int64  // in samples

	// An MP3 is decoded as it plays, since a whole song would take seconds.
	mu      sync.Mutex
	samples []int16
	rest    *mp3Stream
}

// Immutable marks a clip as safe to share between snapshots of a run.
func (*Clip) Immutable() {}

// Decode reads a WAV or MP3 file. The clip may keep file, which must not change.
func Decode(file []byte) (*Clip, error) {
	decode := decodeMP3
	switch {
	case bytes.HasPrefix(file, []byte("RIFF")):
		decode = decodeWAV
	case bytes.HasPrefix(file, []byte("OggS")), bytes.HasPrefix(file, []byte("fLaC")), bytes.HasPrefix(file, []byte("MThd")):
		return nil, errUnknownFormat
	}
	c, err := decode(file)
	if err != nil {
		return nil, err
	}
	c.identity = crc32.ChecksumIEEE(file)
	return c, nil
}

var errUnknownFormat = errors.New("not a WAV or MP3 sound")

func newClip(rate int, length int64) (*Clip, error) {
	if rate < 1000 || rate > 384000 {
		return nil, fmt.Errorf("the sound has an impossible rate of %d samples a second", rate)
	}
	if length > limits.ClipSamples {
		return nil, fmt.Errorf("the sound is too long: the limit is %d samples", limits.ClipSamples)
	}
	return &Clip{rate: rate, length: length}, nil
}

// upTo returns the first n samples or more, or all that there are.
func (c *Clip) upTo(n int64) []int16 {
	c.mu.Lock()
	defer c.mu.Unlock()
	for int64(len(c.samples)) < min(n, c.length) {
		c.samples = c.rest.appendBlock(c.samples)
	}
	return c.samples
}
