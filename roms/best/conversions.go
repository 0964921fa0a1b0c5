package best

import (
	"encoding/binary"
	"fmt"
	"math"
	"unicode/utf8"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/roms/best/internal/number"
)

func conversionWords() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "STR TEXT", Sig: "n?[, picture$] -> text", Cost: 3, Do: toText,
			Help:    "A number as text; in a picture ? is a digit or a space, 0 a digit, # a hexadecimal digit, and a last E the exponent.",
			Example: "PRINT STR TEXT(1234.5, \"? ???.00\")\nPRINT STR TEXT(48879, \"####\")",
		},
		{
			Name: "STR NUM", Sig: "s$ -> value", Cost: 6, Do: method((*state).toNumber),
			Help:    "The number that a text spells, as it would be in a program; if none, it is 0 and ERROR is 3.",
			Example: `PRINT STR NUM("2.5E3") + STR NUM("#10")`,
		},
		{
			Name: "STR BYTES", Sig: "s$ -> array", Cost: 16, Do: func(c *basic.Call) error { return returnBytes(c, []byte(c.Text(0))) },
			Help: "The list of a text's bytes, in UTF-8.", Example: "codes = STR BYTES \"Az\"\nPRINT codes(0); codes(1)",
		},
		{
			Name: "STR CHAR", Sig: "code? -> text", Cost: 2, Do: toCharacters, Usage: "STR CHAR(code)\nSTR CHAR(bytes)",
			Help: "The character with a Unicode code, or the text that a list of UTF-8 bytes spells.", Example: "PRINT STR CHAR #263A",
		},
		{
			Name: "STR GUID", Sig: "-> text", Cost: 40, Do: method((*state).guid),
			Help: "A new random identifier of 36 characters.", Example: "PRINT STR GUID",
		},
	}
}

func toText(c *basic.Call) error {
	switch v := c.Arg(0); {
	case v.Is(value.Text):
		return c.Return(v)
	case v.Is(value.Array):
		return toCharacters(c)
	case !v.Is(anyNumber):
		return mismatch("STR TEXT", "a number", v)
	case c.Len() > 1:
		text := number.Picture(v, c.Text(1))
		c.Charge(2*formatCost + len(text)/2)
		return c.ReturnText(text)
	case v.Is(value.Complex) || v.Num() != math.Trunc(v.Num()) || math.Abs(v.Num()) >= 1e15:
		c.Charge(formatCost)
	}
	return c.ReturnText(number.Format(c.Arg(0)))
}

func (s *state) toNumber(c *basic.Call) error {
	c.Charge(c.Arg(0).Size() / 2)
	v, ok := number.Parse(c.Text(0))
	if s.fault = noFault; !ok {
		s.fault, v = notANumber, zero()
	}
	return c.Return(v)
}

func toCharacters(c *basic.Call) error {
	v := c.Arg(0)
	if v.Is(value.Array) {
		text, err := appendBytes(c, "STR CHAR", nil, v)
		if err != nil {
			return err
		}
		return c.ReturnText(string(text))
	}
	if !v.Is(value.Number) {
		return mismatch("STR CHAR", "a code or a list of bytes", v)
	}
	code := rune(whole(v.Num()))
	if !utf8.ValidRune(code) {
		return fmt.Errorf("no character has the code %s", number.Format(v))
	}
	return c.Return(value.OfRune(code))
}

// appendBytes adds a number, or a row of them, as bytes.
func appendBytes(c *basic.Call, who string, data []byte, v value.Value) ([]byte, error) {
	if !v.Is(value.Array) {
		return appendByte(who, data, v)
	}
	row, err := rowOf(who, v)
	for i := 0; err == nil && i < row.Len(); i++ {
		data, err = appendByte(who, data, row.At(i))
	}
	c.Charge(v.Grid().Len() / 2)
	return data, err
}

func appendByte(who string, data []byte, v value.Value) ([]byte, error) {
	if !v.Is(value.Number) {
		return nil, mismatch(who, "a byte", v)
	}
	n := whole(v.Num())
	if n < 0 || n > math.MaxUint8 {
		return nil, fmt.Errorf("%s needs bytes, from 0 to 255, not %s", who, number.Format(v))
	}
	return append(data, byte(n)), nil
}

func returnBytes(c *basic.Call, data []byte) error {
	return returnList(c, data, func(b byte) value.Value { return value.OfFloat(float64(b)) })
}

// guid has a generator of its own, so that RANDOMIZE cannot make one come again.
func (s *state) guid(c *basic.Call) error {
	var random maths.Random
	random.Seed(uint64(s.Machine.NewSeed()))
	id := binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint64(nil, random.Uint64()), random.Uint64())
	id[6], id[8] = id[6]&0x0F|0x40, id[8]&0x3F|0x80 // version 4, variant 1
	return c.ReturnText(fmt.Sprintf("%X-%X-%X-%X-%X", id[:4], id[4:6], id[6:8], id[8:10], id[10:]))
}
