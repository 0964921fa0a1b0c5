//go:build linux

package atomicfile

import (
	"errors"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

// A limit on the size of files fails a write half way, as a full disk does.
func TestAWriteThatRunsOutOfRoomLeavesTheOldFileAlone(t *testing.T) {
	dir := t.TempDir()
	file := filepath.Join(dir, "file")
	var usual syscall.Rlimit
	if err := errors.Join(Write(file, []byte("old")), syscall.Getrlimit(syscall.RLIMIT_FSIZE, &usual),
		syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1000, Max: usual.Max})); err != nil {
		t.Fatal(err)
	}
	failure := Write(file, make([]byte, 5000))
	if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &usual); err != nil {
		t.Fatal(err)
	}
	content, _ := os.ReadFile(file)
	if entries, _ := os.ReadDir(dir); Cause(failure) != syscall.EFBIG || string(content) != "old" || len(entries) != 1 {
		t.Errorf("after %v the file holds %q, in a folder of %v", failure, content, entries)
	}
}
