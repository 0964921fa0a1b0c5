package video

// A cursor is lit, then dark, for blinkFrames each. After blinkSpan frames at rest
// it stays lit, so that the picture of an idle machine stops changing.
const (
	blinkFrames = 32
	blinkSpan   = 20 * blinkFrames
)

// blink times the text cursor and the carets of edit fields.
type blink struct {
	rest int // frames since a cursor last moved, up to blinkSpan
	seen cursors
}

// cursors tells when any cursor has moved.
type cursors struct {
	column, line int
	widgets      int
	shown        bool
}

// Tick tells the screen that a frame has passed, which makes cursors blink.
func (s *Screen) Tick() {
	column, row := s.Text.Cursor()
	now := cursors{column, row + s.Text.Scrolled(), s.Widgets.Tick(s.Front().Bounds().Size()), s.Text.ShowCursor}
	if now != s.blink.seen {
		s.blink = blink{seen: now}
	} else if s.blink.rest < blinkSpan {
		s.blink.rest++
	}
}

func (b blink) lit() bool { return b.rest/blinkFrames%2 == 0 }
