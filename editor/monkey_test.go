package editor_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"basalt/editor"
	"basalt/machine/input"
	"basalt/roms"
)

// TestAMonkeyCausesNoFault presses, clicks and types at random, on every screen of every ROM.
func TestAMonkeyCausesNoFault(t *testing.T) {
	keys := append(input.KeyNames(), strings.Fields("a c d f g h r s v x y z enter enter f2 f5 f6 f7 f9")...)
	phrases := strings.Split("10 |20 |PRINT |A = A + 1|GOSUB 20|FOR I = 1 TO 3|NEXT|INPUT A|\"|(|/*|*/|\t|世e\u0301|RUN\n|CONT\n|LIST\n|NEW\n|UNDO\n"+
		"|SAVE x\n|LOAD x\n|RENUMBER\n|AUTO\n|EDIT 10\n|VARS\n|CALLS\n|STEP\n|TRON\n|RECOVER\n|HELP |"+strings.Repeat("long, ", 30), "|")
	for seed, r := range roms.All() {
		random := rand.New(rand.NewPCG(uint64(seed), 0))
		u := bootWith(t, editor.Options{Home: t.TempDir(), ROM: r})
		for n := range 1500 {
			x, y := random.IntN(1000)-20, random.IntN(680)-20
			switch choice := random.IntN(10); {
			case choice < 5:
				u.Step(input.Tap(input.Key(keys[random.IntN(len(keys))]), input.Mods(max(random.IntN(6)-2, 0))))
			case choice < 8:
				u.Step([]input.Event{{Kind: input.Text + input.Kind(random.IntN(2)), Text: phrases[random.IntN(len(phrases))]}})
			case choice < 9:
				u.Step([]input.Event{{Kind: input.TouchDown + input.Kind(random.IntN(4)), X: x, Y: y}})
			default:
				u.Step([]input.Event{{Kind: input.Wheel, Y: random.IntN(9) - 4}})
			}
			if n%8 == 0 {
				u.Picture()
			}
		}
		if before, fault, found := strings.Cut(u.transcript.String(), "nternal fault"); found {
			t.Errorf("%s: %s internal fault%.200s", r.Name, before[max(len(before)-200, 0):], fault)
		}
	}
}
