package buffer

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// Cursor returns where typing goes.
func (b *Buffer) Cursor() Pos { return b.caret.cursor }

// MoveTo moves the cursor to the valid place nearest p, and drops the selection.
func (b *Buffer) MoveTo(p Pos) {
	p = b.clamp(p)
	b.caret = caret{p, p}
}

// ExtendTo moves the cursor to the valid place nearest p, selecting on the way.
func (b *Buffer) ExtendTo(p Pos) { b.caret.cursor = b.clamp(p) }

// Select selects a span, with the cursor at its end.
func (b *Buffer) Select(s Span) {
	b.MoveTo(s.From)
	b.ExtendTo(s.To)
}

// Selection returns the selected span, which is empty and at the cursor if nothing is selected.
func (b *Buffer) Selection() Span {
	if b.caret.cursor.Before(b.caret.anchor) {
		return Span{b.caret.cursor, b.caret.anchor}
	}
	return Span{b.caret.anchor, b.caret.cursor}
}

// SelectedLines returns the first and last line that the selection touches.
func (b *Buffer) SelectedLines() (first, last int) {
	s := b.Selection()
	if s.To.Offset == 0 && s.To.Line > s.From.Line {
		return s.From.Line, s.To.Line - 1
	}
	return s.From.Line, s.To.Line
}

func (b *Buffer) clamp(p Pos) Pos {
	switch {
	case p.Line < 0:
		return Pos{}
	case p.Line >= len(b.lines):
		return b.End()
	}
	line := b.lines[p.Line]
	p.Offset = max(0, min(p.Offset, len(line)))
	for p.Offset > 0 && p.Offset < len(line) && !utf8.RuneStart(line[p.Offset]) {
		p.Offset--
	}
	return p
}

// Left returns the place one character before p. A letter with its accents is one character.
func (b *Buffer) Left(p Pos) Pos {
	if p.Offset == 0 {
		if p.Line == 0 {
			return p
		}
		return b.LineEnd(p.Line - 1)
	}
	rest, state := b.lines[p.Line][:p.Offset], -1
	var last string
	for rest != "" {
		last, rest, _, state = uniseg.FirstGraphemeClusterInString(rest, state)
	}
	return Pos{p.Line, p.Offset - len(last)}
}

// Right returns the place one character after p.
func (b *Buffer) Right(p Pos) Pos {
	rest := b.lines[p.Line][p.Offset:]
	if rest == "" {
		return b.clamp(Pos{p.Line + 1, 0})
	}
	first, _, _, _ := uniseg.FirstGraphemeClusterInString(rest, -1)
	return Pos{p.Line, p.Offset + len(first)}
}

// WordLeft returns the start of the word, or run of punctuation, before p.
func (b *Buffer) WordLeft(p Pos) Pos {
	if p.Offset == 0 {
		return b.Left(p)
	}
	head := strings.TrimRightFunc(b.lines[p.Line][:p.Offset], unicode.IsSpace)
	last, _ := utf8.DecodeLastRuneInString(head)
	return Pos{p.Line, len(strings.TrimRightFunc(head, sameClass(last)))}
}

// WordRight returns the end of the word, or run of punctuation, after p.
func (b *Buffer) WordRight(p Pos) Pos {
	line := b.lines[p.Line]
	if p.Offset == len(line) {
		return b.Right(p)
	}
	tail := strings.TrimLeftFunc(line[p.Offset:], unicode.IsSpace)
	first, _ := utf8.DecodeRuneInString(tail)
	return Pos{p.Line, len(line) - len(strings.TrimLeftFunc(tail, sameClass(first)))}
}

// WordAt returns the word that touches p, which is empty if there is none.
func (b *Buffer) WordAt(p Pos) Span {
	line := b.lines[p.Line]
	from := len(strings.TrimRightFunc(line[:p.Offset], inWord))
	to := len(line) - len(strings.TrimLeftFunc(line[p.Offset:], inWord))
	return Span{Pos{p.Line, from}, Pos{p.Line, to}}
}

// Home returns the first character of p's line that is not blank, or column 0 if p is there already.
func (b *Buffer) Home(p Pos) Pos {
	if indent := len(Indent(b.lines[p.Line])); p.Offset != indent {
		return Pos{p.Line, indent}
	}
	return Pos{p.Line, 0}
}

// Indent returns the blanks that a line starts with.
func Indent(line string) string {
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

func inWord(r rune) bool {
	return unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) || r == '_' || r == '$'
}

func sameClass(sample rune) func(rune) bool {
	return func(r rune) bool { return !unicode.IsSpace(r) && inWord(r) == inWord(sample) }
}
