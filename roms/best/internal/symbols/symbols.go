// Package symbols divides strings into what a reader takes for characters: a
// letter with its accents is one symbol, and so is a flag. A carriage return
// and a line feed are two.
package symbols

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// first returns the size in bytes of the symbol that text starts with.
func first[T string | []byte](text T, cluster func(T, int) (T, T, int, int)) int {
	if len(text) < 2 || text[0] == '\r' || text[0]|text[1] < utf8.RuneSelf {
		return 1
	}
	symbol, _, _, _ := cluster(text, -1)
	return len(symbol)
}

// Prefix returns the size in bytes of up to count symbols at the start of text, and how many that is.
func Prefix(text []byte, count int) (size, found int) {
	for ; found < count && size < len(text); found++ {
		size += first(text[size:], uniseg.FirstGraphemeCluster)
	}
	return size, found
}

// A String is a text whose symbols have been found.
type String struct {
	text string
	ends []int32 // of each symbol; nil if each is one byte
}

// ASCII returns a text that is known to have one byte for each symbol.
func ASCII(text string) String { return String{text: text} }

// Len returns the number of symbols.
func (s String) Len() int {
	if s.ends == nil {
		return len(s.text)
	}
	return len(s.ends)
}

func (s String) offset(symbol int) int {
	if s.ends == nil || symbol == 0 {
		return symbol
	}
	return int(s.ends[symbol-1])
}

// Slice returns the symbols from one up to another, counted from 0. Both are clamped.
func (s String) Slice(from, to int) string {
	from = min(max(from, 0), s.Len())
	return s.text[s.offset(from):s.offset(min(max(to, from), s.Len()))]
}

// SymbolAt returns the number of symbols before a byte offset, and whether that lies between two.
func (s String) SymbolAt(offset int) (symbol int, between bool) {
	if s.ends == nil || offset == 0 {
		return offset, true
	}
	symbol, between = slices.BinarySearch(s.ends, int32(offset))
	return symbol + 1, between
}

func (s String) whole(offset, size int) bool {
	_, starts := s.SymbolAt(offset)
	_, ends := s.SymbolAt(offset + size)
	return starts && ends
}

// Index returns the byte offset of the first run of whole symbols that equals
// part, from an offset on, or -1. It counts the matches that split a symbol.
func (s String) Index(part string, from int) (offset, passed int) {
	for ; from+len(part) <= len(s.text); passed++ {
		found := strings.Index(s.text[from:], part)
		if found < 0 {
			break
		}
		if from += found; s.whole(from, len(part)) {
			return from, passed
		}
		from++
	}
	return -1, passed
}

// LastIndex is Index from the right.
func (s String) LastIndex(part string) (offset, passed int) {
	for end := len(s.text); ; passed++ {
		offset = strings.LastIndex(s.text[:end], part)
		if offset < 0 || s.whole(offset, len(part)) {
			return offset, passed
		}
		end = offset + len(part) - 1
	}
}

// A Memory holds the latest four strings that were not ASCII, so that walking
// along one, or appending to it, takes linear time. What it holds decides what
// a call costs, so it depends only on the characters of the strings, and is
// part of a run's state. The zero Memory is empty.
type Memory struct{ recent [4]String }

// Of returns the symbols of text, and how many bytes it had to divide anew.
// The result is valid until the next call.
func (m *Memory) Of(text string) (s String, divided int) {
	if latest := &m.recent[0]; latest.text == text {
		latest.text = text // if it is a copy, the next comparison need not read it
		return *latest, 0
	}
	slot := slices.IndexFunc(m.recent[:], func(old String) bool { return old.text == text })
	if slot < 0 {
		slot = slices.IndexFunc(m.recent[:], func(old String) bool {
			return len(old.ends) > 2 && len(old.text) > len(text)/2 && strings.HasPrefix(text, old.text)
		})
		if slot < 0 && !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
			return ASCII(text), 0
		}
		if slot < 0 {
			slot = len(m.recent) - 1
			m.recent[slot] = String{}
		}
		divided = m.recent[slot].extend(text)
	}
	s = String{text, m.recent[slot].ends}
	copy(m.recent[1:], m.recent[:slot])
	m.recent[0] = s
	return s, divided
}

// extend makes s a text that starts with it, and returns how many bytes it had to divide.
func (s *String) extend(text string) (divided int) {
	// What was appended may belong to the last symbol, or complete a character cut short.
	for len(s.ends) > 0 && int(s.ends[len(s.ends)-1]) > len(s.text)-utf8.UTFMax {
		s.ends = s.ends[:len(s.ends)-1]
	}
	from := s.offset(len(s.ends))
	for at := from; at < len(text); s.ends = append(s.ends, int32(at)) {
		at += first(text[at:], uniseg.FirstGraphemeClusterInString)
	}
	s.text = text
	return len(text) - from
}
