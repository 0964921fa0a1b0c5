package mini

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/roms/mini/internal/syntax"
	"basalt/video"
	"basalt/video/gfx"
)

const classicRows = 25

// classicWords are the built-ins that classic adds to mini's, or has in their place.
func classicWords() []basic.Builtin {
	same := func(n float64) float64 { return n }
	return []basic.Builtin{
		{Name: syntax.Splice, Sig: "old$, start, count, new$ -> text", Cost: 4, Do: splice},
		{Name: syntax.Write, Sig: "file[, n...] | file[, text$...]", Cost: 2 * printCost, Do: toOutput(writeItems)},
		{Name: syntax.LineInput, Sig: "file, prompt$ -> text", Cost: 10, Do: basic.Method((*state).lineInput)},

		function("CINT", 0, math.Round, "n rounded to the nearest whole number.", "PRINT CINT(2.5); CINT(-2.4)"),
		function("CSNG", 0, same, "n itself, since every number has the same precision here.", "PRINT CSNG(1 / 3)"),
		function("CDBL", 0, same, "n itself, as for CSNG.", "PRINT CDBL(1 / 3)"),
		{Name: "SQR", Sig: "n -> float", Do: squareRoot, Help: "The square root of n, which must not be negative.", Example: "PRINT SQR(81)"},
		{
			Name: "LOG", Sig: "n -> float", Cost: 1, Do: logarithm,
			Help: "The natural logarithm of n, which must be above 0.", Example: "PRINT LOG(1000) / LOG(10)",
		},
		{
			Name: "RND", Sig: "[n] -> float", Cost: 1, Do: basic.Method((*state).random),
			Help:    "A random number from 0 up to, but not including, 1; RND(0) is the last one again, and a negative n starts its own sequence.",
			Example: `PRINT "YOU ROLLED"; INT(RND * 6) + 1`,
		},
		{
			Name: "RANDOMIZE", Sig: "[seed]", Cost: 1, Do: basic.Method((*state).randomize),
			Help: "Starts the random sequence that belongs to a number, or an unforeseen one.", Example: "RANDOMIZE 42 : PRINT RND",
		},
		{Name: "HEX$", Sig: "n -> text", Cost: 4, Do: inBase(16), Help: "A whole number in base 16.", Example: "PRINT HEX$(255); &HFF"},
		{Name: "OCT$", Sig: "n -> text", Cost: 4, Do: inBase(8), Help: "A whole number in base 8.", Example: "PRINT OCT$(64); &O100"},
		{Name: "TIMER", Sig: "-> float", Cost: 4, Do: basic.Method((*state).timer), Help: "The seconds since midnight.", Example: "PRINT TIMER"},
		{Name: "TIME$", Sig: "-> text", Cost: formatCost, Do: now(time.TimeOnly), Help: "The time of day, as HH:MM:SS.", Example: "PRINT TIME$"},
		{Name: "DATE$", Sig: "-> text", Cost: formatCost, Do: now("01-02-2006"), Help: "The date, as MM-DD-YYYY.", Example: "PRINT DATE$"},
		{
			Name: "INPUT$", Sig: "count[, file] -> text", Cost: 2, Do: basic.Method((*state).inputCharacters),
			Help: "Waits for some keys, without showing them, or reads that many characters of a file.", Example: "PRINT \"PRESS A KEY\"\nPRINT INPUT$(1)",
		},
		{
			Name: "OPEN", Sig: "file, path$ | file, mode, path$ | mode$, file$, path$", Cost: diskCost, Do: basic.Method((*state).open),
			Usage:   "OPEN path$ FOR INPUT|OUTPUT|APPEND AS #file\nOPEN mode$, #file, path$\nOPEN file, [mode,] path$",
			Help:    `Opens a file under a number, to read ("I"), to write afresh ("O") or to add to ("A").`,
			Example: "OPEN \"BEST.DAT\" FOR OUTPUT AS #1 : WRITE #1, \"ADA\", 4200 : CLOSE\nOPEN \"I\", #1, \"BEST.DAT\" : INPUT #1, N$, B : CLOSE\nPRINT N$; B",
		},
		{
			Name: "LOCATE", Sig: "row, column", Usage: "LOCATE [row][, column]", Do: basic.Method((*state).locate),
			Help: "Moves the text cursor, counting from 1 at the top left.", Example: `LOCATE 12, 36 : PRINT "THE MIDDLE"`,
		},
		{Name: "CSRLIN", Sig: "-> int", Do: basic.Method((*state).row), Help: "The text cursor's row, counted from 1.", Example: "PRINT CSRLIN"},
		{
			Name: "COLOR", Sig: "ink[, paper] | ink$[, paper$]", Usage: "COLOR ink[, paper]", Cost: 1, Do: basic.Method((*state).inkAndPaper),
			Help:    `Sets the colour of text and drawing, and the one behind text: 0 to 15, or "#RRGGBB".`,
			Example: `COLOR 1, 6 : PRINT " WHITE ON BLUE " : COLOR 5, 0`,
		},
		{
			Name: "WIDTH", Sig: "columns", Cost: 1000, Do: basic.Method((*state).setWidth),
			Help: "Gives the screen from 20 to 80 columns, and clears it if that is a change.", Example: `WIDTH 40 : PRINT "ROOMY"`,
		},
		{
			Name: "SCREEN", Sig: "mode[, option...]", Usage: "SCREEN 0", Do: onlyZero("SCREEN 0 is the only mode: draw on it with PLOT, LINE and RECT"),
			Help: "Asks for the text mode, which is the only one, and which can be drawn on too.", Example: "SCREEN 0",
		},
		{
			Name: "KEY", Sig: "on", Usage: "KEY OFF", Do: onlyZero("there is no row of function keys to show"),
			Help: "Asks for a screen without a row of function keys, as this one always is.", Example: "KEY OFF",
		},
		{Name: "BEEP", Cost: soundCost, Do: basic.Method(func(s *state, _ *basic.Call) error { s.beep(); return nil }), Help: "Beeps.", Example: "BEEP"},
	}
}

