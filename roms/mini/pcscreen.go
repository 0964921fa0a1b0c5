package mini

import (
	"errors"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/mini/internal/pc"
	"basalt/roms/mini/internal/syntax"
	"basalt/video"
	"basalt/video/gfx"
	"basalt/video/grid"
)

const (
	classicRows = 25

	// pcInk is the grey of the PC's text.
	pcInk = 7
)

func pcScreenWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: syntax.SetMode, Sig: "mode[, option...]", Cost: 20, Do: basic.Method((*state).setMode)},
		{
			Name: "SCREEN", Sig: "row, column -> int", Usage: "SCREEN mode\nSCREEN(row, column)", Cost: 2, Do: basic.Method((*state).characterAt),
			Help:    "Chooses one of the PC's modes, with its colours and SOUND: 0 is text, 1 and 7 are 320 by 200, 2 and 8 are 640 by 200, and 9 is 640 by 350; as a function, the code of the character at a place.",
			Example: `SCREEN 1 : PRINT "A" : PRINT SCREEN(1, 1)`,
		},
		{
			Name: "KEY", Sig: "on", Usage: "KEY OFF", Do: basic.Method((*state).hideKeys),
			Help: "Asks for a screen without a row of function keys, as this one always is; like SCREEN, it brings the PC's colours and SOUND.", Example: "KEY OFF",
		},
		{
			Name: "CLS", Sig: "[part]", Usage: "CLS", Do: basic.Method((*state).clearScreen),
			Help: "Clears the text and the graphics, and sends the cursor and the plot position home.", Example: `CLS : PRINT "A CLEAN SLATE"`,
		},
		{
			Name: "LOCATE", Sig: "row[, column...]", Usage: "LOCATE [row][, column]", Cost: 1, Do: basic.Method((*state).locate),
			Help: "Moves the text cursor, counting from 1 at the top left.", Example: `LOCATE 12, 36 : PRINT "THE MIDDLE"`,
		},
		{Name: "CSRLIN", Sig: "-> int", Do: basic.Method((*state).row), Help: "The text cursor's row, counted from 1.", Example: "PRINT CSRLIN"},
		{
			Name: "COLOR", Sig: "ink[, paper[, border]] | ink$[, paper$]", Usage: "COLOR [ink][, paper]", Cost: 2, Do: basic.Method((*state).inkAndPaper),
			Help:    `Sets the colour of text and drawing, and the one behind: 0 to 15, or "#RRGGBB"; two numbers bring the PC's colours, and in SCREEN 1 are the background and the choice of the other three.`,
			Example: `COLOR 14, 1 : PRINT " YELLOW ON BLUE " : COLOR 7, 0`,
		},
		{
			Name: "WIDTH", Sig: "columns[, rows]", Usage: "WIDTH columns", Cost: 20, Do: basic.Method((*state).setWidth),
			Help: "Gives the screen from 20 to 80 columns, and clears it if that is a change.", Example: `WIDTH 40 : PRINT "ROOMY"`,
		},
		{
			Name: "INVERSE", Do: setAttributes(grid.Reverse),
			Help: "Swaps the ink and the paper of what is printed next.", Example: `INVERSE : PRINT " MENU " : NORMAL`,
		},
		{Name: "NORMAL", Do: setAttributes(0), Help: "Undoes INVERSE.", Example: `INVERSE : PRINT "ON"; : NORMAL : PRINT "OFF"`},
	}
}

// EndTurn implements rom.Host: it shows what has been drawn in one of the PC's modes.
func (s *state) EndTurn() {
	if s.display != nil {
		s.display.Show(s.Machine.Screen.Canvas)
	}
}

// EndRun implements rom.Host, for a run that the debugger halts in the middle of a turn.
func (s *state) EndRun() { s.EndTurn() }

// becomePC is for a listing that has shown itself to be written for the IBM PC.
func (s *state) becomePC() {
	if !s.onPC {
		s.onPC = true
		s.setColor(pc.Palette()[pcInk])
	}
}

