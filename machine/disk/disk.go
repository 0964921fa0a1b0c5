package disk

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io/fs"
	"path"
	"strings"
	"syscall"

	"basalt/internal/limits"
	"basalt/machine/door"
)

// A Disk is a program's view of its files.
//
// Names are relative to the current directory, or to the top of the disk if they
// start with a slash. Backslashes are slashes, and letter case is ignored where
// just one file matches. Errors are sentences fit for the user, and errors.Is
// finds fs.ErrNotExist, fs.ErrExist and fs.ErrPermission in them.
type Disk struct {
	door    *door.Door
	store   Store // in playback, a scratch disk that follows the program's changes
	dir     string
	buffers []*buffer
	files   int
}

// New returns a disk whose current directory is dir, such as "/" or "/games".
func New(d *door.Door, store Store, dir string) *Disk {
	start, err := locate(".", dir)
	if err != nil {
		start = "."
	}
	return &Disk{door: d, store: store, dir: start}
}

// Dir returns the current directory, such as "/" or "/games".
func (d *Disk) Dir() string { return path.Join("/", d.dir) }

// The verbs that name the disk's questions in the journal, each before a path.
const (
	verbRead   = "read"
	verbFind   = "find"
	verbList   = "list"
	verbOpen   = "open"
	verbEnter  = "enter"
	verbWrite  = "write"
	verbCreate = "create"
	verbDelete = "delete"
	verbRename = "rename"
)

// ask puts a question about a file through the door, once open files are up to date.
func (d *Disk) ask(verb, name string, find func(name string) ([]byte, error)) ([]byte, error) {
	located, err := locate(d.dir, name)
	if err != nil {
		return nil, explain(verb, name, err)
	}
	d.Flush()
	return d.journal(verb, located, name, find)
}

func (d *Disk) journal(verb, located, shown string, find func(name string) ([]byte, error)) ([]byte, error) {
	answer, err := d.door.Ask(verb+" /"+located, func(*door.Outside) ([]byte, error) {
		answer, err := find(match(d.store, located))
		return answer, explain(verb, shown, err)
	})
	if d.door.Playing() && err == nil && changes(verb) {
		_, _ = find(match(d.store, located)) // the scratch disk follows as best it can
	}
	return answer, err
}

func changes(verb string) bool {
	return verb == verbOpen || verb == verbWrite || verb == verbCreate || verb == verbDelete || verb == verbRename
}

// change asks for a change, and answers with the name that it was made to.
func (d *Disk) change(verb, name string, apply func(name string) error) (string, error) {
	answer, err := d.ask(verb, name, func(name string) ([]byte, error) {
		if name == "." {
			return nil, syscall.EISDIR
		}
		return []byte(name), apply(name)
	})
	return string(answer), err
}

// ReadFile returns a file's contents, which must not be modified.
func (d *Disk) ReadFile(name string) ([]byte, error) { return d.ask(verbRead, name, d.store.Read) }

// WriteFile creates or replaces a file, wholly or not at all.
func (d *Disk) WriteFile(name string, data []byte) error {
	if len(data) > limits.FileBytes {
		return explain(verbWrite, name, errTooBig)
	}
	written, err := d.change(verbWrite, name, func(name string) error { return d.store.Write(name, data) })
	if b := d.buffer(written); b != nil {
		b.reset(int64(len(data)))
	}
	return err
}

// AppendFile adds to the end of a file, which it creates if need be.
func (d *Disk) AppendFile(name string, data []byte) error {
	f, err := d.Open(name, Write|Create|Append)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	return errors.Join(err, f.Close())
}

// Stat describes a file or a directory.
func (d *Disk) Stat(name string) (Info, error) {
	answer, err := d.ask(verbFind, name, func(name string) ([]byte, error) {
		info, err := d.store.Stat(name)
		return info.append(nil), err
	})
	info, _ := decodeInfo(answer)
	return info, err
}

// List returns a directory's entries, sorted by name.
func (d *Disk) List(name string) ([]Info, error) {
	answer, err := d.ask(verbList, name, func(name string) (answer []byte, err error) {
		infos, err := d.store.List(name)
		for _, info := range infos {
			answer = info.append(answer)
		}
		return answer, err
	})
	var infos []Info
	for len(answer) > 0 {
		var info Info
		info, answer = decodeInfo(answer)
		infos = append(infos, info)
	}
	return infos, err
}

// Chdir changes the current directory.
func (d *Disk) Chdir(name string) error {
	answer, err := d.ask(verbEnter, name, func(name string) ([]byte, error) {
		info, err := d.store.Stat(name)
		if err == nil && !info.Dir {
			err = syscall.ENOTDIR
		}
		return []byte(name), err
	})
	if err == nil && fs.ValidPath(string(answer)) {
		d.dir = string(answer)
	}
	return err
}

// Mkdir creates a directory, and those above it. One that exists is no error.
func (d *Disk) Mkdir(name string) error {
	_, err := d.ask(verbCreate, name, func(name string) ([]byte, error) { return nil, d.store.Mkdir(name) })
	return err
}

// Remove deletes a file or an empty directory. What is then written to it, if it is open, is lost.
func (d *Disk) Remove(name string) error {
	removed, err := d.change(verbDelete, name, d.store.Remove)
	if b := d.buffer(removed); b != nil {
		b.orphan()
	}
	return err
}

// Rename moves a file or a directory. It replaces a file that has the new name.
func (d *Disk) Rename(from, to string) error {
	target, err := locate(d.dir, to)
	if err != nil {
		return explain(verbWrite, to, err)
	}
	answer, err := d.ask(verbRename, from, func(source string) ([]byte, error) {
		matched := match(d.store, target)
		if matched == source { // only the letter case changes
			matched = path.Join(path.Dir(matched), path.Base(target))
		}
		return []byte(source + "\x00" + matched), d.store.Rename(source, matched)
	})
	if source, matched, ok := strings.Cut(string(answer), "\x00"); ok && source != matched {
		for _, b := range d.buffers {
			if b.name == matched {
				b.orphan()
			} else if b.name == source || strings.HasPrefix(b.name, source+"/") {
				b.name = matched + b.name[len(source):]
			}
		}
	}
	return err
}

// Locate is for a service behind the door, which proves that it is by its
// Outside. It returns the store, and the name that a file has in it.
func (d *Disk) Locate(_ *door.Outside, name string) (Store, string, error) {
	located, err := locate(d.dir, name)
	if err != nil {
		return nil, "", explain(verbOpen, name, err)
	}
	return d.store, match(d.store, located), nil
}

// HostDir returns the host folder of the current directory, to run commands in, or "" if it has none.
func (d *Disk) HostDir() string {
	dir, _ := d.store.HostPath(d.dir)
	return dir
}

// Close closes every file, and the store.
func (d *Disk) Close() error { return errors.Join(d.CloseFiles(), d.store.Close()) }

// append encodes the description for the journal.
func (i Info) append(to []byte) []byte {
	size := i.Size
	if i.Dir {
		size = -1
	}
	to = binary.AppendVarint(binary.AppendVarint(to, size), i.Modified)
	return append(append(to, i.Name...), 0)
}

func decodeInfo(data []byte) (info Info, rest []byte) {
	size, n := binary.Varint(data)
	data = data[max(n, 0):]
	modified, n := binary.Varint(data)
	name, rest, _ := bytes.Cut(data[max(n, 0):], []byte{0})
	return Info{Name: string(name), Dir: size < 0, Size: max(size, 0), Modified: modified}, rest
}
