package audio

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
)

// A wavFormat is the start of a WAV file's "fmt " chunk.
type wavFormat struct {
	Encoding       uint16
	Channels       uint16
	Rate           uint32
	BytesPerSecond uint32
	BlockBytes     uint16
	Bits           uint16
}

// The encodings of WAV files.
const (
	wavInteger    = 1
	wavFloat      = 3
	wavALaw       = 6
	wavMuLaw      = 7
	wavMP3        = 0x55
	wavExtensible = 0xfffe
)

var errDamagedWAV = errors.New("the WAV file is damaged")

func decodeWAV(file []byte) (*Clip, error) {
	if len(file) < 12 || string(file[8:12]) != "WAVE" {
		return nil, errUnknownFormat
	}
	header, data := wavChunk(file[12:], "fmt "), wavChunk(file[12:], "data")
	var format wavFormat
	if _, err := binary.Decode(header, binary.LittleEndian, &format); err != nil || format.Channels == 0 || data == nil {
		return nil, errDamagedWAV
	}
	if format.Encoding == wavExtensible && len(header) >= 26 {
		format.Encoding = binary.LittleEndian.Uint16(header[24:])
	}
	if format.Encoding == wavMP3 {
		return decodeMP3(data)
	}
	width, channels := (int(format.Bits)+7)/8, int(format.Channels)
	read := wavSampleReader(format.Encoding, width)
	if read == nil {
		return nil, fmt.Errorf("cannot play a WAV file of encoding %d with %d bits: save it as 16-bit PCM", format.Encoding, format.Bits)
	}
	c, err := newClip(int(format.Rate), int64(len(data)/(width*channels)))
	if err != nil {
		return nil, err
	}
	c.samples = make([]int16, c.length)
	for i := range c.samples {
		sum := 0
		for range channels {
			sum += int(read(data[:width]))
			data = data[width:]
		}
		c.samples[i] = int16(sum / channels)
	}
	return c, nil
}

// wavChunk finds a chunk by name. One that is cut short gives what there is.
func wavChunk(chunks []byte, name string) []byte {
	for len(chunks) >= 8 {
		size, body := int64(binary.LittleEndian.Uint32(chunks[4:])), chunks[8:]
		if string(chunks[:4]) == name {
			return body[:min(size, int64(len(body)))]
		}
		chunks = body[min(size+size&1, int64(len(body))):]
	}
	return nil
}

// wavSampleReader returns the function that reads one sample, or nil.
func wavSampleReader(encoding uint16, width int) func([]byte) int16 {
	switch {
	case encoding == wavInteger && width == 1:
		return func(b []byte) int16 { return (int16(b[0]) - 128) << 8 }
	case encoding == wavInteger && width >= 2:
		return func(b []byte) int16 { return int16(binary.LittleEndian.Uint16(b[len(b)-2:])) }
	case encoding == wavFloat && width == 4:
		return func(b []byte) int16 { return fromFloat(float64(math.Float32frombits(binary.LittleEndian.Uint32(b)))) }
	case encoding == wavFloat && width == 8:
		return func(b []byte) int16 { return fromFloat(math.Float64frombits(binary.LittleEndian.Uint64(b))) }
	case encoding == wavALaw && width == 1:
		return fromALaw
	case encoding == wavMuLaw && width == 1:
		return fromMuLaw
	}
	return nil
}

func fromFloat(level float64) int16 {
	return int16(math.Copysign(clamp(math.Abs(level), 1), level) * math.MaxInt16)
}

func fromALaw(b []byte) int16 {
	code := b[0] ^ 0x55
	level := int16(code&15)<<4 + 8
	if exponent := code >> 4 & 7; exponent > 0 {
		level = (level + 256) << (exponent - 1)
	}
	if code < 128 {
		return -level
	}
	return level
}

func fromMuLaw(b []byte) int16 {
	const bias = 132
	code := ^b[0]
	level := (int16(code&15)<<3+bias)<<(code>>4&7) - bias
	if code >= 128 {
		return -level
	}
	return level
}
