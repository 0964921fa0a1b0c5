package project

import (
	"fmt"
	"os"
	"path"
	"strings"
	"testing"

	"basalt/internal/golden"
	"basalt/roms"
	"basalt/roms/rom"
)

// checkPage compares a generated page with its file, or with -update writes the file.
func checkPage(t *testing.T, name, want string) {
	t.Helper()
	file := path.Join(top, name)
	if golden.Updating() {
		if err := os.WriteFile(file, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := os.ReadFile(file); err != nil || string(got) != want {
		t.Errorf("%s is stale: run go test ./internal/project -update", name)
	}
}

func TestReferencePagesAreCurrent(t *testing.T) {
	for _, r := range roms.All() {
		checkPage(t, "docs/roms/"+r.Name+".md", referencePage(r))
	}
}

func referencePage(r *rom.ROM) string {
	var page strings.Builder
	fmt.Fprintf(&page, "<!-- Generated from the ROM's notes and tables by: go test ./internal/project -update -->\n\n")
	fmt.Fprintf(&page, "# %s: `--rom %s`\n\n%s\n\n", r.Title, r.Name, strings.TrimSpace(r.Notes))
	page.WriteString("## Statements and built-ins\n\n" +
		"`HELP word` shows each of these with an example. *Cycles* is the least that a built-in adds to the one cycle of its statement;\n" +
		"work on many characters, elements or pixels adds more (see [cycle costs](../cycles.md)).\n\n" +
		"| Word | What it does | Cycles |\n|---|---|--:|\n")
	cell := strings.NewReplacer("|", `\|`, "\n", " ")
	for _, topic := range r.Topics() {
		forms := "`" + strings.Join(topic.Forms, "`<br>`") + "`"
		help := strings.NewReplacer("<", "&lt;", "*", `\*`).Replace(topic.Help)
		fmt.Fprintf(&page, "| %s | %s | %d |\n", cell.Replace(forms), cell.Replace(help), topic.Cost)
	}
	return page.String()
}
