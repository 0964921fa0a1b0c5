// Package mini is the MiniBASIC ROM, and the classic ROM, which is the same
// language with the conventions that Microsoft-style listings assume.
//
// Package syntax reads both. Here are their rules and built-ins: classic's table
// comes before mini's, and so replaces the rows that it shares a name with.
// The files named classic, traps and pc are classic's alone.
package mini

import (
	_ "embed"
	"slices"
	"sync"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/internal/macro"
	"basalt/roms/mini/internal/pc"
	"basalt/roms/mini/internal/syntax"
	"basalt/roms/rom"
	"basalt/video"
	"basalt/video/grid"
)

var (
	//go:embed notes.md
	miniNotes string
	//go:embed classic.md
	classicNotes string

	miniROM    = sync.OnceValue(newMini)
	classicROM = sync.OnceValue(newClassic)
)

// ROM returns the MiniBASIC ROM.
func ROM() *rom.ROM { return miniROM() }

// Classic returns the ROM for Microsoft-style listings.
func Classic() *rom.ROM { return classicROM() }

func builtins() []basic.Builtin {
	return slices.Concat(
		variableWords(), numberWords(), textWords(), printWords(), inputWords(),
		fileWords(), graphicsWords(), soundWords(), rom.ConsoleWords(),
	)
}

func newMini() *rom.ROM {
	dialect := basic.NewDialect(rules(false), builtins())
	grammar := syntax.New(dialect, false)
	return &rom.ROM{
		Name: "mini", Title: "MiniBASIC", Extension: ".bas", Numbered: true,
		Summary: "line numbers, full-colour graphics and sound",
		Starter: `10 REM Steer the ball with the arrow keys
20 X = 480 : Y = 320
30 X = X + 5 * (KEYDOWN("right") - KEYDOWN("left"))
40 Y = Y + 5 * (KEYDOWN("up") - KEYDOWN("down"))
50 CLS : PRINT "Use the arrow keys"
60 FILL ON : ELLIPSE X - 20, Y - 20 TO X + 20, Y + 20
70 VSYNC : GOTO 30
`,
		Dialect: dialect, Statements: statementTopics(), Notes: miniNotes,
		Parse: grammar.Parse, Scan: grammar.Scan,
		Boot: func(d *rom.Device) rom.Host { return boot(d, false, video.TextLayout(68, 26)) },
	}
}

func newClassic() *rom.ROM {
	dialect := basic.NewDialect(rules(true), classicWords(), builtins())
	grammar := syntax.New(dialect, true)
	return &rom.ROM{
		Name: "classic", Title: "Classic BASIC", Extension: ".bas", Numbered: true,
		Summary: "Microsoft-style listings from books and magazines",
		Starter: `10 SECRET = INT(RND(1) * 100) + 1
20 INPUT "GUESS MY NUMBER, 1 TO 100"; GUESS
30 IF GUESS < SECRET THEN PRINT "HIGHER": GOTO 20
40 IF GUESS > SECRET THEN PRINT "LOWER": GOTO 20
50 PRINT "THAT'S IT!"
`,
		Dialect: dialect, Statements: append(statementTopics(), classicTopics()...), Notes: classicNotes,
		Parse: grammar.Parse, Scan: grammar.Scan,
		Boot: func(d *rom.Device) rom.Host { return boot(d, true, video.TextLayout(80, classicRows)) },
	}
}

// state is what the built-ins of one run work on.
type state struct {
	*rom.Device
	classic bool

	plotter    plotter
	files      []*file
	answers    []value.Value // what INPUT has read, and has yet to store
	lastRandom float64
	started    float64 // seconds on the machine's clock when the run began

	// Only classic has these.
	trap    trap
	onPC    bool        // the colours and SOUND are the IBM PC's
	display *pc.Display // nil but in a graphics SCREEN
	tune    macro.Tune
}

func boot(d *rom.Device, classic bool, layout grid.Layout) *state {
	s := &state{Device: d, classic: classic}
	screen := d.Machine.Screen
	if screen.Canvas.Bounds() != video.Bounds() || screen.View != video.Bounds() {
		screen.ResetGraphics()
	}
	screen.Text.SetLayout(layout)
	s.reset(d.Machine.Elapsed().Seconds())
	return s
}

// reset puts back what a run starts with.
func (s *state) reset(now float64) {
	s.started, s.plotter = now, plotter{}
	s.trap, s.onPC, s.display, s.tune = trap{}, false, nil, newTune()
	s.Machine.Screen.Text.Style = grid.Style{}
	s.setColor(palette()[startColor])
}

// FromScreen implements rom.Host: y runs upward, but not in the PC's modes.
func (s *state) FromScreen(x, y int) (int, int) {
	if d := s.display; d != nil {
		return x * d.Width / video.Width, y * d.Height / video.Height
	}
	return x, video.Height - 1 - y
}
