package library

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/b256/internal/rules"
)

func consoleRows() []basic.Builtin {
	return []basic.Builtin{
		{Name: "PRINT", Sig: "[items?...]", Cost: 150, Do: printer("\n")},
		{Name: "PRINT;", Sig: "[items?...]", Cost: 50, Do: printer("")},
		{Name: "INPUT", Sig: "prompt$ -> value", Cost: 10, Do: reader(guess)},
		{Name: "INPUTSTRING", Sig: "prompt$ -> text", Cost: 10, Do: reader(value.OfText)},
		{Name: "INPUTINT", Sig: "prompt$ -> int", Cost: 10, Do: reader(func(line string) value.Value {
			n, _ := rules.ParseInteger(line)
			return value.OfInt(n)
		})},
		{Name: "INPUTFLOAT", Sig: "prompt$ -> float", Cost: 10, Do: reader(func(line string) value.Value {
			return rules.Number(value.OfText(line))
		})},
		{
			Name: "CLS", Cost: 10, Do: basic.Method((*state).cls),
			Help: "Empties the text pane.", Example: "print \"gone\"\ncls",
		},
		{
			Name: "ALERT", Sig: "message$", Cost: 10, Do: basic.Method((*state).alert),
			Help: "Shows a message in the text pane, and waits for Enter.", Example: `alert "Ready?"`,
		},
		{
			Name: "CONFIRM", Sig: "question$[, default?] -> int", Cost: 10, Do: basic.Method((*state).confirm),
			Help: "Asks a question in the text pane, and is true if the answer is yes.", Example: `if confirm("Again?") then print "Good."`,
		},
		{
			Name: "PROMPT", Sig: "question$[, default$] -> text", Cost: 10, Do: basic.Method((*state).prompt),
			Help: "Asks for a line in the text pane; an empty answer gives the default.", Example: `print "Hello, "; prompt("Name?", "you")`,
		},
	}
}

func printer(end string) func(*basic.Call) error {
	const zone = 14
	return basic.Method(func(s *state, c *basic.Call) error {
		var line builder
		for i, item := range c.Args() {
			c.Charge(6)
			start := line.text.Len()
			if line.show(c, item); i < c.Len()-1 {
				width := utf8.RuneCountInString(line.text.String()[start:])
				line.add(strings.Repeat(" ", (zone-width%zone)%zone))
			}
		}
		if line.add(end); line.err == nil {
			s.Print(c, line.text.String())
		}
		return line.err
	})
}

func guess(line string) value.Value {
	if n, ok := rules.ParseInteger(line); ok {
		return value.OfInt(n)
	}
	if f, ok := rules.ParseReal(line); ok {
		return value.OfFloat(f)
	}
	return value.OfText(line)
}

// ask polls for a line, having shown the text pane and a prompt.
func (s *state) ask(c *basic.Call, prompt string) (line string, done bool) {
	if _, first := basic.Progress[struct{}](c); first {
		s.showText(c, true)
		s.Print(c, prompt)
	}
	return s.Machine.Console.ReadLine()
}

func reader(parse func(line string) value.Value) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		line, done := s.ask(c, c.Text(0))
		if !done {
			return c.Wait()
		}
		return c.Return(parse(line))
	})
}

func (s *state) alert(c *basic.Call) error {
	if _, done := s.ask(c, c.Text(0)+" [Enter] "); !done {
		return c.Wait()
	}
	return nil
}

func (s *state) confirm(c *basic.Call) error {
	line, done := s.ask(c, c.Text(0)+" [y/n] ")
	if !done {
		return c.Wait()
	}
	line = strings.ToLower(strings.TrimSpace(line))
	return c.ReturnBool(strings.HasPrefix(line, "y") || line == "" && flag(c, 1))
}

func (s *state) prompt(c *basic.Call) error {
	question := c.Text(0) + " "
	if c.TextOr(1, "") != "" {
		question += "[" + c.Text(1) + "] "
	}
	line, done := s.ask(c, question)
	if !done {
		return c.Wait()
	}
	return c.ReturnText(cmp.Or(line, c.TextOr(1, "")))
}

func (s *state) cls(c *basic.Call) error {
	s.Machine.Console.Retract()
	basic.ChargeFor(c, s.Machine.Console.Clear())
	return nil
}
