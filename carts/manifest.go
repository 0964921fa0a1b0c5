package carts

import (
	"errors"
	"fmt"
	"strings"

	"github.com/BurntSushi/toml"

	"basalt/internal/limits"
	"basalt/internal/textfile"
	"basalt/machine"
	"basalt/machine/console"
	"basalt/machine/door"
	"basalt/machine/input"
)

const (
	manifestName = "cart.toml"
	// format is the newest version of the cart format.
	format = 1
)

// Settings is what a cart.toml says.
type Settings struct {
	Title, Author, Description string
	// ROM is the name of the dialect, or "" for a loose file until Detect has chosen.
	ROM string
	// Main is the name of the source file.
	Main  string
	Clock machine.Clock
	// Seed is nil for a new seed in each run.
	Seed *int64
	// Asks is what the cart may ask its user to allow.
	Asks door.Permissions
	Pad  input.PadMap
}

// A manifest is a parsed cart.toml.
type manifest struct {
	text string
	meta toml.MetaData
	top  map[string]toml.Primitive
}

func decodeManifest(data []byte) (m *manifest, err error) {
	if len(data) > limits.CartSettingsBytes {
		return nil, fmt.Errorf("the file is larger than the limit of %d KiB", limits.CartSettingsBytes>>10)
	}
	m = new(manifest)
	if m.text, err = textfile.Decode(data); err != nil {
		return nil, err
	}
	if m.meta, err = toml.Decode(m.text, &m.top); err != nil {
		m.text = plainOutsideStrings(m.text)
		m.meta, err = toml.Decode(m.text, &m.top)
	}
	if at, ok := errors.AsType[toml.ParseError](err); ok && strings.HasPrefix(at.Message, "expected value but found") {
		at.Message += `; text needs quotes, as in title = "Lander"`
		err = at
	}
	return m, err
}

// plainOutsideStrings mends the no-break spaces and curly quotes of text that was pasted from the web.
func plainOutsideStrings(text string) string {
	var opener, previous rune // what began the present string or remark, as it was written
	return strings.Map(func(r rune) rune {
		plain, escaped := textfile.Plain(r), previous == '\\'
		switch previous = r; {
		case r == '\n':
			opener = 0
		case opener == 0:
			if strings.ContainsRune(`"'#`, plain) {
				opener = r
			}
			return plain
		case opener != '#' && !escaped && textfile.ClosesString(opener, r):
			opener = 0
			return plain
		}
		return r
	}, text)
}

// parseManifest reads the cart.toml of a cart with the given files.
func parseManifest(name string, data []byte, all files) (Settings, error) {
	var s Settings
	m, err := decodeManifest(data)
	if err == nil {
		err = m.apply(s.schema(all))
	}
	if at, ok := errors.AsType[toml.ParseError](err); ok {
		return s, fmt.Errorf("%s:%d: %s", name, max(at.Position.Line, 1), console.Printable(at.Message))
	} else if err != nil {
		return s, fmt.Errorf("%s: %w", name, err)
	}
	return s, nil
}

// apply sets every key, in the file's order but for the format, which decides what the others mean.
func (m *manifest) apply(schema map[string]table) error {
	keys := m.meta.Keys()
	if m.meta.IsDefined("format") {
		keys = append([]toml.Key{{"format"}}, keys...)
	}
	for _, key := range keys {
		value, set := m.top[key[0]], setterFor(schema, key)
		if schema[key[0]] != nil && len(key) > 1 {
			var inner map[string]toml.Primitive
			if err := m.meta.PrimitiveDecode(value, &inner); err != nil {
				return err
			}
			value = inner[key[1]]
		}
		if err := m.meta.PrimitiveDecode(value, &set); err != nil {
			return m.placed(err, key)
		}
	}
	for _, example := range []string{`format = 1`, `rom = "mini"`, `main = "main.bas"`} {
		if key, _, _ := strings.Cut(example, " "); !m.meta.IsDefined(key) {
			return toml.ParseError{Message: fmt.Sprintf("%s is missing; add a line at the top such as %s", key, example)}
		}
	}
	return nil
}

// placed gives an error the line of a whole dotted key, where its first part has none of its own.
func (m *manifest) placed(err error, key toml.Key) error {
	at, ok := errors.AsType[toml.ParseError](err)
	if !ok || at.Position.Line > 0 {
		return err
	}
	before, _, _ := strings.Cut(m.text, key[0]+".")
	at.Position.Line = strings.Count(before, "\n") + 1
	return at
}