func onlyZero(otherwise string) func(*basic.Call) error {
	return func(c *basic.Call) error {
		if c.Num(0) != 0 {
			return errors.New(otherwise)
		}
		return nil
	}
}

func squareRoot(c *basic.Call) error {
	if c.Num(0) < 0 {
		return errors.New("a negative number has no square root")
	}
	return c.ReturnFloat(math.Sqrt(c.Num(0)))
}

func logarithm(c *basic.Call) error {
	if c.Num(0) <= 0 {
		return errors.New("only a number above 0 has a logarithm")
	}
	return c.ReturnFloat(maths.Log(c.Num(0)))
}

func (s *state) randomize(c *basic.Call) error {
	if c.Len() == 0 {
		s.Random.Seed(uint64(s.Machine.NewSeed()))
	} else {
		s.Random.Seed(seedOf(c.Num(0)))
	}
	return nil
}

// inBase writes a small negative number in sixteen bits, as &H reads it.
func inBase(base int) func(*basic.Call) error {
	return func(c *basic.Call) error {
		n := maths.Int64(math.Round(c.Num(0)))
		if n < 0 && n >= math.MinInt16 {
			n += 1 << 16
		}
		return c.ReturnText(strings.ToUpper(strconv.FormatUint(uint64(n), base)))
	}
}

func (s *state) timer(c *basic.Call) error {
	t := s.Machine.Now()
	midnight := time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, t.Location())
	return c.ReturnFloat(t.Sub(midnight).Seconds())
}

func now(layout string) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error { return c.ReturnText(s.Machine.Now().Format(layout)) })
}

// splice overwrites part of a string, and never changes its length.
func splice(c *basic.Call) error {
	old, start := c.Arg(0), c.Int(1)-1
	if start < 0 || start >= old.Chars() {
		return fmt.Errorf("MID$ cannot start at %d in a string of %d characters", start+1, old.Chars())
	}
	part := c.Arg(3).Slice(0, max(min(c.Int(2), old.Chars()-start), 0))
	c.Charge(old.Size() / bytesPerCycle)
	return c.ReturnText(old.Slice(0, start).Text() + part.Text() + old.Slice(start+part.Chars(), old.Chars()).Text())
}

func writeItems(o output) error {
	for i, v := range o.c.Args()[1:] {
		text := `"` + v.Text() + `"`
		if o.c.Charge(formatCost); v.Is(value.Number) {
			text = strings.TrimSpace(o.text(v))
		}
		if i > 0 {
			text = "," + text
		}
		if err := o.write(text); err != nil {
			return err
		}
	}
	return o.write("\n")
}

func (s *state) lineInput(c *basic.Call) error {
	f, err := s.channel(c)
	line, entered := "", true
	switch {
	case err != nil:
	case f != nil:
		line, err = f.readLine(c)
	default:
		q, _ := basic.Progress[question](c)
		line, entered = s.ask(c, q, c.Text(1))
	}
	switch {
	case err != nil:
		return err
	case !entered:
		return c.Wait()
	}
	return c.ReturnText(line)
}

func (s *state) inputCharacters(c *basic.Call) error {
	read, _ := basic.Progress[[]rune](c)
	for len(*read) < c.Int(0) {
		var text string
		if c.Len() == 1 {
			if text = s.nextKey(s.Machine.Console.ReadKey); text == "" {
				return c.Wait()
			}
		} else if f, err := s.openFile(c.Int64(1)); err != nil {
			return err
		} else if text, err = f.readCharacter(); err != nil || text == "" {
			return cmp.Or(err, f.exhausted())
		}
		c.Charge(1)
		*read = append(*read, []rune(text)...)
	}
	return c.ReturnText(string(*read))
}

func (s *state) locate(c *basic.Call) error {
	s.Machine.Console.MoveTo(c.Int(1)-1, c.Int(0)-1)
	return nil
}

func (s *state) row(c *basic.Call) error {
	_, row := s.Machine.Screen.Text.Cursor()
	return c.ReturnInt(row + 1)
}

func (s *state) inkAndPaper(c *basic.Call) error {
	if c.Len() > 1 {
		paper, err := colorArg(c, 1)
		if err != nil {
			return err
		}
		if paper == gfx.Black {
			paper = gfx.Transparent // so that drawings show behind the text
		}
		s.Machine.Screen.Text.Style.Paper = paper
	}
	return s.color(c)
}

func (s *state) setWidth(c *basic.Call) error {
	columns := min(max(c.Int(0), 20), 80)
	if columns == s.width() {
		return nil
	}
	s.Machine.Screen.Text.SetLayout(video.TextLayout(columns, classicRows))
	return s.clearScreen(c)
}
