package input

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Key is the name of a key: one of the constants, "f1" to "f12", or the
// lower-case character on the key, such as "a", "7" or "/".
type Key string

// The keys that have a word for a name.
const (
	Left      Key = "left"
	Right     Key = "right"
	Up        Key = "up"
	Down      Key = "down"
	Space     Key = "space"
	Enter     Key = "enter"
	Escape    Key = "escape"
	Backspace Key = "backspace"
	Tab       Key = "tab"
	Delete    Key = "delete"
	Insert    Key = "insert"
	Home      Key = "home"
	End       Key = "end"
	PageUp    Key = "pageup"
	PageDown  Key = "pagedown"
	ShiftKey  Key = "shift"
	CtrlKey   Key = "ctrl"
	AltKey    Key = "alt"
)

// KeyNames lists the keys whose name is more than one character.
func KeyNames() []string {
	return []string{"left", "right", "up", "down", "space", "enter", "escape", "backspace", "tab",
		"delete", "insert", "home", "end", "pageup", "pagedown", "shift", "ctrl", "alt",
		"f1", "f2", "f3", "f4", "f5", "f6", "f7", "f8", "f9", "f10", "f11", "f12"}
}

// ParseKey finds a key by its name in any case, or by a usual synonym such as "esc".
func ParseKey(name string) (Key, bool) {
	name = strings.ToLower(name)
	switch name {
	case " ":
		return Space, true
	case "esc":
		return Escape, true
	case "return":
		return Enter, true
	case "del":
		return Delete, true
	case "control":
		return CtrlKey, true
	case "pgup", "page up":
		return PageUp, true
	case "pgdn", "page down":
		return PageDown, true
	}
	if Key(name).isCharacter() || slices.Contains(KeyNames(), name) {
		return Key(name), true
	}
	return "", false
}

func (k Key) isCharacter() bool {
	r, size := utf8.DecodeRuneInString(string(k))
	return size == len(k) && r != utf8.RuneError && unicode.IsGraphic(r)
}

// text returns what the key types.
func (k Key) text(mods Mods) string {
	switch {
	case mods&(Ctrl|Alt) != 0:
		return ""
	case k == Space:
		return " "
	case !k.isCharacter():
		return ""
	case mods&Shift != 0:
		return strings.ToUpper(string(k))
	}
	return string(k)
}

// modifier returns the modifier that the key is, if any.
func (k Key) modifier() Mods {
	switch k {
	case ShiftKey:
		return Shift
	case CtrlKey:
		return Ctrl
	case AltKey:
		return Alt
	}
	return 0
}

// A Button is a button of the gamepad. Programs and replays use these numbers.
type Button uint8

// The gamepad's buttons. The left stick presses the first four too.
const (
	ButtonLeft Button = iota
	ButtonRight
	ButtonUpward
	ButtonDownward
	ButtonA
	ButtonB
	ButtonX
	ButtonY
	ButtonStart
	ButtonSelect
	ButtonL
	ButtonR
	// Buttons is the number of buttons.
	Buttons = iota
)

// ButtonNames lists the buttons' names, in the order of their numbers.
func ButtonNames() []string {
	return []string{"left", "right", "up", "down", "a", "b", "x", "y", "start", "select", "l", "r"}
}

// ParseButton finds a button by its name, in any case.
func ParseButton(name string) (Button, bool) {
	i := slices.Index(ButtonNames(), strings.ToLower(name))
	return Button(max(i, 0)), i >= 0
}

// A PadMap gives the key that each button presses as well, or "".
type PadMap [Buttons]Key
