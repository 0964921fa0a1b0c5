package pattern

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func search(t *testing.T, expression, text string) Search {
	t.Helper()
	r, _, err := new(Compiler).Compile(expression)
	if err != nil {
		t.Fatal(err)
	}
	return r.Search(text)
}

func TestExtensions(t *testing.T) {
	for _, test := range []struct{ expression, text, want string }{
		{`(\w)\1`, "bookkeeper", "oo kk ee"},
		{`(?i)(é+)-\1`, "Éé-éÉ", "Éé-éÉ"},
		{`(a)\1`, "aA", ""},
		{`(a)?b\1`, "b", ""},
		{`^(a|b\1)+$`, "aba", "aba"},
		{`\d+(?=%)`, "12 34% 5%", "34 5"},
		{`\b(?!un)\w+`, "undo redo", "redo"},
		{`(?<=€|US\$)\d+`, "1 €2 US$3 $4", "2 3"},
		{`(?<!-)\b\d`, "-1 2", "2"},
		{`(?<=a.*)c`, "c abbc", "c"},
		{`(?=(\w))(?=.*z)\1\1`, "aa z bb", "aa"},
		{`(?:(?=a)\w){2}`, "ab aa", "aa"},
		{`(?>a+)a`, "aaa", ""},
		{`(?:(?=a*)|b)*c`, "bbc", "bbc"},
		{`[(?=\]]+`, "a(?=]", "(?=]"},
		{`[[:digit:](?!]+`, "P1(?!", "1(?!"},
		{`\Q(?=\1\E\101`, `(?=\1A`, `(?=\1A`},
	} {
		var found []string
		s := search(t, test.expression, test.text)
		for match := s.Find(0); match != nil; match = s.Next(match) {
			found = append(found, test.text[match[0]:match[1]])
		}
		if got := strings.Join(found, " "); got != test.want || s.Err() != nil {
			t.Errorf("%s in %q: got %q and %v, want %q", test.expression, test.text, got, s.Err(), test.want)
		}
	}
}

func TestErrorsNameThePlace(t *testing.T) {
	for expression, want := range map[string]string{
		`a++`: `"++"`, `(?<n>a)\k<n>`: `\\k`, `(?R)`: `(?R`, `(a)\2`: `\2`, `(?=a`: `"(?=a"`, `(abcdefghijkl){999}`: "limit",
	} {
		if _, _, err := new(Compiler).Compile(expression); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want mention of %s", expression, err, want)
		}
	}
}

func TestBacktrackingIsLimited(t *testing.T) {
	text := strings.Repeat("a", 60) + "!"
	if s := search(t, `^(a+)+$`, text); s.Find(0) != nil || s.Err() != nil {
		t.Errorf("a plain expression gave %v", s.Err())
	}
	for _, expression := range []string{`^(a+)+\1$`, `^(?!(a+)+$)`} {
		if s := search(t, expression, text); s.Find(0) != nil || s.Err() == nil {
			t.Errorf("%s was not given up", expression)
		}
	}
}

// An empty lookahead changes nothing but the engine.
func TestBothEnginesAgree(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	var generate func(depth int) string
	generate = func(depth int) string {
		if depth == 0 {
			return pick("a", "b", "é", ".", "[^a]", `\w`, "(?i:A)")
		}
		inner := generate(depth - 1)
		return pick(inner+generate(depth-1), "("+inner+"|"+generate(depth-1)+")", pick("^", `\b`)+inner, inner+"$",
			"("+generate(0)+inner+")"+pick("*", "+", "?", "*?", "{2}", "{1,3}?"))
	}
	for range 2000 {
		expression, text := generate(3), ""
		for range random.IntN(10) {
			text += pick("a", "a", "b", "é", " ", "\n")
		}
		linear, backtracking := search(t, expression, text), search(t, "(?=)"+expression, text)
		for from := range text {
			if want, got := linear.Find(from), backtracking.Find(from); !slices.Equal(got, want) {
				t.Fatalf("%s in %q from %d: got %v, want %v", expression, text, from, got, want)
			}
		}
	}
}
