// Package numbered reads the lines of line-numbered BASICs.
//
// There is no separate lexer, because in these languages what a run of letters
// is depends on where it stands. A parser asks a [Cursor] for what it expects,
// and may go back and try again. The cursor notes what each piece was taken as,
// so colours and RENUMBER always agree with the parser.
package numbered

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"basalt/basic/source"
	"basalt/internal/textfile"
	"basalt/roms/rom"
)

// A Cursor is a place in one line. After a failure it acts as if the line had
// ended, so a parser need not check for errors at each step.
//
// Copy a cursor to remember the place, and assign the copy to go back.
type Cursor struct {
	// Crunched lets a keyword run into whatever follows it, as in FORI=1TO9.
	Crunched bool

	// Dotted lets a word go on past a dot that a letter follows, as in HIGH.SCORE.
	Dotted bool

	start  source.Pos
	line   string
	at     int
	depth  int
	noting bool // tokens are wanted
	tokens []rom.Token
	err    *source.Error
}

// Lines yields a cursor at the start of each line that is not blank.
func Lines(file *source.File) iter.Seq[Cursor] {
	return func(yield func(Cursor) bool) {
		offset := 0
		for line := range strings.Lines(file.Text) {
			c := Cursor{start: file.At(offset), line: strings.TrimSuffix(line, "\n")}
			if c.Peek() != 0 && !yield(c) {
				return
			}
			offset += len(line)
		}
	}
}

// Alone returns a cursor on a line that belongs to no file, for its Tokens.
func Alone(line string) Cursor {
	return Cursor{start: source.NewFile("", line).At(0), line: line, noting: true}
}

// Peek skips spaces, and returns the next character in its plain form, or 0 at the end.
func (c *Cursor) Peek() rune {
	for c.err == nil && c.at < len(c.line) {
		r, size := utf8.DecodeRuneInString(c.line[c.at:])
		if r = textfile.Plain(r); r != 0 && !unicode.IsSpace(r) {
			return r
		}
		c.at += size
	}
	return 0
}

// Rest returns the line from the next character on.
func (c *Cursor) Rest() string {
	if c.Peek() == 0 {
		return ""
	}
	return c.line[c.at:]
}

// Pos returns the place of the next character.
func (c *Cursor) Pos() source.Pos {
	c.Peek()
	return c.start.File.At(c.start.Offset + c.at)
}

// Take moves past some bytes of Rest, which are one token.
func (c *Cursor) Take(size int, kind rom.TokenKind) {
	if c.Peek() != 0 && size > 0 {
		c.at += size
		c.note(kind, c.at-size)
	}
}

func (c *Cursor) note(kind rom.TokenKind, from int) {
	if c.noting {
		c.tokens = append(c.tokens, rom.Token{Kind: kind, Start: from, End: c.at})
	}
}

// PeekPast returns the character that Peek would, some bytes further on.
func (c *Cursor) PeekPast(size int) rune {
	ahead := Cursor{line: c.Rest()[size:]}
	return ahead.Peek()
}

// Symbol takes punctuation if it comes next. Spaces may split it, as in "< >".
func (c *Cursor) Symbol(symbol string) bool {
	if c.Peek() != rune(symbol[0]) {
		return false
	}
	from := c.at
	for _, want := range symbol {
		if c.Peek() != want {
			c.at = from
			return false
		}
		_, size := utf8.DecodeRuneInString(c.line[c.at:])
		c.at += size
	}
	c.note(rom.Operator, from)
	return true
}

// Word returns the next run of letters, digits and underscores, with its "$" if
// it has one, as it is written. It is "" if no word comes next.
func (c *Cursor) Word() string {
	const longest = 255 // which keeps a line of one endless word from taking for ever
	rest := c.Rest()
	for i, r := range rest {
		switch {
		case i >= longest:
			return rest[:i]
		case r == '_' || unicode.IsLetter(r) || i > 0 && (unicode.IsDigit(r) || unicode.IsMark(r)):
		case r == '.' && i > 0 && c.Dotted && startsWithLetter(rest[i+1:]):
		case r == '$' && i > 0:
			return rest[:i+1]
		default:
			return rest[:i]
		}
	}
	return rest
}

func startsWithLetter(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(r)
}

// Sees reports whether a keyword comes next.
func (c *Cursor) Sees(keyword string) bool {
	rest := c.Rest()
	if len(rest) < len(keyword) || !strings.EqualFold(rest[:len(keyword)], keyword) {
		return false
	}
	return c.Crunched || len(c.Word()) == len(keyword)
}

// Keyword takes a keyword if it comes next.
func (c *Cursor) Keyword(keyword string) bool {
	seen := c.Sees(keyword)
	if seen {
		c.Take(len(keyword), rom.Keyword)
	}
	return seen
}

// Accept takes a keyword or a symbol if it comes next.
func (c *Cursor) Accept(text string) bool {
	if unicode.IsLetter(rune(text[0])) {
		return c.Keyword(text)
	}
	return c.Symbol(text)
}

// Expect takes a keyword or a symbol, or fails.
func (c *Cursor) Expect(text string) {
	if c.Accept(text) {
		return
	}
	if !unicode.IsLetter(rune(text[0])) {
		text = `"` + text + `"`
	}
	c.Expected(text)
}

// Expected fails, saying what should have come next and what did.
func (c *Cursor) Expected(what string) {
	switch word := c.Word(); {
	case c.Peek() == 0:
		c.Fail(source.Errorf(c.Pos(), "expected %s, but the line ends", what))
	case word != "":
		c.Fail(source.Errorf(c.Pos(), "expected %s, not %.40s", what, word))
	default:
		c.Fail(source.Errorf(c.Pos(), "expected %s, not %q", what, string(c.Peek())))
	}
}

// Fail records an error, unless there is one already.
func (c *Cursor) Fail(err *source.Error) {
	if c.err == nil {
		c.err = err
	}
}

// Err returns the first failure, or nil.
func (c *Cursor) Err() *source.Error { return c.err }

// Further returns whichever of two readings of a line got further, or a if they are level.
func Further(a, b Cursor) Cursor {
	if b.at > a.at {
		return b
	}
	return a
}

// Remember returns a copy of c that stays whole while c goes back and reads on.
func (c *Cursor) Remember() Cursor {
	kept := *c
	kept.tokens = slices.Clone(c.tokens)
	return kept
}
