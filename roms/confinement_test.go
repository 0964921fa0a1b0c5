package roms_test

import (
	"encoding/binary"
	"hash/crc32"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"basalt/machine"
	"basalt/machine/disk"
	"basalt/roms"
	"basalt/roms/internal/romtest"
)

// fileWords are programs that read, and that write, the file PATH.
func fileWords() map[string][]string {
	mini := []string{`10 OPEN 1, "r", "PATH" : INPUT# 1, A$ : PRINT A$`, `10 OPEN 1, "a", "PATH" : PRINT# 1, "x" : CLOSE 1`, `10 IMAGE "PATH", 0, 0`}
	return map[string][]string{
		"mini":    mini,
		"classic": append(mini, `10 KILL "PATH"`, `10 NAME "PATH" AS "mine"`, `10 OPEN "O", 1, "x" : CLOSE : NAME "x" AS "PATH.new"`),
		"super":   {`10 PRINT READFILE$("PATH")`, `10 WRITEFILE "PATH", "x"`, `10 APPENDFILE "PATH", "x"`, `#INCLUDE "PATH"`},
		"best": {
			`PRINT FILE READ "PATH"`, `FILE WRITE "PATH", "x"`, `FILE TRUNC "PATH", 0`, `FILE DELETE "PATH"`, `{PATH}`, `DRAW IMAGE "PATH", 0, 0`,
			`FILE RENAME "PATH", "mine": PRINT FILE READ "mine"`, `DIR CREATE "PATH.new"`, `DIR DELETE "PATH/.."`, `DIR DELETE "links"`,
			`l = DIR FILES "PATH/..": IF l(0) = "secret" THEN PRINT "classified"`, `IF FILE SIZE("PATH") THEN PRINT "classified"`,
		},
	}
}

func TestNoWayOffTheDisk(t *testing.T) {
	const secret = "10 PRINT \"classified\"\n"
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	for name, programs := range fileWords() {
		r, err := roms.Named(name)
		must(err)
		for _, program := range programs {
			outside := t.TempDir()
			folder, file := filepath.Join(outside, "disk"), filepath.Join(outside, "secret")
			must(os.WriteFile(file, []byte(secret), 0o600))
			must(os.MkdirAll(filepath.Join(folder, "links"), 0o700))
			must(os.Symlink(outside, filepath.Join(folder, "links", "folder")))
			must(os.Symlink(file, filepath.Join(folder, "links", "file")))

			for _, path := range []string{"../secret", `..\secret`, "/../secret", file, "links/folder/secret", "links/file"} {
				text := strings.ReplaceAll(program, "PATH", path) + "\n"
				got := romtest.Run(t, r, text, romtest.Setup{Config: machine.Config{Store: disk.NewFolder(folder)}})
				_ = got.Machine.Close() // it may well have failed to write
				if strings.Contains(got.Output, "classified") || got.Err != nil && strings.Contains(got.Err.Message, "cannot draw") {
					t.Errorf("%s: %s has read outside its disk", name, text)
				}
				entries, err := os.ReadDir(outside)
				must(err)
				if content, _ := os.ReadFile(file); string(content) != secret || len(entries) != 2 {
					t.Fatalf("%s: %s has written outside its disk", name, text)
				}
			}
		}
	}
}

func TestAPictureThatClaimsToBeEnormous(t *testing.T) {
	header := []byte("IHDR\x00\x0f\x00\x00\x00\x0f\x00\x00\x08\x06\x00\x00\x00")
	png := binary.BigEndian.AppendUint32(append([]byte("\x89PNG\r\n\x1a\n\x00\x00\x00\x0d"), header...), crc32.ChecksumIEEE(header))
	for name, program := range map[string]string{"mini": `10 IMAGE "big.png", 0, 0`, "best": `DRAW IMAGE "big.png", 0, 0`} {
		r, err := roms.Named(name)
		if err != nil {
			t.Fatal(err)
		}
		got := romtest.Run(t, r, program+"\n", romtest.Setup{Files: map[string]string{"big.png": string(png)}})
		if got.Err == nil || !strings.Contains(got.Err.Message, "limit") {
			t.Errorf("%s: got %v, want the limit named", name, got.Err)
		}
	}
}
