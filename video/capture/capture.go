// Package capture turns a screen's pictures into PNG files and animated GIFs.
package capture

import (
	"io"

	"basalt/video/gfx"
)

// PNG writes a picture as a PNG file.
func PNG(w io.Writer, picture gfx.Picture) error {
	_, err := gfx.Encode(w, picture, gfx.PNG)
	return err
}

// The machine shows 60 frames a second. Viewers cannot play a GIF that fast, so every second frame is kept.
const (
	frameRate = 60
	frameStep = 2
)

// watcher tells when a canvas may look different.
type watcher struct {
	canvas  *gfx.Canvas
	version uint64
}

func (w *watcher) changed(frame *gfx.Canvas) bool {
	before := *w
	*w = watcher{frame, frame.Version()}
	return before != *w
}
