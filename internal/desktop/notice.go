package desktop

import (
	"image"
	"time"

	"basalt/video"
	"basalt/video/gfx"
)

// A notice is a line that the window shows for a moment. It is laid over a copy
// of the picture, so it is in no capture or recording.
type notice struct {
	text  string
	until time.Time

	canvas  gfx.Canvas
	source  *gfx.Canvas // what canvas was made from
	version uint64
}

func (n *notice) post(text string) {
	n.text, n.until, n.source = text, time.Now().Add(4*time.Second), nil
}

// over returns the picture with the notice on it, if there is one.
func (n *notice) over(picture *gfx.Canvas) *gfx.Canvas {
	if time.Now().After(n.until) {
		return picture
	}
	if picture == n.source && picture.Version() == n.version {
		return &n.canvas
	}
	n.source, n.version = picture, picture.Version()
	n.canvas.CopyFrom(picture)

	const margin = 12
	font := gfx.Font{Size: 18}
	width, height, _ := font.Measure(n.text)
	for width > video.Width-4*margin && font.Size > 9 {
		font.Size--
		width, height, _ = font.Measure(n.text)
	}
	text := image.Rect(0, 0, width, height).Add(image.Pt((video.Width-width)/2, 2*margin))
	n.canvas.Fill(text.Inset(-margin), gfx.RGB(0xff, 0xb3, 0x47))
	n.canvas.Fill(text.Inset(2-margin), gfx.RGB(0x14, 0x16, 0x1f))
	n.canvas.Text(n.text, float64(text.Min.X), float64(text.Min.Y), 0, font, gfx.Pen{Color: gfx.White})
	return &n.canvas
}
