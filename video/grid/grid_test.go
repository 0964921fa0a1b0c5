package grid_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"basalt/internal/limits"
	"basalt/video/gfx"
	"basalt/video/grid"
)

func layout(columns, rows int) grid.Layout {
	return grid.Layout{Columns: columns, Rows: rows, Area: image.Rect(0, 0, 12*columns, 24*rows)}
}

func canvasFor(t testing.TB, g *grid.Grid) *gfx.Canvas {
	c, err := gfx.NewCanvas(g.Layout().Area.Dx(), g.Layout().Area.Dy())
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestWrite(t *testing.T) {
	for text, want := range map[string]string{
		"0123456789ab":       "0123456789\nab",
		"0123456789\nab":     "0123456789\nab",
		"1\n2\n3\n4":         "2\n3\n4",
		"abc\rX":             "Xbc",
		"a\tb":               "a       b",
		"ab\bX\a\x1b":        "aX",
		"012345678漢":         "012345678\n漢",
		"漢字\rx":              "x 字",
		"漢字\b\b\bx":          " x字",
		"012345678e\u0301\n": "012345678e\u0301",
	} {
		g := grid.New(layout(10, 3))
		if g.Write(text); g.String() != want {
			t.Errorf("%q gave %q, want %q", text, g, want)
		}
	}
}

func TestPutClipsAndErasingStartsAtTheCursor(t *testing.T) {
	g := grid.New(layout(5, 3))
	for row := -1; row < 4; row++ {
		g.Put(-1, row, "漢bcde字", grid.Style{})
	}
	g.MoveTo(3, 1)
	if g.EraseLine(); g.String() != " bcde\n bc\n bcde" {
		t.Errorf("got %q", g)
	}
}

func TestWideCharactersStayWhole(t *testing.T) {
	random, g := rand.New(rand.NewPCG(1, 1)), grid.New(layout(7, 2))
	for range 5000 {
		g.MoveTo(random.IntN(7), random.IntN(2))
		if g.Write([]string{"a", "漢", "字字"}[random.IntN(3)]); random.IntN(9) == 0 {
			g.MoveTo(random.IntN(7), 0)
			g.EraseLine()
		}
		for column := range 8 {
			if wide := grid.RuneWidth(g.Cell(column-1, 0).Rune) == 2; wide != (g.Cell(column, 0).Rune == grid.Continued) {
				t.Fatalf("half a character at column %d of %q", column, g.Line(0))
			}
		}
	}
}

func TestScrollbackIsBounded(t *testing.T) {
	g := grid.New(layout(10, 2))
	for i := range 3000 {
		g.Write(fmt.Sprintln(i))
	}
	oldest := -g.LookBack(1 << 40)
	if oldest != -limits.ScrollbackLines || g.Line(-1) != "2998" || g.Line(oldest) != fmt.Sprint(2999+oldest) || g.Scrolled() != 2999 {
		t.Errorf("the scrollback runs from %q at %d to %q", g.Line(oldest), oldest, g.Line(-1))
	}
	if g.Write("x"); g.LookBack(0) != 0 {
		t.Error("writing left the view in the scrollback")
	}
}

func TestLookingBackShowsEarlierLines(t *testing.T) {
	early, late := grid.New(layout(5, 2)), grid.New(layout(5, 2))
	early.Write("a\nb")
	late.Write("a\nb\nc\nd")
	late.LookBack(2)
	want, got := canvasFor(t, early), canvasFor(t, late)
	early.Draw(want, true)
	if late.Draw(got, true); !slices.Equal(got.Pix(), want.Pix()) {
		t.Error("the pictures differ")
	}
}

func TestShrinkingKeepsTheCursorsLine(t *testing.T) {
	g := grid.New(layout(5, 4))
	g.Write("a\nb\nc\nd")
	if g.SetLayout(layout(5, 2)); g.String() != "c\nd" || g.Line(-1) != "b" {
		t.Errorf("got %q", g)
	}
}

func TestDrawTextLooksLikeTheGrid(t *testing.T) {
	const text = "e\u0301漢┼x"
	g := grid.New(layout(8, 1))
	g.Style.Paper = 0xFF123456
	g.Write(text)
	got, want := canvasFor(t, g), canvasFor(t, g)
	g.Draw(want, false)
	if grid.DrawText(got, text, image.Point{}, image.Pt(12, 24), g.Style); !slices.Equal(got.Pix(), want.Pix()) {
		t.Error("the pictures differ")
	}
}

// BenchmarkWork checks the price list: no operation should take much over 30 ns for each cycle that it costs.
func BenchmarkWork(b *testing.B) {
	g := grid.New(layout(80, 26))
	for _, sample := range []string{"text ", "漢", "╬", "\n"} {
		text := strings.Repeat(sample, 60)
		b.Run(fmt.Sprintf("%q", sample), func(b *testing.B) {
			var work gfx.Work
			for b.Loop() {
				work += g.Write(text)
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(work.Cycles()), "ns/cycle")
		})
	}
}
