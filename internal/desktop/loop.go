package desktop

import (
	"context"
	"slices"
	"sync/atomic"
	"time"

	"basalt/internal/desktop/window"
	"basalt/internal/fault"
	"basalt/machine/input"
)

const (
	frameTime = time.Second / 60
	// nap is how long the loop sleeps at a time while the computer is idle.
	nap = 15 * frameTime
	// catchUp is how many frames a slow display may hold up without loss.
	catchUp = 4
	// stuck is how long a frame may take before Ctrl+C stops waiting for the next one.
	stuck = 10 * frameTime
)

// Run runs the computer until it is done or the context ends. Frames follow the
// clock, not the display, so there are sixty a second on any display.
//
// If Ctrl+C is pressed during a frame that takes too long, Run stores true in
// interrupt; the computer takes it by storing false.
func (d *Desktop) Run(ctx context.Context, c Computer, interrupt *atomic.Bool) error {
	d.recent.Add(c.Picture())
	for next := time.Now(); !c.Done() && ctx.Err() == nil; {
		time.Sleep(time.Until(next))
		var patience time.Duration
		if c.Idle() && len(d.activity.Events) == 0 {
			patience = nap
		}
		d.display.Poll(&d.activity, patience)
		overdue := time.Since(next) / frameTime
		next = next.Add((overdue + 1) * frameTime)

		activity := d.activity
		d.activity = window.Activity{}
		activity.Events = d.takeHotkeys(activity.Events, c)
		d.attend(interrupt, func() { d.advance(c, int(min(overdue, patience/frameTime+catchUp)), activity) })
		if err := d.show(c); err != nil {
			return err
		}
	}
	return nil
}

// advance makes up for overdue frames, as far as that is quick, and then runs
// the present one. The rest are lost time: a slow host is a slow machine.
func (d *Desktop) advance(c Computer, overdue int, activity window.Activity) {
	step := func(events []input.Event) {
		if !c.Done() {
			d.speaker.Play(c.Step(events))
			d.recent.Add(c.Picture())
		}
	}
	for start := time.Now(); overdue > 0 && time.Since(start) < frameTime/2; overdue-- {
		step(nil)
	}
	for _, path := range activity.Dropped {
		c.Drop(path)
	}
	if activity.Closed {
		c.RequestQuit()
	}
	step(activity.Events)
}

// attend does work on another goroutine. If that takes long, this one, which
// alone may talk to SDL, keeps the window answering and looks out for Ctrl+C.
func (d *Desktop) attend(interrupt *atomic.Bool, work func()) {
	done := make(chan *fault.Panic, 1)
	go func() { done <- fault.Catch(work) }()
	look := time.NewTimer(stuck)
	defer look.Stop()
	for raised := false; ; {
		select {
		case <-look.C:
			look.Reset(frameTime)
			d.display.Poll(&d.activity, 0)
			if !raised && (d.activity.Closed || slices.ContainsFunc(d.activity.Events, input.Event.IsBreak)) {
				raised = true
				interrupt.Store(true)
			}
		case crash := <-done:
			if crash != nil {
				panic(crash)
			}
			if raised && !interrupt.Swap(false) { // it was taken, so the key has done its work
				d.activity.Events = slices.DeleteFunc(d.activity.Events, input.Event.IsBreak)
			}
			return
		}
	}
}

func (d *Desktop) show(c Computer) error {
	if text := d.copied.Swap(nil); text != nil {
		d.display.SetText(*text)
	}
	select {
	case message := <-d.saved:
		d.notice.post(message)
	default:
	}
	d.display.SetTitle(c.Title())
	return d.display.Show(d.notice.over(c.Picture()))
}
