// Package history remembers the lines typed at the prompt, from one boot to the next.
package history

import (
	"os"
	"strings"

	"basalt/internal/atomicfile"
)

// capacity is the number of lines kept.
const capacity = 1000

// History is a list of typed lines and a place in it.
type History struct {
	path  string
	lines []string
	place int    // len(lines) when the user is not looking back
	draft string // what had been typed when they began to
}

// Open reads the history kept at path. History is a convenience: where the file cannot
// be read or written, it lasts for this boot only.
func Open(path string) *History {
	data, _ := os.ReadFile(path)
	lines := strings.FieldsFunc(strings.ToValidUTF8(string(data), ""), func(r rune) bool { return r == '\n' })
	if len(lines) > 2*capacity {
		lines = lines[len(lines)-capacity:]
		_ = atomicfile.Write(path, []byte(strings.Join(lines, "\n")+"\n"))
	}
	return &History{path: path, lines: lines, place: len(lines)}
}

// Add remembers a line, unless it is blank or repeats the last.
func (h *History) Add(line string) {
	defer h.Rewind()
	if strings.TrimSpace(line) == "" || len(h.lines) > 0 && h.lines[len(h.lines)-1] == line {
		return
	}
	h.lines = append(h.lines, line)
	// Appending lets two windows share the file.
	if file, err := os.OpenFile(h.path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600); err == nil {
		_, _ = file.WriteString(line + "\n")
		_ = file.Close()
	}
}

// Rewind stops looking back, so that Older starts again from the latest line.
func (h *History) Rewind() { h.place = len(h.lines) }

// Older returns the line before the one shown, which is current.
func (h *History) Older(current string) string {
	if h.place == 0 {
		return current
	}
	if h.place == len(h.lines) {
		h.draft = current
	}
	h.place--
	return h.lines[h.place]
}

// Newer returns the line after the one shown, and after the latest, what was being typed.
func (h *History) Newer(current string) string {
	if h.place == len(h.lines) {
		return current
	}
	if h.place++; h.place == len(h.lines) {
		return h.draft
	}
	return h.lines[h.place]
}
