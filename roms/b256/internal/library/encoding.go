package library

import (
	"crypto/md5"
	"encoding/hex"
	"strconv"
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/b256/internal/rules"
)

func encodingRows() []basic.Builtin {
	rows := []basic.Builtin{
		{
			Name: "TORADIX", Sig: "n, base -> text", Cost: 5, Do: toRadix(0),
			Help: "An integer written in a base from 2 to 36.", Example: "print toradix(1295, 36)",
		},
		{
			Name: "FROMRADIX", Sig: "digits$, base -> int", Cost: 5, Do: fromRadix(0),
			Help: "The integer that a string spells in a base from 2 to 36.", Example: `print fromradix("zz", 36)`,
		},
		{
			Name: "MD5", Sig: "text$ -> text", Cost: 12, Do: checksum,
			Help: "The MD5 checksum of a string, in hexadecimal.", Example: `print md5("basalt")`,
		},
		{
			Name: "SERIALIZE", Sig: "collection? -> text", Cost: 6, Do: serialize,
			Help: "An array or a map as one line of text, to store or to send.", Example: `print serialize({1, 2.5, "x"})`,
		},
		{
			Name: "UNSERIALIZE", Sig: "text$ -> value", Cost: 10, Do: unserialize,
			Help: "The array or the map that SERIALIZE made a string of.", Example: "a = unserialize(serialize({4, 5}))\nprint a[1]",
		},
	}
	for _, radix := range []struct {
		name string
		base int
	}{{"BINARY", 2}, {"OCTAL", 8}, {"HEX", 16}} {
		inBase, name := " in base "+strconv.Itoa(radix.base)+".", strings.ToLower(radix.name)
		rows = append(rows, basic.Builtin{
			Name: "TO" + radix.name, Sig: "n -> text", Cost: 5, Do: toRadix(radix.base),
			Help: "An integer written" + inBase, Example: "print to" + name + "(200)",
		}, basic.Builtin{
			Name: "FROM" + radix.name, Sig: "digits$ -> int", Cost: 5, Do: fromRadix(radix.base),
			Help: "The integer that a string spells" + inBase, Example: "print from" + name + `("110")`,
		})
	}
	return rows
}

func baseOf(c *basic.Call, fixed int) (int, error) {
	base := c.IntOr(1, fixed)
	if base < 2 || base > 36 {
		return 0, fault.Radix.Errorf("a base is from 2 to 36, not %d", base)
	}
	return base, nil
}

func toRadix(fixed int) func(*basic.Call) error {
	return func(c *basic.Call) error {
		base, err := baseOf(c, fixed)
		if err != nil {
			return err
		}
		return c.ReturnText(strconv.FormatUint(uint64(rules.Whole(c.Arg(0))), base))
	}
}

func fromRadix(fixed int) func(*basic.Call) error {
	return func(c *basic.Call) error {
		base, err := baseOf(c, fixed)
		if err != nil {
			return err
		}
		c.Charge(len(c.Text(0)) / 8)
		n, err := strconv.ParseUint(strings.TrimSpace(c.Text(0)), base, 64)
		if err != nil {
			return fault.RadixDigits.Errorf("%.40q is not a number in base %d", c.Text(0), base)
		}
		return c.Return(value.OfInt(int64(n)))
	}
}

func checksum(c *basic.Call) error {
	c.Charge(len(c.Text(0)) / 8)
	sum := md5.Sum([]byte(c.Text(0)))
	return c.ReturnText(hex.EncodeToString(sum[:]))
}

// serialize writes fields between colons: the rows and columns, or M and the
// number of keys; then each value, as its TYPEOF and its text, a string's in hexadecimal.
func serialize(c *basic.Call) error {
	var out builder
	field := func(v value.Value) {
		switch {
		case out.err != nil:
		case v.Is(value.Text):
			out.add(":3", hex.EncodeToString([]byte(v.Text())))
		case v.Is(value.Number):
			out.add(":", strconv.Itoa(typeOf(v)))
			out.show(c, v)
		default:
			out.add(":0")
		}
	}
	switch v := c.Arg(0); v.Kind() {
	case value.Array:
		rows, columns := rules.Shape(v.Grid())
		out.add(strconv.Itoa(rows), ":", strconv.Itoa(columns))
		for i := range v.Grid().Len() {
			field(v.Grid().At(i))
		}
	case value.Map:
		chargeForSorting(c, v.Table())
		out.add("M:", strconv.Itoa(v.Table().Len()))
		for i := range v.Table().Len() {
			field(value.OfText(v.Table().SortedAt(i).Key))
			field(v.Table().SortedAt(i).Value)
		}
	default:
		return rules.NotIndexable("")
	}
	return out.give(c)
}

func unserialize(c *basic.Call) error {
	c.Charge(2 * len(c.Text(0)))
	malformed := func() error { return fault.Serialized.Errorf("%.40q is not what SERIALIZE makes", c.Text(0)) }
	fields := strings.SplitN(c.Text(0), ":", limits.Parts)
	if len(fields) < 2 {
		return malformed()
	}
	values := make([]value.Value, len(fields)-2)
	for i := range values {
		if values[i] = parseField(fields[i+2]); values[i].Kind() == value.Unset {
			return malformed()
		}
	}
	rows, _ := strconv.Atoi(fields[0]) // 0 fails below
	columns, _ := strconv.Atoi(fields[1])
	switch {
	case fields[0] == "M" && len(values)%2 == 0 && len(values)/2 == columns:
		return mapOf(c, values)
	case rows > 0 && len(values)%rows == 0 && len(values)/rows == columns:
		return arrayOf(c, rows, values)
	}
	return malformed()
}

// parseField returns the zero Value for what is no field.
func parseField(field string) value.Value {
	switch kind, text := field[:min(len(field), 1)], field[min(len(field), 1):]; kind {
	case "0":
		return value.OfBlank()
	case "1":
		if n, ok := rules.ParseInteger(text); ok {
			return value.OfInt(n)
		}
	case "2":
		if f, ok := rules.ParseReal(text); ok {
			return value.OfFloat(f)
		}
	case "3":
		if bytes, err := hex.DecodeString(text); err == nil {
			return value.OfText(string(bytes))
		}
	}
	return value.Value{}
}
