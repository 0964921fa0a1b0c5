package rom

import (
	"time"
	"unicode/utf8"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/machine"
)

// A Host is the state of a ROM's built-ins. It gets these methods by
// embedding *Device, and may replace all but Hardware.
type Host interface {
	basic.Host

	// Hardware returns the embedded Device.
	Hardware() *Device

	// FromScreen turns screen pixels into the coordinates that the ROM draws in.
	FromScreen(x, y int) (int, int)

	// BeginFrame is called once in each frame, before the program runs.
	BeginFrame()

	// EndTurn is called each time the program gives the machine back: at least
	// once in each frame, and on the turbo clock any number of times.
	EndTurn()

	// EndRun is called whenever the program stops, for whatever reason. CONT
	// or a typed line may follow.
	EndRun()
}

// A Device is what every ROM's built-ins work on.
type Device struct {
	Machine *machine.Machine
	Random  maths.Random // seeded from the machine's seed

	limit int64 // the cycle count at which the VM's budget runs out
}

// Hardware returns d.
func (d *Device) Hardware() *Device { return d }

// Interrupted reports whether Ctrl+C has been pressed.
func (d *Device) Interrupted() bool { return d.Machine.Interrupted() }

// FromScreen returns the point of the canvas under a screen pixel.
func (d *Device) FromScreen(x, y int) (int, int) { return d.Machine.Screen.ToCanvas(x, y) }

// BeginFrame does nothing.
func (d *Device) BeginFrame() {}

// EndTurn does nothing.
func (d *Device) EndTurn() {}

// EndRun does nothing.
func (d *Device) EndRun() {}

// Elapsed returns the machine time of a call, to the cycle.
func (d *Device) Elapsed(c *basic.Call) time.Duration {
	return d.Machine.ElapsedAt(d.limit - max(c.Remaining(), 0))
}

// Sleep is the whole of a built-in that waits: return what it returns.
func (d *Device) Sleep(c *basic.Call, seconds float64) error {
	if !d.Machine.Sleep(seconds) {
		return c.Wait()
	}
	return nil
}

// Print writes to the console, and charges for it.
func (d *Device) Print(c *basic.Call, text string) {
	const piece = 64 << 10 // between looks at Ctrl+C
	for len(text) > piece+utf8.UTFMax {
		end := piece
		for end < piece+utf8.UTFMax && !utf8.RuneStart(text[end]) {
			end++
		}
		basic.ChargeFor(c, d.Machine.Console.Print(text[:end]))
		if text = text[end:]; d.Interrupted() {
			return
		}
	}
	basic.ChargeFor(c, d.Machine.Console.Print(text))
}
