// Package machine is the computer: a clock, input, a console, a disk and one door
// to the outside world, around a screen and a mixer. It knows no BASIC.
//
// A frame is a pure function: Step takes the frame's input events, lets the
// Program run for the frame's cycles, and leaves a picture and a sound. Nothing
// blocks. A service that has to wait is a poll: the program returns Waiting, and
// asks again in the next frame.
//
// A Machine holds one run, which it can record from its start or play back. Its
// state is plain data, so a machine in playback can be copied with its program by
// package snapshot.
package machine

import (
	"cmp"
	"errors"
	"io"
	"sync/atomic"

	"basalt/audio"
	"basalt/internal/limits"
	"basalt/machine/console"
	"basalt/machine/disk"
	"basalt/machine/door"
	"basalt/machine/input"
	"basalt/machine/replay"
	"basalt/video"
)

// ErrPending is what a poll through the door returns until it has an answer.
var ErrPending = door.ErrPending

// A Status is how a program stands at the end of its turn.
type Status uint8

// The statuses.
const (
	Running  Status = iota // it has used up its cycles
	Waiting                // it gives up the rest of the frame
	Finished               // it has ended, and will not be run again
)

// A Program is what runs on the machine.
type Program interface {
	// Run counts cycles upward from a count, until it reaches the limit or has to
	// wait, and returns the count reached. Pure computation may overshoot: the
	// excess is a debt, so from may already be past the limit. Using a device, and
	// ending, may happen only while the count is below the limit.
	//
	// Run is called at least once in every frame, and must look at m.Interrupted first.
	Run(m *Machine, from, limit int64) (reached int64, status Status)
}

// Config describes a new machine. The zero Config is a machine on the standard
// clock with an empty disk in memory, which allows nothing and records nothing.
type Config struct {
	Clock Clock
	Seed  int64
	Pad   input.PadMap
	// Store holds the disk's files, and is closed with the machine. Dir is the current directory.
	Store disk.Store
	Dir   string
	// Screen, if set, is taken over as it is, in place of a new one.
	Screen *video.Screen
	// TypeAhead arrives with the first frame. See input.State.TypeAhead.
	TypeAhead []input.Event
	// Host is what the outside world offers.
	Host door.Host
	// Break, if set, lets another goroutine press Ctrl+C, even in the middle of a frame, by storing true.
	Break *atomic.Bool

	// Copy, if set, puts what the user copies from a widget on the host's clipboard.
	Copy func(text string)
	// Transcript, if set, is sent the console's text after each frame.
	Transcript io.Writer
	// NoEcho keeps typed lines out of Transcript, for a terminal that has shown them already.
	NoEcho bool
	// Digest keeps the digest that Machine.Digest returns.
	Digest bool
	// Record, if set, is sent a replay of the run of Program.
	Record  io.Writer
	Program replay.Program
}

// A Machine is one computer, and one run on it. Use its parts, but do not replace them.
type Machine struct {
	Screen  *video.Screen
	Audio   *audio.Mixer
	Input   *input.State
	Console *console.Console
	Disk    *disk.Disk
	Door    *door.Door

	program     Program
	status      Status
	interrupted bool
	queued      []input.Event
	timing
	sound    audio.Frame
	sounding bool
	observer observer
	playback *playback

	host      *host     `snapshot:"shared"`
	recording recording `snapshot:"-"`
}

// host is what the machine was given by the process that it lives in.
type host struct {
	interrupt  *atomic.Bool
	clipboard  func(text string)
	transcript io.Writer
	echo       bool
	err        error // the transcript's first
}

// attach gives the machine to the host that a Config describes.
func (m *Machine) attach(c Config) {
	m.host = &host{interrupt: cmp.Or(c.Break, new(atomic.Bool)), clipboard: c.Copy, transcript: c.Transcript, echo: !c.NoEcho}
	m.Screen.Canvas.StopOn(m.host.interrupt)
}

// New returns a machine with no program.
func New(c Config) *Machine {
	if c.Store == nil {
		c.Store = new(disk.Memory)
	}
	m := assemble(c, door.Live(c.Host))
	m.queued = c.TypeAhead
	if c.Record != nil {
		m.startRecording(c)
	}
	return m
}

func assemble(c Config, d *door.Door) *Machine {
	m := &Machine{Screen: c.Screen, Audio: new(audio.Mixer), Input: new(input.State), Door: d}
	if m.Screen == nil {
		m.Screen = video.NewScreen()
	}
	// A replay holds neither the scrollback nor the backing.
	m.Screen.Text.LookBack(-limits.ScrollbackLines)
	m.Screen.Text.Unback()
	m.Input.SetPad(c.Pad)
	m.Console = console.New(m.Screen.Text, m.Input)
	m.Disk = disk.New(d, c.Store, c.Dir)
	m.clock, m.seed, m.observer.on = c.Clock, c.Seed, c.Digest
	m.attach(c)
	return m
}

// Load makes p the program that runs from the next frame on.
func (m *Machine) Load(p Program) {
	m.program, m.status = p, Running
	m.frameStart, m.alarm = m.cycles, alarm{}
	if m.playback != nil && m.playback.over {
		m.status = Finished
	}
}

// Program returns the program that was loaded.
func (m *Machine) Program() Program { return m.program }

// Step runs one frame, and returns how the program stands. Once that is Finished,
// further frames only let the sound play out. In playback the events are the
// replay's instead, and its end is Finished.
func (m *Machine) Step(events []input.Event) Status {
	m.Door.StartFrame(m.frame)
	m.Console.StartFrame()
	m.takeInput(events)
	ran := m.program != nil && m.status != Finished
	if ran {
		m.runProgram()
	}
	if m.frame%flushEvery == flushEvery-1 || m.status == Finished {
		m.Disk.Flush()
	}
	m.FlushTranscript()
	m.sounding = m.Audio.Mix(&m.sound)
	m.Screen.Tick()
	m.frame++
	m.observe(ran && m.status == Finished)
	return m.status
}

// flushEvery is how many frames may pass before what was written to a file is stored.
const flushEvery = 30

// FlushTranscript sends on what has been printed, as the end of a frame does.
func (m *Machine) FlushTranscript() {
	if err := m.Console.Flush(m.host.transcript, m.host.echo); err != nil && m.host.err == nil {
		m.host.err = err
	}
}

// Sound returns the latest frame's sound, or nil if it was silent. The next frame overwrites it.
func (m *Machine) Sound() *audio.Frame {
	if !m.sounding {
		return nil
	}
	return &m.sound
}

// Want returns what the latest frame left the program waiting for. See input.Feed.
func (m *Machine) Want() input.Want { return m.Console.Want() }

// Close ends the recording, stores open files and releases all that the run holds
// outside. It returns whatever could not be written. The screen can still be used.
func (m *Machine) Close() error {
	err := m.StopRecording()
	m.FlushTranscript()
	return errors.Join(err, m.host.err, m.Door.Close(), m.Disk.Close())
}
