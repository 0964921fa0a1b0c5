package disk

import (
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"syscall"

	"basalt/internal/limits"
)

// Memory is a Store that lives in memory. It is plain data, so a snapshot of a
// run holds its files too. The zero Memory is an empty disk.
type Memory struct {
	nodes map[string]*node
	used  int64
}

// A node is a file or a directory. A file's bytes are shared until it is patched.
type node struct {
	dir    bool
	shared frozen
	own    []byte
}

// frozen bytes never change, so snapshots share them.
type frozen []byte

func (frozen) Immutable() {}

// nodeBytes is the room that a name takes up, so that empty files fill the disk too.
const nodeBytes = 4096

var errScratchFull = fmt.Errorf("the disk is full: its limit is %d MiB", limits.ScratchDiskBytes>>20)

func (n *node) size() int64 { return int64(len(n.shared) + len(n.own)) }

func (m *Memory) find(name string) (*node, error) {
	if name == "." {
		return &node{dir: true}, nil
	}
	if n := m.nodes[name]; n != nil {
		return n, nil
	}
	return nil, fs.ErrNotExist
}

func (m *Memory) file(name string) (*node, error) {
	n, err := m.find(name)
	if err == nil && n.dir {
		return nil, syscall.EISDIR
	}
	return n, err
}

func (m *Memory) directory(name string) error {
	n, err := m.find(name)
	if err == nil && !n.dir {
		return syscall.ENOTDIR
	}
	return err
}

// set puts a node, or with nil nothing, under a name.
func (m *Memory) set(name string, n *node) error {
	used := m.used
	if old := m.nodes[name]; old != nil {
		used -= nodeBytes + old.size()
	}
	if n == nil {
		delete(m.nodes, name)
		m.used = used
		return nil
	}
	if used += nodeBytes + n.size(); used > limits.ScratchDiskBytes {
		return errScratchFull
	}
	if m.nodes == nil {
		m.nodes = map[string]*node{}
	}
	m.nodes[name], m.used = n, used
	return nil
}

// Add creates a file and the directories above it. It keeps data, which must not change.
func (m *Memory) Add(name string, data []byte) error {
	if err := m.Mkdir(path.Dir(name)); err != nil {
		return err
	}
	return m.put(name, data)
}

func (m *Memory) put(name string, data frozen) error {
	if err := m.directory(path.Dir(name)); err != nil {
		return err
	}
	if m.directory(name) == nil {
		return syscall.EISDIR
	}
	return m.set(name, &node{shared: data})
}

// Stat implements Store.
func (m *Memory) Stat(name string) (Info, error) {
	n, err := m.find(name)
	if err != nil {
		return Info{}, err
	}
	return Info{Name: path.Base(name), Dir: n.dir, Size: n.size()}, nil
}

// List implements Store.
func (m *Memory) List(name string) ([]Info, error) {
	if err := m.directory(name); err != nil {
		return nil, err
	}
	var infos []Info
	for _, child := range m.names(name) {
		info, _ := m.Stat(path.Join(name, child))
		infos = append(infos, info)
	}
	return infos, nil
}

func (m *Memory) names(dir string) (names []string) {
	for name := range m.nodes {
		if path.Dir(name) == dir {
			names = append(names, path.Base(name))
		}
	}
	slices.Sort(names)
	return names
}

// Read implements Store.
func (m *Memory) Read(name string) ([]byte, error) {
	n, err := m.file(name)
	if err != nil {
		return nil, err
	}
	if n.own != nil {
		n.shared, n.own = n.own, nil
	}
	return n.shared, nil
}

// Write implements Store.
func (m *Memory) Write(name string, data []byte) error { return m.put(name, slices.Clone(data)) }

// Patch implements Store.
func (m *Memory) Patch(name string, offset int64, data []byte, size int64) error {
	n, err := m.file(name)
	if err != nil {
		return err
	}
	if m.used+size-n.size() > limits.ScratchDiskBytes {
		return errScratchFull
	}
	m.used += size - n.size()
	n.own, n.shared = resize(append(n.own, n.shared...), size), nil
	copy(n.own[min(offset, size):], data)
	return nil
}

// resize cuts data to a size, or pads it with zeros.
func resize(data []byte, size int64) []byte {
	if missing := size - int64(len(data)); missing > 0 {
		return append(data, make([]byte, missing)...)
	}
	return data[:size]
}

// Mkdir implements Store.
func (m *Memory) Mkdir(name string) error {
	if !fs.ValidPath(name) || len(name) > limits.PathBytes {
		return fs.ErrInvalid
	}
	if err := m.directory(name); err != fs.ErrNotExist {
		return err
	}
	if err := m.Mkdir(path.Dir(name)); err != nil {
		return err
	}
	return m.set(name, &node{dir: true})
}

// Remove implements Store.
func (m *Memory) Remove(name string) error {
	n, err := m.find(name)
	if err != nil {
		return err
	}
	if n.dir && len(m.names(name)) > 0 {
		return syscall.ENOTEMPTY
	}
	return m.set(name, nil)
}

// Rename implements Store.
func (m *Memory) Rename(from, to string) error {
	if _, err := m.find(from); err != nil || from == to {
		return err
	}
	if err := m.directory(path.Dir(to)); err != nil {
		return err
	}
	if from == "." || strings.HasPrefix(to, from+"/") || m.directory(to) == nil {
		return syscall.EINVAL
	}
	_ = m.set(to, nil) // removing cannot fail
	for _, name := range slices.Collect(maps.Keys(m.nodes)) {
		if name == from || strings.HasPrefix(name, from+"/") {
			m.nodes[to+name[len(from):]] = m.nodes[name]
			delete(m.nodes, name)
		}
	}
	return nil
}

// HostPath implements Store.
func (*Memory) HostPath(string) (string, error) { return "", ErrNoHostPath }

// Close implements Store.
func (*Memory) Close() error { return nil }
