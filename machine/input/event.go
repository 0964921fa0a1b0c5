// Package input is the machine's keyboard, pointer and gamepad: the events that
// arrive with each frame, the state that they add up to, and input scripts.
package input

import "unicode/utf8"

// A Kind says what an Event reports. Replays store these numbers.
type Kind uint8

// The kinds of event, with the fields that each one uses.
const (
	KeyDown    Kind = iota + 1 // Key, Mods, Repeat; Text if no Text event goes with it
	KeyUp                      // Key, Mods
	Text                       // Text: typed characters
	Paste                      // Text: each line end is a press of Enter
	TouchDown                  // Touch, X, Y, Mods
	TouchMove                  // Touch, X, Y
	TouchUp                    // Touch
	Hover                      // X, Y: the mouse moved
	Wheel                      // X, Y: notches to the right, and away from the user
	ButtonDown                 // Button
	ButtonUp                   // Button
)

// An Event is one thing that the user did. Positions are screen pixels from the top left.
type Event struct {
	Kind   Kind
	Mods   Mods
	Repeat bool // the key is being held, and repeats
	Button Button
	Key    Key
	Text   string
	Touch  int // the mouse's left, right and middle buttons are 0, 1 and 2
	X, Y   int
}

// IsBreak reports whether the event is Ctrl+C.
func (e Event) IsBreak() bool { return e.Kind == KeyDown && e.Key == "c" && e.Mods&Ctrl != 0 }

// Break returns the events of a tap on Ctrl+C.
func Break() []Event { return Tap("c", Ctrl) }

// Tap returns the events of pressing and releasing a key.
func Tap(key Key, mods Mods) []Event {
	return []Event{Press(key, mods), {Kind: KeyUp, Key: key, Mods: mods}}
}

// Press returns the event of pressing a key, with the character that it types.
// It is for sources that, unlike a window, report no text of their own.
func Press(key Key, mods Mods) Event {
	return Event{Kind: KeyDown, Key: key, Mods: mods, Text: key.text(mods)}
}

// Mods is a set of modifier keys.
type Mods uint8

// The modifiers. AltGr is none of them.
const (
	Shift Mods = 1 << iota
	Ctrl
	Alt
)

// A Keystroke is one entry of the keyboard buffer: a character, or else a key
// that types none, such as "left", "enter", or "s" with Ctrl.
type Keystroke struct {
	Rune rune // 0 for a key
	Mods Mods
	Key  Key // "" for a character
}

// Char returns the character, or the key's ASCII control code: 13 for Enter, 8
// for Backspace, 9 for Tab, 27 for Esc, 127 for Delete, 1 for Ctrl+A. Other keys give 0.
func (k Keystroke) Char() rune {
	switch k.Key {
	case "":
		return k.Rune
	case Enter:
		return '\r'
	case Backspace:
		return '\b'
	case Tab:
		return '\t'
	case Escape:
		return 27
	case Delete:
		return 127
	}
	if r, size := utf8.DecodeRuneInString(string(k.Key)); size == len(k.Key) && 'a' <= r && r <= 'z' && k.Mods&Ctrl != 0 {
		return r - 'a' + 1
	}
	return 0
}
