package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"basalt/internal/fault"
	"basalt/machine"
	"basalt/machine/console"
	"basalt/machine/input"
)

// A status is what the process exits with.
type status int

const (
	statusOK           status = 0
	statusProgramError status = 1
	statusUsage        status = 2 // also a file that cannot be read or written
	statusMismatch     status = 3
	statusNoInput      status = 4
	statusInternal     status = 70
	statusSignal       status = 128 // plus the signal's number
)

// A programError is the report of what is wrong with a BASIC program, ready to print.
type programError string

func (e programError) Error() string { return strings.TrimSuffix(string(e), "\n") }

// report tells the user of each error that is joined in err, and returns the status of the first.
func report(out io.Writer, err error) status {
	if err == nil {
		return statusOK
	}
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		first := statusOK
		for _, part := range joined.Unwrap() {
			if s := report(out, part); first == statusOK {
				first = s
			}
		}
		return first
	}
	s, message := explain(err)
	if message != "" {
		fmt.Fprintln(out, console.Printable(message))
	}
	return s
}

func explain(err error) (status, string) {
	message := "basalt: " + err.Error()
	switch err := err.(type) {
	case programError:
		return statusProgramError, err.Error()
	case *fs.PathError:
		return statusUsage, fmt.Sprintf("basalt: %s: %v", err.Path, err.Err)
	case *fault.Panic:
		return statusInternal, message + "\nThis is a fault in Basalt, not in your program." + keepStack(err)
	}
	if stop, ok := errors.AsType[stopped](err); ok {
		if stop == brokenPipe {
			message = ""
		}
		return statusSignal + status(stop), message
	}
	if _, ok := errors.AsType[*machine.Mismatch](err); ok {
		return statusMismatch, message
	}
	if errors.Is(err, input.ErrExhausted) {
		return statusNoInput, message
	}
	return statusUsage, message
}

// keepStack writes the details of a fault to a file, and says where.
func keepStack(crash *fault.Panic) string {
	file, err := os.CreateTemp("", "basalt-fault-*.txt")
	if err != nil {
		return ""
	}
	defer file.Close()
	fmt.Fprintf(file, "basalt %s\n%q\n%s\n\n%s", version, os.Args, crash.Message, crash.Stack)
	return " The details for a bug report are in " + file.Name()
}

// say prints a result. Like every message, it may hold a stranger's file name.
func say(format string, args ...any) {
	fmt.Println(console.Printable(fmt.Sprintf(format, args...)))
}

// note tells the user something that is no error.
func note(format string, args ...any) {
	fmt.Fprintln(os.Stderr, console.Printable("basalt: "+fmt.Sprintf(format, args...)))
}

// statusMeanings lists the statuses for the manual page.
func statusMeanings() [][2]string {
	return [][2]string{
		{fmt.Sprint(statusOK), "The program ended, or reached --frames."},
		{fmt.Sprint(statusProgramError), "The program has an error."},
		{fmt.Sprint(statusUsage), "Bad usage, a file that is no valid cart, replay or script, or one that cannot be written."},
		{fmt.Sprint(statusMismatch), "A replay did not match."},
		{fmt.Sprint(statusNoInput), "The program waits for input, and none is left."},
		{fmt.Sprint(statusInternal), "A fault in Basalt itself."},
		{fmt.Sprint(statusSignal, "+N"), "Stopped by signal N."},
	}
}
