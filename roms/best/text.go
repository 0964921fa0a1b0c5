package best

import (
	"iter"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/best/internal/symbols"
	"basalt/roms/internal/cost"
)

// How many bytes of a string one cycle copies, or examines one by one.
const (
	copiedPerCycle   = 32
	examinedPerCycle = 8
)

func textWords() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "STR LEN", Sig: "s$ -> int", Cost: 1, Do: method(func(s *state, c *basic.Call) error { return c.ReturnInt(s.symbolsOf(c).Len()) }),
			Help: "The number of symbols in a text; a letter with its accents is one.", Example: `PRINT STR LEN "naïve"`,
		},
		{
			Name: "STR SIZE", Sig: "s$ -> int", Do: func(c *basic.Call) error { return c.ReturnInt(c.Arg(0).Size()) },
			Help: "The number of bytes that a text takes in UTF-8.", Example: `PRINT STR SIZE "naïve"`,
		},
		{
			Name: "STR LEFT", Sig: "s$, count -> text", Cost: 4, Do: method((*state).left),
			Help: "The first symbols of a text.", Example: `PRINT STR LEFT("volcano", 3)`,
		},
		{
			Name: "STR RIGHT", Sig: "s$, count -> text", Cost: 4, Do: method((*state).right),
			Help: "The last symbols of a text.", Example: `PRINT STR RIGHT("volcano", 2)`,
		},
		{
			Name: "STR MID", Sig: "s$, start, count -> text", Cost: 4, Do: method((*state).middle),
			Help: "Some symbols of a text from a start, counted from 1.", Example: `PRINT STR MID("volcano", 4, 3)`,
		},
		{
			Name: "STR POS", Sig: "s$, part$ -> int", Cost: 2, Do: method((*state).position),
			Help: "Where a part first stands in a text, counted from 1, or 0 if nowhere.", Example: `PRINT STR POS("banana", "an")`,
		},
		{
			Name: "STR POSR", Sig: "s$, part$ -> int", Cost: 2, Do: method((*state).lastPosition),
			Help: "Where a part last stands in a text, counted from 1, or 0 if nowhere.", Example: `PRINT STR POSR("banana", "an")`,
		},
		{
			Name: "STR CAPS", Sig: "s$ -> text", Cost: 4, Do: changeCase('a', 'A'),
			Help: "A text with a to z made capital.", Example: `PRINT STR CAPS "quiet"`,
		},
		{
			Name: "STR LOW", Sig: "s$ -> text", Cost: 4, Do: changeCase('A', 'a'),
			Help: "A text with A to Z made small.", Example: `PRINT STR LOW "LOUD"`,
		},
		{
			Name: "STR REP", Sig: "s$, times -> text", Cost: 3, Do: repeat,
			Help: "A text repeated.", Example: `PRINT STR REP("-=", 20)`,
		},
		{
			Name: "STR RPL", Sig: "s$, old$, new$ -> text", Cost: 4, Do: method((*state).replace),
			Help: "A text with every old part replaced by the new.", Example: `PRINT STR RPL("tick tick", "i", "o")`,
		},
		{
			Name: "STR SPLIT", Sig: "s$, separators$... -> array", Cost: 20, Do: method((*state).split),
			Help:    `The list of a text's parts between any of the separators; "" parts it into symbols.`,
			Example: "parts = STR SPLIT(\"12:30 pm\", \":\", \" \")\nPRINT parts(1)",
		},
	}
}

// symbolsOf divides the first argument.
func (s *state) symbolsOf(c *basic.Call) symbols.String {
	const cyclesPerByte = 2
	if c.Arg(0).IsASCII() {
		return symbols.ASCII(c.Text(0))
	}
	text, divided := s.symbols.Of(c.Text(0))
	c.Charge(divided * cyclesPerByte)
	c.Exert(c.Arg(0).Size()) // it may have been compared with its like
	return text
}

// returnPart gives the symbols of the first argument from one up to another.
func (s *state) returnPart(c *basic.Call, from, to int) error {
	var part value.Value
	if v := c.Arg(0); v.IsASCII() {
		part = v.Slice(from, to-max(from, 0))
	} else {
		part = value.OfText(s.symbolsOf(c).Slice(from, to))
	}
	c.Charge(part.Size() / (2 * copiedPerCycle))
	return c.Return(part)
}

func (s *state) left(c *basic.Call) error { return s.returnPart(c, 0, whole(c.Num(1))) }

