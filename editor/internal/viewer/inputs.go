package viewer

import (
	"fmt"
	"image"
	"slices"
	"strconv"

	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/internal/limits"
	"basalt/machine"
	"basalt/machine/input"
	"basalt/video"
	"basalt/video/gfx"
)

const rowHeight = 24

// column hands out the rows of a panel from the top.
type column struct {
	canvas *gfx.Canvas
	rest   image.Rectangle
}

// section draws a heading, and returns the space under it.
func (p *column) section(heading string, height int) image.Rectangle {
	ui.Label(p.canvas, ui.TakeRow(&p.rest, rowHeight), heading, theme.Small(), theme.Faint)
	box := ui.TakeRow(&p.rest, height)
	ui.TakeRow(&p.rest, ui.Margin)
	return box
}

// drawInputs draws the panel that shows what the player is doing.
func drawInputs(c *gfx.Canvas, m *machine.Machine, panel image.Rectangle) {
	ui.Card(c, panel)
	p := column{c, panel.Inset(ui.Margin)}
	drawKeys(c, m, p.section("KEYS", 4*rowHeight))
	drawPad(c, m.Input, p.section("GAMEPAD", 88))
	listTouches(c, m.Input, p.section("TOUCHES", 4*rowHeight))

	meter := p.section("CYCLES", 36)
	ui.Label(c, ui.TakeRow(&meter, rowHeight), fmt.Sprintf("%d this frame", m.CyclesUsed()), theme.Label(), theme.Muted)
	ui.Meter(c, ui.TakeRow(&meter, 6), float64(m.CyclesUsed())/float64(m.Clock().FrameCycles()), theme.Good)
}

// lingering is how many frames a key stays on show after it was pressed, so that taps can be read.
const lingering = machine.FrameRate

// tappedKeys returns the keys that went down lately, oldest first.
func tappedKeys(m *machine.Machine) (keys []input.Key) {
	events := m.Replay().Events
	first, _ := slices.BinarySearchFunc(events, m.Frame()-lingering, func(e input.Timed, frame int64) int {
		return int(e.Frame - frame)
	})
	for _, e := range events[first:] {
		if e.Frame >= m.Frame() {
			break
		}
		if e.Kind == input.KeyDown && !e.Repeat {
			keys = append(keys, e.Key)
		}
	}
	return keys
}

// drawKeys draws a cap for each key that is held, and then a dim one for each that was lately.
func drawKeys(c *gfx.Canvas, m *machine.Machine, box image.Rectangle) {
	held := m.Input.HeldKeys()
	keys := slices.Concat(held, slices.DeleteFunc(tappedKeys(m), func(key input.Key) bool { return slices.Contains(held, key) }))
	rows := box
	row := ui.TakeRow(&rows, rowHeight)
	for i, key := range keys {
		if key == "" {
			continue
		}
		name := ui.Shorten(ui.Hint{Key: key}.Cap(), theme.Small(), box.Dx()/2)
		if ui.BadgeWidth(name) > row.Dx() {
			if row = ui.TakeRow(&rows, rowHeight); !row.In(box) {
				return
			}
		}
		ink, fill := lamp(i < len(held))
		row.Min.X = ui.Badge(c, row, name, ink, fill) + 4
	}
}

func lamp(lit bool) (ink, fill gfx.Color) {
	if lit {
		return theme.Void, theme.Accent
	}
	return theme.Muted, theme.Edge
}

func drawPad(c *gfx.Canvas, state *input.State, box image.Rectangle) {
	const round, square = 10, 3
	for button, look := range [input.Buttons]struct {
		x, y, width, height, radius int
		label                       string
	}{
		input.ButtonLeft:     {0, 44, 18, 18, square, "←"},
		input.ButtonRight:    {38, 44, 18, 18, square, "→"},
		input.ButtonUpward:   {19, 25, 18, 18, square, "↑"},
		input.ButtonDownward: {19, 63, 18, 18, square, "↓"},
		input.ButtonA:        {141, 62, 20, 20, round, "A"},
		input.ButtonB:        {160, 43, 20, 20, round, "B"},
		input.ButtonX:        {122, 43, 20, 20, round, "X"},
		input.ButtonY:        {141, 24, 20, 20, round, "Y"},
		input.ButtonSelect:   {67, 49, 20, 8, round, ""},
		input.ButtonStart:    {92, 49, 20, 8, round, ""},
		input.ButtonL:        {8, 2, 40, 16, square, "L"},
		input.ButtonR:        {131, 2, 40, 16, square, "R"},
	} {
		shape := image.Rect(0, 0, look.width, look.height).Add(box.Min).Add(image.Pt(look.x, look.y))
		ink, fill := lamp(state.Button(input.Button(button)))
		c.Panel(shape, gfx.Panel{Radius: look.radius, Fill: fill})
		labelCentre(c, shape, look.label, theme.Small(), ink)
	}
}

func listTouches(c *gfx.Canvas, state *input.State, box image.Rectangle) {
	rows := box
	for n := range limits.Touches {
		if touch := state.Touch(n); touch.Down && !rows.Empty() {
			row := ui.TakeRow(&rows, rowHeight)
			row.Min.X = ui.Badge(c, row, strconv.Itoa(n), theme.Void, theme.Accent) + ui.Margin
			ui.Label(c, row, fmt.Sprintf("%d, %d", touch.X, touch.Y), theme.Label(), theme.Text)
		}
	}
}

// drawTouches marks the pointer, and rings each touch, on the picture.
func drawTouches(c *gfx.Canvas, state *input.State, picture image.Rectangle) {
	c.SetClip(picture)
	defer c.SetClip(c.Bounds())
	place := func(x, y int) image.Point { return picture.Min.Add(image.Pt(x, y).Mul(picture.Dx()).Div(video.Width)) }
	if x, y := state.Pointer(); x != 0 || y != 0 {
		c.Panel(around(place(x, y), 4), gfx.Panel{Radius: 4, Fill: theme.Text, Border: theme.Void, BorderWidth: 1})
	}
	for n := range limits.Touches {
		if touch := state.Touch(n); touch.Down {
			ring := around(place(touch.X, touch.Y), 16)
			c.Panel(ring, gfx.Panel{Radius: 16, Fill: theme.Accent.WithAlpha(70), Border: theme.Accent, BorderWidth: 2})
			ui.Badge(c, ring.Add(image.Pt(30, -18)), strconv.Itoa(n), theme.Void, theme.Accent)
		}
	}
}
