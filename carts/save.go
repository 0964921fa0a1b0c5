package carts

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/BurntSushi/toml"

	"basalt/internal/atomicfile"
	"basalt/internal/textfile"
	"basalt/roms"
)

// New starts a cart in a folder that is new or empty.
func New(dir, romName string) (*Cart, error) {
	r, err := roms.Named(romName)
	if err != nil {
		return nil, err
	}
	if entries, err := os.ReadDir(dir); len(entries) > 0 || err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s exists already: choose another name", dir)
	}
	c := NewLoose("", "main"+r.Extension, r.Starter)
	c.ROM = r.Name
	return c, c.Save(dir)
}

// Save writes the cart with its Source and ROM: as a .cart file if the path ends so,
// and otherwise as a folder. Its other files, and the rest of its cart.toml, stay as
// they are. A loose program becomes a cart. Each file is replaced wholly or not at all.
func (c *Cart) Save(to string) error {
	to, err := filepath.Abs(to)
	if err != nil {
		return err
	}
	c.Detect(nil)
	saved, err := c.basis(to)
	if err != nil {
		return err
	}
	saved.Source, saved.ROM, saved.Path = c.Source, c.ROM, to
	if saved.files, err = saved.updatedFiles(); err != nil {
		return err
	}
	if saved.Kind == Packed {
		err = atomicfile.Write(to, saved.files.zip())
	} else {
		err = writeFolder(to, saved.files)
	}
	if err == nil {
		*c = saved
	}
	return err
}

// basis returns the cart that saving to a path starts from. That is the one already
// there, with any changes made to it meanwhile, unless another cart is to replace it.
func (c *Cart) basis(to string) (Cart, error) {
	if c.Kind == Loose || c.Path == to {
		switch there, err := Open(to); {
		case err == nil && there.Kind != Loose:
			return *there, nil
		case err == nil:
			return Cart{}, fmt.Errorf("%s is there already, and is not a cart", to)
		case !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, errNoManifest):
			return Cart{}, err
		}
	}
	basis := Cart{Settings: c.Settings, Kind: Folder, files: c.files}
	if hasExtension(to) {
		basis.Kind = Packed
	}
	if c.Kind == Loose {
		basis.Title, basis.Main = stem(to), "main"+cmp.Or(path.Ext(c.Main), ".bas")
		basis.files = files{manifestName: newManifest(basis.Settings)}
	}
	return basis, nil
}

// updatedFiles returns the cart's files with its Source and ROM put in.
func (c *Cart) updatedFiles() (files, error) {
	all := maps.Clone(c.files)
	if old, err := textfile.Decode(all[c.Main]); err != nil || old != c.Source || all[c.Main] == nil {
		all[c.Main] = []byte(c.Source)
	}
	name, _ := all.find(manifestName)
	all[name] = withROM(all[name], c.ROM)
	if settings, err := parseManifest(name, all[name], all); err != nil {
		return nil, err
	} else if settings.ROM != c.ROM {
		return nil, fmt.Errorf("cannot change the ROM in %s: write rom = %q there", name, c.ROM)
	}
	return all, nil
}

// withROM changes the value of rom in a cart.toml, and nothing around it.
func withROM(data []byte, rom string) []byte {
	m, err := decodeManifest(data)
	if err != nil {
		return data
	}
	// The parser tells a value's place only in an error.
	differs := setter(func(old any) error {
		if name, _ := old.(string); strings.EqualFold(name, rom) {
			return nil
		}
		return errors.New("differs")
	})
	at, ok := errors.AsType[toml.ParseError](m.meta.PrimitiveDecode(m.top["rom"], &differs))
	if !ok {
		return data
	}
	return []byte(m.text[:at.Position.Start] + rom + m.text[at.Position.Start+at.Position.Len:])
}

func writeFolder(dir string, all files) error {
	for _, name := range all.names() {
		target := filepath.Join(dir, filepath.FromSlash(name))
		if old, err := os.ReadFile(target); err == nil && bytes.Equal(old, all[name]) {
			continue
		}
		if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
			return err
		}
		if err := atomicfile.Write(target, all[name]); err != nil {
			return err
		}
	}
	return nil
}

func newManifest(s Settings) []byte {
	quoted := func(text string) []byte {
		value, _ := toml.Marshal(text) // any string can be encoded
		return bytes.TrimSpace(value)
	}
	return fmt.Appendf(nil, `format = %d
title = %s
author = ""
description = ""
rom = %s
main = %s

[machine]
clock = %q  # retro, standard or turbo
# seed = 7          # the same random numbers in every run

[permissions]       # what the cart may ask its user to allow
net = false
system = false

[gamepad]           # buttons as keys
left = "left"
right = "right"
up = "up"
down = "down"
a = "space"
start = "enter"
`, format, quoted(s.Title), quoted(s.ROM), quoted(s.Main), s.Clock)
}
