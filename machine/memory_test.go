package machine

import (
	"io"
	"runtime"
	"testing"

	"basalt/machine/disk"
	"basalt/machine/input"
)

func heapInUse() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestAnHourOfRecordingDoesNotGrow(t *testing.T) {
	store := new(disk.Memory)
	store.Add("level", make([]byte, 200))
	m := boot(t, Config{Record: io.Discard, Store: store}, programFunc(func(m *Machine, from, _ int64) (int64, Status) {
		m.Console.ReadKey()
		m.Console.Transcribe("tick\n")
		m.Disk.ReadFile("level")
		return from + 1, Waiting
	}))
	events := append(input.Tap("a", 0), input.Event{Kind: input.Hover, X: 5})
	play := func(minutes int) int64 {
		for range minutes * 60 * FrameRate {
			m.Step(events)
		}
		return heapInUse()
	}
	if before, after := play(1), play(59); after-before > 200<<10 {
		t.Errorf("the heap grew from %d to %d bytes", before, after)
	}
}

func TestARecordedFrameDoesNotAllocate(t *testing.T) {
	m := boot(t, Config{Record: io.Discard}, programFunc(func(m *Machine, from, _ int64) (int64, Status) {
		m.Console.MoveTo(0, 0)
		m.Console.Print("score")
		return from + 1, Waiting
	}))
	events := []input.Event{{Kind: input.TouchMove, X: 5}}
	second := func() {
		for range FrameRate {
			m.Step(events)
		}
	}
	if allocations := testing.AllocsPerRun(20, second); allocations > 0 {
		t.Errorf("a second makes %v allocations", allocations)
	}
}
