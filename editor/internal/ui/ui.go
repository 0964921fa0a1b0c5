// Package ui draws the furniture that the shell's full-screen views share: the title bar,
// the key bar, labels, scroll bars and dialogs.
package ui

import (
	"image"

	"basalt/audio"
	"basalt/editor/internal/theme"
	"basalt/machine/input"
	"basalt/video"
	"basalt/video/gfx"
	"basalt/video/grid"
)

// A View fills the screen while the shell's machine stands still.
type View interface {
	// Step runs one frame, and returns its sound, or nil for silence.
	Step(events []input.Event) *audio.Frame
	// Picture returns what to show. It draws only if something has changed.
	Picture() *gfx.Canvas
	// Idle reports whether frames may be left out until there is input.
	Idle() bool
	// Done reports whether the user has left the view.
	Done() bool
}

// BarHeight is the height of the title bar and of the key bar.
const BarHeight = 32

// Margin is the usual space between things, and at the screen's edges.
const Margin = 12

// Body returns the part of the screen between the title bar and the key bar.
func Body() image.Rectangle { return image.Rect(0, BarHeight, video.Width, video.Height-BarHeight) }

// NewCanvas returns a canvas of the screen's size.
func NewCanvas() *gfx.Canvas {
	c, _ := gfx.NewCanvas(video.Width, video.Height) // the screen's size is within every limit
	c.Clear(theme.Ground)
	return c
}

// Width returns the width of a label in pixels.
func Width(text string, font gfx.Font) int {
	width, _, _ := font.Measure(text)
	return width
}

// Label draws one line at the left of a box, centred in its height and shortened to its
// width. It returns the x at which the text ends.
func Label(c *gfx.Canvas, box image.Rectangle, text string, font gfx.Font, ink gfx.Color) int {
	text = Shorten(text, font, box.Dx())
	top := box.Min.Y + (box.Dy()-font.LineHeight())/2
	c.Text(text, float64(box.Min.X), float64(top), 0, font, gfx.Pen{Color: ink})
	return box.Min.X + Width(text, font)
}

// LabelRight is Label at the right of the box. It returns the x at which the text starts.
func LabelRight(c *gfx.Canvas, box image.Rectangle, text string, font gfx.Font, ink gfx.Color) int {
	box.Min.X = max(box.Min.X, box.Max.X-Width(text, font))
	Label(c, box, text, font, ink)
	return box.Min.X
}

// Shorten returns text on one line, cut with an ellipsis if it is wider than width.
func Shorten(text string, font gfx.Font, width int) string {
	var kept []rune
	used, fits := 0.0, 0
	for _, r := range text {
		if r < ' ' {
			r = ' '
		}
		if used += font.Advance(r); used > float64(width)+1 {
			return string(kept[:fits]) + "…"
		}
		if kept = append(kept, r); used+font.Advance('…') <= float64(width) {
			fits = len(kept)
		}
	}
	return string(kept)
}

// Code draws text in the font of programs, and returns the x at which it ends.
func Code(c *gfx.Canvas, corner image.Point, text string, ink gfx.Color) int {
	grid.DrawText(c, text, corner, image.Pt(theme.CellWidth, theme.CellHeight), grid.Style{Ink: ink})
	return corner.X + grid.Width(text)*theme.CellWidth
}

// Card draws a raised panel with round corners.
func Card(c *gfx.Canvas, box image.Rectangle) {
	c.Panel(box, gfx.Panel{Radius: 8, Fill: theme.Raised, Border: theme.Edge, BorderWidth: 1})
}

// Badge draws a short word on a coloured pill at the left of a box, and returns the x at which it ends.
func Badge(c *gfx.Canvas, box image.Rectangle, text string, ink, fill gfx.Color) int {
	const height = 20
	top := box.Min.Y + (box.Dy()-height)/2
	pill := image.Rect(box.Min.X, top, box.Min.X+BadgeWidth(text), top+height)
	c.Panel(pill, gfx.Panel{Radius: 4, Fill: fill})
	Label(c, pill.Add(image.Pt(badgePadding, 0)), text, theme.Small(), ink)
	return pill.Max.X
}

const badgePadding = 6

// BadgeWidth returns the width of a Badge in pixels.
func BadgeWidth(text string) int { return Width(text, theme.Small()) + 2*badgePadding }

// TitleBar draws the top bar: which view this is, what it shows, and a note at the right.
func TitleBar(c *gfx.Canvas, view, title, note string) {
	bar := image.Rect(0, 0, video.Width, BarHeight)
	c.Fill(bar, theme.Void)
	bar.Min.X, bar.Max.X = Margin, bar.Max.X-Margin
	bar.Min.X = Badge(c, bar, view, theme.Void, theme.Accent) + Margin
	bar.Max.X = LabelRight(c, bar, note, theme.Label(), theme.Muted) - Margin
	Label(c, bar, title, theme.Strong(), theme.Text)
}

// ScrollBar draws a thumb in a track for items first to first+shown of total, unless all are shown.
func ScrollBar(c *gfx.Canvas, track image.Rectangle, first, shown, total int) {
	if total <= shown {
		return
	}
	height := max(track.Dy()*shown/total, 24)
	top := track.Min.Y + (track.Dy()-height)*min(first, total-shown)/(total-shown)
	c.Panel(image.Rect(track.Min.X+3, top, track.Max.X-3, top+height), gfx.Panel{Radius: 3, Fill: theme.Edge})
}

// Meter draws a bar that is filled to a fraction from 0 to 1.
func Meter(c *gfx.Canvas, box image.Rectangle, fraction float64, ink gfx.Color) {
	c.Panel(box, gfx.Panel{Radius: box.Dy() / 2, Fill: theme.Edge})
	box.Max.X = box.Min.X + box.Dx()*int(gfx.Channel(fraction))/255
	c.Panel(box, gfx.Panel{Radius: box.Dy() / 2, Fill: ink})
}

// TakeRow cuts a row off the top of a box.
func TakeRow(box *image.Rectangle, height int) image.Rectangle {
	row := *box
	row.Max.Y = row.Min.Y + height
	box.Min.Y += height
	return row
}
