// Package textfile reads text as people really have it: in old encodings, with
// the line ends of any system, or pasted from a web page. Programs, includes,
// cart settings and input scripts all pass through Decode.
package textfile

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// endOfFile is Ctrl+Z, with which CP/M and DOS ended a text.
const endOfFile = "\x1a"

// Decode turns a file in UTF-8, UTF-16 or Windows-1252 into UTF-8 whose every
// line ends in "\n". It drops a byte order mark and a closing Ctrl+Z, and it
// empties a first line that starts with "#!", so that line numbers stay true.
// If the file is not text, the error says what it is instead.
func Decode(data []byte) (string, error) {
	text := trimEndOfFile(toUTF8(data))
	if what := identify(data, text); what != "" {
		return "", fmt.Errorf("this is not a text file: it is %s", what)
	}
	text = strings.TrimLeft(text, "\ufeff")
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	if text != "" && !strings.HasSuffix(text, "\n") {
		text += "\n"
	}
	if strings.HasPrefix(text, "#!") {
		text = text[strings.IndexByte(text, '\n'):]
	}
	return text, nil
}

func toUTF8(data []byte) string {
	if order := utf16Order(data); order != nil {
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		return string(utf16.Decode(units))
	}
	if utf8.Valid(data) {
		return string(data)
	}
	// A file edited on two systems may hold both encodings, so each line decides.
	var text strings.Builder
	for line := range bytes.Lines(bytes.TrimPrefix(data, []byte("\ufeff"))) {
		if utf8.Valid(line) {
			text.Write(line)
			continue
		}
		for _, b := range line {
			text.WriteRune(charmap.Windows1252.DecodeByte(b))
		}
	}
	return text.String()
}

// utf16Order returns nil unless data is UTF-16. Without a byte order mark, the
// sign is that the Latin letters and digits put a zero in every other byte.
func utf16Order(data []byte) binary.ByteOrder {
	var zeros [2]int
	sample := data[:min(len(data), 1024)]
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostly := func(side int) bool { return zeros[side] > len(sample)/6 && zeros[side] > 8*zeros[1-side] }
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}):
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}):
		return binary.BigEndian
	case len(data) < 4:
		return nil
	case mostly(1):
		return binary.LittleEndian
	case mostly(0):
		return binary.BigEndian
	}
	return nil
}

// trimEndOfFile drops the padding with which old systems filled a file's last
// block, and whatever they left behind a Ctrl+Z that starts a line.
func trimEndOfFile(text string) string {
	if i := strings.Index(text, endOfFile); i >= 0 {
		startsLine := i > 0 && (text[i-1] == '\n' || text[i-1] == '\r')
		if startsLine || strings.Trim(text[i:], endOfFile+"\x00\r\n\t ") == "" {
			text = text[:i]
		}
	}
	return strings.TrimRight(text, "\x00")
}
