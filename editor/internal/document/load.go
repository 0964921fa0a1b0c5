package document

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"basalt/basic/source"
	"basalt/carts"
	"basalt/editor/internal/drafts"
	"basalt/internal/limits"
	"basalt/internal/suggest"
	"basalt/roms"
	"basalt/roms/rom"
)

// A Preference says which ROM reads a source file that could be for several.
type Preference struct {
	ROM *rom.ROM
	// Insist takes that ROM whatever the file looks like.
	Insist bool
}

// Loaded is a document fresh from the disk.
type Loaded struct {
	*Document
	// Guessed says that the ROM was found by trying each in turn.
	Guessed bool
	// Fault is set if the program compiles in none.
	Fault *source.Error
}

// Load opens a program or cart on the shell's disk, whose extension may be left out, or else a bundled cart.
func (l *Library) Load(name string, current *rom.ROM) (Loaded, error) {
	for _, extension := range slices.Concat([]string{""}, sourceExtensions(current), []string{carts.Extension}) {
		info, err := l.Stat(name + extension)
		if errors.Is(err, fs.ErrNotExist) || err == nil && info.Dir && !l.IsCart(name+extension) {
			continue
		} else if err != nil {
			return Loaded{}, err
		}
		hostPath, err := l.hostPath(name + extension)
		if err != nil {
			return Loaded{}, err
		}
		loaded, err := l.Open(hostPath, Preference{ROM: current})
		return loaded, l.plain(err)
	}
	if slices.Contains(carts.BundledNames(), strings.ToLower(name)) {
		return OpenBundled(strings.ToLower(name))
	}
	return Loaded{}, l.missing(name)
}

// plain takes the host's path to the shell's disk out of an error.
func (l *Library) plain(err error) error {
	if err == nil {
		return nil
	}
	return errors.New(strings.ReplaceAll(err.Error(), l.Root()+string(filepath.Separator), ""))
}

// IsCart reports whether a folder on the shell's disk is a cart.
func (l *Library) IsCart(folder string) bool {
	_, err := l.Stat(path.Join(folder, "cart.toml"))
	return err == nil
}

func (l *Library) missing(name string) error {
	if info, err := l.Stat(name); err == nil && info.Dir {
		return fmt.Errorf("%q is a folder: CD enters it", name)
	}
	var known []string
	entries, _ := l.List(path.Dir(name)) // only for the suggestion
	for _, entry := range entries {
		neighbour := path.Join(path.Dir(name), entry.Name)
		known = append(known, strings.TrimSuffix(neighbour, path.Ext(neighbour)), neighbour)
	}
	if closest, ok := suggest.Closest(name, append(known, carts.BundledNames()...)); ok {
		return fmt.Errorf("there is no program %q; did you mean %q?", name, closest)
	}
	return fmt.Errorf("there is no program %q here: DIR shows what there is", name)
}

// OpenBundled opens a cart that comes with Basalt.
func OpenBundled(name string) (Loaded, error) {
	cart, err := carts.Bundled(name)
	if err != nil {
		return Loaded{}, err
	}
	return fromCart(cart)
}

func fromCart(cart *carts.Cart) (Loaded, error) {
	r, err := roms.Named(cart.ROM)
	if err != nil {
		return Loaded{}, err
	}
	return Loaded{Document: newDocument(r, cart, cart.Source)}, nil
}

// Open opens a source file or a cart by its host path, or a bundled cart by its name.
func (l *Library) Open(name string, prefer Preference) (loaded Loaded, err error) {
	cart, err := carts.Open(name)
	switch {
	case err != nil:
		return loaded, err
	case len(cart.Source) > limits.SourceBytes:
		return loaded, fmt.Errorf("%s is larger than the limit of %d MiB for a program", name, limits.SourceBytes>>20)
	case cart.Kind == carts.Loose:
		loaded, err = l.openSource(cart, prefer)
	default:
		if prefer.Insist {
			cart.ROM = prefer.ROM.Name
		}
		loaded, err = fromCart(cart)
	}
	if err == nil && cart.Kind != carts.BuiltIn {
		l.place(loaded.Document, cart.Path)
		loaded.markSaved()
	}
	return loaded, err
}

