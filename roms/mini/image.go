package mini

import (
	"basalt/basic"
	"basalt/video/gfx"
)

func (s *state) image(c *basic.Call) error {
	img, err := s.plotter.pictures.Load(c, s.Machine.Disk, c.Text(0))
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
