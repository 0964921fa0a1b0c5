package disk

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"syscall"
	"time"

	"basalt/internal/atomicfile"
	"basalt/internal/limits"
)

// A Folder is a Store on the host's disk. Nothing outside it can be reached,
// not even by a link. The folder is created when something is first written.
type Folder struct {
	path   string
	root   *os.Root
	growth int64

	syncs      int
	syncsSince time.Time
}

// NewFolder returns the store in a host folder, which need not exist yet.
func NewFolder(hostPath string) *Folder {
	if absolute, err := filepath.Abs(hostPath); err == nil {
		hostPath = absolute
	}
	return &Folder{path: hostPath}
}

// Immutable keeps snapshots from copying the folder's handle.
func (*Folder) Immutable() {}

func (f *Folder) open() (err error) {
	if f.root == nil {
		f.root, err = os.OpenRoot(f.path)
	}
	return err
}

func (f *Folder) create() error {
	if f.root == nil {
		if err := os.MkdirAll(f.path, 0o777); err != nil {
			return err
		}
	}
	return f.open()
}

// Close implements Store. The folder opens again if it is used.
func (f *Folder) Close() error {
	if f.root == nil {
		return nil
	}
	root := f.root
	f.root = nil
	return root.Close()
}

// Stat implements Store. Devices and pipes are refused, since using one could block.
func (f *Folder) Stat(name string) (Info, error) {
	if err := f.open(); err != nil {
		if name == "." && errors.Is(err, fs.ErrNotExist) {
			return Info{Name: ".", Dir: true}, nil
		}
		return Info{}, err
	}
	stat, err := f.root.Stat(name)
	switch {
	case err != nil:
		return Info{}, err
	case stat.IsDir():
		return Info{Name: path.Base(name), Dir: true, Modified: stat.ModTime().Unix()}, nil
	case !stat.Mode().IsRegular():
		return Info{}, errors.New("it is not an ordinary file")
	}
	return Info{Name: path.Base(name), Size: stat.Size(), Modified: stat.ModTime().Unix()}, nil
}

// List implements Store. It leaves out what cannot be reached.
func (f *Folder) List(name string) ([]Info, error) {
	info, err := f.Stat(name)
	if err != nil || f.root == nil {
		return nil, err
	}
	if !info.Dir {
		return nil, syscall.ENOTDIR
	}
	entries, err := fs.ReadDir(f.root.FS(), name)
	var infos []Info
	for _, entry := range entries {
		if info, err := f.Stat(path.Join(name, entry.Name())); err == nil {
			infos = append(infos, info)
		}
	}
	return infos, err
}

func (f *Folder) names(dir string) []string {
	if info, _ := f.Stat(dir); !info.Dir || f.root == nil {
		return nil
	}
	opened, err := f.root.Open(dir)
	if err != nil {
		return nil
	}
	defer opened.Close()
	names, _ := opened.Readdirnames(0) // those that could be read
	return names
}

// grow accounts for a file or directory coming to have a size, so that a runaway program cannot fill the host's disk.
func (f *Folder) grow(name string, size int64) error {
	if old, err := f.Stat(name); err == nil {
		size -= old.Size
	} else {
		size += nodeBytes
	}
	if f.growth+size > limits.DiskGrowthBytes {
		return fmt.Errorf("the program has added more than the limit of %d MiB to its disk", limits.DiskGrowthBytes>>20)
	}
	f.growth += size
	return nil
}

// Read implements Store.
func (f *Folder) Read(name string) ([]byte, error) {
	switch info, err := f.Stat(name); {
	case err != nil:
		return nil, err
	case info.Dir:
		return nil, syscall.EISDIR
	case info.Size > limits.FileBytes:
		return nil, errTooBig
	}
	return f.root.ReadFile(name)
}

// Write implements Store, by renaming a finished copy over the file.
func (f *Folder) Write(name string, data []byte) error {
	if err := f.create(); err != nil {
		return err
	}
	if err := f.grow(name, int64(len(data))); err != nil {
		return err
	}
	return atomicfile.WriteIn(f.root, name, data, len(data) > 0 && f.maySync())
}

// maySync rations waiting for the host's disk, so that a program that writes files in a loop does not freeze the machine.
func (f *Folder) maySync() bool {
	const syncsPerSecond = 8
	if now := time.Now(); now.Sub(f.syncsSince) >= time.Second {
		f.syncs, f.syncsSince = 0, now
	}
	f.syncs++
	return f.syncs <= syncsPerSecond
}

// Patch implements Store.
func (f *Folder) Patch(name string, offset int64, data []byte, size int64) error {
	if _, err := f.Stat(name); err != nil {
		return err
	}
	if err := f.grow(name, size); err != nil {
		return err
	}
	file, err := f.root.OpenFile(name, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	if _, err = file.WriteAt(data, offset); err == nil {
		err = file.Truncate(size)
	}
	return cmp.Or(err, file.Close())
}

// Mkdir implements Store.
func (f *Folder) Mkdir(name string) error {
	if err := f.create(); err != nil {
		return err
	}
	if err := f.grow(name, 0); err != nil {
		return err
	}
	return f.root.MkdirAll(name, 0o777)
}

// Remove implements Store.
func (f *Folder) Remove(name string) error {
	if err := f.open(); err != nil {
		return err
	}
	info, _ := f.Stat(name) // a broken link has no size
	err := f.root.Remove(name)
	if err == nil {
		f.growth -= info.Size + nodeBytes
	}
	return err
}

// Rename implements Store.
func (f *Folder) Rename(from, to string) error {
	if err := f.open(); err != nil {
		return err
	}
	return f.root.Rename(from, to)
}

// HostPath implements Store. It refuses a name that leads out of the folder by a link.
func (f *Folder) HostPath(name string) (string, error) {
	if err := f.create(); err != nil {
		return "", err
	}
	_, err := f.Stat(name)
	if errors.Is(err, fs.ErrNotExist) {
		_, err = f.Stat(path.Dir(name))
	}
	if err != nil {
		return "", explain(verbOpen, name, err)
	}
	return filepath.Join(f.path, filepath.FromSlash(name)), nil
}
