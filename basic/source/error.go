package source

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

// A Cause classifies the errors that the core raises, so that a ROM can give
// them its own numbers and words.
type Cause uint8

// The causes.
const (
	Other Cause = iota
	DivisionByZero
	NotFinite    // a power that is too large or not real
	TypeMismatch // a value of the wrong kind
	Unassigned   // a variable read before it has a value
	NotIndexable // a subscript on what is neither array nor map
	BadSubscript // out of range, or the wrong number of them
	TooLarge     // past a limit on sizes or memory
	TooDeep      // past the limit on calls
	NoLabel      // a jump to nowhere
	NoRoutine    // a call of what is not defined
	BadArguments // the wrong number of arguments or results
	StrayReturn  // RETURN without GOSUB
	StrayNext    // NEXT without FOR
	OutOfData    // READ past the last DATA
	Internal     // a fault of Basalt's own
)

// An Error is something wrong with a program, found before or while it runs.
type Error struct {
	Pos     Pos
	Message string
	Cause   Cause
	Word    string // the name at fault, if there is one, for "did you mean"
	Code    int    // the dialect's error number, if it has them
	Detail  string // more text for the program's own error handler
	Callers []Pos  // the calls that led here, innermost first
}

// Errorf makes an error at a place.
func Errorf(at Pos, format string, args ...any) *Error {
	return &Error{Pos: at, Message: fmt.Sprintf(format, args...)}
}

// Errorf makes an error of this cause. The VM adds the place.
func (c Cause) Errorf(format string, args ...any) *Error {
	return &Error{Cause: c, Message: fmt.Sprintf(format, args...)}
}

// Place returns a copy of err as an Error, put at a place unless it has one.
func Place(err error, at Pos) *Error {
	placed := Error{Message: err.Error()}
	if known, ok := errors.AsType[*Error](err); ok {
		placed = *known
	}
	if !placed.Pos.Known() {
		placed.Pos = at
	}
	return &placed
}

// About records the name at fault, and returns e.
func (e *Error) About(word string) *Error {
	e.Word = word
	return e
}

// Error returns "game.bas:12:7: what is wrong (line 120)".
func (e *Error) Error() string {
	if !e.Pos.Known() {
		return e.Message
	}
	return fmt.Sprintf("%s:%d:%d: %s", e.Pos.File.Name, e.Pos.Line(), e.Pos.Column(), e.Summary())
}

// Summary returns the message, with the BASIC line number if there is one.
func (e *Error) Summary() string {
	if number := e.Pos.LineNumber(); number != "" {
		return fmt.Sprintf("%s (line %s)", e.Message, number)
	}
	return e.Message
}

// Excerpt returns the part of the line around the error, safe to print, and
// the number of screen columns that stand before the fault.
func (e *Error) Excerpt() (line string, column int) {
	const reach = 100
	before := []rune(e.Pos.before())
	after := []rune(e.Pos.LineText()[len(e.Pos.before()):])
	left := printable(string(before[max(len(before)-reach, 0):]))
	return left + printable(string(after[:min(len(after), reach)])), uniseg.StringWidth(left)
}

// Report returns the error, its line, a caret and the callers, as lines that
// are safe to print on a terminal.
func (e *Error) Report() string {
	const shownCallers = 5
	var report strings.Builder
	report.WriteString(printable(e.Error()) + "\n")
	if e.Pos.Known() {
		line, column := e.Excerpt()
		fmt.Fprintf(&report, "  %s\n  %*s^\n", line, column, "")
	}
	for _, caller := range e.Callers[:min(len(e.Callers), shownCallers)] {
		fmt.Fprintf(&report, "  called from %s line %d\n", printable(caller.File.Name), caller.Line())
	}
	return report.String()
}

func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
