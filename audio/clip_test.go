package audio

import (
	"bytes"
	"encoding/binary"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func wavFile(encoding, channels, bits uint16, rate uint32, data []byte) []byte {
	file := []byte("RIFF\x00\x00\x00\x00WAVELIST\x03\x00\x00\x00odd\x00fmt \x10\x00\x00\x00")
	file, _ = binary.Append(file, binary.LittleEndian, wavFormat{Encoding: encoding, Channels: channels, Bits: bits, Rate: rate})
	return append(binary.LittleEndian.AppendUint32(append(file, "data"...), uint32(len(data))), data...)
}

// toneMP3 is a second of 440 Hz at half volume, in stereo at 44.1 kHz.
func toneMP3(t testing.TB) []byte {
	file, err := os.ReadFile("testdata/tone440.mp3")
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func playing(t testing.TB, file []byte) *Mixer {
	t.Helper()
	clip, err := Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	m := new(Mixer)
	m.Player().Load(clip)
	m.Player().Play()
	return m
}

func TestWAVEncodings(t *testing.T) {
	for name, c := range map[string]struct {
		file []byte
		want []int16
	}{
		"8 bits":    {wavFile(wavInteger, 1, 8, 8000, []byte{0, 128, 192}), []int16{-32768, 0, 16384}},
		"stereo":    {wavFile(wavInteger, 2, 16, 8000, []byte{100, 0, 200, 0, 9}), []int16{150}},
		"24 bits":   {wavFile(wavInteger, 1, 24, 8000, []byte{7, 0, 0xc0}), []int16{-16384}},
		"float":     {wavFile(wavFloat, 1, 32, 8000, []byte{0, 0, 0, 0xbf, 0, 0, 0xc0, 0x7f, 0, 0, 0, 0x41}), []int16{-16383, 0, 32767}},
		"A-law":     {wavFile(wavALaw, 1, 8, 8000, []byte{0xd5, 0x2a}), []int16{8, -32256}},
		"mu-law":    {wavFile(wavMuLaw, 1, 8, 8000, []byte{0xff, 0x80}), []int16{0, 32124}},
		"cut short": {append(wavHeader(1000), 1, 0, 2), []int16{1}},
	} {
		clip, err := Decode(c.file)
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if !slices.Equal(clip.samples, c.want) {
			t.Errorf("%s: samples = %v, want %v", name, clip.samples, c.want)
		}
	}
}

func TestBadSoundFiles(t *testing.T) {
	for want, file := range map[string][]byte{
		"not a WAV or MP3": []byte("10 PRINT"),
		"damaged":          wavFile(wavInteger, 0, 16, 8000, nil),
		"impossible rate":  wavFile(wavInteger, 1, 16, 0, nil),
		"16-bit PCM":       wavFile(2, 1, 4, 8000, nil),
	} {
		if _, err := Decode(file); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error = %v, want %q", err, want)
		}
	}
}

func TestMP3PlaysAtItsPitch(t *testing.T) {
	m := playing(t, toneMP3(t))
	near(t, "length in ms", int(m.Player().Length()*1000), 1030, 30)
	middle := listen(m)[SampleRate/4:][:SampleRate/2]
	near(t, "cycles", cycles(middle), 220, 1)
	near(t, "peak", peak(middle), knee/2, 1000)
}

func TestChecksumIgnoresHowAnMP3Decodes(t *testing.T) {
	here, elsewhere := playing(t, toneMP3(t)), playing(t, toneMP3(t))
	clear(elsewhere.player.clip.upTo(math.MaxInt64))
	for _, m := range []*Mixer{here, elsewhere} {
		for range 10 {
			m.Mix(new(Frame))
		}
		m.Player().Pause()
		listen(m)
	}
	if here.Checksum() != elsewhere.Checksum() || here.Checksum() == 0 {
		t.Errorf("checksums are %#x and %#x", here.Checksum(), elsewhere.Checksum())
	}
}

func TestPlayerControls(t *testing.T) {
	m := playing(t, wavFile(wavInteger, 1, 8, 8000, bytes.Repeat([]byte{255}, 16000)))
	p := m.Player()
	var heard []int16
	after := func(frames int, state State, position float64) {
		t.Helper()
		for range frames {
			var frame Frame
			m.Mix(&frame)
			heard = append(heard, frame[:]...)
		}
		if p.State() != state || p.Position() != position {
			t.Errorf("state %d at %v s, want %d at %v s", p.State(), p.Position(), state, position)
		}
	}
	after(30, Playing, 0.5)
	p.Pause()
	after(30, Paused, 0.5)
	p.Play()
	after(15, Playing, 0.75)
	p.Seek(1.5)
	after(15, Playing, 1.75)
	after(15, Stopped, 0)
	if jump := steepest(heard); jump > 200 {
		t.Errorf("a click of %d", jump)
	}
}

func TestWrittenWAVReadsBack(t *testing.T) {
	name := filepath.Join(t.TempDir(), "out.wav")
	file, err := os.Create(name)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	w := NewWAVWriter(file)
	frame := Frame{0: -5, FrameSamples - 1: 300}
	for _, err := range []error{w.Write(nil), w.Write(&frame), w.Close()} {
		if err != nil {
			t.Fatal(err)
		}
	}
	written, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	near(t, "stated size", int(binary.LittleEndian.Uint32(written[40:])), 4*FrameSamples, 0)
	if got := playing(t, written).player.clip.samples; !slices.Equal(got, append(make([]int16, FrameSamples), frame[:]...)) {
		t.Errorf("read back %v", got)
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(toneMP3(f)[:600])
	f.Add(wavFile(wavInteger, 2, 16, 44100, make([]byte, 40)))
	f.Add(wavFile(wavFloat, 1, 64, 384000, nil))
	f.Fuzz(func(t *testing.T, file []byte) {
		if _, err := Decode(file); err != nil {
			return
		}
		m := playing(t, file)
		m.Player().Seek(m.Player().Length() - 0.05)
		if heard := listen(m); len(heard) > SampleRate/10 {
			t.Errorf("the last twentieth of a second took %d samples", len(heard))
		}
	})
}
