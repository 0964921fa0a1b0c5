package terminal

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"basalt/audio"
	"basalt/machine/input"
)

// A listener always wants a line, and keeps what each frame brings.
type listener struct{ heard []string }

func (l *listener) Step(events []input.Event) *audio.Frame {
	text := ""
	for _, e := range events {
		text += e.Text
	}
	l.heard = append(l.heard, text)
	return nil
}

func (*listener) Want() input.Want { return input.WantLine }
func (*listener) Done() bool       { return false }

func TestWakingRunsAFrameAndLosesNoTyping(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		typed, typist := io.Pipe()
		wake := make(chan struct{})
		go func() {
			io.WriteString(typist, "half ")
			wake <- struct{}{}
			synctest.Wait()
			io.WriteString(typist, "a line\n")
			typist.Close()
		}()
		var l listener
		err := Terminal{Typed: typed, Wake: wake}.Run(t.Context(), &l)
		if !errors.Is(err, input.ErrExhausted) || !slices.Equal(l.heard, []string{"", "half a line\n"}) {
			t.Errorf("heard %q, then %v", l.heard, err)
		}
	})
}

func TestKeysOfATerminal(t *testing.T) {
	for code, want := range map[string][]input.Event{
		"é":        {{Kind: input.Text, Text: "é"}},
		"\r":       input.Tap(input.Enter, 0),
		"\x1b[D":   input.Tap(input.Left, 0),
		"\x03":     input.Break(),
		"\x1b[99~": nil,
	} {
		if got := decodeKey(code); !slices.Equal(got, want) {
			t.Errorf("%q gives %v, want %v", code, got, want)
		}
	}
}

func TestProgressIsOnlyForLongJobs(t *testing.T) {
	for perFrame, want := range map[time.Duration]string{
		time.Millisecond:      "",
		10 * time.Millisecond: "playing: frame 112 of 800 (14%)\nplaying: frame 624 of 800 (78%)\n",
	} {
		synctest.Test(t, func(t *testing.T) {
			var out strings.Builder
			p := NewProgress(&out, false, "playing", 800)
			for frame := range int64(800) {
				p.Reach(frame)
				time.Sleep(perFrame)
			}
			if p.Close(); out.String() != want {
				t.Errorf("said %q, want %q", out.String(), want)
			}
		})
	}
}
