package viewer

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"basalt/machine"
)

func TestSeekingGivesTheFramesOfPlayingThrough(t *testing.T) {
	g := game{stars: 20, lastsFor: 300}
	var digests []uint64
	r := record(t, g, func(m *machine.Machine) { digests = append(digests, m.Screen.Digest()) })

	line := newTimeline(playback(t, r, g))
	line.budget = 100_000
	for frame := int64(20); frame <= r.Frames; frame += 20 {
		line.seek(frame, time.Hour)
		line.mark()
	}
	if len(line.marks) < 3 || len(line.marks) > 15 || line.bytes > line.budget {
		t.Errorf("%d snapshots take %d bytes of %d", len(line.marks), line.bytes, line.budget)
	}
	random := rand.New(rand.NewPCG(3, 4))
	for i := range 40 {
		frame := random.Int64N(r.Frames + 1)
		if i < 2 {
			frame = int64(i) * r.Frames
		}
		if line.seek(frame, time.Hour); line.machine.Screen.Digest() != digests[frame] || line.machine.Mismatch() != nil {
			t.Fatalf("frame %d differs: %v", frame, line.machine.Mismatch())
		}
	}
}

// BenchmarkSeek goes to random frames of ten minutes of play, and draws them. The worst must stay under 250 ms.
func BenchmarkSeek(b *testing.B) {
	for _, stars := range []int{50, 1000} {
		b.Run(fmt.Sprint(stars, "-discs"), func(b *testing.B) {
			g := game{stars: stars, lastsFor: 10 * 60 * machine.FrameRate}
			v := watch(playback(b, record(b, g, unobserved), g))
			v.timeline.seek(g.lastsFor, time.Hour)
			random := rand.New(rand.NewPCG(1, 1))
			var worst time.Duration
			for b.Loop() {
				start := time.Now()
				v.goTo(random.Int64N(g.lastsFor))
				v.timeline.seek(v.target, time.Hour)
				v.Picture()
				worst = max(worst, time.Since(start))
			}
			b.ReportMetric(float64(worst.Milliseconds()), "worst-ms")
			b.ReportMetric(float64(v.timeline.bytes>>20), "snapshot-MB")
		})
	}
}
