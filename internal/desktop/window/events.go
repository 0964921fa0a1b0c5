//go:build cgo

package window

import (
	"image"
	"slices"
	"time"

	"github.com/veandco/go-sdl2/sdl"

	"basalt/machine/input"
)

// Poll adds to a what the user has done since the last call. If they have done
// nothing, it waits for them, but no longer than patience.
func (w *Window) Poll(a *Activity, patience time.Duration) {
	var e sdl.Event
	// With a gamepad plugged in, SDL waits by polling a thousand times a second.
	if wait := int(patience.Milliseconds()); wait > 0 && sdl.NumJoysticks() <= 0 {
		e = sdl.WaitEventTimeout(wait)
	} else {
		e = sdl.PollEvent()
	}
	// The bindings reuse an event's memory, so each is dealt with before the next is taken.
	for ; e != nil; e = sdl.PollEvent() {
		w.handle(a, e)
	}
}

func (w *Window) handle(a *Activity, event sdl.Event) {
	switch e := event.(type) {
	case *sdl.QuitEvent:
		a.Closed = true
	case *sdl.WindowEvent:
		w.exposed = w.exposed || e.Event == sdl.WINDOWEVENT_EXPOSED || e.Event == sdl.WINDOWEVENT_SIZE_CHANGED
	case *sdl.RenderEvent:
		w.dropTextures()
	case *sdl.DropEvent:
		switch e.Type {
		case sdl.DROPFILE:
			a.Dropped = append(a.Dropped, e.File)
		case sdl.DROPTEXT:
			a.add(input.Event{Kind: input.Paste, Text: e.File})
		}
	case *sdl.KeyboardEvent:
		w.keyboard.key(a, e)
	case *sdl.TextInputEvent:
		w.keyboard.text(a, e.GetText())
	case *sdl.MouseMotionEvent:
		w.touches.mouseMoved(a, toScreen(image.Pt(int(e.X), int(e.Y)), w.size()))
	case *sdl.MouseButtonEvent:
		w.mouseButton(a, e)
	case *sdl.MouseWheelEvent:
		if e.X != 0 || e.Y != 0 { // left as reported, so that the user's choice of "natural" scrolling holds
			a.add(input.Event{Kind: input.Wheel, X: int(e.X), Y: int(e.Y)})
		}
	case *sdl.TouchFingerEvent:
		// A trackpad reports fingers too, but it moves the mouse.
		if e.Type != sdl.FINGERDOWN || sdl.GetTouchDeviceType(e.TouchID) == sdl.TOUCH_DEVICE_DIRECT {
			w.finger(a, e)
		}
	case *sdl.ControllerDeviceEvent:
		switch e.Type {
		case sdl.CONTROLLERDEVICEADDED:
			w.gamepads.plug(int(e.Which))
		case sdl.CONTROLLERDEVICEREMOVED:
			w.gamepads.unplug(a, e.Which)
		}
	case *sdl.ControllerButtonEvent:
		w.gamepads.button(a, e)
	case *sdl.ControllerAxisEvent:
		w.gamepads.axis(a, e)
	}
}

func (w *Window) mouseButton(a *Activity, e *sdl.MouseButtonEvent) {
	switch number := slices.Index([]uint8{sdl.BUTTON_LEFT, sdl.BUTTON_RIGHT, sdl.BUTTON_MIDDLE}, e.Button); {
	case number < 0:
	case e.Type == sdl.MOUSEBUTTONDOWN:
		w.touches.buttonDown(a, number, toScreen(image.Pt(int(e.X), int(e.Y)), w.size()), w.keyboard.mods)
	default:
		w.touches.buttonUp(a, number)
	}
}

func (w *Window) finger(a *Activity, e *sdl.TouchFingerEvent) {
	c, size := contact{kind: finger, device: int64(e.TouchID), id: int64(e.FingerID)}, w.size()
	at := toScreen(image.Pt(int(e.X*float32(size.X)), int(e.Y*float32(size.Y))), size)
	switch e.Type {
	case sdl.FINGERDOWN:
		w.touches.down(a, c, at)
	case sdl.FINGERMOTION:
		w.touches.move(a, c, at)
	case sdl.FINGERUP:
		w.touches.up(a, c)
	}
}
