package disk

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"basalt/internal/limits"
)

// A buffer is the contents of an open file, shared by all that have it open.
// Changes reach the store in batches, so a write costs no system call. What lies
// before start is read only when it is needed, so appending to a long file is cheap.
type buffer struct {
	name     string // "" once the file has been deleted
	users    int
	start    int64
	data     []byte // from start to the end of the file
	unknown  int64  // how much of its beginning a scratch disk lacks, because the replay never read it
	dirty    bool
	from, to int64 // the range that has changed
	err      error // a failed flush, which the next write or close reports
}

func (b *buffer) size() int64 { return b.start + int64(len(b.data)) }

// reset follows a change that was made to the file behind the buffer's back.
func (b *buffer) reset(size int64) { b.start, b.data, b.unknown, b.dirty = size, nil, 0, false }

func (b *buffer) orphan() { b.name, b.dirty = "", false }

func (b *buffer) touch(from, to int64) {
	if b.dirty {
		from, to = min(from, b.from), max(to, b.to)
	}
	b.from, b.to, b.dirty = from, to, b.name != ""
}

func (d *Disk) buffer(name string) *buffer {
	for _, b := range d.buffers {
		if b.name == name && name != "" {
			return b
		}
	}
	return nil
}

// load makes sure that the buffer holds the file from an offset on.
func (d *Disk) load(b *buffer, offset int64) error {
	if offset >= b.start {
		return nil
	}
	if b.name == "" {
		return explain(verbRead, "a deleted file", fs.ErrNotExist)
	}
	if b.unknown > 0 && !d.door.Playing() {
		return explain(verbRead, b.name, errors.New("the replay that was taken over does not hold its beginning"))
	}
	if err := d.reserve(b, b.start); err != nil {
		return err
	}
	head, err := d.journal(verbRead, b.name, b.name, d.store.Read)
	if err == nil {
		b.data, b.start = append(resize(slices.Clone(head), b.start), b.data...), 0
	}
	return err
}

// reserve checks that a buffer may take more memory.
func (d *Disk) reserve(b *buffer, more int64) error {
	for _, other := range d.buffers {
		more += int64(len(other.data))
	}
	if more > limits.OpenFileBytes {
		return explain(verbOpen, b.name, fmt.Errorf("the open files are larger than the limit of %d MiB", limits.OpenFileBytes>>20))
	}
	return nil
}

// setSize cuts the file or pads it with zeros.
func (d *Disk) setSize(b *buffer, size int64) error {
	if size > limits.FileBytes {
		return explain(verbWrite, b.name, errTooBig)
	}
	if err := d.reserve(b, size-b.size()); err != nil {
		return err
	}
	b.touch(min(size, b.size()), size)
	b.start = min(b.start, size)
	b.data = resize(b.data, size-b.start)
	return nil
}

// Flush stores what has been written to open files. The machine calls it twice
// a second. A failure is reported by that file's next Write or Close.
func (d *Disk) Flush() {
	for _, b := range d.buffers {
		d.flush(b)
	}
}

func (d *Disk) flush(b *buffer) {
	if !b.dirty {
		return
	}
	b.dirty, b.unknown = false, min(b.unknown, b.start)
	from, to := min(b.from, b.size()), min(b.to, b.size())
	_, err := d.journal(verbWrite, b.name, b.name, func(name string) ([]byte, error) {
		return nil, d.store.Patch(name, from-b.unknown, b.data[from-b.start:to-b.start], b.size()-b.unknown)
	})
	if err != nil {
		b.err = err
	}
}

// CloseFiles closes every open file.
func (d *Disk) CloseFiles() error {
	var err error
	for _, b := range d.buffers {
		d.flush(b)
		err = errors.Join(err, b.err)
		*b = buffer{}
	}
	d.buffers, d.files = nil, 0
	return err
}
