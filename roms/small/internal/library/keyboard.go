package library

import (
	"strconv"
	"strings"
	"time"

	"basalt/basic"
	"basalt/basic/tree"
	"basalt/machine/input"
)

func keyboard() []basic.Builtin {
	return []basic.Builtin{
		{Name: tree.Hidden("events"), Do: basic.Method((*State).dispatch)},
		{Name: tree.Hidden("PEN"), Sig: "on", Do: basic.Method((*State).resetPen)},
		{
			Name: "INKEY", Sig: "[wait] -> text", Cost: 2, Do: basic.Method((*State).inkey), Usage: "INKEY",
			Help:    "The next key that was pressed, or an empty string; the arrows are CHR(27) and then CHR of 4, 5, 9 or 10.",
			Example: "REPEAT\n  k = INKEY\nUNTIL LEN(k)\nPRINT ASC(k)",
		},
		{
			Name: "DEFINEKEY", Sig: "key, routine?", Cost: 2, Do: basic.Method((*State).defineKey),
			Help:    "Calls a SUB whenever a key is pressed, or with 0 stops that; the arrows are 0xFF04, 0xFF05, 0xFF09 and 0xFF0A.",
			Example: "SUB jump\n  PRINT \"Boing\"\nEND\nDEFINEKEY 32, jump\nDELAY 5000",
		},
		{
			Name: "PEN", Sig: "what -> int", Cost: 2, Do: basic.Method((*State).pen), Usage: "PEN ON or OFF\nPEN(what)",
			Help:    "Reads the pointer: 0 and 3 whether it is down, 1 and 2 where it went down, 4 and 5 where it was dragged, 10 and 11 where it is, 12 to 14 the buttons.",
			Example: "PEN ON\nWHILE INKEY = \"\"\n  IF PEN(3) THEN CIRCLE PEN(4), PEN(5), 6 FILLED\nWEND",
		},
	}
}

// Key codes. One that types no character is special plus a byte.
const (
	special    = 0xFF00
	keyClick   = special + 0xC0
	keyF0      = special + 0xF0
	modifiers  = 0x70000000
	modifierAt = 24
)

func keyCode(stroke input.Keystroke) int {
	code := int(stroke.Char())
	if name := string(stroke.Key); len(name) == 1 {
		code = int(name[0])
	} else if number, err := strconv.Atoi(strings.TrimPrefix(name, "f")); err == nil {
		code = keyF0 + number
	} else if code == 0 {
		code = special + navigationCode(stroke.Key)
	}
	if held := int(stroke.Mods&input.Ctrl/input.Ctrl) + int(stroke.Mods&input.Alt/input.Alt)*2; held != 0 && stroke.Rune == 0 {
		code += modifiers + held<<modifierAt
	}
	return code
}

func navigationCode(key input.Key) int {
	switch key {
	case input.PageUp:
		return 0x01
	case input.PageDown:
		return 0x02
	case input.Left:
		return 0x04
	case input.Right:
		return 0x05
	case input.Up:
		return 0x09
	case input.Down:
		return 0x0A
	case input.Insert:
		return 0x10
	case input.Home:
		return 0x11
	case input.End:
		return 0x12
	}
	return 0x1F
}

// keyText spells a key as INKEY does: a special or modified one takes two characters.
func keyText(code int) string {
	switch {
	case code&special == special:
		return string([]rune{0x1B, rune(code & 0xFF)})
	case code >= modifiers:
		return string([]rune{[]rune{0, 1, 2, 4}[code>>modifierAt&3], rune(code & 0xFF)})
	case code == 0:
		return ""
	}
	return string(rune(code))
}

func (s *State) nextKey() (code int, found bool) {
	if e := &s.events; len(e.keys) > 0 {
		code, e.keys = e.keys[0], e.keys[1:]
		return code, true
	}
	stroke, found := s.Machine.Input.NextKey()
	return keyCode(stroke), found
}

// idleTime is what it takes to find that the user has done nothing. It keeps a
// loop that only polls from keeping the host busy.
const idleTime = 100 * time.Microsecond

func (s *State) inkey(c *basic.Call) error {
	if err := s.dispatch(c); err != nil {
		return err
	}
	code, found := s.nextKey()
	if !found {
		s.spend(c, idleTime)
		return c.ReturnText("")
	}
	return c.ReturnText(keyText(code))
}

// readKeys waits for some keys, without showing them.
func (s *State) readKeys(c *basic.Call, count int) error {
	typed, _ := basic.Progress[[]string](c)
	for len(*typed) < count {
		code, found := s.nextKey()
		if !found {
			return s.await(c)
		}
		*typed = append(*typed, keyText(code))
	}
	return c.ReturnText(strings.Join(*typed, ""))
}

// await waits a frame for the user.
func (s *State) await(c *basic.Call) error {
	s.screen.Reveal()
	s.Machine.Console.Await()
	return c.Wait()
}

// resetPen forgets clicks that came before. The pointer itself is always on.
func (s *State) resetPen(*basic.Call) error {
	s.events.clicks = s.Machine.Input.LastClick().Count
	return nil
}

func (s *State) pen(c *basic.Call) error {
	if err := s.dispatch(c); err != nil {
		return err
	}
	in, what := s.Machine.Input, c.Int(0)
	touch := in.Touch(0)
	x, y := in.Pointer()
	switch what {
	case 0, 3, 12:
		if !touch.Down {
			s.spend(c, idleTime)
		}
		return c.ReturnBool(touch.Down)
	case 13, 14:
		return c.ReturnBool(in.Touch(what - 12).Down)
	case 1, 2:
		x, y = touch.StartX, touch.StartY
	case 4, 5:
		x, y = touch.X, touch.Y
	case 10, 11:
	default:
		return c.ReturnInt(0)
	}
	if x, y = s.FromScreen(x, y); what%3 == 1 {
		return c.ReturnInt(x)
	}
	return c.ReturnInt(y)
}
