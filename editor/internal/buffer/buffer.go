// Package buffer holds text that is being edited: its lines, a cursor, a selection and
// an unlimited undo history. It knows nothing of keys, screens or BASIC.
//
// Every change goes through [Buffer.Replace], so everything can be undone.
package buffer

import (
	"slices"
	"strings"
)

// Pos is a place between two characters: a line and a byte offset in it, both from 0.
type Pos struct{ Line, Offset int }

// Before reports whether p comes earlier in the text than q.
func (p Pos) Before(q Pos) bool {
	return p.Line < q.Line || p.Line == q.Line && p.Offset < q.Offset
}

// Span is the text from From up to To.
type Span struct{ From, To Pos }

// Empty reports whether the span holds no text.
func (s Span) Empty() bool { return s.From == s.To }

// Buffer is an editable text of at least one line.
type Buffer struct {
	lines []string
	marks []bool // one for each line; a mark travels with its line
	caret caret

	done, undone []step
	depth        int // of nested Group calls
	open         bool
	steps        int // ever made, to number them
	revision     int
}

// caret is the cursor and the other end of the selection.
type caret struct{ cursor, anchor Pos }

// New returns a buffer that holds text, whose lines end in "\n".
func New(text string) *Buffer {
	lines := strings.Split(text, "\n")
	return &Buffer{lines: lines, marks: make([]bool, len(lines))}
}

// Text returns the whole text.
func (b *Buffer) Text() string { return strings.Join(b.lines, "\n") }

// Len returns the number of lines.
func (b *Buffer) Len() int { return len(b.lines) }

// Line returns line i without its line end.
func (b *Buffer) Line(i int) string { return b.lines[i] }

// Blank reports whether the buffer holds nothing but white space.
func (b *Buffer) Blank() bool {
	return !slices.ContainsFunc(b.lines, func(line string) bool { return strings.TrimSpace(line) != "" })
}

// Revision is a number that grows with every change, undo and redo.
func (b *Buffer) Revision() int { return b.revision }

// End returns the place after the last character.
func (b *Buffer) End() Pos { return b.LineEnd(len(b.lines) - 1) }

// LineEnd returns the place after the last character of line i.
func (b *Buffer) LineEnd(i int) Pos { return Pos{i, len(b.lines[i])} }

// LineSpan returns line i without its line end.
func (b *Buffer) LineSpan(i int) Span { return Span{Pos{i, 0}, b.LineEnd(i)} }

// All returns the span of the whole text.
func (b *Buffer) All() Span { return Span{To: b.End()} }

// Slice returns the text of a span.
func (b *Buffer) Slice(s Span) string {
	if s.From.Line == s.To.Line {
		return b.lines[s.From.Line][s.From.Offset:s.To.Offset]
	}
	parts := slices.Clone(b.lines[s.From.Line : s.To.Line+1])
	parts[0] = parts[0][s.From.Offset:]
	parts[len(parts)-1] = parts[len(parts)-1][:s.To.Offset]
	return strings.Join(parts, "\n")
}

// Replace puts text in the place of a span, and the cursor after it.
func (b *Buffer) Replace(s Span, text string) {
	removed := b.Slice(s)
	if removed != text {
		b.Group(func() {
			b.remember(change{at: s.From, removed: removed, inserted: text})
			b.MoveTo(b.splice(s, text))
		})
		return
	}
	b.MoveTo(s.To)
}

// Insert puts text in the place of the selection.
func (b *Buffer) Insert(text string) { b.Replace(b.Selection(), text) }

// InsertLine adds a line before line i, or after the last if i is Len.
func (b *Buffer) InsertLine(i int, text string) {
	if i == len(b.lines) {
		b.Replace(Span{b.End(), b.End()}, "\n"+text)
		return
	}
	b.Replace(Span{Pos{i, 0}, Pos{i, 0}}, text+"\n")
}

// Lines returns the span of lines first to last with one line end, so that deleting it leaves no gap.
func (b *Buffer) Lines(first, last int) Span {
	switch {
	case last+1 < len(b.lines):
		return Span{Pos{first, 0}, Pos{last + 1, 0}}
	case first > 0:
		return Span{b.LineEnd(first - 1), b.End()}
	}
	return b.All()
}

// splice changes the text without touching the history, and returns where the new text ends.
func (b *Buffer) splice(s Span, text string) Pos {
	fresh := strings.Split(b.lines[s.From.Line][:s.From.Offset]+text+b.lines[s.To.Line][s.To.Offset:], "\n")
	marks := make([]bool, len(fresh))
	if len(fresh) == s.To.Line-s.From.Line+1 {
		copy(marks, b.marks[s.From.Line:])
	} else if s.From.Offset == 0 && s.To.Offset == 0 {
		marks[len(marks)-1] = b.marks[s.To.Line] // whole lines come or go above the marked one
	} else {
		marks[0] = b.marks[s.From.Line]
	}
	b.lines = slices.Replace(b.lines, s.From.Line, s.To.Line+1, fresh...)
	b.marks = slices.Replace(b.marks, s.From.Line, s.To.Line+1, marks...)
	b.revision++
	return after(s.From, text)
}

// after returns where text ends if it starts at p.
func after(p Pos, text string) Pos {
	last := strings.LastIndexByte(text, '\n')
	if last < 0 {
		return Pos{p.Line, p.Offset + len(text)}
	}
	return Pos{p.Line + strings.Count(text, "\n"), len(text) - last - 1}
}

// Marked reports whether line i carries a mark.
func (b *Buffer) Marked(i int) bool { return b.marks[i] }

// ToggleMark sets or clears the mark of line i. A mark follows its line through edits.
func (b *Buffer) ToggleMark(i int) { b.marks[i] = !b.marks[i] }

// Marks returns the marked lines in order.
func (b *Buffer) Marks() []int {
	var lines []int
	for i, marked := range b.marks {
		if marked {
			lines = append(lines, i)
		}
	}
	return lines
}
