package ui

import (
	"image"
	"strings"

	"basalt/editor/internal/theme"
	"basalt/machine/input"
	"basalt/video"
	"basalt/video/gfx"
)

// A Dialog asks a question over a dimmed screen.
type Dialog struct {
	Title, Text string
	Choices     Hints
}

const dialogWidth, dialogPadding, dialogLine = 620, 28, 22

func (d Dialog) layout() (card, title, choices image.Rectangle, lines []string) {
	lines = WrapLabel(d.Text, dialogWidth-2*dialogPadding, theme.Label())
	height := 2*dialogPadding + 2*(BarHeight+Margin/2) + len(lines)*dialogLine
	card = image.Rect(0, 0, dialogWidth, height).Add(image.Pt((video.Width-dialogWidth)/2, (video.Height-height)*2/5))
	title, choices = card.Inset(dialogPadding), card.Inset(dialogPadding)
	title.Max.Y, choices.Min.Y = title.Min.Y+BarHeight, choices.Max.Y-BarHeight+Margin/2
	return card, title, choices, lines
}

// Draw draws the dialog over what is on the canvas.
func (d Dialog) Draw(c *gfx.Canvas) {
	card, title, choices, lines := d.layout()
	c.Fill(c.Bounds(), theme.Shade)
	Card(c, card)
	Label(c, title, d.Title, theme.Heading(), theme.Accent)
	row := image.Rect(title.Min.X, title.Max.Y+Margin/2, title.Max.X, title.Max.Y+Margin/2+dialogLine)
	for i, line := range lines {
		Label(c, row.Add(image.Pt(0, i*dialogLine)), line, theme.Label(), theme.Text)
	}
	d.Choices.Draw(c, choices)
}

// Answer returns the key of the choice that an event makes, by pressing, typing or clicking it.
func (d Dialog) Answer(e input.Event) (input.Key, bool) {
	_, _, choices, _ := d.layout()
	e = d.Choices.Translate(e, choices)
	for _, choice := range d.Choices {
		pressed := e.Kind == input.KeyDown && e.Key == choice.Key && !e.Repeat && e.Mods&input.Ctrl == 0
		if pressed || e.Kind == input.Text && strings.EqualFold(e.Text, string(choice.Key)) {
			return choice.Key, true
		}
	}
	return "", false
}
