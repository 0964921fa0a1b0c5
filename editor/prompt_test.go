package editor_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"basalt/carts"
	"basalt/editor"
	"basalt/machine/input"
	"basalt/roms"
)

func TestBootScreenAndListing(t *testing.T) {
	u := boot(t)
	u.wait(1)
	u.expectPicture("boot")
	u.press("ctrl+l")
	u.send(input.Event{Kind: input.Paste, Text: numberedProgram})
	u.enter("LIST 100-", "RUN", `PRITN "DONE"`)
	u.expectPicture("prompt")
}

func TestCtrlCStopsAnythingWithinTwoFrames(t *testing.T) {
	for _, line := range []string{"GOTO 20", "WAIT 1000", "INPUT B"} {
		u := boot(t)
		u.enter("10 A = 7", "20 "+line, "RUN")
		u.Step(input.Break())
		u.Step(nil)
		u.expect(u.transcript.String(), "Break in line 20")
		u.expect(u.enter("PRINT A"), "7\n")
	}
}

func TestPastingALongListingLosesNothing(t *testing.T) {
	var listing strings.Builder
	for n := range 3000 {
		fmt.Fprintf(&listing, "%d\tA = A + 1\r\n", n+1)
	}
	u := boot(t)
	u.send(input.Event{Kind: input.Paste, Text: listing.String() + "9000 INPUT B : PRINT A + B\nRUN\n5\nPRINT \"after\"\n"})
	u.wait(30)
	u.expect(u.transcript.String(), "\n3005\n", "\nafter\n")
}

func TestTabCompletes(t *testing.T) {
	u := boot(t)
	u.put("games/lander.bas", "10 VELOCITY = 3\n")
	u.wait(1)
	for _, part := range []string{"loa", ` "ga`, "l"} {
		u.write(part)
		u.press("tab")
	}
	u.write("\nRUN\nprin")
	u.press("tab")
	u.write(" vel")
	u.press("tab", "enter", "l", "i", "s", "tab", "tab", "escape")
	u.expect(u.transcript.String(), `> LOAD "games/lander.bas`, "> PRINT VELOCITY\n3\n", "LIST     LISTREM\n")
}

func TestTabCompletesWhatACommandTakes(t *testing.T) {
	u := boot(t)
	u.put("games/a.bas", "")
	u.put("garden.bas", "")
	for begun, want := range map[string]string{"CD ga": "/games\n", "CLOCK r": "The clock is retro.", "ROM cl": "Classic BASIC ROM"} {
		u.write(begun)
		u.press("tab")
		u.expect(u.enter(""), want)
	}
}

func TestHistoryOutlivesABoot(t *testing.T) {
	first := boot(t)
	first.enter("PRINT 6 * 7", "PWD")
	second := bootWith(t, editor.Options{Home: first.home})
	second.press("up", "up", "left", "backspace", "backspace", "+", "enter")
	second.expect(second.transcript.String(), "> PRINT 6 +7\n13\n")
}

func TestScrollback(t *testing.T) {
	u := boot(t)
	u.enter("FOR I = 1 TO 60 : PRINT I : NEXT")
	u.press("pageup")
	u.send(input.Event{Kind: input.Wheel, Y: 5})
	u.expectPicture("scrollback")
}

func TestHelp(t *testing.T) {
	u := boot(t)
	u.expect(u.enter("HELP", "HELP renum"), "RENUMBER NEW", "RENUMBER start[, step]\n", "Example:")
	u.write("AUTO 1")
	u.press("f1")
	u.write("breakp")
	u.expectPicture("help")
	u.press("escape")
	u.expect(u.enter("00", "END", "", "LIST"), "> LIST\n100 END\n")
}

func TestHelpOnAFamilyOfWordsListsThem(t *testing.T) {
	u := boot(t)
	u.expect(u.enter("ROM BEST", "HELP draw", "HELP then"), "DRAW CIRC", "DRAW UPDATE", "\nIF ")
	u.expect(u.enter(`DIR CREATE "made"`, "DIR"), "made/")
}

