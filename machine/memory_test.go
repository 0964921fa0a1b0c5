package machine

import (
	"io"
	"testing"

	"basalt/machine/input"
)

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
