package library

import (
	"strings"
	"unicode/utf8"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/internal/pattern"
)

func searchRows() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "INSTR", Sig: "text$, needle$[, start[, anycase?]] -> int", Cost: 7, Do: literally(position, 3),
			Help: "Where one string first occurs in another, counting from 1, or 0 if it does not.", Example: `print instr("banana", "an", 3)`,
		},
		{
			Name: "COUNT", Sig: "text$, needle$[, anycase?] -> int", Cost: 7, Do: literally(count, 2),
			Help: "How often one string occurs in another, overlaps included.", Example: `print count("banana", "ana")`,
		},
		{
			Name: "REPLACE", Sig: "text$, old$, new$[, anycase?] -> text", Cost: 12, Do: literally(replacer(false), 3),
			Help: "A string with every occurrence of one part replaced by another.", Example: `print replace("a good day", "good", "fine")`,
		},
		{
			Name: "EXPLODE", Sig: "text$, separator$[, anycase?] -> array", Cost: 10, Do: literally(explode, 2),
			Help: "An array of the strings between separators.", Example: "words = explode(\"hot lava flows\", \" \")\nprint words[1]",
		},
		{
			Name: "INSTRX", Sig: "text$, pattern$[, start] -> int", Cost: 10, Do: byPattern(position),
			Help: "Where a regular expression first matches, counting from 1, or 0 if it does not.", Example: `print instrx("room 101", "[0-9]")`,
		},
		{
			Name: "MIDX", Sig: "text$, pattern$[, start] -> text", Cost: 10, Do: byPattern(matched),
			Help: "What a regular expression first matches, or an empty string.", Example: `print midx("room 101", "[0-9]+")`,
		},
		{
			Name: "COUNTX", Sig: "text$, pattern$ -> int", Cost: 10, Do: byPattern(count),
			Help: "The number of places where a regular expression matches.", Example: `print countx("education", "[aeiou]")`,
		},
		{
			Name: "REPLACEX", Sig: "text$, pattern$, new$ -> text", Cost: 10, Do: byPattern(replacer(true)),
			Help:    `A string with every match of a regular expression replaced; \1 to \9 stand for its groups.`,
			Example: `print replacex("left right", "(\w+) (\w+)", "\2 \1")`,
		},
		{
			Name: "EXPLODEX", Sig: "text$, pattern$ -> array", Cost: 10, Do: byPattern(explode),
			Help: "An array of the strings between the matches of a regular expression.", Example: `print length(explodex("a, b;c", "[,;] *"))`,
		},
		{
			Name: "REGEXMINIMAL", Sig: "on?", Do: basic.Method((*state).regexMinimal),
			Help: "Chooses whether regular expressions match as little as they can.", Example: "regexminimal true\nprint midx(\"<a><b>\", \"<.*>\")",
		},
	}
}

func (s *state) regexMinimal(c *basic.Call) error {
	s.patterns.Minimal = flag(c, 0)
	return nil
}

// A use is what a built-in does with a search of its first argument for its second.
type use func(c *basic.Call, search *pattern.Search) error

func (do use) with(c *basic.Call, search pattern.Search) error {
	err := do(c, &search)
	if basic.ChargeFor(c, &search); err != nil {
		return err
	}
	return search.Err()
}

func literally(do use, anyCase int) func(*basic.Call) error {
	return func(c *basic.Call) error { return do.with(c, pattern.Literal(c.Text(0), c.Text(1), flag(c, anyCase))) }
}

func byPattern(do use) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		compiled, cycles, err := s.patterns.Compile(c.Text(1))
		if c.Charge(cycles); err != nil {
			return err
		}
		return do.with(c, compiled.Search(c.Text(0)))
	})
}

// first finds a match from the position in the third argument, if there is one.
// It also returns the characters before that position, and their bytes.
func first(c *basic.Call, search *pattern.Search) (match []int, start, from int, err error) {
	text := c.Arg(0)
	if c.Len() > 2 {
		if start, err = startOf(text, whole(c, 2)); err != nil || start > text.Chars() {
			return nil, 0, 0, err
		}
		start = max(start, 0)
		from = text.Size() - text.Slice(start, text.Chars()).Size()
	}
	return search.Find(from), start, from, nil
}

func position(c *basic.Call, search *pattern.Search) error {
	match, start, from, err := first(c, search)
	switch {
	case err != nil:
		return err
	case match == nil:
		return c.ReturnInt(0)
	}
	return c.ReturnInt(start + utf8.RuneCountInString(c.Text(0)[from:match[0]]) + 1)
}

func matched(c *basic.Call, search *pattern.Search) error {
	match, _, _, err := first(c, search)
	switch {
	case err != nil:
		return err
	case match == nil:
		return c.ReturnText("")
	}
	return c.ReturnText(c.Text(0)[match[0]:match[1]])
}

func count(c *basic.Call, search *pattern.Search) error {
	found := 0
	for match := search.Find(0); match != nil; match = search.Find(search.After(match[0])) {
		found++
	}
	c.Charge(found)
	return c.ReturnInt(found)
}

func explode(c *basic.Call, search *pattern.Search) error {
	text, parts, done := c.Text(0), value.NewList(0), 0
	for match := search.Find(0); match != nil; match = search.Next(match) {
		if parts.Len() >= limits.Parts {
			return source.TooLarge.Errorf("the string would make more parts than the limit of %d", limits.Parts)
		}
		_ = parts.Append(value.OfText(text[done:match[0]])) // an array may be far longer
		done = match[1]
	}
	c.Charge(16 * (1 + parts.Len()))
	return returnArray(c, parts, parts.Append(value.OfText(text[done:])))
}

func replacer(groups bool) use {
	return func(c *basic.Call, search *pattern.Search) error {
		text, done := c.Text(0), 0
		var result builder
		for match := search.Find(0); match != nil && result.err == nil; match = search.Next(match) {
			if result.add(text[done:match[0]]); groups {
				expand(&result, c.Text(2), text, match)
			} else {
				result.add(c.Text(2))
			}
			done = match[1]
		}
		result.add(text[done:])
		return result.give(c)
	}
}

// expand adds a replacement, with the text of group n for each \n.
func expand(to *builder, replacement, text string, match []int) {
	for found := true; found; {
		var before string
		before, replacement, found = strings.Cut(replacement, `\`)
		to.add(before)
		if group := strings.IndexAny("123456789", replacement[:min(len(replacement), 1)]) + 1; group > 0 && 2*group < len(match) {
			to.add(text[max(match[2*group], 0):max(match[2*group+1], 0)])
			replacement = replacement[1:]
		} else if found {
			to.add(`\`)
		}
	}
}
