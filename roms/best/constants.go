package best

import (
	"math"

	"basalt/basic"
	"basalt/basic/value"
)

// A constant is a built-in whose calls the parser replaces with its value.
type constant struct {
	name          string
	value         value.Value
	help, example string
}

func constants() []constant {
	return []constant{
		{"PI", value.OfFloat(math.Pi), "Half a turn, in radians.", "PRINT PI"},
		{"2PI", value.OfFloat(2 * math.Pi), "A whole turn, in radians.", "PRINT 2PI"},
		{"PI2", value.OfFloat(math.Pi / 2), "A quarter of a turn, in radians.", "PRINT SIN PI2"},
		{"CR$", value.OfText("\r"), "The carriage return, character 13.", `FILE WRITE "note.txt", "for Windows" + CR$ + LF$`},
		{"LF$", value.OfText("\n"), "The line feed, character 10.", `PRINT "above" + LF$ + "below"`},
		{"TAB$", value.OfText("\t"), "The tab, character 9.", `PRINT "left" + TAB$ + "right"`},
	}
}

func constantWords() (rows []basic.Builtin) {
	for _, k := range constants() {
		sig := "-> float"
		if k.value.Is(value.Text) {
			sig = "-> text"
		}
		rows = append(rows, basic.Builtin{Name: k.name, Sig: sig, Help: k.help, Example: k.example, Do: func(c *basic.Call) error { return c.Return(k.value) }})
	}
	return rows
}

func constantValues() map[string]value.Value {
	values := map[string]value.Value{}
	for _, k := range constants() {
		values[k.name] = k.value
	}
	return values
}
