package language

import (
	"slices"
	"strings"
	"unicode"

	"basalt/editor/internal/buffer"
	"basalt/roms/rom"
)

// Topics returns the ROM's help, in order of name.
func (l *Language) Topics() []rom.Topic {
	if l.topics == nil {
		l.topics = l.rom.Topics()
	}
	return l.topics
}

// Keywords returns the names of the ROM's statements and built-ins.
func (l *Language) Keywords() (words []string) {
	for _, t := range l.Topics() {
		words = append(words, t.Name)
	}
	return words
}

// Topic finds the help on a word, whatever its case and spacing, and with or without its "$".
// A word that has no topic, such as THEN, leads to the statement that it is part of.
func (l *Language) Topic(word string) (rom.Topic, bool) {
	topics, key := l.Topics(), squeeze(word)
	for _, matches := range []func(rom.Topic) bool{
		func(t rom.Topic) bool { return squeeze(t.Name) == key },
		func(t rom.Topic) bool { return squeeze(t.Name) == key+"$" || squeeze(t.Name)+"$" == key },
		func(t rom.Topic) bool { return slices.Contains(keywordsIn(t), key) },
	} {
		var best rom.Topic // IF says more of THEN than ELSE IF does
		for _, t := range topics {
			if matches(t) && (best.Name == "" || len(t.Name) < len(best.Name)) {
				best = t
			}
		}
		if best.Name != "" {
			return best, true
		}
	}
	return rom.Topic{}, false
}

// TopicsOn returns all the help on a word, which may be both a statement and a function.
func (l *Language) TopicsOn(word string) []rom.Topic {
	first, ok := l.Topic(word)
	return slices.DeleteFunc(slices.Clone(l.Topics()), func(t rom.Topic) bool { return !ok || t.Name != first.Name })
}

// HasTopic reports whether a word has a topic of its own.
func (l *Language) HasTopic(word string) bool {
	t, _ := l.Topic(word)
	return strings.TrimSuffix(squeeze(t.Name), "$") == strings.TrimSuffix(squeeze(word), "$")
}

// Family returns the keywords of several words that start with one, such as DRAW.
func (l *Language) Family(word string) []string {
	return slices.DeleteFunc(l.Keywords(), func(name string) bool {
		return !strings.HasPrefix(strings.ToUpper(name), strings.ToUpper(word)+" ")
	})
}

// StartsWithPhrase reports whether a line starts with a keyword of several words, such as DIR CREATE.
func (l *Language) StartsWithPhrase(line string) bool {
	words := strings.Fields(strings.ToUpper(line))
	return len(words) > 1 && slices.ContainsFunc(l.Family(words[0]), func(name string) bool {
		return strings.Fields(name)[1] == words[1]
	})
}

func squeeze(word string) string { return strings.ToUpper(strings.Join(strings.Fields(word), "")) }

// keywordsIn returns the words that a topic's forms write in capitals.
func keywordsIn(t rom.Topic) []string {
	return slices.DeleteFunc(strings.FieldsFunc(strings.Join(t.Forms, " "), func(r rune) bool {
		return !unicode.IsLetter(r) && r != '$'
	}), func(word string) bool { return word != strings.ToUpper(word) })
}

// Knows reports whether a word is, or begins, one of the ROM's keywords.
func (l *Language) Knows(word string) bool {
	return slices.ContainsFunc(l.Topics(), func(t rom.Topic) bool {
		first, _, _ := strings.Cut(t.Name, " ")
		return strings.EqualFold(first, word) || strings.EqualFold(t.Name, word)
	})
}

// Summary returns the topic at a place in the text, and a line on how it is used.
func (l *Language) Summary(at buffer.Pos) (topic, usage string) {
	t, ok := l.topicAmong(l.text.Line(at.Line), l.tokens(at.Line), at.Offset)
	if !ok {
		return "", ""
	}
	usage = t.Name
	if len(t.Forms) > 0 {
		usage = strings.Join(strings.Fields(t.Forms[0]), " ")
	}
	return t.Name, usage + "   —   " + t.Help
}

// TopicIn returns the name of the topic at an offset in a line that stands alone, or "".
func (l *Language) TopicIn(line string, offset int) string {
	tokens, _ := l.rom.Scan(line, 0)
	t, _ := l.topicAmong(line, tokens, offset)
	return t.Name
}

// topicAmong returns the topic of the keyword at an offset, or else of the one whose arguments are being typed there.
func (l *Language) topicAmong(line string, tokens []rom.Token, offset int) (rom.Topic, bool) {
	depth := 0
	for i, t := range slices.Backward(tokens) {
		word := line[t.Start:t.End]
		switch isKeyword := t.Kind == rom.Keyword || t.Kind == rom.Builtin; {
		case t.Start > offset, t.Start == offset && !isKeyword:
		case word == ":":
			return rom.Topic{}, false
		case word == ")":
			depth++
		case word == "(" && depth > 0:
			if depth--; depth == 0 && i > 0 && tokens[i-1].Kind == rom.Builtin {
				offset = tokens[i-1].Start - 1 // that call is complete
			}
		case isKeyword && depth == 0:
			if topic, ok := l.phraseAround(line, tokens, i); ok {
				return topic, true
			}
		}
	}
	return rom.Topic{}, false
}

// phraseAround returns the topic with the longest name, such as DRAW LINE, that takes in token i.
func (l *Language) phraseAround(line string, tokens []rom.Token, i int) (rom.Topic, bool) {
	const longest = 3
	for size := longest; size > 1; size-- {
		for first := max(i-size+1, 0); first <= i && first+size <= len(tokens); first++ {
			phrase := squeeze(line[tokens[first].Start:tokens[first+size-1].End])
			if n := slices.IndexFunc(l.Topics(), func(t rom.Topic) bool { return squeeze(t.Name) == phrase }); n >= 0 {
				return l.topics[n], true
			}
		}
	}
	return l.Topic(line[tokens[i].Start:tokens[i].End])
}
