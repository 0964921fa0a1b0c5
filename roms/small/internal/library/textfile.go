package library

import (
	"cmp"
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/internal/cost"
	"basalt/roms/small/internal/compute"
	"basalt/roms/small/internal/variant"
)

// readFile polls for a whole file or web page.
func (s *State) readFile(c *basic.Call, name string) ([]byte, error) {
	if c.Charge(cost.Disk); isURL(name) {
		return s.fetch(c, name)
	}
	data, err := s.Machine.Disk.ReadFile(name)
	c.Charge(len(data) / 32)
	return data, err
}

func (s *State) writeFile(c *basic.Call, name string, data []byte) error {
	c.Charge(10*cost.Disk + len(data)/16)
	if err := s.checkWritable(name); err != nil {
		return err
	}
	return s.Machine.Disk.WriteFile(name, data)
}

func (s *State) load(c *basic.Call) error {
	data, err := s.readFile(c, c.Text(0))
	if err != nil {
		return err
	}
	return setText(c, string(data), c.IntOr(2, 0) != 0)
}

func (s *State) loadFrom(c *basic.Call, ch *channel) error {
	data, err := s.readAll(ch)
	if err != nil {
		return err
	}
	return setText(c, string(data), c.IntOr(2, 0) != 0 || ch.page)
}

// setText assigns a text, whole or as an array of lines, to the second argument.
func setText(c *basic.Call, text string, whole bool) error {
	if c.Charge(len(text) / 8); whole {
		c.SetArg(1, value.OfText(text))
		return nil
	}
	lines := variant.List(c)
	for line := range strings.SplitSeq(strings.ReplaceAll(text, "\r", ""), "\n") {
		if text == "" {
			break
		}
		if err := compute.AppendPart(c, lines.Grid(), line); err != nil {
			return err
		}
	}
	c.SetArg(1, lines)
	return nil
}

// savedText returns the second argument as TSAVE writes it.
func savedText(c *basic.Call) ([]byte, error) {
	items := c.Args()[1:]
	if g := c.Grid(1); g != nil {
		items = g.Values()
	}
	text, err := compute.Concat(c, items, "\n")
	return []byte(text), err
}

func (s *State) save(c *basic.Call) error {
	data, err := savedText(c)
	if err != nil {
		return err
	}
	return s.writeFile(c, c.Text(0), data)
}

func (s *State) saveTo(c *basic.Call, ch *channel) error {
	data, err := savedText(c)
	return cmp.Or(err, s.write(c, ch, data))
}
