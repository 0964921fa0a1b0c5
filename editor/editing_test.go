package editor_test

import (
	"fmt"
	"strings"
	"testing"

	"basalt/machine/input"
)

const numberedProgram = `10 STARS$ = "" : REM One more each time
20 FOR I = 1 TO 3
30 GOSUB 100
40 NEXT I
50 END
100 STARS$ = STARS$ + "*"
110 PRINT STARS$; LEN(STARS$)
120 RETURN
`

// edit boots a shell, and opens the editor on a file.
func edit(t testing.TB, name, program string) *user {
	u := boot(t)
	u.put(name, program)
	u.enter("LOAD " + name)
	u.press("f2")
	return u
}

func TestEditorSuppliesLineNumbers(t *testing.T) {
	u := boot(t)
	u.press("f2")
	u.write("A = 1\nPRINT A\n100 END")
	u.press("up", "up", "end")
	u.write("\nA = A + 1\n")
	u.press("down")
	u.expectExactly(u.program(), "10 A = 1\n15 A = A + 1\n20 PRINT A\n100 END")
	u.press("ctrl+r", "f2")
	u.expect(u.enter("LIST", "RUN"), "30 PRINT A\n40 END\n", "\n2\n")
}

func TestEditorIndentsBlocks(t *testing.T) {
	u := boot(t)
	u.enter("ROM SMALL")
	u.press("f2")
	u.write("for i = 1 to 2\nif i = 1 then\nprint i\nelse\nbeep\nendif\nnext\nend")
	u.expectExactly(u.program(), "for i = 1 to 2\n  if i = 1 then\n    print i\n  else\n    beep\n  endif\nnext\nend")
}

func TestEditorKeys(t *testing.T) {
	const before = "one = 1\ntwo = \"世界\"\nprint one"
	for name, test := range map[string]struct{ keys, want string }{
		"cut and paste":        {"ctrl+shift+right ctrl+x ctrl+end ctrl+v", " = 1\ntwo = \"世界\"\nprint oneone"},
		"move a line":          {"ctrl+x down ctrl+v", "two = \"世界\"\none = 1\nprint one"},
		"wide characters":      {"down end left backspace", "one = 1\ntwo = \"世\"\nprint one"},
		"join lines":           {"end delete", "one = 1two = \"世界\"\nprint one"},
		"column is remembered": {"ctrl+end up up down down backspace", "one = 1\ntwo = \"世界\"\nprint on"},
		"indent a selection":   {"shift+down shift+down tab tab shift+tab", "  one = 1\n  two = \"世界\"\nprint one"},
		"duplicate":            {"ctrl+d", "one = 1\n" + before},
		"complete":             {"ctrl+end space t w tab", before + " two"},
		"undo and redo":        {"a b space c ctrl+z ctrl+z ctrl+y", "ab " + before},
		"go to":                {"ctrl+g 3 enter delete", "one = 1\ntwo = \"世界\"\nrint one"},
		"find the next":        {"ctrl+f o n e escape f3 x", "one = 1\ntwo = \"世界\"\nprint x"},
		"replace one":          {"ctrl+h o n e tab x enter escape", "x = 1\ntwo = \"世界\"\nprint one"},
		"replace all":          {"ctrl+h o n e tab x ctrl+enter", "x = 1\ntwo = \"世界\"\nprint x"},
	} {
		t.Run(name, func(t *testing.T) {
			u := edit(t, "a.bas", before)
			u.press(strings.Fields(test.keys)...)
			u.expectExactly(u.program(), test.want)
		})
	}
}

