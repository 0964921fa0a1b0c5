package best

import "basalt/basic"

// A window is one of the two that take turns on the screen.
type window bool

const (
	console  window = false
	graphics window = true
)

func (s *state) showWindow(w window) {
	screen := s.Machine.Screen
	screen.HideText, screen.HideCanvas = w == graphics, w == console
	s.drawing.shown = s.drawing.shown || w == graphics
}

func screenWords() []basic.Builtin {
	return []basic.Builtin{
		{
			Name: "CON SHOW", Do: switchTo(console),
			Help: "Shows the text console in place of the graphics window.", Example: "DRAW FCIRC 480, 320, 99\nDELAY 1\nCON SHOW\nPRINT \"Back again\"",
		},
		{
			Name: "SCR SHOW", Do: switchTo(graphics),
			Help: "Shows the graphics window in place of the text console, as the first drawing does.", Example: "SCR SHOW\nDELAY 1",
		},
		{
			Name: "DRAW MANUAL", Do: flipping(true),
			Help: "Keeps what is drawn from now on out of sight until DRAW UPDATE.", Example: "DRAW MANUAL\nDRAW FCIRC 480, 320, 99\nDELAY 1\nDRAW UPDATE",
		},
		{
			Name: "DRAW AUTO", Do: flipping(false),
			Help: "Shows drawing as it happens again, after DRAW MANUAL.", Example: "DRAW MANUAL\nDRAW FCIRC 480, 320, 99\nDRAW AUTO",
		},
		{
			Name: "DRAW UPDATE", Do: method((*state).update),
			Help:    "Shows what has been drawn, and waits for the next frame.",
			Example: "DRAW MANUAL\nFOR x = 0 TO 960 STEP 8\n  DRAW CLEAR 0, 0, 0\n  DRAW FCIRC x, 320, 40\n  DRAW UPDATE\nNEXT",
		},
		{
			Name: "SCR SIZE", Sig: "-> int, int | width, height", Usage: "SCR SIZE|2\nSCR SIZE width, height", Do: method((*state).screenSize),
			Help:    "Gives the width and height of the graphics window, or sets them; it is scaled to fit the screen.",
			Example: "SCR SIZE 240, 160\nDRAW RECT 2, 2, 237, 157\nw h = SCR SIZE|2",
		},
		{
			Name: "SCR WIDTH", Sig: "-> int", Do: method((*state).screenWidth),
			Help: "The width of the graphics window.", Example: "PRINT SCR WIDTH",
		},
		{
			Name: "SCR HEIGHT", Sig: "-> int", Do: method((*state).screenHeight),
			Help: "The height of the graphics window.", Example: "PRINT SCR HEIGHT",
		},
		{
			Name: "SCR CENTER", Sig: "-> float, float", Usage: "SCR CENTER|2", Do: method((*state).screenCentre),
			Help: "The x and y of the middle of the graphics window.", Example: "DRAW CIRC SCR CENTER|2, 100",
		},
		{
			Name: "SCR SCALE", Sig: "-> int", Do: func(c *basic.Call) error { return c.ReturnInt(1) },
			Help: "How many pixels make a point, which on this machine is always 1.", Example: "PRINT SCR WIDTH * SCR SCALE",
		},
		{
			Name: "HSV2RGB", Sig: "hue, saturation, value -> float, float, float", Usage: "HSV2RGB|3(hue, saturation, value)", Cost: 2, Do: convertColour(toRGB),
			Help:    "The red, green and blue of a colour; all six numbers go from 0 to 1, and hue goes round.",
			Example: "FOR x = 0 TO 959\n  DRAW COLOR HSV2RGB|3(x / 960, 1, 1)\n  DRAW LINE x, 0, x, 639\nNEXT",
		},
		{
			Name: "RGB2HSV", Sig: "red, green, blue -> float, float, float", Usage: "RGB2HSV|3(red, green, blue)", Cost: 2, Do: convertColour(toHSV),
			Help: "The hue, saturation and value of a colour, each from 0 to 1.", Example: "h s v = RGB2HSV|3(0, 0.5, 1)\nPRINT h; s; v",
		},
		{
			Name: "TOUCH HIT", Sig: "n -> int", Cost: 1, Do: method((*state).touchHit),
			Help:    "1 while finger n, from 0, is down; the left, right and middle mouse buttons are 0, 1 and 2.",
			Example: "DO\n  CPU RELAX\nREDO IF NOT TOUCH HIT 0",
		},
		{
			Name: "TOUCH POS", Sig: "n -> int, int", Usage: "TOUCH POS|2(n)", Cost: 2, Do: method((*state).touchPosition),
			Help:    "The x and y in the graphics window where touch n is, or last was.",
			Example: "DO\n  IF TOUCH HIT 0 THEN DRAW FCIRC TOUCH POS|2(0), 8\n  CPU RELAX\nREDO",
		},
	}
}

func switchTo(w window) func(*basic.Call) error {
	return method(func(s *state, _ *basic.Call) error {
		s.showWindow(w)
		return nil
	})
}

func flipping(manual bool) func(*basic.Call) error {
	return method(func(s *state, c *basic.Call) error {
		basic.ChargeFor(c, s.Machine.Screen.SetManualFlip(manual))
		return nil
	})
}

func (s *state) update(c *basic.Call) error {
	basic.ChargeFor(c, s.Machine.Screen.Flip())
	return c.EndFrame()
}

func (s *state) screenWidth(c *basic.Call) error { return c.ReturnInt(s.Machine.Screen.Canvas.Width()) }

func (s *state) screenHeight(c *basic.Call) error {
	return c.ReturnInt(s.Machine.Screen.Canvas.Height())
}

func (s *state) screenSize(c *basic.Call) error {
	canvas := s.Machine.Screen.Canvas
	if c.Len() == 0 {
		return returnAll(c, float64(canvas.Width()), float64(canvas.Height()))
	}
	work, err := canvas.Resize(whole(c.Num(0)), whole(c.Num(1)))
	basic.ChargeFor(c, work)
	return err
}

func (s *state) screenCentre(c *basic.Call) error {
	canvas := s.Machine.Screen.Canvas
	return returnAll(c, float64(canvas.Width())/2, float64(canvas.Height())/2)
}

func (s *state) touchHit(c *basic.Call) error {
	return c.ReturnBool(s.Machine.Input.Touch(whole(c.Num(0))).Down)
}

func (s *state) touchPosition(c *basic.Call) error {
	touch := s.Machine.Input.Touch(whole(c.Num(0)))
	x, y := s.FromScreen(touch.X, touch.Y)
	return returnAll(c, float64(x), float64(y))
}

// returnAll gives several results.
func returnAll(c *basic.Call, results ...float64) (err error) {
	for _, result := range results {
		err = c.ReturnFloat(result)
	}
	return err
}
