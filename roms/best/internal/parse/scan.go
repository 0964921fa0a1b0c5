package parse

import (
	"basalt/basic/source"
	"basalt/roms/best/internal/lex"
	"basalt/roms/rom"
)

// inRemark is the state between lines inside square brackets.
const inRemark = 1

// Scan splits a line for colours and RENUMBER, as rom.ROM.Scan does.
func (v *Vocabulary) Scan(line string, state int) (spans []rom.Token, next int) {
	lexer := lex.Lexer{File: source.NewFile("", line), InRemark: state == inRemark}
	var c cursor
	for len(c.tokens) == 0 || c.tokens[len(c.tokens)-1].Kind != lex.End {
		c.tokens = append(c.tokens, lexer.Next())
	}
	if lexer.InRemark {
		next = inRemark
	}

	jumping := false // numbers here are labels
	for c.peek(0).Kind != lex.End {
		t := c.peek(0)
		kind, words := v.classify(&c, len(spans) == 0, jumping)
		switch word, _ := c.keyword(); {
		case word == "GOTO", word == "GOSUB", word == "RESTORE", word == "RESTORETO":
			jumping = true
		case t.Is("THEN"), word == "ELSE":
			jumping = c.peek(1).Kind == lex.Number
		case t.EndsLine():
			jumping = false
		}
		c.at += words
		last := c.peek(-1)
		spans = append(spans, rom.Token{Kind: kind, Start: t.Offset, End: last.Offset + int(last.Size)})
	}
	return spans, next
}

func (v *Vocabulary) classify(c *cursor, first, jumping bool) (kind rom.TokenKind, words int) {
	t := c.peek(0)
	if _, words := c.keyword(); words > 0 {
		return rom.Keyword, words
	}
	if b, words := v.builtin(t, c.peek(1)); b != nil && !jumping {
		return rom.Builtin, words
	}
	switch {
	case reserved(t), t.Is("TO"), t.Is("STEP"), t.Is("TAB"):
		return rom.Keyword, 1
	case t.Kind == lex.Number && first:
		return rom.LineNumber, 1
	case t.Kind == lex.Number && jumping:
		return rom.LineRef, 1
	case t.Kind == lex.Number:
		return rom.Number, 1
	case t.IsName():
		return rom.Name, 1
	case t.Kind == lex.Remark:
		return rom.Remark, 1
	case t.Kind == lex.Text, t.Kind == lex.Include, t.Kind == lex.Bad && t.Spelling()[0] == '"':
		return rom.String, 1
	}
	return rom.Operator, 1
}
