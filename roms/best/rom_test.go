package best_test

import (
	"testing"

	"basalt/roms/best"
	"basalt/roms/internal/romtest"
)

const transcripts = "testdata/*.txt"

func TestExamples(t *testing.T) { romtest.Examples(t, best.ROM(), "DRAW IMAGE") }

func TestHostileArguments(t *testing.T) { romtest.Hostile(t, best.ROM()) }
