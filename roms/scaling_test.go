package roms_test

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"basalt/machine"
	"basalt/roms"
	"basalt/roms/rom"
)

// A growth is a program whose size, or whose work, is in proportion to n.
type growth struct {
	name    string
	roms    string
	program func(n int) string
}

// numbering repeats text n times, with each # replaced by the count.
func numbering(text string) func(int) string {
	return func(n int) string {
		var all strings.Builder
		for i := range n {
			all.WriteString(strings.ReplaceAll(text, "#", strconv.Itoa(i+1)))
		}
		return all.String()
	}
}

func oneLine(start, repeated string) func(int) string {
	return func(n int) string { return start + strings.Repeat(repeated, n) + "\n" }
}

// counting replaces the # in a program with ten times n.
func counting(program string) func(int) string {
	return func(n int) string { return strings.ReplaceAll(program, "#", strconv.Itoa(10*n)) + "\n" }
}

func growths() []growth {
	const all = "mini classic super best"
	return []growth{
		{"lines", all, numbering("# A = # : IF A < 0 THEN GOTO #\n")},
		{"names", all, numbering("# LET V# = #\n")},
		{"crunched lines", "mini classic", numbering("# IFA>#THENGOSUB#\n")},
		{"guarded lines", "classic", numbering("# ON ERROR GOTO # : A = A + 1\n")},
		{"functions", "best", numbering("DEF f#(x) = x + #\nlabel#: a = f#(1)\n")},
		{"one line", all, oneLine("1 A = 0", " : A = A + 1")},
		{"one crunched line", "mini classic", oneLine("1 A=0", ":FORI=1TO2:NEXTI")},
		{"one DATA", "mini classic best", oneLine("1 DATA 0", ", 12")},
		{"appends", all, counting("1 A$ = \"\" : FOR I = 1 TO # : A$ = A$ + \"é\" : NEXT I")},
		{"appends and a walk", "mini classic", counting("1 FOR I = 1 TO # : A$ = A$ + \"é\" : B$ = MID$(A$, LEN(A$) / 2 + 1, 1) : NEXT")},
		{"appends and a walk", "best", counting("FOR i = 1 TO #: a$ += \"é\": b = STR MID(a$, STR LEN(a$) / 2, 1): NEXT")},
		{"a queue", "super", counting("1 LIST q : FOR i = 1 TO # : LISTADD q, i : NEXT i : FOR i = 1 TO # : LISTRM q, 0 : NEXT i")},
		{"a queue", "best", counting("DIM q(): FOR i = 1 TO #: q + i: NEXT: FOR i = 1 TO #: q - 0: NEXT")},
		{"keys", "best", counting("DIM d(): FOR i = 1 TO #: d(STR TEXT i) = i: NEXT: FOR i = 1 TO #: k = d(i - 1): NEXT: FOR i = 1 TO #: d - STR TEXT i: NEXT")},
		{"keys, in order as they come", "best", counting("DIM d(): FOR i = 1 TO #: d(STR TEXT i) = i: k = d(0): NEXT")},
	}
}

// BenchmarkScaling reports how many times longer ten times the work takes, from
// the source to the end of the run. That should be about 10.
func BenchmarkScaling(b *testing.B) {
	const n = 2000
	for _, g := range growths() {
		for name := range strings.FieldsSeq(g.roms) {
			r, err := roms.Named(name)
			if err != nil {
				b.Fatal(err)
			}
			b.Run(name+"/"+g.name, func(b *testing.B) {
				small, large := time.Hour, time.Hour
				for b.Loop() {
					small, large = min(small, timeToRun(b, r, g.program(n))), min(large, timeToRun(b, r, g.program(10*n)))
				}
				b.ReportMetric(float64(large)/float64(small), "times")
			})
		}
	}
}

func timeToRun(b *testing.B, r *rom.ROM, program string) time.Duration {
	m := machine.New(machine.Config{})
	defer m.Close()
	start := time.Now()
	process, err := r.Start(m, r.NewFile("main", program))
	if err != nil {
		b.Fatal(err)
	}
	for m.Load(process); m.Step(nil) != machine.Finished; {
	}
	if process.Err() != nil {
		b.Fatal(process.Err())
	}
	return time.Since(start)
}
