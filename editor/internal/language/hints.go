package language

import (
	"fmt"
	"slices"
	"strings"

	"basalt/basic/source"
	"basalt/internal/suggest"
	"basalt/roms"
	"basalt/roms/rom"
)

// Hint returns a sentence on what the user may have meant where an error is, or "".
// Besides the ROM's words and the program's names, they may have meant one of also.
func (l *Language) Hint(fault *source.Error, also []string) string {
	for _, word := range l.suspects(fault) {
		hint := l.HintOn(word, also)
		if strings.HasPrefix(hint, "Did") && strings.Contains(strings.ToLower(fault.Message), "did you mean") {
			return "" // the ROM has said so itself
		} else if hint != "" {
			return hint
		}
	}
	return ""
}

// HintOn returns a sentence on a word that the ROM does not know, or "".
func (l *Language) HintOn(word string, also []string) string {
	if l.Knows(word) {
		return ""
	}
	if others := l.romsThatKnow(word); len(others) > 0 {
		return fmt.Sprintf("Another ROM knows %s (%s): type ROM %s to switch.",
			strings.ToUpper(word), strings.Join(others, ", "), strings.ToUpper(others[0]))
	}
	names := slices.DeleteFunc(l.Names(), func(name string) bool { return strings.EqualFold(name, word) })
	if closest, ok := suggest.Closest(word, slices.Concat(also, l.Keywords(), names)); ok {
		return fmt.Sprintf("Did you mean %s?", closest)
	}
	return ""
}

func (l *Language) romsThatKnow(word string) (names []string) {
	for _, other := range roms.All() {
		if other != l.rom && len(word) > 2 && New(other, nil).Knows(word) {
			names = append(names, other.Name)
		}
	}
	return names
}

// Problem returns what is wrong with a line on its own, and at which byte, or "".
func (l *Language) Problem(line int) (offset int, message string) {
	const remembered = 500
	text := l.text.Line(line)
	fault, known := l.problems[text]
	if !known && l.rom.Numbered {
		if l.problems == nil || len(l.problems) > remembered {
			l.problems = map[string]*source.Error{}
		}
		fault = l.rom.CheckLine(text)
		l.problems[text] = fault
	}
	if fault == nil {
		return 0, ""
	}
	return min(fault.Pos.Offset, len(text)), fault.Message
}

// suspects returns the words that may be the cause of an error: the one that it names,
// and for a line that does not parse, the name that starts the statement and the one at the spot.
func (l *Language) suspects(fault *source.Error) (words []string) {
	if fault.Word != "" {
		words = append(words, fault.Word)
	}
	if fault.Cause != source.Other || !fault.Pos.Known() {
		return words
	}
	line := fault.Pos.LineText()
	offset := len(string([]rune(line)[:fault.Pos.Column()-1]))
	tokens, _ := l.rom.Scan(line, 0)
	text := func(i int) string {
		if i < 0 || i >= len(tokens) {
			return ""
		}
		return strings.ToUpper(line[tokens[i].Start:tokens[i].End])
	}
	for i, t := range slices.Backward(tokens) {
		starts := i == 0 || tokens[i-1].Kind == rom.LineNumber || slices.Contains([]string{":", "THEN", "ELSE"}, text(i-1))
		if t.Start > offset {
			continue
		}
		if t.Kind == rom.Name && text(i+1) != "=" && (starts || t.Start == offset && text(i+1) == "(") {
			words = append(words, line[t.Start:t.End])
		}
		if starts {
			break
		}
	}
	return words
}
