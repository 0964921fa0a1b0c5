package editor_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"basalt/editor"
	"basalt/internal/golden"
	"basalt/machine/input"
)

// TestTranscripts types the lines of each archive's "typed" into a headless shell, and
// compares all that follows the boot screen with its "transcript". Other files go on the disk.
func TestTranscripts(t *testing.T) {
	names, _ := filepath.Glob("testdata/transcripts/*.txtar")
	for _, name := range names {
		t.Run(strings.TrimSuffix(filepath.Base(name), ".txtar"), func(t *testing.T) {
			archive, err := txtar.ParseFile(name)
			if err != nil {
				t.Fatal(err)
			}
			u := bootWith(t, editor.Options{Home: t.TempDir(), Headless: true})
			last := len(archive.Files) - 1
			for _, file := range archive.Files[:last-1] {
				u.put(file.Name, string(file.Data))
			}
			got := u.converse(string(archive.Files[last-1].Data))
			if golden.Updating() {
				archive.Files[last].Data = []byte(got)
				if err := os.WriteFile(name, txtar.Format(archive), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			if diff := cmp.Diff(string(archive.Files[last].Data), got); diff != "" {
				t.Errorf("transcript (-want +got):\n%s", diff)
			}
		})
	}
}

// converse feeds lines to the shell as standard input would, and returns the transcript.
func (u *user) converse(typed string) string {
	u.wait(1)
	u.transcript.Reset()
	feed := input.NewFeed(nil, strings.NewReader(typed))
	for range 10_000 {
		events, err := feed.Next(u.t.Context(), u.Want())
		if err != nil || u.Done() {
			return strings.TrimSuffix("> "+u.transcript.String(), "> ")
		}
		u.Step(events)
	}
	u.t.Fatalf("the shell never asked for the rest of its input:\n%s", u.transcript.String())
	return ""
}
