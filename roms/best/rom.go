// Package best is the BestBASIC ROM: Minimal BASIC grown up, with free-form
// names, complex numbers, lists and dictionaries, touch and widgets.
//
// The parser is in internal/parse. The files here hold the tables of built-ins,
// each with the part of the state that it works on.
package best

import (
	_ "embed" // for the notes
	"sync"
	"time"

	"basalt/basic"
	"basalt/basic/tree"
	"basalt/roms/best/internal/parse"
	"basalt/roms/best/internal/symbols"
	"basalt/roms/rom"
	"basalt/video"
)

//go:embed notes.md
var notes string

const starter = `' Touch the screen, or drag the mouse.
DRAW TEXT "Draw something!", 20, 20
DO
  IF TOUCH HIT 0 THEN
    DRAW COLOR HSV2RGB|3(TIMER GET / 5, 0.7, 1)
    DRAW FCIRC TOUCH POS|2(0), 12
  END IF
  DRAW UPDATE
REDO
`

// ROM returns the ROM.
func ROM() *rom.ROM { return built() }

var built = sync.OnceValue(func() *rom.ROM {
	rules := basic.Rules{
		FinitePowers: true,
		Declare:      func(name string) tree.Declaration { return tree.Declaration{Initial: parse.Blank(name).Value} },
		Truth:        truth,
		Operate:      operate,
		Element:      element,
		SetElement:   setElement,
	}
	dialect := basic.NewDialect(rules,
		consoleWords(), functionWords(), numberWords(), constantWords(), textWords(), conversionWords(),
		arrayWords(), listWords(), orderWords(), drawingWords(), screenWords(), widgetWords(),
		fileWords(), directoryWords(), systemWords(), rom.ConsoleWords())
	vocabulary := parse.NewVocabulary(dialect, constantValues())
	return &rom.ROM{
		Name:       "best",
		Title:      "BestBASIC",
		Summary:    "free-form BASIC with complex numbers, lists, touch and widgets",
		Extension:  ".bas",
		Starter:    starter,
		Dialect:    dialect,
		Statements: statements(),
		Notes:      notes,
		Parse:      vocabulary.Program,
		Scan:       vocabulary.Scan,
		Boot:       boot,
	}
})

// state is what a run's built-ins work on.
type state struct {
	*rom.Device
	zones   []int // their widths; the last repeats
	drawing drawing
	widgets widgets
	files   files
	fault   float64 // the variable ERROR
	timer   time.Duration
	symbols symbols.Memory
}

func boot(d *rom.Device) rom.Host {
	const columns, rows, zone = 80, 26, 16
	d.Machine.Screen.Text.SetLayout(video.TextLayout(columns, rows))
	return &state{Device: d, zones: []int{zone}, drawing: newDrawing(), widgets: widgets{}, timer: d.Machine.Elapsed()}
}

// EndRun lets go of open files. Their positions stay.
func (s *state) EndRun() { s.closeFiles() }

// method is basic.Method for this ROM's state.
func method(do func(*state, *basic.Call) error) func(*basic.Call) error { return basic.Method(do) }

// equivalent returns a built-in under a second name.
func equivalent(name string, b basic.Builtin, example string) basic.Builtin {
	b.Name, b.Help, b.Example, b.Usage = name, "Another name for "+b.Name+".", example, ""
	return b
}
