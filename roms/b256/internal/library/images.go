package library

import (
	"bytes"
	"errors"
	"image"
	"io/fs"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/b256/internal/rules"
	"basalt/roms/b256/internal/sprite"
	"basalt/roms/internal/cost"
	"basalt/video/gfx"
)

func imageRows() []basic.Builtin {
	const copied = "circle 20, 20, 15\nball = getslice(0, 0, 40, 40)\nputslice 100, 100, ball[]"
	return []basic.Builtin{
		{
			Name: "PIXEL", Sig: "x, y -> int", Cost: 1, Do: basic.Method((*state).pixel),
			Help: "The colour of a point of the canvas, without the sprites; 0 where nothing is drawn.", Example: "plot 5, 5\nprint pixel(5, 5) = black",
		},
		{
			Name: "GETSLICE", Sig: "x, y, width, height -> array", Cost: 10, Do: basic.Method((*state).getSlice),
			Help: "The colours of a rectangle of the canvas, as an array indexed [x, y].", Example: copied,
		},
		{
			Name: "PUTSLICE", Sig: "x, y, colours()[, skipped?]", Cost: 10, Do: basic.Method((*state).putSlice),
			Help: "Draws an array from GETSLICE, but for its clear points and those of a colour to skip.", Example: copied,
		},
		{
			Name: "IMGLOAD", Sig: "x, y, file$ | x, y, scale, file$ | x, y, scale, angle, file$", Cost: 2 * cost.Disk, Do: basic.Method((*state).imgLoad),
			Help:    "Draws a PNG, JPEG, GIF or BMP file with its centre at a point, scaled, and turned clockwise by radians.",
			Example: "rect 100, 100, 100, 100\nimgsave \"box.png\"\nimgload 150, 150, 1, pi / 4, \"box.png\"",
		},
		{
			Name: "IMGSAVE", Sig: "file$[, type$]", Cost: writeCost, Do: basic.Method((*state).imgSave),
			Help: "Saves the canvas as PNG, JPG, GIF or BMP: by the type given, or else by the name.", Example: "circle 150, 150, 99\nimgsave \"dot.png\"",
		},
	}
}

func (s *state) pixel(c *basic.Call) error {
	return c.ReturnInt(numberOf(s.Machine.Screen.Canvas.At(whole(c, 0), whole(c, 1))))
}

// crop copies the rectangle of the canvas that four arguments give.
func (s *state) crop(c *basic.Call, first int, invalid fault.Code) (*gfx.Image, error) {
	corner, size := image.Pt(whole(c, first), whole(c, first+1)), image.Pt(whole(c, first+2), whole(c, first+3))
	if size.X < 1 || size.Y < 1 {
		return nil, invalid.Errorf("a slice is at least 1 by 1, not %d by %d", size.X, size.Y)
	}
	part, work, err := s.Machine.Screen.Canvas.Crop(image.Rectangle{Min: corner, Max: corner.Add(size)})
	basic.ChargeFor(c, work)
	return part, invalid.Wrap(err)
}

func (s *state) getSlice(c *basic.Call) error {
	part, err := s.crop(c, 0, fault.SliceSize)
	if err != nil {
		return err
	}
	width, height := part.Width(), part.Height()
	g, err := newArray(c, width, height, value.OfInt(0))
	for i := 0; err == nil && i < g.Len(); i++ {
		g.Set(i, value.OfInt(int64(numberOf(part.At(i/height, i%height)))))
	}
	return returnArray(c, g, err)
}

func (s *state) putSlice(c *basic.Call) error {
	g := c.Grid(2)
	width, height := rules.Shape(g)
	if err := gfx.CheckImageSize(width, height); err != nil {
		return fault.SliceSize.Wrap(err)
	}
	skipped, err := colourOr(c, 3)
	if err != nil {
		return err
	}
	c.Charge(g.Len() / 2)
	pixels := make([]gfx.Color, g.Len())
	for i := range pixels {
		if colour := gfx.Color(rules.Whole(g.At(i%width*height + i/width))); colour != skipped {
			pixels[i] = colour
		}
	}
	slice, err := gfx.NewImage(width, height, pixels)
	if err == nil {
		basic.ChargeFor(c, s.change(c).Draw(slice, gfx.At(coordinate(c, 0), coordinate(c, 1))))
	}
	return fault.SliceSize.Wrap(err)
}

// loadImage reads the file that the last argument names, with or without its extension.
func (s *state) loadImage(c *basic.Call) (*gfx.Image, error) {
	name := c.Text(c.Len() - 1)
	data, err := s.readFile(c, name)
	for _, extension := range [...]string{".png", ".jpg", ".gif", ".bmp"} {
		if errors.Is(err, fs.ErrNotExist) && s.has(c, name+extension) {
			data, err = s.readFile(c, name+extension)
		}
	}
	if err != nil {
		return nil, fault.ImageFile.Wrap(err)
	}
	picture, work, err := gfx.Decode(data)
	if basic.ChargeFor(c, work); err != nil {
		return nil, fault.ImageFile.Errorf("cannot load %s: %v", name, err)
	}
	return picture, nil
}

func (s *state) imgLoad(c *basic.Call) error {
	x, y, scale, angle := transformOf(c)
	if scale < 0 {
		return fault.ImageScale.Errorf("the scale of an image cannot be negative")
	}
	picture, err := s.loadImage(c)
	if err == nil {
		basic.ChargeFor(c, s.change(c).Draw(picture, sprite.Centred(x, y, scale, angle)))
	}
	return err
}

func (s *state) imgSave(c *basic.Call) error {
	format, known := gfx.FormatOf(c.Text(c.Len() - 1))
	if !known {
		if format = gfx.PNG; c.Len() > 1 {
			return fault.ImageType.Errorf("the type of an image is PNG, JPG, GIF or BMP, not %.20q", c.Text(1))
		}
	}
	var file bytes.Buffer
	work, err := gfx.Encode(&file, s.Machine.Screen.Canvas, format)
	if basic.ChargeFor(c, work); err == nil {
		err = s.Machine.Disk.WriteFile(c.Text(0), file.Bytes())
	}
	return fault.FileWrite.Wrap(err)
}
