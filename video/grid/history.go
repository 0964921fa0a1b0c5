package grid

import "basalt/internal/limits"

// history is a ring of the lines that left the top of the grid.
type history struct {
	lines  []line
	oldest int
}

// push keeps a line, and returns one whose memory is free for reuse.
func (h *history) push(l line) line {
	if len(h.lines) < limits.ScrollbackLines {
		h.lines = append(h.lines, l)
		return line{}
	}
	l, h.lines[h.oldest] = h.lines[h.oldest], l
	h.oldest = (h.oldest + 1) % len(h.lines)
	return l
}

// back returns the nth newest line, counting from 1.
func (h *history) back(n int) *line { return &h.lines[(h.oldest+len(h.lines)-n)%len(h.lines)] }

// LookBack moves the view some lines up into the scrollback, or down if they are negative,
// and returns how far up it now is. Changing any cell brings the view back down.
func (g *Grid) LookBack(lines int) int {
	kept := len(g.history.lines)
	g.lookBack = max(0, min(g.lookBack+min(lines, kept), kept))
	return g.lookBack
}

// scroll moves every line up by one.
func (g *Grid) scroll() {
	spare := g.history.push(g.lines[0])
	spare.reset(g.Style.Paper)
	copy(g.lines, g.lines[1:])
	g.lines[len(g.lines)-1] = spare
	g.scrolled++
	g.touch(0, len(g.lines))
}
