package library

import (
	"errors"
	"image"
	"math"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/tree"
	"basalt/basic/value"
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

// A bitmap is the pixels of an image. It is attached to the map, and so is freed with the last copy of that.
type bitmap struct{ picture *gfx.Image }

// Footprint implements value.Attachment.
func (b *bitmap) Footprint() int { return 4 * len(b.picture.Pix()) }

func pictureOf(object value.Value) (*gfx.Image, error) {
	if !isA(object, imageTag) {
		return nil, errors.New("this value is not an image")
	}
	return object.Table().Attachment.(*bitmap).picture, nil
}

func (s *State) imageObject(c *basic.Call, b *bitmap) error {
	s.images++
	object := record(c, imageTag, whole("x", 0), whole("y", 0), whole("offsetTop", 0), whole("offsetLeft", 0),
		whole("zIndex", 100), whole("opacity", 0), whole("ID", s.images),
		whole("width", b.picture.Width()), whole("height", b.picture.Height()), whole("BID", s.images))
	object.Table().Attachment = b
	return c.Return(object)
}

func (s *State) newImage(c *basic.Call, picture *gfx.Image, scale float64) (err error) {
	if scale > 0 && scale != 1 {
		size := func(n int) int { return max(maths.Int(math.Round(float64(n)*scale)), 1) }
		if picture, err = pixmap.Resized(picture, size(picture.Width()), size(picture.Height())); err != nil {
			return err
		}
		c.Charge(len(picture.Pix()) / 4)
	}
	return s.imageObject(c, &bitmap{picture})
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
		if picture, err = pictureOf(from); err == nil && scale == 1 {
			return s.imageObject(c, from.Table().Attachment.(*bitmap))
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
	picture, work, err := pixmap.Decode(data)
	if basic.ChargeFor(c, work); err != nil {
		return err
	}
	return s.newImage(c, picture, c.NumOr(1, 1))
}
