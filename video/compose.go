package video

import (
	"image"

	"basalt/video/gfx"
)

// composition is the composed picture and what it was made from. A screen that lacks it makes it again.
type composition struct {
	frame    *gfx.Canvas
	settings Settings
	page     *gfx.Canvas
	scaler   scaler
	digests  [Height]uint64
	stale    gfx.Band // the rows whose digests are out of date
	digest   uint64
}

// Compose returns the picture on the screen, which is opaque. It redraws only the rows that changed, so asking
// again costs nothing. The picture belongs to the screen, and its Version changes only when it was redrawn.
func (s *Screen) Compose() *gfx.Canvas {
	if s.cache == nil {
		s.cache = &composition{frame: fullCanvas()}
	}
	c, page, area, lit := s.cache, s.Front(), s.CanvasArea(), s.blink.lit()

	rescaled := c.scaler.fit(page.Bounds().Size(), area)
	rows := c.scaler.screenRows(page.TakeDamage()).Union(s.Text.TakeDamage(lit))
	widgetsChanged := s.Widgets.Refresh(page, s.Paper|gfx.Black, lit)
	if widgetsChanged || rescaled || c.settings != s.Settings || c.page != page {
		c.settings, c.page, rows = s.Settings, page, gfx.Band{Bottom: Height}
	}
	c.frame.SetClip(image.Rect(0, rows.Top, Width, rows.Bottom))
	band := c.frame.Clip()
	if !band.Empty() {
		if s.HideCanvas || area != Bounds() {
			c.frame.Clear(s.Border | gfx.Black)
		}
		if !s.HideCanvas {
			c.scaler.draw(c.frame, page, s.Paper|gfx.Black)
		}
		if !s.HideText && !s.Text.Backed() {
			s.Text.Draw(c.frame, lit)
		}
		if !s.HideCanvas {
			s.Widgets.Draw(c.frame, page.Bounds().Size(), area)
		}
		if !s.HideText && s.Text.Backed() {
			s.Text.Draw(c.frame, lit)
		}
		c.stale = c.stale.Union(gfx.Band{Top: band.Min.Y, Bottom: band.Max.Y})
	}
	c.frame.SetClip(Bounds())
	return c.frame
}
