package rom

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// A Topic is what HELP says of a word.
type Topic struct {
	Name    string
	Forms   []string // the ways to write it
	Help    string   // one sentence
	Example string   // a short program
	Cost    int      // the least that a built-in adds to its statement's cycle
}

// Topics describes every statement and built-in, in order of name.
func (r *ROM) Topics() []Topic {
	topics := slices.Clone(r.Statements)
	for b := range r.Dialect.Builtins() {
		if b.Help != "" {
			topics = append(topics, Topic{Name: b.Name, Forms: b.Forms(), Help: b.Help, Example: r.example(b.Example), Cost: b.Cost})
		}
	}
	slices.SortStableFunc(topics, func(a, b Topic) int {
		return cmp.Compare(strings.ToUpper(a.Name), strings.ToUpper(b.Name))
	})
	return topics
}

// example numbers the lines of an example that several ROMs share, if this one needs that.
func (r *ROM) example(text string) string {
	if !r.Numbered || text == "" || text[0] >= '0' && text[0] <= '9' {
		return text
	}
	lines := strings.Split(text, "\n")
	for i := range lines {
		lines[i] = strconv.Itoa(10*(i+1)) + " " + lines[i]
	}
	return strings.Join(lines, "\n")
}

// A Token is a part of a line, from one byte offset up to another. Spaces
// between tokens belong to none.
type Token struct {
	Kind       TokenKind
	Start, End int
}

// A TokenKind says how to colour a token.
type TokenKind uint8

// The kinds of token.
const (
	Name TokenKind = iota
	Keyword
	Builtin
	Number
	String
	Remark
	Operator
	LineNumber // at the start of its line
	LineRef    // a line number that a statement refers to
)
