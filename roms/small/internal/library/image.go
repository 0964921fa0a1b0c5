package library

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"image"
	"math"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/tree"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/small/internal/compute"
	"basalt/roms/small/internal/pixmap"
	"basalt/video/gfx"
)

func imageWords() []basic.Builtin {
	return []basic.Builtin{
		{Name: tree.Hidden("has method"), Sig: "object?, name$ -> int", Cost: 1, Do: hasMethod},
		{Name: tree.Hidden("image file"), Sig: "file[, scale] -> value", Cost: 20, Do: onChannel((*State).imageFrom)},
		method("show", "[, x, y[, depth[, opacity]]]", 40, (*State).showImage),
		method("draw", "[, x, y[, opacity]]", 40, (*State).drawImage),
		method("hide", "", 6, func(s *State, c *basic.Call) error { s.screen.Hide(intField(c.Arg(0), "id", 0)); return nil }),
		method("clip", ", left, top, width, height", 20, clipImage),
		method("save", ", to?", 40, (*State).saveImage),
		method("save into", ", &to?", 40, (*State).saveImageInto),
		method("paste", ", image?[, x, y]", 40, (*State).pasteImage),
		method("filter", ", use?", 4, (*State).filterImage),
		{
			Name: "IMAGE", Sig: "from?[, scale] -> value | x, y, width, height[, scale] -> value", Cost: 20, Do: patiently((*State).image),
			Usage:   "IMAGE(name or #file or array or image[, scale])\nIMAGE(x, y, width, height[, scale])\nIMAGE(width, height)",
			Help:    "Makes an image from a file, an array or the screen, with the methods show, hide, draw, clip, save, paste and filter.",
			Example: "CIRCLE 30, 30, 25, 1, 14 FILLED\nball = IMAGE(0, 0, 60, 60)\nball.draw(200, 100)",
		},
	}
}

// images are the pictures that image objects name by their field BID. Nothing
// tells when the last copy of an object is gone, so they last for the run.
type images struct {
	pictures []*gfx.Image
	pixels   int
	objects  int
	loaded   map[[sha256.Size]byte]int // so that loading the same bytes again takes no more room
}

func (i *images) add(picture *gfx.Image) (number int, err error) {
	const overhead = 64
	size := len(picture.Pix()) + overhead
	if i.pixels+size > limits.ImageMemoryPixels {
		return 0, fmt.Errorf("the program's images would pass the limit of %d million pixels in all", limits.ImageMemoryPixels>>20)
	}
	i.pictures, i.pixels = append(i.pictures, picture), i.pixels+size
	return len(i.pictures), nil
}

func (i *images) of(object value.Value) (*gfx.Image, error) {
	if number := intField(object, "bid", 0); number >= 1 && number <= len(i.pictures) {
		return i.pictures[number-1], nil
	}
	return nil, errors.New("this value is not an image")
}

func (s *State) imageObject(c *basic.Call, number int) error {
	s.images.objects++
	picture := s.images.pictures[number-1]
	return c.Return(record(c, imageTag, whole("x", 0), whole("y", 0), whole("offsetTop", 0), whole("offsetLeft", 0),
		whole("zIndex", 100), whole("opacity", 0), whole("ID", s.images.objects),
		whole("width", picture.Width()), whole("height", picture.Height()), whole("BID", number)))
}

func (s *State) newImage(c *basic.Call, picture *gfx.Image, scale float64) (err error) {
	if scale > 0 && scale != 1 {
		size := func(n int) int { return max(maths.Int(math.Round(float64(n)*scale)), 1) }
		if picture, err = pixmap.Resized(picture, size(picture.Width()), size(picture.Height())); err != nil {
			return err
		}
		c.Charge(len(picture.Pix()) / 4)
	}
	number, err := s.images.add(picture)
	if err != nil {
		return err
	}
	return s.imageObject(c, number)
}

