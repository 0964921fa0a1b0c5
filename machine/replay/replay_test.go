package replay

import (
	"bytes"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"basalt/machine/door"
	"basalt/machine/input"
)

func noise(size int) []byte {
	data := make([]byte, size)
	rand.NewChaCha8([32]byte{}).Read(data)
	return data
}

func sample() *Replay {
	picture := noise(200)
	return &Replay{
		Header: Header{
			Program: Program{Title: "T", ROM: "mini", Name: "main.bas", Source: "10 END\n", Files: []File{{"a.png", picture}}},
			Clock:   "turbo", Seed: -7, Dir: "/games", Pad: input.PadMap{input.ButtonA: input.Space}, Screen: []byte{1, 2},
		},
		Events: input.Script{
			{Frame: 0, Event: input.Event{Kind: input.KeyDown, Key: "a", Mods: input.Shift, Repeat: true, Text: "A"}},
			{Frame: 5, Event: input.Event{Kind: input.TouchDown, Touch: 2, X: 900, Y: -3}},
			{Frame: 5, Event: input.Event{Kind: input.Hover, X: 1, Y: 2}},
			{Frame: 60, Event: input.Event{Kind: input.Wheel, Y: -1}},
			{Frame: 124, Event: input.Event{Kind: input.ButtonUp, Button: input.ButtonR}},
		},
		Turbos: []Turbo{{3, 17}},
		Journal: door.Journal{
			{Frame: 0, Topic: "read /a.png", Answer: picture},
			{Frame: 70, Polls: 4, Topic: "net read", Err: &door.Error{Cause: door.Denied, Message: "no"}},
		},
		Checks: []Check{{60, 1, 2, 3}, {120, 4, 5, 6}, {125, 7, 8, 9}},
		Frames: 125,
		Ending: Finished,
	}
}

func encode(t testing.TB, r *Replay) []byte {
	var file Buffer
	if err := r.Resume(&file, r.Frames).Close(r.Frames, r.Ending); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestRoundTrip(t *testing.T) {
	got, err := Decode(encode(t, sample()))
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(sample(), got, cmpopts.EquateEmpty()); diff != "" {
		t.Error(diff)
	}
}

func TestAFileCutAnywherePlaysUpToACheck(t *testing.T) {
	file := encode(t, sample())
	var lengths []int64
	for size := range len(file) {
		r, err := Decode(file[:size])
		switch {
		case err != nil && len(lengths) > 0:
			t.Fatalf("cut at %d: %v", size, err)
		case err != nil:
		case r.Ending != Cut:
			t.Fatalf("cut at %d, it seems whole", size)
		case len(lengths) == 0 || lengths[len(lengths)-1] != r.Frames:
			lengths = append(lengths, r.Frames)
		}
	}
	if diff := cmp.Diff([]int64{0, 60, 120, 125}, lengths); diff != "" {
		t.Error(diff)
	}
}

func TestEveryDamagedByteIsNoticed(t *testing.T) {
	file := encode(t, sample())
	for i := range file {
		damaged := bytes.Clone(file)
		damaged[i] ^= 1 << (i % 8)
		if _, err := Decode(damaged); err == nil {
			t.Errorf("a change to byte %d went unnoticed", i)
		}
	}
	if _, err := Decode(append(file, 0)); err == nil {
		t.Error("a byte after the end went unnoticed")
	}
}

func TestANewerFormatSaysSo(t *testing.T) {
	file := encode(t, sample())
	file[len(magic)]++
	if _, err := Decode(file); err == nil || !strings.Contains(err.Error(), "newer Basalt") {
		t.Errorf("got %v", err)
	}
}

func TestWhatIsReadTwiceIsStoredOnce(t *testing.T) {
	r, data := sample(), noise(100_000)
	for range 50 {
		r.Journal = append(r.Journal, door.Entry{Frame: 100, Topic: "read /big", Answer: data})
	}
	if size := len(encode(t, r)); size > 102_000 {
		t.Errorf("the replay takes %d bytes", size)
	}
}

// withRecords returns a file with sound checksums, whose records are arbitrary.
func withRecords(records []byte) []byte {
	var file Buffer
	w := NewWriter(&file, Header{})
	w.record = records
	w.flush()
	return file.Bytes()
}

func TestHostileRecords(t *testing.T) {
	for name, c := range map[string]struct {
		records []byte
		want    error
	}{
		"a huge blob":          {[]byte{tagAnswer, 0, 0, 0, blobNew, 0xFF, 0xFF, 0xFF, 0xFF, 0x7F}, errTooBig},
		"a missing blob":       {[]byte{tagAnswer, 0, 0, 0, blobSeen, 0}, errDamaged},
		"frames with no check": {[]byte{tagAdvance, 61, tagEnd, 1}, errDamaged},
		"an unknown tag":       {[]byte{99}, errDamaged},
		"half a record":        {[]byte{tagCheck, 1}, errDamaged},
	} {
		if _, err := Decode(withRecords(c.records)); err != c.want {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(encode(f, sample()))
	f.Add([]byte{tagAdvance, 9, tagEvent, 1, 0, 1, 'a', 0, tagAnswer, 0, 1, 't', 0, blobNew, 1, 7, tagTurbo, 2, tagEnd, 1})
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, file := range [][]byte{data, withRecords(bytes.Clone(data))} {
			if r, err := Decode(file); err == nil && r.Frames > int64(len(r.Checks)+1)*CheckEvery {
				t.Errorf("%d frames have only %d checks", r.Frames, len(r.Checks))
			}
		}
	})
}
