package parse

import "basalt/roms/best/internal/lex"

// A cursor is a place among tokens, the last of which is End.
type cursor struct {
	tokens []lex.Token
	at     int
}

func (c *cursor) peek(ahead int) lex.Token { return c.tokens[min(c.at+ahead, len(c.tokens)-1)] }

func (c *cursor) next() lex.Token {
	t := c.peek(0)
	c.at++
	return t
}

func (c *cursor) is(text string) bool { return c.peek(0).Is(text) }

func (c *cursor) accept(text string) bool {
	found := c.is(text)
	if found {
		c.at++
	}
	return found
}

func (c *cursor) keyword() (joined string, words int) {
	if assigns(c.peek(1)) && !c.is("REM") {
		return "", 0 // as in "next = 1"
	}
	return keyword(c.peek(0), c.peek(1))
}

// endsAt reports whether the statement is over so many tokens ahead.
func (c *cursor) endsAt(ahead int) bool {
	t := c.peek(ahead)
	return t.EndsLine() || t.Is("ELSE")
}

// pastBrackets looks past the bracket that is so many tokens ahead, if there
// is one, and its partner. It stops at the end of the statement.
func (c *cursor) pastBrackets(ahead int) int {
	for depth := 0; (depth > 0 || c.peek(ahead).Is("(")) && !c.endsAt(ahead) && !c.peek(ahead).Is("THEN"); {
		if t := c.peek(ahead); t.Is("(") {
			depth++
		} else if t.Is(")") {
			depth--
		}
		if ahead++; depth == 0 {
			break
		}
	}
	return ahead
}

// pastPlaces looks past a run of names, each of which may have subscripts.
func (c *cursor) pastPlaces() (ahead int) {
	for c.peek(ahead).IsName() && !reserved(c.peek(ahead)) {
		for ahead++; c.peek(ahead).Is("("); {
			ahead = c.pastBrackets(ahead)
		}
		if c.peek(ahead).Is(",") {
			ahead++
		}
	}
	return ahead
}
