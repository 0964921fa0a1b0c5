package compute

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"basalt/basic"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/small/internal/format"
	"basalt/roms/small/internal/variant"
)

func conversions() []basic.Builtin {
	return []basic.Builtin{
		{Name: tree.Hidden("concat"), Sig: "[item?...] -> text", Cost: 2, Do: concat},
		{
			Name: "ASC", Sig: "s$ -> int", Do: code,
			Help: "The code of a string's first character, or 0 if it has none.", Example: `PRINT ASC("A")`,
		},
		{
			Name: "CHR", Sig: "code -> text", Cost: 2, Do: func(c *basic.Call) error { return c.Return(character(c.Int(0))) },
			Help: "The character that has a Unicode number.", Example: "PRINT CHR(9731)",
		},
		{
			Name: "STR", Sig: "x? -> text", Cost: 2, Do: str,
			Help: "Any value as PRINT would show it; a map becomes JSON.", Example: `PRINT STR(12) + STR(34)`,
		},
		{
			Name: "VAL", Sig: "s$ -> float", Cost: 3, Do: val,
			Help: "The number that a string starts with, or 0.", Example: `PRINT VAL("12.5") * 2`,
		},
		inBase("HEX", 16, "A whole number in hexadecimal."),
		inBase("OCT", 8, "A whole number in octal."),
		inBase("BIN", 2, "The lowest 32 bits of a whole number in binary."),
		{
			Name: "FORMAT", Sig: "pattern$, x? -> text", Cost: 25, Do: formatted,
			Help:    `Lays out a number by the marks # 0 . , + - ^, or a string by & ! or \ \.`,
			Example: `PRINT FORMAT("#,##0.00", 1234.5)`,
		},
		{
			Name: "CBS", Sig: "s$ -> text", Cost: 4, Do: mapped(func(s string) string { return variant.Unescape(s, true) }),
			Help: "Turns the backslash escapes in a string into the characters that they stand for.", Example: `PRINT CBS("\\x41\\tB")`,
		},
		{
			Name: "BCS", Sig: "s$ -> text", Cost: 4, Do: mapped(variant.Escape),
			Help: "Turns the control characters and quotes in a string into backslash escapes.", Example: `PRINT BCS("a" + CHR(10))`,
		},
		{
			Name: "ARRAY", Sig: "json? -> value", Cost: 6, Do: decode,
			Help: "Makes a map or an array from JSON.", Example: `m = ARRAY("{\"size\": [3, 4]}")` + "\nPRINT m.size(1)",
		},
		{
			Name: "LEN", Sig: "x? -> int", Do: length,
			Help: "The number of characters in a string, of elements in an array, or of keys in a map.", Example: `PRINT LEN("four"), LEN([7, 8])`,
		},
		{
			Name: "EMPTY", Sig: "x? -> int", Do: func(c *basic.Call) error { return c.ReturnBool(variant.IsEmpty(c.Arg(0))) },
			Help: "Whether x is zero, or has nothing in it.", Example: `PRINT EMPTY([])`,
		},
		{Name: "ISARRAY", Sig: "x? -> int", Do: is(value.Array), Help: "Whether x is an array.", Example: "PRINT ISARRAY([1])"},
		{Name: "ISMAP", Sig: "x? -> int", Do: is(value.Map), Help: "Whether x is a map.", Example: "PRINT ISMAP({a: 1})"},
		{
			Name: "ISNUMBER", Sig: "x? -> int", Cost: 3, Do: readsAs(value.Number),
			Help: "Whether x is a number, or a string that spells one.", Example: `PRINT ISNUMBER("12")`,
		},
		{
			Name: "ISSTRING", Sig: "x? -> int", Cost: 3, Do: readsAs(value.Text),
			Help: "Whether x is a string that does not spell a number.", Example: `PRINT ISSTRING("twelve")`,
		},
	}
}

// Concat returns some values as PRINT shows them, with a separator between them.
func Concat(c *basic.Call, items []value.Value, separator string) (string, error) {
	var out strings.Builder
	for i, item := range items {
		text, err := variant.Spell(c, item)
		if err == nil {
			err = value.CheckTextSize(float64(out.Len() + len(separator) + text.Size()))
		}
		if err != nil {
			return "", err
		}
		if i > 0 {
			out.WriteString(separator)
		}
		out.WriteString(text.Text())
	}
	c.Charge(2*len(items) + out.Len()/6)
	return out.String(), nil
}

func concat(c *basic.Call) error {
	text, err := Concat(c, c.Args(), "")
	return Give(c, value.OfText(text), err)
}

// code gives the byte itself where that is no character, as in a binary file.
func code(c *basic.Call) error {
	s := c.Text(0)
	if r, size := utf8.DecodeRuneInString(s); size > 1 {
		return c.ReturnInt(int(r))
	} else if size == 0 {
		return c.ReturnInt(0)
	}
	return c.ReturnInt(int(s[0]))
}

// character gives no character for 0, which ends a string in the original.
func character(code int) value.Value {
	if code < 0 || code > utf8.MaxRune {
		code &= 0xFF
	}
	if code == 0 {
		return value.OfText("")
	}
	return value.OfRune(rune(code))
}

func str(c *basic.Call) error {
	text, err := variant.Spell(c, c.Arg(0))
	return Give(c, text, err)
}

func val(c *basic.Call) error {
	c.Charge(len(c.Text(0)) / 8)
	return c.ReturnFloat(variant.Val(c.Text(0)).Num())
}

func inBase(name string, base int, help string) basic.Builtin {
	do := func(c *basic.Call) error {
		n := uint64(c.Int64(0))
		if base == 2 {
			n = uint64(uint32(n))
		}
		return c.ReturnText(strings.ToUpper(strconv.FormatUint(n, base)))
	}
	return basic.Builtin{Name: name, Sig: "n -> text", Cost: 6, Do: do, Help: help, Example: "PRINT " + name + "(200)"}
}

func formatted(c *basic.Call) error {
	text, err := format.Value(c.Text(0), c.Arg(1))
	c.Charge(len(c.Text(0)) + len(text)/16)
	return Give(c, value.OfText(text), err)
}

func decode(c *basic.Call) error {
	if !c.Arg(0).Is(value.Text) {
		return c.Return(c.Arg(0))
	}
	v, err := variant.Decode(c.Text(0), variant.Base(c))
	c.Charge(3*len(c.Text(0)) + v.Footprint()/32)
	return Give(c, v, err)
}

func length(c *basic.Call) error {
	switch v := c.Arg(0); v.Kind() {
	case value.Text:
		return c.ReturnInt(v.Chars())
	case value.Array:
		return c.ReturnInt(v.Grid().Len())
	case value.Map:
		return c.ReturnInt(v.Table().Len())
	case value.Blank:
		return c.ReturnInt(0)
	}
	text, _ := variant.Spell(c, c.Arg(0))
	return c.ReturnInt(text.Size())
}

func readsAs(kinds value.Kind) func(*basic.Call) error {
	return func(c *basic.Call) error {
		v := c.Arg(0)
		if v.Is(value.Text) {
			c.Charge(v.Size() / 8)
			v = variant.Typed(v.Text())
		}
		return c.ReturnBool(v.Is(kinds))
	}
}
