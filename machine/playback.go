package machine

import (
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"basalt/machine/disk"
	"basalt/machine/door"
	"basalt/machine/input"
	"basalt/machine/replay"
	"basalt/video"
)

// playback is a machine's place in a replay.
type playback struct {
	replay              *replay.Replay
	event, turbo, check int
	matched             int64 // the frames that are known to match
	over                bool
	mismatch            *Mismatch
}

// A Mismatch says where a playback first departed from its replay.
type Mismatch struct {
	From, To int64 // the first difference is in one of these frames
	What     string
}

func (e *Mismatch) Error() string {
	return fmt.Sprintf("the replay does not match in frames %d-%d: %s", e.From, e.To, e.What)
}

// Play returns a machine that plays a replay, once the program that the replay
// names is loaded. It touches nothing outside but the transcript, which may be nil.
func Play(r *replay.Replay, transcript io.Writer) (*Machine, error) {
	clock, err := ParseClock(r.Clock)
	if err != nil {
		return nil, fmt.Errorf("the replay is damaged: %w", err)
	}
	screen := video.NewScreen()
	if len(r.Screen) > 0 {
		if err := screen.UnmarshalBinary(r.Screen); err != nil {
			return nil, fmt.Errorf("the replay is damaged: %w", err)
		}
	}
	scratch := new(disk.Memory)
	for _, f := range r.Files {
		_ = scratch.Add(f.Name, f.Data) // only a run that is taken over would miss it
	}
	_ = scratch.Mkdir(path.Join(".", r.Dir))
	scratch.Recall(r.Journal)
	c := Config{Clock: clock, Seed: r.Seed, Pad: r.Pad, Store: scratch, Dir: r.Dir, Screen: screen, Transcript: transcript, Digest: true}
	m := assemble(c, door.Playback(r.Journal))
	m.playback = &playback{replay: r}
	if r.Frames == 0 {
		m.playback.over, m.observer.over = true, true
	}
	return m, nil
}

// Replay returns the replay that is being played, or nil if the machine is live.
func (m *Machine) Replay() *replay.Replay {
	if m.playback == nil {
		return nil
	}
	return m.playback.replay
}

// Mismatch returns nil as long as the playback has matched its replay, and then a *Mismatch.
func (m *Machine) Mismatch() error {
	if m.playback == nil || m.playback.mismatch == nil {
		return nil
	}
	return m.playback.mismatch
}

// Verify plays the rest of a replay, and returns the first *Mismatch, if any.
func (m *Machine) Verify() error {
	for m.playback != nil && !m.playback.over && m.Mismatch() == nil {
		m.Step(nil)
	}
	return m.Mismatch()
}

func (p *playback) events(frame int64) input.Script {
	events, start := p.replay.Events, p.event
	for !p.over && p.event < len(events) && events[p.event].Frame <= frame {
		p.event++
	}
	return events[start:p.event]
}

// slices returns how many slices a turbo frame may have.
func (p *playback) slices(frame int64) int64 {
	for turbos := p.replay.Turbos; p.turbo < len(turbos) && turbos[p.turbo].Frame <= frame; p.turbo++ {
		if turbos[p.turbo].Frame == frame {
			return min(turbos[p.turbo].Slices, turboSlices)
		}
	}
	return turboSlices
}

// verify compares the frame that has just ended with the replay.
func (m *Machine) verify(finished bool) {
	p, r := m.playback, m.playback.replay
	if p.over {
		return
	}
	m.Door.StartFrame(m.frame) // which notices answers that went unused
	if what := m.difference(finished); what != "" && p.mismatch == nil {
		p.mismatch = &Mismatch{From: p.matched, To: m.frame - 1, What: what}
	}
	if m.frame >= r.Frames {
		m.check()
		p.over, m.observer.over, m.status = true, true, Finished
	}
}

func (m *Machine) difference(finished bool) string {
	p, r := m.playback, m.playback.replay
	var parts []string
	checked := false
	for ; p.check < len(r.Checks) && r.Checks[p.check].Frame <= m.frame; p.check++ {
		checked = true
	}
	if checked {
		got, want := m.observation(), r.Checks[p.check-1]
		for i, same := range []bool{got.Picture == want.Picture, got.Sound == want.Sound, got.Text == want.Text} {
			if !same {
				parts = append(parts, [...]string{"the picture", "the sound", "the text"}[i])
			}
		}
	}
	last := m.frame == r.Frames
	switch {
	case m.Door.Divergence() != "":
		return m.Door.Divergence()
	case finished && !last:
		return "the program ends early"
	case last && !finished && r.Ending == replay.Finished:
		return "the program does not end"
	case len(parts) == 1:
		return parts[0] + " differs"
	case len(parts) > 1:
		return strings.Join(parts, " and ") + " differ"
	case checked:
		p.matched = m.frame
	}
	return ""
}

// TakeOver turns a playback into a live run from the next frame on. Its disk is
// a scratch disk with the files that the replay knows of, and whatever it had open
// outside is gone. Of the Config it uses Host, Break, Copy, Transcript, NoEcho and
// Record, which is sent a whole new replay: the past, and all that follows.
func (m *Machine) TakeOver(c Config) error {
	p := m.playback
	switch {
	case p == nil:
		return errors.New("no replay is playing")
	case p.mismatch != nil:
		return p.mismatch
	case p.over && p.replay.Ending == replay.Finished || m.frame > p.replay.Frames:
		return errors.New("the program has ended: go back a little to take over")
	}
	if m.frame == 0 {
		m.Step(nil) // the first frame's answers include the program's own files
		return m.TakeOver(c)
	}
	m.playback, m.status, m.observer.over = nil, Running, false
	m.queued = m.Input.Release()
	m.attach(c)
	m.Door.GoLive(c.Host)
	if c.Record != nil {
		m.record(p.replay.Resume(c.Record, m.frame))
	}
	return nil
}
