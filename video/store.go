package video

import (
	"fmt"

	"basalt/video/gfx"
	"basalt/video/grid"
	"basalt/video/internal/wire"
	"basalt/video/widget"
)

// storeFormat is the first byte of a stored screen.
const storeFormat = 1

// MarshalBinary returns the screen in a form that every later release can read. It never fails.
// The text layer's scrollback is left out, so that sharing a screen shares only what was on show.
func (s *Screen) MarshalBinary() ([]byte, error) {
	return append([]byte{storeFormat}, wire.Write(s.code)...), nil
}

// UnmarshalBinary replaces the screen and its layers with stored ones. After an error the screen is unchanged.
func (s *Screen) UnmarshalBinary(data []byte) error {
	if len(data) == 0 {
		return wire.ErrDamaged
	}
	if data[0] != storeFormat {
		return fmt.Errorf("the stored screen has format %d, and this Basalt reads format %d", data[0], storeFormat)
	}
	stored := Screen{Canvas: new(gfx.Canvas), Text: new(grid.Grid), Widgets: new(widget.Set)}
	if err := wire.Read(data[1:], stored.code); err != nil {
		return err
	}
	*s = stored
	return nil
}

// Pack squeezes a screen that is being set aside, as in a snapshot, and returns how many bytes that saved.
// The screen may be copied, but not used, until Unpack.
func (s *Screen) Pack() (saved int) {
	if s.front != nil {
		saved = s.front.Pack()
	}
	return saved + s.Canvas.Pack()
}

// Unpack undoes Pack.
func (s *Screen) Unpack() {
	s.Canvas.Unpack()
	s.Front().Unpack()
}

func (s *Screen) code(c *wire.Codec) {
	c.Rectangle(&s.View)
	wire.Int(c, &s.Paper, &s.Border)
	c.Bool(&s.HideCanvas, &s.HideText)
	s.Canvas.Code(c)
	if wire.Optional(c, &s.front) {
		s.front.Code(c)
	}
	s.Text.Code(c)
	s.Widgets.Code(c)
	wire.Range(c, &s.blink.rest, 0, blinkSpan)
	wire.Int(c, &s.blink.seen.column, &s.blink.seen.line, &s.blink.seen.widgets)
	c.Bool(&s.blink.seen.shown)
}
