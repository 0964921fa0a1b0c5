package audio

import (
	"bytes"
	"encoding/binary"
	"io"

	"github.com/hajimehoshi/go-mp3"
)

// mp3SampleBytes is the size of what the decoder makes: a pair of 16-bit samples.
const mp3SampleBytes = 4

func decodeMP3(file []byte) (c *Clip, err error) {
	defer func() {
		if recover() != nil { // the decoder panics on some damaged files
			c, err = nil, errUnknownFormat
		}
	}()
	decoder, err := mp3.NewDecoder(bytes.NewReader(file))
	if err != nil {
		return nil, errUnknownFormat
	}
	if c, err = newClip(decoder.SampleRate(), decoder.Length()/mp3SampleBytes); err != nil {
		return nil, err
	}
	c.rest = &mp3Stream{decoder: decoder}
	return c, nil
}

// An mp3Stream decodes a block at a time. After damage or the end, it is silent.
type mp3Stream struct {
	decoder *mp3.Decoder
	block   [1152 * mp3SampleBytes]byte
}

func (s *mp3Stream) appendBlock(samples []int16) []int16 {
	clear(s.block[:])
	if s.decoder != nil && !s.read() {
		s.decoder = nil
	}
	for b := s.block[:]; len(b) > 0; b = b[mp3SampleBytes:] {
		left, right := int16(binary.LittleEndian.Uint16(b)), int16(binary.LittleEndian.Uint16(b[2:]))
		samples = append(samples, int16((int32(left)+int32(right))/2))
	}
	return samples
}

func (s *mp3Stream) read() (ok bool) {
	defer func() { ok = recover() == nil && ok }()
	_, err := io.ReadFull(s.decoder, s.block[:])
	return err == nil
}
