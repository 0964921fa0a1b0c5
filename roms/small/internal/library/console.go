package library

import (
	"strconv"

	"basalt/basic"
	"basalt/basic/tree"
	"basalt/roms/small/internal/compute"
	"basalt/roms/small/internal/display"
	"basalt/roms/small/internal/format"
	"basalt/video/gfx"
	"basalt/video/grid"
)

func printing() []basic.Builtin {
	width := basic.Builtin{
		Name: "TEXTWIDTH", Sig: "s$ -> int", Cost: 1, Do: basic.Method((*State).textWidth),
		Help: "How many pixels wide a string prints.", Example: `PRINT TEXTWIDTH("wide")`,
	}
	height := basic.Builtin{
		Name: "TEXTHEIGHT", Sig: "s$ -> int", Do: number(func(s *State) int { return s.screen.Cell().Y }),
		Help: "How many pixels high a line of text is.", Example: `PRINT TEXTHEIGHT("tall")`,
	}
	return []basic.Builtin{
		width, compute.Alias("TXTW", width), height, compute.Alias("TXTH", height),
		{Name: tree.Hidden("using"), Sig: "picture$", Do: basic.Method((*State).using)},
		{Name: tree.Hidden("formatted"), Sig: "x? -> text", Cost: 30, Do: basic.Method((*State).formatted)},
		{
			Name: "PRINT", Sig: "[item?...]", Cost: 4, Do: onScreen((*State).print),
			Usage:   "PRINT [#file,] [USING picture;] item[; or , item...]\n? item",
			Help:    "Prints values; a comma moves to the next tab stop, and a last ; or , keeps the line open.",
			Example: "PRINT \"Sum:\", 2 + 3\nPRINT USING \"##.00\"; PI",
		},
		{
			Name: "LOGPRINT", Sig: "[item?...]", Cost: 4, Do: onScreen((*State).log), Usage: "LOGPRINT item[; or , item...]",
			Help: "Prints on the screen, but not in the output of a run without a window.", Example: `LOGPRINT "so far, so good"`,
		},
		{
			Name: "CLS", Cost: 4, Do: onScreen(func(s *State, _ *basic.Call) error { s.screen.Clear(); return nil }),
			Help: "Clears the screen to the background colour.", Example: "COLOR 15, 1\nCLS",
		},
		{
			Name: "COLOR", Sig: "ink[, paper]", Cost: 2, Do: onScreen((*State).color),
			Help: "Sets the colours of text and shapes, from 0 to 15 or made by RGB.", Example: "COLOR 14, 4\nPRINT \"Warning\"",
		},
		{
			Name: "LOCATE", Sig: "row, column", Cost: 1, Do: onScreen(func(s *State, c *basic.Call) error { s.screen.Locate(c.Int(1), c.Int(0)); return nil }),
			Help: "Moves the text cursor to a row and a column, counted from 0.", Example: "LOCATE 5, 20\nPRINT \"Here\"",
		},
		{
			Name: "AT", Sig: "x, y", Cost: 1, Do: onCanvas(func(s *State, c *basic.Call) error { s.screen.At(gfx.Point{X: c.Num(0), Y: c.Num(1)}); return nil }),
			Help: "Moves the text cursor to a pixel.", Example: "AT 105, 62\nPRINT \"Here\"",
		},
		{
			Name: "XPOS", Sig: "-> int", Do: number(func(s *State) int { return s.screen.Position().X }),
			Help: "The column of the text cursor.", Example: `PRINT "abc"; XPOS`,
		},
		{
			Name: "YPOS", Sig: "-> int", Do: number(func(s *State) int { return s.screen.Position().Y }),
			Help: "The row of the text cursor.", Example: "PRINT YPOS",
		},
		{
			Name: "TAB", Sig: "column -> text", Cost: 6, Do: func(c *basic.Call) error { return returnEscape(c, max(c.Int(0), 0), "G") },
			Help: "A code that, when printed, pads the line to so many characters.", Example: `PRINT "name"; TAB(12); "score"`,
		},
		{
			Name: "CAT", Sig: "style -> text", Cost: 4, Do: style,
			Help:    "A code that, when printed, starts bold (1), underlined (2) or reversed (3) text; its negative ends that, and 0 resets all.",
			Example: `PRINT CAT(1); "Bold"; CAT(0)`,
		},
	}
}

// number adapts a function that only reads the state.
func number(f func(*State) int) func(*basic.Call) error {
	return basic.Method(func(s *State, c *basic.Call) error { return c.ReturnInt(f(s)) })
}

func (s *State) print(c *basic.Call) error {
	text, err := compute.Concat(c, c.Args(), "")
	if s.screen.Print(text) {
		s.bell()
	}
	return err
}

func (s *State) log(c *basic.Call) error {
	text, err := compute.Concat(c, c.Args(), "")
	s.screen.Log(text)
	return err
}

func (s *State) using(c *basic.Call) error {
	s.picture = format.NewPicture(c.Text(0))
	return nil
}

func (s *State) formatted(c *basic.Call) error {
	text, err := s.picture.Next(c.Arg(0))
	c.Charge(s.picture.Size() + len(text)/16)
	return returnText(c, text, err)
}

func (s *State) color(c *basic.Call) error {
	s.screen.SetInk(display.Color(c.Int64(0)))
	if c.Len() == 2 && c.Int64(1) != -1 {
		s.screen.SetPaper(display.Color(c.Int64(1)))
	}
	return nil
}

func (s *State) textWidth(c *basic.Call) error {
	c.Charge(len(c.Text(0)) / 2)
	return c.ReturnInt(grid.Width(c.Text(0)) * s.screen.Cell().X)
}

func returnEscape(c *basic.Call, n int, command string) error {
	return c.ReturnText("\x1b[" + strconv.Itoa(n) + command)
}

func style(c *basic.Call) error {
	if n := c.Int(0); n >= -3 && n <= 3 {
		return returnEscape(c, [...]int{27, 24, 21, 0, 1, 4, 7}[n+3], "m")
	}
	return c.ReturnText("")
}
