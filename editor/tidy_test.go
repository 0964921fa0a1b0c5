package editor_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"basalt/video/grid"
)

func TestARunStartsAlikeWhateverTheLastOneLeft(t *testing.T) {
	for name, programs := range map[string]struct{ messy, plain string }{
		"mini":    {"10 COLOR 7 : FILL ON : RECT 0, 0 TO 500, 500", "10 LINE 0, 0 TO 99, 99"},
		"classic": {"10 WIDTH 40 : COLOR 0, 7 : CLS", "10 PRINT 5"},
		"super":   {"10 PAPER 7 : INK 0 : CLS", "10 PRINT 5"},
		"best":    {"10 SCR SIZE 99, 99 ! DRAW MANUAL ! DRAW CLEAR 1, 1, 1", "10 DRAW LINE 0, 0, 500, 500"},
		"small":   {"10 COLOR 0, 15 : CLS : VIEW 9, 9, 99, 99 : CIRCLE 50, 50, 20", "10 LINE 0, 0, 500, 500 : PRINT 5"},
		"b256":    {"10 graphsize 50, 50 : fastgraphics : clg red", "10 line 0, 0, 200, 200"},
	} {
		t.Run(name, func(t *testing.T) {
			tested, control := boot(t), boot(t)
			tested.enter("ROM "+name, programs.messy, "RUN", programs.plain, "RUN")
			control.enter("ROM "+name, programs.plain)
			control.press("f2", "f5")
			tested.enter("REPLAY SAVE run")
			control.enter("REPLAY SAVE run")
			_, got := verify(t, tested.path("run.replay"))
			if _, want := verify(t, control.path("run.replay")); got != want || strings.Contains(tested.transcript.String(), "Error") {
				t.Errorf("the run differs from one on a clean screen:\n%s", tested.transcript.String())
			}
		})
	}
}

func TestThePromptCanBeReadOverAPictureAndCONTRemovesIt(t *testing.T) {
	u := boot(t)
	u.put("bands.bas", "FOR y = 0 TO 639\nDRAW COLOR HSV2RGB|3(y / 99, 0.4, 1)\nDRAW LINE 0, y, 959, y\nNEXT\nDO\nVSYNC\nREDO\n")
	u.enter("RUN bands", "")
	running := slices.Clone(u.Picture().Pix())
	u.press("ctrl+c")
	u.enter("PRINT y")
	u.expectPicture("over-a-picture")
	if u.enter("CONT"); !slices.Equal(u.Picture().Pix(), running) {
		t.Error("the program goes on with the prompt over it")
	}
}

func TestThePromptLiesAboveWidgetsAndHasTheWholeScreen(t *testing.T) {
	for name, program := range map[string]string{
		"widgets.bas": "DRAW CLEAR 1, 1, 1\nINBUTT SET 0, \"Under the prompt\", 20, 20, 300, 60\n",
		"pane.kbs":    "graphsize 480, 320\nclg orange\noutputvisible false\n",
	} {
		u := boot(t)
		u.put(name, program)
		u.enter("RUN "+name, "PRINT 6 * 7")
		u.expectPicture("over-" + strings.TrimSuffix(name, filepath.Ext(name)))
	}
}

func TestAnInkThatCannotBeReadIsLiftedUntilCONT(t *testing.T) {
	u := boot(t)
	lit := func() bool { return slices.Contains(u.Picture().Pix(), grid.DefaultInk) }
	u.enter("ROM SUPER", "10 INK 0 : CLS", "20 VSYNC : CLS : PRINT 5 : GOTO 20", "RUN")
	u.press("ctrl+c")
	if u.enter("PRINT 8"); !lit() {
		t.Error("what is printed at the prompt cannot be seen")
	}
	if u.enter("CONT"); lit() {
		t.Error("the program has lost its ink")
	}
}