func TestEditorMouse(t *testing.T) {
	u := edit(t, "long.bas", strings.Repeat("print 1\n", 30)+"print answer + 2\n"+strings.Repeat("print 3\n", 30))
	const left, top, width, height = 52, 32, 12, 24
	u.send(input.Event{Kind: input.Wheel, Y: -10})
	u.click(left+8*width, top+5)
	u.click(left+8*width, top+5)
	u.press("ctrl+c")
	u.expectExactly(u.clipboard, "answer")

	u.send(input.Event{Kind: input.TouchDown, X: left + 13*width, Y: top + 5},
		input.Event{Kind: input.TouchMove, X: left + 5*width, Y: top + height + 5}, input.Event{Kind: input.TouchUp})
	u.press("ctrl+c")
	u.expectExactly(u.clipboard, "+ 2\nprint")

	u.click(8, top+5)
	u.click(110, 625) // "F2 Prompt" in the key bar
	u.expect(u.enter("BREAKPOINT"), "● print answer + 2")
}

func TestEditorPictures(t *testing.T) {
	u := edit(t, "stars.bas", numberedProgram)
	u.press("down", "down", "down", "down", "down", "down", "ctrl+right", "right", "ctrl+shift+right")
	u.expectPicture("editor")
	u.press("ctrl+h")
	u.write("stars$")
	u.expectPicture("replace")
}

func TestAnErrorPutsTheCursorOnTheSpot(t *testing.T) {
	u := edit(t, "typo.bas", "10 SCORE = 5\n20 PRINT \"Score: \"; SCROE\n")
	u.press("f5")
	u.expectPicture("error")
	u.press("ctrl+delete")
	u.write("SCORE")
	u.press("f5")
	u.expect(u.transcript.String(), "Score: 5")
}

func TestALineThatDoesNotParseIsUnderlinedOnceItIsLeft(t *testing.T) {
	u := boot(t)
	u.press("f2")
	u.write("PRINT (1 + 2\nGOTO\nPRINT (")
	u.expectPicture("underlined")
}

func TestLongLinesFold(t *testing.T) {
	u := edit(t, "long.bas", "rem Приветствие, 挨拶\n\tprint "+strings.Repeat(`"word"; `, 20)+"1\nprint \""+strings.Repeat("世界", 30)+"\"\n")
	u.press("down", "down", "shift+down", "shift+down")
	u.expectPicture("folded")
}

func TestSavingFromTheEditorAsksForANameOnce(t *testing.T) {
	u := boot(t)
	u.press("f2")
	u.write("END")
	u.press("ctrl+s")
	u.write("short\n")
	u.write(" : REM")
	u.press("ctrl+s")
	u.expectExactly(u.file("short.bas"), "10 END : REM\n")
}

func TestDebugger(t *testing.T) {
	u := edit(t, "stars.bas", numberedProgram)
	u.press("ctrl+g", "1", "0", "0", "enter", "f9", "f5", "f5", "f6")
	u.expectPicture("debugger")
	u.press("f8", "f2")
	u.expect(u.enter("CALLS", "PRINT STARS$; I"), "CALLS\nprogram at line 40\n", "**2")

	u.press("f2", "f7", "f7", "f2")
	u.expect(u.enter("CALLS"), "GOSUB at line 100\nprogram at line 30\n")

	u.press("f2", "f9", "f5")
	u.expect(u.transcript.String(), "***3\n")
}

func TestF2StopsARunningProgram(t *testing.T) {
	u := boot(t)
	u.enter("10 GOTO 10", "METER", "RUN")
	u.expectPicture("meter")
	u.press("f2")
	u.expectExactly(u.program(), "10 GOTO 10")
}

func BenchmarkTypingAtTheEndOf20000Lines(b *testing.B) {
	var program strings.Builder
	for n := range 20000 {
		fmt.Fprintf(&program, "%d IF A > %d THEN PRINT \"a line of an ordinary length\"\n", 10*n+10, n)
	}
	u := edit(b, "long.bas", program.String())
	u.press("ctrl+end")
	u.Picture()
	for n := 0; b.Loop(); n++ {
		u.Step(input.Tap([]input.Key{"a", "b", "c", input.Enter}[n%4], 0))
		u.Picture()
	}
}
