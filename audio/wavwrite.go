package audio

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"math"
)

const (
	wavHeaderBytes = 44
	// wavMostBytes is all the sound that the format can count: over twelve hours.
	wavMostBytes = math.MaxUint32 - wavHeaderBytes
)

// A WAVWriter streams frames to a 16-bit mono WAV file.
type WAVWriter struct {
	file   io.Writer
	buffer *bufio.Writer
	size   int64
}

// NewWAVWriter starts a WAV file. Until it is closed the file claims the
// greatest length, so that one that is cut short, or a pipe, still plays.
func NewWAVWriter(file io.Writer) *WAVWriter {
	w := &WAVWriter{file: file, buffer: bufio.NewWriterSize(file, 64<<10)}
	w.buffer.Write(wavHeader(wavMostBytes)) // the buffer keeps any error for later
	return w
}

// Write appends a frame. A nil frame is silence.
func (w *WAVWriter) Write(f *Frame) error {
	if w.size+2*FrameSamples > wavMostBytes {
		return errors.New("a WAV file cannot hold more than 4 GiB")
	}
	if f == nil {
		f = new(Frame)
	}
	data := w.buffer.AvailableBuffer()
	for _, sample := range f {
		data = binary.LittleEndian.AppendUint16(data, uint16(sample))
	}
	w.size += int64(len(data))
	_, err := w.buffer.Write(data)
	return err
}

// Close finishes the sound, and leaves the file open.
func (w *WAVWriter) Close() error {
	if err := w.buffer.Flush(); err != nil {
		return err
	}
	seeker, ok := w.file.(io.Seeker)
	if !ok {
		return nil
	}
	if _, err := seeker.Seek(0, io.SeekStart); err != nil {
		return nil // a pipe: its reader finds the length by reading to the end
	}
	_, err := w.file.Write(wavHeader(uint32(w.size)))
	return err
}

func wavHeader(size uint32) []byte {
	order := binary.LittleEndian
	header := order.AppendUint32([]byte("RIFF"), size+wavHeaderBytes-8)
	header = order.AppendUint32(append(header, "WAVEfmt "...), 16)
	header, _ = binary.Append(header, order, wavFormat{
		Encoding: wavInteger, Channels: 1, Rate: SampleRate, BytesPerSecond: 2 * SampleRate, BlockBytes: 2, Bits: 16,
	}) // fails only for types of no fixed size
	return order.AppendUint32(append(header, "data"...), size)
}
