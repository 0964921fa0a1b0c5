// Package pictures loads image files for the ROMs that name a file each time they draw it.
package pictures

import (
	"fmt"

	"basalt/basic"
	"basalt/internal/limits"
	"basalt/machine/disk"
	"basalt/roms/internal/cost"
	"basalt/video/gfx"
)

// A Shelf holds the pictures that a run has read. It is part of the run's
// state, since only reading a file costs cycles. The zero Shelf is empty.
type Shelf struct {
	images map[string]*gfx.Image
	pixels int
}

// Load returns the picture in a file, which it reads only the first time. A
// shelf that is full is emptied first.
func (s *Shelf) Load(c *basic.Call, from *disk.Disk, name string) (*gfx.Image, error) {
	const mostPixels, leastPixels = 2 * limits.ImagePixels, 64 * 64
	c.Charge(len(name) / cost.BytesPerCycle)
	if picture := s.images[name]; picture != nil {
		return picture, nil
	}
	data, err := from.ReadFile(name)
	c.Charge(cost.Disk + len(data)/cost.BytesPerCycle)
	if err != nil {
		return nil, err
	}
	picture, work, err := gfx.Decode(data)
	basic.ChargeFor(c, work)
	if err != nil {
		return nil, fmt.Errorf("cannot draw %s: %w", name, err)
	}
	pixels := max(len(picture.Pix()), leastPixels)
	if s.images == nil || s.pixels+pixels > mostPixels {
		*s = Shelf{images: map[string]*gfx.Image{}}
	}
	s.images[name] = picture
	s.pixels += pixels
	return picture, nil
}

// Empty forgets every picture, because a file may have changed.
func (s *Shelf) Empty() { *s = Shelf{} }