func (s *State) image(c *basic.Call) (err error) {
	var picture *gfx.Image
	from, scale := c.Arg(0), c.NumOr(1, 1)
	switch {
	case c.Len() >= 4:
		s.screen.UseCanvas()
		corner := image.Pt(c.Int(0), c.Int(1))
		picture, err = s.screen.Grab(image.Rectangle{corner, corner.Add(image.Pt(c.Int(2), c.Int(3)))})
		err = s.chargeForScreen(c, err)
		scale = c.NumOr(4, 1)
	case from.Is(value.Number):
		if picture, err = pixmap.Blank(c.Int(0), c.IntOr(1, 0)); err == nil {
			c.Charge(len(picture.Pix()) / 16)
		}
		scale = 1
	case from.Is(value.Text):
		data, err := s.readFile(c, from.Text())
		if err != nil {
			return err
		}
		return s.decodeImage(c, data)
	case from.Is(value.Array):
		var work gfx.Work
		picture, work, err = pixmap.FromArray(from.Grid())
		basic.ChargeFor(c, work)
	default:
		if picture, err = s.images.of(from); err == nil && scale == 1 {
			return s.imageObject(c, intField(from, "bid", 0))
		}
	}
	if err != nil {
		return err
	}
	return s.newImage(c, picture, scale)
}

func (s *State) imageFrom(c *basic.Call, ch *channel) error {
	data, err := s.readAll(ch)
	if err != nil {
		return err
	}
	return s.decodeImage(c, data)
}

func (s *State) decodeImage(c *basic.Call, data []byte) error {
	c.Charge(len(data) / 8)
	sum := sha256.Sum256(data)
	if number := s.images.loaded[sum]; number > 0 && c.Len() == 1 {
		return s.imageObject(c, number)
	}
	picture, work, err := pixmap.Decode(data)
	if basic.ChargeFor(c, work); err != nil {
		return err
	}
	if err = s.newImage(c, picture, c.NumOr(1, 1)); err == nil && c.Len() == 1 {
		if s.images.loaded == nil {
			s.images.loaded = map[[sha256.Size]byte]int{}
		}
		s.images.loaded[sum] = len(s.images.pictures)
	}
	return err
}

// visible returns an image's picture, and the part of it that its fields choose.
func (s *State) visible(object value.Value) (*gfx.Image, image.Rectangle, error) {
	picture, err := s.images.of(object)
	if err != nil {
		return nil, image.Rectangle{}, err
	}
	corner := image.Pt(intField(object, "offsetleft", 0), intField(object, "offsettop", 0))
	size := image.Pt(intField(object, "width", 0), intField(object, "height", 0))
	return picture, image.Rectangle{corner, corner.Add(size)}.Intersect(picture.Bounds()), nil
}

// placement sets the fields that a method's arguments stand for, and reads them
// back. One more argument is an opacity for this time only.
func (s *State) placement(c *basic.Call, fields ...string) (*gfx.Image, gfx.Placement, error) {
	self := c.Arg(0)
	for i, name := range fields[:min(len(fields), c.Len()-1)] {
		set(self, whole(name, c.Int(1+i)))
	}
	at := gfx.At(float64(intField(self, "x", 0)), float64(intField(self, "y", 0)))
	if opacity := c.IntOr(1+len(fields), intField(self, "opacity", 0)); opacity > 0 && opacity < 100 {
		at.Opacity = float64(opacity) / 100
	}
	picture, part, err := s.visible(self)
	if at.Part = part; part.Empty() {
		at.Opacity = 0
	}
	return picture, at, err
}

func (s *State) showImage(c *basic.Call) error {
	picture, at, err := s.placement(c, "x", "y", "zIndex", "opacity")
	if err != nil {
		return err
	}
	return s.screen.Show(intField(c.Arg(0), "id", 0), intField(c.Arg(0), "zindex", 0), picture, at)
}

func (s *State) drawImage(c *basic.Call) error {
	picture, at, err := s.placement(c, "x", "y")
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
	picture, err := s.images.of(c.Arg(0))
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
	picture, part, err := s.visible(c.Arg(0))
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

// replacePicture gives an object a new picture, and leaves its copies the old one.
func (s *State) replacePicture(object value.Value, picture *gfx.Image) error {
	number, err := s.images.add(picture)
	if err == nil {
		set(object, whole("BID", number))
	}
	return err
}

func (s *State) pasteImage(c *basic.Call) error {
	below, err := s.images.of(c.Arg(0))
	if err != nil {
		return err
	}
	above, part, err := s.visible(c.Arg(1))
	if err != nil {
		return err
	}
	c.Charge(len(below.Pix())/8 + len(above.Pix())/2)
	picture, err := pixmap.Pasted(below, above, part, image.Pt(c.IntOr(2, 0), c.IntOr(3, 0)))
	if err != nil {
		return err
	}
	return s.replacePicture(c.Arg(0), picture)
}

func (s *State) filterImage(c *basic.Call) error {
	picture, err := s.images.of(c.Arg(0))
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
	return s.replacePicture(c.Arg(0), picture)
}
