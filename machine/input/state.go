package input

import (
	"slices"

	"basalt/internal/limits"
)

// A Touch is a finger or a mouse button. It keeps its position when it is lifted.
type Touch struct {
	X, Y           int
	Down           bool // held, or tapped in this frame
	Began          bool // it went down in this frame
	StartX, StartY int  // where it last went down
	lifted         bool
}

// A Click is the latest time that a touch went down.
type Click struct {
	Touch  int
	X, Y   int
	Double bool // it closely followed another in the same place
	Count  int  // clicks so far, to tell a new one from the last
}

// State is what the events so far add up to. Whatever goes down and up within
// one frame counts as held for that frame. The zero State is ready to use.
type State struct {
	pad     PadMap
	events  []Event
	held    []Key
	tapped  []Key
	buttons [Buttons]bool
	pressed [Buttons]bool
	touches [limits.Touches]Touch
	x, y    int
	wheelX  int
	wheelY  int
	click   Click
	idle    int // frames since the latest click
	typed   []buffered
	// unread counts the keys typed since the program last took one. When that is too many, it is deaf to all but pastes.
	unread int
	deaf   bool
}

// The greatest delay, in frames, and distance, in pixels, within a double click.
const doubleClickFrames, doubleClickPixels = 24, 6

// SetPad makes gamepad buttons press keys.
func (s *State) SetPad(pad PadMap) { s.pad = pad }

// NextFrame forgets what lasts for only one frame. The machine calls it.
func (s *State) NextFrame() {
	s.idle++
	s.deaf = s.unread >= limits.UnreadKeys
	if len(s.events) == 0 {
		return
	}
	s.events, s.tapped = s.events[:0], s.tapped[:0]
	s.pressed, s.wheelX, s.wheelY = [Buttons]bool{}, 0, 0
	for i := range s.touches {
		t := &s.touches[i]
		t.Down, t.Began, t.lifted = t.Down && !t.lifted, false, false
	}
}

// Apply takes in one event of the current frame. The machine calls it. Each event
// is first offered to take, if that is not nil; one that is taken types nothing and puts no touch down.
func (s *State) Apply(e Event, take func(Event) bool) {
	s.events = append(s.events, e)
	taken := take != nil && take(e)
	switch e.Kind {
	case KeyDown:
		s.hold(e.Key)
	case KeyUp:
		s.held = slices.DeleteFunc(s.held, func(k Key) bool { return k == e.Key })
	case TouchDown, TouchMove, TouchUp:
		s.touch(e, taken)
	case Hover:
		s.x, s.y = e.X, e.Y
	case Wheel:
		s.wheelX += e.X
		s.wheelY += e.Y
	case ButtonDown, ButtonUp:
		s.button(e.Button, e.Kind == ButtonDown, take)
	}
	switch {
	case taken, s.deaf && e.Kind != Paste:
	case e.Text != "":
		s.typeText(e.Text)
		s.unread++
	case e.Kind == KeyDown && e.Key.modifier() == 0 && e.Key.text(e.Mods&^Alt) == "":
		s.push(Keystroke{Key: e.Key, Mods: e.Mods})
		s.unread++
	}
}

func (s *State) hold(k Key) {
	if !slices.Contains(s.held, k) && len(s.held) < maxHeld {
		s.held = append(s.held, k)
	}
	if !slices.Contains(s.tapped, k) && len(s.tapped) < maxHeld {
		s.tapped = append(s.tapped, k)
	}
}

// maxHeld is more keys than a keyboard has.
const maxHeld = 256

func (s *State) touch(e Event, taken bool) {
	if e.Touch < 0 || e.Touch >= len(s.touches) {
		return
	}
	t := &s.touches[e.Touch]
	if e.Kind == TouchUp {
		t.Down, t.lifted = t.Down && t.Began, true
		return
	}
	t.X, t.Y, s.x, s.y = e.X, e.Y, e.X, e.Y
	if e.Kind == TouchDown && !taken {
		*t = Touch{X: e.X, Y: e.Y, StartX: e.X, StartY: e.Y, Down: true, Began: true}
		last := s.click
		near := max(e.X-last.X, last.X-e.X, e.Y-last.Y, last.Y-e.Y) <= doubleClickPixels
		double := last.Count > 0 && !last.Double && last.Touch == e.Touch && near && s.idle <= doubleClickFrames
		s.click, s.idle = Click{Touch: e.Touch, X: e.X, Y: e.Y, Double: double, Count: last.Count + 1}, 0
	}
}

func (s *State) button(b Button, down bool, take func(Event) bool) {
	if b >= Buttons || s.buttons[b] == down {
		return
	}
	s.buttons[b] = down
	s.pressed[b] = s.pressed[b] || down
	switch key := s.pad[b]; {
	case key == "":
	case down:
		s.Apply(Press(key, 0), take)
	default:
		s.Apply(Event{Kind: KeyUp, Key: key}, take)
	}
}

// Events returns this frame's events in order. The slice is reused by the next frame.
func (s *State) Events() []Event { return s.events }

// KeyDown reports whether a key is held. If it is, the key is being played with
// rather than typed, and SkipPlayed will drop its keystrokes. HeldKeys only looks.
func (s *State) KeyDown(k Key) bool {
	down := slices.Contains(s.held, k) || slices.Contains(s.tapped, k)
	if down {
		s.markPlayed(k)
	}
	return down
}

// HeldKeys returns the keys that are held, oldest first.
func (s *State) HeldKeys() []Key {
	keys := slices.Clone(s.held)
	for _, k := range s.tapped {
		if !slices.Contains(keys, k) {
			keys = append(keys, k)
		}
	}
	return keys
}

// Button reports whether a gamepad button is held.
func (s *State) Button(b Button) bool { return b < Buttons && (s.buttons[b] || s.pressed[b]) }

// Touch returns touch number n. One that does not exist is never down.
func (s *State) Touch(n int) Touch {
	if n < 0 || n >= len(s.touches) {
		return Touch{}
	}
	return s.touches[n]
}

// Pointer returns where the mouse, or a finger, last was.
func (s *State) Pointer() (x, y int) { return s.x, s.y }

// Wheel returns the notches turned in this frame.
func (s *State) Wheel() (x, y int) { return s.wheelX, s.wheelY }

// LastClick returns the latest click. Before the first, its Count is 0.
func (s *State) LastClick() Click { return s.click }

// Release returns events that let go of everything that is held.
func (s *State) Release() []Event {
	var events []Event
	for b, down := range s.buttons {
		if down {
			events = append(events, Event{Kind: ButtonUp, Button: Button(b)})
		}
	}
	for _, k := range s.held {
		events = append(events, Event{Kind: KeyUp, Key: k})
	}
	for n, t := range s.touches {
		if t.Down && !t.lifted {
			events = append(events, Event{Kind: TouchUp, Touch: n})
		}
	}
	return events
}
