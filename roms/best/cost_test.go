package best_test

import (
	"testing"

	"basalt/roms/best"
	"basalt/roms/internal/romtest"
)

// BenchmarkCosts reports the host time that a cycle of each kind of work stands for. It should be at most about 30 ns.
func BenchmarkCosts(b *testing.B) {
	const setup = `x = .7: z = .3+.4i: s = STR REP("some words ", 100): u = STR REP("да и ", 100)
DIM l(), d(), grid(63, 63)
FOR i = 0 TO 1023: l + RND: d(STR TEXT i) = RND: NEXT
bytes = STR BYTES s: FILE WRITE "f", s
`
	for _, statement := range []string{
		"y = SIN x", "y = TAN x", "y = ASIN x", "y = LOG x", "y = EXP x", "y = ATAN2(x, 2)", "y = RNDI 9",
		"y = z * z + z", "y = z / z", "y = z ^ 40", "y = z ^ z", "y = ASIN z", "y = ATAN z", "y = ABS z", "y = MATH FFT l",
		"y = STR TEXT 123456", "y = STR TEXT x", `y = STR TEXT(x, "?0.00")`, `y = STR NUM "1.5e3"`, "y = STR GUID",
		"y = STR MID(s, 50, 1)", "y = STR MID(u, 50, 1)", "y = STR LEN u", "y = STR CAPS s", `y = STR POS(s, "sow")`, `y = STR POSR(u, "x")`,
		`y = STR RPL(u, " ", "_")`, `y = STR SPLIT(s, " ", ",")`, "y = STR BYTES s", "y = STR CHAR bytes", `y = STR REP("ab", 500)`,
		"DIM grid(63, 63)", "DIM y() = 1 2 3", "l + 1: l - 0", "l ^ 9: l - 9", `d("k") = 1: d - "k"`, `d("k") = 1: y = d(5): d - "k": y = d(5)`,
		"y = l(x)", "y = SORT UP l", "y = SORT UP d", `PRINT x; "text", 12`, `y = LABEL EXISTS "a.b"`, "y = WEEKDAY(TODAY|3)",
		"DRAW COLOR HSV2RGB|3(x, 1, 1)", "DRAW PIXEL 5, 5", `DRAW TEXT "Score", 9, 9`, `DRAW FONT "Arial bold", 9`,
		`INBUTT TEXT 1, "Go on"`, `FILE POS "f", 0: y = FILE READ("f", 20)`, `FILE POS "f", 0: FILE WRITE "f", 1`,
	} {
		b.Run(statement, func(b *testing.B) {
			var cycles int64
			for b.Loop() {
				got := romtest.Run(b, best.ROM(), setup+"DO\n"+statement+"\nREDO\n", romtest.Setup{Frames: 6})
				if got.Err != nil {
					b.Fatal(got.Err.Report())
				}
				cycles += got.Cycles
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(cycles), "ns/cycle")
		})
	}
}
