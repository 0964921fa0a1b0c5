package demos

import (
	"fmt"
	"image"
	"strings"

	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/video"
	"basalt/video/gfx"
)

// The grid of cards. A card is a picture above a caption.
const (
	columns, visibleRows        = 5, 3
	pictureWidth, pictureHeight = 168, 112
	cardInset, captionHeight    = 4, 28
	cardWidth                   = pictureWidth + 2*cardInset
	cardHeight                  = cardInset + pictureHeight + captionHeight
	gridLeft                    = (video.Width - columns*cardWidth - (columns-1)*ui.Margin) / 2
)

// cardBox returns the bounds of the nth card on show.
func cardBox(n int) image.Rectangle {
	corner := image.Pt(gridLeft+n%columns*(cardWidth+ui.Margin), ui.BarHeight+ui.Margin+n/columns*(cardHeight+ui.Margin))
	return image.Rect(0, 0, cardWidth, cardHeight).Add(corner)
}

// Picture returns the browser's screen.
func (b *Browser) Picture() *gfx.Canvas {
	c := b.canvas
	if b.drawn {
		return c
	}
	b.drawn = true
	c.Clear(theme.Ground)
	ui.TitleBar(c, "DEMOS", "Play one, then see how it is made", fmt.Sprintf("%d of %d", min(b.selected+1, len(b.demos)), len(b.demos)))
	ui.KeyBar(c, hints())
	first, end := b.visible()
	for i := first; i < end; i++ {
		b.demos[i].drawCard(c, cardBox(i-first), i == b.selected)
	}
	grid := cardBox(0).Union(cardBox(columns*visibleRows - 1))
	ui.ScrollBar(c, image.Rect(grid.Max.X+2, grid.Min.Y, video.Width-2, grid.Max.Y), b.top, visibleRows, b.rows())
	if len(b.demos) > 0 {
		b.demos[b.selected].describe(c, image.Rect(grid.Min.X, grid.Max.Y+ui.Margin, grid.Max.X, ui.Body().Max.Y-ui.Margin))
	}
	return c
}

func (d *demo) drawCard(c *gfx.Canvas, box image.Rectangle, selected bool) {
	font, ink := theme.Label(), theme.Muted
	if selected {
		font, ink = theme.Strong(), theme.Void
		c.Panel(box, gfx.Panel{Radius: 8, Fill: theme.Accent})
	} else {
		ui.Card(c, box)
	}
	corner := box.Min.Add(image.Pt(cardInset, cardInset))
	if thumbnail := d.picture(); thumbnail != nil {
		c.Draw(thumbnail, gfx.At(float64(corner.X), float64(corner.Y)))
	} else {
		d.drawListing(c, image.Rect(0, 0, pictureWidth, pictureHeight).Add(corner))
	}
	ui.Label(c, image.Rect(corner.X+cardInset, box.Max.Y-captionHeight, box.Max.X-2*cardInset, box.Max.Y), d.title, font, ink)
}

// picture returns the cart's cover at the size of a card, or nil if it has none that can be read.
func (d *demo) picture() *gfx.Image {
	if d.cover != nil {
		if cover, _, err := gfx.Decode(d.cover); err == nil {
			d.thumbnail, _ = cover.Thumbnail(pictureWidth, pictureHeight) // the size is within the limit
		}
		d.cover = nil
	}
	return d.thumbnail
}

// drawListing shows the start of the program in place of a picture.
func (d *demo) drawListing(c *gfx.Canvas, box image.Rectangle) {
	c.Fill(box, theme.Void)
	c.SetClip(box.Inset(cardInset))
	defer c.SetClip(c.Bounds())
	c.Text(d.source, float64(c.Clip().Min.X), float64(c.Clip().Min.Y), 0, gfx.Font{Face: gfx.Pixels, Size: 12}, gfx.Pen{Color: theme.Comment})
}

func (d *demo) describe(c *gfx.Canvas, box image.Rectangle) {
	const headingHeight, lineHeight, lines = 32, 20, 2
	ui.Card(c, box)
	box = box.Inset(ui.Margin / 2)
	row := image.Rect(box.Min.X+ui.Margin, box.Min.Y, box.Max.X-ui.Margin, box.Min.Y+headingHeight)
	heading := row
	size := fmt.Sprintf("%d lines", strings.Count(strings.TrimSpace(d.source), "\n")+1)
	heading.Max.X = ui.LabelRight(c, heading, size+" · basalt run "+d.name, theme.Label(), theme.Faint) - ui.Margin
	heading.Min.X = ui.Label(c, heading, d.title, theme.Heading(), theme.Text) + ui.Margin
	ui.Badge(c, heading, strings.ToUpper(d.rom), theme.Void, theme.Cool)

	text := ui.WrapLabel(d.description, row.Dx(), theme.Label())
	if len(text) > lines {
		text = append(text[:lines-1], strings.Join(text[lines-1:], " ")) // which Label shortens
	}
	row.Min.Y, row.Max.Y = row.Max.Y, row.Max.Y+lineHeight
	for i, line := range text {
		ui.Label(c, row.Add(image.Pt(0, i*lineHeight)), line, theme.Label(), theme.Muted)
	}
}
