package romtest

import (
	"cmp"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"basalt/basic"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/machine"
	"basalt/roms/rom"
)

// Costs loops over each built-in with small and large arguments, and reports
// the most time that a frame's worth of cycles took on the standard clock.
func Costs(b *testing.B, r *rom.ROM) {
	const triesEach, shown = 8, 12
	type cost struct {
		call  string
		frame time.Duration
	}
	var costs []cost
	for b.Loop() {
		costs = nil
		for builtin := range r.Dialect.Builtins() {
			random := rand.New(rand.NewPCG(2, uint64(len(builtin.Name))))
			var worst cost
			for range triesEach {
				body, text := randomCall(r.Dialect, builtin, random, ordinaryValue)
				frame := timeLoop(b, r, body)
				for retries := 0; retries < 3 && frame > max(worst.frame, 8*time.Millisecond); retries++ {
					frame = min(frame, timeLoop(b, r, body)) // the host may have been busy
				}
				if frame > worst.frame {
					worst = cost{text, frame}
				}
			}
			costs = append(costs, worst)
		}
	}
	slices.SortFunc(costs, func(x, y cost) int { return cmp.Compare(y.frame, x.frame) })
	b.ReportMetric(costs[0].frame.Seconds()*1000, "worst-ms/frame")
	var report strings.Builder
	for _, c := range costs[:shown] {
		report.WriteString(" | " + c.frame.Round(time.Millisecond).String() + " " + c.call)
	}
	b.Log(report.String())
}

// timeLoop repeats the last statement of body, and returns the time for a
// frame's cycles. That is 0 if the statement fails, waits or ends the program.
func timeLoop(b *testing.B, r *rom.ROM, body []tree.Stmt) time.Duration {
	const sample = 50_000 // cycles
	last := len(body) - 1
	rigged := *r
	rigged.Parse = func(*rom.Source) (*tree.Program, error) {
		return &tree.Program{Main: append(body[:last:last], &tree.Loop{Body: body[last:]})}, nil
	}
	m := machine.New(machine.Config{})
	defer m.Close()
	process, err := rigged.Start(m, r.NewFile("", ""))
	if err != nil {
		b.Fatal(err)
	}
	warm, status := process.Run(m, 0, 100) // fonts and tables load on first use
	if status != machine.Running {
		return 0
	}
	runtime.GC() // making the machine has left garbage that is not the built-in's
	start := time.Now()
	reached, status := process.Run(m, warm, warm+sample)
	if status != machine.Running {
		return 0
	}
	return time.Since(start) * time.Duration(machine.Standard.FrameCycles()) / time.Duration(reached-warm)
}

func ordinaryValue(d *basic.Dialect, random *rand.Rand) value.Value {
	switch choice := random.IntN(8); {
	case choice < 3:
		return d.Whole([]int64{0, 1, 1, 2, 10, 200, 5000}[random.IntN(7)])
	case choice < 4:
		return value.OfFloat([]float64{0.3, 12345.678}[random.IntN(2)])
	case choice < 6:
		return value.OfText([]string{"a", "12.5", "##.##", strings.Repeat("ab, ", 2000), strings.Repeat("é世a ", 500)}[random.IntN(5)])
	}
	dims := [][]value.Dim{{{Len: 6}}, {{Len: 2048}}, {{Len: 3}, {Len: 3}}, {{Len: 40}, {Len: 40}}}[random.IntN(4)]
	grid, _ := value.NewGrid(d.Whole(0), dims...) // far too small to fail
	for i := range grid.Len() {
		grid.Set(i, d.Whole(random.Int64N(250)))
	}
	return value.OfGrid(grid)
}
