package rom

import (
	"basalt/basic"
	"basalt/basic/source"
)

// A Step says where a process halts next, besides at breakpoints.
type Step uint8

// The ways to go on.
const (
	Free Step = iota
	Into      // at the next statement
	Over      // at the next statement that is not inside a call made by this one
	Out       // at the next statement after this call returns
)

// A Debugger halts a process between statements. It changes nothing that the
// program can see.
type Debugger struct {
	// Breakpoints are lines of the program's own file, counted from 1.
	Breakpoints map[int]bool

	// Trace, if not nil, is called whenever a line starts to run.
	Trace func(at source.Pos)

	step   Step
	depth  int        // of the calls when the step began
	last   source.Pos // the statement that ran last
	halted bool       // at the statement that runs next, which must now be let through
}

// SetStep chooses where the process halts next. It needs a Debugger. Call it
// after Continue, or before the first frame.
func (p *Process) SetStep(step Step) {
	p.Debugger.step, p.Debugger.depth = step, p.vm.Depth()
}

// debug runs a statement at a time.
func (p *Process) debug(from, limit int64) (reached int64, status basic.Status, halted bool) {
	for from <= limit && status == basic.Running && !p.host.Interrupted() {
		slice := int64(0) // finishes a statement that has been paid for
		if p.vm.AtStatement() {
			if from == limit {
				break
			}
			if p.Debugger.halts(p) {
				return from, status, true
			}
			slice = 1
		}
		from, status = p.runTo(from, from+slice)
	}
	return from, status, false
}

func (d *Debugger) halts(p *Process) bool {
	at := p.vm.Pos()
	if !at.Known() || at.File.Name == "" && at.File != p.file {
		return false // a typed line
	}
	newLine := at.File != d.last.File || at.Offset <= d.last.Offset || at.Line() != d.last.Line()
	if !d.halted {
		depth := p.vm.Depth()
		stepped := d.step == Into || d.step == Over && depth <= d.depth || d.step == Out && depth < d.depth
		if stepped || newLine && at.File == p.file && d.Breakpoints[at.Line()] {
			d.step, d.halted = Free, true
			return true
		}
	}
	if newLine && d.Trace != nil {
		d.Trace(at)
	}
	d.last, d.halted = at, false
	return false
}
