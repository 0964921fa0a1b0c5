package library

import (
	"basalt/basic"
	"basalt/basic/source"
	"basalt/roms/b256/internal/pane"
	"basalt/roms/b256/internal/sprite"
	"basalt/video/gfx"
	"basalt/video/grid"
)

func displayRows() []basic.Builtin {
	const slide = "fastgraphics\nfor x = 0 to 300 step 5\n  clg\n  circle x, 150, 20\n  refresh\nnext x"
	return []basic.Builtin{
		{
			Name: "GRAPHSIZE", Sig: "width, height", Cost: 200, Do: basic.Method((*state).graphSize),
			Help: "Changes the size of the canvas, which starts as 300 by 300, and keeps its picture.", Example: "graphsize 460, 240\nline 0, 0, 459, 239",
		},
		{
			Name: "GRAPHWIDTH", Sig: "-> int", Cost: 1, Do: report(func(s *state) int { return s.Machine.Screen.Canvas.Width() }),
			Help: "The width of the canvas.", Example: "print graphwidth",
		},
		{
			Name: "GRAPHHEIGHT", Sig: "-> int", Cost: 1, Do: report(func(s *state) int { return s.Machine.Screen.Canvas.Height() }),
			Help: "The height of the canvas.", Example: "print graphheight",
		},
		{
			Name: "CLG", Sig: "[colour?]", Cost: 2, Do: basic.Method((*state).clg),
			Help: "Wipes the canvas, or fills it with a colour.", Example: "clg darkblue",
		},
		{
			Name: "FASTGRAPHICS", Cost: 1, Do: basic.Method((*state).fastGraphics),
			Help: "From now on, shows what is drawn only at each REFRESH.", Example: slide,
		},
		{
			Name: "REFRESH", Cost: 1, Do: basic.Method((*state).refresh),
			Help: "After FASTGRAPHICS, shows the canvas and the sprites, and waits for the next frame.", Example: slide,
		},
		{
			Name: "GRAPHVISIBLE", Sig: "shown?", Cost: 200, Do: basic.Method((*state).graphVisible),
			Help: "Shows or hides the canvas, which otherwise appears when it is first used.", Example: "graphvisible true",
		},
		{
			Name: "OUTPUTVISIBLE", Sig: "shown?", Cost: 200, Do: basic.Method((*state).outputVisible),
			Help: "Shows or hides the text pane; without it, the canvas fills the screen.", Example: "outputvisible false\ncircle 150, 150, 140",
		},
		{
			Name: "EDITVISIBLE", Sig: "shown?", Do: func(*basic.Call) error { return nil },
			Help: "Has nothing to hide, since Basalt's editor is never on the screen while a program runs.", Example: "editvisible false",
		},
	}
}

const (
	startSize = 300
	never     = -1 // as a frame's number
)

// display is what is on the screen, and what has yet to be.
//
// Sprites are drawn on the screen's front page, so that the canvas never holds
// them. That page is flipped by REFRESH, or without FASTGRAPHICS after each turn.
type display struct {
	sprites sprite.Set

	used, canvasHidden, textHidden bool
	fast                           bool

	changes, strokes int // since the last flip; strokes are those changes that were points or lines
	shown            int // the part of this frame that REFRESH has used, out of wholeFrame

	// The last frame in which the canvas was wiped, in which showing the
	// sprites was charged for, and that a REFRESH waited for.
	wiped, charged, resumed int64

	moves []uint8 // of each sprite, in this frame
}

func (s *state) resetDisplay() {
	screen := s.Machine.Screen
	screen.ResetGraphics()
	_, _ = screen.Canvas.Resize(startSize, startSize) // within any limit
	screen.Text.Style = grid.Style{Ink: grid.DefaultInk}
	s.display = display{wiped: never, charged: never, resumed: never}
	s.arrange()
}

