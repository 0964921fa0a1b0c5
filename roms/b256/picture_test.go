package b256_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"basalt/internal/golden"
	"basalt/roms/internal/romtest"
)

func TestPictures(t *testing.T) {
	programs, err := filepath.Glob("testdata/pictures/*.kbs")
	if err != nil || len(programs) == 0 {
		t.Fatal("no programs: ", err)
	}
	for _, file := range programs {
		name := strings.TrimSuffix(filepath.Base(file), ".kbs")
		t.Run(name, func(t *testing.T) {
			program, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			golden.Picture(t, "pictures/"+name, run(t, string(program), romtest.Setup{Frames: 20}).Machine.Screen.Compose())
		})
	}
}
