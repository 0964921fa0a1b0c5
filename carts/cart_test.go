package carts

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"basalt/machine"
	"basalt/roms"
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

// folder makes a folder of files, given as names and contents in turn.
func folder(t testing.TB, namesAndContents ...string) string {
	dir, all := filepath.Join(t.TempDir(), "game"), files{}
	for pair := range slices.Chunk(namesAndContents, 2) {
		all[pair[0]] = []byte(pair[1])
	}
	check(writeFolder(dir, all))
	return dir
}

// zipped returns a zip with a least cart under a prefix, and further empty entries.
func zipped(prefix string, extra ...zip.FileHeader) []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	must(must(archive.Create(prefix + manifestName)).Write([]byte(leastManifest)))
	must(must(archive.Create(prefix + "main.bas")).Write([]byte("10 END")))
	for _, header := range extra {
		must(archive.CreateRaw(&header))
	}
	check(archive.Close())
	return file.Bytes()
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v, want one with %q", err, want)
	}
}

func TestOpen(t *testing.T) {
	dir := folder(t, manifestName, leastManifest, "main.bas", "10 END\r\n", "data/x", "", ".git/config", "", "old.replay", "")
	packed := filepath.Join(t.TempDir(), "game.CART")
	check(os.WriteFile(packed, must(Pack(dir)), 0o600))
	for name, kind := range map[string]Kind{dir: Folder, filepath.Join(dir, manifestName): Folder, packed: Packed, filepath.Join(dir, "main.bas"): Loose} {
		c := must(Open(name))
		if c.Kind != kind || c.Source != "10 END\n" || c.Main != "main.bas" {
			t.Errorf("%s opens as %+v", name, c)
		}
		if got := fmt.Sprint(c.Title, " ", c.files.names()); kind != Loose && got != "game [cart.toml data/x main.bas]" {
			t.Errorf("%s holds %s", name, got)
		}
	}
}

func TestOpenErrors(t *testing.T) {
	t.Chdir(folder(t, "pong.bas", "", "text.cart", "10 END", "photo.bas", "\x89PNG\r\n\x1a\n\x00", "run", "\x89BASALT REPLAY\r\n\x01", "empty/x", ""))
	for name, want := range map[string]string{
		"pogn.bas":  `pogn.bas: there is no such file or bundled cart; did you mean "pong.bas"?`,
		"PONG":      `did you mean "pong.bas"?`,
		"lom":       `did you mean "loom"?`,
		"text.cart": "text.cart: this is not a cart",
		"photo.bas": "photo.bas: ",
		"run":       "basalt replay run",
		"empty":     "empty: this is not a cart: it has no cart.toml",
	} {
		_, err := Open(name)
		wantError(t, err, want)
	}
	if _, err := Open("nothing"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v", err)
	}
}

func TestTheSameFilesPackToTheSameBytes(t *testing.T) {
	a := folder(t, manifestName, leastManifest, "main.bas", "10 END", "z/1", "1", "b", "2")
	b := folder(t, "b", "2", "z/1", "1", "main.bas", "10 END", manifestName, leastManifest, "game.cart", "an earlier pack")
	check(errors.Join(os.Chmod(filepath.Join(b, "b"), 0o700), os.Chtimes(filepath.Join(b, "b"), time.Unix(1e9, 0), time.Unix(1e9, 0))))
	if !bytes.Equal(must(Pack(a)), must(Pack(b))) {
		t.Error("the packed carts differ")
	}
}

func TestAFolderMayNotLinkOutside(t *testing.T) {
	dir := folder(t, manifestName, leastManifest, "main.bas", "", "../secret", "secret")
	check(os.Symlink("../secret", filepath.Join(dir, "data")))
	_, err := Pack(dir)
	wantError(t, err, `"data" is neither an ordinary file nor a link to one in the cart`)
}

