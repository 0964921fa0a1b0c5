package library

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strconv"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/internal/limits"
	"basalt/machine/disk"
	"basalt/machine/door"
	"basalt/roms/internal/cost"
)

// files are the open files and connections, and what protects files.
type files struct {
	open  map[int]*channel // by number
	modes map[string]int   // that CHMOD has set, by path
	locks map[string]int   // how deep in CHAINs the program is that holds each, by path
}

// A channel is a file, or else a connection with what has come through it.
type channel struct {
	number   int
	file     *disk.File
	received []byte
	ended    bool
	page     bool // all of it came at once, from a web server
}

// noSuchFile is the words that programs look for in CATCH.
const noSuchFile = "FS(2): NO SUCH FILE OR DIRECTORY"

// caughtAs gives an error the words that CATCH will see.
func caughtAs(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return &source.Error{Message: err.Error(), Detail: noSuchFile}
	}
	return err
}

// onChannel adapts a method whose first argument is the number of an open file.
func onChannel(method func(*State, *basic.Call, *channel) error) func(*basic.Call) error {
	return patiently(func(s *State, c *basic.Call) error {
		ch, err := s.channel(c.Int(0))
		if err != nil {
			return err
		}
		return method(s, c, ch)
	})
}

func (s *State) channel(number int) (*channel, error) {
	if ch := s.files.open[number]; ch != nil {
		return ch, nil
	}
	return nil, fmt.Errorf("file #%d is not open", number)
}

func (s *State) socket(ch *channel) door.Socket { return s.Machine.Door.Socket(ch.number) }

// peek returns what is left to read. A connection first waits until that is enough, or all.
func (s *State) peek(ch *channel, enough func([]byte) bool) ([]byte, error) {
	if ch.file != nil {
		data, err := ch.file.Peek()
		if errors.Is(err, io.EOF) {
			err = nil
		}
		return data, err
	}
	for !ch.ended && !enough(ch.received) {
		if len(ch.received) > limits.FileBytes {
			return nil, fmt.Errorf("more has come through the connection than the limit of %d MiB", limits.FileBytes>>20)
		}
		data, err := s.socket(ch).Read()
		if err != nil {
			return nil, err
		}
		ch.received, ch.ended = append(ch.received, data...), len(data) == 0
	}
	return ch.received, nil
}

func (ch *channel) skip(count int) {
	if ch.file != nil {
		ch.file.SetPos(ch.file.Pos() + int64(count))
	} else {
		ch.received = ch.received[count:]
	}
}

func (s *State) readBytes(ch *channel, count int) ([]byte, error) {
	data, err := s.peek(ch, func(data []byte) bool { return len(data) >= count })
	if err == nil && len(data) < count {
		err = fmt.Errorf("file #%d has only %d bytes left to read, not %d", ch.number, len(data), count)
	}
	if err != nil {
		return nil, err
	}
	ch.skip(count)
	return data[:count], nil
}

func (s *State) readAll(ch *channel) ([]byte, error) {
	data, err := s.peek(ch, func([]byte) bool { return false })
	ch.skip(len(data))
	return data, err
}

// readLine gives an empty line at the end. If quoted, a line end between quotes does not count.
func (s *State) readLine(c *basic.Call, ch *channel, quoted bool) (string, error) {
	data, err := s.peek(ch, func(data []byte) bool { return bytes.IndexByte(data, '\n') >= 0 })
	end, inQuotes := 0, false
	for ; end < len(data) && (data[end] != '\n' || inQuotes); end++ {
		inQuotes = inQuotes != (quoted && data[end] == '"')
	}
	c.Charge(end / 8)
	ch.skip(min(end+1, len(data)))
	return strings.ReplaceAll(string(data[:end]), "\r", ""), err
}

func (s *State) write(c *basic.Call, ch *channel, data []byte) error {
	if c.Charge(len(data) / 8); ch.file == nil {
		c.Charge(cost.Disk)
		return s.socket(ch).Write(data)
	}
	_, err := ch.file.Write(data)
	return err
}

// connect opens "port" as a server, or "host:port" as a client.
func (s *State) connect(ch *channel, address string) error {
	host, digits, isClient := strings.Cut(address, ":")
	if !isClient {
		host, digits = "", address
	}
	port, err := strconv.Atoi(digits)
	if err != nil {
		return fmt.Errorf(`%.40q is no address: write "SOCL:host:port", or "SOCL:port" to listen`, address)
	}
	if host == "" {
		return s.socket(ch).Listen(port)
	}
	return s.socket(ch).Connect(host, port)
}
