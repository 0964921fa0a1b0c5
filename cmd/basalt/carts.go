package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"basalt/basic/source"
	"basalt/carts"
	"basalt/internal/atomicfile"
	"basalt/roms"
)

// A program is a cart, with the name by which the user knows it.
type program struct {
	*carts.Cart
	name string
}

// openProgram opens a file or a cart, and settles its ROM.
func (b *basalt) openProgram(name string) (program, error) {
	cart, err := carts.Open(name)
	if err != nil {
		return program{}, err
	}
	if b.rom != nil {
		cart.ROM = b.rom.Name
	}
	if cart.Detect(nil) {
		note("reading %s with the %s ROM; choose another with --rom", name, cart.ROM)
	}
	return program{cart, name}, nil
}

// folder returns the path, as the user would type it, that leads to the program's files.
func (p program) folder() string {
	if info, err := os.Stat(p.name); err == nil && !info.IsDir() && p.Kind != carts.Packed {
		return filepath.Dir(p.name)
	}
	return p.name
}

// locate puts the program's folder before a message that starts with the name of one of its files.
func (p program) locate(message string) string {
	if folder := filepath.Clean(p.folder()); folder != "." {
		return folder + string(filepath.Separator) + message
	}
	return message
}

func (p program) failure(fault *source.Error) error {
	if !fault.Pos.Known() {
		return programError(p.name + ": " + fault.Report())
	}
	return programError(p.locate(fault.Report()))
}

// mostFaults is how many errors of one program are shown.
const mostFaults = 20

func (b *basalt) check(names []string) error {
	var unreadable, faulty []error
	for _, name := range names {
		p, err := b.openProgram(name)
		var faults []*source.Error
		if err == nil {
			faults, err = p.Check()
		}
		unreadable = append(unreadable, err)
		for _, fault := range faults[:min(len(faults), mostFaults)] {
			faulty = append(faulty, p.failure(fault))
		}
		if more := len(faults) - mostFaults; more > 0 {
			faulty = append(faulty, programError(fmt.Sprintf("%s: and %d more", name, more)))
		}
	}
	return errors.Join(append(unreadable, faulty...)...)
}

func (b *basalt) newCart(folder string) error {
	dialect := roms.Default
	if b.rom != nil {
		dialect = b.rom.Name
	}
	cart, err := carts.New(folder, dialect)
	if err != nil {
		return err
	}
	say("Made a cart with its program in %s. Try it: basalt run %s", filepath.Join(folder, cart.Main), folder)
	return nil
}

func pack(folder, output string) error {
	packed, err := carts.Pack(folder)
	if err != nil {
		return err
	}
	if output == "" {
		whole, err := filepath.Abs(folder)
		if err != nil {
			return err
		}
		output = filepath.Base(whole) + carts.Extension
	}
	if _, err := os.Stat(output); err == nil && !strings.EqualFold(filepath.Ext(output), carts.Extension) {
		return fmt.Errorf("%s exists already, and is not a %s file: choose another name", output, carts.Extension)
	}
	return atomicfile.Write(output, packed)
}
