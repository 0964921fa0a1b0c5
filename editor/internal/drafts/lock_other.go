//go:build !unix

package drafts

import (
	"errors"
	"io/fs"
	"os"
)

// hold creates a lock file and holds it until it is closed or the process ends.
func hold(path string) (*os.File, error) { return os.Create(path) }

// held reports whether a running shell holds the lock file: Windows does not remove an open file.
func held(path string) bool {
	err := os.Remove(path)
	return err != nil && !errors.Is(err, fs.ErrNotExist)
}
