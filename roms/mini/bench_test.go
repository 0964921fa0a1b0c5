package mini

import (
	"testing"

	"basalt/roms/internal/romtest"
)

// BenchmarkCosts shows how much of the host's time a cycle stands for in loops
// of built-ins. A frame keeps its pace up to about 30 ns.
func BenchmarkCosts(b *testing.B) {
	for _, loop := range []struct{ name, statement string }{
		{"character", `PRINT "/";`},
		{"line of text", `PRINT "THE ANSWER IS"; I / 7`},
		{"using", `PRINT USING "###.## &"; I / 7; "kg"`},
		{"plot", "PLOT RND(1) * 960, RND(1) * 640"},
		{"dot", "LINE 100, 100 TO 100, 100"},
		{"line", "LINE TO RND(1) * 960, RND(1) * 640"},
		{"clear", "CLS"},
		{"trigonometry", "X = SIN(I) + ATN(I) + I ^ 1.3"},
		{"strings", `A$ = UPPER$(MID$("añobcd", 2, 3)) + STR$(I / 3) : X = VAL(A$) + INSTR(A$, "3")`},
		{"data", "RESTORE : READ X : DATA 1.25"},
		{"redim", "REDIM A(100)"},
		{"sound", "SOUND -60, 0.1"},
	} {
		b.Run(loop.name, func(b *testing.B) {
			var cycles int64
			for b.Loop() {
				cycles += romtest.Run(b, ROM(), "10 I = I + 1 : "+loop.statement+"\n20 GOTO 10\n", romtest.Setup{Frames: 10}).Cycles
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(cycles), "ns/cycle")
		})
	}
}
