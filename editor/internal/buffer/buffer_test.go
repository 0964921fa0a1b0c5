package buffer

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestUndoingAnyEditsRestoresEveryEarlierText(t *testing.T) {
	texts := rapid.StringOfN(rapid.SampledFrom([]rune("aAb \né\u0301世")), 0, 12, -1)
	rapid.Check(t, func(t *rapid.T) {
		original := texts.Draw(t, "original")
		b := New(original)
		versions := map[int]string{0: original}
		place := func() Pos {
			return Pos{rapid.IntRange(-1, b.Len()).Draw(t, "line"), rapid.IntRange(0, 12).Draw(t, "offset")}
		}
		check := func() {
			if want, seen := versions[b.Version()]; seen && want != b.Text() {
				t.Fatalf("version %d is %q, but was %q", b.Version(), b.Text(), want)
			}
			versions[b.Version()] = b.Text()
		}
		t.Repeat(map[string]func(*rapid.T){
			"move":        func(*rapid.T) { b.MoveTo(place()) },
			"select":      func(*rapid.T) { b.ExtendTo(place()) },
			"type":        func(t *rapid.T) { b.Type(texts.Draw(t, "typed")) },
			"paste":       func(t *rapid.T) { b.Insert(texts.Draw(t, "pasted")) },
			"backspace":   func(*rapid.T) { b.Replace(Span{b.Left(b.Cursor()), b.Cursor()}, "") },
			"delete word": func(*rapid.T) { b.Replace(Span{b.Cursor(), b.WordRight(b.Cursor())}, "") },
			"delete line": func(*rapid.T) { b.Replace(b.Lines(b.SelectedLines()), "") },
			"replace all": func(t *rapid.T) { b.ReplaceAll(NewQuery("a"), texts.Draw(t, "with")) },
			"undo":        func(*rapid.T) { b.Undo() },
			"redo":        func(*rapid.T) { b.Redo() },
			"":            func(*rapid.T) { check() },
		})
		final, steps := b.Text(), 0
		for ; b.Undo(); steps++ {
			check()
		}
		if b.Text() != original {
			t.Fatalf("after undoing everything: %q, want %q", b.Text(), original)
		}
		for range steps {
			b.Redo()
		}
		if b.Text() != final {
			t.Fatalf("after redoing everything: %q, want %q", b.Text(), final)
		}
	})
}

func TestTypingIsUndoneByTheWord(t *testing.T) {
	b := New("")
	for _, r := range "PRINT 12" {
		b.Type(string(r))
	}
	saved := b.Checkpoint()
	b.Type("3")
	if b.Undo(); b.Version() != saved {
		t.Errorf("Undo went past the checkpoint, to %q", b.Text())
	}
	for _, want := range []string{"PRINT ", ""} {
		if b.Undo(); b.Text() != want {
			t.Errorf("after Undo: %q, want %q", b.Text(), want)
		}
	}
}

func TestCursorStepsOverWholeCharactersAndWords(t *testing.T) {
	b := New("e\u0301世 name$(1)\nx")
	for _, test := range []struct {
		name      string
		got, want Pos
	}{
		{"right over an accent", b.Right(Pos{0, 0}), Pos{0, 3}},
		{"left over an accent", b.Left(Pos{0, 3}), Pos{0, 0}},
		{"right over a line end", b.Right(b.LineEnd(0)), Pos{1, 0}},
		{"right at the end", b.Right(b.End()), b.End()},
		{"word right", b.WordRight(Pos{0, 6}), Pos{0, 12}},
		{"word left", b.WordLeft(Pos{0, 12}), Pos{0, 7}},
		{"word at", b.WordAt(Pos{0, 9}).To, Pos{0, 12}},
	} {
		if test.got != test.want {
			t.Errorf("%s: %v, want %v", test.name, test.got, test.want)
		}
	}
}

func TestFindIgnoresCaseAndGoesRound(t *testing.T) {
	b := New("İ Print(\nnone\nprint( PRINT(")
	q := NewQuery("print(")
	if got, _ := b.FindNext(q, Pos{2, 8}); b.Slice(got) != "Print(" {
		t.Errorf("FindNext found %q", b.Slice(got))
	}
	if got, _ := b.FindPrevious(q, Pos{0, 3}); got.From != (Pos{2, 7}) {
		t.Errorf("FindPrevious found %v", got)
	}
	if n := b.ReplaceAll(q, "$1"); n != 3 || b.Text() != "İ $1\nnone\n$1 $1" {
		t.Errorf("ReplaceAll made %d changes: %q", n, b.Text())
	}
}

func TestMarksFollowTheirLines(t *testing.T) {
	b := New("a\nb\nc")
	b.ToggleMark(1)
	b.InsertLine(1, "new")
	b.InsertLine(0, "first")
	b.Replace(b.LineSpan(3), "changed")
	b.Replace(b.Lines(1, 1), "")
	if got := b.Marks(); !slices.Equal(got, []int{2}) {
		t.Errorf("marks on %v of %q", got, b.Text())
	}
	if b.Replace(b.Lines(2, 2), ""); len(b.Marks()) != 0 {
		t.Errorf("a deleted line left its mark on %v", b.Marks())
	}
}

func BenchmarkNewLineAtTheTopOf20000(b *testing.B) {
	text := New(strings.Repeat("PRINT \"a line of an ordinary length\"\n", 20000))
	for b.Loop() {
		text.Type("\n")
		text.Undo()
	}
}
