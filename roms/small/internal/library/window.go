package library

import (
	"errors"
	"image"
	"slices"
	"strings"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/internal/limits"
	"basalt/video/gfx"
	"basalt/video/widget"
)

func windowWords() []basic.Builtin {
	const noKeypad = "this machine has no keypad on its screen"
	selects := func(screen int) func(*State, *basic.Call) error {
		return func(s *State, _ *basic.Call) error { return s.screen.Select(screen) }
	}
	return []basic.Builtin{
		method("graphicsscreen1", "", 10, selects(0)),
		method("graphicsscreen2", "", 10, selects(1)),
		method("textscreen", "", 10, selects(2)),
		method("insettextscreen", ", x, y, width, height", 10, (*State).insetText),
		method("setfont", ", size[, unit$[, bold[, italic]]]", 4, (*State).setFont),
		method("setsize", ", width, height", 10, func(s *State, c *basic.Call) error { return s.screen.Resize(c.Int(1), c.Int(2)) }),
		method("setlocation", ", x, y", 0, refused("setLocation", "this machine's screen has no windows to move")),
		method("showkeypad", "", 0, refused("showKeypad", noKeypad)),
		method("hidekeypad", "", 0, refused("hideKeypad", noKeypad)),
		method("message", ", text$", 100, (*State).message),
		method("alert", ", text$[, title$]", 100, (*State).alert),
		method("ask", ", text$[, title$]", 100, (*State).askYesNo),
		method("menu", ", option$...", 100, (*State).menu),
		{
			Name: "WINDOW", Sig: "-> value", Cost: 20, Do: newWindow, Usage: "WINDOW [left, bottom, right, top]\nWINDOW()",
			Help:    "Gives the view coordinates of your own; the function returns an object with methods such as alert, ask, menu, message and setFont.",
			Example: "WINDOW -3, -2, 3, 2\nCIRCLE 0, 0, 1\nWINDOW\nw = WINDOW()\nw.message(\"A unit circle\")",
		},
	}
}

func newWindow(c *basic.Call) error {
	theme := record(c, 0, whole("background", 0), whole("text1", -0xE6E6E6), whole("text2", -0x9CD67A), whole("text3", -0x8A93A0),
		whole("text4", -0x6CC5F0), whole("text5", -0xF0B45A), whole("text6", -0xE58FD0))
	return c.Return(record(c, windowTag, field{"theme", theme}))
}

// insetText takes its rectangle in hundredths of the screen.
func (s *State) insetText(c *basic.Call) error {
	part, size := image.Rect(c.Int(1), c.Int(2), c.Int(1)+c.Int(3), c.Int(2)+c.Int(4)), s.screen.Size()
	if part.Empty() || !part.In(image.Rect(0, 0, 100, 100)) {
		return errors.New("insetTextScreen takes x, y, width and height in percent of the screen")
	}
	s.screen.SetTextArea(image.Rect(part.Min.X*size.X/100, part.Min.Y*size.Y/100, part.Max.X*size.X/100, part.Max.Y*size.Y/100))
	return nil
}

func (s *State) setFont(c *basic.Call) error {
	height := c.Num(1)
	if c.TextOr(2, "") == "em" {
		height *= float64(s.screen.Cell().Y)
	}
	s.screen.SetFont(min(maths.Int(height), limits.FontSize), c.IntOr(3, 0) != 0, c.IntOr(4, 0) != 0)
	return nil
}

// panel adds a widget that stands out from whatever is behind it.
func (s *State) panel(c *basic.Call, kind widget.Kind, text string) (*widget.Widget, error) {
	w, err := s.Machine.Screen.Widgets.Add(kind)
	if err != nil {
		return nil, err
	}
	w.Text, w.Align = text[:min(len(text), limits.WidgetText)], widget.Centre
	if c.Charge(200 + 2*len(w.Text)); kind == widget.Sign {
		w.Ink, w.Paper, w.BorderColor, w.BorderWidth = gfx.White, gfx.RGB(40, 44, 56), gfx.RGB(130, 140, 165), 1
	}
	return w, nil
}

func (s *State) message(c *basic.Call) (err error) {
	if s.forms.status != nil {
		s.Machine.Screen.Widgets.Remove(s.forms.status)
	}
	if s.forms.status = nil; c.Text(1) == "" {
		return nil
	}
	if s.forms.status, err = s.panel(c, widget.Sign, c.Text(1)); err == nil {
		size := s.screen.Size()
		s.forms.status.Bounds = image.Rect(0, size.Y-s.forms.status.NaturalSize().Y, size.X, size.Y)
	}
	return err
}

func (f *forms) closeDialog(widgets *widget.Set) {
	for _, w := range f.dialog {
		widgets.Remove(w)
	}
	f.dialog = nil
}

// openDialog stacks a sign and a button for each option in the middle of the screen.
func (s *State) openDialog(c *basic.Call, text string, options []string) error {
	const gap = 4
	var stack image.Point
	for i, label := range append([]string{text}, options...) {
		w, err := s.panel(c, []widget.Kind{widget.Sign, widget.Button}[min(i, 1)], label)
		if err != nil {
			return err
		}
		s.forms.dialog = append(s.forms.dialog, w)
		stack = image.Pt(max(stack.X, w.NaturalSize().X+16*gap), stack.Y+w.NaturalSize().Y+gap)
	}
	corner := s.screen.Size().Sub(stack).Div(2)
	for _, w := range s.forms.dialog {
		w.Bounds = image.Rectangle{corner, corner.Add(image.Pt(stack.X, w.NaturalSize().Y))}
		corner.Y = w.Bounds.Max.Y + gap
	}
	s.Machine.Screen.Widgets.Focus(s.forms.dialog[1])
	return nil
}

// choose waits for the user to pick an option. While it does, err is for the built-in to return.
func (s *State) choose(c *basic.Call, text string, options ...string) (choice int, err error) {
	if _, first := basic.Progress[bool](c); first || s.forms.dialog == nil {
		s.forms.closeDialog(s.Machine.Screen.Widgets)
		if err := s.openDialog(c, text, options); err != nil {
			return 0, err
		}
	}
	if choice = slices.IndexFunc(s.forms.dialog[1:], (*widget.Widget).TakeActivated); choice < 0 {
		return 0, s.await(c)
	}
	s.forms.closeDialog(s.Machine.Screen.Widgets)
	return choice, nil
}

func titled(c *basic.Call) string { return strings.TrimPrefix(c.TextOr(2, "")+"\n"+c.Text(1), "\n") }

func (s *State) alert(c *basic.Call) error {
	_, err := s.choose(c, titled(c), "OK")
	return err
}

func (s *State) askYesNo(c *basic.Call) error {
	choice, err := s.choose(c, titled(c), "Yes", "No")
	if err != nil {
		return err
	}
	set(c.Arg(0), whole("answer", choice))
	return c.ReturnInt(choice)
}

// menu leaves the number of the choice for INKEY, as the code of a key.
func (s *State) menu(c *basic.Call) error {
	var options []string
	for _, option := range c.Args()[1:] {
		options = append(options, option.Text())
	}
	choice, err := s.choose(c, "Choose", options...)
	if err == nil {
		s.events.keys = []int{choice}
	}
	return err
}
