//go:build cgo

package speaker

import (
	"io"
	"os"
	"runtime"

	"github.com/gen2brain/malgo"

	"basalt/audio"
)

// New returns a speaker on the host's default device.
func New() *Speaker {
	return start(miniaudio(hostBackends()))
}

// hostBackends returns the sound systems to try, or nil for all.
func hostBackends() []malgo.Backend {
	if _, err := os.Stat("/dev/snd"); err != nil && runtime.GOOS == "linux" {
		// Without a sound card, ALSA fills the terminal with complaints.
		return []malgo.Backend{malgo.BackendPulseaudio}
	}
	return nil
}

type device struct {
	context *malgo.AllocatedContext
	output  *malgo.Device
}

func miniaudio(backends []malgo.Backend) opener {
	return func(fill func([]byte)) (io.Closer, error) {
		context, err := malgo.InitContext(backends, malgo.ContextConfig{}, nil)
		if err != nil {
			return nil, err
		}
		config := malgo.DefaultDeviceConfig(malgo.Playback)
		config.SampleRate = audio.SampleRate
		config.PeriodSizeInMilliseconds = 25
		config.Playback.Format = malgo.FormatS16
		config.Playback.Channels = 1
		d := device{context: context}
		d.output, err = malgo.InitDevice(context.Context, config, malgo.DeviceCallbacks{
			Data: func(out, _ []byte, _ uint32) { fill(out) },
		})
		if err == nil {
			err = d.output.Start()
		}
		if err != nil {
			d.Close()
			return nil, err
		}
		return d, nil
	}
}

// Close frees the device before its context, as miniaudio requires.
func (d device) Close() error {
	if d.output != nil {
		d.output.Uninit()
	}
	defer d.context.Free()
	return d.context.Uninit()
}
