package b256_test

import (
	"errors"
	"fmt"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"basalt/machine"
	"basalt/machine/disk"
	"basalt/machine/door"
	"basalt/machine/input"
	"basalt/machine/replay"
	"basalt/roms/b256"
	"basalt/roms/internal/romtest"
	"basalt/roms/rom"
)

// A session is a recorded run that is stepped by its test.
type session struct {
	*machine.Machine
	t       *testing.T
	process *rom.Process
	output  strings.Builder
	record  replay.Buffer
}

func start(t *testing.T, program, folder string, allow door.Permissions) *session {
	t.Helper()
	s := &session{t: t}
	s.Machine = machine.New(machine.Config{
		Store: disk.NewFolder(folder), Host: door.Host{Allow: allow, ListenOn: "127.0.0.1"},
		Transcript: &s.output, Record: &s.record, Program: replay.Program{ROM: "b256", Source: program},
	})
	t.Cleanup(func() { _ = s.Close() }) // verify checks this where it matters
	s.process = load(t, s.Machine, program)
	return s
}

func load(t *testing.T, m *machine.Machine, program string) *rom.Process {
	t.Helper()
	process, err := b256.ROM().Start(m, b256.ROM().NewFile("main.kbs", program))
	if err != nil {
		t.Fatal(err)
	}
	m.Load(process)
	return process
}

// finish steps sessions side by side until all have ended.
func finish(t *testing.T, sessions ...*session) {
	t.Helper()
	for deadline, running := time.Now().Add(time.Minute), true; running; {
		running = false
		for _, s := range sessions {
			running = s.Step(nil) != machine.Finished || running
			if err := s.process.Err(); err != nil || time.Now().After(deadline) {
				t.Fatalf("error %v, after printing %q", err, &s.output)
			}
		}
	}
}

// verify closes the session, calls vanish, and plays the recording.
func (s *session) verify(vanish func() error) {
	s.t.Helper()
	if err := errors.Join(s.Close(), vanish()); err != nil {
		s.t.Fatal(err)
	}
	r, err := replay.Decode(s.record.Bytes())
	if err != nil {
		s.t.Fatal(err)
	}
	var output strings.Builder
	m, err := machine.Play(r, &output)
	if err != nil {
		s.t.Fatal(err)
	}
	load(s.t, m, r.Source)
	if err := m.Verify(); err != nil {
		s.t.Error(err)
	}
	wantOutput(s.t, output.String(), s.output.String())
}

func freePort(t *testing.T) int {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().(*net.TCPAddr).Port
}

func TestClientAndServerTalkAndTheClientReplays(t *testing.T) {
	port := freePort(t)
	server := start(t, fmt.Sprintf(`netlisten 3, %d
do
  heard = netread(3)
  if heard <> "" then netwrite 3, upper(heard)
until heard = ""
netclose 3 : print "hung up"`, port), t.TempDir(), door.Net)
	client := start(t, fmt.Sprintf(`do
  try
    netconnect "127.0.0.1", %d
  catch
    pause 0
  end try
until freenet = 1
for each word in {"obsidian", "pumice"}
  netwrite word
  while not netdata : vsync : end while
  print netread
next word
netclose`, port), t.TempDir(), door.Net)
	finish(t, server, client)
	wantOutput(t, server.output.String()+client.output.String(), "hung up\nOBSIDIAN\nPUMICE\n")
	client.verify(server.Close)
}

func TestCommandReplaysWithoutRunning(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the command is for a Unix shell")
	}
	folder := t.TempDir()
	made := filepath.Join(folder, "made")
	s := start(t, `system "echo tuff > made; cat made" : print exists("made")`, folder, door.System)
	finish(t, s)
	wantOutput(t, s.output.String(), "tuff\n1\n")
	s.verify(func() error { return os.Remove(made) })
	wantMissing(t, made)
}

func wantMissing(t *testing.T, path string) {
	t.Helper()
	if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("%s exists", path)
	}
}

func TestDatabaseLastsAndReplaysWhenGone(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "disk")
	finish(t, start(t, `dbopen "a.db" : dbexecute "pragma journal_mode = wal; create table t (n); insert into t values (4), (5)"
dbexecute "vacuum; vacuum into 'copy.db'" : dbclose`, folder, 0))
	s := start(t, `dbopen "b.db" : dbexecute "attach 'co' || 'py.db' as other; attach '/a.db' as first"
dbexecute "begin; create table u as select n * 2 as n from other.t; insert into other.t values (1); commit"
dbopenset "select n, random() from u"
while dbrow() : print dbint(0); " "; dbint(1) : end while`, folder, 0)
	finish(t, s)
	if lines := strings.Fields(s.output.String()); len(lines) != 4 || lines[0] != "8" || lines[2] != "10" {
		t.Errorf("got %q", lines)
	}
	s.verify(func() error { return os.RemoveAll(folder) })
	wantMissing(t, folder)
}

