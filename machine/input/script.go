package input

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"basalt/internal/limits"
	"basalt/internal/textfile"
)

// A Timed event arrives with a given frame. Frames count from 0.
type Timed struct {
	Frame int64
	Event
}

// A Script is events in the order of their frames.
type Script []Timed

// Immutable lets snapshots share the script.
func (Script) Immutable() {}

// ParseScript reads an input script. Its name is for error messages.
// Each line has a frame number and one event, and # starts a remark:
//
//	10 key down left        also: key up left, key press ctrl+c
//	30 text hello           or in quotes, with Go's escapes: text "a # b\n"
//	35 paste "10 END\n"
//	40 touch 0 down 100 200 also: touch 0 move 120 210, touch 0 up
//	50 mouse 300 200
//	55 wheel -1
//	60 button down a        also: button up a, button press a
func ParseScript(name string, data []byte) (Script, error) {
	if len(data) > limits.ScriptBytes {
		return nil, fmt.Errorf("%s: the script is larger than the limit of %d MiB", name, limits.ScriptBytes>>20)
	}
	text, err := textfile.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	var script Script
	number := 0
	for line := range strings.Lines(text) {
		number++
		w := words{rest: strings.TrimSuffix(line, "\n")}
		if w.atEnd() {
			continue
		}
		frame := w.number("a frame number", 0, limits.ReplayFrames)
		for _, e := range w.events() {
			script = append(script, Timed{int64(frame), e})
		}
		if !w.atEnd() {
			w.fail("the end of the line", w.next())
		}
		if w.err != nil {
			return nil, fmt.Errorf("%s:%d: %w", name, number, w.err)
		}
	}
	slices.SortStableFunc(script, func(a, b Timed) int { return cmp.Compare(a.Frame, b.Frame) })
	script.settleKeys()
	return script, nil
}

// settleKeys gives each key the modifiers that are held, and its character,
// unless the script supplies that as text, the way a window would.
func (s Script) settleKeys() {
	var held Mods
	for i := range s {
		switch e := &s[i]; e.Kind {
		case KeyDown:
			held |= e.Key.modifier()
			e.Event = Press(e.Key, e.Mods|held)
			if i+1 < len(s) && s[i+1].Frame == e.Frame && s[i+1].Kind == Text && strings.EqualFold(s[i+1].Text, e.Text) {
				e.Text = ""
			}
		case KeyUp:
			held &^= e.Key.modifier()
		case TouchDown:
			e.Mods = held
		}
	}
}

// words reads one line of a script, and keeps the first error.
type words struct {
	rest string
	err  error
}

func isBlank(r rune) bool { return r == '\t' || textfile.Plain(r) == ' ' }

func (w *words) atEnd() bool {
	w.rest = strings.TrimLeftFunc(w.rest, isBlank)
	return w.rest == "" || w.rest[0] == '#'
}

func (w *words) next() string {
	if w.atEnd() {
		return ""
	}
	end := strings.IndexFunc(w.rest+" ", func(r rune) bool { return isBlank(r) || r == '#' })
	word := w.rest[:end]
	w.rest = w.rest[end:]
	return strings.ToLower(word)
}

func (w *words) fail(want, got string) {
	if w.err == nil && got == "" {
		w.err = errors.New("expected " + want)
	} else if w.err == nil {
		w.err = fmt.Errorf("expected %s, not %.40q", want, got)
	}
}

func (w *words) number(what string, least, most int) int {
	word := w.next()
	n, err := strconv.Atoi(word)
	if err != nil || n < least || n > most {
		w.fail(fmt.Sprintf("%s from %d to %d", what, least, most), word)
	}
	return n
}

func (w *words) coordinate(what string) int { return w.number(what, -9999, 9999) }

func (w *words) events() []Event {
	switch word := w.next(); word {
	case "key":
		action := w.action()
		key, mods := w.key()
		return stroke(action, Event{Kind: KeyDown, Key: key, Mods: mods}, Event{Kind: KeyUp, Key: key, Mods: mods})
	case "button":
		action, name := w.action(), w.next()
		button, ok := ParseButton(name)
		if !ok {
			w.fail("a button ("+strings.Join(ButtonNames(), ", ")+")", name)
		}
		return stroke(action, Event{Kind: ButtonDown, Button: button}, Event{Kind: ButtonUp, Button: button})
	case "text":
		return []Event{{Kind: Text, Text: w.text()}}
	case "paste":
		return []Event{{Kind: Paste, Text: w.text()}}
	case "touch":
		return []Event{w.touch()}
	case "mouse":
		return []Event{{Kind: Hover, X: w.coordinate("x"), Y: w.coordinate("y")}}
	case "wheel":
		return []Event{{Kind: Wheel, Y: w.coordinate("notches")}}
	default:
		w.fail("key, text, paste, touch, mouse, wheel or button", word)
		return nil
	}
}

func (w *words) action() string {
	action := w.next()
	if action != "down" && action != "up" && action != "press" {
		w.fail("down, up or press", action)
	}
	return action
}

func stroke(action string, down, up Event) []Event {
	switch action {
	case "down":
		return []Event{down}
	case "up":
		return []Event{up}
	}
	return []Event{down, up}
}

func (w *words) key() (Key, Mods) {
	name := w.next()
	var mods Mods
	for {
		prefix, rest, _ := strings.Cut(name, "+")
		if Key(prefix).modifier() == 0 || rest == "" {
			break
		}
		mods, name = mods|Key(prefix).modifier(), rest
	}
	key, ok := ParseKey(name)
	if !ok {
		w.fail("a key (one character, or "+strings.Join(KeyNames(), ", ")+")", name)
	}
	return key, mods
}

// text takes the rest of the line. Without quotes, a # after a space starts a remark.
func (w *words) text() string {
	text := strings.TrimLeftFunc(w.rest, isBlank)
	if quoted, err := strconv.QuotedPrefix(text); err == nil && text[0] == '"' {
		if w.rest = text[len(quoted):]; w.atEnd() {
			text, _ = strconv.Unquote(quoted) // QuotedPrefix has checked it
			return text
		}
	}
	text, _, _ = strings.Cut(text, " #")
	text, _, _ = strings.Cut(text, "\t#")
	if text, w.rest = strings.TrimRightFunc(text, isBlank), ""; text == "" {
		w.fail("some text", "")
	}
	return text
}

func (w *words) touch() Event {
	e := Event{Touch: w.number("a touch number", 0, limits.Touches-1)}
	switch action := w.next(); action {
	case "down":
		e.Kind = TouchDown
	case "move":
		e.Kind = TouchMove
	case "up":
		e.Kind = TouchUp
		return e
	default:
		w.fail("down, move or up", action)
	}
	e.X, e.Y = w.coordinate("x"), w.coordinate("y")
	return e
}
