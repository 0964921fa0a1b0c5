// Package desktop runs a computer in a window, in real time, with sound.
//
// The loop here is plain Go. Its sub-packages window (SDL2) and speaker
// (miniaudio) hold all of Basalt's cgo; without cgo, [Open] says so.
package desktop

import (
	"context"
	"sync"
	"time"

	"basalt/audio"
	"basalt/internal/desktop/window"
	"basalt/machine/input"
	"basalt/video/capture"
	"basalt/video/gfx"
)

// A Computer is what the window shows.
type Computer interface {
	// Step runs one frame, and returns its sound or nil.
	Step(events []input.Event) *audio.Frame
	// Picture returns the screen.
	Picture() *gfx.Canvas
	// Idle reports whether frames may be run late, because only input can change much.
	Idle() bool
	// Title names the window.
	Title() string
	// Drop opens a file that was dropped on the window.
	Drop(path string)
	// RequestQuit tells of the close button. The computer may ask its user first.
	RequestQuit()
	// Done reports whether the computer has been switched off.
	Done() bool
}

// Clipboard is the host's clipboard.
type Clipboard interface {
	Text() string
	SetText(text string)
}

type display interface {
	Clipboard
	Poll(a *window.Activity, patience time.Duration)
	Show(picture *gfx.Canvas) error
	SetTitle(title string)
	ToggleFullscreen() error
	Close()
}

type loudspeaker interface {
	Play(*audio.Frame)
	Close()
}

// A Desktop is an open window and its speaker. Use it from the main goroutine only.
type Desktop struct {
	display display
	speaker loudspeaker
	notice  notice

	captures string // the folder for screenshots and GIFs
	recent   *capture.Ring
	saving   sync.WaitGroup
	saved    chan string // what became of a capture
}

func newDesktop(display display, speaker loudspeaker, captures string) *Desktop {
	return &Desktop{display: display, speaker: speaker, captures: captures,
		recent: capture.NewRing(gifSeconds), saved: make(chan string, 8)}
}

// Clipboard returns the host's clipboard.
func (d *Desktop) Clipboard() Clipboard { return d.display }

// Close closes the window, and waits for any capture that is being saved.
func (d *Desktop) Close() {
	d.display.Close()
	d.speaker.Close()
	d.saving.Wait()
}

const (
	frameTime = time.Second / 60
	// nap is how long the loop sleeps at a time while the computer is idle.
	nap = 15 * frameTime
)

// Run runs the computer until it is done or the context ends. Frames follow the
// clock, not the display, so there are sixty a second on any display.
func (d *Desktop) Run(ctx context.Context, c Computer) error {
	var activity window.Activity
	d.recent.Add(c.Picture())
	for next := time.Now(); !c.Done() && ctx.Err() == nil; {
		time.Sleep(time.Until(next))
		allowance := time.Duration(0)
		if c.Idle() {
			allowance = nap
		}
		activity = window.Activity{Events: activity.Events[:0]}
		d.display.Poll(&activity, allowance)

		// Frames that a slow display or a nap has held up are made up for, as far as
		// that is quick. The rest are lost time: a slow host is a slow machine.
		woke := time.Now()
		overdue := woke.Sub(next) / frameTime
		next = next.Add((overdue + 1) * frameTime)
		for n := min(overdue, allowance/frameTime+4); n > 0 && time.Since(woke) < frameTime/2 && !c.Done(); n-- {
			d.step(c, nil)
		}
		if c.Done() {
			break
		}
		for _, path := range activity.Dropped {
			c.Drop(path)
		}
		if activity.Closed {
			c.RequestQuit()
		}
		d.step(c, d.takeHotkeys(activity.Events, c))

		select {
		case message := <-d.saved:
			d.notice.post(message)
		default:
		}
		d.display.SetTitle(c.Title())
		if err := d.display.Show(d.notice.over(c.Picture())); err != nil {
			return err
		}
	}
	return nil
}

func (d *Desktop) step(c Computer, events []input.Event) {
	d.speaker.Play(c.Step(events))
	d.recent.Add(c.Picture())
}
