package rom

import (
	"slices"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/basic/tree"
	"basalt/machine"
)

// An Outcome says how a process stands.
type Outcome uint8

// The outcomes. After any but Running and Ended, Continue can go on.
const (
	Running     Outcome = iota
	Ended               // at END, or at the end of the program or the typed line
	Failed              // see Process.Err
	Paused              // by a statement of the program, such as BREAK
	Interrupted         // by Ctrl+C
	Halted              // by the debugger
)

// retroDiscount makes work cost about a thousandth on the retro clock.
const retroDiscount = 10

// A Process is a program on a machine. When it stops, for any reason, it tells
// the machine that it has finished: Load it again after Continue or Immediate.
type Process struct {
	rom     *ROM
	file    *source.File
	host    Host
	vm      *basic.VM
	outcome Outcome
	typed   []*source.File // the latest lines that ran at the prompt
	frame   int64          // the next frame that the host has not been told of

	// Debugger, if not nil, is consulted before each statement. That is slow.
	Debugger *Debugger `snapshot:"-"`
}

// Start compiles a program and boots the ROM for it; Load the process into the
// machine to run it. Includes are read from the machine's disk. The error is a
// *source.Error.
func (r *ROM) Start(m *machine.Machine, file *source.File) (*Process, error) {
	return r.start(m, file, basic.New)
}

// StartUnoptimised is Start with every optimisation off, to test them against.
func (r *ROM) StartUnoptimised(m *machine.Machine, file *source.File) (*Process, error) {
	return r.start(m, file, basic.NewUnoptimised)
}

type compiler func(*basic.Dialect, *tree.Program, basic.Host) (*basic.VM, error)

func (r *ROM) start(m *machine.Machine, file *source.File, compile compiler) (*Process, error) {
	p := &Process{rom: r, file: file}
	program, err := r.parse(&Source{File: file, read: m.Disk.ReadFile})
	if err != nil {
		return nil, err
	}
	// Compile before booting, so that a program with an error leaves the screen alone.
	if p.vm, err = compile(r.Dialect, program, nil); err != nil {
		return nil, err
	}
	device := &Device{Machine: m}
	device.Random.Seed(uint64(m.Seed()))
	p.host = r.Boot(device)
	p.vm.SetHost(p.host)
	return p, nil
}

// Run implements machine.Program.
func (p *Process) Run(m *machine.Machine, from, limit int64) (int64, machine.Status) {
	if p.outcome != Running {
		return from, machine.Finished
	}
	if m.Interrupted() {
		return from, p.stop(Interrupted)
	}
	if m.Frame() >= p.frame {
		p.frame = m.Frame() + 1
		p.host.BeginFrame()
	}
	if p.vm.SetDiscount(0); m.Clock() == machine.Retro {
		p.vm.SetDiscount(retroDiscount)
	}

	reached, status := from, basic.Running
	switch {
	case from >= limit:
	case p.Debugger == nil:
		reached, status = p.runTo(from, limit)
	default:
		var halted bool
		if reached, status, halted = p.debug(from, limit); halted {
			m.CutRecording()
			return reached, p.stop(Halted)
		}
	}
	p.host.EndTurn()
	switch {
	case status == basic.Ended:
		return reached, p.stop(Ended)
	case status == basic.Failed:
		return reached, p.stop(Failed)
	case status == basic.Paused:
		return reached, p.stop(Paused)
	case m.Interrupted():
		return reached, p.stop(Interrupted)
	case status == basic.Waiting:
		return reached, machine.Waiting
	}
	return reached, machine.Running
}

func (p *Process) runTo(from, limit int64) (int64, basic.Status) {
	p.host.Hardware().limit = limit
	left, status := p.vm.Run(limit - from)
	return limit - left, status
}

func (p *Process) stop(outcome Outcome) machine.Status {
	p.outcome = outcome
	p.host.EndRun()
	return machine.Finished
}

// ROM returns the ROM that the program is written for.
func (p *Process) ROM() *ROM { return p.rom }

// File returns the program's source.
func (p *Process) File() *source.File { return p.file }

// Outcome returns how the process stands.
func (p *Process) Outcome() Outcome { return p.outcome }

// Err returns why the program has failed, or nil.
func (p *Process) Err() *source.Error { return p.vm.Err() }

// Pos returns the statement that runs next, or is waiting, or has failed.
func (p *Process) Pos() source.Pos { return p.vm.Pos() }

// Variables returns the program's variables.
func (p *Process) Variables() []basic.Variable { return p.vm.Variables() }

// Stack returns the calls that have not returned, innermost first.
func (p *Process) Stack() []basic.Caller { return p.vm.Stack() }

// Immediate makes the process run a line typed at the prompt, which sees the
// program's variables, lines and functions. The place to Continue from is kept.
// The process need not have run. The error is a *source.Error.
func (p *Process) Immediate(line string) error {
	src := &Source{File: p.file, Typed: source.NewFile("", line+"\n"), Earlier: p.typed, read: p.host.Hardware().Machine.Disk.ReadFile}
	program, err := p.rom.parse(src)
	if err == nil {
		err = p.vm.Immediate(program)
	}
	if err != nil {
		return err
	}
	const remembered = 1000
	p.typed = slices.DeleteFunc(p.typed, func(earlier *source.File) bool { return earlier.Text == src.Typed.Text })
	p.typed = append(p.typed[max(len(p.typed)-remembered, 0):], src.Typed)
	p.outcome = Running
	return nil
}

// Continue makes the process go on from where the program stopped, and reports
// whether it can. A statement that failed is tried again.
func (p *Process) Continue() bool {
	if !p.vm.Continue() {
		return false
	}
	p.outcome = Running
	return true
}

// Edit returns a process for a changed program, which has not run, and has p's
// variables, colours, open files and so on. Unless that fails, p is used up.
func (p *Process) Edit(file *source.File) (*Process, error) {
	program, err := p.rom.parse(&Source{File: file, read: p.host.Hardware().Machine.Disk.ReadFile})
	if err != nil {
		return nil, err
	}
	vm, err := basic.New(p.rom.Dialect, program, p.host)
	if err != nil {
		return nil, err
	}
	vm.Adopt(p.vm)
	return &Process{rom: p.rom, file: file, host: p.host, vm: vm, typed: p.typed, Debugger: p.Debugger}, nil
}