func (s *state) hideKeys(c *basic.Call) error {
	if c.Num(0) != 0 {
		return errors.New("there is no row of function keys to show")
	}
	s.becomePC()
	return nil
}

// setMode clears the screen only if the mode is a change. There is one page, and it is always in colour.
func (s *state) setMode(c *basic.Call) error {
	current := 0
	if s.display != nil {
		current = s.display.Number
	}
	number := wholeOr(c, 0, current)
	if wholeOr(c, 2, 0) != wholeOr(c, 3, wholeOr(c, 2, 0)) {
		return errors.New("this machine has no hidden SCREEN pages to draw on")
	}
	if s.becomePC(); number == current {
		return nil
	}
	s.Machine.Screen.Text.Style = grid.Style{}
	if number == 0 {
		s.display = nil
		s.setColor(pc.Palette()[pcInk])
		return s.clearScreen(c)
	}
	mode, err := pc.ModeNumbered(number)
	if err == nil {
		s.display, err = pc.New(mode)
	}
	if err != nil {
		return err
	}
	c.Charge(mode.Width * mode.Height / 16)
	s.setColor(s.display.Colour(s.display.Ink))
	return s.layOut(c, mode.Width/8)
}

func (s *state) setWidth(c *basic.Call) error {
	if columns := min(max(c.Int(0), 20), 80); columns != s.width() {
		return s.layOut(c, columns)
	}
	return nil
}

func (s *state) layOut(c *basic.Call, columns int) error {
	const layoutCost = 1000
	c.Charge(layoutCost)
	s.Machine.Screen.Text.SetLayout(video.TextLayout(columns, classicRows))
	return s.clearScreen(c)
}

// locate takes no notice of what follows the column: the machine shows the cursor when it waits for typing.
func (s *state) locate(c *basic.Call) error {
	column, row := s.Machine.Screen.Text.Cursor()
	s.Machine.Console.MoveTo(max(wholeOr(c, 1, column+1), 1)-1, max(wholeOr(c, 0, row+1), 1)-1)
	return nil
}

func (s *state) row(c *basic.Call) error {
	_, row := s.Machine.Screen.Text.Cursor()
	return c.ReturnInt(row + 1)
}

func (s *state) characterAt(c *basic.Call) error {
	return c.ReturnInt(int(max(s.Machine.Screen.Text.Cell(c.Int(1)-1, c.Int(0)-1).Rune, ' ')))
}

func setAttributes(attributes grid.Attributes) func(*basic.Call) error {
	return basic.Method(func(s *state, _ *basic.Call) error {
		s.Machine.Screen.Text.Style.Attributes = attributes
		return nil
	})
}

func (s *state) inkAndPaper(c *basic.Call) error {
	if s.display != nil {
		return s.colourDisplay(c)
	}
	if c.Len() > 1 && c.Arg(0).Is(value.Number) {
		s.becomePC() // mini's COLOR takes only one number
	}
	if given(c, 1) {
		paper, err := s.colorArg(c, 1)
		if err != nil {
			return err
		}
		if paper == gfx.Black {
			paper = gfx.Transparent // so that drawings show behind the text
		}
		s.Machine.Screen.Text.Style.Paper = paper
	}
	if given(c, 0) {
		return s.color(c)
	}
	return nil
}

func (s *state) colourDisplay(c *basic.Call) error {
	d, background := s.display, 1
	if c.Arg(0).Is(value.Text) || given(c, 1) && c.Arg(1).Is(value.Text) {
		return errors.New("in a graphics SCREEN a colour is a number")
	}
	if d.Colours != 4 {
		d.Ink = wholeOr(c, 0, d.Ink)
	} else if background = 0; given(c, 1) {
		d.ChooseTrio(c.Int(1))
	}
	if given(c, background) {
		d.Recolour(0, c.Int(background))
	}
	s.setColor(d.Colour(d.Ink))
	return nil
}
