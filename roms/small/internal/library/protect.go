package library

import (
	"fmt"
	"maps"

	"basalt/basic"
	"basalt/internal/limits"
	"basalt/roms/internal/cost"
)

func protectionWords() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "ACCESS", Sig: "name$ -> int", Cost: cost.Disk, Do: patiently((*State).access),
			Help: "A file's kind and permissions, as Unix numbers them.", Example: makeNote + `PRINT OCT(ACCESS("note.txt"))`,
		},
		{
			Name: "CHMOD", Sig: "name$, mode", Cost: cost.Disk, Do: patiently((*State).changeMode),
			Help: "Sets a file's permissions for the rest of this run; without 0o200 it cannot be written.", Example: makeNote + `CHMOD "note.txt", 0o444`,
		},
		{
			Name: "LOCK", Sig: "name$", Cost: cost.Disk, Do: patiently((*State).lock),
			Help: "Keeps the programs that this one CHAINs from writing, renaming or deleting a file.", Example: makeNote + `LOCK "note.txt"`,
		},
	}
}

// The parts of a Unix file mode.
const (
	isFolder    = 0o040000
	isFile      = 0o100000
	permissions = 0o7777
	ownerWrites = 0o200
)

func (s *State) access(c *basic.Call) error {
	c.Charge(len(c.Text(0)) / 2)
	info, err := s.Machine.Disk.Stat(c.Text(0))
	if err != nil {
		return c.ReturnInt(0)
	}
	kind, mode := isFile, 0o644
	if info.Dir {
		kind, mode = isFolder, 0o755
	}
	if changed, found := s.files.modes[s.absolute(c.Text(0))]; found {
		mode = changed
	}
	return c.ReturnInt(kind | mode)
}

func (s *State) changeMode(c *basic.Call) error {
	if _, err := s.Machine.Disk.Stat(c.Text(0)); err != nil {
		return err
	}
	if s.files.modes == nil {
		s.files.modes = map[string]int{}
	}
	s.files.modes[s.absolute(c.Text(0))] = c.Int(1) & permissions
	return nil
}

func (s *State) checkWritable(name string) error {
	if mode, found := s.files.modes[s.absolute(name)]; found && mode&ownerWrites == 0 {
		return fmt.Errorf("CHMOD has made %.60q read-only", name)
	}
	return s.checkUnlocked(name)
}

func (s *State) lock(c *basic.Call) error {
	if _, err := s.Machine.Disk.Stat(c.Text(0)); err != nil {
		return err
	}
	if err := s.checkUnlocked(c.Text(0)); err != nil {
		return err
	}
	if len(s.files.locks) == limits.OpenFiles {
		return fmt.Errorf("more files would be locked than the limit of %d", limits.OpenFiles)
	}
	if s.files.locks == nil {
		s.files.locks = map[string]int{}
	}
	s.files.locks[s.absolute(c.Text(0))] = s.system.depth
	return nil
}

func (s *State) checkUnlocked(names ...string) error {
	for _, name := range names {
		if depth, found := s.files.locks[s.absolute(name)]; found && depth < s.system.depth {
			return fmt.Errorf("another program has locked %.60q", name)
		}
	}
	return nil
}

// releaseLocks drops those of chained programs, which have ended.
func (s *State) releaseLocks() {
	maps.DeleteFunc(s.files.locks, func(_ string, depth int) bool { return depth > s.system.depth })
}
