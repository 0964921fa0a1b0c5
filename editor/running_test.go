package editor_test

import (
	"bytes"
	"os"
	"testing"

	"basalt/carts"
	"basalt/editor"
	"basalt/machine/input"
	"basalt/machine/replay"
)

func TestALaunchedRunHasTheDigestOfAPlainOne(t *testing.T) {
	var file bytes.Buffer
	u := bootWith(t, editor.Options{Home: t.TempDir(), Record: &file, Digest: true})
	u.put("fails.bas", "10 PRINT RND(1) : WAIT 0.1 : GOTO 99\n")
	if err := u.Launch(u.path("fails.bas")); err != nil {
		t.Fatal(err)
	}
	if u.wait(1); u.Idle() {
		t.Error("a running program is idle")
	}
	u.wait(20)
	if ended, err := u.Outcome(); !ended || err == nil || !u.Idle() {
		t.Errorf("ended %v with %v, idle %v", ended, err, u.Idle())
	}
	u.put("run.replay", file.String())
	_, digest := verify(t, u.path("run.replay"))
	u.expectExactly(u.Digest(), digest)
	u.expect(u.enter("LIST"), "10 PRINT RND(1)")
}

func TestARunFromABusyScreenRecordsAReplayThatVerifies(t *testing.T) {
	u := boot(t)
	u.enter("COLOR 7 : LINE 0, 0 TO 900, 600", "FOR I = 1 TO 40 : PRINT I : NEXT", `10 PRINT INKEY$(0); RND(1) : VSYNC : GOTO 10`)
	u.press("pageup", "f5")
	u.write("keys")
	u.wait(100)
	u.press("ctrl+c")
	u.enter("REPLAY SAVE busy")
	verify(t, u.path("busy.replay"))
}

func verify(t *testing.T, path string) (_ *replay.Replay, digest string) {
	t.Helper()
	r, err := replay.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	run, err := carts.Play(r, nil)
	if err == nil {
		err = run.Verify()
	}
	if err != nil {
		t.Fatal(err)
	}
	return r, run.Digest()
}

func TestTakingOverAReplayGivesItsProgramAndANewRecording(t *testing.T) {
	author := boot(t)
	author.enter("10 FOR I = 1 TO 30 : VSYNC : NEXT", `20 INPUT W$ : PRINT "got "; W$`, "RUN")
	author.wait(40)
	author.enter("past", "REPLAY SAVE run")

	u := boot(t)
	u.Drop(author.path("run.replay"))
	u.press("t")
	u.wait(140)
	u.expect(u.enter("future", "LIST 20", "REPLAY SAVE mine"), "got future", "20 INPUT W$")
	mine, _ := verify(t, u.path("mine.replay"))
	for _, e := range mine.Events {
		if e.Text == "p" {
			t.Error("the new recording holds the abandoned future")
		}
	}
}

func TestDemosOpenInTheEditor(t *testing.T) {
	u := boot(t)
	u.enter("DEMOS")
	u.press("e")
	text := u.program() + "\n"
	for _, name := range carts.BundledNames() {
		if cart, err := carts.Bundled(name); err == nil && cart.Source == text {
			u.press("ctrl+s")
			u.expectExactly(u.file(name+"/"+cart.Main), text)
			return
		}
	}
	t.Errorf("the editor holds no bundled cart:\n%s", text)
}

func TestAProgramMustAskBeforeItRunsACommand(t *testing.T) {
	u := boot(t)
	u.enter("ROM B256")
	u.press("ctrl+l")
	u.enter(`system "touch made"`)
	u.press("y") // too soon to be meant for the question
	u.expectPicture("permission")
	u.wait(30)
	u.press("n")
	u.expect(u.transcript.String(), "Error", "allow")
	if _, err := os.Stat(u.path("made")); err == nil {
		t.Fatal("the command ran")
	}

	u.enter("NEW", `system "touch made"`)
	u.wait(30)
	u.press("y")
	for u.Want() != input.WantLine {
		u.wait(1)
	}
	u.expectExactly(u.file("made"), "")
}
