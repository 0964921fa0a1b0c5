package listing

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"basalt/editor/internal/buffer"
)

func TestTypedLinesBehaveLikeASortedMap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := buffer.New("")
		program, model := Of(text), map[int]string{}
		for _, n := range rapid.SliceOf(rapid.IntRange(0, 12)).Draw(t, "numbers") {
			body := rapid.SampledFrom([]string{"", " A", "B"}).Draw(t, "body")
			program.Put(fmt.Sprint(n, body))
			if model[n] = fmt.Sprint(n, body); body == "" {
				delete(model, n)
			}
		}
		var want []string
		for _, n := range slices.Sorted(maps.Keys(model)) {
			want = append(want, model[n])
		}
		if text.Text() != strings.Join(want, "\n") {
			t.Fatalf("program is %q, want %q", text.Text(), want)
		}
	})
}

func TestPutKeepsAnUntidyFileAsItIs(t *testing.T) {
	text := buffer.New("#!basalt\n30 C\n\n10 A\n")
	program := Of(text)
	for _, line := range []string{"10 AA", "20.5 B", "40 D"} {
		program.Put(line)
	}
	if want := "#!basalt\n20.5 B\n30 C\n\n10 AA\n40 D\n"; text.Text() != want {
		t.Errorf("program is %q, want %q", text.Text(), want)
	}
	if got := program.Select(Range{10, 30}); !slices.Equal(got, []int{4, 1, 2}) {
		t.Errorf("lines 10-30 are at %v", got)
	}
}

func TestUnnumberedLinesGoByPosition(t *testing.T) {
	text := buffer.New("a\nb\n100 label\nd")
	if n := Of(text).Delete(Range{2, 3}); n != 2 || text.Text() != "a\nd" {
		t.Errorf("deleted %d lines, leaving %q", n, text.Text())
	}
}

func TestBetween(t *testing.T) {
	program := Of(buffer.New("10 A\n20 B\n21 C\n45 D"))
	for i, want := range []Number{15, 0, 30, 50} {
		if got, ok := program.Between(i); ok != (want != 0) || ok && got != want {
			t.Errorf("under %d: %v, %v; want %v", i, got, ok, want)
		}
	}
}

func TestRenumber(t *testing.T) {
	const before = "1 GOTO 7\n2 GOTO 99\n7 GOTO 1\n50 GOTO 2"
	for arguments, want := range map[string]string{
		"":                  "10 GOTO 30\n20 GOTO 99\n30 GOTO 10\n40 GOTO 20",
		"100,5":             "100 GOTO 110\n105 GOTO 99\n110 GOTO 100\n115 GOTO 105",
		"2-7 to 20 step 2":  "1 GOTO 22\n20 GOTO 99\n22 GOTO 1\n50 GOTO 20",
		"- TO 1 STEP 0.1":   "1 GOTO 1.2\n1.1 GOTO 99\n1.2 GOTO 1\n1.3 GOTO 1.1",
		"2-7 TO 40":         "the new numbers would run into line 50, so nothing was renumbered",
		"7- TO 2":           "the new numbers would run into line 2, so nothing was renumbered",
		"TO 10 STEP 0":      "the step must be a number above 0",
		"60-70":             "there are no numbered lines to renumber",
		"7-2":               "the range 7-2 runs backwards",
		"TO 99999999999999": "line numbers would pass 999999999",
		"soon":              `expected a line number, not "SOON"`,
	} {
		text := buffer.New(before)
		plan, err := ParsePlan(arguments)
		var dangling []Dangling
		if err == nil {
			dangling, err = Of(text).Renumber(plan, func(i int) []Reference {
				at := regexp.MustCompile(`\d+$`).FindStringIndex(text.Line(i))
				return []Reference{{at[0], at[1]}}
			})
		}
		switch {
		case err != nil && (err.Error() != want || text.Text() != before):
			t.Errorf("RENUMBER %s: %v, leaving %q", arguments, err, text.Text())
		case err == nil && (text.Text() != want || len(dangling) != 1 || dangling[0].To != 99):
			t.Errorf("RENUMBER %s gave %q, %v", arguments, text.Text(), dangling)
		}
	}
}
