// Package disk is the machine's confined disk.
//
// A Store holds files: a host Folder, Memory, or an Overlay of one on another.
// A Disk is a program's view of a store, with a current directory and open
// files, and reaches it only through the door, so replays hold what was read.
package disk

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
	"syscall"
	"time"

	"basalt/internal/limits"
	"basalt/machine/door"
)

// A Store holds a tree of files. Names are as in io/fs: "." is the top, and
// "a/b.txt" is below it. They match exactly.
type Store interface {
	Stat(name string) (Info, error)
	// List returns a directory's entries, sorted by name.
	List(name string) ([]Info, error)
	// Read returns a file's contents, which the caller must not modify.
	Read(name string) ([]byte, error)
	// Write creates or replaces a file, wholly or not at all.
	Write(name string, data []byte) error
	// Patch writes data at an offset in an existing file, and sets its size.
	Patch(name string, offset int64, data []byte, size int64) error
	// Mkdir creates a directory, and those above it.
	Mkdir(name string) error
	// Remove deletes a file or an empty directory.
	Remove(name string) error
	Rename(from, to string) error
	// HostPath returns where a file or directory is, or would be, on the host.
	// Memory has no such place, and returns ErrNoHostPath.
	HostPath(name string) (string, error)
	Close() error

	// names is a List of names alone, which is much cheaper. They may repeat.
	names(dir string) []string
}

// Info describes a file or a directory.
type Info struct {
	Name     string
	Dir      bool
	Size     int64
	Modified int64 // seconds since 1970, or 0
}

// ModTime returns the time of the last change.
func (i Info) ModTime() time.Time { return time.Unix(i.Modified, 0) }

// ErrNoHostPath is returned by a store that is not on the host's disk.
var ErrNoHostPath = errors.New("this disk exists only in memory")

var (
	errOutside  = &door.Error{Cause: door.Denied, Message: "it is outside this program's disk"}
	errReadOnly = &door.Error{Cause: door.Denied, Message: "it is part of the cart, which is read-only"}
	errTooBig   = fmt.Errorf("the file is larger than the limit of %d MiB", limits.FileBytes>>20)
)

// explain says what could not be done to which file and why, without any host path.
func explain(verb, name string, err error) error {
	if err == nil {
		return nil
	}
	reason := err
	for errors.Unwrap(reason) != nil && !errors.As(reason, new(*door.Error)) {
		reason = errors.Unwrap(reason)
	}
	cause, why := door.CauseOf(err), reason.Error()
	switch {
	case cause == door.NotExist:
		why = "there is no such file or folder"
	case errors.Is(err, syscall.ENOTEMPTY):
		why = "the folder is not empty"
	case cause == door.Exist:
		why = "it exists already"
	case errors.Is(err, syscall.EISDIR):
		why = "it is a folder"
	case errors.Is(err, syscall.ENOSPC):
		why = "the disk is full"
	case strings.Contains(why, "escapes from parent"): // os.Root does not export this error
		cause, why = door.Denied, errOutside.Message
	}
	return &door.Error{Cause: cause, Message: fmt.Sprintf("cannot %s %q: %s", verb, name, why)}
}

// locate turns a name as a program wrote it into a store's name. "/" is the top of the disk.
func locate(dir, name string) (string, error) {
	name = strings.ReplaceAll(name, `\`, "/")
	switch {
	case len(name)+len(dir) > limits.PathBytes:
		return "", fmt.Errorf("the path is longer than the limit of %d bytes", limits.PathBytes)
	case strings.ContainsFunc(name, func(r rune) bool { return r < ' ' }):
		return "", errors.New("the name has a control character in it")
	case strings.HasPrefix(name, "/"):
		dir = "."
	}
	name = path.Join(dir, name)
	if name == ".." || strings.HasPrefix(name, "../") {
		return "", errOutside
	}
	if !fs.ValidPath(name) {
		return "", errors.New("the name is not valid text")
	}
	return name, nil
}

// match mends the letter case of each part of a name, where just one entry matches.
func match(s Store, name string) string {
	if _, err := s.Stat(name); name == "." || !errors.Is(err, fs.ErrNotExist) {
		return name
	}
	dir, base := match(s, path.Dir(name)), path.Base(name)
	matches := slices.DeleteFunc(s.names(dir), func(other string) bool { return !strings.EqualFold(other, base) })
	if matches = slices.Compact(matches); len(matches) == 1 {
		base = matches[0]
	}
	return path.Join(dir, base)
}
