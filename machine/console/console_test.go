package console

import (
	"strings"
	"testing"

	"basalt/machine/input"
	"basalt/video"
	"basalt/video/gfx"
	"basalt/video/grid"
)

type rig struct {
	*Console
	t *testing.T
}

func newRig(t *testing.T, columns, rows int) rig {
	return rig{New(grid.New(video.TextLayout(columns, rows)), new(input.State)), t}
}

// press types text, in which <name> is a key and <^name> is one with Ctrl.
func (r rig) press(keys string) {
	for i, part := range strings.Split(strings.ReplaceAll(keys, ">", "<"), "<") {
		e := input.Event{Kind: input.Paste, Text: part}
		if name, ctrl := strings.CutPrefix(part, "^"); ctrl && i%2 == 1 {
			e = input.Press(input.Key(name), input.Ctrl)
		} else if i%2 == 1 {
			e = input.Press(input.Key(name), 0)
		}
		r.keys.Apply(e, nil)
	}
}

func (r rig) wantScreen(want string) {
	r.t.Helper()
	if got := r.text.String(); strings.TrimRight(got, "\n") != want {
		r.t.Errorf("the screen shows %q, want %q", got, want)
	}
}

func (r rig) wantTranscript(echo bool, want string) {
	r.t.Helper()
	var got strings.Builder
	if err := r.Flush(&got, echo); err != nil || got.String() != want {
		r.t.Errorf("the transcript is %q (%v), want %q", got.String(), err, want)
	}
}

func TestTranscriptIsUnwrappedAndClean(t *testing.T) {
	r := newRig(t, 10, 5)
	r.Print("0123456789abc")
	if r.Column() != 13 {
		t.Errorf("Column() = %d", r.Column())
	}
	r.wantScreen("0123456789\nabc")
	r.Clear()
	r.MoveTo(3, 2)
	for _, piece := range []string{"\x1b", "[1;3", "1mred\x1b]0;title\a\u009b\x7f\r\n", "\x1b(B\xff\tx"} {
		r.Transcribe(piece)
	}
	r.wantTranscript(true, "0123456789abcred\n\uFFFD\tx")
	if r.Column() != 9 {
		t.Errorf("Column() = %d after a tab", r.Column())
	}
}

func TestRetractTakesBackOnlyThisFrame(t *testing.T) {
	r := newRig(t, 10, 5)
	r.Print("sent\n")
	r.wantTranscript(true, "sent\n")
	r.Print("wiped\n")
	r.Retract()
	r.Print("kept\n")
	r.wantTranscript(true, "kept\n")
}

func TestLineEditing(t *testing.T) {
	for keys, want := range map[string]string{
		"helo<left>l":                    "hello",
		"abc<home>x<end>y":               "xabcy",
		"abc<backspace><home><delete>":   "b",
		"one two  <^w>":                  "one ",
		"one two<^left><^left><^right>!": "one! two",
		"a b c<^a><^delete>":             " b c",
		"abcd<left><left><^k>":           "ab",
		"abcd<left><^u>":                 "d",
		"ce\u0301<left>a":                "cae\u0301",
		"<backspace><left><delete><f5>":  "",
	} {
		r := newRig(t, 20, 3)
		r.press(keys + "\n")
		if got, ok := r.ReadLine(); !ok || got != want {
			t.Errorf("%s gives %q, want %q", keys, got, want)
		}
	}
}

func TestALineIsEchoedOnce(t *testing.T) {
	for echo, want := range map[bool]string{true: "? abcdefgh\n!", false: "? !"} {
		r := newRig(t, 6, 2)
		r.Print("? ")
		for _, keys := range []string{"abcdefghij", "<backspace><backspace>"} {
			r.press(keys)
			if _, ok := r.ReadLine(); ok || r.Want() != input.WantLine {
				t.Fatal("the console is not waiting for a line")
			}
		}
		r.press("\n")
		r.ReadLine()
		r.Print("!")
		r.wantScreen("efgh\n!")
		r.wantTranscript(echo, want)
		if r.text.ShowCursor {
			t.Error("the cursor still shows")
		}
	}
}

func TestEditingWrapsAndScrolls(t *testing.T) {
	r := newRig(t, 10, 4)
	r.Print("1\n2\n3\n> ")
	r.press("abcdefghijkl")
	r.ReadLine()
	r.wantScreen("2\n3\n> abcdefgh\nijkl")
	r.press("<home><delete><delete><delete><delete><delete>")
	r.ReadLine()
	r.wantScreen("2\n3\n> fghijkl")
	if column, row := r.text.Cursor(); column != 2 || row != 2 {
		t.Errorf("the cursor is at %d,%d", column, row)
	}
}

func TestALineLongerThanTheScreen(t *testing.T) {
	r := newRig(t, 10, 4)
	long := strings.Repeat("日本x", 100)
	r.press(long)
	r.ReadLine()
	r.press("<home>!")
	r.ReadLine()
	if !strings.HasPrefix(r.text.String(), "!日本x") {
		t.Errorf("the screen shows %q", r.text.String())
	}
	r.press("\n")
	if got, _ := r.ReadLine(); got != "!"+long {
		t.Errorf("got %q", got)
	}
}

func TestKeysThatSteeredAGameStayOutOfALine(t *testing.T) {
	r := newRig(t, 20, 4)
	r.press("<space>A<left><space>da\n")
	if !r.keys.KeyDown(input.Space) || !r.keys.KeyDown(input.Left) {
		t.Fatal("the keys are not held")
	}
	if got, _ := r.ReadLine(); got != "Ada" {
		t.Errorf("got %q", got)
	}
}

func TestHooks(t *testing.T) {
	r := newRig(t, 20, 4)
	hooks := Hooks{
		Key: func(l *Line, k input.Keystroke) bool {
			if k.Key == input.Up {
				l.SetText("RUN")
			}
			return k.Key == input.Up
		},
		Colours: func(string) []gfx.Color { return []gfx.Color{0, 0xFFFF0000} },
	}
	r.press("x<up>")
	r.EditLine(hooks)
	if r.text.Cell(0, 0).Ink != grid.DefaultInk || r.text.Cell(1, 0).Ink != 0xFFFF0000 {
		t.Error("the line is not coloured")
	}
	r.SuspendLine()
	r.Print("hint\n")
	r.EditLine(hooks)
	r.CancelLine()
	r.press("next\n")
	if got, _ := r.EditLine(hooks); got != "next" {
		t.Errorf("got %q", got)
	}
	r.wantScreen("hint\nRUN\nnext")
}
