package disk

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"
	"syscall"
)

// An Overlay is a Store that shows the files of Top over those of Base, and
// never changes Base. A file of Base is copied up when it is written to.
type Overlay struct{ Top, Base Store }

// holder returns the store that shows a name.
func (o Overlay) holder(name string) Store {
	if _, err := o.Top.Stat(name); errors.Is(err, fs.ErrNotExist) {
		return o.Base
	}
	return o.Top
}

// Stat implements Store.
func (o Overlay) Stat(name string) (Info, error) { return o.holder(name).Stat(name) }

// Read implements Store.
func (o Overlay) Read(name string) ([]byte, error) { return o.holder(name).Read(name) }

// List implements Store.
func (o Overlay) List(name string) ([]Info, error) {
	top, topErr := o.Top.List(name)
	base, baseErr := o.Base.List(name)
	if topErr != nil && baseErr != nil {
		return o.holder(name).List(name)
	}
	all := append(top, base...)
	slices.SortStableFunc(all, func(a, b Info) int { return strings.Compare(a.Name, b.Name) })
	return slices.CompactFunc(all, func(a, b Info) bool { return a.Name == b.Name }), nil
}

func (o Overlay) names(dir string) []string { return append(o.Top.names(dir), o.Base.names(dir)...) }

// makeRoom gives Top the directory that a name is in.
func (o Overlay) makeRoom(name string) error {
	switch info, err := o.Stat(path.Dir(name)); {
	case err != nil:
		return err
	case !info.Dir:
		return syscall.ENOTDIR
	}
	return o.Top.Mkdir(path.Dir(name))
}

// copyUp gives Top whatever Base alone has under a name.
func (o Overlay) copyUp(name string) error {
	if _, err := o.Top.Stat(name); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	switch info, err := o.Base.Stat(name); {
	case err != nil:
		return o.makeRoom(name)
	case info.Dir:
		return o.Top.Mkdir(name)
	}
	data, err := o.Base.Read(name)
	if err != nil {
		return err
	}
	return o.Write(name, data)
}

// Write implements Store.
func (o Overlay) Write(name string, data []byte) error {
	if info, err := o.Base.Stat(name); err == nil && info.Dir {
		return syscall.EISDIR
	}
	if err := o.makeRoom(name); err != nil {
		return err
	}
	return o.Top.Write(name, data)
}

// Patch implements Store.
func (o Overlay) Patch(name string, offset int64, data []byte, size int64) error {
	if err := o.copyUp(name); err != nil {
		return err
	}
	return o.Top.Patch(name, offset, data, size)
}

// Mkdir implements Store.
func (o Overlay) Mkdir(name string) error {
	if info, err := o.Base.Stat(name); err == nil && !info.Dir {
		return fs.ErrExist
	}
	return o.Top.Mkdir(name)
}

// Remove implements Store. Removing a file that was copied up uncovers the original.
func (o Overlay) Remove(name string) error { return o.refusal(name, o.Top.Remove(name)) }

// Rename implements Store.
func (o Overlay) Rename(from, to string) error {
	if err := o.makeRoom(to); err != nil {
		return err
	}
	return o.refusal(from, o.Top.Rename(from, to))
}

// refusal explains that a name which Top lacks cannot be changed in Base.
func (o Overlay) refusal(name string, err error) error {
	if _, absent := o.Base.Stat(name); errors.Is(err, fs.ErrNotExist) && absent == nil {
		return errReadOnly
	}
	return err
}

// HostPath implements Store. The path is in Top, since its user may write there.
func (o Overlay) HostPath(name string) (string, error) {
	if err := o.copyUp(name); err != nil {
		return "", err
	}
	return o.Top.HostPath(name)
}

// Close implements Store.
func (o Overlay) Close() error { return errors.Join(o.Top.Close(), o.Base.Close()) }
