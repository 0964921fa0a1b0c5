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
