package document

import (
	"io/fs"
	"path/filepath"

	"basalt/carts"
)

// A stamp sums up the sizes and times of a file, or of the files in a folder.
type stamp struct{ files, bytes, times int64 }

// stampOf leaves out what cannot be read, which so counts as a change when it comes back.
func stampOf(roots ...string) (s stamp) {
	for _, root := range roots {
		s.add(root)
	}
	return s
}

func (s *stamp) add(root string) {
	if target, err := filepath.EvalSymlinks(root); err == nil {
		root = target
	}
	_ = filepath.WalkDir(root, func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return nil
		}
		ignored := name != root && carts.LeavesOut(entry)
		if entry.IsDir() && ignored {
			return fs.SkipDir
		}
		if info, err := entry.Info(); err == nil && !entry.IsDir() && !ignored {
			*s = stamp{s.files + 1, s.bytes + info.Size(), s.times + info.ModTime().UnixNano()}
		}
		return nil
	})
}

// A watch notices when another program changes some files.
type watch struct{ known, changing stamp }

// changed reports each change once, and only when two polls agree, so that a file is not read half written.
func (w *watch) changed(paths ...string) bool {
	now := stampOf(paths...)
	settled := now == w.changing
	if w.changing = now; now == w.known || !settled || now.files == 0 {
		return false
	}
	w.known = now
	return true
}

// Changed polls for a change to the file or cart.
func (d *Document) Changed() bool { return d.path != "" && d.own.changed(d.path) }

// IncludeChanged polls for a change, since WatchIncludes, to a file that the program includes.
func (d *Document) IncludeChanged() bool { return d.included.changed(d.includes...) }

// WatchIncludes notes which files a source file includes, even those that are missing. A cart's are watched with the cart.
func (d *Document) WatchIncludes() {
	if d.includes = nil; d.cart.Kind != carts.Loose {
		return
	}
	files := openFolder(d.Config(""))
	defer files.Close()
	d.rom.Check(d.rom.NewFile(d.cart.Main, d.Source()), func(name string) ([]byte, error) {
		if hostPath, err := files.hostPath(name); err == nil {
			d.includes = append(d.includes, hostPath)
		}
		return files.ReadFile(name)
	})
	d.included.known = stampOf(d.includes...)
}

// Differs reports whether a newer copy of the same file or cart may run differently. A cart's other files count too.
func (d *Document) Differs(newer *Document) bool {
	return d.cart.Kind != carts.Loose || d.Source() != newer.Source()
}

// Adopt takes over a newer copy of the same file or cart. The change of text can be undone.
func (d *Document) Adopt(newer *Document) {
	cursor := d.Text.Cursor()
	d.Text.Replace(d.Text.All(), newer.Text.Text())
	d.Text.MoveTo(cursor)
	d.SetROM(newer.rom)
	d.cart, d.shebang = newer.cart, newer.shebang
	d.markSaved()
}
