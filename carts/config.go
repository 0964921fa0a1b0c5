package carts

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"runtime"

	"basalt/machine"
	"basalt/machine/disk"
	"basalt/machine/replay"
)

// Home returns the folder for the user's disk and the carts' saves: $BASALT_HOME,
// or else a folder in the place that the system has for a user's data.
func Home() (string, error) {
	if home := os.Getenv("BASALT_HOME"); home != "" {
		return filepath.Abs(home)
	}
	if runtime.GOOS == "darwin" || runtime.GOOS == "windows" {
		dir, err := os.UserConfigDir()
		return filepath.Join(dir, "Basalt"), err
	}
	if dir := os.Getenv("XDG_DATA_HOME"); filepath.IsAbs(dir) {
		return filepath.Join(dir, "basalt"), nil
	}
	dir, err := os.UserHomeDir()
	if err != nil {
		return "", fmt.Errorf("cannot find a folder for your files; set BASALT_HOME: %w", err)
	}
	return filepath.Join(dir, ".local", "share", "basalt"), nil
}

// Config returns the machine that the cart asks for: its clock, seed, gamepad and
// disk. Change it as the user wishes, and pass it to Boot. What a cart writes is
// kept under home; if that is "", it is kept in memory for the one run.
func (c *Cart) Config(home string) machine.Config {
	config := machine.Config{Clock: c.Clock, Seed: machine.RandomSeed(), Pad: c.Pad, Store: c.store(home)}
	if c.Seed != nil {
		config.Seed = *c.Seed
	}
	return config
}

func (c *Cart) store(home string) disk.Store {
	if c.Kind == Loose {
		return disk.NewFolder(c.diskPath)
	}
	own := new(disk.Memory)
	for name, data := range c.files {
		_ = own.Add(name, data) // the names were checked, and a cart is smaller than the disk
	}
	if home == "" {
		return disk.Overlay{Top: new(disk.Memory), Base: own}
	}
	return disk.Overlay{Top: disk.NewFolder(c.saveFolder(home)), Base: own}
}

// saveFolder returns where the cart's writes go. It depends on where the cart is,
// and on nothing that the cart says, so that no cart can claim another's saves.
func (c *Cart) saveFolder(home string) string {
	name := c.Path
	if c.Kind != BuiltIn {
		sum := sha256.Sum256([]byte(c.Path))
		name = fmt.Sprintf("%s-%x", stem(c.Path), sum[:6])
	}
	return filepath.Join(home, "saves", name)
}

// recorded returns what a replay keeps of the cart.
func (c *Cart) recorded() replay.Program {
	p := replay.Program{Title: c.Title, ROM: c.ROM, Name: c.Main, Source: c.Source}
	for _, name := range c.files.names() {
		if name != coverName {
			p.Files = append(p.Files, replay.File{Name: name, Data: c.files[name]})
		}
	}
	return p
}
