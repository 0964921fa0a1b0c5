package super

import (
	"math"
	"strconv"
	"strings"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/roms/internal/cost"
	"basalt/roms/internal/decimal"
	"basalt/roms/rom"
)

func libraryWords() []basic.Builtin {
	function := func(name string, cycles int, f func(float64) float64, help, example string) basic.Builtin {
		return basic.Builtin{Name: name, Sig: "n -> float", Cost: cycles, Do: basic.Math(f), Help: help, Example: example}
	}
	return []basic.Builtin{
		function("ABS", 0, math.Abs, "n without its sign.", "PRINT ABS(-7)"),
		function("FLOOR", 0, math.Floor, "n rounded down.", "PRINT FLOOR(2.8)"),
		function("INT", 0, math.Floor, "The same as FLOOR.", "PRINT INT(2.8)"),
		function("CEIL", 0, math.Ceil, "n rounded up.", "PRINT CEIL(2.2)"),
		function("SIN", 1, maths.Sin, "The sine of an angle in radians.", "PRINT SIN(1)"),
		function("COS", 1, maths.Cos, "The cosine of an angle in radians.", "PRINT COS(1)"),
		function("TAN", 1, maths.Tan, "The tangent of an angle in radians.", "PRINT TAN(1)"),
		{
			Name: "ROUND", Sig: "n[, places] -> float", Cost: 2, Do: round,
			Help:    "n to the nearest whole number, halves going away from zero; or to some decimal places, halves going to the even digit.",
			Example: "PRINT ROUND(2.5)\nPRINT ROUND(3.14159, 2)",
		},
		{
			Name: "RANDOM", Sig: "-> float", Usage: "RANDOM()",
			Do:   basic.Method(func(d *rom.Device, c *basic.Call) error { return c.ReturnFloat(d.Random.Float()) }),
			Help: "A random number from 0 up to, but not including, 1.", Example: "PRINT FLOOR(RANDOM() * 6) + 1",
		},
		{
			Name: "STR$", Sig: "n -> text", Do: func(c *basic.Call) error { return c.ReturnText(spell(c, c.Arg(0))) },
			Help: "A number as a string.", Example: `PRINT "Level " + STR$(3)`,
		},
		{
			Name: "VAL", Sig: "text$ -> float", Cost: 3, Do: val,
			Help: "The number that a string starts with, or 0.", Example: `PRINT VAL("12") + 1`,
		},
		{
			Name: "WRITEFILE", Sig: "path$, text$", Cost: cost.Disk, Do: basic.Method(writeFile),
			Help: "Makes a string the whole of a file.", Example: `WRITEFILE "note.txt", "Buy jam"`,
		},
		{
			Name: "APPENDFILE", Sig: "path$, text$", Cost: cost.Disk, Do: basic.Method(appendFile),
			Help: "Adds a string to the end of a file, which it makes if need be.", Example: `APPENDFILE "log.txt", "played;"`,
		},
		{
			Name: "READFILE$", Sig: "path$ -> text", Cost: cost.Disk, Do: basic.Method(readFile),
			Help: "The whole of a file.", Example: "WRITEFILE \"note.txt\", \"Buy jam\"\nPRINT READFILE$(\"note.txt\")",
		},
	}
}

// spell returns a string as it is, and a number in the fewest digits that tell it from all others.
func spell(c *basic.Call, v value.Value) string {
	if !v.Is(value.Number) {
		return v.Text()
	}
	c.Charge(10)
	switch n, size := v.Num(), math.Abs(v.Num()); {
	case n == 0:
		return "0"
	case math.IsInf(n, 1):
		return "Infinity"
	case math.IsInf(n, -1):
		return "-Infinity"
	case size >= 1e15 || size < 1e-4:
		return strconv.FormatFloat(n, 'E', -1, 64)
	default:
		return strconv.FormatFloat(n, 'f', -1, 64)
	}
}

func round(c *basic.Call) error {
	n := c.Num(0)
	if c.Len() == 1 {
		return c.ReturnFloat(math.Round(n))
	}
	places := min(max(c.Int(1), -300), 300)
	scale := maths.Pow(10, math.Abs(float64(places)))
	switch {
	case places < 0:
		return c.ReturnFloat(math.RoundToEven(n/scale) * scale)
	case math.Abs(n*scale) < 1<<53:
		return c.ReturnFloat(math.RoundToEven(n*scale) / scale)
	}
	return c.ReturnFloat(n) // it has no digits so far down
}

func val(c *basic.Call) error {
	c.Charge(c.Arg(0).Size() / 8)
	n, _ := decimal.Signed(strings.TrimSpace(c.Text(0)))
	return c.ReturnFloat(n)
}

func writeFile(d *rom.Device, c *basic.Call) error {
	c.Charge(c.Arg(1).Size() / cost.BytesPerCycle)
	return d.Machine.Disk.WriteFile(c.Text(0), []byte(c.Text(1)))
}

func appendFile(d *rom.Device, c *basic.Call) error {
	c.Charge(c.Arg(1).Size() / cost.BytesPerCycle)
	return d.Machine.Disk.AppendFile(c.Text(0), []byte(c.Text(1)))
}

func readFile(d *rom.Device, c *basic.Call) error {
	data, err := d.Machine.Disk.ReadFile(c.Text(0))
	if err != nil {
		return err
	}
	c.Charge(len(data) / cost.BytesPerCycle)
	return c.ReturnText(strings.TrimPrefix(string(data), "\ufeff"))
}