func TestProgramsStayOnTheirDisk(t *testing.T) {
	const then = ` : print "reached"`
	romtest.Confined(t, b256.ROM(), `print "reached"`,
		`include "@/lib.kbs"`, `open "@/a.txt" : print read`, `openb "@/b" : writebyte 1`+then, `kill "@/a.txt"`+then,
		`changedir "@" : open "a.txt" : print read`, `if exists("@/a.txt") then print "reached"`, `s = dir("@")`+then,
		`imgload 0, 0, "@/a"`+then, `spritedim 1 : spriteload 0, "@/a.png"`+then, `imgsave "@/b.png"`+then,
		`wavplay "@/a.wav"`+then, `sound "@/a.wav"`+then, `dbopen "@/b.db" : dbexecute "create table t (n)"`+then,
	)
}

func TestSQLStaysOnItsDisk(t *testing.T) {
	outside := t.TempDir()
	folder := filepath.Join(outside, "disk")
	if err := errors.Join(
		os.Mkdir(folder, 0o777),
		os.Symlink(outside, filepath.Join(folder, "door")),
		os.Symlink(filepath.Join(outside, "linked.db"), filepath.Join(folder, "link.db")),
		os.Symlink(filepath.Join(outside, "journal"), filepath.Join(folder, "trap.db-journal")),
	); err != nil {
		t.Skip("no links here: ", err)
	}
	attempts := []string{`dbopen 1, "../out.db"`, `dbopen 1, "link.db"`, `dbopen 1, "."`, `dbopen 1, "trap.db" : dbexecute 1, "create table t (n)"`}
	for _, sql := range []string{
		"attach '../out.db' as o", "attach '..' || '/out.db' as o", "attach '@/out.db' as o", "attach 'door/out.db' as o", "attach 'link.db' as o",
		"attach 'file:@/out.db?vfs=unix' as o", "vacuum into '@/out.db'", "vacuum into '../out.db'", "vacuum into 'link.db'",
		"pragma temp_store_directory = '@'", "pragma TEMP_STORE = file", "pragma hard_heap_limit = 1", "select * from pragma_database_list",
		"select load_extension('@/x')",
	} {
		attempts = append(attempts, `dbexecute "`+strings.ReplaceAll(sql, "@", outside)+`"`)
	}
	program := `dbopen "main.db" : dbexecute "create table t (n); create temp table scratch (n); attach '' as nameless"` + "\n"
	for i, attempt := range attempts {
		program += fmt.Sprintf("try\n%s\nprint \"allowed: %d\"\ncatch\nend try\n", attempt, i)
	}
	s := start(t, program, folder, 0)
	finish(t, s)
	wantOutput(t, s.output.String(), "")
	if entries, _ := os.ReadDir(outside); len(entries) != 1 {
		t.Errorf("outside the disk there is now %v", entries)
	}
}

const endless = "with recursive n(i) as (select 1 union all select i + 1 from n) "

func TestSQLLimits(t *testing.T) {
	for sql, want := range map[string]string{
		"select zeroblob(1e9)":                                              "limit of 16 MiB",
		endless + "select zeroblob(1e6) from n":                             "record sets would pass the limit of 64 MiB",
		"create temp table t as " + endless + "select zeroblob(1e6) from n": "memory limit of 256 MiB",
	} {
		s := start(t, fmt.Sprintf("dbopen \"a.db\"\ntry\ndbopenset %q\ncatch\nprint lasterrorextra\nend try\ndbexecute \"select 1\"", sql), t.TempDir(), 0)
		if finish(t, s); !strings.Contains(s.output.String(), want) {
			t.Errorf("%s: got %q, want %q", sql, &s.output, want)
		}
	}
}

func TestBreakStopsAQuery(t *testing.T) {
	s := start(t, `dbopen "a.db" : print "asking" : dbexecute "`+endless+`select max(i) from n"`, t.TempDir(), 0)
	for s.output.Len() == 0 {
		s.Step(nil)
	}
	if s.Step(input.Break()); s.process.Outcome() != rom.Interrupted {
		t.Fatalf("the outcome is %v", s.process.Outcome())
	}
	if err := s.process.Immediate(`dbopenset "select 7" : x = dbrow : print dbint(0)`); err != nil {
		t.Fatal(err)
	}
	s.Load(s.process)
	finish(t, s)
	wantOutput(t, s.output.String(), "asking\n7\n")
}

func TestSnapshotsHoldEverything(t *testing.T) {
	program, err := os.ReadFile("testdata/stateful.kbs")
	if err != nil {
		t.Fatal(err)
	}
	const script = "3 key press a\n6 touch 0 down 400 20\n7 touch 0 up\n9 text hi\n12 touch 0 down 700 300\n14 touch 0 up"
	romtest.Repeatable(t, b256.ROM(), string(program), romtest.Setup{Script: script})
}
