package romtest

import (
	"bytes"
	"errors"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"basalt/audio"
	"basalt/machine"
	"basalt/machine/disk"
	"basalt/roms/rom"
)

// Confined checks that programs cannot leave their disk. In each, "@" stands
// for a folder that holds a.txt, a.png, a.wav, an empty folder, and a source
// file named lib. A program must print "reached" if that folder is on its disk.
// By no way to one outside may it print that, or change anything.
func Confined(t *testing.T, r *rom.ROM, lib string, programs ...string) {
	var picture, sound bytes.Buffer
	wav := audio.NewWAVWriter(&sound)
	if err := errors.Join(png.Encode(&picture, image.NewGray(image.Rect(0, 0, 2, 2))), wav.Write(&audio.Frame{}), wav.Close()); err != nil {
		t.Fatal(err)
	}
	files := fstest.MapFS{
		"a.txt": {Data: []byte("reached\n")}, "a.png": {Data: picture.Bytes()}, "a.wav": {Data: sound.Bytes()},
		"lib" + r.Extension: {Data: []byte(lib)}, "empty": {Mode: os.ModeDir},
	}
	for _, program := range programs {
		top := t.TempDir()
		root, outside := filepath.Join(top, "disk"), filepath.Join(top, "outside")
		if err := errors.Join(os.CopyFS(filepath.Join(root, "inside"), files), os.CopyFS(outside, files)); err != nil {
			t.Fatal(err)
		}
		if err := errors.Join(os.Symlink(outside, filepath.Join(root, "link")), os.Symlink("../outside", filepath.Join(root, "near"))); err != nil {
			t.Skip("no links here: ", err)
		}
		before := contents(t, outside)
		for _, way := range []string{"../outside", "inside/../../outside", "/../outside", filepath.ToSlash(outside), "link", "near", "inside"} {
			result := Run(t, r, strings.ReplaceAll(program, "@", way), Setup{Config: machine.Config{Store: disk.NewFolder(root)}})
			_ = result.Machine.Close() // so that it stores whatever it is going to
			if reached := strings.Contains(result.Output, "reached"); reached != (way == "inside") {
				t.Errorf("by way of %s, %s printed %q and gave %v", way, program, result.Output, result.Err)
			}
		}
		if diff := cmp.Diff(before, contents(t, outside)); diff != "" {
			t.Errorf("%s changed what is outside:\n%s", program, diff)
		}
	}
}

func contents(t *testing.T, folder string) map[string]string {
	entries, err := os.ReadDir(folder)
	if err != nil {
		t.Fatal(err)
	}
	all := map[string]string{}
	for _, entry := range entries {
		data, _ := os.ReadFile(filepath.Join(folder, entry.Name())) // a folder has none
		all[entry.Name()] = string(data)
	}
	return all
}
