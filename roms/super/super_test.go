package super

import (
	"strings"
	"testing"

	"basalt/internal/golden"
	"basalt/roms/internal/romtest"
)

func TestTranscripts(t *testing.T) { romtest.Transcripts(t, ROM(), "testdata/*.txt") }
func TestExamples(t *testing.T)    { romtest.Examples(t, ROM(), "INCLUDE") }
func TestHostile(t *testing.T)     { romtest.Hostile(t, ROM()) }
func FuzzSuper(f *testing.F)       { romtest.Fuzz(f, ROM(), "testdata/*.txt") }

func TestFunctionDefinedAtThePrompt(t *testing.T) {
	result := romtest.Run(t, ROM(), "1 LET n = 4\n", romtest.Setup{})
	for _, line := range []string{"DEF Half(x) = x / 2", "PRINT Half(n)"} {
		if err := result.Process.Immediate(line); err != nil {
			t.Fatal(err)
		}
		result.Machine.Load(result.Process)
		result.Machine.Step(nil)
	}
	if got := result.Machine.Screen.Text.String(); strings.TrimSpace(got) != "2" {
		t.Errorf("the screen shows %q, and the error is %v", got, result.Process.Err())
	}
}

func TestColours(t *testing.T) {
	result := romtest.Run(t, ROM(), `
1 PAPER 1 : CLS
2 FOR c = 0 TO 15 : PAPER c : INK 15 - c : PRINTAT c * 5, c, " " + c + " " : NEXT c
3 PRINTAT 74, 24, "corner"
`, romtest.Setup{})
	if result.Err != nil {
		t.Fatal(result.Err.Report())
	}
	golden.Picture(t, "colours", result.Machine.Screen.Compose())
}

func TestLimits(t *testing.T) { romtest.Transcripts(t, ROM(), "testdata/limits/*.txt") }

func TestRepeats(t *testing.T) {
	romtest.Repeatable(t, ROM(), `
10 LIST seen$ : DIM grid(2, 2) : copy$ = seen$
#INCLUDE "more.sbas"
30 FOR i = 1 TO 3 : GOSUB 89 + 1 : NEXT i : INPUT "n? ", n : WAITKEY
40 PRINT JOIN$(seen$, ",") + LEN(copy$) + READFILE$("log") + n + grid(1, 1) : EXIT
90 LISTADD seen$, STR$(RANDOM()) : INK i : SLEEP 30 : APPENDFILE "log", "x" : grid(1, 1) = i : RETURN
`, romtest.Setup{Input: "x\n1\nk\n", Files: map[string]string{"more.sbas": "20 PAPER 1 : CLS\n"}})
}

func TestNestingIsBounded(t *testing.T) {
	for _, shape := range [][2]string{{"PRINT ", "("}, {"PRINT ", "-"}, {"PRINT ", "1+"}, {"", "IF 1 THEN "}} {
		line := "10 " + shape[0] + strings.Repeat(shape[1], 100_000)
		if fault := ROM().CheckLine(line); fault == nil || !strings.Contains(fault.Message, "limit") {
			t.Errorf("%s...: got %v, want the limit named", shape[1], fault)
		}
	}
}

func TestConfined(t *testing.T) {
	romtest.Confined(t, ROM(), `10 PRINT "reached"`, `#INCLUDE "@/lib.sbas"`, `10 PRINT READFILE$("@/a.txt")`,
		`10 WRITEFILE "@/a.txt", "x" : PRINT "reached"`, `10 APPENDFILE "@/new", "x" : PRINT "reached"`)
}
