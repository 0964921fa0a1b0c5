package carts

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"basalt/internal/limits"
)

func isZip(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

func openPacked(name string, data []byte) (*Cart, error) {
	all, err := unzip(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return assemble(name, Packed, withoutTopFolder(all))
}

func unzip(data []byte) (files, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, errors.New("this is not a cart: it is no zip file, or a damaged one")
	}
	g := gatherer{files: files{}}
	for _, entry := range archive.File {
		name := entryName(entry)
		if name == "." || name == "" && entry.Name == "./" {
			continue
		}
		if err := checkName(name); err != nil {
			return nil, err
		}
		switch _, repeated := g.files[name]; {
		case entry.Mode().IsDir() || strings.HasSuffix(entry.Name, `\`):
			continue
		case !entry.Mode().IsRegular():
			return nil, fmt.Errorf("%q is a link or a device, which a cart may not hold", name)
		case repeated:
			return nil, fmt.Errorf("%q is in the cart twice", name)
		case entry.UncompressedSize64 > uint64(limits.CartBytes-g.size):
			return nil, errTooBig
		}
		if err := g.add(name, entry.Open); err == errTooMany {
			return nil, err
		} else if err != nil {
			return nil, fmt.Errorf("the cart is damaged at %q: %w", name, err)
		}
	}
	for _, name := range g.files.names() {
		for dir := path.Dir(name); dir != "."; dir = path.Dir(dir) {
			if _, clash := g.files[dir]; clash {
				return nil, fmt.Errorf("%q is both a file and a folder", dir)
			}
		}
	}
	return g.files, nil
}

// entryName undoes the habits of zip programs: old code pages, backslashes, and "./".
func entryName(entry *zip.File) string {
	name := entry.Name
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name) // every byte has a character
	}
	return strings.TrimPrefix(strings.TrimSuffix(strings.ReplaceAll(name, `\`, "/"), "/"), "./")
}

func checkName(name string) error {
	switch hasDrive := len(name) > 1 && name[1] == ':'; {
	case len(name) > limits.PathBytes:
		return fmt.Errorf("the name %.40q... is longer than the limit of %d bytes", name, limits.PathBytes)
	case strings.ContainsFunc(name, unicode.IsControl) || strings.Contains(name, `\`) || !utf8.ValidString(name):
		return fmt.Errorf("the name %q has a character that a cart's files may not have", name)
	case !fs.ValidPath(name) || hasDrive:
		return fmt.Errorf("the path %q leads outside the cart", name)
	}
	return nil
}

// withoutTopFolder unwraps a cart that was zipped together with its folder.
func withoutTopFolder(all files) files {
	if _, ok := all.find(manifestName); ok {
		return all
	}
	top, inner := "", files{}
	for name, data := range all {
		first, rest, nested := strings.Cut(name, "/")
		if isClutter(first) {
			continue
		}
		if !nested || top != "" && first != top {
			return all
		}
		top, inner[rest] = first, data
	}
	return inner
}

// zip packs files so that the same files always give the same bytes.
func (f files) zip() []byte {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, name := range f.names() {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(1980, 1, 2, 0, 0, 0, 0, time.UTC)}
		header.SetMode(0o644)
		// Writing to memory fails only on a name that checkName has refused.
		entry, _ := archive.CreateHeader(header)
		_, _ = entry.Write(f[name])
	}
	_ = archive.Close()
	return packed.Bytes()
}

// Pack returns the .cart file of a cart's folder. The same files give the same bytes.
func Pack(dir string) ([]byte, error) {
	c, err := openFolder(dir)
	if err != nil {
		return nil, err
	}
	return c.files.zip(), nil
}
