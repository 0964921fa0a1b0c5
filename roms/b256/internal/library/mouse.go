package library

import (
	"image"

	"basalt/basic"
)

func mouseRows() []basic.Builtin {
	const follow = "while true\n  if mouseb then circle mousex, mousey, 5\n  pause 0.02\nend while"
	const await = "clickclear\nwhile clickb = 0\n  pause 0.02\nend while\nprint clickx; \", \"; clicky"
	row := func(name string, get func(*mouse) int, help, example string) basic.Builtin {
		return basic.Builtin{Name: name, Sig: "-> int", Cost: pollCost, Help: help, Example: example, Do: basic.Method(func(s *state, c *basic.Call) error {
			s.showCanvas(c)
			return c.ReturnInt(get(&s.mouse))
		})}
	}
	return []basic.Builtin{
		row("MOUSEX", func(m *mouse) int { return m.at.X }, "How far across the canvas the mouse is, or last was.", follow),
		row("MOUSEY", func(m *mouse) int { return m.at.Y }, "How far down the canvas the mouse is, or last was.", follow),
		row("MOUSEB", func(m *mouse) int { return m.held }, "The buttons held on the canvas, added up: 1 left, 2 right, 4 middle.", follow),
		row("CLICKX", func(m *mouse) int { return m.clickedAt.X }, "How far across the canvas the last click was.", await),
		row("CLICKY", func(m *mouse) int { return m.clickedAt.Y }, "How far down the canvas the last click was.", await),
		row("CLICKB", func(m *mouse) int { return m.clicked }, "The button of the last click, as for MOUSEB and with 32 more if it was double; or 0.", await),
		{Name: "CLICKCLEAR", Do: basic.Method((*state).clickClear), Help: "Forgets the last click.", Example: await},
	}
}

// mouse is what has happened over the canvas, in its pixels.
type mouse struct {
	at, clickedAt image.Point
	held, clicked int
	clicks        int // the machine's count, to tell a new one by
}

const (
	mouseButtons = 3
	doubleClick  = 32
)

func (s *state) onCanvas(x, y int) (at image.Point, inside bool) {
	screen := s.Machine.Screen
	return image.Pt(screen.ToCanvas(x, y)), image.Pt(x, y).In(screen.CanvasArea())
}

func (s *state) followMouse() {
	m, devices := &s.mouse, s.Machine.Input
	if at, inside := s.onCanvas(devices.Pointer()); inside {
		m.at = at
	}
	m.held = 0
	for n := range mouseButtons {
		touch := devices.Touch(n)
		if _, inside := s.onCanvas(touch.StartX, touch.StartY); touch.Down && inside {
			m.held |= 1 << n
		}
	}
	click := devices.LastClick()
	if at, inside := s.onCanvas(click.X, click.Y); click.Count != m.clicks && inside {
		if m.clickedAt, m.clicked = at, 1; click.Touch < mouseButtons {
			m.clicked <<= click.Touch
		}
		if click.Double {
			m.clicked |= doubleClick
		}
	}
	m.clicks = click.Count
}

func (s *state) clickClear(*basic.Call) error {
	s.mouse.clickedAt, s.mouse.clicked = image.Point{}, 0
	return nil
}
