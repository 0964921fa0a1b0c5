package mini

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"unicode/utf8"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/roms/internal/cost"
)

func textWords() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "LEN", Sig: "text$ -> int", Do: func(c *basic.Call) error { return c.ReturnInt(c.Arg(0).Chars()) },
			Help: "The number of characters in a string.", Example: `PRINT LEN("basalt")`,
		},
		{
			Name: "LEFT$", Sig: "text$, count -> text", Cost: 1, Do: left,
			Help: "The first characters of a string.", Example: `PRINT LEFT$("basalt", 3)`,
		},
		{
			Name: "RIGHT$", Sig: "text$, count -> text", Cost: 2, Do: right,
			Help: "The last characters of a string.", Example: `PRINT RIGHT$("basalt", 4)`,
		},
		{
			Name: "MID$", Sig: "text$, start[, count] -> text", Cost: 1, Do: middle,
			Help:    "Some characters of a string, or all the rest, from the one at start, counted from 1.",
			Example: `PRINT MID$("basalt", 3, 3)`,
		},
		{
			Name: "INSTR", Sig: "text$, part$ -> int | start, text$, part$ -> int", Cost: 2, Do: find,
			Help:    "Where part$ first stands in text$, at or after start, counted from 1; or 0 if it does not.",
			Example: `PRINT INSTR("basalt", "a"), INSTR(3, "basalt", "a")`,
		},
		{
			Name: "ASC", Sig: "text$ -> int", Do: basic.Method((*state).code),
			Help: "The Unicode number of a string's first character.", Example: `PRINT ASC("A")`,
		},
		{
			Name: "CHR$", Sig: "code -> text", Cost: 4, Do: character,
			Help: "The character with a Unicode number.", Example: "PRINT CHR$(9829)",
		},
		{
			Name: "UPPER$", Sig: "text$ -> text", Cost: 4, Do: changeCase(strings.ToUpper),
			Help: "A string in capitals.", Example: `PRINT UPPER$("hello")`,
		},
		{
			Name: "LOWER$", Sig: "text$ -> text", Cost: 4, Do: changeCase(strings.ToLower),
			Help: "A string in small letters.", Example: `PRINT LOWER$("HELLO")`,
		},
		{
			Name: "SPACE$", Sig: "count -> text", Cost: 4, Do: func(c *basic.Call) error { return returnRepeated(c, " ") },
			Help: "A string of spaces.", Example: `PRINT "["; SPACE$(5); "]"`,
		},
		{
			Name: "STRING$", Sig: "count, text$ -> text | count, code -> text", Cost: 8, Do: basic.Method((*state).repeat),
			Help: "A string, or the character with a code, repeated.", Example: `PRINT STRING$(20, "=")`,
		},
		{
			Name: "STR$", Sig: "n -> text", Cost: formatCost, Do: basic.Method((*state).str),
			Help: "A number as a string.", Example: `PRINT "Level " + STR$(3)`,
		},
		{
			Name: "VAL", Sig: "text$ -> float", Cost: 5, Do: basic.Method((*state).val),
			Help: "The number that a string starts with, or 0.", Example: `PRINT VAL("12 apples") + 1`,
		},
	}
}

func left(c *basic.Call) error { return c.Return(c.Arg(0).Slice(0, max(c.Int(1), 0))) }

func right(c *basic.Call) error {
	count := max(c.Int(1), 0)
	return c.Return(c.Arg(0).Slice(max(c.Arg(0).Chars()-count, 0), count))
}

func middle(c *basic.Call) error {
	start, count := c.Int(1)-1, c.IntOr(2, math.MaxInt32)
	if start < 0 {
		start, count = 0, count+start
	}
	return c.Return(c.Arg(0).Slice(start, max(count, 0)))
}

func find(c *basic.Call) error {
	skipped, text, part := 0, c.Arg(c.Len()-2), c.Text(c.Len()-1)
	if c.Len() == 3 {
		skipped = max(c.Int(0)-1, 0)
	}
	rest := text.Slice(skipped, math.MaxInt32).Text()
	before, _, found := strings.Cut(rest, part)
	c.Charge((len(before) + len(part)) / cost.BytesPerCycle)
	if !found || rest == "" {
		return c.ReturnInt(0)
	}
	return c.ReturnInt(skipped + utf8.RuneCountInString(before) + 1)
}

func (s *state) code(c *basic.Call) error {
	r, size := utf8.DecodeRuneInString(c.Text(0))
	switch {
	case size > 0:
		return c.ReturnInt(int(r))
	case s.classic:
		return errors.New("ASC needs a character, and the string is empty")
	}
	return c.ReturnInt(0)
}

func runeArg(c *basic.Call, i int) (rune, error) {
	if r := rune(c.Int(i)); utf8.ValidRune(r) {
		return r, nil
	}
	return 0, fmt.Errorf("there is no character number %d", c.Int64(i))
}

func character(c *basic.Call) error {
	r, err := runeArg(c, 0)
	if err != nil {
		return err
	}
	return c.Return(value.OfRune(r))
}

func changeCase(change func(string) string) func(*basic.Call) error {
	return func(c *basic.Call) error {
		c.Charge(c.Arg(0).Size() / 4)
		return c.ReturnText(change(c.Text(0)))
	}
}

func repeated(c *basic.Call, text string, times float64) (value.Value, error) {
	count := max(maths.Int(times), 0)
	if err := value.CheckTextSize(float64(count) * float64(len(text))); err != nil {
		return value.Value{}, err
	}
	c.Charge(count * len(text) / cost.BytesPerCycle)
	return value.OfText(strings.Repeat(text, count)), nil
}

// returnRepeated gives text as many times as the first argument says.
func returnRepeated(c *basic.Call, text string) error {
	v, err := repeated(c, text, c.Num(0))
	if err != nil {
		return err
	}
	return c.Return(v)
}

func (s *state) repeat(c *basic.Call) error {
	unit := c.Arg(1)
	if unit.Is(value.Number) {
		r, err := runeArg(c, 1)
		if err != nil {
			return err
		}
		unit = value.OfRune(r)
	}
	if s.classic {
		unit = unit.Slice(0, 1)
	}
	return returnRepeated(c, unit.Text())
}

func (s *state) str(c *basic.Call) error { return c.ReturnText(s.text(c.Arg(0))) }

func (s *state) val(c *basic.Call) error {
	n, _ := s.parseNumber(c, c.Text(0))
	return c.ReturnFloat(n)
}
