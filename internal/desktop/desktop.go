// Package desktop runs a computer in a window, in real time, with sound.
//
// The loop here is plain Go. Its sub-packages window (SDL2) and speaker
// (miniaudio) hold all of Basalt's cgo; without cgo, [Open] says so.
package desktop

import (
	"sync"
	"sync/atomic"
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

type display interface {
	Text() string
	SetText(text string)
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

// A Desktop is an open window and its speaker. But for Copy, use it from the main goroutine only.
type Desktop struct {
	display  display
	speaker  loudspeaker
	notice   notice
	activity window.Activity // what the computer has not been told yet
	copied   atomic.Pointer[string]

	captures string // the folder for screenshots and GIFs
	recent   *capture.Ring
	saving   sync.WaitGroup
	saved    chan string // what became of a capture
}

func newDesktop(display display, speaker loudspeaker, captures string) *Desktop {
	return &Desktop{display: display, speaker: speaker, captures: captures,
		recent: capture.NewRing(gifSeconds), saved: make(chan string, 8)}
}

// Copy puts text on the host's clipboard, at the end of the frame.
func (d *Desktop) Copy(text string) { d.copied.Store(&text) }

// Close closes the window, and waits for any capture that is being saved.
func (d *Desktop) Close() {
	d.display.Close()
	d.speaker.Close()
	d.saving.Wait()
}