func (s *state) arrange() gfx.Work {
	d := &s.display
	return pane.Arrange(s.Machine.Screen, d.used && !d.canvasHidden, !d.textHidden)
}

func (s *state) showCanvas(c *basic.Call) {
	if !s.display.used {
		s.display.used = true
		basic.ChargeFor(c, s.arrange())
	}
}

func (s *state) showText(c *basic.Call, shown bool) {
	if s.display.textHidden == shown {
		s.display.textHidden = !shown
		basic.ChargeFor(c, s.arrange())
	}
}

// change says that the canvas or a sprite is about to change, and returns the canvas.
func (s *state) change(c *basic.Call) *gfx.Canvas {
	d, canvas := &s.display, s.Machine.Screen.Canvas
	s.showCanvas(c)
	d.changes++
	if d.sprites.Len() > 0 && !d.fast && d.charged != s.Machine.Frame() {
		d.charged = s.Machine.Frame()
		c.Charge(d.sprites.Effort(canvas) + len(canvas.Pix())/64)
	}
	return canvas
}

func (s *state) flip() gfx.Work {
	d, screen := &s.display, s.Machine.Screen
	d.changes, d.strokes = 0, 0
	if !screen.ManualFlip() {
		return 0
	}
	return screen.Flip() + d.sprites.Draw(screen.Front())
}

// BeginFrame implements rom.Host.
func (s *state) BeginFrame() {
	s.display.shown = 0
	clear(s.display.moves)
	s.followMouse()
}

// EndTurn implements rom.Host.
func (s *state) EndTurn() {
	if s.display.changes > 0 && !s.display.fast {
		s.flip()
	}
}

// EndRun implements rom.Host. It shows the last picture, refreshed or not.
func (s *state) EndRun() { s.flip() }

func (s *state) fastGraphics(c *basic.Call) error {
	if !s.display.fast {
		s.showCanvas(c)
		s.display.fast = true
		basic.ChargeFor(c, s.flip()+s.Machine.Screen.SetManualFlip(true))
	}
	return nil
}

const wholeFrame = 256

// share returns how much of a frame a REFRESH takes. A picture that is shown
// growing stroke by stroke would take hours at one stroke a frame.
func (d *display) share() int {
	switch {
	case d.changes == 0 || d.changes != d.strokes:
		return wholeFrame
	case d.strokes == 1:
		return 1
	}
	return wholeFrame / 16
}

func (s *state) refresh(c *basic.Call) error {
	d := &s.display
	if !d.fast {
		return nil
	}
	d.shown += d.share()
	if basic.ChargeFor(c, s.flip()); d.shown < wholeFrame {
		return nil
	}
	d.resumed = s.Machine.Frame() + 1
	return c.EndFrame()
}

// clg lets each picture be seen before it is wiped. That also paces the
// animations that count on the original's slowness.
func (s *state) clg(c *basic.Call) error {
	colour, err := colourOr(c, 0)
	if err != nil {
		return err
	}
	if d := &s.display; !d.fast && d.wiped == s.Machine.Frame() {
		return c.Wait()
	}
	s.display.wiped = s.Machine.Frame()
	basic.ChargeFor(c, s.change(c).Clear(colour))
	return nil
}

func (s *state) graphSize(c *basic.Call) error {
	width, height := whole(c, 0), whole(c, 1)
	if width < 1 || height < 1 {
		width, height = startSize, startSize
	}
	work, err := s.change(c).Resize(width, height)
	if err != nil {
		return source.TooLarge.Errorf("%v", err)
	}
	basic.ChargeFor(c, work+s.flip()+s.arrange())
	return nil
}

func (s *state) graphVisible(c *basic.Call) error {
	s.display.used, s.display.canvasHidden = true, !flag(c, 0)
	basic.ChargeFor(c, s.arrange())
	return nil
}

func (s *state) outputVisible(c *basic.Call) error {
	s.showText(c, flag(c, 0))
	return nil
}
