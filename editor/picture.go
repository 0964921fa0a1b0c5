package editor

import (
	"fmt"
	"image"

	"basalt/editor/internal/codeview"
	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/video"
	"basalt/video/gfx"
)

// compose returns the picture of whatever is uppermost.
func (s *Shell) compose() *gfx.Canvas {
	v := &s.screens
	var picture *gfx.Canvas
	switch {
	case v.view != nil:
		picture = v.view.Picture()
	case v.editing:
		s.updateTitle()
		picture = v.editor.Picture()
	default:
		picture = s.machine.Screen.Compose()
	}
	metering := s.debug.metering && s.run.active && !s.run.typed
	if v.question == nil && !metering {
		return picture
	}
	if v.canvas == nil {
		v.canvas = ui.NewCanvas()
	}
	if v.question == nil {
		v.canvas.CopyFrom(picture)
		drawMeter(v.canvas, s.machine.CyclesUsed(), s.machine.Clock().FrameCycles())
	} else if !v.question.drawn {
		v.canvas.CopyFrom(picture)
		v.question.Draw(v.canvas)
		v.question.drawn = true
	}
	return v.canvas
}

func drawMeter(c *gfx.Canvas, used, budget int64) {
	card := image.Rect(video.Width-220, ui.Margin, video.Width-ui.Margin, ui.Margin+48)
	ui.Card(c, card)
	label, bar := card.Inset(10), card.Inset(10)
	label.Max.Y, bar.Min.Y = label.Min.Y+16, bar.Max.Y-6
	ui.Label(c, label, fmt.Sprintf("%d cycles", used), theme.Small(), theme.Text)
	ui.LabelRight(c, label, fmt.Sprintf("%d%%", used*100/budget), theme.Small(), theme.Muted)
	codeview.DrawCycles(c, bar, used, budget)
}