func (s *state) right(c *basic.Call) error {
	length := s.symbolsOf(c).Len()
	return s.returnPart(c, length-whole(c.Num(1)), length)
}

func (s *state) middle(c *basic.Call) error {
	from := whole(c.Num(1)) - 1
	return s.returnPart(c, from, from+whole(c.Num(2)))
}

// find is symbols.String.Index, charged for. An empty part is nowhere.
func find(c *basic.Call, text symbols.String, part string, from int) int {
	if part == "" {
		return -1
	}
	offset, passed := text.Index(part, from)
	searched := c.Arg(0).Size() - from
	if offset >= 0 {
		searched = offset + len(part) - from
	}
	c.Charge(1 + searched/cost.BytesPerCycle + passed*(2+len(part)/copiedPerCycle))
	return offset
}

func (s *state) position(c *basic.Call) error {
	text := s.symbolsOf(c)
	return returnPosition(c, text, find(c, text, c.Text(1), 0))
}

func (s *state) lastPosition(c *basic.Call) error {
	text, part := s.symbolsOf(c), c.Text(1)
	if part == "" {
		return c.ReturnInt(0)
	}
	offset, passed := text.LastIndex(part)
	c.Charge((c.Arg(0).Size()-offset)/examinedPerCycle + passed*(2+len(part)/examinedPerCycle))
	return returnPosition(c, text, offset)
}

func returnPosition(c *basic.Call, text symbols.String, offset int) error {
	if offset < 0 {
		return c.ReturnInt(0)
	}
	before, _ := text.SymbolAt(offset)
	return c.ReturnInt(before + 1)
}

func changeCase(from, to byte) func(*basic.Call) error {
	return func(c *basic.Call) error {
		text := []byte(c.Text(0))
		for i, letter := range text {
			if letter-from < 26 {
				text[i] = letter - from + to
			}
		}
		c.Charge(len(text) / examinedPerCycle)
		return c.ReturnText(string(text))
	}
}

func repeat(c *basic.Call) error {
	text, times := c.Text(0), max(whole(c.Num(1)), 0)
	if err := value.CheckTextSize(float64(len(text) * times)); err != nil {
		return err
	}
	c.Charge(len(text) * times / copiedPerCycle)
	return c.ReturnText(strings.Repeat(text, times))
}

func (s *state) replace(c *basic.Call) error {
	text, old, replacement := s.symbolsOf(c), c.Text(1), c.Text(2)
	var result strings.Builder
	from := 0
	for at := find(c, text, old, 0); at >= 0; at = find(c, text, old, from) {
		if err := value.CheckTextSize(float64(result.Len() + at - from + len(replacement))); err != nil {
			return err
		}
		result.WriteString(c.Text(0)[from:at])
		result.WriteString(replacement)
		c.Charge(2)
		from = at + len(old)
	}
	result.WriteString(c.Text(0)[from:])
	c.Charge(result.Len() / cost.BytesPerCycle)
	return c.ReturnText(result.String())
}

func (s *state) split(c *basic.Call) error {
	text, separators := s.symbolsOf(c), c.Args()[1:]
	var parts []string
	for part := range partsOf(c, text, separators) {
		if len(parts) == limits.Parts {
			return source.TooLarge.Errorf("the list would pass the limit of %d parts", limits.Parts)
		}
		c.Charge(4 + len(separators)/4)
		parts = append(parts, part)
	}
	return returnList(c, parts, value.OfText)
}

// partsOf yields what lies between separators. Of two in one place, the longer counts.
func partsOf(c *basic.Call, text symbols.String, separators []value.Value) iter.Seq[string] {
	return func(yield func(string) bool) {
		if len(separators) == 1 && separators[0].Size() == 0 {
			for i := 0; i < text.Len() && yield(text.Slice(i, i+1)); {
				i++
			}
			return
		}
		next := make([]int, len(separators)) // where each next stands, or -1
		for i, separator := range separators {
			next[i] = find(c, text, separator.Text(), 0)
		}
		for from, size := 0, c.Arg(0).Size(); from <= size; {
			end, width := size, 1
			for i, separator := range separators {
				if next[i] >= 0 && next[i] < from {
					next[i] = find(c, text, separator.Text(), from)
				}
				if next[i] >= 0 && (next[i] < end || next[i] == end && separator.Size() > width) {
					end, width = next[i], separator.Size()
				}
			}
			if !yield(c.Text(0)[from:end]) {
				return
			}
			from = end + width
		}
	}
}
