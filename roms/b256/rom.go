// Package b256 is the BASIC-256 ROM: structured BASIC with a canvas beside a
// text pane, sprites, sound, SQLite and sockets.
//
// It follows release 2.0.0.11 of the original. Package syntax is its parser,
// rules the meaning of its values, and library its table of built-ins.
package b256

import (
	_ "embed"
	"sync"

	"basalt/basic"
	"basalt/roms/b256/internal/library"
	"basalt/roms/b256/internal/rules"
	"basalt/roms/b256/internal/syntax"
	"basalt/roms/rom"
)

//go:embed notes.md
var notes string

const starter = `# Steer the ball with the arrow keys or a gamepad.
fastgraphics
x = 150 : y = 150
while true
  x += 3 * (keydown("right") - keydown("left") + button("right") - button("left"))
  y += 3 * (keydown("down") - keydown("up") + button("down") - button("up"))
  clg darkblue
  color white, orange
  circle x, y, 20
  refresh
end while
`

// ROM returns the ROM.
func ROM() *rom.ROM { return built() }

var built = sync.OnceValue(func() *rom.ROM {
	dialect := basic.NewDialect(rules.Rules(), library.Table(), rom.ConsoleWords())
	language := syntax.New(dialect)
	return &rom.ROM{
		Name:       "b256",
		Title:      "BASIC-256",
		Summary:    "structured BASIC for learners, with sprites, SQLite and sockets",
		Extension:  ".kbs",
		Starter:    starter,
		Dialect:    dialect,
		Statements: syntax.Topics(),
		Notes:      notes,
		Parse:      language.Parse,
		Scan:       language.Scan,
		Boot:       library.Boot,
	}
})
