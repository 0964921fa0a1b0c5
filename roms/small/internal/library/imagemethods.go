package library

import (
	"bytes"
	"image"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/small/internal/compute"
	"basalt/roms/small/internal/pixmap"
	"basalt/video/gfx"
)

// visible returns an image's picture, and the part of it that its fields choose.
func visible(object value.Value) (*gfx.Image, image.Rectangle, error) {
	picture, err := pictureOf(object)
	if err != nil {
		return nil, image.Rectangle{}, err
	}
	corner := image.Pt(intField(object, "offsetleft", 0), intField(object, "offsettop", 0))
	size := image.Pt(intField(object, "width", 0), intField(object, "height", 0))
	return picture, image.Rectangle{corner, corner.Add(size)}.Intersect(picture.Bounds()), nil
}

// placement sets the fields that a method's arguments stand for, and reads them
// back. One more argument is an opacity for this time only.
func placement(c *basic.Call, fields ...string) (*gfx.Image, gfx.Placement, error) {
	self := c.Arg(0)
	for i, name := range fields[:min(len(fields), c.Len()-1)] {
		set(self, whole(name, c.Int(1+i)))
	}
	at := gfx.At(float64(intField(self, "x", 0)), float64(intField(self, "y", 0)))
	if opacity := c.IntOr(1+len(fields), intField(self, "opacity", 0)); opacity > 0 && opacity < 100 {
		at.Opacity = float64(opacity) / 100
	}
	picture, part, err := visible(self)
	if at.Part = part; part.Empty() {
		at.Opacity = 0
	}
	return picture, at, err
}

func (s *State) showImage(c *basic.Call) error {
	picture, at, err := placement(c, "x", "y", "zIndex", "opacity")
	if err != nil {
		return err
	}
	return s.screen.Show(intField(c.Arg(0), "id", 0), intField(c.Arg(0), "zindex", 0), picture, at)
}

func (s *State) drawImage(c *basic.Call) error {
	picture, at, err := placement(c, "x", "y")
	if err == nil {
		s.screen.Draw(picture, at)
	}
	return err
}

func clipImage(_ *State, c *basic.Call) error {
	set(c.Arg(0), whole("offsetLeft", max(c.Int(1), 0)), whole("offsetTop", max(c.Int(2), 0)), whole("width", c.Int(3)), whole("height", c.Int(4)))
	return nil
}

func (s *State) saveImage(c *basic.Call) error {
	picture, err := pictureOf(c.Arg(0))
	if err != nil {
		return err
	}
	var file bytes.Buffer
	work, err := gfx.Encode(&file, picture, gfx.PNG)
	if basic.ChargeFor(c, work); err != nil {
		return err
	}
	if c.Arg(1).Is(value.Text) {
		return s.writeFile(c, c.Text(1), file.Bytes())
	}
	ch, err := s.channel(c.Int(1))
	if err != nil {
		return err
	}
	return s.write(c, ch, file.Bytes())
}

// saveImageInto fills a variable with the pixels, unless it holds a file's name.
func (s *State) saveImageInto(c *basic.Call) error {
	if c.Arg(1).Is(value.Text) {
		return s.saveImage(c)
	}
	picture, part, err := visible(c.Arg(0))
	if err != nil {
		return err
	}
	g, err := pixmap.ToArray(picture, part, s.base)
	if err == nil {
		c.Charge(g.Len() / 2)
		c.SetArg(1, value.OfGrid(g))
	}
	return err
}

// replacePicture gives the method's object a new picture, and leaves its copies the old one.
func replacePicture(c *basic.Call, picture *gfx.Image) {
	object := c.Arg(0).Table().Clone()
	object.Attachment = &bitmap{picture}
	c.Charge(4 * object.Len())
	c.SetArg(0, value.OfTable(object))
}

func (s *State) pasteImage(c *basic.Call) error {
	below, err := pictureOf(c.Arg(0))
	if err != nil {
		return err
	}
	above, part, err := visible(c.Arg(1))
	if err != nil {
		return err
	}
	c.Charge(len(below.Pix())/8 + len(above.Pix())/2)
	picture, err := pixmap.Pasted(below, above, part, image.Pt(c.IntOr(2, 0), c.IntOr(3, 0)))
	if err != nil {
		return err
	}
	replacePicture(c, picture)
	return nil
}

func (s *State) filterImage(c *basic.Call) error {
	picture, err := pictureOf(c.Arg(0))
	if err != nil {
		return err
	}
	m, first := basic.Progress[compute.Mapping](c)
	if first {
		if m.Grid, err = pixmap.ToArray(picture, picture.Bounds(), 0); err != nil {
			return err
		}
		c.Charge(m.Grid.Len())
	}
	if err := m.Step(c, c.Arg(1)); err != nil {
		return err
	}
	if picture, _, err = pixmap.FromArray(m.Grid); err != nil {
		return err
	}
	replacePicture(c, picture)
	return nil
}
