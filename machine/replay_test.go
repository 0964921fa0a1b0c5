package machine

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"basalt/audio"
	"basalt/internal/snapshot"
	"basalt/machine/disk"
	"basalt/machine/input"
	"basalt/machine/replay"
	"basalt/video"
	"basalt/video/gfx"
)

// A doodle is a small game that uses every device. Its state is plain data.
type doodle struct {
	x    int
	log  *disk.File
	busy bool // it uses all its cycles, and so shows the clock's speed
}

func (d *doodle) Run(m *Machine, from, limit int64) (int64, Status) {
	if m.Interrupted() {
		return from, Finished
	}
	if d.log == nil {
		level, err := m.Disk.ReadFile("level")
		m.Console.Print(fmt.Sprintln(string(level), err, m.Now(), m.NewSeed()))
		d.log, _ = m.Disk.Open("log", disk.Write|disk.Create)
	}
	if m.Input.KeyDown(input.Right) || m.Input.Button(input.ButtonA) {
		d.x++
		m.Screen.Canvas.Plot(float64(d.x%900), float64(m.Frame()%600), gfx.Pen{Color: 0x80FF8000})
	}
	if touch := m.Input.Touch(0); touch.Began {
		m.Audio.Play(audio.Tone(float64(100+touch.X), 0.05, 1, audio.Square))
	}
	if key, ok := m.Input.NextKey(); ok {
		m.Console.Print(fmt.Sprint(key.Char(), from, " "))
		d.log.WriteString(string(key.Char()))
	}
	if d.busy {
		for range 100_000 {
			m.Interrupted()
		}
		return limit + 3, Running
	}
	return from + 10, Waiting
}

func randomEvents(random *rand.Rand) []input.Event {
	key := []input.Key{input.Right, input.Space, "a", input.Up}[random.IntN(4)]
	switch random.IntN(24) {
	case 0, 1:
		return []input.Event{input.Press(key, 0)}
	case 2, 3:
		return []input.Event{{Kind: input.KeyUp, Key: key}}
	case 4:
		return []input.Event{{Kind: input.TouchDown, X: random.IntN(960), Y: random.IntN(640)}, {Kind: input.TouchUp}}
	case 5:
		return []input.Event{{Kind: input.ButtonDown + input.Kind(random.IntN(2)), Button: input.ButtonA}}
	}
	return nil
}

