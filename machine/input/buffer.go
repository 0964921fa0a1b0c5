package input

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"basalt/internal/limits"
)

// buffered is an entry of the keyboard buffer.
type buffered struct {
	Keystroke
	played bool // the program has seen its key held
}

func (s *State) typeText(text string) {
	for _, r := range strings.ReplaceAll(text, "\r\n", "\n") {
		switch {
		case r == '\n' || r == '\r':
			s.push(Keystroke{Key: Enter})
		case r >= ' ' || r == '\t':
			s.push(Keystroke{Rune: r})
		}
	}
}

func (s *State) push(k Keystroke) {
	if len(s.typed) < limits.TypedKeys {
		s.typed = append(s.typed, buffered{Keystroke: k})
	}
}

// playedReach is how far back markPlayed looks: a second of a repeating key.
const playedReach = 32

func (s *State) markPlayed(k Key) {
	char, _ := utf8.DecodeRuneInString(k.text(0))
	for i := len(s.typed) - 1; i >= max(len(s.typed)-playedReach, 0); i-- {
		if b := &s.typed[i]; b.Key == k || b.Key == "" && unicode.ToLower(b.Rune) == char {
			if b.played {
				return
			}
			b.played = true
		}
	}
}

// SkipPlayed drops the keystrokes at the head of the buffer that steered a game,
// so that they do not spill into the next line that is asked for.
func (s *State) SkipPlayed() {
	for len(s.typed) > 0 && s.typed[0].played {
		s.typed = s.typed[1:]
	}
}

// NextKey takes the oldest keystroke from the keyboard buffer, if there is one.
func (s *State) NextKey() (Keystroke, bool) {
	k, ok := s.PeekKey()
	if s.unread = 0; ok {
		s.typed = s.typed[1:]
	}
	return k, ok
}

// PeekKey is like NextKey, but leaves the keystroke in the buffer.
func (s *State) PeekKey() (Keystroke, bool) {
	if len(s.typed) == 0 {
		return Keystroke{}, false
	}
	return s.typed[0].Keystroke, true
}

// ClearKeys empties the keyboard buffer.
func (s *State) ClearKeys() { s.typed, s.unread = nil, 0 }

// TypeAhead returns events that fill another machine's keyboard buffer as this one's is filled.
func (s *State) TypeAhead() []Event {
	var events []Event
	var text strings.Builder
	flush := func() {
		if text.Len() > 0 {
			events = append(events, Event{Kind: Paste, Text: text.String()})
			text.Reset()
		}
	}
	for _, k := range s.typed {
		switch {
		case k.played:
		case k.Key == "":
			text.WriteRune(k.Rune)
		case k.Keystroke == Keystroke{Key: Enter}:
			text.WriteByte('\n')
		default:
			flush()
			events = append(events, Tap(k.Key, k.Mods)...)
		}
	}
	flush()
	return events
}
