package suggest

import (
	"slices"
	"testing"
)

func TestClosest(t *testing.T) {
	known := []string{"LAST", "LIST", "PRINT", "RENUMBER", "IF", "счёт"}
	for typed, want := range map[string]string{
		"pritn": "PRINT", "PRNT": "PRINT", "lsit": "LIST", "renumbre": "RENUMBER", "rnumbr": "",
		"СЧЕТ": "счёт", "of": "", "print": "", "banana": "",
	} {
		if got, _ := Closest(typed, known); got != want {
			t.Errorf("Closest(%q) = %q, want %q", typed, got, want)
		}
	}
}

func TestComplete(t *testing.T) {
	got := Complete("pl", []string{"PLOTPOS", "PRINT", "PLOT", "plot"})
	if !slices.Equal(got, []string{"PLOT", "PLOTPOS"}) || CommonStart(got) != "PLOT" {
		t.Errorf("completions %q, which share %q", got, CommonStart(got))
	}
}
