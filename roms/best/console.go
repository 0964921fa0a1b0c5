package best

import (
	"fmt"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/best/internal/number"
	"basalt/roms/best/internal/parse"
)

// formatCost is the cycles of turning a number into text.
const formatCost = 16

func consoleWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: parse.Print, Sig: "items?...", Cost: 2, Do: method((*state).print)},
		{Name: parse.PrintLine, Sig: "[items?...]", Cost: 6, Do: method((*state).printLine)},
		{Name: parse.PrintZone, Cost: 16, Do: method((*state).nextZone)},
		{Name: parse.PrintTab, Sig: "column", Cost: 6, Do: method((*state).tab)},
		{Name: parse.Input, Sig: "prompt$, count -> array", Cost: 50, Do: method((*state).input)},
		{Name: parse.InputItem, Sig: "typed(), position -> value", Do: inputItem},
		{
			Name: "CLS", Cost: 2, Do: method((*state).clearConsole),
			Help: "Empties the text console.", Example: "CLS\nPRINT \"A clean slate\"",
		},
		{
			Name: "OPTION TAB", Sig: "widths...", Cost: 4, Do: method((*state).setZones),
			Help:    "Sets the widths of the zones that commas in PRINT move between; the last one repeats.",
			Example: "OPTION TAB 10, 4\nPRINT \"apples\", 3, 5, 8",
		},
	}
}

func (s *state) clearConsole(c *basic.Call) error {
	basic.ChargeFor(c, s.Machine.Console.Clear())
	return nil
}

func (s *state) print(c *basic.Call) error {
	for _, v := range c.Args() {
		switch {
		case v.Is(value.Text):
			s.Print(c, v.Text())
		case v.Is(anyNumber):
			text := number.Format(v) + " "
			if text[0] != '-' {
				text = " " + text
			}
			c.Charge(formatCost)
			s.Print(c, text)
		default:
			return source.TypeMismatch.Errorf("type mismatch: PRINT cannot show %s: print its elements", describe(v))
		}
	}
	return nil
}

func (s *state) printLine(c *basic.Call) error {
	err := s.print(c)
	if err == nil {
		s.Print(c, "\n")
	}
	return err
}

func (s *state) nextZone(c *basic.Call) error {
	column, stop := s.Machine.Console.Column(), 0
	c.Charge(len(s.zones) / 16)
	for _, width := range s.zones {
		if stop <= column {
			stop += width
		}
	}
	if last := s.zones[len(s.zones)-1]; stop <= column {
		stop = column + last - (column-stop)%last
	}
	s.Print(c, strings.Repeat(" ", stop-column))
	return nil
}

func (s *state) tab(c *basic.Call) error {
	column := max(whole(c.Num(0)), 1)
	if column > limits.TabColumn {
		return source.TooLarge.Errorf("TAB is past the limit of %d columns", limits.TabColumn)
	}
	if s.Machine.Console.Column() >= column {
		s.Print(c, "\n")
	}
	s.Print(c, strings.Repeat(" ", max(column-1-s.Machine.Console.Column(), 0)))
	return nil
}

func (s *state) setZones(c *basic.Call) error {
	zones := make([]int, c.Len())
	for i := range zones {
		if zones[i] = whole(c.Num(i)); zones[i] < 1 || zones[i] > limits.TabColumn {
			return fmt.Errorf("the width of a zone is from 1 to the limit of %d, not %s", limits.TabColumn, number.Format(c.Arg(i)))
		}
	}
	c.Charge(len(zones))
	s.zones = zones
	return nil
}

// asking is how far an INPUT has got.
type asking struct {
	values       []value.Value
	fromGraphics bool
}

func (s *state) input(c *basic.Call) error {
	wanted := c.Int(1)
	asked, first := basic.Progress[asking](c)
	if first {
		asked.fromGraphics = s.Machine.Screen.HideText
		s.Print(c, c.Text(0)+"? ")
	}
	if asked.fromGraphics {
		s.showWindow(console) // or nobody would see the question
	}
	line, entered := s.Machine.Console.ReadLine()
	if !entered {
		return c.Wait()
	}
	c.Charge(4 * len(line))
	asked.values = append(asked.values, typedValues(line)...)
	switch {
	case len(asked.values) > wanted:
		asked.values = nil
		s.Print(c, fmt.Sprintf("Too many values: type %d, and put quotes round a text that has a comma.\n%s? ", wanted, c.Text(0)))
		return c.Wait()
	case len(asked.values) < wanted:
		s.Print(c, "? ")
		return c.Wait()
	case asked.fromGraphics:
		s.showWindow(graphics)
	}
	return c.Return(newList(asked.values))
}

// typedValues splits a line at the commas outside quotes. What looks like a number is one.
func typedValues(line string) (values []value.Value) {
	start, quoted := 0, false
	for i := range len(line) + 1 {
		switch {
		case i == len(line), line[i] == ',' && !quoted:
			values, start = append(values, typedValue(strings.TrimSpace(line[start:i]))), i+1
		case line[i] == '"' && strings.HasPrefix(strings.TrimSpace(line[start:]), `"`):
			quoted = !quoted
		}
	}
	return values
}

func typedValue(field string) value.Value {
	if inside, quoted := strings.CutPrefix(field, `"`); quoted {
		return value.OfText(strings.ReplaceAll(strings.TrimSuffix(inside, `"`), `""`, `"`))
	}
	if v, ok := number.Parse(field); ok {
		return v
	}
	return value.OfText(field)
}

func inputItem(c *basic.Call) error { return c.Return(listItem(c.Grid(0), c.Int(1))) }
