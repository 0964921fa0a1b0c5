package speaker

import (
	"io"
	"sync/atomic"
	"time"

	"basalt/audio"
)

const (
	// linger is how long the device stays open in silence.
	linger = 20 * time.Second
	// stall is how long a device may ask for no samples before it counts as lost. Not every
	// back end reports a loss: when its server dies, PulseAudio's just stops asking.
	stall = 2 * time.Second
	// firstRetry is the pause after the device fails. It doubles up to lastRetry.
	firstRetry, lastRetry = time.Second, 16 * time.Second
)

// An opener starts a device that calls fill for its samples.
type opener func(fill func([]byte)) (io.Closer, error)

// A Speaker plays frames of sound. It holds the device only while there is sound to play.
type Speaker struct {
	ring   ring
	wanted chan struct{} // signalled by each frame of sound
	quit   chan struct{}
	done   chan struct{}
}

func start(open opener) *Speaker {
	s := &Speaker{wanted: make(chan struct{}, 1), quit: make(chan struct{}), done: make(chan struct{})}
	go s.tend(open)
	return s
}

// Play queues a frame, without waiting. A nil frame is silence.
func (s *Speaker) Play(f *audio.Frame) {
	if f == nil {
		s.ring.flush()
		return
	}
	s.ring.write(f)
	signal(s.wanted)
}

// Close gives up the device. It does not wait long for one that hangs.
func (s *Speaker) Close() {
	close(s.quit)
	select {
	case <-s.done:
	case <-time.After(time.Second):
	}
}

// tend opens and closes the device. That can take long, and miniaudio forbids
// it in its callbacks, so it has a goroutine of its own.
func (s *Speaker) tend(open opener) {
	defer close(s.done)
	for pause := firstRetry; ; {
		select {
		case <-s.quit:
			return
		case <-s.wanted:
		}
		if s.session(open) {
			pause = firstRetry
			continue
		}
		select {
		case <-s.quit:
			return
		case <-time.After(pause):
			pause = min(2*pause, lastRetry)
		}
		select {
		case <-s.wanted: // stale: the sound that it announced may be long over
		default:
		}
	}
}

// session plays until a long silence, and reports whether the device held out.
func (s *Speaker) session(open opener) bool {
	var alive atomic.Bool
	device, err := open(func(out []byte) {
		alive.Store(true)
		s.ring.read(out)
	})
	if err != nil {
		return false
	}
	defer release(device)
	silence, checkup := time.NewTimer(linger), time.Tick(stall)
	for {
		select {
		case <-s.wanted:
			silence.Reset(linger)
		case <-checkup:
			if !alive.Swap(false) {
				return false
			}
		case <-silence.C:
			return true
		case <-s.quit:
			return true
		}
	}
}

// release closes a device, or abandons it: miniaudio waits for ever on one whose server has died.
func release(device io.Closer) {
	closed := make(chan error, 1)
	go func() { closed <- device.Close() }()
	select {
	case <-closed:
	case <-time.After(stall):
	}
}

func signal(c chan<- struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}
