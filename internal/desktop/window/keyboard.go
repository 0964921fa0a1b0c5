//go:build cgo

package window

import (
	"runtime"
	"slices"
	"strconv"

	"github.com/veandco/go-sdl2/sdl"

	"basalt/machine/input"
)

// A keyboard remembers which name each held key went down under, since the
// layout or Num Lock may change before it comes up.
type keyboard struct {
	held []heldKey
	mods input.Mods
}

type heldKey struct {
	place sdl.Scancode
	name  input.Key
}

func (k *keyboard) key(a *Activity, e *sdl.KeyboardEvent) {
	k.mods = modifiers(sdl.Keymod(e.Keysym.Mod))
	i := slices.IndexFunc(k.held, func(h heldKey) bool { return h.place == e.Keysym.Scancode })
	if e.Type == sdl.KEYDOWN {
		if i < 0 {
			name := keyName(e.Keysym)
			if name == "" {
				return
			}
			i, k.held = len(k.held), append(k.held, heldKey{e.Keysym.Scancode, name})
		}
		a.add(input.Event{Kind: input.KeyDown, Key: k.held[i].name, Mods: k.mods, Repeat: e.Repeat != 0})
		return
	}
	if i < 0 {
		return
	}
	name := k.held[i].name
	k.held = slices.Delete(k.held, i, i+1)
	if !slices.ContainsFunc(k.held, func(h heldKey) bool { return h.name == name }) { // the other Shift, say
		a.add(input.Event{Kind: input.KeyUp, Key: name, Mods: k.mods})
	}
}

// text takes the characters that the layout, a dead key or an input method has made.
func (k *keyboard) text(a *Activity, text string) {
	if k.mods&input.Ctrl == 0 { // X11 reports "1" for Ctrl+1
		a.add(input.Event{Kind: input.Text, Text: text})
	}
}

func modifiers(state sdl.Keymod) input.Mods {
	var mods input.Mods
	if state&sdl.KMOD_SHIFT != 0 {
		mods |= input.Shift
	}
	if state&(sdl.KMOD_RALT|sdl.KMOD_MODE) != 0 {
		return mods // AltGr, which Windows reports as Ctrl with the right Alt
	}
	if state&sdl.KMOD_CTRL != 0 || state&sdl.KMOD_GUI != 0 && runtime.GOOS == "darwin" {
		mods |= input.Ctrl
	}
	if state&sdl.KMOD_LALT != 0 {
		mods |= input.Alt
	}
	return mods
}

// keyName returns the machine's name for a key, or "".
func keyName(k sdl.Keysym) input.Key {
	switch code, place := k.Sym, k.Scancode; {
	case code >= sdl.K_F1 && code <= sdl.K_F12:
		return input.Key("f" + strconv.Itoa(int(code-sdl.K_F1)+1))
	case code >= sdl.K_KP_1 && code <= sdl.K_KP_PERIOD:
		if k.Mod&sdl.KMOD_NUM != 0 || runtime.GOOS == "darwin" {
			return input.Key("1234567890."[code-sdl.K_KP_1])
		}
		return [...]input.Key{input.End, input.Down, input.PageDown, input.Left, "", input.Right,
			input.Home, input.Up, input.PageUp, input.Insert, input.Delete}[code-sdl.K_KP_1]
	case code >= sdl.K_KP_DIVIDE && code <= sdl.K_KP_PLUS:
		return input.Key("/*-+"[code-sdl.K_KP_DIVIDE])
	case code > 127 && code&sdl.K_SCANCODE_MASK == 0 && place >= sdl.SCANCODE_A && place <= sdl.SCANCODE_Z:
		// On a Cyrillic or Greek layout, Ctrl+C and WASD are where a Latin one has them.
		return input.Key(rune('a' + place - sdl.SCANCODE_A))
	}
	switch k.Sym {
	case sdl.K_KP_ENTER:
		return input.Enter
	case sdl.K_LSHIFT, sdl.K_RSHIFT:
		return input.ShiftKey
	case sdl.K_LCTRL, sdl.K_RCTRL:
		return input.CtrlKey
	case sdl.K_LALT:
		return input.AltKey
	}
	name, _ := input.ParseKey(sdl.GetKeyName(k.Sym))
	return name
}
