package library

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/machine/disk"
	"basalt/roms/internal/cost"
	"basalt/roms/small/internal/compute"
	"basalt/roms/small/internal/variant"
)

func folderWords() []basic.Builtin {
	return []basic.Builtin{
		fileTest("EXIST", "Whether there is a file or a folder of this name.", func(disk.Info) bool { return true }),
		fileTest("ISFILE", "Whether a name is a file's.", func(info disk.Info) bool { return !info.Dir }),
		fileTest("ISDIR", "Whether a name is a folder's.", func(info disk.Info) bool { return info.Dir }),
		fileTest("ISLINK", "Whether a name is a link's, which on this disk it never is.", func(disk.Info) bool { return false }),
		{
			Name: "FILES", Sig: "[pattern$] -> array", Cost: cost.Disk, Do: patiently((*State).list),
			Help: "The names in the current folder, or in another, that fit a pattern.", Example: `PRINT FILES("*.bas")`,
		},
		{
			Name: "DIRWALK", Sig: "folder$, pattern?[, use?]", Cost: 10, Do: patiently((*State).walk), Usage: "DIRWALK folder[, pattern] USE f(x)",
			Help:    "Visits all below a folder, giving x the fields path, name, depth, size, mtime and dir, until the expression is 0.",
			Example: "FUNC show(f)\n  PRINT f.name\n  show = 1\nEND\nDIRWALK \".\" USE show(x)",
		},
		{
			Name: "KILL", Sig: "name$", Cost: cost.Disk, Do: patiently((*State).remove),
			Help: "Deletes a file, if it is there.", Example: makeNote + `KILL "note.txt"`,
		},
		{
			Name: "COPY", Sig: "from$, to$", Do: patiently((*State).copy),
			Help: "Copies a file.", Example: makeNote + `COPY "note.txt", "spare.txt"`,
		},
		{
			Name: "RENAME", Sig: "from$, to$", Cost: 2 * cost.Disk, Do: patiently((*State).rename),
			Help: "Gives a file or a folder another name.", Example: makeNote + `RENAME "note.txt", "letter.txt"`,
		},
		{
			Name: "MKDIR", Sig: "name$", Cost: 2 * cost.Disk, Do: onDisk(func(d *disk.Disk, c *basic.Call) error { return d.Mkdir(c.Text(0)) }),
			Help: "Makes a folder.", Example: `MKDIR "levels"`,
		},
		{
			Name: "RMDIR", Sig: "name$", Cost: 2 * cost.Disk, Do: onDisk(removeFolder),
			Help: "Deletes an empty folder.", Example: "MKDIR \"old\"\nRMDIR \"old\"",
		},
		{
			Name: "CHDIR", Sig: "name$", Cost: cost.Disk, Do: onDisk(func(d *disk.Disk, c *basic.Call) error { return d.Chdir(c.Text(0)) }),
			Help: "Changes the current folder.", Example: "MKDIR \"levels\"\nCHDIR \"levels\"\nPRINT CWD",
		},
		{
			Name: "CWD", Sig: "-> text", Cost: 8, Do: onDisk(func(d *disk.Disk, c *basic.Call) error { return c.ReturnText(strings.TrimSuffix(d.Dir(), "/") + "/") }),
			Help: "The current folder, with a slash at its end.", Example: "PRINT CWD",
		},
		{
			Name: "TIMESTAMP", Sig: "name$ -> text", Cost: cost.Disk, Do: patiently((*State).timestamp),
			Help: `When a file last changed, as "YYYY-MM-DD HH:MM AM".`, Example: makeNote + `PRINT TIMESTAMP("note.txt")`,
		},
	}
}

func onDisk(f func(*disk.Disk, *basic.Call) error) func(*basic.Call) error {
	return patiently(func(s *State, c *basic.Call) error { return f(s.Machine.Disk, c) })
}

func fileTest(name, help string, test func(disk.Info) bool) basic.Builtin {
	do := func(d *disk.Disk, c *basic.Call) error {
		c.Charge(len(c.Text(0)) / 2)
		info, err := d.Stat(c.Text(0))
		return c.ReturnBool(err == nil && c.Text(0) != "" && test(info))
	}
	return basic.Builtin{Name: name, Sig: "name$ -> int", Cost: cost.Disk, Do: onDisk(do), Help: help, Example: "PRINT " + name + `("scores.txt")`}
}

