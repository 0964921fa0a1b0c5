package library

import (
	"basalt/basic"
	"basalt/machine/console"
	"basalt/roms/b256/internal/fault"
	"basalt/video/gfx"
	"basalt/video/grid"
)

// speech is how far a SAY has got.
type speech struct {
	borrowedPane, said, heard bool
}

// say borrows a hidden text pane for its caption, for long enough to be read.
func (s *state) say(c *basic.Call) error {
	const secondsPerByte, longest = 0.07, 10
	text := c.Text(0)
	progress, first := basic.Progress[speech](c)
	if first {
		progress.borrowedPane = s.display.textHidden
		s.showText(c, true)
		s.caption(c, text)
	}
	if !progress.said {
		heard, err := s.Machine.Door.Say(text)
		if err != nil {
			return polled(c, err, fault.Unsupported)
		}
		progress.said, progress.heard = true, heard
	}
	if progress.borrowedPane && !progress.heard && !s.Machine.Sleep(min(float64(len(text))*secondsPerByte, longest)) {
		return c.Wait()
	}
	s.showText(c, !progress.borrowedPane)
	return nil
}

// caption writes on the screen alone: it is no part of the program's output.
func (s *state) caption(c *basic.Call, text string) {
	const amber gfx.Color = 0xFFF5D06B
	pane := s.Machine.Screen.Text
	text = "♪ " + console.Printable(text) + "\n"
	if column, _ := pane.Cursor(); column > 0 {
		text = "\n" + text
	}
	usual := pane.Style
	pane.Style = grid.Style{Ink: amber}
	basic.ChargeFor(c, pane.Write(text))
	pane.Style = usual
}
