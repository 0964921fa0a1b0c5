package small

import (
	"os"
	"testing"

	"basalt/roms/internal/romtest"
)

func TestProgramsStayOnTheirDisk(t *testing.T) {
	const then = `: PRINT "reached"`
	romtest.Confined(t, ROM(), "UNIT lib\nPRINT \"reached\"\n",
		`INCLUDE "@/lib.bas"`, `#inc:"@/lib.bas"`, "#unit-path: @\nIMPORT lib", `IMPORT "@/lib"`, `CHAIN "@/lib.bas"`,
		`TLOAD "@/a.txt", s: PRINT s`, `OPEN "@/a.txt" FOR INPUT AS #1`+then, `COPY "@/a.txt", "b.txt"`+then,
		`OPEN "@/a.txt" FOR APPEND AS #1: PRINT #1, 1`+then, `TSAVE "@/b.txt", 1`+then, `TSAVE "b", 1: COPY "b", "@/b"`+then,
		`TSAVE "b", 1: RENAME "b", "@/b"`+then, `RENAME "@/a.txt", "b"`+then, `MKDIR "@/new": IF EXIST("@/empty") THEN PRINT "reached"`, `RMDIR "@/empty"`+then,
		`n = EXIST("@/a.txt"): KILL "@/a.txt": IF n THEN PRINT "reached"`, `CHDIR "@": TLOAD "a.txt", s: PRINT s`,
		`IF LEN(FILES("@/*")) THEN PRINT "reached"`, "FUNC see\nPRINT \"reached\"\nEND\nDIRWALK \"@\" USE see",
		`IF ACCESS("@/a.txt") THEN PRINT "reached"`, `s = TIMESTAMP("@/a.txt")`+then, `CHMOD "@/a.txt", 0`+then, `LOCK "@/a.txt"`+then,
		`i = IMAGE("@/a.png")`+then, `i = IMAGE(2, 2): i.save("@/b.png")`+then, `PLAY "file://@/a.wav"`+then,
		`f.inputs = [{type: "image", name: "@/a.png"}]: f = FORM(f)`+then,
	)
}

func TestEnvironmentIsNotTheHosts(t *testing.T) {
	t.Setenv("BASALT_PROBE", "host")
	if got := run(t, `PRINT ENV("BASALT_PROBE"); ENV("PATH"); ENV(""); HOME; CWD; COMMAND`, romtest.Setup{}).Output; got != "[]//\n" {
		t.Errorf("got %q", got)
	}
}

func TestSnapshotsHoldEverything(t *testing.T) {
	program, err := os.ReadFile("testdata/stateful.bas")
	if err != nil {
		t.Fatal(err)
	}
	const script = "3 key press a\n6 touch 0 down 400 20\n7 touch 0 up\n9 text hi\n12 touch 0 down 700 300\n14 touch 0 up"
	romtest.Repeatable(t, ROM(), string(program), romtest.Setup{Script: script})
}
