package library

import (
	"cmp"
	"strconv"
	"strings"

	"basalt/basic"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/small/internal/variant"
)

func reading() []basic.Builtin {
	return []basic.Builtin{
		{Name: tree.Hidden("INPUT"), Sig: "prompt$, delimiters(), &into?...", Cost: 10, Do: onScreen((*State).input)},
		{Name: tree.Hidden("line"), Sig: "prompt$ -> text", Cost: 10, Do: onScreen((*State).lineInput)},
		{
			Name: "SINPUT", Sig: "s$, delimiters(), &into?...", Cost: 4, Usage: "SINPUT s; variable[, delimiter], variable...",
			Do:   func(c *basic.Call) error { distribute(c, c.Text(0)); return nil },
			Help: "Reads variables from a string, as INPUT does from a line.", Example: "SINPUT \"3x4\"; w, \"x\", h\nPRINT w * h",
		},
	}
}

// ask prints the prompt in the first argument once, and polls for a line.
func (s *State) ask(c *basic.Call) (line string, entered bool) {
	if _, first := basic.Progress[bool](c); first {
		s.screen.Print(c.Text(0))
	}
	return s.screen.ReadLine()
}

func (s *State) lineInput(c *basic.Call) error {
	if line, entered := s.ask(c); entered {
		return c.ReturnText(line)
	}
	return c.Wait()
}

func (s *State) input(c *basic.Call) error {
	line, entered := s.ask(c)
	if entered && distribute(c, line) {
		return nil
	}
	if entered {
		s.screen.Print("Type " + strconv.Itoa(c.Len()-2) + " values, with commas between them.\n" + c.Text(0))
	}
	return c.Wait()
}

// distribute shares a line among the variables that follow the array of their
// delimiters. It reports whether there was just one part for each.
func distribute(c *basic.Call, line string) (fits bool) {
	c.Charge(len(line)/2 + 4*c.Len())
	if c.Len() == 3 && c.Grid(1).Len() == 1 && c.Grid(1).At(0).Text() == "," {
		c.SetArg(2, variant.Typed(line))
		return true
	}
	fits, more := true, true
	for i := range c.Len() - 2 {
		delimiter := value.OfText("")
		if i < c.Grid(1).Len() {
			delimiter, _ = c.Convert(c.Grid(1).At(i), value.Text) // an array or a map counts as none
		}
		mark, part := cmp.Or(delimiter.Text(), ","), ""
		fits = fits && more
		part, line, more = cutOutsideQuotes(line, mark[:min(len(mark), limits.DelimiterBytes)])
		c.SetArg(2+i, variant.Typed(part))
	}
	return fits && line == ""
}

func cutOutsideQuotes(line, delimiter string) (before, after string, found bool) {
	quoted := false
	for i := range len(line) {
		if !quoted && strings.HasPrefix(line[i:], delimiter) {
			return line[:i], line[i+len(delimiter):], true
		}
		quoted = quoted != (line[i] == '"')
	}
	return line, "", false
}
