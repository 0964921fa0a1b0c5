// Package super is the SuperBAS ROM: a small compiled BASIC for an 80-column
// console, with lists, computed jumps and includes.
package super

import (
	_ "embed"
	"sync"

	"basalt/basic"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/rom"
	"basalt/video"
	"basalt/video/grid"
)

var (
	//go:embed notes.md
	notes string

	theROM = sync.OnceValue(newROM)
)

// ROM returns the ROM.
func ROM() *rom.ROM { return theROM() }

func newROM() *rom.ROM {
	rules := basic.Rules{DivideByZero: true, TruncateSubscripts: true, Declare: declare}
	dialect := basic.NewDialect(rules, consoleWords(), libraryWords(), listWords(), rom.ConsoleWords())
	g := newGrammar(dialect)
	return &rom.ROM{
		Name: "super", Title: "SuperBAS", Extension: ".sbas", Numbered: true,
		Summary: "a colour console, with lists and computed jumps",
		Starter: `10 INPUT "What is your name? ", name$
20 FOR colour = 1 TO 15
30 INK colour
40 PRINT "Hello, " + name$ + "!"
50 NEXT colour
`,
		Dialect: dialect, Statements: topics(), Notes: notes,
		Parse: g.parse, Scan: g.scan, Boot: boot,
	}
}

// declare leaves every variable unassigned. A name may hold an array or a list,
// of what its suffix says: the parser sees to that.
func declare(name string) tree.Declaration {
	kind := blank(name).Kind()
	return tree.Declaration{Holds: kind | value.Array, Elements: kind}
}

func blank(name string) value.Value {
	if isTextName(name) {
		return value.OfText("")
	}
	return value.OfFloat(0)
}

func boot(d *rom.Device) rom.Host {
	const grey = 7
	text := d.Machine.Screen.Text
	text.SetLayout(video.TextLayout(80, 25))
	text.Style = grid.Style{Ink: palette()[grey]}
	return d
}
