package roms_test

import (
	"strings"
	"testing"

	"basalt/roms"
)

func TestDetect(t *testing.T) {
	for _, c := range []struct {
		file, text, preferred, want string
		guessed                     bool
	}{
		{"a.bas", "10 PRINT 1", "", "mini", true},
		{"a.bas", "10 PRINT 1", "super", "super", true},
		{"a.bas", "10 WHILE A%<3: A%=A%+1: WEND", "", "classic", true},
		{"a.bas", "10 LIST a\n20 LISTADD a, 1", "", "super", true},
		{"a.bas", "10 a b = 1 2\n20 DRAW LINE 0,0,a,b", "", "best", true},
		{"a.bas", "10 a << 1\n20 FOR x IN a DO PRINT x", "", "small", true},
		{"a.bas", "PRINT 1", "mini", "small", true},
		{"a.bas", "DO IF n < 3\nn += 1\nREDO", "", "best", true},
		{"a.bas", "DRAW CLEAR 0,0,0", "", "best", true},
		{"a.bas", "fastgraphics\ncircle 9, 9, 5 # a ball\nrefresh", "", "b256", true},
		{"A.KBS", "print 1", "mini", "b256", false},
		{"a.sbas", "10 PRINT 1", "", "super", false},
		{"a.kbs", "\ufeff#!/usr/bin/env -S basalt run --rom classic\r\n10 PRINT 1", "", "classic", false},
	} {
		preferred, _ := roms.Named(c.preferred)
		got, err := roms.Detect(c.file, []byte(c.text), nil, preferred)
		if err != nil || got.ROM.Name != c.want || got.Guessed != c.guessed || got.Fault != nil {
			t.Errorf("%s %q: got %s (guessed %v, %v, %v), want %s", c.file, c.text, got.ROM.Name, got.Guessed, got.Fault, err, c.want)
		}
	}
}

func TestDetectShowsTheErrorThatGotFurthest(t *testing.T) {
	got, err := roms.Detect("a.bas", []byte("10 LIST a\n20 LISTADD a, 1\n30 PRINT (\n"), nil, nil)
	if err != nil || got.ROM.Name != "super" || got.Fault.Pos.Line() != 3 {
		t.Errorf("got %s, %v, %v", got.ROM.Name, got.Fault, err)
	}
}

func TestNamedListsTheChoices(t *testing.T) {
	if _, err := roms.Named("qbasic"); err == nil || !strings.Contains(err.Error(), "mini, classic") {
		t.Errorf("got %v", err)
	}
}
