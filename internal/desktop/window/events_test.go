//go:build cgo

package window

import (
	"runtime"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/veandco/go-sdl2/sdl"

	"basalt/machine/input"
)

// hidden opens a window that needs no display.
func hidden(t *testing.T) *Window {
	runtime.LockOSThread()
	t.Setenv("SDL_VIDEODRIVER", "dummy")
	w, err := Open()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(w.Close)
	return w
}

func expect(t *testing.T, a Activity, want ...input.Event) {
	t.Helper()
	if diff := cmp.Diff(want, a.Events); diff != "" {
		t.Errorf("events (-want +got):\n%s", diff)
	}
}

func (w *Window) feed(events ...sdl.Event) (a Activity) {
	for _, e := range events {
		w.handle(&a, e)
	}
	return a
}

func keyEvent(kind uint32, place sdl.Scancode, code sdl.Keycode, mods uint16) sdl.Event {
	return &sdl.KeyboardEvent{Type: kind, Keysym: sdl.Keysym{Scancode: place, Sym: code, Mod: mods}}
}

func textEvent(text string) sdl.Event {
	e := &sdl.TextInputEvent{Type: sdl.TEXTINPUT}
	copy(e.Text[:], text)
	return e
}

func TestKeyNames(t *testing.T) {
	hidden(t)
	for want, key := range map[input.Key]sdl.Keysym{
		"a": {Sym: sdl.K_a, Scancode: sdl.SCANCODE_Q}, "/": {Sym: sdl.K_SLASH}, "f12": {Sym: sdl.K_F12},
		"c": {Sym: 'с', Scancode: sdl.SCANCODE_C}, "ö": {Sym: 'ö', Scancode: sdl.SCANCODE_SEMICOLON},
		"enter": {Sym: sdl.K_RETURN}, "space": {Sym: sdl.K_SPACE}, "escape": {Sym: sdl.K_ESCAPE},
		"pagedown": {Sym: sdl.K_PAGEDOWN}, "backspace": {Sym: sdl.K_BACKSPACE}, "up": {Sym: sdl.K_UP},
		"0": {Sym: sdl.K_KP_0, Mod: sdl.KMOD_NUM}, "+": {Sym: sdl.K_KP_PLUS}, "": {Sym: sdl.K_CAPSLOCK},
	} {
		if got := keyName(key); got != want {
			t.Errorf("%+v is named %q, want %q", key, got, want)
		}
	}
}

func TestAltGrTypesAndCtrlDoesNot(t *testing.T) {
	a := hidden(t).feed(
		keyEvent(sdl.KEYDOWN, sdl.SCANCODE_C, sdl.K_c, sdl.KMOD_LCTRL|sdl.KMOD_RALT), textEvent("ć"),
		keyEvent(sdl.KEYDOWN, sdl.SCANCODE_1, sdl.K_1, sdl.KMOD_LCTRL), textEvent("1"))
	expect(t, a, input.Event{Kind: input.KeyDown, Key: "c"}, input.Event{Kind: input.Text, Text: "ć"},
		input.Event{Kind: input.KeyDown, Key: "1", Mods: input.Ctrl})
}

func TestShiftIsDownUntilBothAreUp(t *testing.T) {
	a := hidden(t).feed(
		keyEvent(sdl.KEYDOWN, sdl.SCANCODE_LSHIFT, sdl.K_LSHIFT, 0), keyEvent(sdl.KEYDOWN, sdl.SCANCODE_RSHIFT, sdl.K_RSHIFT, 0),
		keyEvent(sdl.KEYUP, sdl.SCANCODE_LSHIFT, sdl.K_LSHIFT, 0), keyEvent(sdl.KEYUP, sdl.SCANCODE_RSHIFT, sdl.K_RSHIFT, 0))
	down := input.Event{Kind: input.KeyDown, Key: input.ShiftKey}
	expect(t, a, down, down, input.Event{Kind: input.KeyUp, Key: input.ShiftKey})
}

