package buffer

import (
	"slices"
	"strings"
)

// change is one replacement, with all that is needed to make it again or take it back.
type change struct {
	at                Pos
	removed, inserted string
}

// step is what one Undo takes back.
type step struct {
	changes       []change
	before, after caret
	number        int
	typing        bool // more typing may join this step
}

// Version names the present state of the text. Undoing back to a state brings back its version.
func (b *Buffer) Version() int {
	if len(b.done) == 0 {
		return 0
	}
	return b.done[len(b.done)-1].number
}

// Checkpoint returns the present version, and makes sure that Undo can stop at it.
func (b *Buffer) Checkpoint() int {
	if len(b.done) > 0 {
		b.done[len(b.done)-1].typing = false
	}
	return b.Version()
}

// Group makes all the changes of edit a single step for Undo.
func (b *Buffer) Group(edit func()) {
	before := b.caret
	b.depth++
	edit()
	if b.depth--; b.depth == 0 && b.open {
		last := &b.done[len(b.done)-1]
		last.before, last.after = before, b.caret
		b.open = false
	}
}

func (b *Buffer) remember(c change) {
	if !b.open {
		b.steps++
		b.done = append(b.done, step{number: b.steps})
		b.undone = nil
		b.open = true
	}
	last := &b.done[len(b.done)-1]
	last.changes = append(last.changes, c)
}

// Type inserts text as Insert does, but a word typed letter by letter is undone as one.
func (b *Buffer) Type(text string) {
	n, before := len(b.done), b.caret
	b.Insert(text)
	if b.depth > 0 || len(b.done) == n {
		return
	}
	latest := &b.done[n]
	latest.typing = !strings.ContainsAny(text, " \n")
	if n == 0 || !b.done[n-1].typing || b.done[n-1].after != before {
		return
	}
	latest.changes = append(b.done[n-1].changes, latest.changes...)
	latest.before = b.done[n-1].before
	b.done = slices.Delete(b.done, n-1, n)
}

// Undo takes back the latest step, and reports whether there was one.
func (b *Buffer) Undo() bool {
	if len(b.done) == 0 {
		return false
	}
	last := b.done[len(b.done)-1]
	last.typing = false
	for _, c := range slices.Backward(last.changes) {
		b.splice(Span{c.at, after(c.at, c.inserted)}, c.removed)
	}
	b.done, b.undone = b.done[:len(b.done)-1], append(b.undone, last)
	b.caret = last.before
	return true
}

// Redo makes the latest undone step again, and reports whether there was one.
func (b *Buffer) Redo() bool {
	if len(b.undone) == 0 {
		return false
	}
	next := b.undone[len(b.undone)-1]
	for _, c := range next.changes {
		b.splice(Span{c.at, after(c.at, c.removed)}, c.inserted)
	}
	b.done, b.undone = append(b.done, next), b.undone[:len(b.undone)-1]
	b.caret = next.after
	return true
}
