// Package listing treats a text as a program with line numbers: typing a numbered line
// files it in order, and ranges of lines can be listed, deleted and renumbered.
//
// The text stays the only copy of the program, so blank lines and odd spacing survive,
// and every operation is one step for the buffer's undo. A program without numbers is
// addressed by position: its first line is 1.
package listing

import (
	"cmp"
	"math"
	"sort"
	"strconv"
	"strings"

	"basalt/editor/internal/buffer"
)

// Number is a line number. Some ROMs allow a fraction.
type Number float64

// String returns the number as it is written in a program.
func (n Number) String() string { return strconv.FormatFloat(float64(n), 'f', -1, 64) }

// Split returns the number that starts a line and the rest of the line, spaces included.
func Split(line string) (n Number, rest string, ok bool) {
	line = strings.TrimLeft(line, " \t")
	end := digits(line)
	if end == 0 {
		return 0, line, false
	}
	if end < len(line) && line[end] == '.' && digits(line[end+1:]) > 0 {
		end += 1 + digits(line[end+1:])
	}
	value, err := strconv.ParseFloat(line[:end], 64)
	return Number(value), line[end:], err == nil
}

func digits(s string) int {
	n := 0
	for n < len(s) && '0' <= s[n] && s[n] <= '9' {
		n++
	}
	return n
}

// Listing is a view of a buffer by line number.
type Listing struct {
	text *buffer.Buffer
	// orderedAt is the revision at which every line was last known to have a number, in order.
	// It spares a pasted listing a pass over the whole text for each line.
	orderedAt int
}

// Of returns the listing of a text.
func Of(text *buffer.Buffer) *Listing { return &Listing{text: text, orderedAt: -1} }

func (l *Listing) number(i int) (Number, bool) {
	n, _, ok := Split(l.text.Line(i))
	return n, ok
}

// Numbered reports whether the program is written with line numbers: it has some, and
// at least half of its lines that are not blank start with one.
func (l *Listing) Numbered() bool {
	if l.orderedAt == l.text.Revision() {
		return true
	}
	with, without := 0, 0
	for i := range l.text.Len() {
		if _, rest, ok := Split(l.text.Line(i)); ok {
			with++
		} else if rest != "" {
			without++
		}
	}
	return with > 0 && with >= without
}

func (l *Listing) ordered() bool {
	if l.orderedAt == l.text.Revision() {
		return true
	}
	previous := Number(-1)
	for i := range l.text.Len() {
		n, ok := l.number(i)
		if !ok || n <= previous {
			return false
		}
		previous = n
	}
	l.orderedAt = l.text.Revision()
	return true
}

// search returns the index of line n, or else the index at which it belongs.
func (l *Listing) search(n Number) (index int, found bool) {
	size := l.text.Len()
	if l.ordered() {
		return sort.Find(size, func(i int) int {
			have, _ := l.number(i)
			return cmp.Compare(n, have)
		})
	}
	index = size
	for index > 0 && strings.TrimSpace(l.text.Line(index-1)) == "" {
		index--
	}
	for i := size - 1; i >= 0; i-- { // of two lines with one number, the later counts
		switch have, ok := l.number(i); {
		case ok && have == n:
			return i, true
		case ok && have > n:
			index = i
		}
	}
	return index, false
}

// Find returns the index in the text of line n.
func (l *Listing) Find(n Number) (index int, ok bool) {
	if !l.Numbered() {
		lines := l.Select(Range{n, n})
		if len(lines) == 0 {
			return 0, false
		}
		return lines[0], true
	}
	return l.search(n)
}

// Put files a line that starts with its number, in the place of any line with that number.
// A number alone deletes its line. Put reports whether the line started with a number.
func (l *Listing) Put(line string) bool {
	n, rest, ok := Split(line)
	if !ok {
		return false
	}
	line = strings.TrimSpace(line)
	index, found := l.search(n)
	wasOrdered := l.ordered()
	switch {
	case strings.TrimSpace(rest) == "":
		if found {
			l.text.Replace(l.text.Lines(index, index), "")
		}
		return true
	case found:
		l.text.Replace(l.text.LineSpan(index), line)
	case l.text.Blank():
		l.text.Replace(l.text.All(), line)
	default:
		l.text.InsertLine(index, line)
	}
	if wasOrdered {
		l.orderedAt = l.text.Revision()
	}
	return true
}

// Select returns the indexes of the lines in a range, in the order in which they are listed.
// A line without a number goes with the numbered line above it.
func (l *Listing) Select(r Range) []int {
	if l.text.Blank() {
		return nil
	}
	numbered := l.Numbered()
	numbers := make([]Number, l.text.Len())
	var lines []int
	var current Number
	for i := range numbers {
		if n, ok := l.number(i); !numbered {
			current = Number(i + 1)
		} else if ok {
			current = n
		} else if strings.TrimSpace(l.text.Line(i)) == "" {
			continue
		}
		if numbers[i] = current; r.Contains(current) {
			lines = append(lines, i)
		}
	}
	sort.SliceStable(lines, func(a, b int) bool { return numbers[lines[a]] < numbers[lines[b]] })
	return lines
}

// Delete removes the lines in a range, and returns how many there were.
func (l *Listing) Delete(r Range) int {
	lines := l.Select(r)
	sort.Sort(sort.Reverse(sort.IntSlice(lines)))
	l.text.Group(func() {
		for _, i := range lines {
			l.text.Replace(l.text.Lines(i, i), "")
		}
	})
	return len(lines)
}

// Next returns a round number for a line after all the others.
func (l *Listing) Next() Number {
	var last Number
	for i := range l.text.Len() {
		n, _ := l.number(i)
		last = max(last, n)
	}
	return roundAfter(last)
}

// Between returns a number for a new line under line index i: the next in the program's
// rhythm if there is room, or else one halfway to the following line. It fails if none is free.
func (l *Listing) Between(i int) (Number, bool) {
	above := l.nearest(i, -1, 0)
	next := roundAfter(above)
	below := l.nearest(i+1, +1, unbounded)
	if next >= below && below > above {
		next = Number(floorTo(float64(above+below)/2, 1))
	}
	return next, next > above
}

// nearest returns the first number met when walking from line index i in a direction.
func (l *Listing) nearest(i, direction int, otherwise Number) Number {
	for ; i >= 0 && i < l.text.Len(); i += direction {
		if n, ok := l.number(i); ok {
			return n
		}
	}
	return otherwise
}

func floorTo(x, unit float64) float64 { return x - math.Mod(x, unit) }

func roundAfter(n Number) Number { return Number(floorTo(float64(n), defaultStep) + defaultStep) }