func TestCtrlDragPinches(t *testing.T) {
	w := hidden(t)
	w.keyboard.mods = input.Ctrl
	expect(t, w.feed(
		&sdl.MouseButtonEvent{Type: sdl.MOUSEBUTTONDOWN, Button: sdl.BUTTON_LEFT, X: 400, Y: 300},
		&sdl.MouseMotionEvent{X: 390, Y: 290}, &sdl.MouseMotionEvent{X: 100, Y: 200},
		&sdl.MouseButtonEvent{Type: sdl.MOUSEBUTTONUP, Button: sdl.BUTTON_LEFT},
		&sdl.MouseMotionEvent{X: 5, Y: 6},
		&sdl.MouseButtonEvent{Type: sdl.MOUSEBUTTONDOWN, Button: sdl.BUTTON_MIDDLE, X: 5, Y: 6}),
		input.Event{Kind: input.TouchDown, X: 400, Y: 300, Mods: input.Ctrl},
		input.Event{Kind: input.TouchDown, Touch: 1, X: 559, Y: 339},
		input.Event{Kind: input.TouchMove, Touch: 1, X: 859, Y: 439},
		input.Event{Kind: input.TouchMove, X: 100, Y: 200},
		input.Event{Kind: input.TouchUp}, input.Event{Kind: input.TouchUp, Touch: 1},
		input.Event{Kind: input.Hover, X: 5, Y: 6},
		input.Event{Kind: input.TouchDown, Touch: 2, X: 5, Y: 6, Mods: input.Ctrl})
}

func TestFingersTakeTheLowestFreeNumberAndKeepIt(t *testing.T) {
	w := hidden(t)
	var a Activity
	for _, e := range []sdl.TouchFingerEvent{
		{Type: sdl.FINGERDOWN, FingerID: 70}, {Type: sdl.FINGERDOWN, FingerID: 71}, {Type: sdl.FINGERUP, FingerID: 70},
		{Type: sdl.FINGERMOTION, FingerID: 71, X: 0.5, Y: 0.25}, {Type: sdl.FINGERDOWN, FingerID: 72}, {Type: sdl.FINGERUP, FingerID: 99},
	} {
		w.finger(&a, &e)
	}
	expect(t, a, input.Event{Kind: input.TouchDown}, input.Event{Kind: input.TouchDown, Touch: 1}, input.Event{Kind: input.TouchUp},
		input.Event{Kind: input.TouchMove, Touch: 1, X: 480, Y: 160}, input.Event{Kind: input.TouchDown})
}

func TestGamepad(t *testing.T) {
	w := hidden(t)
	w.gamepads.plugged[7] = new(gamepad)
	stick := func(tilt int16) sdl.Event {
		return &sdl.ControllerAxisEvent{Which: 7, Axis: sdl.CONTROLLER_AXIS_LEFTX, Value: tilt}
	}
	expect(t, w.feed(stick(-12000), stick(-32768), stick(-12000), stick(-20000), stick(0),
		&sdl.ControllerButtonEvent{Which: 7, Button: sdl.CONTROLLER_BUTTON_A, State: sdl.PRESSED},
		&sdl.ControllerDeviceEvent{Type: sdl.CONTROLLERDEVICEREMOVED, Which: 7}),
		input.Event{Kind: input.ButtonDown, Button: input.ButtonLeft}, input.Event{Kind: input.ButtonUp, Button: input.ButtonLeft},
		input.Event{Kind: input.ButtonDown, Button: input.ButtonA}, input.Event{Kind: input.ButtonUp, Button: input.ButtonA})
}

func TestDropsAndTheCloseButton(t *testing.T) {
	got := hidden(t).feed(&sdl.DropEvent{Type: sdl.DROPBEGIN}, &sdl.DropEvent{Type: sdl.DROPFILE, File: "/a b.bas"},
		&sdl.DropEvent{Type: sdl.DROPTEXT, File: "RUN"}, &sdl.QuitEvent{})
	want := Activity{Events: []input.Event{{Kind: input.Paste, Text: "RUN"}}, Dropped: []string{"/a b.bas"}, Closed: true}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("activity (-want +got):\n%s", diff)
	}
}
