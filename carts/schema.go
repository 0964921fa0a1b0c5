package carts

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"basalt/machine"
	"basalt/machine/console"
	"basalt/machine/door"
	"basalt/machine/input"
	"basalt/roms"
)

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
