package project

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const top = "../.."

// layers lists the parts of the tree from the top down. A part may import only
// itself and the layers below it. Any other package under internal is a
// utility, at the bottom.
var layers = [][]string{
	{"cmd", "internal/bench", "internal/project"},
	{"internal/desktop", "internal/terminal"},
	{"editor"},
	{"carts", "internal/export"},
	{"roms"},
	{"basic", "machine"},
	{"video", "audio", "internal/golden"},
}

func layerOf(pkg string) (depth int, part string) {
	for depth, parts := range layers {
		for _, part := range parts {
			if pkg == part || strings.HasPrefix(pkg, part+"/") {
				return depth, part
			}
		}
	}
	return len(layers), "utilities"
}

// files returns the project's files with a suffix, by their paths from its top.
func files(t *testing.T, suffix string) []string {
	t.Helper()
	var found []string
	err := fs.WalkDir(os.DirFS(top), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && slices.Contains([]string{".git", "bin", "dist", "testdata"}, entry.Name()) {
			return fs.SkipDir
		}
		if strings.HasSuffix(name, suffix) {
			found = append(found, name)
		}
		return err
	})
	if err != nil || len(found) == 0 {
		t.Fatalf("found %d files: %v", len(found), err)
	}
	return found
}

func TestImportsRunDownward(t *testing.T) {
	documented := map[string]bool{}
	for _, name := range files(t, ".go") {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path.Join(top, name), nil, parser.ImportsOnly|parser.ParseComments)
		if err != nil {
			t.Fatal(err)
		}
		pkg := path.Dir(name)
		documented[pkg] = documented[pkg] || file.Doc != nil
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			if !mayImport(pkg, imported) {
				t.Errorf("%s imports %s", name, imported)
			}
		}
	}
	for pkg, has := range documented {
		if !has {
			t.Errorf("package %s has no doc comment", pkg)
		}
	}
}

func mayImport(pkg, imported string) bool {
	depth, part := layerOf(pkg)
	own, isOwn := strings.CutPrefix(imported, "basalt/")
	if !isOwn {
		needsC := imported == "C" || strings.Contains(imported, "go-sdl2") || strings.Contains(imported, "malgo")
		return !needsC || part == "internal/desktop"
	}
	ownDepth, ownPart := layerOf(own)
	switch {
	case part == "basic":
		return ownPart == part || ownDepth == len(layers) // it knows no device
	case part == "internal/golden":
		return ownDepth >= depth
	}
	return ownPart == part || ownDepth > depth
}
