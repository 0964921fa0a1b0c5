package best

import (
	"slices"
	"strings"

	"basalt/basic"
	"basalt/video/widget"
)

// widgets are a program's buttons, edit fields and signs.
type widgets map[widgetKey]*control

// Each kind of widget has its own indices.
type widgetKey struct {
	kind  widget.Kind
	index int
}

// A family is the built-ins for one kind of widget.
type family struct {
	prefix, noun string
	kind         widget.Kind
	sample       string // a statement that makes widget 1, for examples
}

// A change applies a call's arguments to the widget that the first one names.
type change func(w *control, c *basic.Call) error

func widgetWords() []basic.Builtin {
	button := family{"INBUTT", "button", widget.Button, `INBUTT SET 1, "Go", 40, 40, 160, 48`}
	field := family{"INEDIT", "edit field", widget.Field, `INEDIT SET 1, "Name", 40, 40, 300`}
	sign := family{"INSIGN", "sign", widget.Sign, `INSIGN SET 1, "Score", 40, 40, 200, 40`}
	return slices.Concat(
		button.common(), button.boxed(), button.switchable(),
		field.common(), field.switchable(), field.editing(),
		sign.common(), sign.boxed(),
		[]basic.Builtin{
			button.setter("BORDER", "k, width[, red, green, blue[, alpha]]", setBorder, "Sets the thickness, and perhaps the colour, of the border of %.", "3, 1, 0.8, 0"),
			button.activation("HIT", "1 if % has been pressed since this was last asked, or else 0."),
			sign.setter("ALIGN", "k, side", setAlignment, "Puts the text of % on the left for 1, on the right for 2, or in the middle for 3.", "3"),
		})
}

func (f family) common() []basic.Builtin {
	return []basic.Builtin{
		f.setter("POS", "k, x, y", setPosition, "Moves the top left corner of %.", "400, 300"),
		f.switcher("HIDE", func(w *control) { w.Hidden = true }, "Hides %."),
		f.switcher("SHOW", func(w *control) { w.Hidden = false }, "Shows % again."),
		f.row("DELETE", "k", f.delete, "Removes %.", f.sample+"\n"+f.prefix+" DELETE 1"),
		f.row("INDEX", "-> int", f.freeIndex, "The lowest index, from 0, that no "+f.noun+" has.", f.sample+"\nPRINT "+f.prefix+" INDEX"),
	}
}

func (f family) boxed() []basic.Builtin {
	const colour = "k, " + colourSig
	return []basic.Builtin{
		f.row("SET", "k, text?, x, y, width, height", f.changing(setAll), "Gives % its text, place and size, making it if it is new.", f.sample),
		f.setter("TEXT", "k, text?", setText, "Changes the text of %.", `"Again"`),
		f.setter("SIZE", "k, width, height", setSize, "Sets the width and height of %.", "300, 90"),
		f.setter("FONT", "k, name$[, size] | k, size", setWidgetFont, "Chooses the face or size of the text of %, as DRAW FONT does.", `"bold", 28`),
		f.setter("FCOLOR", colour, setInk, "Colours the text of %.", "1, 1, 0"),
		f.setter("BCOLOR", colour, setPaper, "Colours the background of %.", "0.6, 0.1, 0.1"),
	}
}

func (f family) switchable() []basic.Builtin {
	return []basic.Builtin{
		f.switcher("DISABLE", func(w *control) { w.Disabled = true }, "Greys out %, so that it cannot be used."),
		f.switcher("ENABLE", func(w *control) { w.Disabled = false }, "Lets % be used again."),
	}
}

func (f family) editing() []basic.Builtin {
	return []basic.Builtin{
		f.row("SET", "k, text?, x, y, width", f.changing(setAll), "Gives % its text, place and width, making it if it is new.", f.sample),
		f.row("TEXT", "k -> text | k, text?", f.text, "Gives the text in %, or replaces it.", f.sample+"\nPRINT INEDIT TEXT 1"),
		f.setter("WIDTH", "k, width", setSize, "Sets the width of %.", "600"),
		f.setter("SELECT", "k", selectText, "Gives % the keyboard, with all its text selected.", ""),
		f.switcher("LOCK", func(w *control) { w.ReadOnly = true }, "Lets the text in % be selected, but not changed."),
		f.switcher("UNLOCK", func(w *control) { w.ReadOnly = false }, "Lets the text in % be changed again."),
		f.activation("CHANGED", "1 if editing in % has ended, by Enter or by leaving it, since this was last asked."),
	}
}

// row makes a built-in. In its help, % stands for the widget.
func (f family) row(word, sig string, do func(*state, *basic.Call) error, help, example string) basic.Builtin {
	return basic.Builtin{
		Name: f.prefix + " " + word, Sig: sig, Cost: 3, Do: method(do),
		Help: strings.ReplaceAll(help, "%", f.noun+" k"), Example: example,
	}
}

func (f family) setter(word, sig string, apply change, help, arguments string) basic.Builtin {
	example := strings.TrimSuffix(f.sample+"\n"+f.prefix+" "+word+" 1, "+arguments, ", ")
	return f.row(word, sig, f.changing(apply), help, example)
}

func (f family) switcher(word string, apply func(*control), help string) basic.Builtin {
	return f.setter(word, "k", func(w *control, _ *basic.Call) error {
		apply(w)
		return nil
	}, help, "")
}

func (f family) activation(word, help string) basic.Builtin {
	example := f.sample + "\nDO\n  CPU RELAX\nREDO IF NOT " + f.prefix + " " + word + " 1"
	return f.row(word, "k -> int", func(s *state, c *basic.Call) error {
		w := s.widgets[f.key(c)]
		return c.ReturnBool(w != nil && w.TakeActivated() && !w.ReadOnly)
	}, help, example)
}

func (f family) key(c *basic.Call) widgetKey { return widgetKey{f.kind, whole(c.Num(0))} }

// changing makes the widget if it is new, and then changes it.
func (f family) changing(apply change) func(*state, *basic.Call) error {
	return func(s *state, c *basic.Call) error {
		w := s.widgets[f.key(c)]
		if w == nil {
			made, err := s.Machine.Screen.Widgets.Add(f.kind)
			if err != nil {
				return err
			}
			w = &control{Widget: made}
			s.widgets[f.key(c)] = w
			s.canvas()
			c.Charge(20)
		}
		err := apply(w, c)
		w.fit(c)
		return err
	}
}

func (f family) delete(s *state, c *basic.Call) error {
	if w := s.widgets[f.key(c)]; w != nil {
		c.Charge(len(s.widgets) / 8)
		s.Machine.Screen.Widgets.Remove(w.Widget)
		delete(s.widgets, f.key(c))
	}
	return nil
}

func (f family) freeIndex(s *state, c *basic.Call) error {
	index := 0
	for s.widgets[widgetKey{f.kind, index}] != nil {
		index++
	}
	c.Charge(index)
	return c.ReturnInt(index)
}

func (f family) text(s *state, c *basic.Call) error {
	if c.Len() > 1 {
		return f.changing(setText)(s, c)
	}
	text := ""
	if w := s.widgets[f.key(c)]; w != nil {
		text = w.Text
	}
	c.Charge(len(text) / copiedPerCycle)
	return c.ReturnText(text)
}
