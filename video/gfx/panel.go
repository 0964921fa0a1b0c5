package gfx

import (
	"image"
	"math"
)

// Panel is the look of a rectangle with smooth, round corners.
type Panel struct {
	Radius int
	Fill   Color
	// Border lies just inside the rectangle, over the fill.
	Border      Color
	BorderWidth int
}

// Panel blends a panel over the pixels of box.
func (c *Canvas) Panel(box image.Rectangle, p Panel) Work {
	visible := box.Intersect(c.clip)
	if visible.Empty() {
		return shapeWork
	}
	half := min(box.Dx(), box.Dy()) / 2
	radius, border := max(0, min(p.Radius, half)), max(0, min(p.BorderWidth, half))
	edge := max(radius, border)
	fill, rim := Pen{Color: p.Fill}, Pen{Color: p.Border.Over(p.Fill)}
	work := shapeWork
	for y := visible.Min.Y; y < visible.Max.Y; y++ {
		row, down := c.EditRow(y), min(y-box.Min.Y, box.Max.Y-1-y)
		for x := visible.Min.X; x < visible.Max.X; x++ {
			across := min(x-box.Min.X, box.Max.X-1-x)
			if across >= edge {
				pen, end := fill, min(box.Max.X-edge, visible.Max.X)
				if down < border {
					pen = rim
				}
				work += spanWork + pen.paint(row[x:end])
				x = end - 1
				continue
			}
			depth := float64(min(across, down) + 1) // of the pixel's inner side, from the panel's edge
			if across < radius && down < radius {
				dx, dy := float64(radius-across)-0.5, float64(radius-down)-0.5
				depth = float64(radius) + 0.5 - math.Sqrt(float64(dx*dx)+float64(dy*dy))
			}
			color := p.Fill
			if border > 0 {
				color = p.Border.Faded(255 - Channel(depth-float64(border))).Over(color)
			}
			Pen{Color: color}.cover(&row[x], Channel(depth))
			work += spanWork
		}
	}
	return work
}
