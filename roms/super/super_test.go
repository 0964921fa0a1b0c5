package super

import (
	"testing"

	"basalt/roms/internal/romtest"
)

func TestTranscripts(t *testing.T) { romtest.Transcripts(t, ROM(), "testdata/*.txt") }
func TestExamples(t *testing.T)    { romtest.Examples(t, ROM(), "INCLUDE") }
func TestHostile(t *testing.T)     { romtest.Hostile(t, ROM()) }
func FuzzSuper(f *testing.F)       { romtest.Fuzz(f, ROM(), "testdata/*.txt") }
