package speaker

import (
	"context"
	"encoding/binary"
	"errors"
	"io"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"basalt/audio"
)

func steady(level int16) *audio.Frame {
	var f audio.Frame
	for i := range f {
		f[i] = level
	}
	return &f
}

func take(r *ring, n int) []int16 {
	raw, samples := make([]byte, 2*n), make([]int16, n)
	r.read(raw)
	binary.Decode(raw, binary.NativeEndian, samples)
	return samples
}

func TestRingWaitsForItsCushionOrTheEndOfTheSound(t *testing.T) {
	var r ring
	r.write(steady(100))
	if got := take(&r, 1); got[0] != 0 {
		t.Errorf("played %d before the cushion was full", got[0])
	}
	r.flush()
	if got := take(&r, audio.FrameSamples); !slices.Equal(got, steady(100)[:]) {
		t.Errorf("played %v", got)
	}
}

func TestRingNeverLagsFar(t *testing.T) {
	var r ring
	for level := range int16(1000) {
		r.write(steady(level))
	}
	if got := take(&r, audio.FrameSamples); got[len(got)-1] < 1000-capacity/audio.FrameSamples {
		t.Errorf("frame %d is playing when frame 999 was written", got[len(got)-1])
	}
}

func TestGapsDoNotClick(t *testing.T) {
	var r ring
	var heard []int16
	for _, level := range []int16{20000, -20000} {
		r.write(steady(level))
		r.flush()
		heard = append(heard, take(&r, 2*audio.FrameSamples)...)
	}
	if slices.Min(heard) != -20000 || heard[len(heard)-1] != 0 {
		t.Errorf("lowest %d, last %d", slices.Min(heard), heard[len(heard)-1])
	}
	for i := 1; i < len(heard); i++ {
		if jump := int(heard[i]) - int(heard[i-1]); jump > 400 || jump < -400 {
			t.Fatalf("a jump of %d at sample %d", jump, i)
		}
	}
}

type closer func()

func (c closer) Close() error { c(); return nil }

func TestDeviceComesAndGoes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		events := make(chan string, 10)
		unplugs := make(chan func(), 10)
		present := false
		s := start(func(fill func([]byte)) (io.Closer, error) {
			if !present {
				present = true
				events <- "absent"
				return nil, errors.New("no device")
			}
			events <- "opened"
			plugged, unplug := context.WithCancel(t.Context())
			unplugs <- unplug
			go func() {
				for ; plugged.Err() == nil; <-time.After(20 * time.Millisecond) {
					fill(make([]byte, 1920))
				}
			}()
			return closer(func() {
				events <- "closed"
				if plugged.Err() != nil {
					<-t.Context().Done() // as miniaudio hangs
				}
				unplug()
			}), nil
		})
		defer s.Close()
		expect := func(f *audio.Frame, seconds int, want ...string) {
			t.Helper()
			for range 60 * seconds {
				s.Play(f)
				time.Sleep(time.Second / 60)
			}
			var got []string
			for len(events) > 0 {
				got = append(got, <-events)
			}
			if !slices.Equal(got, want) {
				t.Fatalf("the device was %v, want %v", got, want)
			}
		}
		expect(nil, 5)
		expect(steady(1), 9, "absent", "opened")
		(<-unplugs)()
		expect(steady(1), 9, "closed", "opened")
		expect(nil, 30, "closed")
	})
}
