package history

import (
	"path/filepath"
	"slices"
	"testing"
)

func TestHistoryOutlivesABootAndKeepsTheDraft(t *testing.T) {
	path := filepath.Join(t.TempDir(), "history")
	first := Open(path)
	for _, line := range []string{"LIST", "RUN", "RUN", " "} {
		first.Add(line)
	}
	h, shown := Open(path), "PRI"
	var got []string
	for _, move := range []func(string) string{h.Older, h.Older, h.Older, h.Newer, h.Newer, h.Newer} {
		shown = move(shown)
		got = append(got, shown)
	}
	if want := []string{"RUN", "LIST", "LIST", "RUN", "PRI", "PRI"}; !slices.Equal(got, want) {
		t.Errorf("showed %q, want %q", got, want)
	}
}
