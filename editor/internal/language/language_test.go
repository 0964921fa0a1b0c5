package language

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"basalt/editor/internal/buffer"
	"basalt/roms"
)

func TestColoursAfterEditsAreThoseOfAFreshReading(t *testing.T) {
	best, err := roms.Named("best")
	if err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		text := buffer.New("")
		edited := New(best, text)
		line := func() int { return rapid.IntRange(0, text.Len()-1).Draw(t, "line") }
		for range 20 {
			text.MoveTo(buffer.Pos{Line: line()})
			if rapid.Bool().Draw(t, "select") {
				text.ExtendTo(buffer.Pos{Line: line()})
			}
			text.Insert(rapid.SampledFrom([]string{"", "PRINT 1\n", "/*\n", "*/\n", "a\nb\nc\n"}).Draw(t, "text"))
			if i := line(); !slices.Equal(edited.Inks(i), New(best, text).Inks(i)) {
				t.Fatalf("line %d of %q has stale colours", i, text.Text())
			}
		}
	})
}

func TestTheTopicAtTheCursor(t *testing.T) {
	for _, test := range []struct{ rom, line, want string }{
		{"mini", "10 |PRINT LEN(A$)", "PRINT"},
		{"mini", "10 PRINT LE|N(A$)", "LEN"},
		{"mini", "10 PRINT MID$(A$, LEN(B$), |", "MID$"},
		{"mini", "10 PRINT LEN(A$); |", "PRINT"},
		{"mini", "10 IF A TH|EN 20", "IF"},
		{"mini", "10 CLS : A| = 1", ""},
		{"best", "draw| line 0, 0, 5, 5", "DRAW LINE"},
		{"best", "DRAW LINE 0, |", "DRAW LINE"},
	} {
		r, err := roms.Named(test.rom)
		if err != nil {
			t.Fatal(err)
		}
		if got := New(r, nil).TopicIn(strings.Replace(test.line, "|", "", 1), strings.Index(test.line, "|")); got != test.want {
			t.Errorf("%s: %q, want %q", test.line, got, test.want)
		}
	}
}