func TestHelpKnowsEveryWordOfEveryROM(t *testing.T) {
	for _, r := range roms.All() {
		u := bootWith(t, editor.Options{Home: t.TempDir(), ROM: r, Headless: true})
		for _, topic := range r.Topics() {
			if help := u.converse("HELP " + topic.Name + "\n"); !strings.Contains(help, topic.Help) || topic.Example == "" {
				t.Errorf("%s: HELP %s lacks its sentence or an example:\n%s", r.Name, topic.Name, help)
			}
		}
	}
}

func TestEveryROMTakesNumberedLinesAndStopsAtBreakpoints(t *testing.T) {
	for _, r := range roms.All() {
		u := bootWith(t, editor.Options{Home: t.TempDir(), ROM: r, Headless: true})
		got := u.converse("3 PRINT \"skipped\"\n1 N = 41\n2 GOTO 4\n4 PRINT N\nRENUMBER\nLIST 20\nBREAKPOINT 40\nRUN\nN = N + 1\nCONT\n")
		u.expect(got, "20 GOTO 40\n", "Break in line 40", "42")
	}
}

func TestSaveAndLoadKeepTheROM(t *testing.T) {
	for _, r := range roms.All() {
		author := bootWith(t, editor.Options{Home: t.TempDir(), ROM: r})
		author.press("f2")
		author.write("PRINT 1")
		written := author.program()
		author.press("f2")
		author.enter(`SAVE "one.bas"`)
		for _, current := range roms.All() {
			u := bootWith(t, editor.Options{Home: author.home, ROM: current})
			u.expect(u.enter("LOAD one", "LIST"), "(1 line, "+r.Title+")", "> LIST\n"+written+"\n")
		}
		cart, err := carts.Open(author.path("one.bas"))
		if err != nil {
			t.Fatal(err)
		}
		if cart.Detect(nil); cart.ROM != r.Name {
			t.Errorf("outside the shell, a program of %s is taken for one of %s", r.Name, cart.ROM)
		}
	}
}

func TestADroppedFileRunsInItsOwnFolderAndSavesThere(t *testing.T) {
	path := filepath.Join(t.TempDir(), "note.bas")
	if err := os.WriteFile(path, []byte("#!/opt/basalt run\r\n10 OPEN 1, 1, \"out.txt\" : CLOSE 1\r\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	u := boot(t)
	u.enter("10 GOTO 10", "RUN")
	u.Drop(path)
	u.enter("RUN", "20 END", "SAVE")
	if _, err := os.Stat(filepath.Join(filepath.Dir(path), "out.txt")); err != nil {
		t.Error(err)
	}
	saved, _ := os.ReadFile(path)
	u.expectExactly(string(saved), "#!/opt/basalt run\n10 OPEN 1, 1, \"out.txt\" : CLOSE 1\n20 END\n")
}

func TestAPastedProgramWithoutNumbersBecomesTheProgram(t *testing.T) {
	u := boot(t)
	u.send(input.Event{Kind: input.Paste, Text: "SUB greet(n)\r\n  PRINT \"hi \"; n\r\nEND\r\ngreet 7\r\n"})
	u.expect(u.transcript.String(), "4 lines, SmallBASIC")
	u.expect(u.enter("RUN"), "\nhi 7\n")
	u.expect(u.Title(), "•")
	u.send(input.Event{Kind: input.Paste, Text: "a = 2\nPRINT a * 21\nLIST 4\n"})
	u.wait(9)
	u.expect(u.transcript.String(), "\n42\n", "> LIST 4\ngreet 7")
}

func TestAHeadlessEDITDoesNotSwallowTheNextCommand(t *testing.T) {
	u := bootWith(t, editor.Options{Home: t.TempDir(), Headless: true})
	u.converse("10 PRINT 4\nEDIT 10\n2\nEDIT 10\n20 END\nEDIT 10\nLIST\n")
	u.expect(u.transcript.String(), "> LIST\n10 PRINT 42\n20 END\n")
}
