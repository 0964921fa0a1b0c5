// Package atomicfile replaces files so that a crash or a full disk leaves either the old
// content or the new, never a part of one.
package atomicfile

import (
	"cmp"
	"crypto/rand"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
)

// Write durably replaces the file at path, or the file that it links to. See WriteIn.
func Write(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	folder, err := os.OpenRoot(filepath.Dir(path))
	if err == nil {
		defer folder.Close()
		err = WriteIn(folder, filepath.Base(path), data, true)
	}
	if err != nil {
		return &fs.PathError{Op: "write", Path: path, Err: Cause(err)}
	}
	return nil
}

// WriteIn replaces a file in a folder, keeping its permissions. One that is write-protected is left alone,
// although renaming over it would succeed. If durable, it waits for the data to be safe from a power cut.
func WriteIn(folder *os.Root, name string, data []byte, durable bool) error {
	old, err := folder.Stat(name)
	switch {
	case os.IsNotExist(err):
	case err != nil:
		return err
	case old.IsDir():
		return syscall.EISDIR
	case old.Mode().Perm()&0o200 == 0 || !old.Mode().IsRegular():
		return fs.ErrPermission
	}
	temporary := filepath.Join(filepath.Dir(name), ".saving-"+rand.Text())
	file, err := folder.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // not every file system has permissions
	}
	if _, err = file.Write(data); err == nil && durable {
		err = file.Sync()
	}
	if err = cmp.Or(err, file.Close()); err == nil {
		err = folder.Rename(temporary, name)
	}
	if err != nil {
		_ = folder.Remove(temporary) // the first error is the one to report
	}
	return err
}

// Cause strips the names of files and system calls from an error.
func Cause(err error) error {
	switch e := err.(type) {
	case *fs.PathError:
		return e.Err
	case *os.LinkError:
		return e.Err
	}
	return err
}
