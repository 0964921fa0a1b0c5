// Package fault turns a panic into an error, so that the user's work can still be saved.
package fault

import (
	"fmt"
	"runtime/debug"
)

// A Panic is a fault of Basalt's own.
type Panic struct {
	Message string
	Stack   []byte
}

func (p *Panic) Error() string { return "internal error: " + p.Message }

// Catch calls work, and returns its panic or nil. One that was caught on another
// goroutine and raised again keeps its first stack.
func Catch(work func()) (caught *Panic) {
	defer func() {
		switch value := recover().(type) {
		case nil:
		case *Panic:
			caught = value
		default:
			caught = &Panic{Message: fmt.Sprint(value), Stack: debug.Stack()}
		}
	}()
	work()
	return nil
}
