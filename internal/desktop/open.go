//go:build cgo

package desktop

import (
	"basalt/internal/desktop/speaker"
	"basalt/internal/desktop/window"
)

// Open opens the window. Its screenshots and GIFs go into the folder captures.
func Open(captures string) (*Desktop, error) {
	w, err := window.Open()
	if err != nil {
		return nil, err
	}
	return newDesktop(w, speaker.New(), captures), nil
}
