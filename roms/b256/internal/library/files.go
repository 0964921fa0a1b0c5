package library

import (
	"bytes"
	"strings"

	"basalt/basic"
	"basalt/machine/disk"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/internal/cost"
)

func fileRows() []basic.Builtin {
	const written = "open \"list.txt\"\nreset\nwriteline \"milk eggs\"\n"
	const reread = written + "seek 0\n"
	const binary = "openb \"data.bin\"\nwritebyte 200\nseek 0\nprint readbyte\nclose"
	return []basic.Builtin{
		{
			Name: "OPEN", Sig: "file$ | n, file$", Cost: 3 * cost.Disk, Do: opener(false),
			Help: "Opens a text file as number 0 to 7, or else 0, to read and write from its start; a missing one is created.", Example: written + "close",
		},
		{
			Name: "OPENB", Sig: "file$ | n, file$", Cost: 3 * cost.Disk, Do: opener(true),
			Help: "Is OPEN for a file whose bytes are to be read just as they are.", Example: binary,
		},
		{Name: "CLOSE", Sig: "[n]", Cost: 3 * cost.Disk, Do: onFile(0, (*file).close), Help: "Closes a file.", Example: written + "close"},
		{Name: "RESET", Sig: "[n]", Cost: 10, Do: onFile(0, (*file).reset), Help: "Empties an open file.", Example: written + "close"},
		{
			Name: "WRITE", Sig: "text$ | n, text$", Cost: 4, Do: writer(func(c *basic.Call, last int) string { return c.Text(last) }),
			Help: "Writes over whatever is at a file's position.", Example: reread + "write \"silk\"\nclose",
		},
		{
			Name: "WRITELINE", Sig: "text$ | n, text$", Cost: 5, Do: writer(func(c *basic.Call, last int) string { return c.Text(last) + "\n" }),
			Help: "Is WRITE with the end of a line.", Example: written + "close",
		},
		{
			Name: "WRITEBYTE", Sig: "byte | n, byte", Cost: 3, Do: writer(func(c *basic.Call, last int) string { return string([]byte{byte(whole(c, last))}) }),
			Help: "Writes one byte, from 0 to 255.", Example: binary,
		},
		{
			Name: "READ", Sig: "[n] -> text", Cost: 5, Do: onFile(0, (*file).readWord),
			Help: "The next word of a file, or an empty string at its end.", Example: reread + "print read\nclose",
		},
		{
			Name: "READLINE", Sig: "[n] -> text", Cost: 5, Do: onFile(0, (*file).readLine),
			Help: "The next line of a file with its line end, or an empty string at the file's end.", Example: reread + "print readline;\nclose",
		},
		{
			Name: "READBYTE", Sig: "[n] -> int", Cost: 2, Do: onFile(0, (*file).readByte),
			Help: "The next byte of a file, or -1 at its end.", Example: binary,
		},
		{
			Name: "EOF", Sig: "[n] -> int", Cost: 1, Do: onFile(0, func(f *file, c *basic.Call) error { return c.ReturnBool(f.AtEnd()) }),
			Help: "Whether all of a file has been read.", Example: reread + "while not eof\n  print read\nend while\nclose",
		},
		{
			Name: "SIZE", Sig: "[n] -> int", Cost: 1, Do: onFile(0, func(f *file, c *basic.Call) error { return c.ReturnInt(int(f.Size())) }),
			Help: "The number of bytes in an open file.", Example: written + "print size\nclose",
		},
		{
			Name: "SEEK", Sig: "position | n, position", Cost: 1, Do: onFile(1, (*file).seek),
			Help: "Moves to a byte of a file, counting from 0.", Example: reread + "seek size\nwriteline \"jam\"\nclose",
		},
		{
			Name: "FREEFILE", Sig: "-> int", Cost: 1, Do: basic.Method((*state).freeFile),
			Help: "The lowest file number that is not in use.", Example: "n = freefile\nopen n, \"list.txt\"\nclose n",
		},
	}
}

