//go:build cgo

package window

import (
	_ "embed"
	"encoding/binary"

	"github.com/veandco/go-sdl2/sdl"

	"basalt/video/gfx"
)

//go:generate rsvg-convert --width 128 --output icon.png ../../../packaging/basalt.svg
//go:embed icon.png
var iconPNG string

// setIcon gives the window its icon, if it can: one without is of as much use.
func setIcon(window *sdl.Window) {
	icon, _, err := gfx.Decode([]byte(iconPNG))
	if err != nil {
		return
	}
	// The surface has pixels of its own, since C may not keep a pointer to Go's.
	surface, err := sdl.CreateRGBSurfaceWithFormat(0, int32(icon.Width()), int32(icon.Height()), 32, sdl.PIXELFORMAT_ARGB8888)
	if err != nil {
		return
	}
	defer surface.Free()
	if _, err := binary.Encode(surface.Pixels(), binary.NativeEndian, icon.Pix()); err == nil {
		window.SetIcon(surface)
	}
}
