//go:build cgo

package speaker

import (
	"encoding/binary"
	"io"
	"testing"
	"time"

	"github.com/gen2brain/malgo"
)

// nullBackend is miniaudio's silent device, which calls back in real time.
// malgo.BackendNull is one short of it.
const nullBackend = malgo.Backend(14)

func TestSamplesReachMiniaudio(t *testing.T) {
	heard := make(chan struct{}, 1)
	s := start(func(fill func([]byte)) (io.Closer, error) {
		return miniaudio([]malgo.Backend{nullBackend})(func(out []byte) {
			fill(out)
			if binary.NativeEndian.Uint16(out[len(out)-2:]) == 1234 {
				signal(heard)
			}
		})
	})
	defer s.Close()
	for deadline := time.After(time.Minute); ; {
		select {
		case <-heard:
			return
		case <-time.After(time.Second / 60):
			s.Play(steady(1234))
		case <-deadline:
			t.Fatal("the device never played the sound")
		}
	}
}
