package main

import (
	"os"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"basalt/machine/input"
)

func TestManualCoversTheCommandLine(t *testing.T) {
	page, err := os.ReadFile("../../docs/command-line.md")
	if err != nil {
		t.Fatal(err)
	}
	mentions := func(text string) {
		if !strings.Contains(string(page), text) {
			t.Errorf("the manual lacks %q", text)
		}
	}
	for _, c := range new(basalt).command().Commands() {
		if !c.Hidden {
			mentions("    basalt " + c.Name())
		}
		c.Flags().VisitAll(func(f *pflag.Flag) {
			if f.Shorthand == "" {
				mentions("| `--" + f.Name)
			}
		})
	}
	for _, s := range statusMeanings() {
		mentions("| " + s[0] + " |")
	}

	_, example, _ := strings.Cut(string(page), "```script\n")
	example, _, _ = strings.Cut(example, "```")
	if script, err := input.ParseScript("the example", []byte(example)); len(script) == 0 {
		t.Errorf("the example script has no events: %v", err)
	}
}
