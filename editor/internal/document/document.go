// Package document is the program in memory, and its ties to the disk: where it came
// from, whether it has unsaved changes, and whether the file has changed behind its back.
package document

import (
	"cmp"
	"path/filepath"
	"strings"
	"time"

	"basalt/carts"
	"basalt/editor/internal/buffer"
	"basalt/editor/internal/drafts"
	"basalt/editor/internal/language"
	"basalt/editor/internal/listing"
	"basalt/machine"
	"basalt/roms/rom"
)

// A Document is a program, in a ROM.
type Document struct {
	Text     *buffer.Buffer
	Listing  *listing.Listing
	Language *language.Language
	rom      *rom.ROM

	// cart holds the program's settings and other files. For a source file it is loose.
	cart *carts.Cart
	// path is the file or cart on the host, or "" if there is none.
	path string
	// dir is the directory in which a run starts.
	dir string
	// onDisk says that the program's disk is the shell's.
	onDisk  bool
	shebang string

	saved state
	// own watches the file or cart, and included the files in includes, which a source file last read when it was compiled.
	own, included watch
	includes      []string
}

// state tells whether a document is as it was.
type state struct {
	version int
	rom     *rom.ROM
}

func newDocument(r *rom.ROM, cart *carts.Cart, text string) *Document {
	d := &Document{Text: buffer.New(strings.TrimSuffix(text, "\n")), cart: cart}
	d.Listing = listing.Of(d.Text)
	d.SetROM(r)
	d.saved.rom = r
	return d
}

// ROM returns the ROM that the program is written for.
func (d *Document) ROM() *rom.ROM { return d.rom }

// SetROM has the same text read by another ROM.
func (d *Document) SetROM(r *rom.ROM) { d.rom, d.Language = r, language.New(r, d.Text) }

// Source returns the program as a file holds it.
func (d *Document) Source() string { return d.Text.Text() + "\n" }

// Name returns the name of the file or cart, or "" if the program has none yet.
func (d *Document) Name() string {
	switch {
	case d.cart.Kind == carts.BuiltIn:
		return d.cart.Path
	case d.path == "":
		return ""
	}
	return filepath.Base(d.path)
}

// Unsaved reports whether the program has changes that would be lost with it.
func (d *Document) Unsaved() bool {
	return d.saved != state{d.Text.Version(), d.rom} && !d.Text.Blank()
}

// Cart returns the program as it stands, ready to boot.
func (d *Document) Cart() *carts.Cart {
	cart := *d.cart
	cart.Source, cart.ROM = d.Source(), d.rom.Name
	return &cart
}

// Config returns the machine that the program asks for. A cart keeps its saves under home.
func (d *Document) Config(home string) machine.Config {
	config := d.cart.Config(home)
	config.Dir = d.dir
	return config
}

// Follow makes the program start in the shell's current directory from now on, and
// reports whether it can: a cart, or a file from elsewhere, has a disk of its own.
func (d *Document) Follow(dir string) bool {
	if d.onDisk {
		d.dir = dir
	}
	return d.onDisk
}

// Draft returns a copy of the program to keep aside.
func (d *Document) Draft(now time.Time) drafts.Draft {
	return drafts.Draft{ROM: d.rom.Name, Path: cmp.Or(d.path, d.cart.Path), Time: now, Text: d.Source()}
}

func (d *Document) markSaved() {
	d.saved, d.own.known = state{d.Text.Checkpoint(), d.rom}, stampOf(d.path)
}
