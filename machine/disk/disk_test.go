package disk

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"basalt/internal/limits"
	"basalt/machine/door"
)

func must[T any](v T, err error) T {
	check(err)
	return v
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func live(t *testing.T, s Store) *Disk {
	d := New(door.Live(door.Host{}), s, "/")
	t.Cleanup(func() { check(d.Close()) })
	return d
}

// onEveryStore runs a test on an empty disk of each kind.
func onEveryStore(t *testing.T, test func(*testing.T, *Disk)) {
	t.Run("folder", func(t *testing.T) { test(t, live(t, NewFolder(filepath.Join(t.TempDir(), "new")))) })
	t.Run("memory", func(t *testing.T) { test(t, live(t, new(Memory))) })
	t.Run("overlay", func(t *testing.T) { test(t, live(t, Overlay{NewFolder(t.TempDir()), new(Memory)})) })
}

func wantFile(t *testing.T, d *Disk, name, want string) {
	t.Helper()
	if got, err := d.ReadFile(name); err != nil || string(got) != want {
		t.Errorf("%s holds %q (%v), want %q", name, got, err, want)
	}
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v, want one with %q", err, want)
	}
}

func listing(d *Disk, dir string) (text string) {
	for _, info := range must(d.List(dir)) {
		text += fmt.Sprintf("%s %v %d;", info.Name, info.Dir, info.Size)
	}
	return text
}

func TestDirectories(t *testing.T) {
	onEveryStore(t, func(t *testing.T, d *Disk) {
		if got := listing(d, "."); got != "" {
			t.Errorf("a new disk holds %s", got)
		}
		check(d.Mkdir("Games/Old"))
		check(d.Chdir("games"))
		check(d.WriteFile(`old\Pong.BAS`, []byte("pong")))
		check(d.WriteFile("/top", nil))
		wantFile(t, d, `..\GAMES\OLD\pong.bas`, "pong")
		check(d.Rename("old/pong.bas", "pong.bas"))
		check(d.Rename("pong.bas", "PONG.bas"))
		if got := d.Dir() + " " + listing(d, ""); got != "/Games Old true 0;PONG.bas false 4;" {
			t.Errorf("got %s", got)
		}
		wantError(t, d.Remove("/games"), `cannot delete "/games": the folder is not empty`)
		wantError(t, d.Chdir("pong.bas"), "not a directory")
		wantError(t, d.WriteFile("old", nil), "it is a folder")
		check(d.Remove("pong.bas"))
		if _, err := d.Stat("pong.bas"); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("got %v", err)
		}
	})
}

func TestAnAmbiguousCaseMatchesNothing(t *testing.T) {
	store := new(Memory)
	check(errors.Join(store.Add("a", []byte("lower")), store.Add("Ab", nil), store.Add("aB", nil)))
	d := live(t, store)
	wantFile(t, d, "A", "lower")
	_, err := d.ReadFile("ab")
	wantError(t, err, `cannot read "ab": there is no such file or folder`)
}

func TestOpenFiles(t *testing.T) {
	onEveryStore(t, func(t *testing.T, d *Disk) {
		w := must(d.Open("f", Write|Create))
		must(w.WriteString("one\r\ntwo\né!"))
		r := must(d.Open("F", Read))
		if got := must(r.ReadLine()) + "," + must(r.ReadLine()); got != "one,two" {
			t.Errorf("read %q", got)
		}
		if char, _, _ := r.ReadRune(); char != 'é' || must(r.ReadByte()) != '!' || !r.AtEnd() {
			t.Error("the rest was misread")
		}
		if _, err := r.ReadLine(); err != io.EOF {
			t.Errorf("at the end: %v", err)
		}
		wantError(t, r.Truncate(0), "not open for writing")
		check(w.Truncate(2))
		w.SetPos(4)
		must(w.WriteString("x"))
		wantFile(t, d, "f", "on\x00\x00x")
		check(d.Rename("f", "g"))
		w.SetPos(0)
		must(w.WriteString("O"))
		check(errors.Join(w.Close(), w.Close(), r.Close(), d.AppendFile("g", []byte("+"))))
		wantFile(t, d, "g", "On\x00\x00x+")
		_, err := w.WriteString("late")
		wantError(t, err, "it has been closed")
		check(must(d.Open("g", Write|Truncate)).Close())
		wantFile(t, d, "g", "")
	})
}

func TestLimits(t *testing.T) {
	d := live(t, new(Memory))
	var f *File
	for range limits.OpenFiles {
		f = must(d.Open("f", Write|Create))
	}
	_, err := d.Open("f", Read)
	wantError(t, err, "the limit is 256")
	wantError(t, f.Truncate(1<<40), "the limit of 128 MiB")
	f.SetPos(1 << 62)
	_, err = f.WriteString("x")
	wantError(t, err, "the limit of 128 MiB")
	wantError(t, d.Mkdir(strings.Repeat("a/", 1000)), "the limit of 1024 bytes")
}