func TestZipsFromFileManagersLoad(t *testing.T) {
	for _, file := range [][]byte{
		zipped("My Game/", zip.FileHeader{Name: "My Game/"}, zip.FileHeader{Name: "__MACOSX/My Game/._main.bas"}, zip.FileHeader{Name: ".DS_Store"}),
		zipped(`game\`),
		zipped("./", zip.FileHeader{Name: "./"}),
		zipped("caf\x82/"),
	} {
		if c, err := openPacked("x.cart", file); err != nil || c.Source != "10 END\n" {
			t.Errorf("got %+v, %v", c, err)
		}
	}
}

func TestDangerousZipsAreRefused(t *testing.T) {
	link := zip.FileHeader{Name: "link"}
	link.SetMode(fs.ModeSymlink | 0o777)
	for _, c := range []struct {
		entry zip.FileHeader
		want  string
	}{
		{zip.FileHeader{Name: "../up"}, "leads outside"},
		{zip.FileHeader{Name: `a\..\..\up`}, "leads outside"},
		{zip.FileHeader{Name: "../"}, "leads outside"},
		{zip.FileHeader{Name: "/etc/x"}, "leads outside"},
		{zip.FileHeader{Name: `C:\x`}, "leads outside"},
		{zip.FileHeader{Name: "a\x1b[2J"}, `"a\x1b[2J" has a character`},
		{zip.FileHeader{Name: "main.bas"}, "twice"},
		{zip.FileHeader{Name: "main.bas/x"}, "both a file and a folder"},
		{zip.FileHeader{Name: "bomb", UncompressedSize64: 1 << 40}, "the limit of 128 MiB"},
		{zip.FileHeader{Name: "liar", UncompressedSize64: 5}, `damaged at "liar"`},
		{link, "is a link"},
	} {
		_, err := openPacked("x.cart", zipped("", c.entry))
		wantError(t, err, c.want)
	}
}

func FuzzPacked(f *testing.F) {
	f.Add(zipped(""))
	f.Add(zipped("top/", zip.FileHeader{Name: "top/a/b"}))
	f.Fuzz(func(t *testing.T, data []byte) {
		c, err := openPacked("x.cart", data)
		if err != nil {
			return
		}
		if again, err := openPacked("x.cart", c.files.zip()); err != nil || again.Source != c.Source {
			t.Errorf("the cart does not survive packing: %v", err)
		}
		for name := range c.files {
			if !filepath.IsLocal(name) {
				t.Errorf("%q was accepted", name)
			}
		}
	})
}

func TestSaveKeepsCommentsAndOtherFiles(t *testing.T) {
	dir := folder(t, manifestName, fullManifest, "src/main.bas", "10 END\n", "map", "m")
	c := must(Open(dir))
	check(os.WriteFile(filepath.Join(dir, "map"), []byte("redrawn"), 0o600))
	c.Source, c.ROM = "10 STOP\n", "classic"
	for _, to := range []string{dir, dir + Extension, dir + Extension, dir + "2"} {
		check(c.Save(to))
		saved := must(Open(to))
		if saved.Source != c.Source || string(saved.files["map"]) != "redrawn" || saved.Kind != c.Kind || c.Path != to {
			t.Errorf("%s holds %+v", to, saved)
		}
		if got := string(saved.files[manifestName]); got != strings.Replace(fullManifest, "Mini", "classic", 1) {
			t.Errorf("%s has the settings\n%s", to, got)
		}
		c.Source += "20 REM MORE\n"
	}
}

func TestSaveRefusesToReplaceWhatItCannotRead(t *testing.T) {
	dir := folder(t, manifestName, leastManifest, "main.bas", "10 END\n")
	c := must(Open(dir))
	check(os.WriteFile(filepath.Join(dir, manifestName), []byte("title = 'half"), 0o600))
	c.Source = "10 STOP\n"
	wantError(t, c.Save(dir), "cart.toml:1:")
	if got := must(os.ReadFile(filepath.Join(dir, manifestName))); string(got) != "title = 'half" {
		t.Errorf("cart.toml is now %q", got)
	}
}

func TestNewCartsRun(t *testing.T) {
	for _, name := range roms.Names() {
		dir := filepath.Join(t.TempDir(), `My "game"`)
		must(New(dir, name))
		c := must(Open(dir))
		run := must(c.Boot(c.Config("")))
		for range 10 {
			run.Step(nil)
		}
		if err := run.Err(); err != nil || c.ROM != name || c.Title != `My "game"` || c.Source == "" {
			t.Errorf("%s: %v, %+v", name, err, c.Settings)
		}
		check(run.Close())
		_, err := New(dir, name)
		wantError(t, err, "exists already")
	}
}

func TestACartKeepsItsOwnSaves(t *testing.T) {
	home := t.TempDir()
	dirs := []string{folder(t, manifestName, leastManifest, "main.bas", "", "score", "0"), folder(t, manifestName, leastManifest, "main.bas", "", "score", "0")}
	var scores []string
	for _, dir := range []string{dirs[0], dirs[0], dirs[1]} {
		m := machine.New(must(Open(dir)).Config(home))
		check(m.Disk.AppendFile("score", []byte("+")))
		scores = append(scores, string(must(m.Disk.ReadFile("score"))))
		check(m.Close())
	}
	original := must(os.ReadFile(filepath.Join(dirs[0], "score")))
	if got := fmt.Sprint(scores, " ", string(original)); got != "[0+ 0++ 0+] 0" {
		t.Errorf("got %s", got)
	}
}
