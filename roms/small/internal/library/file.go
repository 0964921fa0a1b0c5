package library

import (
	"fmt"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/internal/limits"
	"basalt/machine/disk"
	"basalt/roms/internal/cost"
)

// The examples share a file.
const (
	writeNote = "OPEN \"note.txt\" FOR OUTPUT AS #1\nPRINT #1, \"hello\"\nCLOSE #1\n"
	makeNote  = "TSAVE \"note.txt\", \"hello\"\n"
	openNote  = writeNote + "OPEN \"note.txt\" FOR INPUT AS #1\n"
)

func fileWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: tree.Hidden("print #"), Sig: "file, text$", Cost: 4, Do: onChannel((*State).printTo)},
		{Name: tree.Hidden("line #"), Sig: "file -> text", Cost: 6, Do: onChannel((*State).lineFrom)},
		{Name: tree.Hidden("input #"), Sig: "file, delimiters(), &into?...", Cost: 6, Do: onChannel((*State).inputFrom)},
		{Name: tree.Hidden("SEEK"), Sig: "file, position", Cost: 1, Do: onChannel((*State).seek)},
		{Name: tree.Hidden("TLOAD #"), Sig: "file, &into?[, whole]", Cost: 6, Do: onChannel((*State).loadFrom)},
		{Name: tree.Hidden("TSAVE #"), Sig: "file, x?", Cost: 6, Do: onChannel((*State).saveTo)},
		{
			Name: "OPEN", Sig: "name$, mode$, file", Cost: cost.Disk, Do: patiently((*State).open), Usage: "OPEN name [FOR INPUT or OUTPUT or APPEND] AS #file",
			Help: `Opens a file under a number; with the net permission, also "SOCL:host:port", "SOCL:port" or "http://...".`, Example: openNote + "INPUT #1, s\nPRINT s",
		},
		{
			Name: "CLOSE", Sig: "file...", Cost: cost.Disk, Do: patiently((*State).close), Usage: "CLOSE #file",
			Help: "Closes a file or a connection.", Example: writeNote,
		},
		{
			Name: "FREEFILE", Sig: "-> int", Cost: 2, Do: basic.Method((*State).freeFile),
			Help: "A file number that is not in use.", Example: "PRINT FREEFILE",
		},
		{
			Name: "EOF", Sig: "file -> int", Cost: 1, Do: onChannel((*State).atEnd),
			Help: "Whether all of a file has been read, or a connection has ended.", Example: openNote + "WHILE NOT EOF(1) DO PRINT BGETC(1)",
		},
		{
			Name: "LOF", Sig: "file -> int", Cost: 1, Do: onChannel((*State).length),
			Help: "The bytes in a file, or waiting on a connection.", Example: openNote + "PRINT LOF(1)",
		},
		{
			Name: "SEEK", Sig: "file -> int", Cost: 1, Do: onChannel((*State).seek), Usage: "SEEK(file)\nSEEK #file, position",
			Help: "The position in a file, counted from 0, which the statement sets.", Example: openNote + "SEEK #1, 2\nPRINT SEEK(1)",
		},
		{
			Name: "BGETC", Sig: "file -> int", Cost: 2, Do: onChannel((*State).getByte),
			Help: "Reads a byte from a file.", Example: openNote + "PRINT BGETC(1)",
		},
		{
			Name: "BPUTC", Sig: "file, byte", Cost: 3, Do: onChannel((*State).putByte), Usage: "BPUTC #file, byte",
			Help: "Writes a byte to a file.", Example: "OPEN \"one.bin\" FOR OUTPUT AS #1\nBPUTC #1, 255\nCLOSE #1",
		},
		{
			Name: "INPUT", Sig: "count[, file] -> text", Cost: 4, Do: patiently((*State).inputCount),
			Usage:   "INPUT [prompt; or ,] variable...\nINPUT #file, variable[, delimiter]...\nINPUT(count[, file])",
			Help:    "Reads variables from a typed line or from a file; the function reads so many keys or bytes.",
			Example: "INPUT \"Your name\"; name\nPRINT \"Hello, \"; name",
		},
		{
			Name: "TLOAD", Sig: "name$, &into?[, whole]", Cost: 6, Do: patiently((*State).load),
			Help: "Reads a text file into an array of lines, or with 1 into one string.", Example: writeNote + "TLOAD \"note.txt\", lines\nPRINT lines",
		},
		{
			Name: "TSAVE", Sig: "name$, x?", Cost: 6, Do: patiently((*State).save),
			Help: "Writes an array to a text file, an element to a line, or any other value as it prints.", Example: `TSAVE "list.txt", ["eggs", "flour"]`,
		},
	}
}

