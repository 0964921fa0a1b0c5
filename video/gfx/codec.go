package gfx

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"path"
	"strings"

	"golang.org/x/image/bmp"
)

// Format is a kind of image file.
type Format uint8

// The image formats.
const (
	PNG Format = iota
	JPEG
	GIF
	BMP
)

// FormatOf returns the format that a file name's extension, or a bare extension, stands for.
func FormatOf(name string) (format Format, ok bool) {
	switch strings.ToLower(path.Ext("." + name)) {
	case ".png":
		return PNG, true
	case ".jpg", ".jpeg":
		return JPEG, true
	case ".gif":
		return GIF, true
	case ".bmp":
		return BMP, true
	}
	return PNG, false
}

// Decode reads a PNG, JPEG, GIF or BMP file. It checks the size that the file claims before it allocates anything.
func Decode(file []byte) (*Image, Work, error) {
	work := 256*shapeWork + 64*Work(len(file))
	config, _, err := image.DecodeConfig(bytes.NewReader(file))
	if errors.Is(err, image.ErrFormat) {
		return nil, work, errors.New("not a PNG, JPEG, GIF or BMP image")
	}
	if err != nil {
		return nil, work, fmt.Errorf("unreadable image: %w", err)
	}
	if err := CheckImageSize(config.Width, config.Height); err != nil {
		return nil, work, err
	}
	work += codecWork * Work(config.Width*config.Height)
	decoded, _, err := image.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, work, fmt.Errorf("unreadable image: %w", err)
	}
	img := &Image{newRaster(config.Width, config.Height)}
	box := decoded.Bounds().Intersect(img.Bounds()) // a GIF's first frame may be smaller than the GIF
	for y := box.Min.Y; y < box.Max.Y; y++ {
		row := img.Row(y)
		for x := box.Min.X; x < box.Max.X; x++ {
			row[x] = colorAt(decoded, x, y)
		}
	}
	return img, work, nil
}

// colorAt reads a pixel, without allocating for the common kinds of image.
func colorAt(img image.Image, x, y int) Color {
	var c color.NRGBA
	switch img := img.(type) {
	case *image.NRGBA:
		c = img.NRGBAAt(x, y)
	case *image.RGBA: // the decoders use it only for opaque pictures
		c = color.NRGBA(img.RGBAAt(x, y))
	case *image.YCbCr:
		p := img.YCbCrAt(x, y)
		return RGB(color.YCbCrToRGB(p.Y, p.Cb, p.Cr))
	default:
		c = color.NRGBAModel.Convert(img.At(x, y)).(color.NRGBA)
	}
	return RGBA(c.R, c.G, c.B, c.A)
}

// Encode writes a picture as a file.
func Encode(w io.Writer, picture Picture, format Format) (Work, error) {
	source := picture.pixels()
	img := image.NewNRGBA(source.Bounds())
	for i, c := range source.pix {
		if format == JPEG {
			c = c.Over(White)
		}
		p := img.Pix[4*i:]
		p[0], p[1], p[2], p[3] = c.Channels()
	}
	work := 16384*shapeWork + 2*codecWork*source.area()
	switch format {
	case JPEG:
		return work, jpeg.Encode(w, img, &jpeg.Options{Quality: 90})
	case GIF:
		return 8 * work, gif.Encode(w, img, nil)
	case BMP:
		return work, bmp.Encode(w, img)
	}
	return work, png.Encode(w, img)
}
