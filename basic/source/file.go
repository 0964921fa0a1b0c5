// Package source names places in the text of a program, and the errors found there.
package source

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A File is the decoded text of a program or of a file that it includes.
type File struct {
	Name string
	Text string // lines end in "\n"

	// Numbered says that digits at the start of a line are its BASIC line
	// number even where no space follows them.
	Numbered bool

	starts []int
}

// NewFile indexes the lines of text.
func NewFile(name, text string) *File {
	f := &File{Name: name, Text: text, starts: []int{0}}
	for i := range len(text) {
		if text[i] == '\n' {
			f.starts = append(f.starts, i+1)
		}
	}
	return f
}

// Immutable lets snapshots share the file.
func (*File) Immutable() {}

// At returns the place of a byte offset.
func (f *File) At(offset int) Pos {
	return Pos{File: f, Offset: min(max(offset, 0), len(f.Text))}
}

// A Pos is a place in a file. The zero Pos is nowhere.
type Pos struct {
	File   *File
	Offset int // in bytes
}

// Position returns p, so that whatever embeds a Pos has a position.
func (p Pos) Position() Pos { return p }

// Known reports whether p is somewhere.
func (p Pos) Known() bool { return p.File != nil }

// Line counts lines of the file from 1. It is 0 for nowhere.
func (p Pos) Line() int {
	if !p.Known() {
		return 0
	}
	line, _ := slices.BinarySearch(p.File.starts, p.Offset+1)
	return line
}

// Column counts characters from 1.
func (p Pos) Column() int {
	return utf8.RuneCountInString(p.before()) + 1
}

// LineText returns the whole line around p, without its end.
func (p Pos) LineText() string {
	if !p.Known() {
		return ""
	}
	line, _, _ := strings.Cut(p.File.Text[p.Offset-len(p.before()):], "\n")
	return line
}

// LineNumber returns the BASIC line number of p's line as written, or "".
func (p Pos) LineNumber() string {
	line := strings.TrimLeft(p.LineText(), " \t")
	rest := strings.TrimLeft(line, "0123456789.")
	if rest == line || !p.File.Numbered && !strings.HasPrefix(rest, " ") {
		return ""
	}
	return line[:len(line)-len(rest)]
}

func (p Pos) before() string {
	if !p.Known() {
		return ""
	}
	return p.File.Text[p.File.starts[p.Line()-1]:p.Offset]
}
