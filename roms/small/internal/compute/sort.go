package compute

import (
	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/small/internal/variant"
)

func sort(c *basic.Call) error {
	g := c.Grid(0)
	if g == nil {
		return nil
	}
	m, first := basic.Progress[merge](c)
	if first {
		*m = merge{from: g.Clone(), to: g.Clone(), width: 1, right: min(1, g.Len())}
		c.Keep(m.from, m.to)
	}
	if order, answered := answerOf(c); answered {
		m.take(order > 0)
	}
	for x, y, more := m.pair(); more; x, y, more = m.pair() {
		if c.Charge(2); c.Len() == 2 {
			c.Charge(callbackCost)
			return c.Invoke(c.Arg(1), x, y)
		}
		if c.Host().Interrupted() {
			return c.Wait()
		}
		order, err := variant.Compare(c, x, y)
		if err != nil {
			return err
		}
		m.take(order > 0)
	}
	for i := range min(m.from.Len(), g.Len()) {
		g.Set(i, m.from.At(i))
	}
	return nil
}

// A merge is a merge sort from the bottom up, which can stop at each comparison.
// Unlike a library's, it makes the same ones, at the same cost, in every release.
type merge struct {
	from, to    *value.Grid
	width       int // of the runs that are sorted already
	start       int // of the two runs being merged
	left, right int // the next element of each
	done        int // the elements in to
}

// pair goes on until it needs two elements compared, or all is sorted.
func (m *merge) pair() (x, y value.Value, more bool) {
	for count := m.from.Len(); m.width < count; {
		middle, end := min(m.start+m.width, count), min(m.start+2*m.width, count)
		if m.left < middle && m.right < end {
			return m.from.At(m.left), m.from.At(m.right), true
		}
		for m.done < end {
			m.take(m.left == middle)
		}
		if m.start = end; end == count {
			m.from, m.to, m.start, m.done, m.width = m.to, m.from, 0, 0, 2*m.width
		}
		m.left, m.right = m.start, min(m.start+m.width, count)
	}
	return x, y, false
}

func (m *merge) take(right bool) {
	next := &m.left
	if right {
		next = &m.right
	}
	m.to.Set(m.done, m.from.At(*next))
	m.done++
	*next++
}
