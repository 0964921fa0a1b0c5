package demos

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"basalt/carts"
	"basalt/editor/internal/ui"
	"basalt/internal/golden"
	"basalt/machine/input"
	"basalt/video/gfx"
)

// shelf returns a browser of 17 made-up carts. The third has no cover, and the fourth a damaged one.
func shelf(t *testing.T) *Browser {
	picture, demos := ui.NewCanvas(), make([]demo, 17)
	for i := range demos {
		demos[i] = demo{
			name: fmt.Sprint("cart", i), title: "Cart number" + strings.Repeat(fmt.Sprint(" ", i), 1+i/4), rom: "mini",
			description: strings.Repeat("A description that is much too long for its place. ", 7),
			source:      strings.Repeat("10 PRINT \"A LINE THAT RUNS OFF THE CARD\"\n", 30),
		}
	}
	for _, i := range []int{0, 1, 6} {
		picture.Ellipse(gfx.OvalAt(float64(300+70*i), 320, 200, 200), gfx.Pen{Color: gfx.RGB(uint8(40*i), 150, 200), Fill: true})
		var cover bytes.Buffer
		if _, err := gfx.Encode(&cover, picture, gfx.PNG); err != nil {
			t.Fatal(err)
		}
		demos[i].cover = cover.Bytes()
	}
	demos[3].cover = demos[0].cover[:40]
	return browse(demos)
}

func keys(names ...input.Key) (events []input.Event) {
	for _, key := range names {
		events = append(events, input.Tap(key, 0)...)
	}
	return events
}

func pointAt(kind input.Kind, card int) input.Event {
	return input.Event{Kind: kind, X: cardBox(card).Min.X + 9, Y: cardBox(card).Min.Y + 9}
}

func TestChoosing(t *testing.T) {
	demos := shelf(t).demos
	for name, test := range map[string]struct {
		events []input.Event
		want   string
	}{
		"run":            {keys(input.Right, input.Down, input.Enter), "cart6 false"},
		"edit":           {keys(input.End, input.Up, "e"), "cart11 true"},
		"edges":          {keys(input.Left, input.Right, input.Up, input.Enter), "cart1 false"},
		"short last row": {keys(input.End, input.Up, input.Right, input.Down, input.Down, input.Enter), "cart16 false"},
		"leave":          {keys(input.Escape, input.Enter), " false"},
		"mouse":          {[]input.Event{{Kind: input.Wheel, Y: -9}, pointAt(input.Hover, 2), pointAt(input.TouchDown, 2)}, "cart7 false"},
		"finger":         {[]input.Event{pointAt(input.TouchDown, 3), pointAt(input.TouchDown, 4), pointAt(input.TouchDown, 4)}, "cart4 false"},
		"gamepad":        {[]input.Event{{Kind: input.ButtonDown, Button: input.ButtonDownward}, {Kind: input.ButtonDown, Button: input.ButtonA}}, "cart5 false"},
	} {
		b := browse(demos)
		b.Step(test.events)
		if choice, edit := b.Choice(); !b.Done() || fmt.Sprint(choice, " ", edit) != test.want {
			t.Errorf("%s: chose %q, %v; want %s", name, choice, edit, test.want)
		}
	}
}

func TestPicture(t *testing.T) {
	b := shelf(t)
	b.Picture()
	b.Step(keys(input.Right))
	golden.Picture(t, "browser", b.Picture())
}

func TestTheBundledCartsAreOffered(t *testing.T) {
	for selected, want := range map[string]string{"mine.bas": firstCart, "gem": "gem"} {
		b := New(selected)
		b.Step(keys(input.Enter))
		if choice, _ := b.Choice(); choice != want || len(b.demos) != len(carts.BundledNames()) || b.demos[0].source == "" {
			t.Errorf("chose %q of %d, want %q", choice, len(b.demos), want)
		}
	}
}
