package library

import (
	"cmp"
	"fmt"
	"image"
	"strings"

	"golang.org/x/image/colornames"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/small/internal/display"
	"basalt/roms/small/internal/variant"
	"basalt/video/gfx"
	"basalt/video/widget"
)

// A control is one of a form's inputs.
type control struct {
	*widget.Widget
	form, index int
	onClick     value.Value
	exits, used bool
}

func kindOf(input value.Value) (widget.Kind, error) {
	switch name := strings.ToLower(textField(input, "type")); name {
	case "", "button", "image":
		return widget.Button, nil
	case "label", "print":
		return widget.Sign, nil
	case "link", "tab":
		return widget.Link, nil
	case "list", "listbox":
		return widget.List, nil
	case "choice", "dropdown":
		return widget.Choice, nil
	case "text":
		if intField(input, "height", 0) >= 2*24 {
			return widget.TextArea, nil
		}
		return widget.Field, nil
	default:
		return 0, fmt.Errorf("a form has no input of the type %.20q", name)
	}
}

// place sets a widget's bounds. A negative coordinate is a gap after the widget before.
func place(w *widget.Widget, input value.Value, next image.Point) image.Point {
	corner, size := image.Pt(intField(input, "x", -1), intField(input, "y", -1)), w.NaturalSize()
	if corner.X < 0 {
		corner.X = next.X - corner.X - 1
	}
	if corner.Y < 0 {
		corner.Y = next.Y - corner.Y - 1
	}
	size = image.Pt(cmp.Or(max(intField(input, "width", 0), 0), size.X), cmp.Or(max(intField(input, "height", 0), 0), size.Y))
	w.Bounds = image.Rectangle{corner, corner.Add(size)}
	return image.Pt(w.Bounds.Max.X, corner.Y)
}

func colorField(input value.Value, name string, absent gfx.Color) gfx.Color {
	v, found := variant.Field(input, name)
	if named, isName := colornames.Map[strings.ToLower(v.Text())]; isName {
		return gfx.RGB(named.R, named.G, named.B)
	} else if hex, isHex := strings.CutPrefix(v.Text(), "#"); isHex {
		return display.Color(-variant.Val("0x" + hex).Int())
	} else if !found || !v.Is(value.Number) {
		return absent
	}
	return display.Color(int64(intField(input, name, 0)))
}

// show makes the widget look as its map says.
func (ctl *control) show(c *basic.Call, input value.Value) {
	content, _ := variant.Field(input, "value")
	spell := func(v value.Value) string {
		text, _ := c.Convert(v, value.Text) // an array or a map shows nothing
		c.Charge(10 + len(text.Text()))
		return value.OfText(text.Text()[:min(len(text.Text()), limits.WidgetText)]).Slice(0, limits.WidgetText/4).Text()
	}
	c.Charge(200)
	ctl.Ink, ctl.Paper = colorField(input, "color", ctl.Ink), colorField(input, "backgroundcolor", ctl.Paper)
	ctl.Hidden, ctl.NoFocus = intField(input, "visible", 1) == 0, intField(input, "nofocus", 0) != 0
	ctl.MaxLength = max(intField(input, "length", 0), 0)
	switch label, labelled := variant.Field(input, "label"); ctl.Kind() {
	case widget.List, widget.Choice:
		items := strings.Split(spell(value.OfText(content.Text())), "|")
		if g := content.Grid(); g != nil {
			items = nil
			for _, item := range g.Values() {
				items = append(items, spell(item))
			}
		}
		ctl.SetItems(items)
		ctl.Selected = min(max(intField(input, "selectedindex", 0), -1), len(items)-1)
	case widget.Field, widget.TextArea:
		ctl.Text = spell(value.OfText(content.Text()))
	default:
		if !labelled {
			label = value.OfText(content.Text())
		}
		ctl.Text = spell(label)
	}
}

// read copies what the user did to a widget into its map, and returns the form's value for it.
func (ctl *control) read(input value.Value) value.Value {
	set(input, whole("ID", ctl.index))
	if kind := ctl.Kind(); kind == widget.List || kind == widget.Choice {
		if set(input, whole("selectedIndex", ctl.Selected)); ctl.Selected < 0 || ctl.Selected >= len(ctl.Items()) {
			return value.OfText("")
		}
		return value.OfText(ctl.Items()[ctl.Selected])
	}
	content, found := variant.Field(input, "value")
	if kind := ctl.Kind(); !found || kind == widget.Field || kind == widget.TextArea {
		content = value.OfText(ctl.Text)
		set(input, field{"value", content})
	}
	return content
}
