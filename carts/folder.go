package carts

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"basalt/internal/limits"
	"basalt/machine/replay"
)

var (
	errTooBig  = fmt.Errorf("the cart is larger than the limit of %d MiB unpacked", limits.CartBytes>>20)
	errTooMany = fmt.Errorf("the cart has more files than the limit of %d", limits.CartFiles)
)

// A gatherer collects a cart's files, within the limits.
type gatherer struct {
	files files
	size  int64
}

func (g *gatherer) add(name string, open func() (io.ReadCloser, error)) error {
	if len(g.files) >= limits.CartFiles {
		return errTooMany
	}
	file, err := open()
	if err != nil {
		return err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, limits.CartBytes-g.size+1))
	if g.size += int64(len(data)); g.size > limits.CartBytes {
		return errTooBig
	}
	g.files[name] = data
	return err
}

func openFolder(dir string) (*Cart, error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, err
	}
	defer root.Close()
	return openTree(dir, Folder, root.FS())
}

func openTree(where string, kind Kind, tree fs.FS) (*Cart, error) {
	// Without this, naming the wrong folder would read all that is in it.
	top, _ := fs.ReadDir(tree, ".")
	if !slices.ContainsFunc(top, func(e fs.DirEntry) bool { return strings.EqualFold(e.Name(), manifestName) }) {
		return nil, fmt.Errorf("%s: %w", where, errNoManifest)
	}
	g := gatherer{files: files{}}
	err := fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
			return err
		case entry.IsDir() && LeavesOut(entry):
			return fs.SkipDir
		case entry.IsDir() || LeavesOut(entry):
			return nil
		}
		if info, err := fs.Stat(tree, name); err != nil || !info.Mode().IsRegular() {
			return fmt.Errorf("%q is neither an ordinary file nor a link to one in the cart", name)
		}
		if err := checkName(name); err != nil {
			return err
		}
		return g.add(name, func() (io.ReadCloser, error) { return tree.Open(name) })
	})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", filepath.Clean(where), err)
	}
	return assemble(where, kind, g.files)
}

// isClutter reports whether a name is one that editors, file managers and version control leave behind.
func isClutter(base string) bool {
	return strings.HasPrefix(base, ".") || strings.HasSuffix(base, "~") || base == "__MACOSX" || base == "Thumbs.db"
}

// LeavesOut reports whether something in a cart's folder is no part of the cart:
// clutter, or a packed cart or a replay, which would nest inside the next one made.
func LeavesOut(entry fs.DirEntry) bool {
	extension := strings.ToLower(path.Ext(entry.Name()))
	return isClutter(entry.Name()) || !entry.IsDir() && (extension == Extension || extension == replay.Extension)
}
