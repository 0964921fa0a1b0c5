// Package pixmap makes images from arrays and XPM text, and arrays from images.
package pixmap

import (
	"bytes"
	"image"
	"slices"
	"strings"

	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/roms/small/internal/variant"
	"basalt/video/gfx"
)

// elementWork is the price of reading one element of an array, or one character of XPM.
const elementWork gfx.Work = 64

// paint makes an image pixel by pixel.
func paint(width, height int, at func(x, y int) gfx.Color) (*gfx.Image, error) {
	if err := gfx.CheckImageSize(width, height); err != nil {
		return nil, err
	}
	pix := make([]gfx.Color, 0, width*height)
	for y := range height {
		for x := range width {
			pix = append(pix, at(x, y))
		}
	}
	return gfx.NewImage(width, height, pix)
}

// Blank returns a transparent image.
func Blank(width, height int) (*gfx.Image, error) {
	if err := gfx.CheckImageSize(width, height); err != nil {
		return nil, err
	}
	return gfx.NewImage(width, height, make([]gfx.Color, width*height))
}

// Resized returns an image at another size, with sharp pixels.
func Resized(picture *gfx.Image, width, height int) (*gfx.Image, error) {
	return paint(width, height, func(x, y int) gfx.Color { return picture.At(x*picture.Width()/width, y*picture.Height()/height) })
}

// Pasted returns one image with a part of another laid over it.
func Pasted(below, above *gfx.Image, part image.Rectangle, corner image.Point) (*gfx.Image, error) {
	pix, shift := slices.Clone(below.Pix()), corner.Sub(part.Min)
	area := part.Add(shift).Intersect(below.Bounds())
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			pix[y*below.Width()+x] = above.At(x-shift.X, y-shift.Y).Over(below.At(x, y))
		}
	}
	return gfx.NewImage(below.Width(), below.Height(), pix)
}

// Decode reads an image file, which may be XPM.
func Decode(file []byte) (*gfx.Image, gfx.Work, error) {
	if !bytes.HasPrefix(file, []byte("/* XPM */")) {
		return gfx.Decode(file)
	}
	var lines []string
	for line := range strings.Lines(string(file)) {
		if quoted, found := strings.CutPrefix(strings.TrimSpace(line), `"`); found {
			quoted, _, _ = strings.Cut(quoted, `"`)
			lines = append(lines, quoted)
		}
	}
	return fromXPM(lines)
}

// FromArray reads the lines of an XPM picture, a matrix of colours, or the bytes of an image file.
func FromArray(g *value.Grid) (*gfx.Image, gfx.Work, error) {
	if g.Len() > 0 && g.At(0).Is(value.Text) {
		lines := make([]string, g.Len())
		for i := range lines {
			lines[i] = g.At(i).Text()
		}
		return fromXPM(lines)
	}
	work := elementWork * gfx.Work(g.Len())
	numbers, err := variant.Reals(g)
	if err != nil {
		return nil, work, err
	}
	if dims := g.Dims(); len(dims) == 2 {
		picture, err := paint(dims[1].Len, dims[0].Len, func(x, y int) gfx.Color { return colorOf(numbers[y*dims[1].Len+x]) })
		return picture, work, err
	}
	file := make([]byte, len(numbers))
	for i, n := range numbers {
		file[i] = byte(maths.Int64(n))
	}
	picture, decoding, err := gfx.Decode(file)
	return picture, work + decoding, err
}

// colorOf reads a pixel: a negative one is from RGB, and any other is 0xAARRGGBB.
func colorOf(pixel float64) gfx.Color {
	n := maths.Int64(pixel)
	if n < 0 {
		return gfx.Black | gfx.Color(-n)
	}
	return gfx.Color(n)
}

// ToArray returns a part of an image as a matrix, whose subscripts start at base.
func ToArray(picture *gfx.Image, part image.Rectangle, base int) (*value.Grid, error) {
	g, err := value.NewGrid(value.OfInt(0), value.Dim{Low: base, Len: part.Dy()}, value.Dim{Low: base, Len: part.Dx()})
	for i := 0; err == nil && i < g.Len(); i++ {
		g.Set(i, value.OfInt(int64(picture.At(part.Min.X+i%part.Dx(), part.Min.Y+i/part.Dx()))))
	}
	return g, err
}
