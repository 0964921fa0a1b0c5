package compute

import (
	"errors"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/internal/cost"
	"basalt/roms/small/internal/variant"
)

func texts() []basic.Builtin {
	upper := basic.Builtin{
		Name: "UCASE", Sig: "s$ -> text", Cost: 3, Do: mapped(strings.ToUpper),
		Help: "The string in capital letters.", Example: `PRINT UCASE("quiet")`,
	}
	lower := basic.Builtin{
		Name: "LCASE", Sig: "s$ -> text", Cost: 3, Do: mapped(strings.ToLower),
		Help: "The string in small letters.", Example: `PRINT LCASE("LOUD")`,
	}
	space := basic.Builtin{
		Name: "SPACE", Sig: "count -> text", Cost: 3, Do: func(c *basic.Call) error { return repeat(c, " ") },
		Help: "A string of spaces.", Example: `PRINT "a"; SPACE(5); "b"`,
	}
	return []basic.Builtin{
		upper, Alias("UPPER", upper), lower, Alias("LOWER", lower), space, Alias("SPC", space),
		{
			Name: "LEFT", Sig: "s$[, count] -> text", Cost: 1, Do: func(c *basic.Call) error { return c.Return(c.Arg(0).Slice(0, c.IntOr(1, 1))) },
			Help: "The first characters of a string, or just the first.", Example: `PRINT LEFT("basalt", 3)`,
		},
		{
			Name: "RIGHT", Sig: "s$[, count] -> text", Cost: 1, Do: right,
			Help: "The last characters of a string, or just the last.", Example: `PRINT RIGHT("basalt", 4)`,
		},
		{
			Name: "MID", Sig: "s$, start[, count] -> text", Cost: 1, Do: mid,
			Help: "Some characters of a string, or all the rest, from a start that counts from 1.", Example: `PRINT MID("basalt", 3, 3)`,
		},
		{
			Name: "CHOP", Sig: "s$ -> text", Cost: 4, Do: func(c *basic.Call) error { return c.Return(c.Arg(0).Slice(0, c.Arg(0).Chars()-1)) },
			Help: "The string without its last character.", Example: `PRINT CHOP("rocks")`,
		},
		side("LEFTOF", strings.Index, true, "What stands before the first mark in a string, if it has one."),
		side("RIGHTOF", strings.Index, false, "What stands after the first mark in a string, if it has one."),
		side("LEFTOFLAST", strings.LastIndex, true, "What stands before the last mark in a string, if it has one."),
		side("RIGHTOFLAST", strings.LastIndex, false, "What stands after the last mark in a string, if it has one."),
		finder("INSTR", strings.Index, "Where a part first stands in a string, counted from 1, or 0 if it is not there."),
		finder("RINSTR", strings.LastIndex, "Where a part last stands in a string, counted from 1, or 0 if it is not there."),
		trimmer("TRIM", strings.Trim, "Takes the white space off both ends of a string."),
		trimmer("LTRIM", strings.TrimLeft, "Takes the white space off the start of a string."),
		trimmer("RTRIM", strings.TrimRight, "Takes the white space off the end of a string."),
		{
			Name: "SQUEEZE", Sig: "s$ -> text", Cost: 6, Do: mapped(squeeze),
			Help: "Trims a string, and leaves one space between its words.", Example: `PRINT SQUEEZE("  far   apart ")`,
		},
		{
			Name: "STRING", Sig: "count, part? -> text", Cost: 6, Do: repeated,
			Help: "Repeats a string, or the character that has a code.", Example: `PRINT STRING(10, "=-")`,
		},
		{
			Name: "REPLACE", Sig: "s$, start, new$[, count] -> text", Cost: 8, Do: replace,
			Help: "Puts new text in a string, in place of count characters or of as many as it has.", Example: `PRINT REPLACE("boat", 1, "fl", 1)`,
		},
		{
			Name: "TRANSLATE", Sig: "s$, old$[, new$[, caseless]] -> text", Cost: 4, Do: translate,
			Help: "Replaces every old part of a string with a new one, or removes it.", Example: `PRINT TRANSLATE("a-b-c", "-", "+")`,
		},
		{
			Name: "ENCLOSE", Sig: "s$[, pair$] -> text", Cost: 7, Do: enclose,
			Help: "Puts a string between two characters, or in quotes.", Example: `PRINT ENCLOSE("note", "()")`,
		},
		{
			Name: "DISCLOSE", Sig: "s$[, pairs$[, ignore$]] -> text", Cost: 4, Do: disclose,
			Help: "What stands inside the first pair of brackets or quotes.", Example: `PRINT DISCLOSE("f(a(1))", "()")`,
		},
	}
}

func mapped(f func(string) string) func(*basic.Call) error {
	return func(c *basic.Call) error {
		c.Charge(len(c.Text(0)) / 2)
		return c.ReturnText(f(c.Text(0)))
	}
}

func right(c *basic.Call) error {
	c.Charge(cost.Slicing(c.Arg(0)))
	s, count := c.Arg(0), c.IntOr(1, 1)
	return c.Return(s.Slice(s.Chars()-count, count))
}

