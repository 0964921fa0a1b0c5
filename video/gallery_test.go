package video_test

import (
	"image"
	"testing"

	"basalt/internal/golden"
	"basalt/video"
	"basalt/video/gfx"
	"basalt/video/grid"
	"basalt/video/widget"
)

const sampler = `10 PRINT "The quick brown fox jumps over the lazy dog": GOTO 10
ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789 !"#$%&'()*+,-./:;<=>?@[\]^_{|}
Ärger, déjà vu, Ñandú, Съешь ещё, αβγ, 漢字かな한글, e` + "\u0301" + ` ♥♠☺→ 😀

┌──┬──┐ ╔══╦══╗ ┏━━┳━━┓ ╭─────╮ ╒══╤══╕ ╓──╥──╖ ╱╲╱╱╲╲╱╳ ◢█◣ ▗▄▖ ┄┄┆
│  │  │ ║  ║  ║ ┃  ┃  ┃ │     │ │  │  │ ║  ║  ║ ╲╲╱╲╲╱╱╳ ███ ▐▚▌ ┉┉┋
├──┼──┤ ╠══╬══╣ ┣━━╋━━┫ ┝━━┿━━┥ ╞══╪══╡ ╟──╫──╢ ╱╱╲╱╲╱╲╳ ◥█◤ ▝▀▘ ╌╌╎
└──┴──┘ ╚══╩══╝ ┗━━┻━━┛ ╰─────╯ ╘══╧══╛ ╙──╨──╜
▁▂▃▄▅▆▇█▉▊▋▌▍▎▏ ░░░▒▒▒▓▓▓ 🬀🬁🬂🬓🬔🬧🬨🬻
`

func TestTextPicture(t *testing.T) {
	s := video.NewScreen()
	s.Canvas.Ellipse(gfx.OvalAt(480, 470, 200, 130), gfx.Pen{Color: 0xFF1D3557, Fill: true})
	s.Text.Write(sampler + "\n")
	for _, attributes := range []grid.Attributes{0, grid.Bold, grid.Italic, grid.Underline, grid.Reverse, grid.Bold | grid.Italic} {
		s.Text.Style = grid.Style{Ink: 0xFF00CC55, Attributes: attributes}
		s.Text.Write("Sphinx of black quartz, judge my vow. MWmw 漢字\n")
	}
	s.Text.Style = grid.Style{Ink: 0xFFEEEE77, Paper: 0x80CC44CC}
	s.Text.Write("This line, on translucent paper, is long enough that it has to wrap around.\n")
	s.Text.Style.Paper = gfx.Transparent
	s.Text.Write("Ready ")
	s.Text.ShowCursor = true
	golden.Picture(t, "text", s.Compose())
}

func TestPanesPicture(t *testing.T) {
	s := video.NewScreen()
	s.View, s.Paper, s.Border = image.Rect(420, 20, 940, 620), gfx.White, 0xFF202838
	resize(t, s, 300, 300)
	for radius := 10.0; radius < 150; radius += 10 {
		s.Canvas.Ellipse(gfx.OvalAt(150, 150, radius, radius), gfx.Pen{Color: 0xFFAA2244})
	}
	s.Text.SetLayout(grid.Layout{Columns: 60, Rows: 40, Area: image.Rect(20, 60, 400, 580)})
	s.Text.Write(sampler)
	golden.Picture(t, "panes", s.Compose())
}

func resize(t testing.TB, s *video.Screen, width, height int) {
	t.Helper()
	if _, err := s.Canvas.Resize(width, height); err != nil {
		t.Fatal(err)
	}
}

func add(t testing.TB, s *video.Screen, kind widget.Kind, text string, x, y int) *widget.Widget {
	t.Helper()
	w, err := s.Widgets.Add(kind)
	if err != nil {
		t.Fatal(err)
	}
	w.Text = text
	if kind == widget.List || kind == widget.Choice {
		w.SetItems([]string{"Basalt", "Granite", "Obsidian", "Pumice", "Gabbro", "Andesite", "Rhyolite", "Diorite", "Tuff", "Scoria"})
		w.Selected = 2
	}
	w.Bounds = image.Rectangle{Max: w.NaturalSize()}.Add(image.Pt(x, y))
	return w
}

// form returns a screen with every kind of widget, on a dark half and a light half.
func form(t testing.TB) *video.Screen {
	s := video.NewScreen()
	s.Canvas.Fill(image.Rect(480, 0, 960, 640), gfx.White)
	for _, x := range []int{20, 500} {
		add(t, s, widget.Button, "Start", x, 20)
		add(t, s, widget.Button, "Pressed", x+95, 20)
		add(t, s, widget.Button, "Disabled", x+210, 20).Disabled = true
		own := add(t, s, widget.Button, "Own", x+330, 20)
		own.Paper, own.BorderColor, own.BorderWidth = 0xFFFFD166, 0xFFB5651D, 3
		add(t, s, widget.Sign, "A sign", x, 80)
		add(t, s, widget.Link, "A link", x+90, 80)
		add(t, s, widget.Field, "Ada Lovelace", x, 140)
		add(t, s, widget.Field, "Disabled", x+210, 140).Disabled = true
		add(t, s, widget.TextArea, "Several lines\nof text, 漢字 too", x, 200)
		add(t, s, widget.List, "", x, 330)
		add(t, s, widget.Choice, "", x+150, 330)
	}
	s.Tick()
	s.Widgets.Pointer(1, widget.Down, 130, 30)
	s.Widgets.Pointer(2, widget.Down, 610, 30)
	return s
}

func TestWidgetsPicture(t *testing.T) {
	s := form(t)
	s.Widgets.Pointer(0, widget.Down, 65, 155)
	s.Widgets.Pointer(0, widget.Move, 190, 155)
	golden.Picture(t, "widgets", s.Compose())
}

func TestWidgetsStaySharpOnASmallCanvas(t *testing.T) {
	s := video.NewScreen()
	resize(t, s, 400, 300)
	s.Canvas.Clear(0xFF264653)
	add(t, s, widget.Button, "Start", 20, 20)
	add(t, s, widget.Choice, "", 200, 20)
	s.Tick()
	s.Widgets.Pointer(0, widget.Down, 210, 30)
	golden.Picture(t, "drop-down", s.Compose())
}
