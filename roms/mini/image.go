package mini

import (
	"fmt"
	"slices"

	"basalt/basic"
	"basalt/internal/limits"
	"basalt/video/gfx"
)

// A picture is an image file that has been read in this run.
type picture struct {
	path  string
	image *gfx.Image
}

func (s *state) image(c *basic.Call) error {
	img, err := s.load(c, c.Text(0))
	if err != nil {
		return err
	}
	x1, y1, x2, y2 := s.corners(c, 1)
	// The first corner takes the picture's bottom left, so swapping corners mirrors it.
	place := gfx.Into(img, x1, y2+1, x2-x1, y1-y2)
	if c.Len() == 3 {
		place = gfx.At(x2-float64(img.Width()/2), y2+1-float64((img.Height()+1)/2))
	}
	basic.ChargeFor(c, s.Machine.Screen.Canvas.Draw(img, place))
	return nil
}

// load reads a picture the first time that it is drawn. When too many are kept, the oldest go.
func (s *state) load(c *basic.Call, path string) (*gfx.Image, error) {
	const mostKept = 256
	kept := s.plotter.pictures
	if i := slices.IndexFunc(kept, func(p picture) bool { return p.path == path }); i >= 0 {
		return kept[i].image, nil
	}
	c.Charge(diskCost)
	data, err := s.Machine.Disk.ReadFile(path)
	if err != nil {
		return nil, err
	}
	img, work, err := gfx.Decode(data)
	if basic.ChargeFor(c, work); err != nil {
		return nil, fmt.Errorf("cannot draw %s: %w", path, err)
	}
	pixels := 0
	for i, p := range slices.Backward(kept) {
		if pixels += len(p.image.Pix()); pixels > limits.ImagePixels || len(kept)-i >= mostKept {
			kept = slices.Delete(kept, 0, i+1)
			break
		}
	}
	s.plotter.pictures = append(kept, picture{path, img})
	return img, nil
}
