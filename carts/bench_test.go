package carts

import (
	"path/filepath"
	"testing"

	"basalt/machine"
	"basalt/machine/replay"
)

// busyProgram clears, draws 1,000 discs of radius 16 and prints a screen of text, in each frame.
const busyProgram = `10 FILL ON : T$ = "" : FOR I = 1 TO 67 : T$ = T$ + CHR$(48 + I) : NEXT I
20 CLS : F = F + 1
30 FOR I = 1 TO 1000
40 X = (I * 97 + F) MOD 960 : Y = I * 61 MOD 640
50 COLOR 1 + I MOD 15 : ELLIPSE X - 16, Y - 16 TO X + 16, Y + 16
60 NEXT I
70 FOR I = 1 TO 25 : PRINT T$ : NEXT I
80 VSYNC : GOTO 20
`

// BenchmarkBusyFrame runs, composes and records one frame of busyProgram.
func BenchmarkBusyFrame(b *testing.B) {
	run := bootRecorded(b, "mini", busyProgram)
	frame := func() {
		if status := run.Step(nil); status != machine.Waiting {
			b.Fatalf("the frame was not finished: %v", run.Err())
		}
		run.Screen.Compose()
	}
	for range machine.FrameRate {
		frame()
	}
	b.ReportAllocs()
	for b.Loop() {
		frame()
	}
}

// benchmarkRun times a whole run of a MiniBASIC program, from compiling it to the end of its recording.
func benchmarkRun(b *testing.B, program string) {
	for b.Loop() {
		run := bootRecorded(b, "mini", program)
		for run.Step(nil) != machine.Finished {
		}
		if err := run.Err(); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkPlotEveryPixel(b *testing.B) {
	benchmarkRun(b, "10 FOR Y = 0 TO 639 : FOR X = 0 TO 959 : PLOT X, Y : NEXT X : NEXT Y\n")
}

func BenchmarkAnHourOfWaiting(b *testing.B) { benchmarkRun(b, "10 WAIT 3600\n") }

// BenchmarkVerify reports how many times faster than real time each bundled cart's replay verifies.
func BenchmarkVerify(b *testing.B) {
	for _, name := range BundledNames() {
		b.Run(name, func(b *testing.B) {
			r := must(replay.Load(filepath.Join("bundled", name, "demo.replay")))
			for b.Loop() {
				check(must(Play(r, nil)).Verify())
			}
			b.ReportMetric(float64(r.Frames)*float64(b.N)/machine.FrameRate/b.Elapsed().Seconds(), "x-real-time")
		})
	}
}
