package gfx

import (
	"fmt"
	"image"

	"basalt/internal/limits"
)

// Picture is an [*Image] or a [*Canvas].
type Picture interface {
	Width() int
	Height() int
	Bounds() image.Rectangle
	At(x, y int) Color
	Row(y int) []Color
	pixels() *raster
}

// raster is the pixels of a picture, row by row.
type raster struct {
	width, height int
	pix           []Color
}

func newRaster(width, height int) raster { return raster{width, height, make([]Color, width*height)} }

func (r *raster) pixels() *raster { return r }

func (r *raster) area() Work { return Work(r.width * r.height) }

// Width returns the width in pixels.
func (r *raster) Width() int { return r.width }

// Height returns the height in pixels.
func (r *raster) Height() int { return r.height }

// Bounds returns the rectangle of all the pixels.
func (r *raster) Bounds() image.Rectangle { return image.Rect(0, 0, r.width, r.height) }

// At returns the colour of a pixel. Outside the picture it is Transparent.
func (r *raster) At(x, y int) Color {
	if x < 0 || y < 0 || x >= r.width || y >= r.height {
		return Transparent
	}
	return r.pix[y*r.width+x]
}

// Row returns the pixels of row y, which the caller must not change.
func (r *raster) Row(y int) []Color { return r.pix[y*r.width : (y+1)*r.width] }

// Pix returns all the pixels, row by row with no gaps, which the caller must not change.
func (r *raster) Pix() []Color { return r.pix }

// Image is a picture that never changes.
type Image struct{ raster }

// Immutable marks images as safe to share between snapshots of a machine.
func (*Image) Immutable() {}

// NewImage returns an image of the given pixels, row by row. It keeps the slice, which the caller must not change.
func NewImage(width, height int, pix []Color) (*Image, error) {
	if err := CheckImageSize(width, height); err != nil {
		return nil, err
	}
	if len(pix) != width*height {
		return nil, fmt.Errorf("an image of %d by %d needs %d pixels, not %d", width, height, width*height, len(pix))
	}
	return &Image{raster{width, height, pix}}, nil
}

// CheckImageSize returns an error that names the limit if no image may have this size.
func CheckImageSize(width, height int) error {
	if width < 1 || height < 1 || width > limits.ImageSide || height > limits.ImageSide || width*height > limits.ImagePixels {
		return fmt.Errorf("an image cannot be %d by %d: the image size limit is 1 to %d pixels a side, and %d in all",
			width, height, limits.ImageSide, limits.ImagePixels)
	}
	return nil
}

// Crop copies a part of the picture. What lies outside the picture is transparent.
func (r *raster) Crop(part image.Rectangle) (*Image, Work, error) {
	if err := CheckImageSize(part.Dx(), part.Dy()); err != nil {
		return nil, 0, err
	}
	cropped := &Image{newRaster(part.Dx(), part.Dy())}
	shared := part.Intersect(r.Bounds())
	for y := shared.Min.Y; y < shared.Max.Y; y++ {
		copy(cropped.Row(y - part.Min.Y)[shared.Min.X-part.Min.X:], r.Row(y)[shared.Min.X:shared.Max.X])
	}
	return cropped, 4*shapeWork + copyWork*cropped.area(), nil
}

// Thumbnail returns an opaque picture at another size, each pixel being the average of those it replaces.
// It looks far better than Draw when shrinking. The error names the limit on the size.
func (r *raster) Thumbnail(width, height int) (*Image, error) {
	if err := CheckImageSize(width, height); err != nil {
		return nil, err
	}
	small := &Image{newRaster(width, height)}
	for y := range height {
		top := y * r.height / height
		bottom := max(top+1, (y+1)*r.height/height)
		for x := range width {
			left := x * r.width / width
			small.pix[y*width+x] = r.average(image.Rect(left, top, max(left+1, (x+1)*r.width/width), bottom))
		}
	}
	return small, nil
}

func (r *raster) average(box image.Rectangle) Color {
	var red, green, blue uint64
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for _, color := range r.Row(y)[box.Min.X:box.Max.X] {
			r, g, b, _ := color.Over(Black).Channels()
			red, green, blue = red+uint64(r), green+uint64(g), blue+uint64(b)
		}
	}
	count := uint64(box.Dx() * box.Dy())
	return RGB(uint8(red/count), uint8(green/count), uint8(blue/count))
}
