package library

import (
	"fmt"
	"strings"

	"basalt/basic"
	"basalt/basic/source"
	"basalt/internal/limits"
	"basalt/internal/textfile"
	"basalt/roms/small/internal/compute"
)

// compileCost is the cycles for compiling one byte of source.
const compileCost = 100

// A chained program has its own variables and event routines, and shares the screen, files and ENV.
type chained struct {
	vm     *basic.VM
	events events
	forms  []*control
	base   int
}

// exchange swaps what must not pass from one program to the other.
func (p *chained) exchange(s *State) {
	p.events, s.events = s.events, p.events
	p.forms, s.forms.controls = s.forms.controls, p.forms
	p.base, s.base = s.base, p.base
}

func (s *State) chain(c *basic.Call) error {
	p, first := basic.Progress[chained](c)
	if first {
		if s.system.depth == limits.ChainDepth {
			return source.TooDeep.Errorf("programs CHAIN programs past the limit of %d", limits.ChainDepth)
		}
		file, err := s.chainedSource(c)
		if err != nil {
			return err
		}
		c.Charge(50*compileCost + compileCost*len(file.Text))
		if p.vm, err = s.rom.Nested(file, s); err != nil {
			return s.report(c, source.Place(err, file.At(0)))
		}
		c.Nest(p.vm)
	}
	budget := c.Remaining()
	p.exchange(s)
	s.system.depth++
	left, status := p.vm.Run(budget)
	s.system.depth--
	p.exchange(s)
	if c.Charge(int(budget - left)); status != basic.Ended && status != basic.Failed {
		return c.Wait()
	}
	if s.releaseLocks(); status == basic.Failed {
		return s.report(c, p.vm.Err())
	}
	return nil
}

// report prints the error that ended a chained program. As in the original,
// the one that chained it goes on, unless a limit has been passed.
func (s *State) report(c *basic.Call, e *source.Error) error {
	if e.Cause == source.TooDeep || e.Cause == source.TooLarge || e.Cause == source.Internal {
		return e
	}
	s.screen.Print(e.Error() + "\n")
	return s.chargeForScreen(c, nil)
}

func (s *State) chainedSource(c *basic.Call) (*source.File, error) {
	lines := c.Args()
	if g := c.Grid(0); g != nil {
		lines = g.Values()
	}
	text, err := compute.Concat(c, lines, "\n")
	if err != nil {
		return nil, err
	}
	name, data := "CHAIN", []byte(text)
	if file, err := s.Machine.Disk.ReadFile(text); err == nil {
		name, data = text, file
	} else if strings.HasSuffix(strings.ToLower(text), ".bas") {
		return nil, err
	}
	if text, err = textfile.Decode(data); err != nil {
		return nil, fmt.Errorf("cannot CHAIN %s: %w", name, err)
	}
	return source.NewFile(name, text), nil
}
