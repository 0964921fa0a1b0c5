// Package viewer is the time machine: it plays a replay, goes to any frame of it, and lets the user take over from there.
package viewer

import (
	"time"

	"basalt/audio"
	"basalt/carts"
	"basalt/editor/internal/ui"
	"basalt/internal/snapshot"
	"basalt/machine"
	"basalt/machine/input"
	"basalt/machine/replay"
)

// Speeds are in quarters of a frame for each frame shown.
const (
	slowest     = 1
	normalSpeed = 4
	fastest     = 16 * normalSpeed
)

const (
	// frameTime is how long a step may play before it lets the screen be drawn.
	frameTime = 12 * time.Millisecond
	// seekTime is allowed instead within the part already played, so that the frames on the way are not seen.
	seekTime = 200 * time.Millisecond
	// countdownFrames give the user time to find the keys before taking over.
	countdownFrames = 90
)

// Viewer is a [ui.View] of one replay.
type Viewer struct {
	timeline *timeline
	target   int64 // the frame to show, which a long seek takes several steps to reach
	paused   bool
	speed    int
	quarters int // of a frame, that slow motion has yet to play

	dragging   bool
	hover      int // where the pointer is along the track, or -1
	fullScreen bool
	notice     string

	countdown  int
	takingOver bool
	done       bool

	display display
}

var _ ui.View = (*Viewer)(nil)

// New returns a viewer that starts to play a replay.
func New(r *replay.Replay) (*Viewer, error) {
	run, err := carts.Play(r, nil)
	if err != nil {
		return nil, err
	}
	return watch(run.Machine), nil
}

func watch(m *machine.Machine) *Viewer {
	return &Viewer{timeline: newTimeline(m), speed: normalSpeed, hover: -1, display: newDisplay(m.Replay())}
}

// Step handles a frame's events and plays on. There is sound only at normal speed.
func (v *Viewer) Step(events []input.Event) *audio.Frame {
	for _, e := range events {
		v.handle(e)
	}
	switch {
	case v.done:
	case v.seeking():
		allowed := frameTime
		if v.target <= v.timeline.played {
			allowed = seekTime
		}
		v.timeline.seek(v.target, allowed)
	case v.countdown > 0:
		v.countDown()
	case v.playing():
		return v.play()
	}
	return nil
}

func (v *Viewer) seeking() bool { return v.target != v.timeline.frame() }

func (v *Viewer) atEnd() bool { return v.target == v.timeline.length }

func (v *Viewer) playing() bool { return !v.paused && !v.dragging && !v.atEnd() }

func (v *Viewer) play() *audio.Frame {
	v.quarters += v.speed
	v.timeline.seek(v.target+int64(v.quarters/normalSpeed), frameTime)
	v.target, v.quarters = v.timeline.frame(), v.quarters%normalSpeed
	if v.speed != normalSpeed {
		return nil
	}
	return v.timeline.machine.Sound()
}

func (v *Viewer) goTo(frame int64) { v.target, v.notice = max(0, min(frame, v.timeline.length)), "" }

// countDown first tries taking over a copy, so that a refusal is explained here and not after the viewer has gone.
func (v *Viewer) countDown() {
	if v.countdown == countdownFrames {
		if err := snapshot.Copy(v.timeline.machine).TakeOver(machine.Config{}); err != nil {
			v.notice, v.countdown = "Cannot take over: "+err.Error(), 0
			return
		}
	}
	if v.countdown--; v.countdown == 0 {
		v.takingOver, v.done = true, true
	}
}

// Idle reports whether nothing moves until there is input.
func (v *Viewer) Idle() bool { return !v.playing() && !v.seeking() && v.countdown == 0 }

// Done reports whether the user has left, or taken over.
func (v *Viewer) Done() bool { return v.done }

// TakeOver returns the machine, still in playback, at the frame from which the user asked to play on. It is nil if they did not.
func (v *Viewer) TakeOver() *machine.Machine {
	if !v.takingOver {
		return nil
	}
	return v.timeline.machine
}
