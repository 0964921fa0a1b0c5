package roms_test

import (
	"strings"
	"testing"

	"basalt/roms"
	"basalt/roms/internal/romtest"
)

func TestNamesAssignedAtThePrompt(t *testing.T) {
	for name, lines := range map[string][]string{
		"mini":    {"FRAMES = 2", "PRINT FRAMES + 5"},
		"classic": {"DEFINT E", "ERR = 6.6", "PRINT ERR"},
		"super":   {"FRAMES = 2", "PRINT FRAMES + 5"},
		"best":    {"max = 3", "l: n += 1: IF n < 2 THEN l", "l: n += 1: IF n < 4 THEN l", "scores(1) = n", "PRINT max + scores(1)"},
	} {
		r, err := roms.Named(name)
		if err != nil {
			t.Fatal(err)
		}
		run := romtest.Run(t, r, "", romtest.Setup{})
		for _, line := range lines {
			if err := run.Process.Immediate(line); err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			run.Machine.Load(run.Process)
			run.Machine.Step(nil)
		}
		if got := strings.TrimSpace(run.Machine.Screen.Text.String()); got != "7" {
			t.Errorf("%s: %q shows %q, want 7", name, lines, got)
		}
	}
}
