package console

import (
	"slices"
	"unicode"

	"basalt/internal/limits"
	"basalt/machine/input"
)

// A Line is the text that is being typed, and the cursor in it.
type Line struct {
	runes  []rune
	cursor int
	stale  bool // the screen does not show the latest change

	anchored   bool
	start, end place // what the line covers on the screen
	first      int   // the first rune on show, when there are more than fit
}

// Text returns the whole line.
func (l *Line) Text() string { return string(l.runes) }

// BeforeCursor returns the text to the left of the cursor.
func (l *Line) BeforeCursor() string { return string(l.runes[:l.cursor]) }

// SetText replaces the line, and puts the cursor at its end.
func (l *Line) SetText(text string) {
	l.cut(0, len(l.runes))
	l.Insert(text)
}

// setCursor puts the cursor after a number of characters.
func (l *Line) setCursor(characters int) {
	l.cursor, l.stale = min(max(characters, 0), len(l.runes)), true
}

// Insert types text at the cursor.
func (l *Line) Insert(text string) { l.insert([]rune(text)...) }

// DeleteBack removes characters to the left of the cursor.
func (l *Line) DeleteBack(characters int) {
	l.cut(l.cursor-min(max(characters, 0), l.cursor), l.cursor)
}

func (l *Line) insert(runes ...rune) {
	runes = runes[:min(len(runes), limits.InputLine-len(l.runes))]
	l.runes = slices.Insert(l.runes, l.cursor, runes...)
	l.setCursor(l.cursor + len(runes))
}

func (l *Line) cut(from, to int) {
	l.runes = slices.Delete(l.runes, from, to)
	l.setCursor(from)
}

// left and right return the place one step from the cursor: a word, or a character with its marks.
func (l *Line) left(word bool) int {
	i := l.cursor
	for i > 0 && (isMark(l.runes[i-1]) || word && !isWord(l.runes[i-1])) {
		i--
	}
	for i > 1 && word && isWord(l.runes[i-2]) {
		i--
	}
	return max(i-1, 0)
}

func (l *Line) right(word bool) int {
	i := l.cursor
	for i < len(l.runes) && word && !isWord(l.runes[i]) {
		i++
	}
	for i++; i < len(l.runes) && (isMark(l.runes[i]) || word && isWord(l.runes[i])); {
		i++
	}
	return min(i, len(l.runes))
}

func isMark(r rune) bool { return unicode.Is(unicode.Mn, r) }

func isWord(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || isMark(r) || r == '_' || r == '$'
}

// edit obeys a keystroke.
func (l *Line) edit(k input.Keystroke) {
	ctrl := k.Mods&input.Ctrl != 0
	switch k.Key {
	case "":
		l.insert(k.Rune)
	case input.Left:
		l.setCursor(l.left(ctrl))
	case input.Right:
		l.setCursor(l.right(ctrl))
	case input.Home, "a":
		l.setCursor(0)
	case input.End, "e":
		l.setCursor(len(l.runes))
	case input.Backspace, "w":
		l.cut(l.left(ctrl), l.cursor)
	case input.Delete:
		l.cut(l.cursor, l.right(ctrl))
	case "u":
		l.cut(0, l.cursor)
	case "k":
		l.cut(l.cursor, len(l.runes))
	}
}
