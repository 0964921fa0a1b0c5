package editor_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"basalt/editor"
	"basalt/internal/golden"
	"basalt/machine/door"
	"basalt/machine/input"
)

// A user sits at a shell, and works it only as a window would.
type user struct {
	*editor.Shell
	t          testing.TB
	home       string
	transcript strings.Builder
	clipboard  string
	onPrint    func()
}

func boot(t testing.TB) *user { return bootWith(t, editor.Options{Home: t.TempDir()}) }

func bootWith(t testing.TB, options editor.Options) *user {
	t.Helper()
	u, seed := &user{t: t, home: options.Home}, int64(1)
	options.Seed, options.Transcript = &seed, u
	options.Host = door.Host{Now: func() time.Time { return time.Date(2026, 3, 14, 15, 9, 0, 0, time.UTC) }}
	if options.Copy == nil {
		options.Copy = func(text string) { u.clipboard = text }
	}
	var err error
	if u.Shell, err = editor.New(options); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = u.Close() })
	return u
}

// Write takes the transcript.
func (u *user) Write(text []byte) (int, error) {
	if u.onPrint != nil {
		defer u.onPrint()
	}
	return u.transcript.Write(text)
}

// wait lets frames pass.
func (u *user) wait(frames int) {
	for range frames {
		u.Step(nil)
	}
}

// send gives events to one frame, and lets enough more pass for a command or a short program.
func (u *user) send(events ...input.Event) {
	u.Step(events)
	u.wait(3)
}

// press taps keys, named as in "ctrl+shift+left".
func (u *user) press(chords ...string) {
	for _, chord := range chords {
		var mods input.Mods
		if rest, ok := strings.CutPrefix(chord, "ctrl+"); ok {
			chord, mods = rest, input.Ctrl
		}
		if rest, ok := strings.CutPrefix(chord, "shift+"); ok {
			chord, mods = rest, mods|input.Shift
		}
		u.send(input.Tap(input.Key(chord), mods)...)
	}
}

// write types text, a character at a time.
func (u *user) write(text string) {
	for _, r := range text {
		if r == '\n' {
			u.press("enter")
		} else {
			u.Step([]input.Event{{Kind: input.Text, Text: string(r)}})
		}
	}
}

// enter types lines, and returns what was printed meanwhile.
func (u *user) enter(lines ...string) string {
	u.wait(1)
	u.transcript.Reset()
	u.write(strings.Join(lines, "\n") + "\n")
	return u.transcript.String()
}

func (u *user) click(x, y int) {
	u.send(input.Event{Kind: input.TouchDown, X: x, Y: y}, input.Event{Kind: input.TouchUp})
}

// program returns the text in the editor, which must be open, by copying it.
func (u *user) program() string {
	u.clipboard = ""
	u.press("ctrl+a", "ctrl+c", "right")
	return u.clipboard
}

func (u *user) path(name string) string { return filepath.Join(u.home, "disk", name) }

func (u *user) put(name, content string) {
	u.t.Helper()
	if err := os.MkdirAll(filepath.Dir(u.path(name)), 0o777); err != nil {
		u.t.Fatal(err)
	}
	if err := os.WriteFile(u.path(name), []byte(content), 0o666); err != nil {
		u.t.Fatal(err)
	}
}

func (u *user) file(name string) string {
	u.t.Helper()
	content, err := os.ReadFile(u.path(name))
	if err != nil {
		u.t.Fatal(err)
	}
	return string(content)
}

func (u *user) expect(got string, parts ...string) {
	u.t.Helper()
	for _, part := range parts {
		if !strings.Contains(got, part) {
			u.t.Errorf("%q is missing from:\n%s", part, got)
		}
	}
}

func (u *user) expectExactly(got, want string) {
	u.t.Helper()
	if got != want {
		u.t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func (u *user) expectPicture(name string) {
	u.t.Helper()
	golden.Picture(u.t, name, u.Picture())
}
