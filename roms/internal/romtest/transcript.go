package romtest

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"basalt/roms/rom"
)

// A transcript is a program with what it should print.
type transcript struct {
	title, program, output, fault string
	setup                         Setup
}

// Transcripts runs the cases in the files that a pattern matches, with the
// optimiser on and off. A file looks like this:
//
//	== a title
//	10 INPUT A : PRINT 1 / A
//	-- input
//	0
//	-- output
//	?0
//	-- error
//	main.bas:1:22: division by zero
//
// The output is exact but for blanks at the ends of lines. The error, if there
// is one, need only contain the text given. "-- file NAME" puts a file on the
// disk, and "-- script" is an input script.
func Transcripts(t *testing.T, r *rom.ROM, pattern string) {
	for _, c := range readTranscripts(t, pattern) {
		t.Run(c.title, func(t *testing.T) {
			got := Run(t, r, c.program, c.setup)
			switch {
			case got.Err != nil && (c.fault == "" || !strings.Contains(got.Err.Error(), c.fault)):
				t.Errorf("want error %q, got\n%s", c.fault, got.Err.Report())
			case got.Err == nil && c.fault != "":
				t.Errorf("want error %q, got none", c.fault)
			case got.Process != nil && got.Process.Outcome() == rom.Running:
				t.Error("the program did not end")
			}
			if diff := cmp.Diff(trimmedLines(c.output), trimmedLines(got.Output)); diff != "" {
				t.Errorf("output (-want +got):\n%s", diff)
			}
			SameUnoptimised(t, r, c.program, c.setup, got)
		})
	}
}

// SameUnoptimised runs a program again without optimisations, and checks that
// it prints, fails and costs the same.
func SameUnoptimised(t testing.TB, r *rom.ROM, program string, setup Setup, fast Result) {
	t.Helper()
	setup.unoptimised = true
	slow := Run(t, r, program, setup)
	if fast.Output != slow.Output || fast.Cycles != slow.Cycles || fast.fault() != slow.fault() {
		t.Errorf("the optimiser changes\n%s\nfrom %q, %d cycles, error %q\nto   %q, %d cycles, error %q",
			program, slow.Output, slow.Cycles, slow.fault(), fast.Output, fast.Cycles, fast.fault())
	}
}

func (r Result) fault() string {
	if r.Err == nil {
		return ""
	}
	return r.Err.Error()
}

func trimmedLines(text string) []string {
	lines := strings.Split(strings.TrimRight(text, " \n"), "\n")
	for i := range lines {
		lines[i] = strings.TrimRight(lines[i], " ")
	}
	return lines
}

func readTranscripts(t testing.TB, pattern string) []transcript {
	t.Helper()
	files, err := filepath.Glob(pattern)
	if err != nil {
		t.Fatal(err)
	}
	var all []transcript
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range regexp.MustCompile(`(?m)^== `).Split(string(data), -1)[1:] {
			all = append(all, parseTranscript(strings.TrimSuffix(filepath.Base(file), filepath.Ext(file)), text))
		}
	}
	if len(all) == 0 {
		t.Fatalf("no transcripts in %s", pattern)
	}
	return all
}

func parseTranscript(group, text string) transcript {
	title, body, _ := strings.Cut(text, "\n")
	sections, name := map[string]string{}, "program"
	heading := regexp.MustCompile(`^-- (input|output|error|script|file .+)\n`)
	for line := range strings.Lines(strings.TrimRight(body, "\n") + "\n") {
		if match := heading.FindStringSubmatch(line); match != nil {
			name, line = match[1], ""
		}
		sections[name] += line
	}
	files := map[string]string{}
	for name, content := range sections {
		if file, ok := strings.CutPrefix(name, "file "); ok {
			files[file] = content
		}
	}
	return transcript{
		title:   group + "/" + title,
		program: sections["program"],
		output:  sections["output"],
		fault:   strings.TrimSpace(sections["error"]),
		setup:   Setup{Input: sections["input"], Script: sections["script"], Files: files},
	}
}
