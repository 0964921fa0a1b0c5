// Package carts opens, saves and boots programs: carts, loose source files and replays.
//
// A cart is a folder with a cart.toml, or that folder as a zip named .cart.
// docs/carts.md specifies the format. A loose file is treated as a cart with
// default settings, whose disk is the folder that it is in.
package carts

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"basalt/internal/limits"
	"basalt/internal/suggest"
	"basalt/internal/textfile"
	"basalt/machine/replay"
)

// Extension ends the name of a packed cart.
const Extension = ".cart"

// A Kind is where a cart came from.
type Kind uint8

// The kinds of cart.
const (
	Loose   Kind = iota // a source file
	Folder              // a folder with a cart.toml
	Packed              // a .cart file
	BuiltIn             // one of the bundled carts
)

// A Cart is a program with its settings and files. Source and ROM may be changed before it is booted or saved.
type Cart struct {
	Settings
	// Source is the text of the main file.
	Source string
	Kind   Kind
	// Path is the cart's absolute path on the host, or a bundled cart's name.
	Path string

	files     files  // none for a loose program
	diskPath  string // a loose program's disk
	undecoded []byte // a loose file as it was read, with any "#!" line
}

// files maps slash-separated names to contents.
type files map[string][]byte

func (f files) names() []string { return slices.Sorted(maps.Keys(f)) }

// find returns a file's true name. Letter case is ignored if just one file matches.
func (f files) find(name string) (string, bool) {
	name = path.Clean(strings.ReplaceAll(name, `\`, "/"))
	if _, ok := f[name]; ok {
		return name, true
	}
	matches := slices.DeleteFunc(f.names(), func(other string) bool { return !strings.EqualFold(other, name) })
	if len(matches) != 1 {
		return "", false
	}
	return matches[0], true
}

// Open opens a source file, a cart's folder or its cart.toml, a .cart file, or else a bundled cart by its name.
func Open(name string) (*Cart, error) {
	info, err := os.Stat(name)
	if errors.Is(err, fs.ErrNotExist) {
		return openMissing(name)
	} else if err != nil {
		return nil, err
	}
	if !info.IsDir() && strings.EqualFold(filepath.Base(name), manifestName) {
		return Open(filepath.Dir(name))
	}
	var c *Cart
	if info.IsDir() {
		c, err = openFolder(name)
	} else {
		c, err = openFile(name)
	}
	if errors.Is(err, errNoManifest) && slices.Contains(BundledNames(), name) {
		return Bundled(name)
	} else if err != nil {
		return nil, err
	}
	c.Path, err = filepath.Abs(name)
	return c, err
}

func openMissing(name string) (*Cart, error) {
	if slices.Contains(BundledNames(), strings.ToLower(name)) {
		return Bundled(strings.ToLower(name))
	}
	known := BundledNames()
	entries, _ := os.ReadDir(filepath.Dir(name)) // only for the suggestion
	for _, entry := range entries {
		neighbour := filepath.Join(filepath.Dir(name), entry.Name())
		if strings.EqualFold(neighbour, name) || strings.EqualFold(strings.TrimSuffix(neighbour, filepath.Ext(neighbour)), name) {
			return nil, missing{fmt.Sprintf("%s: there is no such file or bundled cart; did you mean %q?", name, neighbour)}
		}
		known = append(known, neighbour)
	}
	return nil, missing{fmt.Sprintf("%s: there is no such file or bundled cart%s", name, didYouMean(name, known))}
}

// missing is an fs.ErrNotExist in other words.
type missing struct{ message string }

func (m missing) Error() string { return m.message }

func (missing) Unwrap() error { return fs.ErrNotExist }

func didYouMean(word string, known []string) string {
	if closest, ok := suggest.Closest(word, known); ok {
		return fmt.Sprintf("; did you mean %q?", closest)
	}
	return ""
}

func openFile(name string) (*Cart, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, limits.CartBytes+1))
	switch {
	case err != nil:
		return nil, err
	case len(data) > limits.CartBytes:
		return nil, fmt.Errorf("%s: %w", name, errTooBig)
	case replay.Is(data):
		return nil, fmt.Errorf("%s: this is a replay; watch it with: basalt replay %s", name, name)
	case isZip(data) || hasExtension(name):
		return openPacked(name, data)
	}
	source, err := textfile.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	c := NewLoose(filepath.Dir(name), filepath.Base(name), source)
	c.undecoded = data
	return c, nil
}

// NewLoose returns a program whose disk is a host folder. No file need have its
// name. Its ROM is not chosen yet.
func NewLoose(diskPath, name, source string) *Cart {
	title := strings.TrimSuffix(path.Base(name), path.Ext(name))
	return &Cart{Settings: Settings{Title: title, Main: name}, Source: source, diskPath: diskPath}
}

func hasExtension(hostPath string) bool { return strings.EqualFold(filepath.Ext(hostPath), Extension) }

// stem returns the name of a cart's folder, or of its file without the extension.
func stem(hostPath string) string {
	if hasExtension(hostPath) {
		hostPath = hostPath[:len(hostPath)-len(Extension)]
	}
	return filepath.Base(hostPath)
}

var errNoManifest = errors.New("this is not a cart: it has no " + manifestName)

// assemble makes a cart of its files. Errors name it by where.
func assemble(where string, kind Kind, all files) (*Cart, error) {
	manifest, ok := all.find(manifestName)
	if !ok {
		return nil, fmt.Errorf("%s: %w", where, errNoManifest)
	}
	settings, err := parseManifest(filepath.Join(where, manifest), all[manifest], all)
	if err != nil {
		return nil, err
	}
	if settings.Title == "" {
		absolute, _ := filepath.Abs(where) // so that "." has a name too
		settings.Title = stem(absolute)
	}
	source, err := textfile.Decode(all[settings.Main])
	if err != nil {
		return nil, fmt.Errorf("%s: %w", filepath.Join(where, settings.Main), err)
	}
	return &Cart{Settings: settings, Source: source, Kind: kind, files: all}, nil
}

// coverName is a cart's picture.
const coverName = "cover.png"

// Cover returns the PNG file that pictures the cart, or nil.
func (c *Cart) Cover() []byte { return c.files[coverName] }
