package door

import (
	"errors"
	"io/fs"
)

// A Cause sorts the errors that programs tell apart. Replays store these numbers.
type Cause uint8

// The causes of an Error.
const (
	Other Cause = iota
	NotExist
	Exist
	Denied
)

// An Error is a failure outside, reduced to what a journal keeps, so that a
// live run and its playback see the same thing.
type Error struct {
	Cause   Cause
	Message string
}

func (e *Error) Error() string { return e.Message }

// Unwrap returns the io/fs error that matches the cause.
func (e *Error) Unwrap() error {
	switch e.Cause {
	case NotExist:
		return fs.ErrNotExist
	case Exist:
		return fs.ErrExist
	case Denied:
		return fs.ErrPermission
	}
	return nil
}

// CauseOf sorts an error.
func CauseOf(err error) Cause {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return NotExist
	case errors.Is(err, fs.ErrExist):
		return Exist
	case errors.Is(err, fs.ErrPermission):
		return Denied
	}
	return Other
}

func errorOf(err error) *Error { return &Error{Cause: CauseOf(err), Message: err.Error()} }
