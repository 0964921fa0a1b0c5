package input

import (
	"bufio"
	"context"
	"errors"
	"io"
	"strings"

	"basalt/internal/limits"
)

// A Want is what a program is waiting for its user to do.
type Want uint8

// The things to wait for.
const (
	WantNothing Want = iota
	WantKey
	WantLine
)

// ErrExhausted says that a program waits for input, and none is left.
var ErrExhausted = errors.New("the program is waiting for input, and none is left")

// A Feed is the user of a machine that has no window: it plays a script, and
// types from standard input whenever the program waits for a line or a key.
type Feed struct {
	script   Script
	frame    int64
	lastKeys int64 // the last frame in which the script types
	typed    *bufio.Reader
	line     string      // what has been read and not yet typed
	reading  chan string // a read that is under way
}

// NewFeed returns a feed. Either source may be nil.
func NewFeed(script Script, typed io.Reader) *Feed {
	f := &Feed{script: script, lastKeys: -1}
	if typed != nil {
		f.typed = bufio.NewReader(typed)
	}
	for _, e := range script {
		if e.Kind == KeyDown || e.Kind == ButtonDown || e.Text != "" {
			f.lastKeys = e.Frame
		}
	}
	return f
}

// Next returns the events of the next frame, given what the program waits for.
// Standard input is left alone while the script has keys to come. Reading it
// blocks until ctx ends. The error is the context's, or ErrExhausted.
func (f *Feed) Next(ctx context.Context, want Want) ([]Event, error) {
	var events []Event
	for len(f.script) > 0 && f.script[0].Frame <= f.frame {
		events, f.script = append(events, f.script[0].Event), f.script[1:]
	}
	f.frame++
	if want == WantNothing || len(events) > 0 || f.frame <= f.lastKeys {
		return events, nil
	}
	if err := f.fill(ctx); err != nil {
		return nil, err
	}
	switch {
	case f.line == "" && len(f.script) == 0:
		return nil, ErrExhausted
	case f.line == "":
		return nil, nil
	}
	size := len(f.line)
	if want == WantKey {
		size = len(string([]rune(f.line[:min(size, 4)])[0]))
	}
	text := f.line[:size]
	f.line = f.line[size:]
	return []Event{{Kind: Paste, Text: text}}, nil
}

// fill reads a line unless part of one is left. At the end of the input it leaves none.
func (f *Feed) fill(ctx context.Context) error {
	if f.line != "" || f.typed == nil {
		return nil
	}
	if f.reading == nil {
		f.reading = make(chan string, 1)
		go func(r *bufio.Reader, result chan<- string) { result <- readLine(r) }(f.typed, f.reading)
	}
	select {
	case <-ctx.Done():
		return ctx.Err()
	case f.line = <-f.reading:
		f.reading = nil
	}
	if f.line == "" {
		f.typed = nil
	}
	return nil
}

// readLine returns a line of valid text that ends in "\n", or "" if there is none.
func readLine(r *bufio.Reader) string {
	var line []byte
	for more := true; more && len(line) < limits.TypedKeys-r.Size(); {
		part, prefix, err := r.ReadLine()
		if err != nil && line == nil {
			return ""
		}
		line, more = append(line, part...), prefix
	}
	return strings.TrimPrefix(strings.ToValidUTF8(string(line), "\uFFFD"), "\uFEFF") + "\n"
}
