package library

import (
	"crypto/md5"
	"errors"
	"fmt"
	"io/fs"

	"basalt/basic"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/internal/cost"
)

func folderRows() []basic.Builtin {
	const kept = "setsetting \"maze\", \"best\", 120\nprint getsetting(\"maze\", \"best\")"
	return []basic.Builtin{
		{
			Name: "EXISTS", Sig: "name$ -> int", Cost: cost.Disk, Do: basic.Method((*state).exists),
			Help: "Whether the disk has a file or a folder of this name.", Example: `print exists("scores.txt")`,
		},
		{
			Name: "KILL", Sig: "file$", Cost: 2 * cost.Disk, Do: basic.Method((*state).kill),
			Help: "Deletes a file.", Example: "open \"scrap.txt\"\nclose\nkill \"scrap.txt\"",
		},
		{
			Name: "CHANGEDIR", Sig: "folder$", Cost: cost.Disk, Do: basic.Method((*state).changeDir),
			Help: "Goes to another folder of the disk.", Example: `changedir "/"`,
		},
		{
			Name: "CURRENTDIR", Sig: "-> text", Cost: 3, Do: basic.Method((*state).currentDir),
			Help: "The current folder; / is the top of the disk.", Example: "print currentdir",
		},
		{
			Name: "DIR", Sig: "[folder$] -> text", Cost: 3, Do: basic.Method((*state).dir),
			Help:    "The first name in a folder; without a folder, the next one, and at last an empty string.",
			Example: "name$ = dir(\".\")\nwhile name$ <> \"\"\n  print name$\n  name$ = dir()\nend while",
		},
		{
			Name: "SETSETTING", Sig: "program$, key$, value$", Cost: writeCost, Do: basic.Method((*state).setSetting),
			Help: "Keeps a string on the disk for later runs.", Example: kept,
		},
		{
			Name: "GETSETTING", Sig: "program$, key$ -> text", Cost: cost.Disk, Do: basic.Method((*state).getSetting),
			Help: "What SETSETTING has kept, or an empty string.", Example: kept,
		},
	}
}

// readFile reads a whole file, and charges for its bytes.
func (s *state) readFile(c *basic.Call, name string) ([]byte, error) {
	data, err := s.Machine.Disk.ReadFile(name)
	c.Charge(len(data) / 16)
	return data, err
}

func (s *state) has(c *basic.Call, name string) bool {
	c.Charge(cost.Disk + len(name)/2)
	_, err := s.Machine.Disk.Stat(name)
	return err == nil && name != ""
}

func (s *state) exists(c *basic.Call) error { return c.ReturnBool(s.has(c, c.Text(0))) }

func (s *state) kill(c *basic.Call) error {
	return fault.FileOpen.Wrap(s.Machine.Disk.Remove(c.Text(0)))
}

func (s *state) changeDir(c *basic.Call) error {
	return fault.Folder.Wrap(s.Machine.Disk.Chdir(c.Text(0)))
}

func (s *state) currentDir(c *basic.Call) error { return returnText(c, s.Machine.Disk.Dir()) }

func (s *state) dir(c *basic.Call) error {
	if folder := c.TextOr(0, ""); folder != "" {
		entries, err := s.Machine.Disk.List(folder)
		if c.Charge(cost.Disk * (1 + len(entries))); err != nil {
			return fault.Folder.Wrap(err)
		}
		s.listing = nil
		for _, entry := range entries {
			s.listing = append(s.listing, entry.Name)
		}
	}
	name := ""
	if len(s.listing) > 0 {
		name, s.listing = s.listing[0], s.listing[1:]
	}
	return c.ReturnText(name)
}

const settingsFolder = "/.settings"

// settingFile names a setting's file by a checksum, since its own name may hold anything.
func settingFile(c *basic.Call) string {
	c.Charge(len(c.Text(0)+c.Text(1)) / 4)
	return fmt.Sprintf("%s/%x", settingsFolder, md5.Sum([]byte(c.Text(0)+"\x00"+c.Text(1))))
}

func (s *state) setSetting(c *basic.Call) error {
	c.Charge(len(c.Text(2)) / 8)
	err := s.Machine.Disk.Mkdir(settingsFolder)
	if err == nil {
		err = s.Machine.Disk.WriteFile(settingFile(c), []byte(c.Text(2)))
	}
	return fault.FileWrite.Wrap(err)
}

func (s *state) getSetting(c *basic.Call) error {
	data, err := s.readFile(c, settingFile(c))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fault.FileOpen.Wrap(err)
	}
	return c.ReturnText(string(data))
}
