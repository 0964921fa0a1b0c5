package speaker

import (
	"io"
	"time"

	"basalt/audio"
)

const (
	// linger is how long the device stays open in silence.
	linger = 20 * time.Second
	// firstRetry is the pause after the device fails. It doubles up to lastRetry.
	firstRetry, lastRetry = time.Second, time.Minute
)

// An opener starts a device that calls fill for its samples, and lost if it stops by itself.
type opener func(fill func([]byte), lost func()) (io.Closer, error)

// A Speaker plays frames of sound. It holds the device only while there is sound to play.
type Speaker struct {
	ring   ring
	wanted chan struct{} // signalled by each frame of sound
	quit   chan struct{}
	done   chan struct{}
}

func start(open opener, retry time.Duration) *Speaker {
	s := &Speaker{wanted: make(chan struct{}, 1), quit: make(chan struct{}), done: make(chan struct{})}
	go s.tend(open, retry)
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
func (s *Speaker) tend(open opener, retry time.Duration) {
	defer close(s.done)
	for pause := retry; ; {
		select {
		case <-s.quit:
			return
		case <-s.wanted:
		}
		if s.session(open) {
			pause = retry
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
	lost := make(chan struct{}, 1)
	device, err := open(s.ring.read, func() { signal(lost) })
	if err != nil {
		return false
	}
	defer device.Close()
	for silence := time.NewTimer(linger); ; silence.Reset(linger) {
		select {
		case <-s.wanted:
		case <-lost:
			return false
		case <-silence.C:
			return true
		case <-s.quit:
			return true
		}
	}
}

func signal(c chan<- struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}
