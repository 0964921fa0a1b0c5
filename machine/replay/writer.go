package replay

import (
	"bytes"
	"compress/flate"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io"

	"basalt/internal/limits"
	"basalt/machine/door"
	"basalt/machine/input"
)

// A Writer writes a replay as the run goes on. Everything up to the latest
// Check has reached the file. After an error it writes nothing more, which
// leaves a replay that is cut short; Close returns the error.
type Writer struct {
	file    io.Writer
	packer  *flate.Writer
	packed  bytes.Buffer
	crc     uint32
	record  []byte
	size    int
	frame   int64
	pointer [2]int
	blobs   map[[sha256.Size]byte]int
	err     error
}

// NewWriter starts a replay.
func NewWriter(file io.Writer, h Header) *Writer {
	w := &Writer{file: file, blobs: map[[sha256.Size]byte]int{}}
	w.packer, _ = flate.NewWriter(&w.packed, flate.DefaultCompression) // the level is valid
	_, w.err = file.Write(append([]byte(magic), version))
	w.begin(0, tagHeader)
	for _, s := range []string{h.Title, h.ROM, h.Name, h.Clock, h.Dir} {
		w.text(s)
	}
	w.int(h.Seed)
	w.uint(int64(len(h.Pad)))
	for _, key := range h.Pad {
		w.text(string(key))
	}
	w.blob(h.Screen)
	w.blob([]byte(h.Source))
	w.uint(int64(len(h.Files)))
	for _, f := range h.Files {
		w.size += recordBytes
		w.text(f.Name)
		w.blob(f.Data)
	}
	w.flush()
	return w
}

// Event records an input event.
func (w *Writer) Event(frame int64, e input.Event) {
	w.begin(frame, tagEvent)
	w.uint(int64(e.Kind))
	flags := int64(e.Mods) << 1
	if e.Repeat {
		flags++
	}
	w.uint(flags)
	switch e.Kind {
	case input.KeyDown, input.KeyUp, input.Text, input.Paste:
		w.text(string(e.Key))
		w.text(e.Text)
	case input.TouchDown, input.TouchMove, input.Hover:
		w.int(int64(e.Touch))
		w.int(int64(e.X - w.pointer[0]))
		w.int(int64(e.Y - w.pointer[1]))
		w.pointer = [2]int{e.X, e.Y}
	case input.TouchUp, input.Wheel:
		w.int(int64(e.Touch))
		w.int(int64(e.X))
		w.int(int64(e.Y))
	default:
		w.uint(int64(e.Button))
	}
}

// Turbo records how much of a frame the host had time for.
func (w *Writer) Turbo(t Turbo) {
	w.begin(t.Frame, tagTurbo)
	w.uint(t.Slices)
}

// Answer records an answer from the outside world.
func (w *Writer) Answer(e door.Entry) {
	w.begin(e.Frame, tagAnswer)
	w.uint(e.Polls)
	w.text(e.Topic)
	if e.Err != nil {
		w.uint(int64(e.Err.Cause) + 1)
		w.text(e.Err.Message)
		return
	}
	w.uint(0)
	w.blob(e.Answer)
}

// Check records a digest, and brings the file up to date.
func (w *Writer) Check(c Check) {
	w.begin(c.Frame, tagCheck)
	for _, sum := range []uint32{c.Picture, c.Sound, c.Text} {
		w.record = binary.LittleEndian.AppendUint32(w.record, sum)
	}
	w.flush()
}

// Close ends the replay after a number of frames. It leaves the file open.
func (w *Writer) Close(frames int64, ending Ending) error {
	w.begin(frames, tagEnd)
	w.uint(int64(ending))
	w.flush()
	return w.err
}

// begin starts a record, after packing the one before.
func (w *Writer) begin(frame int64, tag byte) {
	w.pack()
	if frame > w.frame {
		w.record = append(w.record, tagAdvance)
		w.uint(frame - w.frame)
		w.frame = frame
	}
	w.record = append(w.record, tag)
	w.size += recordBytes
}

func (w *Writer) uint(n int64) { w.record = binary.AppendUvarint(w.record, uint64(n)) }

func (w *Writer) int(n int64) { w.record = binary.AppendVarint(w.record, n) }

func (w *Writer) text(s string) {
	w.uint(int64(len(s)))
	w.record = append(w.record, s...)
	w.size += len(s)
}

// blob writes bytes, or the number of an earlier blob that has the same.
func (w *Writer) blob(data []byte) {
	if len(data) >= sharedBlob && w.err == nil {
		sum := sha256.Sum256(data)
		if number, seen := w.blobs[sum]; seen {
			w.uint(blobSeen)
			w.uint(int64(number))
			return
		}
		w.blobs[sum] = len(w.blobs)
	}
	w.uint(blobNew)
	w.uint(int64(len(data)))
	w.size += len(data)
	w.pack()
	w.write(data)
}

func (w *Writer) pack() {
	w.write(w.record)
	w.record = w.record[:0]
}

func (w *Writer) write(data []byte) {
	switch {
	case w.err != nil:
	case w.size > limits.ReplayBytes:
		w.err = fmt.Errorf("the recording stops short at its limit of %d MiB unpacked", limits.ReplayBytes>>20)
	case w.frame > limits.ReplayFrames:
		w.err = fmt.Errorf("the recording stops short at its limit of %d frames", limits.ReplayFrames)
	default:
		_, w.err = w.packer.Write(data)
	}
}

// flush writes what has been recorded as one chunk.
func (w *Writer) flush() {
	if w.pack(); w.err != nil {
		return
	}
	_ = w.packer.Flush() // writing to memory cannot fail
	size := uint32(w.packed.Len())
	chunk := binary.LittleEndian.AppendUint32(w.record, size) // the record is empty, and has room to lend
	chunk = binary.LittleEndian.AppendUint32(chunk, ^size)
	chunk = append(chunk, w.packed.Bytes()...)
	w.crc = crc32.Update(w.crc, crc32.IEEETable, w.packed.Bytes())
	w.packed.Reset()
	chunk = binary.LittleEndian.AppendUint32(chunk, w.crc)
	_, w.err = w.file.Write(chunk)
	w.record = chunk[:0]
}
