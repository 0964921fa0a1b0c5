package carts

import (
	"io"

	"basalt/basic/source"
	"basalt/machine"
	"basalt/machine/console"
	"basalt/machine/disk"
	"basalt/machine/door"
	"basalt/machine/replay"
	"basalt/roms"
	"basalt/roms/rom"
)

// A Run is a program on a machine of its own. Step it until it has finished, and close it.
type Run struct {
	*machine.Machine
	// Process is nil if the program does not compile. The first Step then finishes.
	Process *rom.Process

	fault *source.Error
}

// Err returns why the program does not compile or has failed, or nil.
func (r *Run) Err() *source.Error {
	if r.Process == nil {
		return r.fault
	}
	return r.Process.Err()
}

// Boot starts the cart on a new machine, which is usually the one that Config
// describes. The only error is an unknown ROM: for the program's own, see Run.Err.
func (c *Cart) Boot(config machine.Config) (*Run, error) {
	c.Detect(nil)
	dialect, err := roms.Named(c.ROM)
	if err != nil {
		return nil, err
	}
	if prompt, asks := config.Host.Prompt, c.Asks; prompt != nil && c.Kind != Loose {
		config.Host.Prompt = func(p door.Permissions) (bool, error) {
			if asks&p == 0 {
				return false, nil
			}
			return prompt(p)
		}
	}
	config.Program = c.recorded()
	return start(machine.New(config), dialect, config.Program), nil
}

// Play starts the playback of a replay. The transcript may be nil. An error
// means that the replay cannot be played at all.
func Play(r *replay.Replay, transcript io.Writer) (*Run, error) {
	dialect, err := roms.Named(r.ROM)
	if err != nil {
		return nil, err
	}
	m, err := machine.Play(r, transcript)
	if err != nil {
		return nil, err
	}
	return start(m, dialect, r.Program), nil
}

// start is the one way that a program gets on a machine, so that a run and its playback cannot differ.
func start(m *machine.Machine, dialect *rom.ROM, p replay.Program) *Run {
	file := dialect.NewFile(console.Printable(p.Name), p.Source)
	process, err := dialect.Start(m, file)
	if err != nil {
		m.Load(nothing{})
		return &Run{Machine: m, fault: source.Place(err, file.At(0))}
	}
	m.Load(process)
	return &Run{Machine: m, Process: process}
}

// nothing stands in for a program that does not compile.
type nothing struct{}

func (nothing) Run(_ *machine.Machine, from, _ int64) (int64, machine.Status) {
	return from, machine.Finished
}

// Detect chooses the ROM of a loose program that has none yet, trying preferred
// first unless it is nil. It reports whether it had to guess, which the user should be told.
func (c *Cart) Detect(preferred *rom.ROM) (guessed bool) {
	if c.ROM != "" {
		return false
	}
	data := c.undecoded
	if data == nil {
		data = []byte(c.Source)
	}
	files := c.disk()
	defer files.Close()
	choice, err := roms.Detect(c.Main, data, files.ReadFile, preferred)
	if err != nil {
		c.ROM = roms.Default // which will say what is wrong with the text
		return true
	}
	c.ROM = choice.ROM.Name
	return choice.Guessed
}

// Check compiles the program without running it, and returns its faults. The only error is an unknown ROM.
func (c *Cart) Check() ([]*source.Error, error) {
	c.Detect(nil)
	dialect, err := roms.Named(c.ROM)
	if err != nil {
		return nil, err
	}
	files := c.disk()
	defer files.Close()
	return dialect.Check(dialect.NewFile(c.Main, c.Source), files.ReadFile), nil
}

// disk returns the cart's files, for reading includes outside a run.
func (c *Cart) disk() *disk.Disk { return disk.New(door.Live(door.Host{}), c.store(""), "/") }
