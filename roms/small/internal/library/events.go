package library

import (
	"fmt"
	"math"
	"slices"
	"time"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/internal/limits"
)

// events are the routines that keys, timers and buttons call. They run only
// inside a built-in, so the cycle at which they do is the same on every run.
type events struct {
	bindings []binding
	timers   []timer
	due      []value.Value // routines whose keys have been pressed
	keys     []int         // taken from the machine, but not yet by the program
	clicks   int           // the count of the last click that was seen
	frame    int64         // the next one in which to look for events
}

type binding struct {
	key     int
	routine value.Value
}

type timer struct {
	period, next time.Duration
	routine      value.Value
}

// keptKeys bounds the keys, and the calls, that wait for a program that is busy.
const keptKeys = 256

// A wait is how far a built-in that lets events in has got.
type wait struct {
	started bool
	until   time.Duration
	clicks  int
	timer   int // the one whose routine is running, counted from 1
}

func tooManyHandlers() error {
	return fmt.Errorf("there are more event routines than the limit of %d", limits.EventHandlers)
}

func (s *State) defineKey(c *basic.Call) error {
	e, key := &s.events, c.Int(0)
	c.Charge(len(e.bindings) / 8)
	if !c.Arg(1).Is(value.Routine) {
		if !c.Arg(1).Is(value.Number) {
			return fmt.Errorf("DEFINEKEY needs the name of a SUB, or 0")
		}
		e.bindings = slices.DeleteFunc(e.bindings, func(b binding) bool { return b.key == key })
		return nil
	}
	if len(e.bindings) == limits.EventHandlers {
		return tooManyHandlers()
	}
	e.bindings = append(e.bindings, binding{key, c.Arg(1)})
	return nil
}

func (s *State) addTimer(c *basic.Call) error {
	if !c.Arg(1).Is(value.Routine) {
		return fmt.Errorf("TIMER needs the name of a SUB")
	}
	if len(s.events.timers) == limits.EventHandlers {
		return tooManyHandlers()
	}
	period := milliseconds(c.Num(0))
	s.events.timers = append(s.events.timers, timer{period, s.Elapsed(c) + period, c.Arg(1)})
	return nil
}

// pressed keeps a key for INKEY, and lines up the routines that are bound to it.
func (e *events) pressed(key int) {
	for _, b := range e.bindings {
		if b.key == key && len(e.due) < keptKeys {
			e.due = append(e.due, b.routine)
		}
	}
	if key != keyClick {
		e.keys = append(e.keys[max(len(e.keys)-keptKeys, 0):], key)
	}
}

func (s *State) gather() {
	e := &s.events
	for len(e.bindings) > 0 && len(e.due) < keptKeys {
		stroke, found := s.Machine.Input.NextKey()
		if !found {
			break
		}
		e.pressed(keyCode(stroke))
	}
	if clicks := s.Machine.Input.LastClick().Count; clicks != e.clicks {
		e.clicks = clicks
		e.pressed(keyClick)
	}
	s.forms.gather(e)
}

// dispatch starts a routine that is due, and returns what the built-in must
// then return. The built-in is called again afterward. Nil means that none is due.
func (s *State) dispatch(c *basic.Call) error {
	e := &s.events
	if _, answered := c.Answer(); answered {
		if w, _ := basic.Progress[wait](c); w.timer > 0 {
			t := &e.timers[w.timer-1]
			t.next, w.timer = s.Machine.Elapsed()+max(t.period, 1), 0
		}
	} else if s.Machine.Frame() < e.frame && len(e.due) == 0 {
		return nil
	}
	e.frame = s.Machine.Frame() + 1
	c.Charge((len(e.timers) + len(s.forms.controls)) / 4)
	if s.gather(); s.forms.exit {
		s.forms.exit = false
		return c.End()
	}
	if len(e.due) > 0 {
		routine := e.due[0]
		e.due = e.due[1:]
		return c.Invoke(routine)
	}
	for i, t := range e.timers {
		if t.next <= s.Machine.Elapsed() {
			w, _ := basic.Progress[wait](c)
			w.timer, e.timers[i].next = i+1, math.MaxInt64 // not again until it returns
			return c.Invoke(t.routine)
		}
	}
	return nil
}
