//go:build unix

package drafts

import (
	"errors"
	"os"
	"syscall"
)

// hold creates a lock file and holds it until it is closed or the process ends.
func hold(path string) (*os.File, error) {
	file, err := os.Create(path)
	if err == nil {
		// On a file system without locks, a live draft is merely offered too early.
		_ = syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB)
	}
	return file, err
}

// held reports whether a running shell holds the lock file.
func held(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	return errors.Is(syscall.Flock(int(file.Fd()), syscall.LOCK_SH|syscall.LOCK_NB), syscall.EWOULDBLOCK)
}
