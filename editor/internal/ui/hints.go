package ui

import (
	"image"
	"strings"
	"unicode/utf8"

	"basalt/editor/internal/theme"
	"basalt/machine/input"
	"basalt/video"
	"basalt/video/gfx"
)

// A Hint tells the user what a key does. Clicking it presses the key.
type Hint struct {
	Key   input.Key
	Mods  input.Mods
	Label string
}

// Cap returns the key's name as it is shown, such as "Ctrl+F".
func (h Hint) Cap() string {
	_, size := utf8.DecodeRuneInString(string(h.Key))
	name := strings.ToUpper(string(h.Key[:size])) + string(h.Key[size:])
	switch h.Key {
	case input.Escape:
		name = "Esc"
	case input.Left:
		name = "←"
	case input.Right:
		name = "→"
	case input.Up:
		name = "↑"
	case input.Down:
		name = "↓"
	}
	if h.Mods&input.Shift != 0 {
		name = "Shift+" + name
	}
	if h.Mods&input.Ctrl != 0 {
		name = "Ctrl+" + name
	}
	return name
}

const capGap, hintGap = 5, 16

func (h Hint) width() int { return BadgeWidth(h.Cap()) + capGap + Width(h.Label, theme.Label()) }

// Hints is a row of hints.
type Hints []Hint

// Draw draws the hints from the left of a box.
func (hints Hints) Draw(c *gfx.Canvas, box image.Rectangle) {
	for _, h := range hints {
		label := box
		label.Min.X = Badge(c, box, h.Cap(), theme.Text, theme.Edge) + capGap
		Label(c, label, h.Label, theme.Label(), theme.Muted)
		box.Min.X += h.width() + hintGap
	}
}

// Translate turns a click on a hint that was drawn in box into a press of its key. It leaves other events as they are.
func (hints Hints) Translate(e input.Event, box image.Rectangle) input.Event {
	at, clicked := Clicked(e)
	if !clicked || !at.In(box) {
		return e
	}
	for _, h := range hints {
		if box.Min.X += h.width() + hintGap; at.X < box.Min.X-hintGap/2 {
			return input.Event{Kind: input.KeyDown, Key: h.Key, Mods: h.Mods}
		}
	}
	return e
}

func keyBarBox() image.Rectangle { return image.Rect(Margin, Body().Max.Y, video.Width, video.Height) }

// KeyBar draws the bottom bar.
func KeyBar(c *gfx.Canvas, hints Hints) {
	c.Fill(image.Rect(0, Body().Max.Y, video.Width, video.Height), theme.Void)
	hints.Draw(c, keyBarBox())
}

// TranslateKeyBar turns a click on the bottom bar into a press of the key under it.
func TranslateKeyBar(e input.Event, hints Hints) input.Event { return hints.Translate(e, keyBarBox()) }
