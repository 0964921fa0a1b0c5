package best

import (
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/machine/disk"
	"basalt/roms/best/internal/symbols"
	"basalt/roms/internal/cost"
)

// files is where a program has got to in each file. It opens and closes none
// itself, so the latest few are kept open for it.
type files struct {
	positions map[string]int64
	open      []*disk.File // the latest is last
	asBytes   bool
}

func fileWords() []basic.Builtin {
	const written = "FILE WRITE \"note.txt\", \"Hello\"\n"
	return []basic.Builtin{
		{
			Name: "FILE WRITE", Sig: "file$, items?...", Cost: 10, Do: method((*state).write),
			Help:    "Writes texts, bytes and lists of bytes at a file's position, making the file if it is new; sets ERROR.",
			Example: `FILE WRITE "note.txt", "Hello", 33, LF$`,
		},
		{
			Name: "FILE READ", Sig: "file$[, count] -> value", Cost: 10, Do: method((*state).read),
			Help:    "Reads so many symbols or bytes, or all the rest, from a file's position; sets ERROR.",
			Example: written + "FILE POS \"note.txt\", 0\nPRINT FILE READ \"note.txt\"",
		},
		{
			Name: "FILE POS", Sig: "file$ -> int | file$, position", Cost: 6, Do: method((*state).filePosition),
			Help: "Gives or sets where a file is next read or written, in bytes from 0.", Example: written + `PRINT FILE POS "note.txt"`,
		},
		{
			Name: "FILE TEXT", Do: readingMode(false),
			Help: "Makes FILE READ give text, as it does at first.", Example: written + "FILE POS \"note.txt\", 0\nFILE TEXT\nPRINT FILE READ(\"note.txt\", 4)",
		},
		{
			Name: "FILE BYTES", Do: readingMode(true),
			Help:    "Makes FILE READ give a list of bytes, or a number if one byte is asked for.",
			Example: written + "FILE POS \"note.txt\", 0\nFILE BYTES\nPRINT FILE READ(\"note.txt\", 1)",
		},
		{
			Name: "FILE TRUNC", Sig: "file$, size", Cost: cost.Disk, Do: method((*state).truncate),
			Help: "Cuts a file down to so many bytes.", Example: written + `FILE TRUNC "note.txt", 4`,
		},
		{
			Name: "FILE SIZE", Sig: "file$ -> int", Cost: cost.Disk, Do: method((*state).fileSize),
			Help: "How many bytes a file has.", Example: written + `PRINT FILE SIZE "note.txt"`,
		},
		{
			Name: "FILE EXISTS", Sig: "file$ -> int", Cost: cost.Disk, Do: method(aFile.exists),
			Help: "1 if there is such a file, or else 0.", Example: `PRINT FILE EXISTS "note.txt"`,
		},
		{
			Name: "FILE RENAME", Sig: "file$, new$", Cost: 3 * cost.Disk, Do: method(aFile.rename),
			Help: "Moves a file, unless the new name is taken; sets ERROR.", Example: written + `FILE RENAME "note.txt", "old note.txt"`,
		},
		{
			Name: "FILE DELETE", Sig: "file$", Cost: cost.Disk, Do: method(aFile.delete),
			Help: "Deletes a file, if there is one.", Example: written + `FILE DELETE "note.txt"`,
		},
	}
}

// pathAt returns an argument that is to be looked up on the disk, and charges for its length.
func pathAt(c *basic.Call, i int) string {
	c.Charge(c.Arg(i).Size())
	return c.Text(i)
}

