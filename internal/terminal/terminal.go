// Package terminal runs a computer without a window. Standard input and an input
// script are its keyboard, and standard output is sent its transcript.
package terminal

import (
	"context"
	"errors"
	"io"
	"os"
	"time"

	"golang.org/x/term"

	"basalt/audio"
	"basalt/machine"
	"basalt/machine/input"
)

// A Computer is what runs.
type Computer interface {
	// Step runs one frame, and returns its sound or nil.
	Step(events []input.Event) *audio.Frame
	// Want returns what the computer is waiting for its user to do.
	Want() input.Want
	// Done reports whether there is nothing more to run.
	Done() bool
}

// A Terminal is the user of a computer that has no window.
type Terminal struct {
	// Script, if set, is played from the first frame.
	Script input.Script
	// Typed, if set, is read whenever the computer waits for a line or a key.
	Typed io.Reader
	// Wake, if set, ends a wait for typing, so that the computer can see an interrupt.
	Wake <-chan struct{}
}

// Is reports whether a standard stream is a terminal, with a person at it.
func Is(stream *os.File) bool {
	return term.IsTerminal(int(stream.Fd()))
}

// Run runs the computer until it is done: in real time if a person is typing,
// and otherwise as fast as it can. The error is the context's, or input.ErrExhausted.
func (t Terminal) Run(ctx context.Context, c Computer) error {
	feed := input.NewFeed(t.Script, t.Typed)
	keyboard, _ := t.Typed.(*os.File)
	var pace <-chan time.Time
	if keyboard != nil && Is(keyboard) {
		pace = time.Tick(time.Second / machine.FrameRate)
	}
	for !c.Done() {
		if err := ctx.Err(); err != nil {
			return err
		}
		want := c.Want()
		var events []input.Event
		var err error
		switch {
		case want == input.WantNothing:
			events, err = feed.Next(ctx, want)
		case want == input.WantKey && pace != nil && t.Script == nil:
			events, err = readKey(ctx, keyboard)
		default:
			events, err = t.await(ctx, feed, want)
		}
		if err != nil {
			return err
		}
		c.Step(events)
		if pace != nil {
			<-pace
		}
	}
	return nil
}

// await reads from the feed, but gives no events if it is woken first.
func (t Terminal) await(ctx context.Context, feed *input.Feed, want input.Want) ([]input.Event, error) {
	if t.Wake == nil {
		return feed.Next(ctx, want)
	}
	wait, cancel := context.WithCancel(ctx)
	defer cancel()
	go func() {
		select {
		case <-t.Wake:
			cancel()
		case <-wait.Done():
		}
	}()
	events, err := feed.Next(wait, want)
	if errors.Is(err, context.Canceled) {
		return nil, ctx.Err()
	}
	return events, err
}
