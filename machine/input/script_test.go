package input

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const sampleScript = "\uFEFF# a remark\r\n" + `
25 KEY UP Left   # out of order
10 key down left
30 text hello,  you #1 remark
30 text "a # b\n"
31 key press ctrl+c
32 key down shift
32 key down a
33 key up shift
34 key down b
34 text b
40 touch 1 down 100 200
41 touch 1 move -1 210
45 touch 1 up
50 mouse 3 4
51 wheel -2
52 button press start`

func TestParseScript(t *testing.T) {
	got, err := ParseScript("s", []byte(sampleScript))
	if err != nil {
		t.Fatal(err)
	}
	want := Script{
		{10, Event{Kind: KeyDown, Key: Left}}, {25, Event{Kind: KeyUp, Key: Left}},
		{30, Event{Kind: Text, Text: "hello,  you"}}, {30, Event{Kind: Text, Text: "a # b\n"}},
		{31, Event{Kind: KeyDown, Key: "c", Mods: Ctrl}}, {31, Event{Kind: KeyUp, Key: "c", Mods: Ctrl}},
		{32, Event{Kind: KeyDown, Key: ShiftKey, Mods: Shift}}, {32, Event{Kind: KeyDown, Key: "a", Mods: Shift, Text: "A"}},
		{33, Event{Kind: KeyUp, Key: ShiftKey}},
		{34, Event{Kind: KeyDown, Key: "b"}}, {34, Event{Kind: Text, Text: "b"}},
		{40, Event{Kind: TouchDown, Touch: 1, X: 100, Y: 200}}, {41, Event{Kind: TouchMove, Touch: 1, X: -1, Y: 210}},
		{45, Event{Kind: TouchUp, Touch: 1}}, {50, Event{Kind: Hover, X: 3, Y: 4}}, {51, Event{Kind: Wheel, Y: -2}},
		{52, Event{Kind: ButtonDown, Button: ButtonStart}}, {52, Event{Kind: ButtonUp, Button: ButtonStart}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestScriptErrors(t *testing.T) {
	for script, want := range map[string]string{
		"\nkey down a":          `s:2: expected a frame number from 0 to 36288000, not "key"`,
		"-1 key down a":         "s:1: expected a frame number",
		"x key sideways a":      "s:1: expected a frame number",
		"1 kye down a":          `s:1: expected key, text, paste, touch, mouse, wheel or button, not "kye"`,
		"1 key left":            `s:1: expected down, up or press, not "left"`,
		"1 key down lfet":       "s:1: expected a key (one character, or left,",
		"1 key down a b":        `s:1: expected the end of the line, not "b"`,
		"1 touch 99 up":         "s:1: expected a touch number from 0 to 15",
		"1 touch 0 down 5":      "s:1: expected y from",
		"1 button down z":       "s:1: expected a button",
		"1 text":                "s:1: expected some text",
		"\x89PNG\r\n\x1a\n\x00": "s: ",
	} {
		if _, err := ParseScript("s", []byte(script)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", script, err, want)
		}
	}
}

func FuzzParseScript(f *testing.F) {
	f.Add([]byte(sampleScript))
	f.Fuzz(func(t *testing.T, data []byte) {
		script, _ := ParseScript("s", data)
		var s State
		for i, e := range script {
			if i > 0 && e.Frame < script[i-1].Frame {
				t.Fatal("the events are out of order")
			}
			s.Apply(e.Event, nil)
		}
	})
}

// typedBy returns what a feed types in each frame, until it fails.
func typedBy(f *Feed, wants ...Want) (typed []string, err error) {
	for _, want := range wants {
		events, err := f.Next(context.Background(), want)
		if err != nil {
			return typed, err
		}
		text := ""
		for _, e := range events {
			text += e.Text
		}
		typed = append(typed, text)
	}
	return typed, nil
}

func TestFeedReadsOnlyWhenTheProgramWaits(t *testing.T) {
	f := NewFeed(nil, strings.NewReader("one\r\n\né!\nlast"))
	got, err := typedBy(f, WantNothing, WantLine, WantLine, WantKey, WantLine, WantLine, WantNothing, WantKey)
	if diff := cmp.Diff([]string{"", "one\n", "\n", "é", "!\n", "last\n", ""}, got); diff != "" || err != ErrExhausted {
		t.Error(diff, err)
	}
}

func TestFeedLetsTheScriptGoFirst(t *testing.T) {
	script, _ := ParseScript("s", []byte("1 text a\n4 touch 0 up"))
	got, err := typedBy(NewFeed(script, strings.NewReader("b\n")), WantLine, WantLine, WantLine, WantLine, WantLine, WantLine)
	if diff := cmp.Diff([]string{"", "a", "b\n", "", ""}, got); diff != "" || err != ErrExhausted {
		t.Error(diff, err)
	}
}

func TestFeedStopsWaitingWhenCancelled(t *testing.T) {
	silent, keyboard := io.Pipe()
	defer keyboard.Close()
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	if _, err := NewFeed(nil, silent).Next(ctx, WantLine); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
