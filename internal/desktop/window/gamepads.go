//go:build cgo

package window

import (
	"github.com/veandco/go-sdl2/sdl"

	"basalt/machine/input"
)

// A buttonSet has a bit for each of the machine's buttons.
type buttonSet uint16

func (s buttonSet) has(b input.Button) bool { return s&(1<<b) != 0 }

func (s *buttonSet) set(b input.Button, down bool) {
	*s &^= 1 << b
	if down {
		*s |= 1 << b
	}
}

type gamepad struct {
	device         *sdl.GameController
	buttons, stick buttonSet
}

// gamepads merges all that are plugged in into the machine's one.
type gamepads struct {
	plugged map[sdl.JoystickID]*gamepad
	down    buttonSet
}

// plug takes a device's index, as SDL gives only when it is added. Later events give its instance.
func (g *gamepads) plug(index int) {
	device := sdl.GameControllerOpen(index)
	if device == nil {
		return
	}
	id := device.Joystick().InstanceID()
	if g.plugged[id] != nil {
		device.Close() // SDL counts references
		return
	}
	g.plugged[id] = &gamepad{device: device}
}

func (g *gamepads) unplug(a *Activity, id sdl.JoystickID) {
	if pad := g.plugged[id]; pad != nil {
		pad.device.Close()
		delete(g.plugged, id)
		g.report(a)
	}
}

func (g *gamepads) button(a *Activity, e *sdl.ControllerButtonEvent) {
	places := [input.Buttons]uint8{
		input.ButtonLeft: sdl.CONTROLLER_BUTTON_DPAD_LEFT, input.ButtonRight: sdl.CONTROLLER_BUTTON_DPAD_RIGHT,
		input.ButtonUpward: sdl.CONTROLLER_BUTTON_DPAD_UP, input.ButtonDownward: sdl.CONTROLLER_BUTTON_DPAD_DOWN,
		input.ButtonA: sdl.CONTROLLER_BUTTON_A, input.ButtonB: sdl.CONTROLLER_BUTTON_B,
		input.ButtonX: sdl.CONTROLLER_BUTTON_X, input.ButtonY: sdl.CONTROLLER_BUTTON_Y,
		input.ButtonStart: sdl.CONTROLLER_BUTTON_START, input.ButtonSelect: sdl.CONTROLLER_BUTTON_BACK,
		input.ButtonL: sdl.CONTROLLER_BUTTON_LEFTSHOULDER, input.ButtonR: sdl.CONTROLLER_BUTTON_RIGHTSHOULDER,
	}
	for b, place := range places {
		if pad := g.plugged[e.Which]; pad != nil && place == e.Button {
			pad.buttons.set(input.Button(b), e.State == sdl.PRESSED)
			g.report(a)
		}
	}
}

// The stick presses a direction at one tilt and lets go at a smaller one, so that it does not chatter.
const pressTilt, releaseTilt = 16000, 11000

func (g *gamepads) axis(a *Activity, e *sdl.ControllerAxisEvent) {
	pad := g.plugged[e.Which]
	if pad == nil {
		return
	}
	lean := func(b input.Button, tilt int) {
		pad.stick.set(b, tilt > pressTilt || tilt > releaseTilt && pad.stick.has(b))
	}
	switch tilt := int(e.Value); e.Axis {
	case sdl.CONTROLLER_AXIS_LEFTX:
		lean(input.ButtonLeft, -tilt)
		lean(input.ButtonRight, tilt)
	case sdl.CONTROLLER_AXIS_LEFTY:
		lean(input.ButtonUpward, -tilt)
		lean(input.ButtonDownward, tilt)
	}
	g.report(a)
}

// report adds an event for each button that has changed.
func (g *gamepads) report(a *Activity) {
	var down buttonSet
	for _, pad := range g.plugged {
		down |= pad.buttons | pad.stick
	}
	for b := range input.Button(input.Buttons) {
		switch {
		case down.has(b) && !g.down.has(b):
			a.add(input.Event{Kind: input.ButtonDown, Button: b})
		case !down.has(b) && g.down.has(b):
			a.add(input.Event{Kind: input.ButtonUp, Button: b})
		}
	}
	g.down = down
}
