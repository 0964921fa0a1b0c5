package small

import (
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"

	"basalt/machine"
	"basalt/roms/internal/romtest"
	"basalt/roms/rom"
)

const transcripts = "testdata/*.txt"

func TestTranscripts(t *testing.T) { romtest.Transcripts(t, ROM(), transcripts) }

// These are kept apart because they would make slow seeds for fuzzing.
func TestRunawayPrograms(t *testing.T) { romtest.Transcripts(t, ROM(), "testdata/runaway.slow") }

func TestExamples(t *testing.T) { romtest.Examples(t, ROM(), "RUN", "EXEC") }

func TestHostileArguments(t *testing.T) { romtest.Hostile(t, ROM()) }

func FuzzPrograms(f *testing.F) { romtest.Fuzz(f, ROM(), transcripts) }

// The list has all of the original's keywords. Each must have help whose
// example, which TestExamples runs, or whose syntax shows the word.
func TestEveryKeyword(t *testing.T) {
	list, err := os.ReadFile("testdata/keywords.list")
	if err != nil {
		t.Fatal(err)
	}
	topics := ROM().Topics()
	for word := range strings.FieldsSeq(string(list)) {
		if !slices.ContainsFunc(topics, func(topic rom.Topic) bool {
			return topic.Name == word && strings.Contains(topic.Example+strings.Join(topic.Forms, " "), word)
		}) {
			t.Errorf("there is no help for %s", word)
		}
	}
}

// run runs a program that must not fail.
func run(t *testing.T, program string, setup romtest.Setup) romtest.Result {
	t.Helper()
	result := romtest.Run(t, ROM(), program, setup)
	if result.Err != nil {
		t.Fatal(result.Err.Report())
	}
	return result
}

func TestStarterAndNotesRun(t *testing.T) {
	_, example, _ := strings.Cut(notes, "```basic\n")
	example, _, _ = strings.Cut(example, "```")
	for _, program := range []string{starter, example} {
		if result := run(t, program, romtest.Setup{Frames: 3}); result.Machine.Screen.Canvas.Version() == 0 {
			t.Errorf("this drew nothing:\n%s", program)
		}
	}
}

func TestDeepNestingIsRefused(t *testing.T) {
	for _, part := range []string{"(", "[", "-", "1+", "a(", "a.b(", "@", "2(", "a.b().", "1: IF 1 THEN x = ", "1\nWHILE 1\nx = ", "1\nSUB s\nx = ", "{a:"} {
		program := "x = " + strings.Repeat(part, 20_000) + "1" + strings.Repeat("}", 20_000*strings.Count(part, "{"))
		if result := romtest.Run(t, ROM(), program, romtest.Setup{}); result.Err == nil || !strings.Contains(result.Err.Message, "limit") {
			t.Errorf("%q over and over gave %v, want an error that names a limit", part, result.Err)
		}
	}
}

func TestCopiesAreLazy(t *testing.T) {
	const program = "FUNC first(v) = v(0)\nDIM a(1000000)\nFOR i = 1 TO 100: b = a: n = first(b): NEXT"
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	run(t, program, romtest.Setup{})
	runtime.ReadMemStats(&after)
	if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 60<<20 {
		t.Errorf("200 copies of an array of 10 MB allocated %d MB", allocated>>20)
	}
}

func TestTypedLines(t *testing.T) {
	result := run(t, "IMPORT tools\nCONST n = 4\nDEF twice(v) = 2 * v\na = [2, 3, 1]", romtest.Setup{
		Files: map[string]string{"tools.bas": "UNIT tools\nEXPORT size\nsize = 7"},
	})
	m, process := result.Machine, result.Process
	for _, line := range []string{"SORT a USE y - x", "SORT a USE x - y", "SORT a USE y - x", "DEF half(v) = v / 2", "CLS: PRINT twice(n); half(tools.size); a"} {
		if err := process.Immediate(line); err != nil {
			t.Fatal(err)
		}
		for m.Load(process); m.Step(nil) != machine.Finished; {
		}
	}
	if got, want := m.Screen.Text.Line(0), "83.5[3,2,1]"; got != want || process.Err() != nil {
		t.Errorf("got %q and %v, want %q", got, process.Err(), want)
	}
}

func TestScan(t *testing.T) {
	state := 0
	for _, test := range [][2]string{
		{`10 IF a.b > 5 THEN 20 ELSE PRINT LEN("30") ' 40`, `## kk nnn o 9 kkkk >> kkkk bbbbb bbbosssso rrrr`},
		{`ON n GOTO 10, 20: m = {a: 1}`, `kk n kkkk >>o >>o n o ono 9o`},
		{`s = """one`, `n o ssssss`},
		{`PRINT`, `sssss`},
		{`two""" + x`, `ssssss o n`},
	} {
		var tokens []rom.Token
		tokens, state = ROM().Scan(test[0], state)
		picture := []byte(strings.Repeat(" ", len(test[0])))
		for _, token := range tokens {
			for i := token.Start; i < token.End; i++ {
				picture[i] = "nkb9sro#>"[token.Kind]
			}
		}
		if string(picture) != test[1] {
			t.Errorf("\n     %s\ngot  %s\nwant %s", test[0], picture, test[1])
		}
	}
}
