// Package video is the machine's display: a canvas, a text layer above it and widgets above both,
// composed into a picture of 960 by 640 pixels.
//
// The layers are in the packages gfx, grid and widget, and package capture turns pictures into files.
// A screen is plain data and plain computation: the same calls give the same pixels on every processor.
package video

import (
	"image"

	"basalt/video/gfx"
	"basalt/video/grid"
	"basalt/video/widget"
)

// The size of the screen, in pixels.
const (
	Width  = 960
	Height = 640
)

// Bounds returns the rectangle of the whole screen.
func Bounds() image.Rectangle { return image.Rect(0, 0, Width, Height) }

// TextLayout returns the layout of a text grid that covers the screen. A new screen has 68 by 26.
// Up to 80 by 26 the characters are of the usual size; beyond that, up to 160 by 53, they are half as large.
func TextLayout(columns, rows int) grid.Layout {
	return grid.Layout{Columns: columns, Rows: rows, Area: Bounds()}
}

// Settings says how a screen's layers are put together. They may be changed at any time.
type Settings struct {
	// View is the part of the screen for the canvas, which is scaled to fit it, keeping its shape, and centred.
	View image.Rectangle
	// Paper shows through the canvas where it is transparent.
	Paper gfx.Color
	// Border surrounds the canvas.
	Border gfx.Color
	// HideCanvas hides the canvas and the widgets; HideText hides the text.
	HideCanvas, HideText bool
}

// Screen is the layers of one display. Change the layers through their methods, and never replace them.
type Screen struct {
	Settings
	Canvas  *gfx.Canvas
	Text    *grid.Grid
	Widgets *widget.Set

	front *gfx.Canvas // the page on show while flipping is manual, or nil
	blink blink
	cache *composition `snapshot:"-"`
}

// NewScreen returns a black screen with a transparent canvas of the screen's size and an empty text layer.
func NewScreen() *Screen {
	return &Screen{
		Settings: defaultSettings(),
		Canvas:   fullCanvas(),
		Text:     grid.New(TextLayout(68, 26)),
		Widgets:  new(widget.Set),
	}
}

func defaultSettings() Settings { return Settings{View: Bounds(), Paper: gfx.Black, Border: gfx.Black} }

func fullCanvas() *gfx.Canvas {
	c, _ := gfx.NewCanvas(Width, Height) // the screen is within the limit
	return c
}

// ResetGraphics makes all but the text layer as on a new screen.
func (s *Screen) ResetGraphics() {
	s.Settings, s.front = defaultSettings(), nil
	s.Widgets.Clear()
	_, _ = s.Canvas.Resize(Width, Height) // the screen is within the limit
	s.Canvas.Clear(gfx.Transparent)
}

// SetManualFlip chooses whether drawing on the canvas shows at once, or only after Flip.
func (s *Screen) SetManualFlip(manual bool) gfx.Work {
	if manual == s.ManualFlip() {
		return 0
	}
	if !manual {
		s.front = nil
		return 0
	}
	s.front = new(gfx.Canvas)
	return 4 * s.Flip() // fresh memory is slow
}

// ManualFlip reports whether drawing shows only after Flip.
func (s *Screen) ManualFlip() bool { return s.front != nil }

// Flip shows what is on the canvas, which keeps its picture. It does nothing unless flipping is manual.
func (s *Screen) Flip() gfx.Work {
	if s.front == nil {
		return 0
	}
	return s.front.CopyFrom(s.Canvas)
}

// Front returns the page on show. While flipping is manual that is not the canvas,
// and what is drawn on it lasts until the next Flip and leaves the canvas untouched.
func (s *Screen) Front() *gfx.Canvas {
	if s.front != nil {
		return s.front
	}
	return s.Canvas
}

// CanvasArea returns the part of the screen that the canvas covers.
func (s *Screen) CanvasArea() image.Rectangle {
	view, canvas := s.View.Intersect(Bounds()), s.Front().Bounds().Size()
	if view.Empty() {
		view = Bounds()
	}
	size := image.Pt(view.Dx(), max(1, canvas.Y*view.Dx()/canvas.X))
	if size.Y > view.Dy() {
		size = image.Pt(max(1, canvas.X*view.Dy()/canvas.Y), view.Dy())
	}
	corner := view.Min.Add(view.Size().Sub(size).Div(2))
	return image.Rectangle{corner, corner.Add(size)}
}

// ToCanvas returns the pixel of the canvas under a pixel of the screen. It may lie outside the canvas.
func (s *Screen) ToCanvas(x, y int) (canvasX, canvasY int) {
	area, canvas := s.CanvasArea(), s.Front()
	scale := func(offset, from, to int) int {
		return gfx.Pixel((float64(offset) + 0.5) * float64(to) / float64(from))
	}
	return scale(x-area.Min.X, area.Dx(), canvas.Width()), scale(y-area.Min.Y, area.Dy(), canvas.Height())
}
