package input

import (
	"slices"
	"strings"
	"testing"

	"basalt/internal/limits"
)

func frame(s *State, events ...Event) {
	s.NextFrame()
	for _, e := range events {
		s.Apply(e, nil)
	}
}

func drain(s *State) (keys []Keystroke) {
	for k, ok := s.NextKey(); ok; k, ok = s.NextKey() {
		keys = append(keys, k)
	}
	return keys
}

func TestTapsShorterThanAFrameAreSeenOnce(t *testing.T) {
	var s State
	frame(&s, append(Tap(Left, 0),
		Event{Kind: TouchDown, Touch: 1, X: 5, Y: 6}, Event{Kind: TouchUp, Touch: 1},
		Event{Kind: ButtonDown, Button: ButtonA}, Event{Kind: ButtonUp, Button: ButtonA})...)
	if !s.KeyDown(Left) || !s.Touch(1).Down || !s.Touch(1).Began || !s.Button(ButtonA) {
		t.Error("a tap was missed")
	}
	frame(&s)
	if s.KeyDown(Left) || s.Touch(1).Down || s.Button(ButtonA) {
		t.Error("a tap outlasted its frame")
	}
	if touch := s.Touch(1); touch.X != 5 || touch.Y != 6 {
		t.Errorf("the lifted touch is at %d,%d", touch.X, touch.Y)
	}
}

func TestHeldThingsLastUntilReleased(t *testing.T) {
	var s State
	frame(&s, Press("a", 0), Event{Kind: TouchDown}, Event{Kind: ButtonDown, Button: ButtonB})
	frame(&s)
	if !s.KeyDown("a") || !s.Touch(0).Down || s.Touch(0).Began || !s.Button(ButtonB) {
		t.Error("something was let go")
	}
	frame(&s, s.Release()...)
	if s.KeyDown("a") || s.Touch(0).Down || s.Button(ButtonB) {
		t.Error("something is still held in the frame of its release")
	}
}

func TestKeyboardBuffer(t *testing.T) {
	var s State
	frame(&s,
		Event{Kind: KeyDown, Key: "a"}, Event{Kind: Text, Text: "ä"}, // as a window reports a character
		Event{Kind: KeyDown, Key: ShiftKey}, Event{Kind: KeyDown, Key: Up, Mods: Shift},
		Press("s", Ctrl), Event{Kind: Paste, Text: "x\r\n\ty\x1b\r"})
	want := []Keystroke{{Rune: 'ä'}, {Key: Up, Mods: Shift}, {Key: "s", Mods: Ctrl},
		{Rune: 'x'}, {Key: Enter}, {Rune: '\t'}, {Rune: 'y'}, {Key: Enter}}
	var next State
	frame(&next, s.TypeAhead()...)
	for _, state := range []*State{&s, &next} {
		if got := drain(state); !slices.Equal(got, want) {
			t.Errorf("typed %v, want %v", got, want)
		}
	}
	var chars []rune
	for _, k := range want[:5] {
		chars = append(chars, k.Char())
	}
	if string(chars) != "ä\x00\x13x\r" {
		t.Errorf("the characters are %q", string(chars))
	}
}

func TestPadPressesKeys(t *testing.T) {
	var s State
	s.SetPad(PadMap{ButtonA: Space})
	frame(&s, Event{Kind: ButtonDown, Button: ButtonA}, Event{Kind: ButtonDown, Button: 200})
	if !s.KeyDown(Space) || !slices.Equal(drain(&s), []Keystroke{{Rune: ' '}}) {
		t.Error("button A did not press and type a space")
	}
	frame(&s, Event{Kind: ButtonUp, Button: ButtonA})
	if s.KeyDown(Space) {
		t.Error("the space bar is stuck")
	}
}

func TestDoubleClick(t *testing.T) {
	var s State
	var doubles []bool
	for _, x := range []int{10, 12, 12, 300} {
		frame(&s, Event{Kind: TouchDown, X: x}, Event{Kind: TouchUp})
		doubles = append(doubles, s.LastClick().Double)
	}
	if want := []bool{false, true, false, false}; !slices.Equal(doubles, want) || s.LastClick().Count != 4 {
		t.Errorf("doubles = %v, want %v", doubles, want)
	}
}

func TestTakenEventsTypeAndTouchNothing(t *testing.T) {
	var s State
	for _, e := range []Event{Press("a", 0), {Kind: Text, Text: "b"}, {Kind: TouchDown, X: 3}} {
		s.Apply(e, func(Event) bool { return true })
	}
	if len(drain(&s)) > 0 || s.Touch(0).Down || !s.KeyDown("a") {
		t.Error("a taken event had more effect than holding its key")
	}
}

func TestKeysThatNobodyReadsDoNotPileUp(t *testing.T) {
	var s State
	for range 3 * limits.UnreadKeys {
		s.NextFrame()
		s.Apply(Press("a", 0), nil)
	}
	s.Apply(Event{Kind: Paste, Text: "b"}, nil)
	s.NextKey()
	s.NextFrame()
	s.Apply(Press("c", 0), nil)
	if got, want := s.TypeAhead()[0].Text, strings.Repeat("a", limits.UnreadKeys-1)+"bc"; got != want {
		t.Errorf("%d keys wait, ending in %q", len(got), got[len(got)-3:])
	}
}
