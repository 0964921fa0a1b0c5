package editor_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"unicode"
	"unicode/utf8"

	"basalt/editor"
	"basalt/machine/replay"
)

// Whatever a program, a cart, a replay or a file's name holds, no terminal may find a command in the transcript.
func TestNoControlSequenceReachesTheTranscript(t *testing.T) {
	const sly = "\x1b]0;x\a\x1b[2J\u009b2J\x9b\r\b"
	u := bootWith(t, editor.Options{Home: t.TempDir(), Headless: true})
	u.put("name"+sly+".bas", "10 END\n")
	u.put("text.bas", "10 PRINT CHR$(27); : VSYNC : PRINT \"[2J\"; CHR$(155); CHR$(7)\n20 A$ = CHR$(27) + \"c\" : OPEN 1, 0, A$ : REM \x1b[2J\u009b\n")
	u.put("cart/cart.toml", "format = 1\ntitle = \"\\u001b[2J\"\nrom = \"\\u001b[2J\"\nmain = \"m\"\n")
	var file replay.Buffer
	header := replay.Header{Program: replay.Program{Title: sly, ROM: sly, Name: sly}, Clock: sly}
	if err := replay.NewWriter(&file, header).Close(1, replay.Stopped); err != nil {
		t.Fatal(err)
	}
	u.put("sly.replay", string(file.Bytes()))
	u.converse("DIR\nLOAD name\nRUN text\nLIST\nVARS\nREPLAY\nLOAD cart\nREPLAY sly\nPRINT \"" + sly + "\"\n10 REM\nNEW\nRECOVER LIST\n")
	shown := u.transcript.String()
	u.expect(shown, "name", "Error in line 20", "A$ =", "cart.toml:3", "text.bas, 2 lines")
	if strings.ContainsFunc(shown, func(r rune) bool { return unicode.IsControl(r) && r != '\n' && r != '\t' }) || !utf8.ValidString(shown) {
		t.Errorf("the transcript is %q", shown)
	}
}

func TestCtrlCStopsTheTranscriptOfAReplay(t *testing.T) {
	pressed := new(atomic.Bool)
	u := bootWith(t, editor.Options{Home: t.TempDir(), Headless: true, Break: pressed})
	u.converse("10 FOR I = 1 TO 5 : PRINT \"line\"; I : VSYNC : NEXT\nRUN\n")
	u.transcript.Reset()
	u.onPrint = func() { pressed.Store(strings.HasSuffix(u.transcript.String(), "line2\n")) }
	u.converse("REPLAY\n")
	u.expect(u.transcript.String(), "line2\nThe replay was stopped.")
}

func TestCommandsStayOnTheDisk(t *testing.T) {
	u, outside := boot(t), t.TempDir()
	secret := filepath.Join(outside, "secret.bas")
	if err := errors.Join(os.WriteFile(secret, []byte("10 REM secret\n"), 0o666), os.Symlink(outside, u.path("door")),
		os.Symlink(secret, u.path("link.bas")), os.Symlink(filepath.Join(outside, "new.bas"), u.path("dangling.bas"))); err != nil {
		t.Fatal(err)
	}
	u.enter("10 REM mine", "RUN")
	for _, command := range []string{
		"LOAD door/secret", "LOAD link", "LOAD ../history", "DIR door", "DIR ..", "CD door", "CD ..", "MKDIR door/x", "REPLAY door/x",
		"SAVE door/x", "SAVE door/x.cart", "SAVE door/x/", "SAVE link", "SAVE dangling", "SAVE ../x", "REPLAY SAVE door/x",
	} {
		u.expect(u.enter(command), "outside")
	}
	entries, _ := os.ReadDir(outside)
	if kept, _ := os.ReadFile(secret); len(entries) != 1 || string(kept) != "10 REM secret\n" {
		t.Errorf("the folder outside holds %v, and its file %q", entries, kept)
	}
}
