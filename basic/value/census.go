package value

// Footprint estimates the bytes of v, without those of its elements.
func (v Value) Footprint() int {
	if v.kind == Text {
		return v.Size()
	}
	if o := v.object(); o != nil {
		return o.footprint()
	}
	return 0
}

// Fresh reports whether v is an array or map that nothing holds.
func (v Value) Fresh() bool {
	return v.kind&Collection != 0 && v.holding().holders == 0
}

// A Census adds up the memory that values use, counting what they share once.
type Census struct {
	Bytes int

	// OnlyNew passes over the arrays and maps that have other holders.
	OnlyNew bool

	seen     map[object]bool
	attached map[Attachment]bool
}

// Count adds v and all that it contains.
func (c *Census) Count(v Value) {
	const shortText = 256 // cheaper to count twice than to remember
	switch {
	case v.kind.Within(plain), c.OnlyNew && v.Shared():
		return
	case v.kind == Text && (c.OnlyNew || len(v.ref.(*buffer).text) <= shortText):
		if v.ref != ascii {
			c.Bytes += 64 + v.Size()
		}
		return
	case v.kind == Text, v.kind == Cell, v.Shared():
		if c.seen[v.ref] {
			return
		}
		if c.seen == nil {
			c.seen = map[object]bool{}
		}
		c.seen[v.ref] = true
	}
	c.Bytes += v.ref.footprint()
	switch o := v.ref.(type) {
	case *box:
		c.Count(o.content)
	case *Grid:
		for i := range o.refs {
			c.Count(o.At(i))
		}
	case *Table:
		c.countAttachment(o.Attachment)
		for _, e := range o.entries {
			c.Bytes += len(e.Key)
			c.Count(e.Value)
		}
	}
}

func (c *Census) countAttachment(a Attachment) {
	if a == nil || c.attached[a] {
		return
	}
	if c.attached == nil {
		c.attached = map[Attachment]bool{}
	}
	c.attached[a] = true
	c.Bytes += a.Footprint()
}
