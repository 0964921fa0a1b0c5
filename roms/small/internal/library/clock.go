package library

import (
	"time"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/tree"
	"basalt/machine"
)

func clocks() []basic.Builtin {
	return []basic.Builtin{
		{Name: tree.Hidden("TIMER"), Sig: "ms, routine?", Cost: 2, Do: basic.Method((*State).addTimer)},
		{Name: tree.Hidden("TICKS"), Sig: "ms", Do: basic.Method((*State).setTicks)},
		{
			Name: "DELAY", Sig: "ms", Cost: 4, Do: basic.Method((*State).delay),
			Help: "Waits for some milliseconds.", Example: "PRINT \"Ready\"\nDELAY 500\nPRINT \"Go\"",
		},
		{
			Name: "PAUSE", Sig: "[seconds]", Cost: 4, Do: basic.Method((*State).pause),
			Help: "Waits for a key or a click, or for at most some seconds.", Example: "PRINT \"Press a key\"\nPAUSE 3",
		},
		{
			Name: "SHOWPAGE", Sig: "[automatic]", Cost: 4, Do: onCanvas((*State).showPage),
			Help:    "Shows what has been drawn and waits for the next frame; from then on drawing shows only at SHOWPAGE, until SHOWPAGE 1.",
			Example: "FOR x = 0 TO XMAX STEP 16\n  CLS\n  CIRCLE x, 300, 40 FILLED\n  SHOWPAGE\nNEXT",
		},
		{
			Name: "TICKS", Sig: "-> int", Cost: 1, Do: basic.Method((*State).ticks), Usage: "TICKS\nTICKS ms",
			Help: "The milliseconds since the program started, which the statement sets.", Example: "DELAY 100\nPRINT TICKS",
		},
		{
			Name: "TIMER", Sig: "-> int", Cost: 40, Do: number((*State).secondsToday), Usage: "TIMER\nTIMER ms, routine",
			Help: "The seconds since midnight; as a statement, calls a SUB every so many milliseconds.", Example: "SUB show\n  PRINT TIMER\nEND\nTIMER 1000, show\nDELAY 3500",
		},
		{
			Name: "DATE", Sig: "-> text", Cost: 12, Do: now("02/01/2006"),
			Help: `Today's date, as "DD/MM/YYYY".`, Example: "PRINT DATE",
		},
		{
			Name: "TIME", Sig: "-> text", Cost: 12, Do: now(time.TimeOnly),
			Help: `The time of day, as "HH:MM:SS".`, Example: "PRINT TIME",
		},
	}
}

const (
	frameTime = time.Second / machine.FrameRate

	// briefDelay and longer ones end the frame, so that a game draws each picture within one.
	briefDelay = 5 * time.Millisecond
)

func milliseconds(ms float64) time.Duration {
	const year = 365 * 24 * time.Hour
	return min(max(time.Duration(maths.Int64(ms*float64(time.Millisecond))), 0), year)
}

func now(layout string) func(*basic.Call) error {
	return basic.Method(func(s *State, c *basic.Call) error { return c.ReturnText(s.Machine.Now().Format(layout)) })
}

func (s *State) secondsToday() int {
	hour, minute, second := s.Machine.Now().Clock()
	return (hour*60+minute)*60 + second
}

func (s *State) ticks(c *basic.Call) error {
	return c.ReturnInt(int((s.Elapsed(c) - s.system.zeroTicks).Milliseconds()))
}

func (s *State) setTicks(c *basic.Call) error {
	s.system.zeroTicks = s.Elapsed(c) - milliseconds(c.Num(0))
	return nil
}

// spend lets less than a frame of machine time pass, and reports whether it
// could: only on the standard clock are cycles such a fine measure of time.
func (s *State) spend(c *basic.Call, span time.Duration) bool {
	if s.Machine.Clock() != machine.Standard {
		return false
	}
	c.Charge(int(int64(span) * machine.Standard.FrameCycles() / int64(frameTime)))
	return true
}

func (s *State) delay(c *basic.Call) error {
	w, _ := basic.Progress[wait](c)
	if !w.started {
		span := milliseconds(c.Num(0))
		if s.aheadFrame == s.Machine.Frame() {
			madeUp := min(span, s.ahead)
			span, s.ahead = span-madeUp, s.ahead-madeUp
		}
		if w.started = true; span > 0 && (milliseconds(c.Num(0)) >= briefDelay || !s.spend(c, span)) {
			w.until = s.Elapsed(c) + span
		}
	}
	if err := s.dispatch(c); err != nil || w.until == 0 {
		return err
	}
	const tolerance = frameTime / 16 // for the work before the wait began
	if s.Machine.Elapsed()+tolerance < w.until {
		return c.Wait()
	}
	s.ahead, s.aheadFrame = min(max(s.Machine.Elapsed()-w.until, 0), frameTime), s.Machine.Frame()
	return nil
}

func (s *State) pause(c *basic.Call) error {
	w, _ := basic.Progress[wait](c)
	clicks := s.Machine.Input.LastClick().Count
	if !w.started {
		w.started, w.clicks, w.until = true, clicks, s.Elapsed(c)+milliseconds(1000*c.NumOr(0, 0))
		s.Machine.Input.SkipPlayed()
		s.events.keys = nil
	}
	if err := s.dispatch(c); err != nil {
		return err
	}
	if _, pressed := s.nextKey(); pressed || clicks != w.clicks {
		return nil
	}
	if c.NumOr(0, 0) <= 0 {
		return s.await(c)
	}
	if s.screen.Reveal(); s.Machine.Elapsed() < w.until {
		return c.Wait()
	}
	return nil
}

// showPage counts the rest of its frame toward the next DELAY, which a game uses to set its pace.
func (s *State) showPage(c *basic.Call) error {
	if err := s.dispatch(c); err != nil {
		return err
	}
	s.screen.ShowPage(c.IntOr(0, 0) != 0)
	if s.aheadFrame != s.Machine.Frame() {
		s.ahead = 0
	}
	s.ahead, s.aheadFrame = min(s.ahead, frameTime)+frameTime, s.Machine.Frame()+1
	return c.EndFrame()
}
