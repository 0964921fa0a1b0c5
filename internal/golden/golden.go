// Package golden compares pictures in tests with PNG files under testdata.
//
// After a deliberate change, run the package's tests with -update and look at the files.
package golden

import (
	"bytes"
	"flag"
	"image"
	"os"
	"path/filepath"
	"testing"

	"basalt/video/gfx"
)

var update = flag.Bool("update", false, "rewrite the golden files")

// Updating reports whether the tests run with -update, for tests that keep other kinds of golden file.
func Updating() bool { return *update }

// Picture fails the test unless got has the pixels of testdata/NAME.png.
func Picture(t testing.TB, name string, got gfx.Picture) {
	t.Helper()
	path := filepath.Join("testdata", name+".png")
	want, err := load(path)
	var differing image.Rectangle
	if err == nil {
		differing = difference(got, want)
	}
	switch {
	case err == nil && differing.Empty():
	case Updating():
		save(t, path, got)
	case err != nil:
		t.Errorf("%v (run the test with -update to make the picture)", err)
	default:
		actual := filepath.Join(os.TempDir(), "basalt-golden", name+".png")
		save(t, actual, got)
		t.Errorf("the picture differs from %s within %v: see %s", path, differing, actual)
	}
}

func load(path string) (*gfx.Image, error) {
	file, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	img, _, err := gfx.Decode(file)
	return img, err
}

func save(t testing.TB, path string, picture gfx.Picture) {
	t.Helper()
	var file bytes.Buffer
	if _, err := gfx.Encode(&file, picture, gfx.PNG); err != nil {
		t.Fatal(err)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, file.Bytes(), 0o666); err != nil {
		t.Fatal(err)
	}
}

// difference returns the smallest rectangle that holds every pixel in which two pictures differ.
func difference(a, b gfx.Picture) (box image.Rectangle) {
	if a.Bounds() != b.Bounds() {
		return a.Bounds().Union(b.Bounds())
	}
	for y := range a.Height() {
		other := b.Row(y)
		for x, color := range a.Row(y) {
			if color != other[x] {
				box = box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return box
}
