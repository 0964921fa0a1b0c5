package carts

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"basalt/internal/limits"
	"basalt/internal/textfile"
	"basalt/machine"
	"basalt/machine/console"
	"basalt/machine/door"
	"basalt/machine/input"
	"basalt/roms"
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

// A setter checks and stores one value. As a toml.Unmarshaler, its errors get the value's line.
type setter func(value any) error

func (s setter) UnmarshalTOML(value any) error { return s(value) }

// A table maps keys to their setters.
type table map[string]setter

// typed makes a setter for the values of one Go type, which kind describes.
func typed[T any](kind string, set func(T) error) setter {
	return func(value any) error {
		v, ok := value.(T)
		if !ok {
			return fmt.Errorf("must be %s", kind)
		}
		return set(v)
	}
}

func text(field *string) setter {
	return typed(`text in quotes, such as "Lander"`, func(s string) error {
		*field = console.Printable(s)
		return nil
	})
}

// oneOf makes a setter for a name from a list, which parse looks up.
func oneOf(names []string, parse func(string) bool) setter {
	return typed(fmt.Sprintf("a name in quotes, such as %q", names[0]), func(name string) error {
		if parse(name) {
			return nil
		}
		return fmt.Errorf("cannot be %.40q%s", name, suggestion(name, names))
	})
}

func suggestion(word string, known []string) string {
	if i := slices.IndexFunc(known, func(k string) bool { return strings.EqualFold(k, word) }); i >= 0 {
		return fmt.Sprintf("; did you mean %q?", known[i])
	}
	if hint := didYouMean(word, known); hint != "" {
		return hint
	}
	return "; the choices are " + strings.Join(known[:min(len(known), 40)], ", ")
}

// schema returns the tables of a cart.toml by name; the top one has none.
func (s *Settings) schema(all files) map[string]table {
	gamepad := table{}
	for button, name := range input.ButtonNames() {
		gamepad[name] = oneOf(input.KeyNames(), func(key string) (ok bool) {
			s.Pad[button], ok = input.ParseKey(key)
			return ok
		})
	}
	return map[string]table{
		"": {
			"format":      typed("a whole number, such as 1", checkFormat),
			"title":       text(&s.Title),
			"author":      text(&s.Author),
			"description": text(&s.Description),
			"rom": oneOf(roms.Names(), func(name string) bool {
				s.ROM = strings.ToLower(name)
				return slices.Contains(roms.Names(), s.ROM)
			}),
			"main": typed(`a file name in quotes, such as "main.bas"`, func(name string) error {
				var found bool
				if s.Main, found = all.find(name); !found {
					return fmt.Errorf("names %.80q, which is not in the cart%s", name, suggestion(name, all.names()))
				}
				return nil
			}),
		},
		"machine": {
			"clock": oneOf(machine.ClockNames(), func(name string) bool {
				clock, err := machine.ParseClock(name)
				s.Clock = clock
				return err == nil
			}),
			"seed": typed("a whole number, such as 7", func(seed int64) error {
				s.Seed = &seed
				return nil
			}),
		},
		"permissions": {"net": s.permission(door.Net), "system": s.permission(door.System)},
		"gamepad":     gamepad,
	}
}

func (s *Settings) permission(p door.Permissions) setter {
	return typed("true or false, without quotes", func(asks bool) error {
		if asks {
			s.Asks |= p
		}
		return nil
	})
}

func checkFormat(version int64) error {
	switch {
	case version > format:
		return fmt.Errorf("is %d, and this Basalt reads only format %d; update Basalt to run this cart", version, format)
	case version < 1:
		return fmt.Errorf("cannot be %d; write format = %d", version, format)
	}
	return nil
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
	if m.text, err = textfile.Decode(data); err == nil {
		m.meta, err = toml.Decode(m.text, &m.top)
	}
	if at, ok := errors.AsType[toml.ParseError](err); ok && strings.HasPrefix(at.Message, "expected value but found") {
		at.Message += `; text needs quotes, as in title = "Lander"`
		err = at
	}
	return m, err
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

// setterFor returns a key's setter, whose errors start with its name. An unknown key's always fails.
func setterFor(schema map[string]table, key toml.Key) setter {
	section, name := "", key[0]
	if schema[name] != nil && name != "" {
		if len(key) == 1 {
			return named(name, typed("a section: write ["+name+"] on a line above its keys", func(map[string]any) error { return nil }))
		}
		section, name = key[0], key[1]
	}
	if set := schema[section][name]; set != nil {
		return named(name, set)
	}
	return func(any) error { return fmt.Errorf("unknown key %.40q%s", name, placeFor(schema, section, name)) }
}

func named(name string, set setter) setter {
	return func(value any) error {
		if err := set(value); err != nil {
			return fmt.Errorf("%s %w", name, err)
		}
		return nil
	}
}

// placeFor suggests what was meant by a key that is unknown in its section.
func placeFor(schema map[string]table, section, name string) string {
	sections := slices.Sorted(maps.Keys(schema))
	for _, other := range sections {
		switch {
		case schema[other][name] == nil:
		case other == "":
			return fmt.Sprintf(" in [%s]; move it to the top, above the sections", section)
		default:
			return fmt.Sprintf(" here; move it under [%s]", other)
		}
	}
	known := slices.Sorted(maps.Keys(schema[section]))
	if section == "" {
		known = append(known, sections[1:]...)
	}
	return suggestion(name, known)
}