func TestARunCannotFillTheHostsDisk(t *testing.T) {
	folder := NewFolder(t.TempDir())
	folder.growth = limits.DiskGrowthBytes - 2*nodeBytes
	d, data := live(t, folder), make([]byte, 1000)
	check(errors.Join(d.WriteFile("a", data), d.WriteFile("a", data), d.Remove("a"), d.WriteFile("b", data)))
	wantError(t, d.WriteFile("c", nil), "the limit of 1024 MiB")
	wantError(t, d.AppendFile("b", make([]byte, nodeBytes)), "the limit of 1024 MiB")
	wantFile(t, d, "b", string(data))
}

func TestNothingOutsideCanBeReached(t *testing.T) {
	outside := t.TempDir()
	secret, inside := filepath.Join(outside, "secret"), filepath.Join(outside, "disk")
	check(errors.Join(os.WriteFile(secret, []byte("secret"), 0o600), os.Mkdir(inside, 0o700),
		os.Symlink(secret, filepath.Join(inside, "link")), os.Symlink("..", filepath.Join(inside, "up"))))
	d := live(t, NewFolder(inside))
	check(d.WriteFile("mine", nil))
	for _, name := range []string{"../secret", `..\secret`, "/../secret", "link", "up/secret", secret} {
		_, read := d.ReadFile(name)
		_, opened := d.Open(name, Read|Write|Create)
		store, located, placed := d.Locate(nil, name)
		if placed == nil {
			_, placed = store.HostPath(located)
		}
		for _, err := range []error{read, opened, placed, d.WriteFile(name, nil)} {
			if err == nil || name != secret && strings.Contains(err.Error(), outside) {
				t.Errorf("%s: got %v", name, err)
			}
		}
	}
	if got := listing(d, "/"); got != "mine false 0;" {
		t.Errorf("the listing is %s", got)
	}
	check(d.Remove("up"))
	if got := must(os.ReadFile(secret)); string(got) != "secret" {
		t.Errorf("the secret is now %q", got)
	}
}

func TestOverlayNeverChangesItsBase(t *testing.T) {
	base, saves := new(Memory), filepath.Join(t.TempDir(), "saves")
	check(errors.Join(base.Add("data/scores", []byte("1")), base.Add("data/map", nil)))
	d := live(t, Overlay{NewFolder(saves), base})
	wantFile(t, d, "DATA/scores", "1")
	if _, err := os.Stat(saves); err == nil {
		t.Error("reading made the save folder")
	}
	check(d.AppendFile("data/scores", []byte("2")))
	if got := listing(d, "data"); got != "map false 0;scores false 2;" {
		t.Errorf("the listing is %s", got)
	}
	wantError(t, d.Remove("data/map"), "read-only")
	wantError(t, d.Rename("data/map", "x"), "read-only")
	wantFile(t, live(t, Overlay{NewFolder(saves), base}), "data/scores", "12")
	wantFile(t, live(t, base), "data/scores", "1")
}

func TestPlaybackServesReadsAndKeepsAScratchDisk(t *testing.T) {
	session := func(d *Disk) string {
		first := string(must(d.ReadFile("in")))
		check(d.AppendFile("in", []byte("+more")))
		check(d.WriteFile("out", []byte("made")))
		return first + listing(d, ".") + string(must(d.ReadFile("later")))
	}
	dir := t.TempDir()
	check(errors.Join(os.WriteFile(filepath.Join(dir, "in"), []byte("old"), 0o600), os.WriteFile(filepath.Join(dir, "later"), []byte("L"), 0o600)))
	var journal door.Journal
	recorded := live(t, NewFolder(dir))
	recorded.door.Record(func(e door.Entry) { journal = append(journal, e) })
	want := session(recorded)

	scratch := new(Memory)
	scratch.Recall(journal)
	played := New(door.Playback(journal), scratch, "/")
	if got := session(played); got != want {
		t.Errorf("playback gives %q, want %q", got, want)
	}
	played.door.GoLive(door.Host{})
	wantFile(t, played, "in", "old+more")
	wantFile(t, played, "out", "made")
	wantFile(t, played, "later", "L")
}

func TestAScratchDiskInventsNothingOfAFileThatWasAppendedTo(t *testing.T) {
	var kept *File
	session := func(d *Disk) {
		for _, name := range []string{"read", "unread", "read", "unread"} {
			check(d.AppendFile(name, []byte("+")))
		}
		must(d.ReadFile("read"))
		kept = must(d.Open("open", Read|Write|Append))
		must(kept.WriteString("+"))
		d.Flush()
	}
	original := new(Memory)
	for _, name := range []string{"read", "unread", "open"} {
		check(original.Add(name, []byte("old")))
	}
	var journal door.Journal
	recorded := live(t, original)
	recorded.door.Record(func(e door.Entry) { journal = append(journal, e) })
	session(recorded)

	scratch := new(Memory)
	scratch.Recall(journal)
	played := New(door.Playback(journal), scratch, "/")
	session(played)
	played.door.GoLive(door.Host{})
	must(kept.WriteString("!"))
	wantFile(t, played, "read", "old++")
	wantFile(t, played, "unread", "++")
	wantFile(t, played, "open", "+!")
	kept.SetPos(0)
	_, err := kept.ReadLine()
	wantError(t, err, "does not hold its beginning")
}
