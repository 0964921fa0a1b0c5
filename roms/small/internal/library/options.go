package library

import (
	"cmp"
	"errors"
	"fmt"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/roms/small/internal/compute"
)

// options are the built-ins behind the language's own statements.
func options() []basic.Builtin {
	return []basic.Builtin{
		{Name: tree.Hidden("base"), Sig: "first", Do: basic.Method(func(s *State, c *basic.Call) error { s.base = c.Int(0); return nil })},
		{Name: tree.Hidden("match"), Sig: "regular, caseless", Do: basic.Method((*State).setMatch)},
		{Name: tree.Hidden("like"), Sig: "x?, pattern$ -> int", Cost: 2, Do: basic.Method((*State).like)},
		{Name: tree.Hidden("command"), Sig: "text$", Do: basic.Method(func(s *State, c *basic.Call) error { s.system.command = c.Text(0); return nil })},
		{Name: tree.Hidden("screen size"), Sig: "width, height", Do: onScreen(func(s *State, c *basic.Call) error { return s.screen.Resize(c.Int(0), c.Int(1)) })},
		{Name: tree.Hidden("STOP"), Sig: "status?", Do: (*basic.Call).End},
		{Name: tree.Hidden("error"), Sig: "-> text", Cost: 40, Do: caught},
		{Name: tree.Hidden("rethrow"), Cost: 40, Do: func(c *basic.Call) error { return lastError(c) }},
		{Name: tree.Hidden("trace"), Do: onScreen((*State).trace)},
		{
			Name: "THROW", Sig: "[message?...]", Cost: 40, Do: throw,
			Help: "Raises an error, which CATCH can take.", Example: "TRY\n  THROW \"out of fuel\"\nCATCH e\n  PRINT e\nEND TRY",
		},
		{
			Name: "TRON", Do: basic.Method(func(s *State, _ *basic.Call) error { s.system.tracing = true; return nil }),
			Help: "Prints the number of each line as it runs.", Example: "TRON\na = 1\nb = 2\nTROFF",
		},
		{
			Name: "TROFF", Do: basic.Method(func(s *State, _ *basic.Call) error { s.system.tracing = false; return nil }),
			Help: "Ends what TRON began.", Example: "TRON\na = 1\nTROFF",
		},
		{
			Name: "STKDUMP", Cost: 10, Do: onScreen((*State).dumpStack),
			Help: "Prints the calls that have not returned.", Example: "SUB inner\n  STKDUMP\nEND\ninner",
		},
		{
			Name: "PROGLINE", Sig: "-> int", Cost: 2, Do: func(c *basic.Call) error { return c.ReturnInt(c.Pos().Line()) },
			Help: "The line of the file that is running.", Example: "PRINT PROGLINE",
		},
	}
}

func (s *State) setMatch(c *basic.Call) error {
	s.match.Regular, s.match.Caseless = c.Int(0) != 0, c.Int(1) != 0
	return nil
}

// like holds of an array if it holds of every element.
func (s *State) like(c *basic.Call) error {
	subjects := c.Args()[:1]
	if g := c.Grid(0); g != nil {
		subjects = g.Values()
		c.Charge(len(subjects))
	}
	matcher := s.match.Matcher(c.Text(1))
	defer func() { c.Charge(matcher.Cycles) }()
	for _, subject := range subjects {
		text, err := c.Convert(subject, value.Text)
		if err != nil {
			return err
		}
		if fits, err := matcher.Test(text.Text()); !fits {
			return cmp.Or(err, c.ReturnBool(false))
		}
	}
	return c.ReturnBool(true)
}

func throw(c *basic.Call) error {
	message, err := compute.Concat(c, c.Args(), "")
	return cmp.Or(err, errors.New(cmp.Or(message, "THROW")))
}

func lastError(c *basic.Call) *source.Error {
	if e := c.LastError(); e != nil {
		again := *e
		again.Callers = nil
		return &again
	}
	return source.Other.Errorf("there has been no error")
}

// caught gives the original's words for the errors that programs are known to look for.
func caught(c *basic.Call) error {
	e := lastError(c)
	if e.Cause == source.DivisionByZero {
		return c.ReturnText("Division by zero")
	}
	c.Charge(len(e.Message) / 16)
	return c.ReturnText(cmp.Or(e.Detail, e.Message))
}

func (s *State) trace(c *basic.Call) error {
	if at := c.Pos(); s.system.tracing {
		if last := s.system.traced; at.Offset <= last.Offset || at.Line() != last.Line() {
			c.Charge(10)
			s.screen.Print(fmt.Sprintf("<%d>", at.Line()))
		}
		s.system.traced = at
	}
	return nil
}

func (s *State) dumpStack(c *basic.Call) error {
	for _, caller := range c.Stack() {
		c.Charge(20)
		s.screen.Print(fmt.Sprintf("%s, called from line %d\n", cmp.Or(caller.Routine, "GOSUB"), caller.From.Line()))
	}
	return nil
}
