package library

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"slices"
	"strings"

	"golang.org/x/image/colornames"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/small/internal/display"
	"basalt/roms/small/internal/pixmap"
	"basalt/roms/small/internal/variant"
	"basalt/video/gfx"
	"basalt/video/widget"
)

func formWords() []basic.Builtin {
	return []basic.Builtin{
		method("doevents", "", 10, (*State).doEvents),
		method("refresh", "[, fromScreen]", 10, (*State).refreshForm),
		method("close", "", 10, (*State).closeForm),
		{
			Name: "FORM", Sig: "description? -> value", Cost: 50, Do: onCanvas((*State).form),
			Help:    "Shows the buttons, labels, links, lists, choices, text fields and images in a map's array inputs; the result has the methods doEvents, refresh and close.",
			Example: "f.inputs << {type: \"button\", label: \"Press\", x: 40, y: 40}\nf = FORM(f)\nf.doEvents()\nPRINT f.value\nf.close()",
		},
	}
}

// forms are the widgets that the program has on the screen.
type forms struct {
	controls []*control
	count    int  // of the forms that have been made
	exit     bool // a control that ends the program was pressed

	dialog []*widget.Widget // its sign, then its buttons
	status *widget.Widget
}

// A control is one of a form's inputs.
type control struct {
	*widget.Widget
	form, index int
	onClick     value.Value
	exits, used bool
}

// gather lines up the routines of the controls that were used, and marks the others for doEvents.
func (f *forms) gather(e *events) {
	for _, c := range f.controls {
		switch {
		case !c.TakeActivated():
		case c.onClick.Is(value.Routine):
			e.due = append(e.due, c.onClick)
		default:
			c.used, f.exit = true, f.exit || c.exits
		}
	}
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

func (s *State) form(c *basic.Call) error {
	inputs, _ := variant.Field(c.Arg(0), "inputs")
	if !inputs.Is(value.Array) {
		return errors.New("FORM needs a map whose field inputs is an array of maps")
	}
	s.forms.count++
	self, position := value.OfTable(c.Arg(0).Table().Clone()), s.screen.Position()
	self.Table().Tag = formTag
	c.Charge(self.Table().Len())
	set(self, field{"value", value.OfText("")}, whole("ID", s.forms.count))
	next := image.Pt(position.X*s.screen.Cell().X, position.Y*s.screen.Cell().Y)
	for i, input := range inputs.Grid().Values() {
		if c.Charge(1); !input.Is(value.Map) {
			continue
		}
		ctl, err := s.addControl(c, input, i)
		if err != nil {
			return err
		}
		next = place(ctl.Widget, input, next)
		if i == intField(self, "focus", -1) || inputs.Grid().Len() == 1 {
			s.Machine.Screen.Widgets.Focus(ctl.Widget)
		}
	}
	s.readControls(c, self)
	return c.Return(self)
}

func (s *State) addControl(c *basic.Call, input value.Value, index int) (*control, error) {
	kind, err := kindOf(input)
	if err != nil {
		return nil, err
	}
	var picture *gfx.Image
	if strings.EqualFold(textField(input, "type"), "image") {
		data, err := s.Machine.Disk.ReadFile(textField(input, "name"))
		var work gfx.Work
		if err == nil {
			picture, work, err = pixmap.Decode(data)
		}
		if c.Charge(diskCost + int(work.Cycles())); err != nil {
			return nil, err
		}
	}
	w, err := s.Machine.Screen.Widgets.Add(kind)
	if err != nil {
		return nil, err
	}
	ctl := &control{Widget: w, form: s.forms.count, index: index, exits: intField(input, "isexit", 0) != 0}
	ctl.onClick, _ = variant.Field(input, "onclick")
	if w.Image = picture; kind == widget.Sign {
		w.Ink = s.screen.Ink()
	}
	ctl.show(c, input)
	s.forms.controls = append(s.forms.controls, ctl)
	return ctl, nil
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
		text, _ := variant.Spell(c, v)
		c.Charge(4 + text.Size())
		return text.Slice(0, limits.WidgetText/4).Text()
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

// eachControl visits the controls of a form that still have a map in an array of inputs.
func (s *State) eachControl(self value.Value, inputs *value.Grid, visit func(*control, value.Value)) {
	form := intField(self, "id", 0)
	for _, ctl := range s.forms.controls {
		if inputs != nil && ctl.form == form && ctl.index < inputs.Len() && inputs.At(ctl.index).Is(value.Map) {
			visit(ctl, inputs.At(ctl.index))
		}
	}
}

// readControls gives a form new inputs that say what is on the screen, and the value of one that was used.
func (s *State) readControls(c *basic.Call, self value.Value) {
	old, _ := variant.Field(self, "inputs")
	if !old.Is(value.Array) {
		return
	}
	inputs := old.Grid().Clone()
	c.Charge(inputs.Len())
	s.eachControl(self, inputs, func(ctl *control, input value.Value) {
		input = value.OfTable(input.Table().Clone())
		c.Charge(40 + 4*input.Table().Len())
		if content := ctl.read(input); ctl.used {
			set(self, field{"value", content}, whole("focus", ctl.index))
		}
		inputs.Set(ctl.index, input)
	})
	set(self, field{"inputs", value.OfGrid(inputs)})
}

func (s *State) refreshForm(c *basic.Call) error {
	if c.IntOr(1, 0) != 0 {
		s.readControls(c, c.Arg(0))
		return nil
	}
	inputs, _ := variant.Field(c.Arg(0), "inputs")
	s.eachControl(c.Arg(0), inputs.Grid(), func(ctl *control, input value.Value) { ctl.show(c, input) })
	return nil
}

// doEvents waits until a control is used, a routine has run, or a key is there for INKEY.
func (s *State) doEvents(c *basic.Call) error {
	_, handled := c.Answer()
	if err := s.dispatch(c); err != nil {
		return err
	}
	w, _ := basic.Progress[wait](c)
	if !w.started {
		w.started, s.events.keys = true, nil
		s.Machine.Input.ClearKeys()
	}
	_, typed := s.Machine.Input.PeekKey()
	used := slices.ContainsFunc(s.forms.controls, func(ctl *control) bool { return ctl.used })
	if !used && !handled && !typed && len(s.events.keys) == 0 {
		return s.await(c)
	}
	s.readControls(c, c.Arg(0))
	for _, ctl := range s.forms.controls {
		ctl.used = false
	}
	return nil
}

func (s *State) closeForm(c *basic.Call) error {
	form := intField(c.Arg(0), "id", 0)
	c.Charge(len(s.forms.controls) * (1 + len(s.forms.controls)/32))
	s.forms.controls = slices.DeleteFunc(s.forms.controls, func(ctl *control) bool {
		if ctl.form == form {
			s.Machine.Screen.Widgets.Remove(ctl.Widget)
		}
		return ctl.form == form
	})
	return nil
}
