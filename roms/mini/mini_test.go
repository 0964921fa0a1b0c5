package mini

import (
	"testing"

	"basalt/roms/internal/romtest"
)

func TestMini(t *testing.T)    { romtest.Transcripts(t, ROM(), "testdata/mini/*.txt") }
func TestClassic(t *testing.T) { romtest.Transcripts(t, Classic(), "testdata/classic/*.txt") }

func TestMiniExamples(t *testing.T)    { romtest.Examples(t, ROM(), "IMAGE") }
func TestClassicExamples(t *testing.T) { romtest.Examples(t, Classic(), "IMAGE") }

func TestMiniHostile(t *testing.T)    { romtest.Hostile(t, ROM()) }
func TestClassicHostile(t *testing.T) { romtest.Hostile(t, Classic()) }

func FuzzMini(f *testing.F)    { romtest.Fuzz(f, ROM(), "testdata/mini/*.txt") }
func FuzzClassic(f *testing.F) { romtest.Fuzz(f, Classic(), "testdata/classic/*.txt") }
