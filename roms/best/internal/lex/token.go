// Package lex splits BestBASIC source into tokens.
//
// A name is any run of characters that have no other use, unless the whole run
// is a number: 12val and 2PI are names, and 12i and #FF are not.
package lex

import "basalt/basic/source"

// A Kind is a sort of token.
type Kind uint8

// The kinds of token, with what their Text holds.
const (
	End     Kind = iota // the end of the source
	Newline             // a line's end, or ":"
	Word                // the name, with its Latin letters in capitals
	Scoped              // the same for "function.name" or ".name"
	Number              // as written
	Text                // the characters between the quotes
	Symbol              // an operator or a bracket, in its usual spelling
	Remark              // nothing
	Include             // what is between the braces
	Bad                 // what is wrong
)

// A Token is a part of the source.
type Token struct {
	source.Pos
	Text   string
	Size   int32 // in bytes
	Kind   Kind
	Spaced bool // a space or a remark stands before it
}

// Spelling returns the token as it was written.
func (t Token) Spelling() string { return t.File.Text[t.Offset:][:t.Size] }

// Is reports whether t is the given word or symbol.
func (t Token) Is(text string) bool { return t.Text == text && (t.Kind == Word || t.Kind == Symbol) }

// IsName reports whether t can name a variable.
func (t Token) IsName() bool { return t.Kind == Word || t.Kind == Scoped }

// EndsLine reports whether t is a line's end, ":", or the end of the source.
func (t Token) EndsLine() bool { return t.Kind <= Newline }

// Fold puts the Latin letters of a name in capitals. Other scripts keep their case.
func Fold(name string) string {
	folded := []byte(name)
	for i, letter := range folded {
		if letter >= 'a' && letter <= 'z' {
			folded[i] = letter - 'a' + 'A'
		}
	}
	return string(folded)
}
