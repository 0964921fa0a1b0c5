package carts

import (
	"bytes"
	"context"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"basalt/basic/source"
	"basalt/internal/golden"
	"basalt/internal/snapshot"
	"basalt/machine"
	"basalt/machine/input"
	"basalt/machine/replay"
	"basalt/roms"
	"basalt/video"
	"basalt/video/capture"
)

// A demo is a cart's folder with an input script, demo.input, and the replay that
// -update makes of it, demo.replay. The run lasts until a second after the script.
type demo string

func (d demo) file(name string) string { return filepath.Join(string(d), name) }

func (d demo) script() input.Script {
	return must(input.ParseScript(d.file("demo.input"), must(os.ReadFile(d.file("demo.input")))))
}

// record runs a cart on a fixed day, and returns the run and its replay.
func record(t testing.TB, c *Cart, script input.Script) (*Run, []byte) {
	t.Helper()
	var file replay.Buffer
	config := c.Config(t.TempDir())
	config.Record, config.Digest = &file, true
	config.Host.Now = func() time.Time { return time.Date(1985, 7, 23, 21, 30, 0, 0, time.FixedZone("", -5*3600)) }
	if c.Seed == nil {
		config.Seed = 1
	}
	run, feed := must(c.Boot(config)), input.NewFeed(script, nil)
	for range script[len(script)-1].Frame + machine.FrameRate {
		if run.Step(must(feed.Next(context.Background(), input.WantNothing))) == machine.Finished {
			break
		}
	}
	if err := run.Err(); err != nil {
		t.Fatal(err.Report())
	}
	check(run.Close())
	return run, file.Bytes()
}

// verify plays the demo's replay, which must be of the cart as it is now.
func (d demo) verify(t *testing.T, c *Cart) *Run {
	t.Helper()
	const advice = "if the change is meant, run this test with -update"
	r, err := replay.Load(d.file("demo.replay"))
	if err != nil {
		t.Fatalf("%v; %s", err, advice)
	}
	run := must(Play(r, nil))
	if err := run.Verify(); err != nil {
		t.Fatalf("%v; %s", err, advice)
	}
	changed := func(f replay.File) bool { return f.Name != manifestName && !bytes.Equal(f.Data, c.files[f.Name]) }
	if slices.ContainsFunc(r.Files, changed) || r.Ending == replay.Cut || run.Err() != nil {
		t.Fatalf("the replay is not a whole, faultless run of today's program; %s", advice)
	}
	return run
}

// The golden carts and replays stand for the files that people have kept: a change that
// breaks them breaks those. The cart "portable" uses all that can differ between processors.
func TestGoldenCartsAndReplays(t *testing.T) {
	for _, name := range append(roms.Names(), "portable") {
		t.Run(name, func(t *testing.T) {
			d := demo(filepath.Join("testdata", name))
			if golden.Updating() {
				_, file := record(t, must(Open(string(d))), d.script())
				check(os.WriteFile(d.file("demo.replay"), file, 0o666))
				check(os.WriteFile(d.file("demo.cart"), must(Pack(string(d))), 0o666))
			}
			played := d.verify(t, must(Open(string(d))))
			if live, _ := record(t, must(Open(d.file("demo.cart"))), d.script()); live.Digest() != played.Digest() {
				t.Error("the packed cart no longer runs as it did")
			}
		})
	}
}

func TestBundledCarts(t *testing.T) {
	for _, name := range BundledNames() {
		t.Run(name, func(t *testing.T) {
			d := demo(filepath.Join("bundled", name))
			c := must(Open(string(d)))
			if golden.Updating() {
				run, file := record(t, c, d.script())
				var cover bytes.Buffer
				check(capture.PNG(&cover, run.Screen.Compose()))
				check(os.WriteFile(d.file("demo.replay"), file, 0o666))
				check(os.WriteFile(d.file(coverName), cover.Bytes(), 0o666))
			} else if c = must(Bundled(name)); c.Cover() == nil {
				t.Errorf("there is no %s; run this test with -update", coverName)
			}
			if faults := must(c.Check()); len(faults) > 0 || c.Description == "" {
				t.Errorf("the cart has faults %v, and the description %q", faults, c.Description)
			}
			d.verify(t, c)
		})
	}
}

// randomScript plays with the keys and the mouse for two seconds.
func randomScript(seed uint64) (script input.Script) {
	random := rand.New(rand.NewPCG(seed, 0))
	for frame := int64(1); frame < 2*machine.FrameRate; frame += random.Int64N(12) {
		key := []input.Key{input.Left, input.Right, "a"}[random.IntN(3)]
		script = append(script, input.Timed{Frame: frame, Event: []input.Event{
			input.Press(key, 0),
			{Kind: input.KeyUp, Key: key},
			{Kind: input.TouchDown, X: random.IntN(960), Y: random.IntN(640)},
			{Kind: input.TouchUp},
		}[random.IntN(4)]})
	}
	return script
}

// Snapshots must hold the whole state of every ROM, or seeking in a replay would drift.
func TestEveryROMPlaysOnFromSnapshots(t *testing.T) {
	for i, name := range roms.Names() {
		t.Run(name, func(t *testing.T) {
			live, file := record(t, must(Open(filepath.Join("testdata", name))), randomScript(uint64(i)))
			r := must(replay.Decode(file))
			run := must(Play(r, nil))
			var saved []*Run
			for run.Step(nil) != machine.Finished {
				if run.Frame()%47 == 1 {
					saved = append(saved, snapshot.Copy(run))
				}
			}
			for _, resumed := range append(saved, run) {
				from := resumed.Frame()
				if err := resumed.Verify(); err != nil || resumed.Digest() != live.Digest() {
					t.Errorf("from frame %d: %v", from, err)
				}
			}

			changed := *r
			changed.Events = slices.Insert(slices.Clone(r.Events), 0, input.Timed{Event: input.Event{Kind: input.TouchDown, X: 480, Y: 320}})
			if must(Play(&changed, nil)).Verify() == nil {
				t.Error("a changed input went unnoticed")
			}
		})
	}
}

// FuzzPlay plays replays whose checksums are sound, but whose screen, events and answers are anything.
func FuzzPlay(f *testing.F) {
	screen := video.NewScreen()
	must(screen.Canvas.Resize(2, 2))
	f.Add(must(screen.MarshalBinary()), []byte("\x02\x00data.txt\x00"), uint8(input.TouchDown), 0, 1<<40)
	f.Add([]byte{}, []byte("orange\n"), uint8(input.Paste), -1, 0)
	original := must(replay.Load(filepath.Join("testdata", "portable", "demo.replay")))
	f.Fuzz(func(t *testing.T, screen, answer []byte, kind uint8, touch, x int) {
		r := *original
		r.Screen, r.Frames, r.Journal = screen, 2, slices.Clone(r.Journal)
		r.Events = input.Script{{Event: input.Event{Kind: input.Kind(kind), Key: input.Key(answer), Text: string(answer), Touch: touch, X: x, Y: -x}}}
		for i := range r.Journal {
			r.Journal[i].Answer = answer
		}
		if run, err := Play(&r, nil); err == nil {
			run.Verify()
			if run.Screen.Compose(); run.Err() != nil && run.Err().Cause == source.Internal {
				t.Error(run.Err())
			}
		}
	})
}
