package library

import (
	"image"
	"strings"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/internal/limits"
	"basalt/video/gfx"
)

func letteringRows() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "TEXT", Sig: "x, y, text$ | x, y, width, height, text$", Cost: 10, Do: basic.Method((*state).text),
			Help: "Draws a string with the pen from its top left corner, or wraps it in a box.", Example: `text 20, 20, "Hello"`,
		},
		{
			Name: "FONT", Sig: "name$[, points[, weight[, italic?]]]", Cost: 20, Do: basic.Method((*state).font),
			Help: "Chooses the letters of TEXT; a weight of 50 is normal, and 75 bold.", Example: "font \"Arial\", 40, 75\ntext 20, 100, \"Big\"",
		},
		{
			Name: "TEXTWIDTH", Sig: "text$ -> int", Cost: 2, Do: basic.Method((*state).textWidth),
			Help: "The width in pixels that TEXT would give a string.", Example: `text 150 - textwidth("Centred") / 2, 140, "Centred"`,
		},
		{
			Name: "TEXTHEIGHT", Sig: "[text$] -> int", Cost: 2, Do: basic.Method((*state).textHeight),
			Help: "The height in pixels of a line of TEXT, or of a string's lines.", Example: "print textheight()",
		},
	}
}

const (
	startPoints    = 12
	pixelsPerPoint = 96.0 / 72
	boldFrom       = 63
)

func startFont() gfx.Font { return gfx.Font{Size: startPoints * pixelsPerPoint} }

func (s *state) font(c *basic.Call) error {
	c.Charge(len(c.Text(0)) / 2)
	points := c.IntOr(1, 0)
	if points < 1 {
		points = startPoints
	}
	s.ink.font = gfx.Font{Face: gfx.FaceNamed(c.Text(0)), Size: float64(points) * pixelsPerPoint, Bold: c.IntOr(2, 0) >= boldFrom, Italic: flag(c, 3)}
	return nil
}

func (s *state) measure(c *basic.Call, text string) (width, height int) {
	width, height, work := s.ink.font.Measure(text)
	basic.ChargeFor(c, work)
	return width, height
}

func (s *state) textWidth(c *basic.Call) error {
	width, _ := s.measure(c, c.Text(0))
	return c.ReturnInt(width)
}

func (s *state) textHeight(c *basic.Call) error {
	_, height := s.measure(c, c.TextOr(0, ""))
	return c.ReturnInt(max(height, s.ink.font.LineHeight()))
}

func (s *state) text(c *basic.Call) error {
	canvas, text := s.change(c), c.Text(c.Len()-1)
	if c.Len() > 3 {
		corner := image.Pt(whole(c, 0), whole(c, 1))
		canvas.SetClip(image.Rectangle{Min: corner, Max: corner.Add(image.Pt(whole(c, 2), whole(c, 3)))})
		defer canvas.SetClip(canvas.Bounds())
		text = s.wrap(c, text[:min(len(text), limits.WrappedBytes)], whole(c, 2))
	}
	basic.ChargeFor(c, canvas.Text(text, coordinate(c, 0), coordinate(c, 1), 0, s.ink.font, s.ink.stroke()))
	return nil
}

// wrap breaks lines at spaces, to keep them within a width.
func (s *state) wrap(c *basic.Call, text string, width int) string {
	var wrapped strings.Builder
	space := maths.Int(s.ink.font.Advance(' '))
	for line := range strings.Lines(text) {
		used := 0
		for word := range strings.SplitAfterSeq(line, " ") {
			size, _ := s.measure(c, word)
			if used += size; used > size && used-space > width {
				wrapped.WriteByte('\n')
				used = size
			}
			wrapped.WriteString(word)
		}
	}
	return wrapped.String()
}
