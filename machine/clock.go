package machine

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"basalt/machine/replay"
)

// FrameRate is the number of frames in a second.
const FrameRate = 60

// A Clock is the speed of the machine.
type Clock uint8

// The clocks.
const (
	Standard Clock = iota // 500,000 cycles a frame
	Retro                 // 17 cycles a frame: about 1,000 statements a second
	Turbo                 // all that the host can do
)

// ClockNames lists the clocks' names.
func ClockNames() []string { return []string{"standard", "retro", "turbo"} }

// ParseClock finds a clock by its name, in any case.
func ParseClock(name string) (Clock, error) {
	i := slices.Index(ClockNames(), strings.ToLower(name))
	if i < 0 {
		return 0, fmt.Errorf("unknown clock %q: there are retro, standard and turbo", name)
	}
	return Clock(i), nil
}

func (c Clock) String() string { return ClockNames()[c] }

// FrameCycles returns the cycles in a frame. Turbo has no fixed number, and gives Standard's.
func (c Clock) FrameCycles() int64 {
	if c == Retro {
		return 17
	}
	return 500_000
}

// A turbo frame is run in slices, for as long as the host has time.
const (
	turboSlice  = 250_000
	turboSlices = 400
	turboTime   = 12 * time.Millisecond
)

// timing is the machine's sense of time.
type timing struct {
	clock      Clock
	frame      int64
	cycles     int64 // the program's count
	frameStart int64 // the count at which this frame begins; less than cycles while there is a debt
	used       int64
	alarm      alarm
	epoch      time.Time `snapshot:"shared"` // the date at frame 0, once it has been asked for
	seed       int64
	reseeds    uint64
}

func (m *Machine) runProgram() {
	var limit int64
	if m.clock == Turbo {
		limit = m.runTurbo()
	} else {
		limit = m.frameStart + m.clock.FrameCycles()
		m.cycles, m.status = m.program.Run(m, m.cycles, limit)
	}
	end := min(m.cycles, limit)
	m.used, m.frameStart = end-m.frameStart, end
}

// runTurbo runs a frame on the turbo clock, and returns its limit.
func (m *Machine) runTurbo() int64 {
	most, start := int64(turboSlices), time.Now()
	if m.playback != nil {
		most = m.playback.slices(m.frame)
	}
	for n := int64(1); ; n++ {
		limit := m.frameStart + n*turboSlice
		if m.cycles, m.status = m.program.Run(m, m.cycles, limit); m.status != Running || n >= most {
			return limit
		}
		if m.playback == nil && time.Since(start) >= turboTime {
			if w := m.recording.writer; w != nil {
				w.Turbo(replay.Turbo{Frame: m.frame, Slices: n})
			}
			return limit
		}
	}
}

// Clock returns the machine's clock.
func (m *Machine) Clock() Clock { return m.clock }

// SetClock changes the clock. A recording cannot hold that, and is stopped.
func (m *Machine) SetClock(c Clock) {
	if c != m.clock {
		m.CutRecording()
		m.clock = c
	}
}

// Frame returns the number of frames that are over.
func (m *Machine) Frame() int64 { return m.frame }

// CyclesUsed returns how many cycles the program used in the latest frame.
func (m *Machine) CyclesUsed() int64 { return m.used }

// Elapsed returns the machine time at the start of this frame.
func (m *Machine) Elapsed() time.Duration { return m.ElapsedAt(m.frameStart) }

// ElapsedAt returns the machine time at a cycle count within this frame, so that
// a program can time something shorter than a frame.
func (m *Machine) ElapsedAt(cycle int64) time.Duration {
	perFrame := m.clock.FrameCycles()
	into := max(cycle-m.frameStart, 0)
	if m.clock == Turbo {
		perFrame = into + 4*perFrame // the frame's length is not known yet, so time only nears its end
	}
	ticks := m.frame*frameTicks + min(into, perFrame-1)*frameTicks/perFrame
	return time.Duration((ticks + FrameRate - 1) / FrameRate)
}

// Now returns the local date and time. The host's clock is read once, through the
// door; from then on the date moves with machine time.
func (m *Machine) Now() time.Time {
	if m.epoch.IsZero() {
		m.epoch = m.Door.Date().Add(-m.Elapsed())
	}
	return m.epoch.Add(m.Elapsed())
}

// SyncDate makes Now read the host's clock again, for a machine that has stood still.
// It must not be called during a recording.
func (m *Machine) SyncDate() { m.epoch = time.Time{} }

// frameTicks is the length of a frame in sixtieths of a nanosecond, in which both frames and nanoseconds are whole.
const frameTicks = int64(time.Second)

// An alarm is the end of a wait.
type alarm struct {
	set   bool
	ticks int64
	frame int64 // when it was set, or went off
}

// Sleep polls for the end of a wait. The first call starts it, and always returns
// false, so even a wait of no time ends the frame. Waits that follow one another
// make up for their rounding to frames, and so keep time.
func (m *Machine) Sleep(seconds float64) bool {
	a, now := &m.alarm, m.frame*frameTicks
	if a.set {
		const tolerance = frameTicks / 100 // 0.0167 means one frame
		if m.frame == a.frame || now+tolerance < a.ticks {
			return false
		}
		*a = alarm{ticks: min(a.ticks, now), frame: m.frame}
		return true
	}
	if a.frame != m.frame {
		a.ticks = now
	}
	if seconds > 1.0/FrameRate {
		const year = 365 * 24 * 60 * 60
		a.ticks += int64(min(seconds, year) * float64(FrameRate*frameTicks))
	} else {
		a.ticks += frameTicks
	}
	a.set, a.frame = true, m.frame
	return false
}

// RandomSeed returns a seed for a run whose user has chosen none.
func RandomSeed() int64 { return rand.Int64() }

// Seed returns the run's seed.
func (m *Machine) Seed() int64 { return m.seed }

// NewSeed returns a different seed each time, for RANDOMIZE. They all follow from the run's.
func (m *Machine) NewSeed() int64 {
	m.reseeds++
	return int64(scramble(uint64(m.seed) + m.reseeds*0x9E3779B97F4A7C15))
}

// scramble is the output function of SplitMix64.
func scramble(x uint64) uint64 {
	x = (x ^ x>>30) * 0xBF58476D1CE4E5B9
	x = (x ^ x>>27) * 0x94D049BB133111EB
	return x ^ x>>31
}