func isSerialPort(name string) bool {
	port, isCom := strings.CutPrefix(strings.ToUpper(name), "COM")
	return isCom && strings.HasPrefix(strings.TrimLeft(port, "0123456789"), ":") || strings.HasPrefix(name, "/dev/tty")
}

func (s *State) open(c *basic.Call) (err error) {
	name, ch := c.Text(0), &channel{number: c.Int(2)}
	switch {
	case ch.number < 1 || ch.number > limits.OpenFiles:
		return fmt.Errorf("a file's number is from 1 to the limit of %d, not %d", limits.OpenFiles, ch.number)
	case s.files.open[ch.number] != nil:
		return fmt.Errorf("file #%d is already open", ch.number)
	case isSerialPort(name):
		return &source.Error{Message: fmt.Sprintf("cannot open %.40q: this machine has no serial ports", name), Detail: noSuchFile}
	case strings.HasPrefix(strings.ToUpper(name), "SOCL:"):
		err = s.connect(ch, name[len("SOCL:"):])
	case isURL(name):
		ch.received, err = s.fetch(c, name)
		ch.ended, ch.page = true, true
	default:
		ch.file, err = s.openFile(name, c.Text(1))
	}
	if err != nil {
		return err
	}
	if ch.file != nil {
		c.Charge(int(ch.file.Size() / 32))
	}
	if s.files.open == nil {
		s.files.open = map[int]*channel{}
	}
	s.files.open[ch.number] = ch
	return nil
}

func (s *State) openFile(name, purpose string) (*disk.File, error) {
	mode := disk.Read | disk.Write | disk.Create
	switch purpose {
	case "INPUT":
		return s.Machine.Disk.Open(name, disk.Read)
	case "OUTPUT":
		mode |= disk.Truncate
	case "APPEND":
		mode |= disk.Append
	}
	if err := s.checkWritable(name); err != nil {
		return nil, err
	}
	return s.Machine.Disk.Open(name, mode)
}

func (s *State) close(c *basic.Call) error {
	for i := range c.Len() {
		ch, err := s.channel(c.Int(i))
		if err != nil {
			return err
		}
		if delete(s.files.open, ch.number); ch.file == nil {
			s.socket(ch).Close()
		} else if err := ch.file.Close(); err != nil {
			return err
		}
	}
	return nil
}

func (s *State) freeFile(c *basic.Call) error {
	number := 1
	for s.files.open[number] != nil {
		number++
	}
	c.Charge(number)
	return c.ReturnInt(number)
}

func (s *State) printTo(c *basic.Call, ch *channel) error { return s.write(c, ch, []byte(c.Text(1))) }

func (s *State) putByte(c *basic.Call, ch *channel) error {
	return s.write(c, ch, []byte{byte(c.Int64(1))})
}

func (s *State) getByte(c *basic.Call, ch *channel) error {
	data, err := s.readBytes(ch, 1)
	if err != nil {
		return err
	}
	return c.ReturnInt(int(data[0]))
}

func (s *State) lineFrom(c *basic.Call, ch *channel) error {
	line, err := s.readLine(c, ch, false)
	return returnText(c, line, err)
}

func (s *State) inputFrom(c *basic.Call, ch *channel) error {
	line, err := s.readLine(c, ch, true)
	if err == nil {
		distribute(c, line)
	}
	return err
}

func (s *State) inputCount(c *basic.Call) error {
	count := max(c.Int(0), 0)
	if c.Len() == 1 {
		return s.readKeys(c, min(count, limits.InputLine))
	}
	ch, err := s.channel(c.Int(1))
	if err != nil {
		return err
	}
	data, err := s.readBytes(ch, count)
	c.Charge(len(data) / 16)
	return returnText(c, string(data), err)
}

func (s *State) atEnd(c *basic.Call, ch *channel) error {
	if ch.file != nil {
		return c.ReturnBool(ch.file.AtEnd())
	}
	return c.ReturnBool(ch.ended && len(ch.received) == 0)
}

func (s *State) length(c *basic.Call, ch *channel) error {
	if ch.file != nil {
		return c.ReturnInt(int(ch.file.Size()))
	}
	if had := len(ch.received); !ch.ended {
		c.Charge(cost.Disk)
		ready, err := s.socket(ch).Readable()
		if ready {
			_, err = s.peek(ch, func(data []byte) bool { return len(data) > had })
		}
		if err != nil {
			return err
		}
	}
	return c.ReturnInt(len(ch.received))
}

// seek serves the statement and the function.
func (s *State) seek(c *basic.Call, ch *channel) error {
	if ch.file == nil {
		return fmt.Errorf("#%d is a connection, which has no position", ch.number)
	}
	if c.Len() == 2 {
		ch.file.SetPos(int64(c.Int(1)))
	}
	return c.ReturnInt(int(ch.file.Pos()))
}
