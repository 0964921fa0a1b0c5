package small

import (
	"strings"

	"basalt/basic"
	"basalt/roms/rom"
	"basalt/roms/small/internal/lex"
)

// inLongString is the scanner's state between two sets of triple quotes.
const inLongString = 1

const longQuote = `"""`

type scanner struct {
	dialect  *basic.Dialect
	keywords map[string]bool
}

func newScanner(r *rom.ROM) scanner {
	s := scanner{r.Dialect, map[string]bool{}}
	for _, topic := range r.Statements {
		s.keywords[topic.Name] = true
	}
	return s
}

func (s scanner) scan(line string, state int) (tokens []rom.Token, next int) {
	shift := 0
	if state == inLongString {
		line, shift = longQuote+line, len(longQuote)
	}
	// Braces may span lines, and what is in them takes the same colours as in round brackets.
	line = strings.NewReplacer("{", "(", "}", ")").Replace(line)
	jumps := false // the numbers that follow are lines
	for i, t := range lex.Scan(line) {
		kind := s.kindOf(t)
		switch {
		case t.Kind == lex.Number && i == 0:
			kind = rom.LineNumber
		case t.Kind == lex.Number && jumps:
			kind = rom.LineRef
		case t.Kind == lex.Bad:
			next = inLongString
		case !t.Is(","):
			jumps = t.Is("GOTO") || t.Is("GOSUB") || t.Is("THEN") || t.Is("ELSE") || t.Is("RESTORE")
		}
		if start := max(t.Start-shift, 0); t.Stop-shift > start {
			tokens = append(tokens, rom.Token{Kind: kind, Start: start, End: t.Stop - shift})
		}
	}
	return tokens, next
}

func (s scanner) kindOf(t lex.Token) rom.TokenKind {
	switch t.Kind {
	case lex.Number:
		return rom.Number
	case lex.String, lex.Bad:
		return rom.String
	case lex.Remark, lex.Meta:
		return rom.Remark
	case lex.Symbol:
		return rom.Operator
	case lex.Word:
		if s.keywords[t.Text] {
			return rom.Keyword
		} else if s.dialect.Lookup(strings.TrimSuffix(t.Text, "$")) != nil {
			return rom.Builtin
		}
	}
	return rom.Name
}
