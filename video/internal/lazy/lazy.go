// Package lazy has a table of characters that is filled in as it is used, so that fonts cost nothing at start-up.
package lazy

import "sync"

// MaxRune is the last character in a table.
const MaxRune = 0xFFFF

const pageSize = 64

// Table holds a value for each character up to MaxRune. It is safe for concurrent use.
type Table[T any] struct {
	build func(rune) T
	pages [(MaxRune + 1) / pageSize]struct {
		once   sync.Once
		values []T
	}
}

// NewTable returns a table of the values of a pure function.
func NewTable[T any](build func(rune) T) *Table[T] { return &Table[T]{build: build} }

// Get returns a character's value, which the caller must not change.
func (t *Table[T]) Get(r rune) *T {
	page := &t.pages[r/pageSize]
	page.once.Do(func() {
		page.values = make([]T, pageSize)
		for i := range page.values {
			page.values[i] = t.build(r - r%pageSize + rune(i))
		}
	})
	return &page.values[r%pageSize]
}
