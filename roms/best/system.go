package best

import (
	"fmt"
	"strings"
	"time"

	"basalt/basic"
	"basalt/roms/best/internal/lex"
	"basalt/roms/best/internal/parse"
)

// The values of ERROR.
const (
	noFault = iota
	noAccess
	wrongAmount
	notANumber
)

func systemWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: parse.SetError, Sig: "code", Do: method((*state).setFault)},
		{
			Name: "ERROR", Sig: "-> float", Usage: "ERROR\nERROR = code", Do: method(func(s *state, c *basic.Call) error { return c.ReturnFloat(s.fault) }),
			Help:    "How the last file operation or STR NUM went: 0 well, 1 no access, 2 too little data, 3 not a number.",
			Example: "n = STR NUM \"twelve\"\nIF ERROR THEN PRINT \"Digits, please\"",
		},
		{
			Name: "CPU RELAX", Do: (*basic.Call).EndFrame,
			Help: "Rests until the next frame, in a loop that is only waiting.", Example: "DO IF TIMER GET < 0.25\n  CPU RELAX\nREDO",
		},
		{
			Name: "DELAY", Sig: "seconds", Do: method(func(s *state, c *basic.Call) error { return s.Sleep(c, c.Num(0)) }),
			Help: "Waits for so many seconds.", Example: "PRINT \"Wait for it\"\nDELAY 1.5\nPRINT \"Now\"",
		},
		{
			Name: "TIMER SET", Cost: 1, Do: method((*state).resetTimer),
			Help: "Starts the timer again from 0.", Example: "TIMER SET\nDELAY 0.25\nPRINT TIMER GET",
		},
		{
			Name: "TIMER GET", Sig: "-> float", Cost: 1, Do: method((*state).readTimer),
			Help: "The seconds since TIMER SET, or since the program started.", Example: "DELAY 0.25\nPRINT TIMER GET",
		},
		{
			Name: "NOW", Sig: "-> int, int, int", Usage: "NOW|3", Cost: 5, Do: method((*state).now),
			Help: "The hour, minute and second.", Example: "h m s = NOW|3\nPRINT h; \":\"; STR TEXT(m, \"00\")",
		},
		{
			Name: "TODAY", Sig: "-> int, int, int", Usage: "TODAY|3", Cost: 5, Do: method((*state).today),
			Help: "The year, month and day.", Example: "y m d = TODAY|3\nPRINT d; m; y",
		},
		{
			Name: "WEEKDAY", Sig: "year, month, day -> int", Cost: 3, Do: weekday,
			Help: "The day of the week of a date, from 1 for Monday to 7 for Sunday.", Example: "PRINT WEEKDAY(TODAY|3)",
		},
		{
			Name: "LABEL EXISTS", Sig: "name$ -> int", Cost: 6, Do: labelExists,
			Help:    `1 if the running function, or the main program, has a label of this name; "f.name" and ".name" look elsewhere.`,
			Example: "finish: PRINT LABEL EXISTS \"finish\"",
		},
	}
}

func (s *state) setFault(c *basic.Call) error {
	s.fault = c.Num(0)
	return nil
}

func (s *state) resetTimer(c *basic.Call) error {
	s.timer = s.Elapsed(c)
	return nil
}

func (s *state) readTimer(c *basic.Call) error {
	return c.ReturnFloat(float64(s.Elapsed(c)-s.timer) / float64(time.Second))
}

func (s *state) now(c *basic.Call) error {
	hour, minute, second := s.Machine.Now().Clock()
	return returnAll(c, float64(hour), float64(minute), float64(second))
}

func (s *state) today(c *basic.Call) error {
	year, month, day := s.Machine.Now().Date()
	return returnAll(c, float64(year), float64(month), float64(day))
}

func weekday(c *basic.Call) error {
	year, month, day := whole(c.Num(0)), whole(c.Num(1)), whole(c.Num(2))
	if month < 1 || month > 12 {
		return fmt.Errorf("a month is from 1 to 12, not %d", month)
	}
	sinceSunday := int(time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Weekday())
	return c.ReturnInt((sinceSunday+6)%7 + 1)
}

func labelExists(c *basic.Call) error {
	c.Charge(c.Arg(0).Size())
	name, function := lex.Fold(c.Text(0)), c.Routine()
	if c.HasLabel(parse.LabelName(function, name)) {
		return c.ReturnBool(true)
	}
	function, label, scoped := strings.Cut(name, ".")
	return c.ReturnBool(scoped && c.HasLabel(parse.LabelName(function, label)))
}
