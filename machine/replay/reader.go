package replay

import (
	"bufio"
	"bytes"
	"compress/flate"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"os"

	"basalt/internal/limits"
	"basalt/machine/door"
	"basalt/machine/input"
)

var (
	errDamaged = errors.New("the replay is damaged")
	errTooBig  = fmt.Errorf("the replay is larger than the limit of %d MiB unpacked", limits.ReplayBytes>>20)
)

// Is reports whether a file starts as replays do.
func Is(file []byte) bool { return bytes.HasPrefix(file, []byte(magic)) }

// Load reads a replay from the host's disk.
func Load(path string) (*Replay, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, limits.ReplayBytes))
	if err != nil {
		return nil, err
	}
	r, err := Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return r, nil
}

// Decode reads a replay file. One that stops short is returned as far as it goes, with the ending Cut.
func Decode(file []byte) (*Replay, error) {
	switch {
	case !Is(file) || len(file) == len(magic):
		return nil, errors.New("this is not a Basalt replay")
	case file[len(magic)] > version:
		return nil, fmt.Errorf("the replay has format %d, and this Basalt knows only %d: it needs a newer Basalt", file[len(magic)], version)
	case file[len(magic)] < version:
		return nil, errDamaged
	}
	packed, leftover, err := unchunk(file[len(magic)+1:])
	if err != nil {
		return nil, err
	}
	if len(packed) == 0 {
		return nil, errors.New("the replay was cut short before it began")
	}
	d := decoder{in: bufio.NewReader(flate.NewReader(bytes.NewReader(packed))), replay: new(Replay)}
	d.header()
	for d.err == nil && d.replay.Ending == Cut && d.more() {
		d.record()
	}
	if d.more() || leftover && d.replay.Ending != Cut {
		d.fail(errDamaged)
	}
	if d.err != nil {
		return nil, d.err
	}
	return d.replay, nil
}

// unchunk joins the contents of the whole chunks, and reports whether part of another follows.
func unchunk(file []byte) (packed []byte, leftover bool, err error) {
	var crc uint32
	for len(file) >= 8 {
		size := binary.LittleEndian.Uint32(file)
		if size != ^binary.LittleEndian.Uint32(file[4:]) {
			return nil, false, errDamaged
		}
		if int64(len(file)) < int64(size)+12 {
			break
		}
		contents, rest := file[8:8+size], file[8+size:]
		if crc = crc32.Update(crc, crc32.IEEETable, contents); crc != binary.LittleEndian.Uint32(rest) {
			return nil, false, errDamaged
		}
		packed, file = append(packed, contents...), rest[4:]
	}
	return packed, len(file) > 0, nil
}

// A decoder reads records, and keeps the first error.
type decoder struct {
	in      *bufio.Reader
	replay  *Replay
	size    int64
	frame   int64
	pointer [2]int
	blobs   [][]byte
	err     error
}

func (d *decoder) fail(err error) {
	if d.err == nil {
		d.err = err
	}
}

// more reports whether another record follows. The packed stream has no end
// mark, since it must be readable wherever it stops.
func (d *decoder) more() bool {
	_, err := d.in.Peek(1)
	if err != nil && err != io.ErrUnexpectedEOF && err != io.EOF {
		d.fail(errDamaged)
	}
	return err == nil
}

func (d *decoder) count(size int64) {
	if d.size += size; d.size > limits.ReplayBytes {
		d.fail(errTooBig)
	}
}

func (d *decoder) uint(most int64) int64 {
	n, err := binary.ReadUvarint(d.in)
	if err != nil || n > uint64(most) {
		d.fail(errDamaged)
	}
	if d.err != nil {
		return 0
	}
	return int64(n)
}

func (d *decoder) int() int64 {
	n, err := binary.ReadVarint(d.in)
	if err != nil {
		d.fail(errDamaged)
	}
	return n
}