func mid(c *basic.Call) error {
	c.Charge(cost.Slicing(c.Arg(0)))
	start, count := c.Int(1), c.IntOr(2, -1)
	if start < 1 {
		count = 0
	} else if count < 0 {
		count = math.MaxInt32
	}
	return c.Return(c.Arg(0).Slice(start-1, count))
}

func side(name string, index func(s, mark string) int, left bool, help string) basic.Builtin {
	do := func(c *basic.Call) error {
		s, mark := c.Text(0), c.Text(1)
		c.Charge(len(s) / 16)
		switch at := index(s, mark); {
		case at < 0:
			return c.ReturnText("")
		case left:
			return c.ReturnText(s[:at])
		default:
			return c.ReturnText(s[at+len(mark):])
		}
	}
	return basic.Builtin{Name: name, Sig: "s$, mark$ -> text", Cost: 3, Do: do, Help: help, Example: "PRINT " + name + `("one/two/three", "/")`}
}

func finder(name string, index func(s, part string) int, help string) basic.Builtin {
	do := func(c *basic.Call) error {
		s, part, skipped := c.Arg(c.Len()-2), c.Text(c.Len()-1), 0
		if c.Len() == 3 {
			skipped = max(c.Int(0)-1, 0)
			s = s.Slice(skipped, math.MaxInt32)
		}
		at := index(s.Text(), part)
		if at < 0 || part == "" {
			c.Charge(s.Size() / 16)
			return c.ReturnInt(0)
		}
		if c.Charge(at / 16); name == "RINSTR" {
			c.Charge((s.Size() - at) / 16)
		}
		return c.ReturnInt(skipped + utf8.RuneCountInString(s.Text()[:at]) + 1)
	}
	return basic.Builtin{Name: name, Sig: "s$, part$ -> int | start, s$, part$ -> int", Cost: 1, Do: do, Help: help, Example: "PRINT " + name + `("cocoa", "co")`}
}

// trimmer leaves all but strings as they are.
func trimmer(name string, trim func(s, cutset string) string, help string) basic.Builtin {
	do := func(c *basic.Call) error {
		if !c.Arg(0).Is(value.Text) {
			return c.Return(c.Arg(0))
		}
		c.Charge(len(c.Text(0)) / 16)
		return c.ReturnText(trim(c.Text(0), variant.Blanks))
	}
	return basic.Builtin{Name: name, Sig: "s? -> value", Cost: 3, Do: do, Help: help, Example: `PRINT "["; ` + name + `("  gap  "); "]"`}
}

// squeeze keeps a space only beside a letter or a digit.
func squeeze(s string) string {
	isWordy := func(r rune, _ int) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	var out strings.Builder
	for word := range strings.FieldsSeq(s) {
		if out.Len() > 0 && (isWordy(utf8.DecodeLastRuneInString(out.String())) || isWordy(utf8.DecodeRuneInString(word))) {
			out.WriteByte(' ')
		}
		out.WriteString(word)
	}
	return out.String()
}

func repeated(c *basic.Call) error {
	if c.Arg(1).Is(value.Number) {
		return repeat(c, character(c.Int(1)).Text())
	}
	part, err := c.Convert(c.Arg(1), value.Text)
	if err != nil {
		return err
	}
	return repeat(c, part.Text())
}

func repeat(c *basic.Call, part string) error {
	count := c.Int(0)
	if count < 0 {
		return errors.New("a string cannot be repeated a negative number of times")
	}
	if err := value.CheckTextSize(float64(count) * float64(len(part))); err != nil {
		return err
	}
	c.Charge(count * len(part) / 16)
	return c.ReturnText(strings.Repeat(part, count))
}

func replace(c *basic.Call) error {
	s, start, count := c.Arg(0), max(c.Int(1)-1, 0), c.IntOr(3, -1)
	if count < 0 {
		count = c.Arg(2).Chars()
	}
	c.Charge((s.Size() + c.Arg(2).Size()) / 16)
	return c.ReturnText(s.Slice(0, start).Text() + c.Text(2) + s.Slice(start+count, math.MaxInt32).Text())
}

func translate(c *basic.Call) error {
	s, old, replacement := c.Text(0), c.Text(1), c.TextOr(2, "")
	if old == "" {
		return c.Return(c.Arg(0))
	}
	searched := s
	if c.IntOr(3, 0) != 0 {
		searched, old = foldASCII(s), foldASCII(old)
	}
	count := strings.Count(searched, old)
	size := len(s) + count*(len(replacement)-len(old))
	if err := value.CheckTextSize(float64(size)); err != nil {
		return err
	}
	c.Charge((len(s)+len(old)+size)/8 + count)
	out := make([]byte, 0, size)
	for range count {
		at := strings.Index(searched, old)
		out = append(append(out, s[:at]...), replacement...)
		s, searched = s[at+len(old):], searched[at+len(old):]
	}
	return c.ReturnText(string(append(out, s...)))
}

// foldASCII, unlike strings.ToLower, keeps every byte in its place.
func foldASCII(s string) string {
	folded := []byte(s)
	for i, c := range folded {
		if c >= 'A' && c <= 'Z' {
			folded[i] += 'a' - 'A'
		}
	}
	return string(folded)
}
