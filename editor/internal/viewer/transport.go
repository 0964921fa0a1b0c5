package viewer

import (
	"errors"
	"fmt"
	"image"

	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/machine"
	"basalt/machine/input"
	"basalt/machine/replay"
	"basalt/video"
	"basalt/video/gfx"
)

func playButtonBox() image.Rectangle { return around(image.Pt(ui.Margin+24, 567), 24) }

func trackBox() image.Rectangle { return image.Rect(84, 555, video.Width-2*ui.Margin, 561) }

// activity counts, for each pixel of the track, the times that the player pressed something.
func activity(r *replay.Replay) []int {
	track := trackBox()
	counts := make([]int, track.Dx()+1)
	for _, e := range r.Events {
		if e.Kind == input.KeyDown && !e.Repeat || e.Kind == input.TouchDown || e.Kind == input.ButtonDown {
			counts[placeOf(e.Frame, r.Frames).X-track.Min.X]++
		}
	}
	return counts
}

// clock returns a frame's time in minutes, seconds and tenths.
func clock(frame int64) string {
	tenths := frame * 10 / machine.FrameRate
	return fmt.Sprintf("%d:%02d.%d", tenths/600, tenths/10%60, tenths%10)
}

func (v *Viewer) drawTransport(c *gfx.Canvas) {
	v.drawPlayButton(c)
	v.drawTrack(c)

	track, t := trackBox(), v.timeline
	row := image.Rect(track.Min.X, track.Max.Y+ui.Margin, track.Max.X, track.Max.Y+ui.Margin+24)
	row.Min.X = ui.Label(c, row, clock(t.frame()), theme.Strong(), theme.Text)
	row.Min.X = ui.Label(c, row, " / "+clock(t.length), theme.Label(), theme.Muted) + 2*ui.Margin
	ui.Label(c, row, fmt.Sprintf("frame %d", t.frame()), theme.Label(), theme.Faint)

	speed, ink, fill := fmt.Sprintf("%g× speed", float64(v.speed)/normalSpeed), theme.Void, theme.Cool
	if v.speed == normalSpeed {
		ink, fill = theme.Muted, theme.Raised
	}
	row.Max.X -= ui.BadgeWidth(speed)
	ui.Badge(c, image.Rect(row.Max.X, row.Min.Y, track.Max.X, row.Max.Y), speed, ink, fill)
	row.Max.X -= ui.Margin
	ui.LabelRight(c, row, v.status(), theme.Label(), theme.Muted)
}

func (v *Viewer) status() string {
	switch {
	case v.seeking():
		return "Playing ahead to " + clock(v.target) + "… Space stops"
	case v.atEnd():
		return "The end. Go back and take over to change it"
	case v.paused:
		return "Shift+← and Shift+→ jump five seconds"
	}
	return ""
}

func (v *Viewer) drawPlayButton(c *gfx.Canvas) {
	box := playButtonBox()
	centre := box.Min.Add(box.Max).Div(2)
	disc(c, centre, box.Dx()/2, theme.Accent)
	if v.paused || v.atEnd() {
		labelCentre(c, box.Add(image.Pt(2, -1)), "►", gfx.Font{Size: 26}, theme.Void)
		return
	}
	for _, left := range []int{-8, 2} {
		c.Panel(image.Rect(left, -9, left+6, 9).Add(centre), gfx.Panel{Radius: 1, Fill: theme.Void})
	}
}

func (v *Viewer) drawTrack(c *gfx.Canvas) {
	track, t := trackBox(), v.timeline
	for x, count := range v.display.activity {
		if count > 0 {
			foot := image.Pt(track.Min.X+x, track.Min.Y-5)
			c.Fill(image.Rect(0, -min(3+2*count, 14), 1, 0).Add(foot), theme.Cool.WithAlpha(170))
		}
	}
	fillTo := func(frame int64, color gfx.Color) {
		part := track
		part.Max.X = placeOf(frame, t.length).X
		c.Panel(part, gfx.Panel{Radius: track.Dy() / 2, Fill: color})
	}
	c.Panel(track, gfx.Panel{Radius: track.Dy() / 2, Fill: theme.Edge})
	fillTo(t.played, theme.Faint)
	fillTo(t.frame(), theme.Accent)
	if mismatch, ok := errors.AsType[*machine.Mismatch](t.machine.Mismatch()); ok {
		disc(c, placeOf(mismatch.From, t.length), 5, theme.Bad)
	}

	knob, radius := placeOf(v.target, t.length), 7
	if v.dragging || v.hover >= 0 {
		radius = 9
	}
	disc(c, knob, radius, theme.Text)
	if v.hover >= 0 {
		text := clock(v.frameAt(v.hover))
		left := min(v.hover-ui.BadgeWidth(text)/2, video.Width-ui.Margin-ui.BadgeWidth(text))
		ui.Badge(c, image.Rect(left, track.Min.Y-30, video.Width, track.Min.Y-8), text, theme.Void, theme.Text)
	}
}
