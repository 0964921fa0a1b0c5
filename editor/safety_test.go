package editor_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"basalt/editor"
)

// crash returns a new shell on the files that this one has written so far, as after a kill.
func (u *user) crash() *user {
	home := filepath.Join(u.t.TempDir(), "home")
	if err := os.CopyFS(home, os.DirFS(u.home)); err != nil {
		u.t.Fatal(err)
	}
	next := bootWith(u.t, editor.Options{Home: home})
	next.wait(1)
	return next
}

func TestACrashLosesAtMostTheLastSeconds(t *testing.T) {
	u := boot(t)
	u.enter("ROM CLASSIC")
	u.press("f2")
	u.write("PRINT \"precious\"")
	u.wait(90)
	next := u.crash()
	next.expect(next.transcript.String(), "Unsaved work was kept", "RECOVER")
	next.expect(next.enter("RECOVER", "LIST", "ROM"), "10 PRINT \"precious\"\n", "* classic")
}

func TestTheProgramIsKeptAsideBeforeItRunsAndNotOnceItIsSaved(t *testing.T) {
	u := boot(t)
	u.enter("10 REM", "20 GOTO 20", "RUN")
	u.expect(u.crash().enter("RECOVER", "LIST"), "20 GOTO 20")
	u.press("ctrl+c")
	u.enter("SAVE loop")
	if boot := u.crash().transcript.String(); strings.Contains(boot, "RECOVER") {
		t.Errorf("a saved program is offered:\n%s", boot)
	}
}

func TestAHeadlessShellKeepsADraftWhileItWaitsForALine(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		u := bootWith(t, editor.Options{Home: t.TempDir(), Headless: true})
		u.converse("10 REM first\n20 REM second\n")
		time.Sleep(2 * time.Second)
		u.expect(u.crash().enter("RECOVER", "LIST"), "20 REM second")
	})
}

func TestWhatNewDropsCanBeRecoveredOnALaterBoot(t *testing.T) {
	u := boot(t)
	u.enter("10 REM first", "NEW", "10 REM second", "NEW")
	u.expect(u.crash().enter("RECOVER LIST"), "10 REM first", "10 REM second")
}

func TestAnIgnoredOfferIsShelved(t *testing.T) {
	first := boot(t)
	first.enter("10 REM abandoned", "RUN")
	second := first.crash()
	second.enter("10 REM other work", "SAVE other")
	if err := second.Close(); err != nil {
		t.Fatal(err)
	}
	third := second.crash()
	if strings.Contains(third.transcript.String(), "RECOVER") {
		t.Error("the draft is offered again")
	}
	third.expect(third.enter("RECOVER LIST"), "abandoned")
}

func TestTheUserHearsIfWorkCannotBeKeptAside(t *testing.T) {
	u := boot(t)
	u.put("../drafts", "a file where the folder should be")
	u.expect(u.enter("10 PRINT 5", "RUN"), "Cannot keep a copy", "\n5\n")
}

func TestDeletingEverythingCanBeRecovered(t *testing.T) {
	u := boot(t)
	u.enter("10 REM all my work")
	u.press("f2", "ctrl+a", "delete")
	u.wait(90)
	u.expect(u.crash().enter("RECOVER", "LIST"), "10 REM all my work")
}

func TestQuittingWithUnsavedChangesAsks(t *testing.T) {
	u := edit(t, "stars.bas", numberedProgram)
	u.write("\nCLS")
	u.RequestQuit()
	u.expectPicture("quit")
	u.wait(30)
	if u.press("escape"); u.Done() {
		t.Fatal("Esc quit")
	}
	u.RequestQuit()
	u.wait(30)
	if u.press("s"); !u.Done() {
		t.Error("saving did not go on to quit")
	}
	u.expect(u.file("stars.bas"), "5 CLS\n10 STARS$")
}

func TestAFailedSaveKeepsTheFileAndTheText(t *testing.T) {
	u := edit(t, "stars.bas", numberedProgram)
	if err := os.Chmod(u.path("stars.bas"), 0o444); err != nil {
		t.Fatal(err)
	}
	u.press("f2")
	u.expect(u.enter("5 CLS", "SAVE", "LIST 5"), "Cannot save stars.bas: permission denied", "> LIST 5\n5 CLS\n")
	u.expectExactly(u.file("stars.bas"), numberedProgram)
	u.expect(u.Title(), "•")
}

func TestHotReload(t *testing.T) {
	u := boot(t)
	u.put("live.bas", "10 PRINT \"one\"\n20 GOTO 20\n")
	if err := u.Launch(u.path("live.bas")); err != nil {
		t.Fatal(err)
	}
	u.wait(2)
	u.put("live.bas", "10 PRINT \"second\"\n")
	u.wait(30)
	u.expect(u.transcript.String(), "one\n", "second\n")

	u.enter("20 REM mine")
	u.put("live.bas", "10 PRINT \"the third\"\n")
	u.wait(60)
	u.press("escape")
	u.expect(u.enter("LIST"), "second", "mine")

	u.put("live.bas", "10 PRINT \"and the fourth\"\n")
	u.wait(60)
	u.press("r")
	u.expect(u.transcript.String(), "\nand the fourth\n")
	u.expect(u.enter("UNDO", "LIST"), "20 REM mine")
}

func TestHotReloadFollowsACartsOtherFiles(t *testing.T) {
	u := boot(t)
	u.put("quiz/cart.toml", "format = 1\nrom = \"mini\"\nmain = \"main.bas\"\n")
	u.put("quiz/main.bas", "10 OPEN 1, 0, \"word\" : INPUT# 1, W$ : PRINT W$\n")
	u.put("quiz/word", "old\n")
	u.enter("RUN quiz")
	u.put("quiz/word", "newer\n")
	u.wait(30)
	u.expect(u.transcript.String(), "\nold\n", "\nnewer\n")
}

func TestHotReloadFollowsIncludes(t *testing.T) {
	u := boot(t)
	u.put("game/main.kbs", "include \"part.kbs\"\n")
	u.expect(u.enter("RUN game/main"), "cannot include")
	for _, word := range []string{"old", "newer"} {
		u.put("game/part.kbs", "print \""+word+"\"\n")
		u.wait(60)
		if shown := u.transcript.String(); strings.Count(shown, "\n"+word+"\n") != 1 {
			t.Errorf("%s should be printed once:\n%s", word, shown)
		}
	}
}

func TestAnInternalFaultBecomesAMessage(t *testing.T) {
	u := bootWith(t, editor.Options{Home: t.TempDir(), Copy: func(string) { panic("no clipboard") }})
	u.press("f2")
	u.write("PRINT 42")
	u.press("ctrl+c")
	u.expect(u.transcript.String(), "Internal fault", "no clipboard")
	u.expect(u.crash().enter("RECOVER", "LIST"), "10 PRINT 42")
	u.expect(u.enter("RUN"), "42\n")
}
