package main

import (
	"errors"
	"io/fs"
	"os"
	"strings"
	"testing"
)

func TestPanicBecomesAMessage(t *testing.T) {
	t.Setenv("TMPDIR", t.TempDir())
	var out strings.Builder
	got := report(&out, guard(func() error { panic("the impossible") }))
	message, file, _ := strings.Cut(strings.TrimSpace(out.String()), " are in ")
	if got != statusInternal || !strings.Contains(message, "the impossible") || strings.Contains(message, "goroutine") {
		t.Errorf("status %d with %q", got, message)
	}
	if details, err := os.ReadFile(file); !strings.Contains(string(details), t.Name()) {
		t.Errorf("the details are %q (%v)", details, err)
	}
}

func TestEveryErrorIsToldAndTheFirstDecides(t *testing.T) {
	var out strings.Builder
	unwritten := &fs.PathError{Op: "write", Path: "a\x1b[2J.png", Err: errors.New("disk full")}
	got := report(&out, errors.Join(programError("a.bas:1:1: wrong\n"), errors.Join(unwritten)))
	if want := "a.bas:1:1: wrong\nbasalt: a.png: disk full\n"; got != statusProgramError || out.String() != want {
		t.Errorf("status %d with %q, want %q", got, out.String(), want)
	}
}
