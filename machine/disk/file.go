package disk

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"syscall"
	"unicode/utf8"

	"basalt/internal/limits"
)

// A Mode says how a file is opened.
type Mode uint8

// The modes, to be combined.
const (
	Read     Mode = 1 << iota // it may be read
	Write                     // it may be written
	Create                    // create it if it is missing
	Truncate                  // empty it
	Append                    // start at its end, and always write there
)

// A File is an open file. It is plain data, and may be kept in a ROM's state.
// Reads return io.EOF at the end.
type File struct {
	disk   *Disk
	buffer *buffer
	name   string
	mode   Mode
	pos    int64
}

// Open opens a file.
func (d *Disk) Open(name string, mode Mode) (*File, error) {
	if d.files >= limits.OpenFiles {
		return nil, explain(verbOpen, name, fmt.Errorf("too many files are open: the limit is %d", limits.OpenFiles))
	}
	answer, err := d.ask(verbOpen, name, func(name string) ([]byte, error) {
		info, err := d.store.Stat(name)
		switch {
		case err == nil && info.Dir:
			err = syscall.EISDIR
		case err == nil && mode&Truncate != 0, errors.Is(err, fs.ErrNotExist) && mode&Create != 0:
			info.Size, err = 0, d.store.Write(name, nil)
		case info.Size > limits.FileBytes:
			err = errTooBig
		}
		return Info{Name: name, Size: info.Size}.append(nil), err
	})
	if err != nil {
		return nil, err
	}
	info, _ := decodeInfo(answer)
	info.Size = min(info.Size, limits.FileBytes) // a replay may claim anything
	b := d.buffer(info.Name)
	if b == nil {
		b = &buffer{name: info.Name}
		d.buffers = append(d.buffers, b)
	}
	if b.size() != info.Size {
		b.reset(info.Size)
	}
	if d.door.Playing() && b.users == 0 {
		held, err := d.store.Stat(info.Name)
		if err != nil && mode&Write != 0 {
			_ = d.store.Write(info.Name, nil) // the scratch disk follows as best it can
		}
		b.unknown = max(info.Size-held.Size, 0)
	}
	b.users++
	d.files++
	f := &File{disk: d, buffer: b, name: name, mode: mode}
	if mode&Append != 0 {
		f.pos = b.size()
	}
	return f, nil
}

// Name returns the name that the file was opened by.
func (f *File) Name() string { return f.name }

// Mode returns how the file was opened.
func (f *File) Mode() Mode { return f.mode }

// Size returns the file's length in bytes.
func (f *File) Size() int64 { return f.buffer.size() }

// Pos returns the offset of the next byte to be read or written.
func (f *File) Pos() int64 { return f.pos }

// SetPos moves to an offset, which may lie past the end. A negative one is 0.
func (f *File) SetPos(offset int64) { f.pos = min(max(offset, 0), limits.FileBytes) }

// AtEnd reports whether nothing is left to read.
func (f *File) AtEnd() bool { return f.pos >= f.Size() }

func (f *File) check(mode Mode, verb, purpose string) error {
	switch {
	case f.buffer.users == 0:
		return explain(verb, f.name, errors.New("it has been closed"))
	case f.mode&mode == 0:
		return explain(verb, f.name, errors.New("it is not open for "+purpose))
	}
	return nil
}

// Peek returns the rest of the file without moving on. It is valid until the next write.
func (f *File) Peek() ([]byte, error) {
	if err := f.check(Read, verbRead, "reading"); err != nil {
		return nil, err
	}
	if f.AtEnd() {
		return nil, io.EOF
	}
	if err := f.disk.load(f.buffer, f.pos); err != nil {
		return nil, err
	}
	return f.buffer.data[f.pos-f.buffer.start:], nil
}

// Read implements io.Reader.
func (f *File) Read(p []byte) (int, error) {
	rest, err := f.Peek()
	n := copy(p, rest)
	f.pos += int64(n)
	return n, err
}

// ReadByte implements io.ByteReader.
func (f *File) ReadByte() (byte, error) {
	var one [1]byte
	_, err := f.Read(one[:])
	return one[0], err
}

// ReadRune implements io.RuneReader.
func (f *File) ReadRune() (r rune, size int, err error) {
	rest, err := f.Peek()
	r, size = utf8.DecodeRune(rest)
	f.pos += int64(size)
	return r, size, err
}

// ReadLine returns the next line without its end, which is LF or CRLF.
func (f *File) ReadLine() (string, error) {
	rest, err := f.Peek()
	line, after, _ := bytes.Cut(rest, []byte{'\n'})
	f.pos += int64(len(rest) - len(after))
	return string(bytes.TrimSuffix(line, []byte{'\r'})), err
}

// Write implements io.Writer. It overwrites what is at the position.
func (f *File) Write(p []byte) (int, error) {
	b := f.buffer
	if err := errors.Join(f.check(Write, verbWrite, "writing"), b.err); err != nil {
		b.err = nil
		return 0, err
	}
	if f.mode&Append != 0 {
		f.pos = b.size()
	}
	end := f.pos + int64(len(p))
	if err := f.disk.load(b, f.pos); err != nil {
		return 0, err
	}
	if end > b.size() {
		if err := f.disk.setSize(b, end); err != nil {
			return 0, err
		}
	}
	copy(b.data[f.pos-b.start:], p)
	b.touch(f.pos, end)
	f.pos = end
	return len(p), nil
}

// WriteString implements io.StringWriter.
func (f *File) WriteString(s string) (int, error) { return f.Write([]byte(s)) }

// Truncate cuts the file to a size, or pads it with zeros. The position stays.
func (f *File) Truncate(size int64) error {
	if err := f.check(Write, verbWrite, "writing"); err != nil {
		return err
	}
	return f.disk.setSize(f.buffer, max(size, 0))
}

// Close stores what was written. Closing again does nothing.
func (f *File) Close() error {
	b, d := f.buffer, f.disk
	if b.users == 0 {
		return nil
	}
	d.flush(b)
	err := b.err
	b.err, f.buffer = nil, &buffer{}
	d.files--
	if b.users--; b.users == 0 {
		d.buffers = slices.DeleteFunc(d.buffers, func(other *buffer) bool { return other == b })
	}
	return err
}
