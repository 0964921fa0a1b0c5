package symbols

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// The cache must never change an answer, since snapshots of a run leave it out.
func TestTheMemoryChangesNothing(t *testing.T) {
	pieces := []string{"a", "ж", "\u0301", "\u200d", "👩", "🇫", "🇷", "\r", "\n", "\xcc", "\x81", "\xf0\x9f", "\x87\xab"}
	random := rand.New(rand.NewPCG(1, 2))
	var cache Memory
	var texts [6]string
	for range 20_000 {
		text := &texts[random.IntN(len(texts))]
		if random.IntN(20) == 0 {
			*text = texts[random.IntN(len(texts))]
			*text = (*text)[:len(*text)/2]
		}
		*text += pieces[random.IntN(len(pieces))]
		got, _ := cache.Of(*text)
		if want, _ := new(Memory).Of(*text); !slices.Equal(got.ends, want.ends) {
			t.Fatalf("%q is divided at %v, want %v", *text, got.ends, want.ends)
		}
	}
}

func TestAppendingTakesLinearWork(t *testing.T) {
	var cache Memory
	text, work := "", 0
	for range 1000 {
		text += "ж"
		_, divided := cache.Of(text)
		work += divided
	}
	if work > 4*len(text) {
		t.Errorf("dividing %d bytes took %d", len(text), work)
	}
}