// A file is one of the numbers that OPEN takes. Its File is nil unless it is open.
type file struct {
	*disk.File
	binary bool
}

func opener(binary bool) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		n, err := channel(c, 0, 1, "file", fault.FileNumber)
		if err == nil && s.files[n].File != nil {
			err = s.files[n].close(c)
		}
		if err != nil {
			return err
		}
		opened, err := s.Machine.Disk.Open(c.Text(c.Len()-1), disk.Read|disk.Write|disk.Create)
		if err != nil {
			return fault.FileOpen.Wrap(err)
		}
		c.Charge(int(opened.Size() / 16))
		s.files[n] = file{opened, binary}
		return nil
	})
}

// onFile makes a built-in whose file number may stand before its last few arguments.
func onFile(last int, do func(*file, *basic.Call) error) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		n, err := channel(c, 0, last, "file", fault.FileNumber)
		switch {
		case err != nil:
			return err
		case s.files[n].File == nil:
			return fault.FileNotOpen.Errorf("file %d is not open", n)
		}
		return do(&s.files[n], c)
	})
}

func (s *state) freeFile(c *basic.Call) error {
	return firstFree(c, "file", fault.NoFreeFile, func(n int) bool { return s.files[n].File != nil })
}

func (f *file) close(*basic.Call) error {
	err := f.Close()
	*f = file{}
	return fault.FileWrite.Wrap(err)
}

func (f *file) reset(*basic.Call) error {
	f.SetPos(0)
	return fault.FileReset.Wrap(f.Truncate(0))
}

func (f *file) seek(c *basic.Call) error {
	f.SetPos(int64(whole(c, c.Len()-1)))
	return nil
}

func writer(text func(c *basic.Call, last int) string) func(*basic.Call) error {
	return onFile(1, func(f *file, c *basic.Call) error {
		before := f.Size()
		written, err := f.WriteString(text(c, c.Len()-1))
		c.Charge(max(written, int(f.Size()-before)) / 8)
		return fault.FileWrite.Wrap(err)
	})
}

func (f *file) readByte(c *basic.Call) error {
	b, err := f.ReadByte()
	if err != nil { // it is open for reading, so this is the end
		return c.ReturnInt(-1)
	}
	return c.ReturnInt(int(b))
}

// take moves on by some bytes, and gives text that was among them.
func (f *file) take(c *basic.Call, size int, text []byte) error {
	f.SetPos(f.Pos() + int64(size))
	c.Charge(size / 8)
	if f.binary {
		return c.ReturnText(string(text))
	}
	return c.ReturnText(strings.ReplaceAll(string(text), "\r", ""))
}

// rest returns what is left to read, but for the byte order mark of a text file.
func (f *file) rest() []byte {
	const mark = "\uFEFF"
	rest, _ := f.Peek() // it is open for reading, so there is at worst nothing
	if !f.binary && f.Pos() == 0 && bytes.HasPrefix(rest, []byte(mark)) {
		f.SetPos(int64(len(mark)))
		return rest[len(mark):]
	}
	return rest
}

func (f *file) readLine(c *basic.Call) error {
	line := f.rest()
	if end := bytes.IndexByte(line, '\n'); end >= 0 {
		line = line[:end+1]
	}
	return f.take(c, len(line), line)
}

// readWord also takes the one space, tab or line end that follows the word.
func (f *file) readWord(c *basic.Call) error {
	const spaces = " \t\r\n"
	rest := f.rest()
	word := bytes.TrimLeft(rest, spaces)
	size := len(rest)
	if end := bytes.IndexAny(word, spaces); end >= 0 {
		if size += end + 1 - len(word); bytes.HasPrefix(word[end:], []byte("\r\n")) {
			size++
		}
		word = word[:end]
	}
	return f.take(c, size, word)
}
