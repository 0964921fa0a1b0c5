// Package fault gives errors BASIC-256's numbers, for LASTERROR, and a brief
// wording, for LASTERRORMESSAGE.
//
// An error has two texts. The user is shown the one that says more. A
// handler is given the brief one of its number, which it may compare.
package fault

import (
	"fmt"
	"strings"

	"basalt/basic/source"
)

// A Code is an error number.
type Code int

// Errorf makes an error with this number.
func (c Code) Errorf(format string, args ...any) *source.Error {
	return &source.Error{Code: int(c), Message: fmt.Sprintf(format, args...)}
}

// Wrap gives this number to an error, unless that is nil.
func (c Code) Wrap(err error) error {
	if err == nil {
		return nil
	}
	numbered := source.Place(err, source.Pos{})
	numbered.Code = int(c)
	return numbered
}

// Number gives an error of the core its number.
func Number(e *source.Error) {
	if e.Code == 0 {
		e.Code = int(codeOf(e.Cause))
	}
}

func codeOf(cause source.Cause) Code {
	switch cause {
	case source.DivisionByZero:
		return DivideByZero
	case source.NotFinite:
		return Infinity
	case source.Unassigned:
		return Unassigned
	case source.TypeMismatch: // all else converts
		return ArrayExpected
	case source.NotIndexable:
		return NotIndexable
	case source.BadSubscript:
		return ArrayIndex
	case source.TooLarge:
		return TooLarge
	case source.TooDeep:
		return Recursion
	case source.NoLabel:
		return NoLabel
	case source.NoRoutine:
		return NoFunction
	case source.BadArguments:
		return ArgumentCount
	case source.StrayReturn:
		return StrayReturn
	}
	return Unsupported
}

const thrown = " was thrown"

// Thrown is the error of THROWERROR.
func Thrown(c Code) *source.Error {
	if brief := c.brief(); brief != "" {
		return c.Errorf("error %d%s: %s", c, thrown, strings.ReplaceAll(brief, "%", "unknown")).About("unknown")
	}
	return c.Errorf("error %d%s", c, thrown)
}

// Brief returns what LASTERRORMESSAGE says of an error.
func Brief(e source.Error) string {
	brief := strings.Replace(Code(e.Code).brief(), "%", e.Word, 1)
	switch {
	case brief == "" && strings.HasSuffix(e.Message, thrown):
		return "The program threw this error"
	case brief == "":
		return e.Message
	case e.Detail != "":
		return brief + " (" + e.Detail + ")"
	}
	return brief
}
