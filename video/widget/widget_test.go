package widget_test

import (
	"image"
	"strings"
	"testing"

	"basalt/internal/limits"
	"basalt/video/widget"
)

// add puts a widget of 200 by 100 below the others.
func add(t *testing.T, s *widget.Set, kind widget.Kind) *widget.Widget {
	t.Helper()
	w, err := s.Add(kind)
	if err != nil {
		t.Fatal(err)
	}
	w.Bounds = image.Rect(0, 0, 200, 100).Add(image.Pt(0, 100*(s.Len()-1)))
	w.SetItems(strings.Split("abcdefghijklmnop", ""))
	s.Tick(image.Pt(960, 640))
	return w
}

func tap(s *widget.Set, x, y int) {
	s.Pointer(0, widget.Down, x, y)
	s.Pointer(0, widget.Up, x, y)
}

// play presses keys such as "shift+left", and types words that start with a quote.
func play(s *widget.Set, script string) {
	for word := range strings.FieldsSeq(script) {
		if text, typed := strings.CutPrefix(word, "'"); typed {
			s.Type(text)
		} else {
			s.Key(word[strings.LastIndex(word, "+")+1:], strings.Contains(word, "shift+"), strings.Contains(word, "ctrl+"))
		}
	}
}

func TestAButtonFiresOnReleaseInside(t *testing.T) {
	var s widget.Set
	first, second := add(t, &s, widget.Button), add(t, &s, widget.Button)
	s.Pointer(0, widget.Down, 10, 10)
	s.Pointer(1, widget.Down, 10, 110)
	if first.TakeActivated() {
		t.Error("fired before the release")
	}
	s.Pointer(0, widget.Up, 10, 10)
	s.Pointer(1, widget.Up, 500, 110)
	if !first.TakeActivated() || first.TakeActivated() || second.TakeActivated() {
		t.Error("want one hit on the first button only")
	}
	if s.Pointer(0, widget.Down, 500, 500) || s.Focused() != nil {
		t.Error("a touch beside the widgets should be left to the program, and clear the focus")
	}
}

func TestTabSkipsWhatCannotBeUsed(t *testing.T) {
	var s widget.Set
	add(t, &s, widget.Sign)
	disabled, box := add(t, &s, widget.Button), add(t, &s, widget.Button)
	add(t, &s, widget.Field).Hidden = true
	link := add(t, &s, widget.Link)
	disabled.Disabled = true
	tap(&s, 10, 110)
	if play(&s, "tab space tab tab shift+tab enter"); !box.TakeActivated() || !link.TakeActivated() || disabled.TakeActivated() {
		t.Errorf("the wrong widgets were pressed; the focus is on kind %v", s.Focused().Kind())
	}
}

func TestEditing(t *testing.T) {
	for _, test := range []struct {
		kind               widget.Kind
		text, script, want string
	}{
		{widget.Field, "old", "'new", "new"},
		{widget.Field, "ac", "end left 'b home '> end '<", ">abc<"},
		{widget.Field, "ae\u0301z", "end left backspace", "az"},
		{widget.Field, "漢字", "home delete", "字"},
		{widget.Field, "one two six", "end ctrl+left ctrl+shift+left '2", "one 2six"},
		{widget.Field, "one two", "home ctrl+delete ctrl+a right '!", " two!"},
		{widget.Field, "", "backspace delete left right 'x", "x"},
		{widget.TextArea, "ab\ncd", "right down enter up up 'x", "xab\nc\nd"},
		{widget.TextArea, "ab\ncd", "down backspace ctrl+end '!", "abcd!"},
	} {
		var s widget.Set
		w := add(t, &s, test.kind)
		w.Text = test.text
		if play(&s, "tab "+test.script); w.Text != test.want {
			t.Errorf("%q after %s is %q, want %q", test.text, test.script, w.Text, test.want)
		}
	}
}

func TestClipboardAndLimits(t *testing.T) {
	var s widget.Set
	w := add(t, &s, widget.Field)
	w.MaxLength = 6
	s.Focus(w)
	s.Type("a\r\nb\x1bcdéfgh\n")
	s.Pointer(0, widget.Down, 199, 50)
	s.Pointer(0, widget.Move, -40, 50)
	if w.ReadOnly = true; s.Cut() != "a bcdé" || w.Text != "a bcdé" {
		t.Errorf("a read-only field has %q, of which %q is selected", w.Text, s.Selection())
	}
	if w.ReadOnly, w.MaxLength = false, 0; s.Cut() != "a bcdé" || w.Text != "" {
		t.Errorf("cutting left %q", w.Text)
	}
	if s.Type(strings.Repeat("x", 2*limits.WidgetText)); len(w.Text) != limits.WidgetText {
		t.Errorf("the field took %d bytes", len(w.Text))
	}
	w.Text = "set"
	if s.Type("!"); w.Text != "set!" {
		t.Errorf("typing after the program set the text gave %q", w.Text)
	}
}

func TestAFieldReportsEachEditOnce(t *testing.T) {
	var s widget.Set
	w := add(t, &s, widget.Field)
	add(t, &s, widget.Button)
	for _, step := range []struct {
		script   string
		finished bool
	}{{"tab 'a", false}, {"enter", true}, {"tab", false}, {"tab 'b tab", true}} {
		if play(&s, step.script); w.TakeActivated() != step.finished {
			t.Errorf("after %s, want finished to be %v", step.script, step.finished)
		}
	}
}

func TestLists(t *testing.T) {
	var s widget.Set
	list, choice := add(t, &s, widget.List), add(t, &s, widget.Choice)
	s.Wheel(10, 10, 5)
	if tap(&s, 10, 10); list.Selected != 5 || !list.TakeActivated() {
		t.Errorf("tapping the first row after scrolling selected %d", list.Selected)
	}
	if play(&s, "end down up"); list.Selected != 14 || list.TakeActivated() {
		t.Errorf("the keys selected %d", list.Selected)
	}
	if tap(&s, 10, 110); choice.TakeActivated() {
		t.Error("opening a choice picked from it")
	}
	if tap(&s, 10, 240); choice.Selected != 1 || !choice.TakeActivated() || s.Pointer(0, widget.Down, 10, 240) {
		t.Errorf("the choice selected %d, or stayed open", choice.Selected)
	}
}

func TestTheWidgetLimitIsNamed(t *testing.T) {
	var s widget.Set
	for range limits.Widgets {
		add(t, &s, widget.Sign)
	}
	if _, err := s.Add(widget.Sign); err == nil || !strings.Contains(err.Error(), "widget limit") {
		t.Errorf("got %v", err)
	}
}