func (l *Library) openSource(cart *carts.Cart, prefer Preference) (Loaded, error) {
	data, err := os.ReadFile(cart.Path) // for its "#!" line, which decoding has emptied
	if err != nil {
		return Loaded{}, err
	}
	choice := roms.Choice{ROM: prefer.ROM}
	if !prefer.Insist {
		saved, _ := roms.Named(l.savedROMs()[cart.Path])
		if choice, err = l.detect(cart.Path, data, cmp.Or(saved, prefer.ROM)); err != nil {
			return Loaded{}, err
		}
		choice.Guessed = choice.Guessed && choice.ROM != saved
	}
	text, shebang := cart.Source, ""
	if bytes.HasPrefix(data, []byte("#!")) {
		shebang = string(bytes.FieldsFunc(data, func(r rune) bool { return r == '\r' || r == '\n' })[0]) + "\n"
		text = strings.TrimPrefix(text, "\n")
	}
	d := newDocument(choice.ROM, cart, text)
	d.shebang = shebang
	return Loaded{Document: d, Guessed: choice.Guessed, Fault: choice.Fault}, nil
}

// detect finds the ROM of a source file, whose includes are read from the disk that it would run on.
func (l *Library) detect(hostPath string, data []byte, preferred *rom.ROM) (roms.Choice, error) {
	probe := &Document{cart: new(carts.Cart)}
	l.place(probe, hostPath)
	includes := openFolder(probe.Config(""))
	defer includes.Close()
	return roms.Detect(probe.cart.Main, data, includes.ReadFile, preferred)
}

// LoadAgain reads a document's file or cart again. A source file stays in the document's ROM.
func (l *Library) LoadAgain(d *Document) (Loaded, error) {
	switch {
	case d.cart.Kind == carts.BuiltIn:
		return OpenBundled(d.cart.Path)
	case d.path == "":
		return Loaded{}, errors.New(`say which program to load, as in LOAD "game"; DIR lists them`)
	}
	loaded, err := l.Open(d.path, Preference{ROM: d.rom, Insist: d.cart.Kind == carts.Loose})
	return loaded, l.plain(err)
}

// Copy returns a program that has no file, such as the one in a replay.
func (l *Library) Copy(r *rom.ROM, main, text string) *Document {
	d := newDocument(r, carts.NewLoose(l.Root(), main, ""), text)
	d.onDisk, d.dir = true, l.Dir()
	return d
}

// Paste turns text into an unsaved program, in the ROM that it is written for.
func (l *Library) Paste(text string, current *rom.ROM) (Loaded, error) {
	choice, err := roms.Detect("untitled", []byte(text), l.ReadFile, current)
	if err != nil {
		return Loaded{}, err
	}
	d := l.Blank(choice.ROM)
	d.Text.Replace(d.Text.All(), strings.TrimSuffix(choice.File.Text, "\n"))
	return Loaded{Document: d, Guessed: choice.Guessed, Fault: choice.Fault}, nil
}

// Recover turns a draft into an unsaved program. If the file or cart that it came from
// is still there, it is tied to that again, and undoing brings back what was saved.
func (l *Library) Recover(draft drafts.Draft) (*Document, error) {
	r, err := roms.Named(draft.ROM)
	if err != nil {
		return nil, err
	}
	d := l.Blank(r)
	if draft.Path != "" {
		if loaded, err := l.Open(draft.Path, Preference{ROM: r}); err == nil {
			d = loaded.Document
			d.SetROM(r)
		}
	}
	d.Text.Replace(d.Text.All(), strings.TrimSuffix(draft.Text, "\n"))
	return d, nil
}
