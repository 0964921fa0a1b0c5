package small

import (
	"bufio"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"basalt/internal/golden"
	"basalt/machine"
	"basalt/machine/door"
	"basalt/roms/internal/romtest"
)

// Each program in testdata/pictures is stopped after half a second, while it waits for its user.
func TestPictures(t *testing.T) {
	programs, _ := filepath.Glob("testdata/pictures/*.bas")
	for _, path := range programs {
		name := strings.TrimSuffix(filepath.Base(path), ".bas")
		t.Run(name, func(t *testing.T) {
			program, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			result := run(t, string(program), romtest.Setup{Script: "10 text typed\n12 key press left\n99 text .", Frames: 30})
			golden.Picture(t, "pictures/"+name, result.Machine.Screen.Compose())
		})
	}
}

func TestShowPageHidesUnfinishedDrawing(t *testing.T) {
	const program = "RECT 0, 0, 9, 9, 12 FILLED: SHOWPAGE: RECT 0, 0, 9, 9, 10 FILLED: DELAY 5000"
	for frames, want := range map[int]string{5: "#FF0000", 60: "#00FF00"} {
		if got := run(t, program, romtest.Setup{Frames: frames}).Machine.Screen.Compose().At(5, 5).String(); got != want {
			t.Errorf("after %d frames the screen shows %s, want %s", frames, got, want)
		}
	}
}

func TestThePictureOutlastsItsProgram(t *testing.T) {
	screen := run(t, "PSET 0, 0: COLOR 15, 1: CLS: RECT 100, 100, 200, 200, 12 FILLED", romtest.Setup{}).Machine.Screen.Compose()
	if got := screen.At(150, 150).String(); got != "#FF0000" {
		t.Errorf("the screen shows %s", got)
	}
}

func TestPlayIsSoundInShort(t *testing.T) {
	sum := func(program string) uint64 {
		return run(t, program+": DELAY 100", romtest.Setup{}).Machine.Audio.Checksum()
	}
	played := sum(`PLAY "T120 V50 O2 A8 P8 >A4."`)
	if played != sum("SOUND 440, 250, 50 BG: SOUND 0, 250, 50 BG: SOUND 880, 750, 50") {
		t.Error("the tune does not sound as its notes do")
	}
	if played == sum(`PLAY "T120 V50 O2 A#8 P8 >A4."`) {
		t.Error("a sharp changes nothing")
	}
}

// serve answers the first line of one connection to a port of its own.
func serve(t *testing.T, answer string) (address string) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Skip(err)
	}
	t.Cleanup(func() { listener.Close() })
	go func() {
		if conn, err := listener.Accept(); err == nil {
			defer conn.Close()
			line, _ := bufio.NewReader(conn).ReadString('\n')
			fmt.Fprintf(conn, answer, strings.TrimSpace(line))
		}
	}()
	return listener.Addr().String()
}

func TestNetwork(t *testing.T) {
	for _, test := range []struct{ program, answer, want string }{
		{`OPEN "SOCL:%s" AS #1: PRINT #1, "ping": INPUT #1, a, b: LINEINPUT #1, c: PRINT a; b + 1; EOF(1)`, "%s,41\n", "ping421\n"},
		{`OPEN "http://%s/a?b" AS #1: TLOAD #1, page: PRINT page`, "HTTP/1.0 200 OK\r\n\r\n<%s>", "<GET /a?b HTTP/1.0>\n"},
	} {
		program := fmt.Sprintf(test.program, serve(t, test.answer))
		if err := romtest.Run(t, ROM(), program, romtest.Setup{}).Err; err == nil || !strings.Contains(err.Message, "permission") {
			t.Errorf("without permission, %s gave %v", program, err)
		}
		allowed := romtest.Setup{Frames: 1 << 30, Config: machine.Config{Host: door.Host{Allow: door.Net}}}
		if got := run(t, program, allowed).Output; got != test.want {
			t.Errorf("%s printed %q, want %q", program, got, test.want)
		}
	}
}

func TestHostCommands(t *testing.T) {
	allowed := romtest.Setup{Frames: 1 << 30, Config: machine.Config{Host: door.Host{Allow: door.System}}}
	if got := run(t, `PRINT UCASE(RUN("echo one"));: RUN "echo two": EXEC "echo three"`, allowed).Output; got != "ONE\ntwo\n" {
		t.Errorf("got %q", got)
	}
}