// bytes takes memory only as the data arrives, whatever size is claimed.
func (d *decoder) bytes(size int64) []byte {
	d.count(size)
	var data []byte
	for d.err == nil && int64(len(data)) < size {
		have := len(data)
		data = append(data, make([]byte, min(size-int64(have), max(int64(have), 1<<16)))...)
		if _, err := io.ReadFull(d.in, data[have:]); err != nil {
			d.fail(errDamaged)
		}
	}
	return data
}

func (d *decoder) text() string { return string(d.bytes(d.uint(1 << 40))) }

func (d *decoder) blob() []byte {
	if d.uint(blobSeen) == blobSeen {
		if number := d.uint(1 << 40); number < int64(len(d.blobs)) {
			return d.blobs[number]
		}
		d.fail(errDamaged)
	}
	data := d.bytes(d.uint(1 << 40))
	if len(data) >= sharedBlob {
		d.blobs = append(d.blobs, data)
	}
	return data
}

func (d *decoder) header() {
	d.count(recordBytes)
	if d.uint(tagEnd) != tagHeader {
		d.fail(errDamaged)
	}
	h := &d.replay.Header
	h.Title, h.ROM, h.Name, h.Clock, h.Dir, h.Seed = d.text(), d.text(), d.text(), d.text(), d.text(), d.int()
	for i := range d.uint(int64(len(h.Pad))) {
		h.Pad[i] = input.Key(d.text())
	}
	h.Screen, h.Source = d.blob(), string(d.blob())
	for range d.uint(limits.CartFiles) {
		d.count(recordBytes)
		h.Files = append(h.Files, File{d.text(), d.blob()})
	}
}

func (d *decoder) record() {
	r, tag := d.replay, d.uint(tagEnd)
	if tag == tagAdvance {
		// No record lies further than a check's interval past the latest check.
		d.frame += d.uint(min(r.Frames+CheckEvery, limits.ReplayFrames) - d.frame)
		tag = d.uint(tagEnd)
	}
	d.count(recordBytes)
	switch tag {
	case tagEvent:
		r.Events = append(r.Events, input.Timed{Frame: d.frame, Event: d.event()})
	case tagTurbo:
		r.Turbos = append(r.Turbos, Turbo{d.frame, d.uint(1 << 40)})
	case tagAnswer:
		r.Journal = append(r.Journal, d.answer())
	case tagCheck:
		var sums [3]uint32
		if binary.Read(d.in, binary.LittleEndian, &sums) != nil {
			d.fail(errDamaged)
		}
		r.Checks, r.Frames = append(r.Checks, Check{d.frame, sums[0], sums[1], sums[2]}), d.frame
	case tagEnd:
		if r.Ending, r.Frames = Ending(d.uint(int64(Finished))), d.frame; r.Ending == Cut {
			d.fail(errDamaged)
		}
	default:
		d.fail(errDamaged)
	}
}

func (d *decoder) event() input.Event {
	kind, flags := input.Kind(d.uint(255)), d.uint(511)
	e := input.Event{Kind: kind, Mods: input.Mods(flags >> 1), Repeat: flags&1 != 0}
	switch kind {
	case input.KeyDown, input.KeyUp, input.Text, input.Paste:
		e.Key, e.Text = input.Key(d.text()), d.text()
	case input.TouchDown, input.TouchMove, input.Hover:
		e.Touch, e.X, e.Y = int(d.int()), d.pointer[0]+int(d.int()), d.pointer[1]+int(d.int())
		d.pointer = [2]int{e.X, e.Y}
	case input.TouchUp, input.Wheel:
		e.Touch, e.X, e.Y = int(d.int()), int(d.int()), int(d.int())
	default:
		e.Button = input.Button(d.uint(255))
	}
	return e
}

func (d *decoder) answer() door.Entry {
	e := door.Entry{Frame: d.frame, Polls: d.uint(1 << 40), Topic: d.text()}
	if cause := d.uint(int64(door.Denied) + 1); cause > 0 {
		e.Err = &door.Error{Cause: door.Cause(cause - 1), Message: d.text()}
	} else {
		e.Answer = d.blob()
	}
	return e
}
