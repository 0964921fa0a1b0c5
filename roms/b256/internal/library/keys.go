package library

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/machine/input"
)

// pollCost is more than a look at the keys or the mouse takes. Many programs
// wait in a loop that does nothing else, and this spares the host its spinning.
const pollCost = 40

func keyRows() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "KEY", Sig: "[unicode?] -> int", Cost: pollCost, Do: basic.Method((*state).key),
			Help:    "The code of the next key that was pressed, or 0; with true, the number of the character that it typed.",
			Example: "do\n  pause 0.05\n  k = key\nuntil k <> 0\nprint k",
		},
		{
			Name: "KEYPRESSED", Sig: "[code] -> int", Cost: pollCost, Do: basic.Method((*state).keyPressed),
			Help: "The code again if that key is being held, or else 0; without a code, the number of keys held.", Example: "print keypressed(32)",
		},
	}
}

// keyCode returns a key's number: that of its capital letter or its sign, or else one from special up.
func keyCode(key input.Key) int {
	const special = 1 << 24
	for _, run := range [...]struct {
		first int
		keys  []input.Key
	}{
		{' ', []input.Key{input.Space}},
		{special, []input.Key{input.Escape, input.Tab}},
		{special + 0x03, []input.Key{input.Backspace, input.Enter}},
		{special + 0x06, []input.Key{input.Insert, input.Delete}},
		{special + 0x10, []input.Key{input.Home, input.End, input.Left, input.Up, input.Right, input.Down, input.PageUp, input.PageDown}},
		{special + 0x20, []input.Key{input.ShiftKey, input.CtrlKey}},
		{special + 0x23, []input.Key{input.AltKey}},
	} {
		if i := slices.Index(run.keys, key); i >= 0 {
			return run.first + i
		}
	}
	if digits, ok := strings.CutPrefix(string(key), "f"); ok && digits != "" {
		n, _ := strconv.Atoi(digits) // only function keys have such names
		return special + 0x2F + n
	}
	r, _ := utf8.DecodeRuneInString(string(key))
	return int(unicode.ToUpper(r))
}

func strokeCode(stroke input.Keystroke) int {
	if stroke.Rune != 0 {
		return int(unicode.ToUpper(stroke.Rune))
	}
	return keyCode(stroke.Key)
}

func (s *state) held(code int) bool {
	return slices.ContainsFunc(s.Machine.Input.HeldKeys(), func(key input.Key) bool { return keyCode(key) == code })
}

func (s *state) key(c *basic.Call) error {
	keys := s.Machine.Input
	stroke, pressed := keys.NextKey()
	if !pressed {
		return c.ReturnInt(0)
	}
	// A held key counts once, so that a slow game does not run on after it is let go.
	for next, _ := keys.PeekKey(); next == stroke && s.held(strokeCode(stroke)); next, _ = keys.PeekKey() {
		keys.NextKey()
	}
	if flag(c, 0) {
		return c.ReturnInt(int(stroke.Char()))
	}
	return c.ReturnInt(strokeCode(stroke))
}

func (s *state) keyPressed(c *basic.Call) error {
	switch {
	case c.IntOr(0, 0) == 0:
		return c.ReturnInt(len(s.Machine.Input.HeldKeys()))
	case s.held(c.Int(0)):
		return c.Return(value.OfInt(c.Int64(0)))
	}
	return c.ReturnInt(0)
}
