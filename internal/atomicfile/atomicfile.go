// Package atomicfile replaces files so that a crash or a full disk leaves either the old
// content or the new, never a part of one.
package atomicfile

import (
	"cmp"
	"crypto/rand"
	"io/fs"
	"os"
	"path/filepath"
)

// Write replaces the file at path, or the file that it links to, keeping its permissions.
// A file that is write-protected is left alone, although renaming over it would succeed.
func Write(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	if err == nil && (old.Mode().Perm()&0o200 == 0 || !old.Mode().IsRegular()) {
		return &fs.PathError{Op: "write", Path: path, Err: fs.ErrPermission}
	}
	temporary := filepath.Join(filepath.Dir(path), ".saving-"+rand.Text())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // not every file system has permissions
	}
	_, err = file.Write(data)
	if err = cmp.Or(err, file.Sync(), file.Close()); err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary) // the first error is the one to report
	}
	return err
}
