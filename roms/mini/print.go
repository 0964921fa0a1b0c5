package mini

import (
	"strings"
	"unicode"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/internal/using"
	"basalt/roms/mini/internal/syntax"
)

const (
	zoneWidth = 14

	// printCost is the cycles of printing an item, before those of its characters.
	printCost = 12
)

func printWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: syntax.Print, Sig: "file, n | file, text$", Cost: printCost, Do: toOutput(printItem)},
		{Name: syntax.PrintComma, Sig: "file", Cost: printCost, Do: toOutput(printComma)},
		{Name: syntax.PrintTab, Sig: "file, column", Cost: printCost, Do: toOutput(func(o output) error { return o.tab(o.c.Int(1)) })},
		{Name: syntax.PrintUsing, Sig: "file, format$[, n...] | file, format$[, text$...]", Cost: 20, Do: toOutput(printUsing)},
		{
			Name: "TAB", Sig: "column[, row] -> text", Cost: printCost, Do: basic.Method((*state).tab),
			Help:    "In a PRINT, moves on to a column, counted from 1; with a row, goes straight to that place.",
			Example: `PRINT "Name"; TAB(20); "Score"` + "\n" + `PRINT TAB(30, 12); "The middle"`,
		},
		{
			Name: "SPC", Sig: "count -> text", Cost: 2 * printCost, Do: basic.Method((*state).spc),
			Help: "In a PRINT, prints some spaces.", Example: `PRINT "far"; SPC(10); "apart"`,
		},
		{
			Name: "POS", Sig: "n -> int", Do: basic.Method((*state).position),
			Help:    "The text cursor's column (n = 0) or row (n = 1), counted from 1.",
			Example: `PRINT "abc"; : PRINT POS(0)`,
		},
		{
			Name: "HTAB", Sig: "column", Do: basic.Method((*state).htab),
			Help: "Moves the text cursor to a column, counted from 1.", Example: `HTAB 30 : PRINT "Over here"`,
		},
		{
			Name: "VTAB", Sig: "row", Do: basic.Method((*state).vtab),
			Help: "Moves the text cursor to a row, counted from 1 at the top.", Example: `VTAB 20 : PRINT "Down here"`,
		},
	}
}

// An output is the screen or a file, during one call.
type output struct {
	*state
	c    *basic.Call
	file *file // nil for the screen
}

// toOutput adapts a built-in whose first argument says where it prints.
func toOutput(do func(output) error) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		f, err := s.channel(c)
		if err != nil {
			return err
		}
		return do(output{s, c, f})
	})
}

func (o output) write(text string) error {
	if o.file != nil {
		return o.file.write(o.c, text)
	}
	o.c.Charge(len(text) / 4)
	if strings.ContainsFunc(text, func(r rune) bool { return r != '\n' && unicode.IsControl(r) }) {
		text = o.obeyControls(text)
	}
	o.Print(o.c, text)
	return nil
}

// obeyControls rings the bell, and spells the other control characters as the console does.
func (o output) obeyControls(text string) string {
	if strings.Contains(text, "\a") {
		o.beep()
	}
	text = strings.ReplaceAll(text, "\r\n", "\n")
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\r':
			return '\n'
		case r >= firstArrow && r < firstArrow+4 && !o.classic:
			return []rune("←→↑↓")[r-firstArrow]
		}
		return r
	}, text)
}

// column returns how many characters are on the current line.
func (o output) column() int {
	if o.file != nil {
		return o.file.column
	}
	column, _ := o.Machine.Screen.Text.Cursor()
	return column
}

func (s *state) width() int {
	columns, _ := s.Machine.Screen.Text.Size()
	return columns
}

func (o output) pad(count int) error {
	spaces, err := repeated(o.c, " ", float64(count))
	if err != nil {
		return err
	}
	o.c.Charge(spaces.Size())
	return o.write(spaces.Text())
}

func printItem(o output) error {
	item := o.c.Arg(1)
	text := o.text(item)
	if item.Is(value.Number) {
		if o.c.Charge(formatCost); o.classic {
			text += " "
		}
	}
	return o.write(text)
}

func printComma(o output) error {
	if !o.classic {
		return o.write(" ")
	}
	next := (o.column()/zoneWidth + 1) * zoneWidth
	if o.file == nil && next+zoneWidth > o.width() {
		return o.write("\n")
	}
	return o.pad(next - o.column())
}

func (o output) tab(column int) error {
	if o.file == nil {
		column = min(column, o.width())
	}
	if o.onPC && o.column() >= column {
		if err := o.write("\n"); err != nil {
			return err
		}
	}
	return o.pad(column - 1 - o.column())
}

func printUsing(o output) error {
	style, format := using.Lenient, o.c.Text(1)
	if o.classic {
		style = using.Microsoft
	}
	var items []using.Item
	size := 0
	for _, v := range o.c.Args()[2:] {
		items = append(items, using.Item{Text: o.text(v), Number: v.Num(), IsNumber: v.Is(value.Number)})
		size += len(format) + len(v.Text())
	}
	if err := value.CheckTextSize(float64(size)); err != nil {
		return err
	}
	o.c.Charge(len(items)*2*formatCost + len(format) + size/2)
	text, err := style.Format(format, items)
	if err != nil {
		return err
	}
	return o.write(text)
}

// tab and spc serve where TAB and SPC are only a part of what is printed.
func (s *state) tab(c *basic.Call) error {
	if c.Len() == 2 {
		s.Machine.Console.MoveTo(c.Int(0)-1, c.Int(1)-1)
	} else if err := (output{state: s, c: c}).tab(c.Int(0)); err != nil {
		return err
	}
	return c.ReturnText("")
}

func (s *state) spc(c *basic.Call) error {
	if err := (output{state: s, c: c}).pad(c.Int(0)); err != nil {
		return err
	}
	return c.ReturnText("")
}

func (s *state) position(c *basic.Call) error {
	column, row := s.Machine.Screen.Text.Cursor()
	if isOdd(c, 0) {
		return c.ReturnInt(row + 1)
	}
	return c.ReturnInt(column + 1)
}

func (s *state) htab(c *basic.Call) error {
	_, row := s.Machine.Screen.Text.Cursor()
	s.Machine.Console.MoveTo(c.Int(0)-1, row)
	return nil
}

func (s *state) vtab(c *basic.Call) error {
	column, _ := s.Machine.Screen.Text.Cursor()
	s.Machine.Console.MoveTo(column, c.Int(0)-1)
	return nil
}
