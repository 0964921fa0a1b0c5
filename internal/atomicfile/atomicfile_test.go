package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

func TestWriteFollowsLinksAndRespectsWriteProtection(t *testing.T) {
	dir := t.TempDir()
	file, link := filepath.Join(dir, "file"), filepath.Join(dir, "link")
	if err := errors.Join(os.WriteFile(file, []byte("old"), 0o700), os.Symlink(file, link)); err != nil {
		t.Fatal(err)
	}
	if err := Write(link, []byte("new")); err != nil {
		t.Fatal(err)
	}
	if info, err := os.Stat(file); err != nil || info.Mode().Perm() != 0o700 {
		t.Errorf("permissions were not kept: %v, %v", info, err)
	}
	if err := os.Chmod(file, 0o400); err != nil {
		t.Fatal(err)
	}
	if err := Write(file, []byte("newer")); !errors.Is(err, fs.ErrPermission) {
		t.Errorf("writing a protected file: %v", err)
	}
	content, _ := os.ReadFile(file)
	if entries, _ := os.ReadDir(dir); string(content) != "new" || len(entries) != 2 {
		t.Errorf("the file holds %q, in a folder of %v", content, entries)
	}
}
