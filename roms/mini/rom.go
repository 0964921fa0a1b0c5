// Package mini is the MiniBASIC ROM.
package mini

import (
	"errors"

	"basalt/basic"
	"basalt/basic/tree"
	"basalt/roms/rom"
)

// ROM returns the ROM.
func ROM() *rom.ROM { return unwritten("mini") }

// Classic returns the ROM for Microsoft-style listings.
func Classic() *rom.ROM { return unwritten("classic") }

func unwritten(name string) *rom.ROM {
	return &rom.ROM{
		Name: name, Title: name, Extension: ".bas",
		Dialect: basic.NewDialect(basic.Rules{}, rom.ConsoleWords()),
		Parse: func(*rom.Source) (*tree.Program, error) {
			return nil, errors.New("the " + name + " ROM is not written yet")
		},
		Scan: func(string, int) ([]rom.Token, int) { return nil, 0 },
		Boot: func(d *rom.Device) rom.Host { return d },
	}
}