// entries lists a folder, or nothing if it cannot.
func (s *State) entries(c *basic.Call, folder string) []disk.Info {
	entries, _ := s.Machine.Disk.List(cmp.Or(folder, "."))
	c.Charge(cost.Disk + len(entries)*cost.Disk/4)
	return entries
}

func (s *State) list(c *basic.Call) error {
	folder, pattern := path.Split(c.TextOr(0, ""))
	matcher := s.match.Matcher(pattern)
	defer func() { c.Charge(matcher.Cycles) }()
	var names []value.Value
	for _, entry := range s.entries(c, folder) {
		if fits, err := matcher.Test(entry.Name); err != nil {
			return err
		} else if fits || pattern == "" {
			names = append(names, value.OfText(entry.Name))
		}
	}
	return c.Return(variant.List(c, names...))
}

// A visit is an entry that DIRWALK has yet to come to.
type visit struct {
	disk.Info
	folder string
	depth  int
}

func (s *State) walk(c *basic.Call) error {
	routine, found := compute.Routine(c)
	if !found {
		return compute.NeedsUse("DIRWALK")
	}
	stack, first := basic.Progress[[]visit](c)
	enter := func(folder string, depth int) {
		for _, entry := range slices.Backward(s.entries(c, folder)) {
			*stack = append(*stack, visit{entry, folder, depth})
		}
	}
	if first {
		enter(s.absolute(c.Text(0)), 0)
	} else if answer, _ := c.Answer(); variant.IsEmpty(answer) {
		return nil
	}
	matcher := s.match.Matcher(c.Text(1))
	defer func() { c.Charge(matcher.Cycles) }()
	for len(*stack) > 0 {
		v := (*stack)[len(*stack)-1]
		if *stack = (*stack)[:len(*stack)-1]; v.Dir && v.depth < deepestWalk {
			enter(path.Join(v.folder, v.Name), v.depth+1)
		}
		if fits, err := matcher.Test(v.Name); err != nil {
			return err
		} else if fits || c.Text(1) == "" {
			return c.Invoke(routine, record(c, 0,
				field{"path", value.OfText(v.folder)}, field{"name", value.OfText(v.Name)}, whole("depth", v.depth),
				whole("mtime", int(v.Modified)), whole("size", int(v.Size)), field{"dir", c.Dialect().Bool(v.Dir)}))
		}
	}
	return nil
}

// deepestWalk stops DIRWALK in a folder that links to itself.
const deepestWalk = 32

func (s *State) absolute(name string) string {
	if name = strings.ReplaceAll(name, `\`, "/"); path.IsAbs(name) {
		return path.Clean(name)
	}
	return path.Join(s.Machine.Disk.Dir(), name)
}

func (s *State) rename(c *basic.Call) error {
	if err := s.checkUnlocked(c.Text(0), c.Text(1)); err != nil {
		return err
	}
	return s.Machine.Disk.Rename(c.Text(0), c.Text(1))
}

func (s *State) remove(c *basic.Call) error {
	if err := s.checkUnlocked(c.Text(0)); err != nil {
		return err
	}
	if err := s.Machine.Disk.Remove(c.Text(0)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

func removeFolder(d *disk.Disk, c *basic.Call) error {
	if info, err := d.Stat(c.Text(0)); err == nil && !info.Dir {
		return fmt.Errorf("%.60q is not a folder", c.Text(0))
	}
	return d.Remove(c.Text(0))
}

func (s *State) copy(c *basic.Call) error {
	data, err := s.readFile(c, c.Text(0))
	if err != nil {
		return err
	}
	return s.writeFile(c, c.Text(1), data)
}

func (s *State) timestamp(c *basic.Call) error {
	info, err := s.Machine.Disk.Stat(c.Text(0))
	return returnText(c, info.ModTime().In(s.Machine.Now().Location()).Format("2006-01-02 03:04 PM"), err)
}
