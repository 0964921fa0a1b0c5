// Package small is the SmallBASIC ROM.
//
// Under internal, lex and parse read its source, variant says how its values
// behave, compute has the built-ins that only calculate, and library those
// that use the machine, through display for the screen.
package small

import (
	_ "embed"
	"sync"

	"basalt/basic"
	"basalt/basic/tree"
	"basalt/roms/rom"
	"basalt/roms/small/internal/compute"
	"basalt/roms/small/internal/library"
	"basalt/roms/small/internal/parse"
	"basalt/roms/small/internal/variant"
)

//go:embed notes.md
var notes string

const starter = `' Steer the ball with the arrow keys.
x = XMAX / 2: y = YMAX / 2
REPEAT
  x += 4 * (KEYDOWN("right") - KEYDOWN("left"))
  y += 4 * (KEYDOWN("down") - KEYDOWN("up"))
  CLS
  PRINT "Steer with the arrow keys. Esc ends."
  CIRCLE x, y, 24 COLOR 14 FILLED
  SHOWPAGE
UNTIL KEYDOWN("escape")
`

// ROM returns the ROM.
func ROM() *rom.ROM { return built() }

var built = sync.OnceValue(func() *rom.ROM {
	dialect := basic.NewDialect(variant.Rules(), compute.Table(), library.Table(), rom.ConsoleWords())
	r := &rom.ROM{
		Name: "small", Title: "SmallBASIC", Extension: ".bas",
		Summary: "structured BASIC with maps, matrices, units and a large library",
		Starter: starter, Dialect: dialect, Statements: statements(), Notes: notes,
		Parse: func(src *rom.Source) (*tree.Program, error) { return parse.Program(src, dialect) },
	}
	r.Scan = newScanner(r).scan
	r.Boot = func(d *rom.Device) rom.Host { return library.Boot(r, d) }
	return r
})
