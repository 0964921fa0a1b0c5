package viewer

import (
	"cmp"
	"image"
	"strconv"

	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/machine"
	"basalt/machine/replay"
	"basalt/roms/rom"
	"basalt/video"
	"basalt/video/gfx"
)

// stageBox is where the replay's picture stands, at three quarters of its size.
func stageBox() image.Rectangle {
	return image.Rect(0, 0, video.Width*3/4, video.Height*3/4).Add(image.Pt(ui.Margin, ui.BarHeight+ui.Margin))
}

func (v *Viewer) pictureBox() image.Rectangle {
	if v.fullScreen {
		return video.Bounds()
	}
	return stageBox()
}

// display is what drawing keeps between frames.
type display struct {
	canvas   *gfx.Canvas
	stage    *video.Screen // which scales the picture
	activity []int         // for each pixel of the track, the presses and touches in its frames
	drawn    scene
}

// scene is all that can change on the screen.
type scene struct {
	frame, target, played        int64
	paused, dragging, fullScreen bool
	speed, hover, count          int
	notice                       string
}

func newDisplay(r *replay.Replay) display {
	d := display{canvas: ui.NewCanvas(), stage: video.NewScreen(), activity: activity(r)}
	d.stage.View = stageBox()
	return d
}

// Picture returns the viewer's screen.
func (v *Viewer) Picture() *gfx.Canvas {
	const framesPerCount = countdownFrames / 3
	now := scene{
		v.timeline.frame(), v.target, v.timeline.played, v.paused, v.dragging, v.fullScreen,
		v.speed, v.hover, (v.countdown + framesPerCount - 1) / framesPerCount, v.notice,
	}
	c := v.display.canvas
	if now == v.display.drawn {
		return c
	}
	v.display.drawn = now
	if v.fullScreen {
		c.CopyFrom(v.timeline.machine.Screen.Compose())
	} else {
		v.drawDeck(c)
	}
	drawTouches(c, v.timeline.machine.Input, v.pictureBox())
	v.drawNotice(c)
	if now.count > 0 {
		drawCountdown(c, v.pictureBox(), now.count)
	}
	return c
}

func (v *Viewer) drawDeck(c *gfx.Canvas) {
	m, stage := v.timeline.machine, stageBox()
	r := m.Replay()
	c.Clear(theme.Ground)
	ui.TitleBar(c, "REPLAY", cmp.Or(r.Title, r.Name, "Untitled"), r.ROM+" · "+r.Clock+" clock")
	ui.KeyBar(c, v.hints())

	c.Fill(stage.Inset(-1), theme.Edge)
	v.display.stage.Canvas.CopyFrom(m.Screen.Compose())
	placement := gfx.At(float64(stage.Min.X), float64(stage.Min.Y))
	placement.Part = stage
	c.Draw(v.display.stage.Compose(), placement)

	drawInputs(c, m, image.Rect(stage.Max.X+ui.Margin, stage.Min.Y-1, video.Width-ui.Margin, stage.Max.Y+1))
	v.drawTransport(c)
}

// drawNotice explains, over the foot of the picture, whatever is amiss.
func (v *Viewer) drawNotice(c *gfx.Canvas) {
	text := cmp.Or(v.notice, trouble(v.timeline.machine))
	if text == "" {
		return
	}
	const lineHeight = 22
	box := v.pictureBox().Inset(ui.Margin)
	lines := ui.WrapLabel(text, box.Dx()-2*ui.Margin, theme.Label())
	box.Min.Y = box.Max.Y - len(lines)*lineHeight - ui.Margin
	ui.Card(c, box)
	row := image.Rect(box.Min.X+ui.Margin, 0, box.Max.X-ui.Margin, lineHeight).Add(image.Pt(0, box.Min.Y+ui.Margin/2))
	for i, line := range lines {
		ui.Label(c, row.Add(image.Pt(0, i*lineHeight)), line, theme.Label(), theme.Warn)
	}
}

// trouble says what has gone wrong in a playback by now, if anything.
func trouble(m *machine.Machine) string {
	if err := m.Mismatch(); err != nil {
		return "Warning: " + err.Error()
	}
	if process, ok := m.Program().(*rom.Process); ok && process.Err() != nil {
		return "The program stopped here: " + process.Err().Error()
	}
	if r := m.Replay(); m.Frame() == r.Frames && r.Ending == replay.Cut {
		return "The recording was cut short here."
	}
	return ""
}

func drawCountdown(c *gfx.Canvas, picture image.Rectangle, count int) {
	card := around(picture.Min.Add(picture.Max).Div(2), 70)
	c.Panel(card, gfx.Panel{Radius: 16, Fill: theme.Shade, Border: theme.Accent, BorderWidth: 2})
	caption := card
	caption.Max.Y, card.Min.Y = card.Min.Y+50, card.Min.Y+30
	labelCentre(c, caption, "Your turn in", theme.Strong(), theme.Text)
	labelCentre(c, card, strconv.Itoa(count), gfx.Font{Size: 72, Bold: true}, theme.Accent)
}

// around returns the square that reaches some pixels each way from a point.
func around(centre image.Point, reach int) image.Rectangle {
	return image.Rectangle{centre, centre}.Inset(-reach)
}

func disc(c *gfx.Canvas, centre image.Point, radius int, color gfx.Color) {
	c.Panel(around(centre, radius), gfx.Panel{Radius: radius, Fill: color})
}

func labelCentre(c *gfx.Canvas, box image.Rectangle, text string, font gfx.Font, ink gfx.Color) {
	box.Min.X += max(0, box.Dx()-ui.Width(text, font)) / 2
	ui.Label(c, box, text, font, ink)
}
