package capture

import (
	"cmp"
	"slices"

	"basalt/video/gfx"
)

const (
	// unchanged is the transparent index.
	unchanged = 0
	// paletteSize is how many colours an image can have beside it.
	paletteSize = 255
)

// palette chooses the colours of one image.
type palette struct {
	colors []gfx.Color         // by index
	exact  map[gfx.Color]uint8 // of use only while the colours fit

	// Colours are also pooled into the cells of a cube, 64 to a side.
	cells  []cell
	lookup []int32 // from a place in the cube to one more than its index in cells
}

// cell sums the pixels of nearly one colour.
type cell struct {
	place  int32
	pixels int64
	sum    [3]int64
	index  uint8
}

func place(color gfx.Color) int32 { return int32(color>>6&0x3F000 | color>>4&0xFC0 | color>>2&0x3F) }

func (c *cell) level(channel int) int64 { return int64(c.place >> (12 - 6*channel) & 0x3F) }

func (p *palette) reset() {
	if p.lookup == nil {
		p.lookup, p.exact = make([]int32, 1<<18), map[gfx.Color]uint8{}
	}
	for _, c := range p.cells {
		p.lookup[c.place] = 0
	}
	clear(p.exact)
	p.cells, p.colors = p.cells[:0], append(p.colors[:0], gfx.Black)
}

func (p *palette) fits() bool { return len(p.exact) <= paletteSize }

// count notes that some pixels have a colour.
func (p *palette) count(color gfx.Color, pixels int) {
	if p.fits() && p.exact[color] == 0 {
		p.exact[color] = uint8(len(p.colors))
		p.colors = append(p.colors, color)
	}
	slot := &p.lookup[place(color)]
	if *slot == 0 {
		p.cells = append(p.cells, cell{place: place(color)})
		*slot = int32(len(p.cells))
	}
	c := &p.cells[*slot-1]
	red, green, blue, _ := color.Channels()
	c.pixels += int64(pixels)
	for channel, level := range [...]uint8{red, green, blue} {
		c.sum[channel] += int64(level) * int64(pixels)
	}
}

// index returns the index of a colour that was counted, once the colours are chosen.
// While the colours fit, any other gives unchanged.
func (p *palette) index(color gfx.Color) uint8 {
	if p.fits() {
		return p.exact[color]
	}
	return p.cells[p.lookup[place(color)]-1].index
}

// choose returns the colours by index. If too many were counted, it keeps splitting the group with the greatest error.
func (p *palette) choose() []gfx.Color {
	if p.fits() {
		return p.colors
	}
	groups := []group{newGroup(p.cells)}
	for len(groups) < paletteSize {
		slices.SortStableFunc(groups, func(a, b group) int { return cmp.Compare(b.spread, a.spread) })
		if groups[0].spread == 0 {
			break
		}
		low, high := groups[0].split()
		groups[0], groups = low, append(groups, high)
	}
	p.colors = p.colors[:1]
	for _, g := range groups {
		for i := range g.cells {
			g.cells[i].index = uint8(len(p.colors))
		}
		p.colors = append(p.colors, g.color)
	}
	for i, c := range p.cells {
		p.lookup[c.place] = int32(i + 1)
	}
	return p.colors
}

// group is cells that will share one colour.
type group struct {
	cells   []cell
	color   gfx.Color
	channel int   // along which the cells spread most
	spread  int64 // their squared error along it, which is zero for a single cell
	middle  int64 // their mean level along it, rounded down
}

func newGroup(cells []cell) group {
	g := group{cells: cells}
	var mean [3]uint8
	for channel := range mean {
		var pixels, sum, levels, squares int64
		for i := range cells {
			c := &cells[i]
			level := c.level(channel)
			pixels, sum, levels, squares = pixels+c.pixels, sum+c.sum[channel], levels+level*c.pixels, squares+level*level*c.pixels
		}
		mean[channel] = uint8((sum + pixels/2) / pixels)
		if spread := squares - levels*levels/pixels; spread > g.spread {
			g.channel, g.spread, g.middle = channel, spread, levels/pixels
		}
	}
	g.color = gfx.RGB(mean[0], mean[1], mean[2])
	return g
}

func (g group) split() (low, high group) {
	count := 0
	for i := range g.cells {
		if g.cells[i].level(g.channel) <= g.middle {
			g.cells[i], g.cells[count] = g.cells[count], g.cells[i]
			count++
		}
	}
	return newGroup(g.cells[:count]), newGroup(g.cells[count:])
}
