package library

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/b256/internal/rules"
	"basalt/roms/internal/cost"
)

func textRows() []basic.Builtin {
	edit := func(name string, change func(string) string, help, example string) basic.Builtin {
		return basic.Builtin{Name: name, Sig: "text$ -> text", Cost: 3, Help: help, Example: example, Do: func(c *basic.Call) error {
			c.Charge(len(c.Text(0)) / 2)
			return c.ReturnText(change(c.Text(0)))
		}}
	}
	trimLeft := func(text string) string { return strings.TrimLeftFunc(text, unicode.IsSpace) }
	trimRight := func(text string) string { return strings.TrimRightFunc(text, unicode.IsSpace) }
	return []basic.Builtin{
		edit("UPPER", strings.ToUpper, "A string in capitals.", `print upper("shout")`),
		edit("LOWER", strings.ToLower, "A string in small letters.", `print lower("HUSH")`),
		edit("TRIM", strings.TrimSpace, "A string without the spaces and line ends around it.", `print "["; trim("  snug  "); "]"`),
		edit("LTRIM", trimLeft, "A string without the spaces at its start.", `print ltrim("   left")`),
		edit("RTRIM", trimRight, "A string without the spaces at its end.", `print rtrim("right   "); "|"`),
		{
			Name: "LENGTH", Sig: "x? -> int", Cost: 1, Do: length,
			Help: "The number of characters in a string, elements in an array, or keys in a map.", Example: `print length("basalt")`,
		},
		{
			Name: "MID", Sig: "text$, start, count -> text", Cost: 1, Do: mid,
			Help:    "Part of a string; a negative start counts from the end, and a negative count gives the rest instead.",
			Example: `print mid("volcano", 4, 3)`,
		},
		{
			Name: "LEFT", Sig: "text$, count -> text", Cost: 1, Do: left,
			Help: "The first characters of a string, or with a negative count all but those.", Example: `print left("volcano", 3)`,
		},
		{
			Name: "RIGHT", Sig: "text$, count -> text", Cost: 1, Do: right,
			Help: "The last characters of a string, or with a negative count all but those.", Example: `print right("volcano", 2)`,
		},
		{
			Name: "ASC", Sig: "text$ -> int", Cost: 1, Do: asc,
			Help: "The Unicode number of a string's first character, or 0 if it has none.", Example: `print asc("a")`,
		},
		{
			Name: "CHR", Sig: "code -> text", Cost: 2, Do: func(c *basic.Call) error { return c.Return(value.OfRune(rune(whole(c, 0)))) },
			Help: "The character that has a Unicode number.", Example: "print chr(9829)",
		},
		{
			Name: "STRING", Sig: "x$ -> text", Cost: 10, Do: func(c *basic.Call) error { return c.Return(c.Arg(0)) },
			Help: "A number as the string that PRINT would show.", Example: "print length(string(1024))",
		},
		{
			Name: "LJUST", Sig: "text$, width[, filler$] -> text", Cost: 6, Do: padded(" ", false),
			Help: "A string made up to a width by spaces, or by a filler, on its right.", Example: `print ljust("tea", 10, "."); 2`,
		},
		{
			Name: "RJUST", Sig: "text$, width[, filler$] -> text", Cost: 6, Do: padded(" ", true),
			Help: "A string made up to a width by spaces, or by a filler, on its left.", Example: "print rjust(42, 6)",
		},
		{
			Name: "ZFILL", Sig: "text$, width -> text", Cost: 6, Do: padded("0", true),
			Help: "A string made up to a width by zeros on its left.", Example: "print zfill(7, 3)",
		},
		{
			Name: "IMPLODE", Sig: "array()[, separator$[, columns$]] -> text", Cost: 8, Do: implode,
			Help:    "An array's elements joined into a string; of two separators, the first goes between rows.",
			Example: `print implode({1, 2, 3}, ", ")`,
		},
	}
}

