package best

import (
	"errors"
	"io/fs"
	"maps"
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/internal/cost"
)

// An entryKind is what a name on the disk stands for. The FILE and DIR words each see only their own.
type entryKind bool

const (
	aFile      entryKind = false
	aDirectory entryKind = true
)

func directoryWords() []basic.Builtin {
	const made = "DIR CREATE \"saves\"\n"
	return []basic.Builtin{
		{
			Name: "DIR CREATE", Sig: "directory$", Cost: 2 * cost.Disk, Do: method((*state).createDirectory),
			Help: "Makes a directory, and any above it; sets ERROR.", Example: `DIR CREATE "saves"`,
		},
		{
			Name: "DIR DELETE", Sig: "directory$", Cost: cost.Disk, Do: method(aDirectory.delete),
			Help: "Deletes a directory, with all that is in it.", Example: "DIR CREATE \"scratch pad\"\nDIR DELETE \"scratch pad\"",
		},
		{
			Name: "DIR RENAME", Sig: "directory$, new$", Cost: 3 * cost.Disk, Do: method(aDirectory.rename),
			Help: "Moves a directory, unless the new name is taken; sets ERROR.", Example: made + `DIR RENAME "saves", "old saves"`,
		},
		{
			Name: "DIR EXISTS", Sig: "directory$ -> int", Cost: cost.Disk, Do: method(aDirectory.exists),
			Help: "1 if there is such a directory, or else 0.", Example: made + `PRINT DIR EXISTS "saves"`,
		},
		{
			Name: "DIR DIRS", Sig: "directory$ -> array", Cost: cost.Disk, Do: method(aDirectory.list),
			Help: "The list of the directories in one, in order of name.", Example: made + "names = DIR DIRS \".\"\nPRINT names(0)",
		},
		{
			Name: "DIR FILES", Sig: "directory$ -> array", Cost: cost.Disk, Do: method(aFile.list),
			Help: "The list of the files in a directory, in order of name.", Example: `PRINT SIZE OF(DIR FILES "."); "files"`,
		},
		{
			Name: "DIR RUN", Sig: "-> text", Cost: 3, Do: method(func(s *state, c *basic.Call) error { return c.ReturnText(s.Machine.Disk.Dir()) }),
			Help: `The directory that the program was started in; the top of its disk is "/".`, Example: "PRINT DIR RUN",
		},
	}
}

// report sets ERROR from the result of a request to the disk.
func (s *state) report(err error) error {
	if s.fault = noFault; err != nil {
		s.fault = noAccess
	}
	return nil
}

func (s *state) createDirectory(c *basic.Call) error {
	return s.report(s.Machine.Disk.Mkdir(pathAt(c, 0)))
}

func (kind entryKind) at(s *state, name string) bool {
	info, err := s.Machine.Disk.Stat(name)
	return err == nil && entryKind(info.Dir) == kind
}

func (kind entryKind) exists(s *state, c *basic.Call) error {
	return c.ReturnBool(kind.at(s, pathAt(c, 0)))
}

func (kind entryKind) list(s *state, c *basic.Call) error {
	entries, err := s.Machine.Disk.List(pathAt(c, 0))
	if err != nil {
		s.fault = noAccess
	}
	c.Charge(len(entries) * cost.Disk / 4)
	var names []string
	for _, entry := range entries {
		if entryKind(entry.Dir) == kind {
			names = append(names, entry.Name)
		}
	}
	return returnList(c, names, value.OfText)
}

// forget drops all that is kept of the paths among the arguments, which are about to change.
func (kind entryKind) forget(s *state, c *basic.Call) {
	c.Charge(len(s.files.open) * cost.Disk)
	s.closeFiles()
	s.drawing.pictures.Empty()
	for i := range c.Len() {
		name := s.identity(c, c.Text(i))
		delete(s.files.positions, name)
		if inside := name + "/"; kind == aDirectory {
			c.Charge(len(s.files.positions))
			maps.DeleteFunc(s.files.positions, func(file string, _ int64) bool { return strings.HasPrefix(file, inside) })
		}
	}
}

func (kind entryKind) rename(s *state, c *basic.Call) error {
	if !kind.at(s, pathAt(c, 0)) {
		return s.report(fs.ErrNotExist)
	}
	if _, err := s.Machine.Disk.Stat(pathAt(c, 1)); !errors.Is(err, fs.ErrNotExist) {
		return s.report(fs.ErrExist)
	}
	kind.forget(s, c)
	return s.report(s.Machine.Disk.Rename(c.Text(0), c.Text(1)))
}

func (kind entryKind) delete(s *state, c *basic.Call) error {
	name := pathAt(c, 0)
	kind.forget(s, c)
	// A slip such as DIR DELETE "" must not take the program's own directory.
	holdsProgram := strings.HasPrefix(strings.ToLower(s.Machine.Disk.Dir()+"/"), strings.ToLower(s.identity(c, name)+"/"))
	if holdsProgram || kind.at(s, name) && s.removeAll(c, name) != nil {
		s.fault = noAccess
	}
	return nil
}

// removeAll deletes a file, or a directory with all that it holds, and pays for each.
func (s *state) removeAll(c *basic.Call, name string) error {
	// A link goes at the first try, and so is never followed.
	c.Charge(2 * cost.Disk)
	if s.Machine.Disk.Remove(name) == nil {
		return nil
	}
	c.Charge(3 * cost.Disk)
	entries, _ := s.Machine.Disk.List(name) // Remove says what is wrong
	for _, entry := range entries {
		if err := s.removeAll(c, name+"/"+entry.Name); err != nil {
			return err
		}
	}
	return s.Machine.Disk.Remove(name)
}
