package compute

import (
	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/small/internal/variant"
)

func sort(c *basic.Call) (err error) {
	g := c.Grid(0)
	if g == nil {
		return nil
	}
	var sorted []value.Value
	if c.Len() == 2 {
		m, first := basic.Progress[merge](c)
		if first {
			*m = newMerge(g.Values())
		}
		if order, answered := answerOf(c); answered {
			m.take(order > 0)
		}
		if x, y, more := m.pair(); more {
			c.Charge(callbackCost)
			return c.Invoke(c.Arg(1), x, y)
		}
		sorted = m.from
	} else if sorted, err = inOrder(c, g.Values()); err != nil {
		return err
	}
	for i := range min(len(sorted), g.Len()) {
		g.Set(i, sorted[i])
	}
	return nil
}

// inOrder sorts some values. Ctrl+C makes it give up, to start again after CONT.
func inOrder(c *basic.Call, values []value.Value) (sorted []value.Value, err error) {
	m := newMerge(values)
	for x, y, more := m.pair(); more; x, y, more = m.pair() {
		if c.Charge(1); c.Host().Interrupted() {
			return nil, c.Wait()
		}
		order, err := variant.Compare(c, x, y)
		if err != nil {
			return nil, err
		}
		m.take(order > 0)
	}
	return m.from, nil
}

// A merge is a merge sort from the bottom up, which can stop at each comparison.
// Unlike a library's, it makes the same ones, at the same cost, in every release.
type merge struct {
	from, to    []value.Value
	width       int // of the runs that are sorted already
	start       int // of the two runs being merged
	left, right int // the next element of each
}

func newMerge(values []value.Value) merge {
	return merge{from: values, to: make([]value.Value, 0, len(values)), width: 1, right: min(1, len(values))}
}

// pair goes on until it needs two elements compared, or all is sorted.
func (m *merge) pair() (x, y value.Value, more bool) {
	for count := len(m.from); m.width < count; {
		middle, end := min(m.start+m.width, count), min(m.start+2*m.width, count)
		if m.left < middle && m.right < end {
			return m.from[m.left], m.from[m.right], true
		}
		m.to = append(append(m.to, m.from[m.left:middle]...), m.from[m.right:end]...)
		if m.start = end; end == count {
			m.from, m.to, m.start, m.width = m.to, m.from[:0], 0, 2*m.width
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
	m.to = append(m.to, m.from[*next])
	*next++
}
