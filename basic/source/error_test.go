package source_test

import (
	"strings"
	"testing"

	"basalt/basic/source"
)

func TestReport(t *testing.T) {
	const text = "10 REM\n20 PRINT \"世\x1b\" + X\n"
	file := source.NewFile("game.bas", text)
	e := source.Errorf(file.At(strings.Index(text, "X")), "no %s", "X")
	e.Callers = []source.Pos{file.At(0)}
	const want = "game.bas:2:17: no X (line 20)\n" +
		"  20 PRINT \"世 \" + X\n" +
		"                   ^\n" +
		"  called from game.bas line 1\n"
	if got := e.Report(); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestLineNumber(t *testing.T) {
	for _, c := range []struct {
		line     string
		numbered bool
		want     string
	}{
		{" 2.5 PRINT", false, "2.5"},
		{"7up = 1", false, ""},
		{"10PRINT", true, "10"},
		{"PRINT 10", true, ""},
	} {
		file := source.NewFile("", c.line)
		file.Numbered = c.numbered
		if got := file.At(3).LineNumber(); got != c.want {
			t.Errorf("%q: got %q, want %q", c.line, got, c.want)
		}
	}
}
