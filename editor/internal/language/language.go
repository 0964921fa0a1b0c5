// Package language reads a program through its ROM's scanner and tables, for colours,
// completion, help and hints. Nothing in it is particular to one ROM.
package language

import (
	"slices"
	"strings"

	"basalt/basic/source"
	"basalt/editor/internal/buffer"
	"basalt/editor/internal/listing"
	"basalt/editor/internal/theme"
	"basalt/roms/rom"
	"basalt/video/gfx"
)

// Language is a text as one ROM reads it.
type Language struct {
	rom    *rom.ROM
	text   *buffer.Buffer
	topics []rom.Topic
	// scanned remembers the scanner's state after each line, so that a remark opened far
	// above is known without scanning all that lies between on every keystroke.
	scanned  []scannedLine
	checked  int // how many of scanned are known to be true of revision
	revision int

	names    map[string][]string      // in each line of the text, when it was last asked about
	problems map[string]*source.Error // of the lines that were asked about lately
}

type scannedLine struct {
	text          string
	before, after int
}

// New returns the reading of a text by a ROM.
func New(r *rom.ROM, text *buffer.Buffer) *Language { return &Language{rom: r, text: text} }

// NeedsNumbers reports whether every line must start with a number.
func (l *Language) NeedsNumbers() bool { return l.rom.Numbered }

// stateAt returns the scanner's state at the start of a line.
func (l *Language) stateAt(line int) int {
	if l.rom.Numbered {
		return 0 // lines that can be typed in any order stand alone
	}
	if l.revision != l.text.Revision() {
		l.revision, l.checked = l.text.Revision(), 0
		l.realign()
	}
	for ; l.checked < line; l.checked++ {
		i, state := l.checked, 0
		if i > 0 {
			state = l.scanned[i-1].after
		}
		if i == len(l.scanned) {
			l.scanned = append(l.scanned, scannedLine{before: -1})
		}
		if known := &l.scanned[i]; known.text != l.text.Line(i) || known.before != state {
			_, after := l.rom.Scan(l.text.Line(i), state)
			*known = scannedLine{l.text.Line(i), state, after}
		}
	}
	if line == 0 {
		return 0
	}
	return l.scanned[line-1].after
}

// realign makes room for lines that were added, or closes the gap of those removed, at the first that differs.
func (l *Language) realign() {
	first := 0
	for first < min(len(l.scanned), l.text.Len()) && l.scanned[first].text == l.text.Line(first) {
		first++
	}
	if added := l.text.Len() - len(l.scanned); added > 0 {
		l.scanned = slices.Insert(l.scanned, first, make([]scannedLine, added)...)
	} else {
		l.scanned = slices.Delete(l.scanned, first, first-added)
	}
}

func (l *Language) tokens(line int) []rom.Token {
	tokens, _ := l.rom.Scan(l.text.Line(line), l.stateAt(line))
	return tokens
}

// Inks returns the colour of each byte of a line of the text.
func (l *Language) Inks(line int) []gfx.Color { return inks(len(l.text.Line(line)), l.tokens(line)) }

// InksOf returns the colour of each byte of a line that stands alone.
func (l *Language) InksOf(line string) []gfx.Color {
	tokens, _ := l.rom.Scan(line, 0)
	return inks(len(line), tokens)
}

func inks(size int, tokens []rom.Token) []gfx.Color {
	all := slices.Repeat([]gfx.Color{theme.Text}, size)
	for _, t := range tokens {
		for i := t.Start; i < min(t.End, size); i++ {
			all[i] = ink(t.Kind)
		}
	}
	return all
}

func ink(kind rom.TokenKind) gfx.Color {
	switch kind {
	case rom.Keyword:
		return theme.Keyword
	case rom.Builtin:
		return theme.Function
	case rom.Number:
		return theme.Number
	case rom.String:
		return theme.String
	case rom.Remark:
		return theme.Comment
	case rom.Operator:
		return theme.Symbol
	case rom.LineNumber, rom.LineRef:
		return theme.LineNumber
	}
	return theme.Text
}

// References returns the line numbers that a line refers to.
func (l *Language) References(line int) (references []listing.Reference) {
	for _, t := range l.tokens(line) {
		if t.Kind == rom.LineRef {
			references = append(references, listing.Reference{Start: t.Start, End: t.End})
		}
	}
	return references
}

// IsRemark reports whether a line holds a remark and no statement.
func (l *Language) IsRemark(line int) bool {
	for _, t := range l.tokens(line) {
		if t.Kind != rom.LineNumber {
			return t.Kind == rom.Remark || strings.EqualFold(l.text.Line(line)[t.Start:t.End], "REM")
		}
	}
	return false
}

// Names returns the names that the program uses, in the order in which they first appear.
func (l *Language) Names() (names []string) {
	seen := map[string]bool{}
	current := make(map[string][]string, len(l.names))
	for i := range l.text.Len() {
		line := l.text.Line(i)
		inLine, known := l.names[line]
		if !known {
			inLine = l.namesIn(i)
		}
		current[line] = inLine
		for _, name := range inLine {
			if !seen[name] {
				names, seen[name] = append(names, name), true
			}
		}
	}
	l.names = current
	return names
}

func (l *Language) namesIn(line int) (names []string) {
	for _, t := range l.tokens(line) {
		if t.Kind == rom.Name {
			names = append(names, l.text.Line(line)[t.Start:t.End])
		}
	}
	return names
}

// Words returns the ROM's keywords, and the names in the program.
func (l *Language) Words() []string { return append(l.Keywords(), l.Names()...) }
