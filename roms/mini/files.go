package mini

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/machine/disk"
	"basalt/roms/internal/cost"
	"basalt/roms/mini/internal/syntax"
)

// A file is one that the program has open.
type file struct {
	*disk.File
	number int64
	column int

	unread string // in classic, the rest of the line that INPUT# is part of the way through
}

func fileWords() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "OPEN", Sig: "file, path$ | file, mode, path$ | file, mode$, path$", Usage: "OPEN file, [mode,] path$", Cost: cost.Disk, Do: basic.Method((*state).open),
			Help:    `Opens a file under a number; the mode is 0 or "r" to read, 1 or "w" to write afresh, "a" to add, or "r+", "w+", "a+" or "rw+" to do both.`,
			Example: "OPEN 1, \"w\", \"best.txt\" : PRINT# 1, 4200 : CLOSE 1\nOPEN 1, \"r\", \"best.txt\" : INPUT# 1, B : CLOSE 1\nPRINT B",
		},
		{
			Name: "CLOSE", Sig: "[file...]", Do: basic.Method((*state).close),
			Help: "Closes some files, or all of them.", Example: `OPEN 1, "w", "empty.txt" : CLOSE 1`,
		},
		{
			Name: "EOF", Sig: "file -> int", Cost: 1, Do: basic.Method((*state).atEnd),
			Help:    "Whether all of a file has been read.",
			Example: "OPEN 1, \"w\", \"list.txt\" : PRINT# 1, \"eggs\" : PRINT# 1, \"jam\" : CLOSE 1\nOPEN 1, \"list.txt\"\nIF NOT EOF(1) THEN INPUT# 1, A$ : PRINT A$ : GOTO 30",
		},
	}
}

func (s *state) fileIndex(number int64) int {
	return slices.IndexFunc(s.files, func(f *file) bool { return f.number == number })
}

func (s *state) openFile(number int64) (*file, error) {
	if i := s.fileIndex(number); i >= 0 {
		return s.files[i], nil
	}
	return nil, badFileNumber.errorf("file %d is not open", number)
}

// channel returns the file that the first argument names, or nil for the screen and keyboard.
func (s *state) channel(c *basic.Call) (*file, error) {
	if c.Num(0) == syntax.Screen {
		return nil, nil
	}
	return s.openFile(c.Int64(0))
}

func (s *state) open(c *basic.Call) error {
	number, mode, path := c.Arg(0), value.OfFloat(0), c.Text(c.Len()-1)
	if c.Len() == 3 {
		mode = c.Arg(1)
	}
	if number.Is(value.Text) { // Microsoft's order, which only classic's row lets through
		number, mode = mode, number
	}
	n := maths.Int64(number.Num())
	how, err := openMode(mode)
	switch {
	case err != nil:
		return err
	case !number.Is(value.Number) || n == syntax.Screen:
		return badFileNumber.errorf("a file needs a number other than 0")
	case s.fileIndex(n) >= 0:
		return fileOpen.errorf("file %d is open already: CLOSE it first", n)
	}
	opened, err := s.Machine.Disk.Open(path, how)
	if err != nil {
		return diskError(err)
	}
	c.Charge(int(opened.Size()) / cost.BytesPerCycle)
	s.files = append(s.files, &file{File: opened, number: n})
	return nil
}

func openMode(mode value.Value) (disk.Mode, error) {
	const afresh, atEnd = disk.Write | disk.Create | disk.Truncate, disk.Write | disk.Create | disk.Append
	if mode.Is(value.Number) {
		if mode.Num() == 0 {
			return disk.Read, nil
		}
		return afresh, nil
	}
	switch strings.ToLower(mode.Text()) {
	case "r", "i":
		return disk.Read, nil
	case "w", "o":
		return afresh, nil
	case "a":
		return atEnd, nil
	case "r+":
		return disk.Read | disk.Write, nil
	case "rw+", "rw":
		return disk.Read | disk.Write | disk.Create, nil
	case "w+":
		return disk.Read | afresh, nil
	case "a+":
		return disk.Read | atEnd, nil
	}
	return 0, fmt.Errorf(`there is no file mode %.20q: use "r" to read, "w" to write or "a" to add`, mode.Text())
}

func (s *state) close(c *basic.Call) error {
	if c.Len() == 0 {
		return s.closeAll(c)
	}
	var err error
	for arg := range c.Len() {
		if i := s.fileIndex(c.Int64(arg)); i >= 0 {
			err = cmp.Or(err, s.closeAt(c, i))
		}
	}
	return err
}

func (s *state) closeAll(c *basic.Call) (err error) {
	for len(s.files) > 0 {
		err = cmp.Or(err, s.closeAt(c, 0))
	}
	return err
}

func (s *state) closeAt(c *basic.Call, i int) error {
	f := s.files[i]
	s.files = slices.Delete(s.files, i, i+1)
	c.Charge(cost.Disk)
	return f.Close()
}

func (s *state) atEnd(c *basic.Call) error {
	f, err := s.openFile(c.Int64(0))
	if err != nil {
		return err
	}
	return c.ReturnBool(f.unread == "" && f.AtEnd())
}

func (f *file) write(c *basic.Call, text string) error {
	c.Charge(len(text) / cost.BytesPerCycle)
	lastLine := strings.LastIndexByte(text, '\n') + 1
	if lastLine > 0 {
		f.column = 0
	}
	f.column += utf8.RuneCountInString(text[lastLine:])
	_, err := f.WriteString(text)
	return err
}

// readCharacter returns "" at the end of the file.
func (f *file) readCharacter() (string, error) {
	r, _, err := f.ReadRune()
	if errors.Is(err, io.EOF) {
		return "", nil
	}
	return string(r), err
}

func (f *file) exhausted() error {
	return pastEnd.errorf("there is nothing left to read in %s: test EOF(%d) first", f.Name(), f.number)
}

func (f *file) readLine(c *basic.Call) (string, error) {
	if line := f.unread; line != "" {
		f.unread = ""
		return line, nil
	}
	first := f.Pos() == 0
	line, err := f.ReadLine()
	if errors.Is(err, io.EOF) {
		return "", f.exhausted()
	}
	if c.Charge(len(line) / cost.BytesPerCycle); first {
		line = strings.TrimPrefix(line, "\ufeff")
	}
	return line, err
}

// inputFromFile is INPUT#. Mini reads whole lines, as if they were typed, and
// past the end finds empty strings. Classic reads item by item.
func (s *state) inputFromFile(c *basic.Call, f *file, kinds string) error {
	for len(s.answers) < len(kinds) {
		if !s.classic && kinds[len(s.answers)] == '$' && f.AtEnd() && f.Mode()&disk.Read != 0 {
			s.answers = append(s.answers, value.OfText(""))
			continue
		}
		line, err := f.readLine(c)
		if err != nil {
			return err
		}
		if rest, _ := s.takeAnswers(c, line, kinds, !s.classic); s.classic {
			f.unread = rest
		}
	}
	return nil
}