// identity returns one name for all the ways to write a path.
func (s *state) identity(c *basic.Call, name string) string {
	name = strings.ReplaceAll(name[:min(len(name), limits.PathBytes+1)], `\`, "/")
	c.Charge(len(name) / 2)
	if path.IsAbs(name) {
		return path.Clean(name)
	}
	return path.Join(s.Machine.Disk.Dir(), name)
}

func (s *state) setPosition(name string, position int64) error {
	f := &s.files
	if _, known := f.positions[name]; !known && len(f.positions) >= limits.FilePointers {
		return source.TooLarge.Errorf("the program has used more files than the limit of %d", limits.FilePointers)
	}
	if f.positions == nil {
		f.positions = map[string]int64{}
	}
	f.positions[name] = position
	return nil
}

// openFile returns the file that the first argument names, at its position, and its identity.
func (s *state) openFile(c *basic.Call, mode disk.Mode) (file *disk.File, name string, err error) {
	const keptOpen = 8
	f := &s.files
	name = s.identity(c, c.Text(0))
	if i := slices.IndexFunc(f.open, func(open *disk.File) bool { return open.Name() == c.Text(0) && open.Mode() == mode }); i >= 0 {
		file = f.open[i]
	} else {
		if len(f.open) == keptOpen {
			c.Charge(keptOpen * cost.Disk)
			s.closeFiles()
		}
		c.Charge(2 * cost.Disk)
		if file, err = s.Machine.Disk.Open(pathAt(c, 0), mode); err != nil {
			return nil, name, err
		}
		c.Charge(int(file.Size()) / cost.BytesPerCycle)
		f.open = append(f.open, file)
	}
	file.SetPos(f.positions[name])
	return file, name, nil
}

func (s *state) closeFiles() {
	for _, file := range s.files.open {
		if file.Close() != nil {
			s.fault = noAccess
		}
	}
	s.files.open = nil
}

func readingMode(asBytes bool) func(*basic.Call) error {
	return method(func(s *state, _ *basic.Call) error {
		s.files.asBytes = asBytes
		return nil
	})
}

func (s *state) filePosition(c *basic.Call) error {
	name := s.identity(c, c.Text(0))
	if c.Len() == 1 {
		return c.ReturnInt(int(s.files.positions[name]))
	}
	return s.setPosition(name, int64(max(whole(c.Num(1)), 0)))
}

func (s *state) write(c *basic.Call) (err error) {
	var data []byte
	for _, v := range c.Args()[1:] {
		if v.Is(value.Text) {
			data = append(data, v.Text()...)
		} else if data, err = appendBytes(c, "FILE WRITE", data, v); err != nil {
			return err
		}
		if len(data) > limits.FileBytes {
			return source.TooLarge.Errorf("the file would pass the limit of %d MiB", limits.FileBytes>>20)
		}
	}
	s.fault = noFault
	s.drawing.pictures.Empty()
	file, name, err := s.openFile(c, disk.Write|disk.Create)
	if err != nil {
		s.fault = noAccess
		return nil
	}
	c.Charge(c.Len() + (len(data)+int(max(file.Pos()-file.Size(), 0)))/cost.BytesPerCycle)
	if _, err := file.Write(data); err != nil {
		s.fault = wrongAmount
	}
	return s.setPosition(name, file.Pos())
}

func (s *state) read(c *basic.Call) error {
	count := -1 // all
	if c.Len() > 1 {
		count = max(whole(c.Num(1)), 0)
	}
	data, err := s.take(c, count)
	switch {
	case err != nil:
		return err
	case !s.files.asBytes:
		return c.ReturnText(string(data))
	case count != 1:
		return returnBytes(c, data)
	case len(data) == 0:
		return c.ReturnInt(0)
	}
	return c.ReturnInt(int(data[0]))
}

// take reads so many symbols or bytes, and sets ERROR.
func (s *state) take(c *basic.Call, count int) (data []byte, err error) {
	s.fault = noFault
	file, name, err := s.openFile(c, disk.Read)
	if err == nil {
		data, err = file.Peek()
	}
	if err != nil && !errors.Is(err, io.EOF) {
		s.fault = noAccess
		return nil, nil
	}
	size, found := len(data), len(data)
	if count >= 0 && s.files.asBytes {
		size = min(size, count)
	} else if count >= 0 {
		size, found = symbols.Prefix(data, count)
		c.Charge(2 * size)
	}
	if found < count {
		s.fault = wrongAmount
	}
	c.Charge(size / cost.BytesPerCycle)
	return data[:size], s.setPosition(name, file.Pos()+int64(size))
}

func (s *state) truncate(c *basic.Call) error {
	s.drawing.pictures.Empty()
	file, name, err := s.openFile(c, disk.Write)
	if err == nil {
		err = file.Truncate(min(max(maths.Int64(c.Num(1)), 0), file.Size()))
	}
	if err != nil {
		s.fault = noAccess
		return nil
	}
	return s.setPosition(name, min(file.Pos(), file.Size()))
}

func (s *state) fileSize(c *basic.Call) error {
	info, err := s.Machine.Disk.Stat(pathAt(c, 0))
	if err != nil || info.Dir {
		return c.ReturnInt(0)
	}
	return c.ReturnInt(int(info.Size))
}
