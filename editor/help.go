package editor

import (
	"errors"
	"fmt"
	"strings"

	"basalt/editor/internal/manual"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
	"basalt/machine/console"
	"basalt/roms/rom"
)

// greet prints the boot screen, before the first frame, unless a program was launched.
func (s *Shell) greet() {
	if s.greeted {
		return
	}
	if s.greeted = true; s.launch.machine != nil {
		return
	}
	s.out().BootScreen(s.doc.ROM().Title)
	s.offerDraft()
}

func (c command) topic() rom.Topic {
	t := rom.Topic{Name: c.name, Help: c.help, Example: c.example}
	for _, form := range c.forms {
		t.Forms = append(t.Forms, c.name+" "+form)
	}
	if len(c.forms) == 0 {
		t.Forms = []string{c.name}
	}
	if len(c.synonyms) > 0 {
		t.Help += " Also written " + strings.Join(c.synonyms, " or ") + "."
	}
	return t
}

func (s *Shell) helpCommand(argument string) error {
	switch word := unquote(argument); strings.ToUpper(word) {
	case "":
		s.overview()
	case "WORDS":
		s.out().Columns(words(s.doc.Language.Keywords()))
	case "KEYS":
		out := s.out()
		for _, key := range manual.PromptKeys().Keys {
			out.Pair(printer.Word{Text: key.Cap(), Ink: theme.Keyword}, 12, key.Label)
		}
	default:
		return s.explain(word)
	}
	return nil
}

func words(names []string) (all []printer.Word) {
	for _, name := range names {
		all = append(all, printer.Word{Text: name, Ink: theme.Function})
	}
	return all
}

func (s *Shell) overview() {
	out := s.out()
	out.Say(theme.Text, "A line that starts with a number goes into the program. Any other is done at once. Besides BASIC, you can type:")
	for _, group := range []struct {
		title    string
		commands []command
	}{{"Program", programCommands()}, {"Files", fileCommands()}, {"Running", runCommands()}, {"Debugging", debugCommands()}} {
		var names []string
		for _, c := range group.commands {
			names = append(names, c.name)
		}
		out.Pair(printer.Word{Text: "  " + group.title, Ink: theme.Cool}, 14, strings.Join(names, " "))
	}
	out.Print(theme.Text, "\n")
	for _, tip := range [][2]string{
		{"HELP PRINT", "explains PRINT, or any other word"},
		{"HELP WORDS", "lists the words of " + s.doc.ROM().Title},
		{"HELP KEYS", "lists the keys; F1 opens the whole manual"},
	} {
		out.Pair(printer.Word{Text: "  " + tip[0], Ink: theme.Keyword}, 14, tip[1])
	}
}

// explain prints the help on a word, which may be both a command and a word of the ROM.
func (s *Shell) explain(word string) error {
	var topics []rom.Topic
	c, isCommand := commandNamed(word)
	if isCommand {
		topics = append(topics, c.topic())
	}
	topics = append(topics, s.doc.Language.TopicsOn(word)...)
	if family := s.doc.Language.Family(word); len(family) > 1 && !isCommand && !s.doc.Language.HasTopic(word) {
		s.out().Columns(words(family))
		return nil
	}
	if len(topics) == 0 {
		return errors.New(strings.TrimSpace(fmt.Sprintf("there is no help on %s. %s", word, s.doc.Language.HintOn(word, commandNames()))))
	}
	out := s.out()
	for _, t := range topics {
		for _, form := range t.Forms {
			out.Print(theme.Keyword, form+"\n")
		}
		out.Say(theme.Text, t.Help)
		out.Say(theme.Faint, "Example:")
		for line := range strings.SplitSeq(strings.TrimRight(t.Example, "\n"), "\n") {
			out.Print(theme.Text, "  ")
			out.Code(line, s.inksOfTyped(line))
		}
	}
	return nil
}

// topicAt returns the name of the help on what is being typed, or "".
func (s *Shell) topicAt(line *console.Line) string {
	if c, _, ok := parseCommand(line.Text()); ok {
		return c.name
	}
	return s.doc.Language.TopicIn(line.Text(), len(line.BeforeCursor()))
}

// showHelp opens the manual at a topic, or at the keys of the present screen.
func (s *Shell) showHelp(topic string) {
	book := manual.Book{Title: s.doc.ROM().Title, Inks: s.inksOfTyped, Pages: []manual.Page{manual.PromptKeys(), manual.EditorKeys()}}
	add := func(t rom.Topic, group string) {
		book.Pages = append(book.Pages, manual.Page{Name: t.Name, Group: group, Usage: t.Forms, Sentence: t.Help, Example: strings.TrimRight(t.Example, "\n")})
	}
	for _, t := range s.doc.Language.Topics() {
		add(t, "")
	}
	for _, c := range commands() {
		add(c.topic(), "PROMPT")
	}
	if topic == "" && s.screens.editing {
		topic = manual.EditorKeys().Name
	}
	s.showView(manual.Open(book, topic), func() {})
}
