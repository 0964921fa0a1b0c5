package document

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"basalt/carts"
	"basalt/internal/atomicfile"
)

// ErrUnnamed is the result of saving a program that has no name, without giving it one.
var ErrUnnamed = errors.New(`this program has no name yet: type SAVE "name"`)

// Save writes a program under a name on the shell's disk, or with "", where it came from.
// A cart is saved as a cart, and so is any program whose name ends in ".cart" or "/".
// If that replaces a different program, it is returned, to be kept aside.
// After an error, both the document and what was on the disk are as before.
func (l *Library) Save(d *Document, name string) (replaced *Document, err error) {
	target, asCart := d.path, d.cart.Kind != carts.Loose
	if name == "" && d.path == "" {
		if name = d.Name(); name == "" {
			return nil, ErrUnnamed
		}
	}
	if name != "" {
		if target, asCart, err = l.target(d, name); err != nil {
			return nil, fmt.Errorf("not saved: %w", atomicfile.Cause(err))
		}
	}
	if target != d.path || stampOf(target) != d.own.known {
		if there, err := l.Open(target, Preference{ROM: d.rom}); err == nil && there.Source() != d.Source() {
			replaced = there.Document
		}
	}
	if asCart {
		err = l.saveCart(d, target)
	} else {
		err = l.saveSource(d, target)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot save %s: %w", filepath.Base(target), atomicfile.Cause(err))
	}
	d.markSaved()
	return replaced, nil
}

// target works out the host path that a name stands for, and whether a cart goes there.
func (l *Library) target(d *Document, name string) (hostPath string, asCart bool, err error) {
	extension := strings.ToLower(path.Ext(name))
	switch {
	case extension == carts.Extension, l.IsCart(name):
		asCart = true
	case slices.Contains(sourceExtensions(d.rom), extension), extension == ".txt":
	case d.cart.Kind != carts.Loose, strings.HasSuffix(name, "/"):
		if entries, _ := l.List(name); len(entries) > 0 {
			return "", false, errors.New("that folder holds other things, and is no cart")
		}
		asCart = true
	default:
		name += d.rom.Extension
	}
	hostPath, err = l.hostPath(name)
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("there is no folder %q (MKDIR makes one)", path.Dir(name))
	}
	return hostPath, asCart, err
}

func (l *Library) saveCart(d *Document, target string) error {
	cart := d.Cart()
	if err := cart.Save(target); err != nil {
		return err
	}
	d.cart = cart
	l.place(d, target)
	return nil
}

func (l *Library) saveSource(d *Document, target string) error {
	if err := atomicfile.Write(target, []byte(l.firstLine(d, target)+d.Source())); err != nil {
		return err
	}
	l.rememberROM(target, d.rom)
	if target != d.path {
		d.cart = new(carts.Cart)
		l.place(d, target)
	}
	return nil
}

// firstLine returns the "#!" line to put above a program, or "". One that names the ROM
// is added only if the file would otherwise be taken for another ROM's.
func (l *Library) firstLine(d *Document, target string) string {
	const marker = "#!/usr/bin/env -S basalt run --rom "
	own := d.shebang
	if strings.HasPrefix(own, marker) {
		own = marker + d.rom.Name + "\n"
	}
	if choice, err := l.detect(target, []byte(own+d.Source()), nil); err == nil && choice.ROM == d.rom {
		return own
	}
	return marker + d.rom.Name + "\n"
}