func length(c *basic.Call) error {
	switch v := c.Arg(0); v.Kind() {
	case value.Text:
		return c.ReturnInt(v.Chars())
	case value.Array:
		return c.ReturnInt(v.Grid().Len())
	case value.Map:
		return c.ReturnInt(v.Table().Len())
	default:
		c.Charge(10)
		return c.ReturnInt(len(rules.Text(v)))
	}
}

// startOf turns a position in a string into a count of the characters before it, which may be negative.
func startOf(text value.Value, position int) (int, error) {
	switch {
	case position > 0:
		return position - 1, nil
	case position < 0:
		return text.Chars() + position, nil
	}
	return 0, fault.StringStart.Errorf("a position in a string is never 0: the first is 1, and the last -1")
}

func mid(c *basic.Call) error {
	c.Charge(cost.Slicing(c.Arg(0)))
	text, count := c.Arg(0), whole(c, 2)
	start, err := startOf(text, whole(c, 1))
	if err != nil {
		return err
	}
	if count >= 0 {
		return c.Return(text.Slice(start, count+min(start, 0)))
	}
	c.Charge(text.Size() / 64)
	rest, err := c.Operate(tree.Join, text.Slice(0, start), text.Slice(start-count, text.Chars()))
	if err != nil {
		return err
	}
	return c.Return(rest)
}

func left(c *basic.Call) error {
	c.Charge(cost.Slicing(c.Arg(0)))
	text, count := c.Arg(0), whole(c, 1)
	if count < 0 {
		return c.Return(text.Slice(-count, text.Chars()))
	}
	return c.Return(text.Slice(0, count))
}

func right(c *basic.Call) error {
	c.Charge(cost.Slicing(c.Arg(0)))
	text, count := c.Arg(0), whole(c, 1)
	if count < 0 {
		return c.Return(text.Slice(0, text.Chars()+count))
	}
	return c.Return(text.Slice(text.Chars()-count, count))
}

func asc(c *basic.Call) error {
	for _, r := range c.Text(0) {
		return c.ReturnInt(int(r))
	}
	return c.ReturnInt(0)
}

func padded(usual string, onLeft bool) func(*basic.Call) error {
	return func(c *basic.Call) error {
		filler := c.TextOr(2, usual)
		_, size := utf8.DecodeRuneInString(filler)
		missing := max(whole(c, 1)-c.Arg(0).Chars(), 0)
		if err := value.CheckTextSize(float64(missing * size)); err != nil {
			return err
		}
		padding := strings.Repeat(filler[:size], missing)
		if onLeft {
			return returnText(c, padding+c.Text(0))
		}
		return returnText(c, c.Text(0)+padding)
	}
}

// A builder makes a string within the limit. Past that it only remembers the error.
type builder struct {
	text  strings.Builder
	parts int
	err   error
}

func (b *builder) add(parts ...string) {
	for _, part := range parts {
		switch b.parts++; {
		case b.err != nil:
		case b.parts > limits.Parts:
			b.err = source.TooLarge.Errorf("the string would be built of more parts than the limit of %d", limits.Parts)
		default:
			if b.err = value.CheckTextSize(float64(b.text.Len() + len(part))); b.err == nil {
				b.text.WriteString(part)
			}
		}
	}
}

// show adds a value as PRINT would show it, and charges for formatting a number.
func (b *builder) show(c *basic.Call, v value.Value) {
	if v.Is(value.Float) {
		c.Charge(10)
	}
	b.add(rules.Text(v))
}

func (b *builder) give(c *basic.Call) error {
	if c.Charge(b.parts); b.err != nil {
		return b.err
	}
	return returnText(c, b.text.String())
}

func implode(c *basic.Call) error {
	g, betweenRows := c.Grid(0), c.TextOr(1, "")
	betweenColumns := c.TextOr(2, betweenRows)
	_, columns := rules.Shape(g)
	var joined builder
	for i := 0; i < g.Len() && joined.err == nil; i++ {
		if i%columns > 0 {
			joined.add(betweenColumns)
		} else if i > 0 {
			joined.add(betweenRows)
		}
		joined.show(c, g.At(i))
	}
	return joined.give(c)
}
