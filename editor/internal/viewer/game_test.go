package viewer

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"basalt/machine"
	"basalt/machine/input"
	"basalt/machine/replay"
	"basalt/video/gfx"
)

// game is a machine program whose picture depends on all the input that it has had.
type game struct {
	x, score int
	stars    int
	lastsFor int64
}

func (g *game) Run(m *machine.Machine, from, _ int64) (int64, machine.Status) {
	if m.Input.KeyDown(input.Right) || m.Input.Button(input.ButtonRight) {
		g.x += 3
	}
	if m.Input.KeyDown(input.Space) || m.Input.Touch(0).Down {
		g.score++
	}
	s := m.Screen
	s.SetManualFlip(true)
	work := s.Canvas.Clear(0xFF101030)
	for i := range g.stars {
		star := gfx.OvalAt(float64(i*211%960), float64((i*i*31+int(m.Frame())*(1+i%3))%640), float64(2+i%9), float64(2+i%9))
		work += s.Canvas.Ellipse(star, gfx.Pen{Color: gfx.RGB(uint8(90+i*7), 140, 250), Fill: true})
	}
	work += s.Canvas.Rect(float64(g.x%880), 560, float64(g.x%880+80), 580, gfx.Pen{Color: 0xFFFFCC33, Fill: true})
	work += s.Flip()
	s.Text.Put(1, 0, fmt.Sprint("SCORE ", g.score), s.Text.Style)
	if m.Frame()+1 == g.lastsFor {
		return from + work.Cycles(), machine.Finished
	}
	return from + work.Cycles(), machine.Waiting
}

// record plays a game to its end with seeded input. It returns the replay, and tells each frame's machine to observe.
func record(t testing.TB, g game, observe func(*machine.Machine)) *replay.Replay {
	t.Helper()
	var file replay.Buffer
	m := machine.New(machine.Config{Record: &file, Program: replay.Program{Title: "Star Shower", ROM: "mini"}})
	m.Load(&g)
	random := rand.New(rand.NewPCG(1, 2))
	for status := machine.Running; status != machine.Finished; {
		observe(m)
		choices := []input.Event{
			{Kind: input.KeyDown, Key: input.Right}, {Kind: input.KeyUp, Key: input.Right},
			{Kind: input.KeyDown, Key: input.Space}, {Kind: input.KeyUp, Key: input.Space},
			{Kind: input.ButtonDown, Button: input.ButtonA}, {Kind: input.ButtonUp, Button: input.ButtonA},
			{Kind: input.TouchDown, X: random.IntN(960), Y: random.IntN(640)}, {Kind: input.TouchUp},
		}
		var events []input.Event
		if i := random.IntN(4 * len(choices)); i < len(choices) {
			events = choices[i : i+1]
		}
		status = m.Step(events)
	}
	observe(m)
	r, err := replay.Decode(file.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func unobserved(*machine.Machine) {}

func playback(t testing.TB, r *replay.Replay, g game) *machine.Machine {
	t.Helper()
	m, err := machine.Play(r, nil)
	if err != nil {
		t.Fatal(err)
	}
	m.Load(&g)
	return m
}
