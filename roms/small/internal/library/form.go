package library

import (
	"errors"
	"fmt"
	"image"
	"slices"
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/roms/internal/cost"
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
		if picture, err = s.controlImage(c, textField(input, "name")); err != nil {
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

func (s *State) controlImage(c *basic.Call, name string) (*gfx.Image, error) {
	c.Charge(cost.Disk + len(s.forms.controls)/4)
	data, err := s.Machine.Disk.ReadFile(name)
	if err != nil {
		return nil, err
	}
	picture, work, err := pixmap.Decode(data)
	if basic.ChargeFor(c, work); err != nil {
		return nil, err
	}
	pixels := len(picture.Pix())
	for _, ctl := range s.forms.controls {
		if ctl.Image != nil {
			pixels += len(ctl.Image.Pix())
		}
	}
	if pixels > limits.ShownPixels {
		return nil, fmt.Errorf("the images in forms would pass the limit of %d pixels", limits.ShownPixels)
	}
	return picture, nil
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
