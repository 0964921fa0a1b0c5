// Package roms is the registry of ROMs, and works out which one a file is written for.
package roms

import (
	"fmt"
	"strings"

	"basalt/roms/b256"
	"basalt/roms/best"
	"basalt/roms/mini"
	"basalt/roms/rom"
	"basalt/roms/small"
	"basalt/roms/super"
)

// Default names the ROM that the machine boots with.
const Default = "mini"

type entry struct {
	name string
	load func() *rom.ROM // builds the tables on first use, which keeps start-up short
}

func registry() []entry {
	return []entry{
		{"mini", mini.ROM},
		{"classic", mini.Classic},
		{"best", best.ROM},
		{"small", small.ROM},
		{"b256", b256.ROM},
		{"super", super.ROM},
	}
}

// Names lists the ROMs.
func Names() []string {
	var names []string
	for _, e := range registry() {
		names = append(names, e.name)
	}
	return names
}

// All returns every ROM.
func All() []*rom.ROM {
	var all []*rom.ROM
	for _, e := range registry() {
		all = append(all, e.load())
	}
	return all
}

// Named finds a ROM by its name, in any case.
func Named(name string) (*rom.ROM, error) {
	for _, e := range registry() {
		if strings.EqualFold(e.name, name) {
			return e.load(), nil
		}
	}
	return nil, fmt.Errorf("there is no ROM %q: choose from %s", name, strings.Join(Names(), ", "))
}
