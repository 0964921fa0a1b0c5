package mini

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/roms/mini/internal/syntax"
)

// An errorCode is Microsoft's number for an error, which ERR gives.
type errorCode int

const (
	strayNext       errorCode = 1
	strayReturn     errorCode = 3
	outOfData       errorCode = 4
	illegalCall     errorCode = 5
	overflow        errorCode = 6
	outOfMemory     errorCode = 7
	missingLine     errorCode = 8
	badSubscript    errorCode = 9
	dimmedTwice     errorCode = 10
	divisionByZero  errorCode = 11
	typeMismatch    errorCode = 13
	missingFunction errorCode = 18
	strayResume     errorCode = 20
	badFileNumber   errorCode = 52
	fileNotFound    errorCode = 53
	fileOpen        errorCode = 55
	fileExists      errorCode = 58
	pastEnd         errorCode = 62
	fileAccess      errorCode = 75
)

func (code errorCode) errorf(format string, args ...any) error {
	return &source.Error{Code: int(code), Message: fmt.Sprintf(format, args...)}
}

// diskError numbers an error of the disk, which may be nil.
func diskError(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, fs.ErrNotExist):
		return fileNotFound.errorf("%v", err)
	}
	return fileAccess.errorf("%v", err)
}

func codeOf(e *source.Error) errorCode {
	byCause := [source.Internal]errorCode{
		source.DivisionByZero: divisionByZero, source.NotFinite: overflow, source.TypeMismatch: typeMismatch,
		source.BadSubscript: badSubscript, source.TooLarge: outOfMemory, source.TooDeep: outOfMemory,
		source.NoLabel: missingLine, source.NoRoutine: missingFunction, source.StrayReturn: strayReturn,
		source.StrayNext: strayNext, source.OutOfData: outOfData,
	}
	return cmp.Or(errorCode(e.Code), byCause[e.Cause], illegalCall)
}

// A trap is the state of ON ERROR.
type trap struct {
	handler   float64       // its line, or 0 for none
	caught    *source.Error // what the handler is dealing with, until RESUME
	statement int           // the one that failed, as the parser counts them
	code      errorCode
	line      float64
}

func trapWords() []basic.Builtin {
	const handled = "ON ERROR GOTO 30\nPRINT 1 / 0 : END\n"
	return []basic.Builtin{
		{Name: syntax.SetTrap, Sig: "line", Do: basic.Method((*state).setTrap)},
		{Name: syntax.Spring, Sig: "statement, line -> float", Cost: formatCost, Do: basic.Method((*state).spring)},
		{Name: syntax.Resume, Sig: "next -> float", Cost: formatCost, Do: basic.Method((*state).resume)},
		{
			Name: "ERR", Sig: "-> int", Do: basic.Method(func(s *state, c *basic.Call) error { return c.ReturnInt(int(s.trap.code)) }),
			Help: "Microsoft's number for the error that ON ERROR has caught, such as 53 for a missing file.", Example: handled + "PRINT ERR : RESUME NEXT",
		},
		{
			Name: "ERL", Sig: "-> float", Do: basic.Method(func(s *state, c *basic.Call) error { return c.ReturnFloat(s.trap.line) }),
			Help: "The line of the error that ON ERROR last caught.", Example: handled + "PRINT ERL : RESUME NEXT",
		},
		{
			Name: "ERROR", Sig: "code", Do: raise,
			Help: "Causes the error that has a number, from 1 to 255.", Example: "ON ERROR GOTO 30\nERROR 200 : END\nPRINT ERR : RESUME NEXT",
		},
	}
}

func raise(c *basic.Call) error {
	if code := c.Int(0); code >= 1 && code <= 255 {
		return errorCode(code).errorf("the program has caused ERROR %d", code)
	}
	return errors.New("the number of an ERROR is from 1 to 255")
}

// setTrap, given line 0 in a handler, lets the error that it could not deal with stop the program.
func (s *state) setTrap(c *basic.Call) error {
	if s.trap.handler = c.Num(0); s.trap.handler == 0 && s.trap.caught != nil {
		return s.trap.caught
	}
	return nil
}

// spring gives the line that handles the error just caught, or else raises it again.
func (s *state) spring(c *basic.Call) error {
	const searchedPerCycle = 16 // statements, to find the one that failed
	t, e := &s.trap, c.LastError()
	c.Charge(c.Int(0) / searchedPerCycle)
	if e == nil {
		return errors.New("there has been no error")
	}
	if t.handler == 0 || t.caught != nil {
		*t = trap{} // or the GOSUB that led here would catch it next
		return e
	}
	t.caught, t.code, t.statement, t.line = e, codeOf(e), c.Int(0), c.Num(1)
	return c.ReturnFloat(t.handler)
}

// resume gives the label before the statement that failed, or the one after it.
func (s *state) resume(c *basic.Call) error {
	if s.trap.caught == nil {
		s.trap.handler = 0
		return strayResume.errorf("RESUME without an error")
	}
	s.trap.caught, s.trap.code = nil, 0
	return c.ReturnFloat(syntax.Around(s.trap.statement, c.Num(0) != 0))
}
