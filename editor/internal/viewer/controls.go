package viewer

import (
	"image"

	"basalt/editor/internal/ui"
	"basalt/machine"
	"basalt/machine/input"
)

// jump is how many frames Shift with an arrow, Page Up or Page Down moves.
const jump = 5 * machine.FrameRate

func (v *Viewer) hints() ui.Hints {
	if v.countdown > 0 {
		return ui.Hints{{Key: input.Escape, Label: "Keep watching"}}
	}
	play := "Play"
	if !v.paused && !v.atEnd() {
		play = "Pause"
	}
	return ui.Hints{
		{Key: input.Escape, Label: "Leave"},
		{Key: input.Enter, Label: "Take over"},
		{Key: input.Left, Label: "Back"},
		{Key: input.Right, Label: "Step"},
		{Key: input.Down, Label: "Slower"},
		{Key: input.Up, Label: "Faster"},
		{Key: input.Home, Label: "Start"},
		{Key: input.Tab, Label: "Zoom"},
		{Key: input.Space, Label: play},
	}
}

func (v *Viewer) handle(e input.Event) {
	if !v.fullScreen {
		e = ui.TranslateKeyBar(e, v.hints())
	}
	switch {
	case e.IsBreak():
		v.done = true
	case v.countdown > 0:
		if e.Kind == input.KeyDown && e.Key == input.Escape {
			v.countdown = 0
		}
	case e.Kind == input.KeyDown:
		if !v.move(e) && !e.Repeat {
			v.command(e.Key)
		}
	case e.Kind == input.Wheel:
		v.goTo(v.target + int64(e.X-e.Y)*machine.FrameRate)
	default:
		v.point(e)
	}
}

// move handles the keys that go to another frame, and reports whether the event is one.
func (v *Viewer) move(e input.Event) bool {
	shift := e.Mods&input.Shift != 0
	switch {
	case e.Key == input.PageUp || e.Key == input.Left && shift:
		v.goTo(v.target - jump)
	case e.Key == input.PageDown || e.Key == input.Right && shift:
		v.goTo(v.target + jump)
	case e.Key == input.Left:
		v.paused = true
		v.goTo(v.target - 1)
	case e.Key == input.Right:
		v.paused = true
		v.goTo(v.target + 1)
	case e.Key == input.Home:
		v.goTo(0)
	case e.Key == input.End:
		v.goTo(v.timeline.length)
	default:
		return false
	}
	return true
}

func (v *Viewer) command(key input.Key) {
	switch key {
	case input.Escape, "f4":
		v.done = true
	case input.Space:
		v.playOrPause()
	case input.Up:
		v.speed = min(v.speed*2, fastest)
	case input.Down:
		v.speed = max(v.speed/2, slowest)
	case input.Tab:
		v.fullScreen, v.dragging, v.hover = !v.fullScreen, false, -1
	case input.Enter, "t":
		v.goTo(v.timeline.frame())
		v.paused, v.dragging, v.countdown = true, false, countdownFrames
	}
}

func (v *Viewer) playOrPause() {
	switch {
	case v.seeking() && v.target > v.timeline.played: // give up a long seek
		v.paused = true
		v.goTo(v.timeline.frame())
	case v.atEnd():
		v.paused = false
		v.goTo(0)
	default:
		v.paused, v.notice = !v.paused, ""
	}
}

func (v *Viewer) point(e input.Event) {
	at, clicked := ui.Clicked(e)
	onTrack := !v.fullScreen && at.In(trackBox().Inset(-ui.Margin))
	switch {
	case clicked && onTrack, v.dragging && e.Kind == input.TouchMove && e.Touch == 0:
		v.dragging, v.hover = true, -1
		v.goTo(v.frameAt(at.X))
	case clicked && (at.In(v.pictureBox()) || at.In(playButtonBox())):
		v.playOrPause()
	case e.Kind == input.TouchUp && e.Touch == 0:
		v.dragging = false
	case e.Kind == input.Hover && onTrack:
		v.hover = at.X
	case e.Kind == input.Hover:
		v.hover = -1
	}
}

// frameAt returns the frame at a place along the track.
func (v *Viewer) frameAt(x int) int64 {
	track := trackBox()
	along, width := int64(max(0, min(x-track.Min.X, track.Dx()))), int64(track.Dx())
	return (along*v.timeline.length + width/2) / width
}

// placeOf returns the point of the track that stands for a frame.
func placeOf(frame, length int64) image.Point {
	track := trackBox()
	return image.Pt(track.Min.X+int(min(frame, length)*int64(track.Dx())/max(length, 1)), (track.Min.Y+track.Max.Y)/2)
}
