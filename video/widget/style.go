package widget

import "basalt/video/gfx"

// The standard colours, which suit both dark and light backgrounds.
const (
	accent       gfx.Color = 0xFF4C9AFF
	buttonPaper  gfx.Color = 0xFF2F6FDB
	fieldPaper   gfx.Color = 0xFFF7F8FA
	fieldBorder  gfx.Color = 0xFF98A2B3
	darkInk      gfx.Color = 0xFF1B2230
	lightInk     gfx.Color = 0xFFFFFFFF
	darkLink     gfx.Color = 0xFF1D5BC7
	lightLink    gfx.Color = 0xFF7DB8FF
	warningPaper gfx.Color = 0xFFB3261E
	greyed       gfx.Color = 0xFF8A909B
)

func standard(kind Kind) Properties {
	p := Properties{Font: gfx.Font{Size: 18}, BorderColor: fieldBorder, Selected: -1}
	switch kind {
	case Button:
		p.Align, p.Paper = Centre, buttonPaper
	case Field, TextArea, List, Choice:
		p.Paper, p.BorderWidth = fieldPaper, 1
	}
	return p
}

// inkOn returns the colour of the widget's text on an opaque background.
func (w *Widget) inkOn(background gfx.Color) gfx.Color {
	red, green, blue, _ := background.Channels()
	light := 3*int(red)+6*int(green)+int(blue) > 1400
	switch {
	case w.Ink != gfx.Transparent:
		return w.Ink
	case w.kind == Link && light:
		return darkLink
	case w.kind == Link:
		return lightLink
	case light:
		return darkInk
	}
	return lightInk
}

// tint moves a colour toward another, keeping its opacity.
func tint(color, toward gfx.Color, amount uint8) gfx.Color {
	return color.Mix(toward, amount).WithAlpha(color.Alpha())
}