func decode(t *testing.T, file *replay.Buffer) *replay.Replay {
	t.Helper()
	r, err := replay.Decode(file.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// recordDoodle plays at random, and returns the replay and what each frame showed.
func recordDoodle(t *testing.T, c Config, program Program, frames int) (*replay.Replay, []replay.Check) {
	var file replay.Buffer
	c.Record = &file
	m := boot(t, c, program)
	random := rand.New(rand.NewPCG(uint64(c.Seed), 0))
	var seen []replay.Check
	for range frames {
		m.Step(randomEvents(random))
		seen = append(seen, m.observation())
	}
	if err := m.StopRecording(); err != nil {
		t.Fatal(err)
	}
	return decode(t, &file), seen
}

func play(t *testing.T, r *replay.Replay, p Program) *Machine {
	m, err := Play(r, nil)
	if err != nil {
		t.Fatal(err)
	}
	m.Load(p)
	return m
}

func TestPlaybackAgreesOnEveryFrame(t *testing.T) {
	for seed := range int64(6) {
		clock, busy, frames := Clock(seed%3), seed >= 3, 130
		if busy {
			frames = 25
		}
		r, seen := recordDoodle(t, Config{Clock: clock, Seed: seed, Pad: input.PadMap{input.ButtonA: "z"}}, &doodle{busy: busy}, frames)
		if clock == Turbo && busy && len(r.Turbos) == 0 {
			t.Error("no turbo frame ran out of time")
		}
		m := play(t, r, &doodle{busy: busy})
		for i, want := range seen {
			if over := m.Step(input.Break()) == Finished; m.observation() != want || over != (i == frames-1) {
				t.Fatalf("seed %d: frame %d differs", seed, i)
			}
		}
		if err := m.Mismatch(); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
}

func TestChangingOneInputIsCaught(t *testing.T) {
	r, _ := recordDoodle(t, Config{}, new(doodle), 150)
	for i, e := range r.Events {
		if e.Kind != input.TouchDown && e.Text == "" {
			continue
		}
		changed := *r
		changed.Events = slices.Clone(r.Events)
		changed.Events[i].X++
		changed.Events[i].Text = strings.Repeat("?", len(e.Text))
		mismatch, _ := errors.AsType[*Mismatch](play(t, &changed, new(doodle)).Verify())
		if mismatch == nil || mismatch.From != e.Frame/60*60 || mismatch.To != min(mismatch.From+59, 149) {
			t.Errorf("a change in frame %d gives %v", e.Frame, mismatch)
		}
	}
}

func TestPlaybackTouchesNothing(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "disk")
	store := disk.NewFolder(dir)
	if err := store.Write("level", []byte("one")); err != nil {
		t.Fatal(err)
	}
	r, _ := recordDoodle(t, Config{Store: store}, new(doodle), 60)
	if log, _ := store.Read("log"); len(log) == 0 || os.RemoveAll(dir) != nil {
		t.Fatal("the live run wrote no log")
	}
	t.Chdir(filepath.Dir(dir))
	m := play(t, r, new(doodle))
	if err := errors.Join(m.Verify(), m.Close()); err != nil || !strings.HasPrefix(m.Screen.Text.String(), "one <nil>") {
		t.Errorf("%v; the screen shows %s", err, m.Screen.Text)
	}
	if left, _ := os.ReadDir("."); len(left) > 0 {
		t.Errorf("playback made %v", left)
	}
}

func TestARunStartsFromTheScreenAndKeysBefore(t *testing.T) {
	screen := video.NewScreen()
	screen.Text.Write("READY\nRUN\n")
	screen.Canvas.Clear(0xFF102030)
	r, _ := recordDoodle(t, Config{Screen: screen, TypeAhead: input.Tap("q", 0)}, new(doodle), 10)
	m := play(t, r, new(doodle))
	if err := m.Verify(); err != nil || !strings.HasPrefix(m.Screen.Text.String(), "READY\n") {
		t.Errorf("%v; the screen shows %s", err, m.Screen.Text)
	}
}

func TestEndings(t *testing.T) {
	endAt := func(frame int64) programFunc {
		return func(m *Machine, from, _ int64) (int64, Status) {
			if m.Frame() == frame {
				return from, Finished
			}
			return from, Waiting
		}
	}
	r, _ := recordDoodle(t, Config{}, endAt(70), 100)
	if r.Frames != 71 || r.Ending != replay.Finished {
		t.Errorf("the replay has %d frames and ending %d", r.Frames, r.Ending)
	}
	for frame, want := range map[int64]string{
		70: "<nil>",
		65: "the replay does not match in frames 60-65: the program ends early",
		71: "the replay does not match in frames 60-70: the program does not end",
	} {
		if got := fmt.Sprint(play(t, r, endAt(frame)).Verify()); got != want {
			t.Errorf("ending in frame %d: got %s", frame, got)
		}
	}
}

func TestABreakInTheMiddleOfAFrameLeavesAGoodReplay(t *testing.T) {
	var pressed atomic.Bool
	d := new(doodle)
	r, _ := recordDoodle(t, Config{Break: &pressed}, programFunc(func(m *Machine, from, limit int64) (int64, Status) {
		pressed.Store(m.Frame() == 75)
		return d.Run(m, from, limit)
	}), 100)
	if err := play(t, r, new(doodle)).Verify(); err != nil || r.Frames != 75 {
		t.Errorf("%d frames: %v", r.Frames, err)
	}
}

func TestDigestIsTheSameLiveAndPlayed(t *testing.T) {
	var file replay.Buffer
	m := boot(t, Config{Record: &file, Digest: true}, new(doodle))
	for range 70 {
		m.Step(input.Tap(input.Right, 0))
	}
	before := m.Digest()
	m.StopRecording()
	played := play(t, decode(t, &file), new(doodle))
	played.Verify()
	played.Step(nil)
	if m.Digest() != before || played.Digest() != before || New(Config{Digest: true}).Digest() == before {
		t.Errorf("the digests are %s, %s and %s", before, m.Digest(), played.Digest())
	}
}

func TestSnapshotsAndTakingOver(t *testing.T) {
	store := new(disk.Memory)
	store.Add("level", []byte("one"))
	r, seen := recordDoodle(t, Config{Store: store}, new(doodle), 150)
	m := play(t, r, new(doodle))
	for range 80 {
		m.Step(nil)
	}
	saved := snapshot.Copy(m)
	for _, run := range []*Machine{m, snapshot.Copy(saved)} {
		if err := run.Verify(); err != nil || run.observation() != seen[149] {
			t.Fatalf("after a snapshot: %v", err)
		}
	}

	var file replay.Buffer
	if err := saved.TakeOver(Config{Record: &file}); err != nil {
		t.Fatal(err)
	}
	for range 50 {
		saved.Step(input.Tap("#", 0))
	}
	saved.StopRecording()
	level, _ := saved.Disk.ReadFile("level")
	log, _ := saved.Disk.ReadFile("log")
	if string(level) != "one" || !strings.HasSuffix(string(log), "###") || log[0] == '#' {
		t.Errorf("the scratch disk holds %q and %q", level, log)
	}
	branch := play(t, decode(t, &file), new(doodle))
	if err := branch.Verify(); err != nil || branch.Frame() != 130 || branch.Digest() != saved.Digest() {
		t.Errorf("the new recording has %d frames: %v", branch.Frame(), err)
	}
}

func TestAMinuteOfKeyboardPlayIsSmall(t *testing.T) {
	var file replay.Buffer
	m := boot(t, Config{Record: &file}, new(doodle))
	random := rand.New(rand.NewPCG(1, 2))
	for range 60 * FrameRate {
		var events []input.Event
		if key := input.Key(input.KeyNames()[random.IntN(5)]); random.IntN(3) == 0 {
			if events = append(events, input.Press(key, 0)); m.Input.KeyDown(key) {
				events[0] = input.Event{Kind: input.KeyUp, Key: key}
			}
		}
		m.Step(events)
	}
	m.StopRecording()
	if size := len(file.Bytes()); size > 10_000 {
		t.Errorf("a minute of 20 key changes a second takes %d bytes", size)
	} else {
		t.Logf("a minute of 20 key changes a second takes %d bytes", size)
	}
}
