package project

import (
	"cmp"
	"fmt"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"

	"basalt/machine"
	"basalt/roms"
)

func readPage(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(path.Join(top, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func pages(t *testing.T) []string {
	var names []string
	for _, name := range files(t, ".md") {
		if name == "README.md" || strings.HasPrefix(name, "docs/") {
			names = append(names, name)
		}
	}
	return names
}

// A block fenced as "basic ROM", or as "basic" on that ROM's page, must run for five
// seconds, or to its end, without error. If a block fenced as "output" follows, it must print that.
func TestExamplesInTheDocsRun(t *testing.T) {
	example := regexp.MustCompile("(?s)```basic ?(\\w*)\n(.*?)```\n(?:\n*```output\n(.*?)```)?")
	count := 0
	for _, page := range pages(t) {
		for i, match := range example.FindAllStringSubmatch(readPage(t, page), -1) {
			count++
			romName := cmp.Or(match[1], strings.TrimSuffix(path.Base(page), ".md"))
			t.Run(fmt.Sprint(page, "/", i+1), func(t *testing.T) { runExample(t, romName, match[2], match[3]) })
		}
	}
	if count == 0 {
		t.Error("the docs have no examples")
	}
}

func runExample(t *testing.T, romName, program, want string) {
	r, err := roms.Named(romName)
	if err != nil {
		t.Fatal(err)
	}
	var output strings.Builder
	m := machine.New(machine.Config{Transcript: &output, Seed: 1})
	process, err := r.Start(m, r.NewFile("example", program))
	if err != nil {
		t.Fatal(err)
	}
	m.Load(process)
	for frame := 0; frame < 5*machine.FrameRate && m.Step(nil) != machine.Finished; frame++ {
	}
	if err := process.Err(); err != nil {
		t.Fatal(err.Report())
	}
	got := regexp.MustCompile(" +\n").ReplaceAllString(output.String(), "\n")
	if want != "" && got != want {
		t.Errorf("it prints\n%s\nnot\n%s", got, want)
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	code := regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")
	link := regexp.MustCompile(`\]\(([\w./-]*)(?:#([\w-]+))?\)`)
	for _, page := range pages(t) {
		for _, match := range link.FindAllStringSubmatch(code.ReplaceAllString(readPage(t, page), ""), -1) {
			target := page
			if match[1] != "" {
				target = path.Join(path.Dir(page), match[1])
			}
			if _, err := os.Stat(path.Join(top, target)); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if match[2] != "" && !hasHeading(readPage(t, target), match[2]) {
				t.Errorf("%s: %s has no heading %s", page, target, match[2])
			}
		}
	}
}

func hasHeading(page, anchor string) bool {
	punctuation := regexp.MustCompile(`[^\w -]`)
	for line := range strings.Lines(page) {
		heading := strings.TrimSpace(punctuation.ReplaceAllString(strings.ToLower(line), ""))
		if strings.HasPrefix(line, "#") && strings.ReplaceAll(heading, " ", "-") == anchor {
			return true
		}
	}
	return false
}
