package machine

import (
	"basalt/internal/limits"
	"basalt/machine/input"
	"basalt/video/widget"
)

// takeInput starts a frame with its events.
func (m *Machine) takeInput(events []input.Event) {
	m.Input.NextFrame()
	m.interrupted = false
	if m.playback != nil {
		for _, e := range m.playback.events(m.frame) {
			m.apply(e.Event)
		}
		return
	}
	for _, e := range m.queued {
		m.apply(e)
	}
	m.queued = nil
	for _, e := range events {
		m.apply(e)
	}
	if m.host.interrupt.Load() && m.host.interrupt.Swap(false) && !m.interrupted {
		for _, e := range input.Break() {
			m.apply(e)
		}
	}
}

func (m *Machine) apply(e input.Event) {
	if w := m.recording.writer; w != nil {
		w.Event(m.frame, e)
	}
	m.Input.Apply(e, m.offerToWidgets)
	if e.IsBreak() {
		m.interrupt()
	}
}

// Interrupted reports whether Ctrl+C has been pressed in this frame. The machine
// has then dropped the type-ahead, the line being typed, any wait, and all sound.
// Ask often during long work that costs no cycles.
func (m *Machine) Interrupted() bool {
	if !m.interrupted && m.host.interrupt.Load() && m.playback == nil && m.host.interrupt.Swap(false) {
		m.CutRecording() // playback could not stop at the same point
		m.interrupt()
	}
	return m.interrupted
}

func (m *Machine) interrupt() {
	m.interrupted, m.alarm = true, alarm{}
	m.Input.ClearKeys()
	m.Console.CancelLine()
	m.Door.Hangup()
	m.Audio.StopNotes()
	m.Audio.Player().Stop()
}

// wheelLines is how far a notch of the wheel scrolls a widget.
const wheelLines = 3

// offerToWidgets reports whether a widget took an event.
func (m *Machine) offerToWidgets(e input.Event) bool {
	widgets := m.Screen.Widgets
	if widgets.Len() == 0 || m.Screen.HideCanvas || len(m.Input.Events()) > limits.WidgetEvents {
		return false
	}
	switch e.Kind {
	case input.KeyDown:
		if m.copyFromWidgets(e) {
			return true
		}
		taken := widgets.Key(string(e.Key), e.Mods&input.Shift != 0, e.Mods&input.Ctrl != 0)
		return e.Text != "" && widgets.Type(e.Text) || taken
	case input.Text, input.Paste:
		return widgets.Type(e.Text)
	case input.TouchDown, input.TouchMove, input.TouchUp:
		return m.pointAtWidgets(e)
	case input.Wheel:
		x, y := m.Screen.ToCanvas(m.Input.Pointer())
		return widgets.Wheel(x, y, -wheelLines*e.Y)
	}
	return false
}

// copyFromWidgets obeys the keys that copy and cut. Ctrl+C is not among them, since it always stops the program.
func (m *Machine) copyFromWidgets(e input.Event) (taken bool) {
	var text string
	switch {
	case e.Key == input.Insert && e.Mods == input.Ctrl:
		text = m.Screen.Widgets.Selection()
	case e.Key == "x" && e.Mods == input.Ctrl, e.Key == input.Delete && e.Mods == input.Shift:
		text = m.Screen.Widgets.Cut()
	}
	if text != "" && m.host.clipboard != nil {
		m.host.clipboard(text)
	}
	return text != ""
}

func (m *Machine) pointAtWidgets(e input.Event) bool {
	phase := widget.Move
	switch e.Kind {
	case input.TouchDown:
		phase = widget.Down
	case input.TouchUp:
		touch := m.Input.Touch(e.Touch)
		phase, e.X, e.Y = widget.Up, touch.X, touch.Y
	}
	x, y := m.Screen.ToCanvas(e.X, e.Y)
	return m.Screen.Widgets.Pointer(e.Touch, phase, x, y)
}
