package viewer

import (
	"cmp"
	"slices"
	"time"

	"basalt/internal/limits"
	"basalt/internal/snapshot"
	"basalt/machine"
)

// timeline is a playback that can go to any frame. Going back means restoring a snapshot and playing on from it.
//
// Snapshots are spaced by how long the host took to play the frames between
// them, not by how many there are, so a seek is as quick in a heavy program
// as in a light one. Their spacing affects only speed, never what is shown.
type timeline struct {
	machine *machine.Machine
	length  int64
	played  int64         // the furthest frame so far
	effort  time.Duration // that it took to play so far
	marks   []mark        // in the order of their frames, from frame 0

	spacing       time.Duration
	bytes, budget int
}

// mark is a snapshot of the machine, with its screen packed.
type mark struct {
	machine *machine.Machine
	effort  time.Duration
	bytes   int
}

// markSpacing is about the longest that a seek takes, until snapshots fill their memory and are thinned.
const markSpacing = 25 * time.Millisecond

// newTimeline takes over a machine that is about to play a replay.
func newTimeline(m *machine.Machine) *timeline {
	t := &timeline{machine: m, length: m.Replay().Frames, spacing: markSpacing, budget: limits.SnapshotBytes}
	t.mark()
	return t
}

func (t *timeline) frame() int64 { return t.machine.Frame() }

// seek goes toward a frame until it is there, which it reports, or its time is up.
func (t *timeline) seek(target int64, allowed time.Duration) bool {
	deadline := time.Now().Add(allowed)
	target = max(0, min(target, t.length))
	i, exact := slices.BinarySearchFunc(t.marks, target, func(m mark, frame int64) int {
		return cmp.Compare(m.machine.Frame(), frame)
	})
	if !exact {
		i--
	}
	// Playing one frame is always right, and lets its sound be heard.
	if nearest := t.marks[i].machine; target < t.frame() || nearest.Frame() > t.frame()+1 {
		t.machine = snapshot.Copy(nearest)
		t.machine.Screen.Unpack()
	}
	for t.frame() < target {
		if t.step().After(deadline) {
			break
		}
	}
	return t.frame() == target
}

// step plays one frame, and returns the time.
func (t *timeline) step() time.Time {
	start := time.Now()
	t.machine.Step(nil)
	end := time.Now()
	if t.frame() > t.played {
		t.played, t.effort = t.frame(), t.effort+end.Sub(start)
		if t.effort-t.marks[len(t.marks)-1].effort >= t.spacing {
			t.mark()
		}
	}
	return end
}

func (t *timeline) mark() {
	start := time.Now()
	copied, bytes := snapshot.Measure(t.machine)
	bytes -= copied.Screen.Pack()
	t.marks, t.bytes = append(t.marks, mark{copied, t.effort, bytes}), t.bytes+bytes
	for t.bytes > t.budget && len(t.marks) > 1 {
		t.thin()
	}
	// A run with a great deal of state must not spend most of its time being copied.
	t.spacing = max(markSpacing, 2*time.Since(start), t.effort/time.Duration(2*len(t.marks)))
}

// thin drops the snapshot that leaves the shortest gap. The first always stays.
func (t *timeline) thin() {
	drop := len(t.marks) - 1
	gap := func(i int) time.Duration { return t.marks[i+1].effort - t.marks[i-1].effort }
	for i := 1; i < len(t.marks)-1; i++ {
		if i == 1 || gap(i) < gap(drop) {
			drop = i
		}
	}
	t.bytes -= t.marks[drop].bytes
	t.marks = slices.Delete(t.marks, drop, drop+1)
}
