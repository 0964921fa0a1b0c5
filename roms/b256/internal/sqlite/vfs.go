package sqlite

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"modernc.org/libc"
	lib "modernc.org/sqlite/lib"

	"basalt/internal/limits"
)

// registerVFS gives the connection a copy of the host's VFS, with every method
// that takes a file's name replaced. Locking and syncing stay SQLite's own,
// as does its refusal to open a link.
func (c *connection) registerVFS() error {
	name, err := libc.CString(fmt.Sprintf("disk %p", c))
	if err != nil {
		return err
	}
	host := lib.Xsqlite3_vfs_find(c.tls, 0)
	if c.vfs = libc.Xcalloc(c.tls, 1, libc.Tsize_t(sizeOf[diskVFS]())); c.vfs == 0 || host == 0 {
		return errors.New("SQLite cannot start")
	}
	v := at[diskVFS](c.vfs)
	*v = diskVFS{Tsqlite3_vfs: *at[lib.Tsqlite3_vfs](host), host: host, owner: address(c)}
	v.FzName, v.FpNext = name, 0
	v.FxFullPathname, v.FxOpen, v.FxDelete, v.FxAccess = address(fullPathname), address(openFile), address(deleteFile), address(accessFile)
	v.FxDlOpen = 0
	v.FszOsFile += int32(sizeOf[boundedMethods]()) + 8
	lib.Xsqlite3_vfs_register(c.tls, c.vfs, 0)
	return nil
}

func (c *connection) unregisterVFS() {
	if c.vfs != 0 {
		lib.Xsqlite3_vfs_unregister(c.tls, c.vfs)
		libc.Xfree(c.tls, at[diskVFS](c.vfs).FzName)
		libc.Xfree(c.tls, c.vfs)
	}
}

// A diskVFS lives in C's memory.
type diskVFS struct {
	lib.Tsqlite3_vfs
	host, owner uintptr
}

func (v *diskVFS) hostMethods() *lib.Tsqlite3_vfs { return at[lib.Tsqlite3_vfs](v.host) }

// admits reports whether a file lies in a folder that the disk has led to.
// SQLite takes some names from inside journals, which a cart could forge.
func (v *diskVFS) admits(name uintptr) bool {
	path := libc.GoString(name)
	return path == filepath.Clean(path) && at[connection](v.owner).folders[filepath.Dir(path)]
}

// fullPathname gets every name that DBOPEN, ATTACH or VACUUM INTO gives.
func fullPathname(_ *libc.TLS, vfs, name uintptr, size int32, out uintptr) int32 {
	c := at[connection](at[diskVFS](vfs).owner)
	path, err := c.locate(libc.GoString(name))
	if c.refusal = err; err != nil || len(path) >= int(size) {
		return lib.SQLITE_CANTOPEN
	}
	c.folders[filepath.Dir(path)] = true
	copy(libc.GoBytes(out, int(size)), path+"\x00")
	return lib.SQLITE_OK
}

func (c *connection) locate(name string) (string, error) {
	question := lookup{name, make(chan location, 1)}
	select {
	case c.lookups <- question:
	case <-c.ctx.Done():
		return "", c.ctx.Err()
	}
	found := <-question.answer
	if info, err := os.Stat(found.path); err == nil && info.IsDir() {
		return "", fmt.Errorf("%s is a folder", name)
	}
	return found.path, found.err
}

func openFile(tls *libc.TLS, vfs, name, file uintptr, flags int32, outFlags uintptr) int32 {
	v := at[diskVFS](vfs)
	opened := at[lib.Tsqlite3_file](file)
	if !v.admits(name) {
		opened.FpMethods = 0
		return lib.SQLITE_CANTOPEN
	}
	open := function[func(*libc.TLS, uintptr, uintptr, uintptr, int32, uintptr) int32](v.hostMethods().FxOpen)
	code := open(tls, v.host, name, file, flags, outFlags)
	if opened.FpMethods != 0 {
		// The file's new methods go in the room that follows the host's part of it.
		room := (file + uintptr(v.hostMethods().FszOsFile) + 7) &^ 7
		methods := *at[lib.Tsqlite3_io_methods](opened.FpMethods)
		*at[boundedMethods](room) = boundedMethods{methods, methods.FxWrite, v.owner}
		at[boundedMethods](room).FxWrite, opened.FpMethods = address(writeFile), room
	}
	return code
}

// boundedMethods are those of a file that cannot grow past the limit.
type boundedMethods struct {
	lib.Tsqlite3_io_methods
	hostWrite, owner uintptr
}

func writeFile(tls *libc.TLS, file, data uintptr, size int32, offset int64) int32 {
	methods := at[boundedMethods](at[lib.Tsqlite3_file](file).FpMethods)
	if offset+int64(size) > limits.SQLFileBytes {
		at[connection](methods.owner).refusal = fmt.Errorf("the database would pass the limit of %d MiB", limits.SQLFileBytes>>20)
		return lib.SQLITE_FULL
	}
	return function[func(*libc.TLS, uintptr, uintptr, int32, int64) int32](methods.hostWrite)(tls, file, data, size, offset)
}

func deleteFile(tls *libc.TLS, vfs, name uintptr, syncFolder int32) int32 {
	v := at[diskVFS](vfs)
	if !v.admits(name) {
		return lib.SQLITE_IOERR_DELETE
	}
	return function[func(*libc.TLS, uintptr, uintptr, int32) int32](v.hostMethods().FxDelete)(tls, v.host, name, syncFolder)
}

func accessFile(tls *libc.TLS, vfs, name uintptr, flags int32, answer uintptr) int32 {
	v := at[diskVFS](vfs)
	if !v.admits(name) {
		*at[int32](answer) = 0
		return lib.SQLITE_OK
	}
	return function[func(*libc.TLS, uintptr, uintptr, int32, uintptr) int32](v.hostMethods().FxAccess)(tls, v.host, name, flags, answer)
}
