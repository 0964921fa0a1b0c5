package video

import (
	"image"

	"basalt/video/gfx"
)

// scaler draws a canvas over an area of the screen. Enlarged pixels stay sharp, and only a screen pixel
// that straddles two of them is mixed; when shrinking, neighbours are mixed so that thin lines survive.
type scaler struct {
	size          image.Point
	area          image.Rectangle
	columns, rows []tap
	line          []gfx.Color
}

// tap is a source pixel, and the share of the next one that is mixed in.
type tap struct {
	index int32
	share uint8
}

// fit prepares for a canvas size and an area, and reports whether they are new.
func (s *scaler) fit(size image.Point, area image.Rectangle) bool {
	if size == s.size && area == s.area {
		return false
	}
	*s = scaler{size, area, taps(size.X, area.Dx()), taps(size.Y, area.Dy()), make([]gfx.Color, size.X)}
	return true
}

func taps(from, to int) []tap {
	result := make([]tap, to)
	for i := range result {
		// In units of 1/to of a source pixel, this pixel covers from units. A window of at most
		// one source pixel in the middle of those touches two source pixels at most.
		window := min(from, to)
		start := i*from + (from-window)/2
		beyond := max(0, start%to+window-to)
		result[i] = tap{int32(start / to), uint8(beyond * 255 / window)}
	}
	return result
}

// screenRows returns the rows of the screen that rows of the canvas affect.
func (s *scaler) screenRows(rows gfx.Band) gfx.Band {
	if rows.Empty() {
		return rows
	}
	return gfx.Band{
		Top:    s.area.Min.Y + rows.Top*s.area.Dy()/s.size.Y,
		Bottom: s.area.Min.Y + (rows.Bottom*s.area.Dy()+s.size.Y-1)/s.size.Y,
	}
}

// draw fills those rows of the area that lie in the frame's clip.
func (s *scaler) draw(frame, canvas *gfx.Canvas, paper gfx.Color) {
	box := s.area.Intersect(frame.Clip())
	for y := box.Min.Y; y < box.Max.Y; y++ {
		out := frame.EditRow(y)[box.Min.X:box.Max.X]
		source := s.rows[y-s.area.Min.Y]
		switch {
		case s.size == s.area.Size():
			flatten(out, canvas.Row(int(source.index)), paper)
		case y > box.Min.Y && source == s.rows[y-1-s.area.Min.Y]:
			copy(out, frame.Row(y - 1)[box.Min.X:])
		default:
			s.mixRows(canvas, source, paper)
			s.stretch(out)
		}
	}
}

// flatten lays a row of pixels over opaque paper.
func flatten(out, row []gfx.Color, paper gfx.Color) {
	out = out[:len(row)]
	for i, color := range row {
		switch {
		case color >= gfx.Black:
			out[i] = color
		case color == gfx.Transparent:
			out[i] = paper
		default:
			out[i] = paper.Mix(color|gfx.Black, color.Alpha())
		}
	}
}

func (s *scaler) mixRows(canvas *gfx.Canvas, source tap, paper gfx.Color) {
	upper := canvas.Row(int(source.index))
	flatten(s.line, upper, paper)
	if source.share == 0 {
		return
	}
	for i, color := range canvas.Row(int(source.index) + 1) {
		if color != upper[i] {
			s.line[i] = s.line[i].Mix(color.Over(paper), source.share)
		}
	}
}

func (s *scaler) stretch(out []gfx.Color) {
	for x, source := range s.columns {
		color := s.line[source.index]
		if source.share != 0 && s.line[source.index+1] != color {
			color = color.Mix(s.line[source.index+1], source.share)
		}
		out[x] = color
	}
}
