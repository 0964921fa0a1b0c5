package editor

import (
	"path"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"basalt/carts"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
	"basalt/internal/suggest"
	"basalt/machine"
	"basalt/machine/console"
	"basalt/roms"
)

// shownCompletions is how many choices Tab lists.
const shownCompletions = 60

// complete finishes the word before the cursor as far as it is certain, and else lists the choices.
func (s *Shell) complete(line *console.Line) {
	begun, known := s.candidates(line.BeforeCursor())
	matches := suggest.Complete(begun, known)
	common := suggest.CommonStart(matches)
	switch {
	case len(matches) == 1 || len(common) > len(begun):
		line.DeleteBack(utf8.RuneCountInString(begun))
		line.Insert(common)
	case len(matches) > 1:
		s.prompt.later(func() {
			var words []printer.Word
			for _, match := range matches[:min(len(matches), shownCompletions)] {
				words = append(words, printer.Word{Text: match, Ink: theme.Cool})
			}
			if len(matches) > shownCompletions {
				words = append(words, printer.Word{Text: "…", Ink: theme.Muted})
			}
			s.out().Columns(words)
		})
	}
}

// candidates returns the part of a typed line that is being completed, and what it may become.
func (s *Shell) candidates(typed string) (begun string, known []string) {
	if c, argument, ok := parseCommand(typed); ok && c.choices != nil && (argument != "" || strings.HasSuffix(typed, " ")) {
		begun = argument[strings.LastIndexByte(argument, '"')+1:]
		return begun, c.choices(s, begun)
	}
	if strings.Count(typed, `"`)%2 == 1 {
		begun = typed[strings.LastIndexByte(typed, '"')+1:]
		return begun, s.fileChoices(begun)
	}
	head := strings.TrimRightFunc(typed, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '$' })
	if begun = strings.TrimLeftFunc(typed[len(head):], unicode.IsDigit); begun == "" {
		return "", nil
	}
	if strings.TrimSpace(typed) == begun {
		known = commandNames()
	}
	known = append(known, s.doc.Language.Words()...)
	if s.run.process != nil {
		for _, v := range s.run.process.Variables() {
			known = append(known, v.Name)
		}
	}
	return begun, known
}

// fileChoices returns the names in the folder that a begun path leads to. Folders end in a slash.
func (s *Shell) fileChoices(begun string) (names []string) {
	folder, _ := path.Split(begun)
	entries, _ := s.library.List(folder + ".") // a folder that is not there offers nothing
	for _, entry := range entries {
		if entry.Dir && !s.library.IsCart(folder+entry.Name) {
			entry.Name += "/"
		}
		if !strings.HasPrefix(entry.Name, ".") {
			names = append(names, folder+entry.Name)
		}
	}
	return names
}

func (s *Shell) programChoices(begun string) []string {
	if files := s.fileChoices(begun); len(suggest.Complete(begun, files)) > 0 {
		return files
	}
	return carts.BundledNames()
}

func (s *Shell) folderChoices(begun string) []string {
	return slices.DeleteFunc(s.fileChoices(begun), func(name string) bool { return !strings.HasSuffix(name, "/") })
}

func (s *Shell) topicChoices(string) []string {
	return append(commandNames(), s.doc.Language.Keywords()...)
}

func romChoices(*Shell, string) []string { return roms.Names() }

func clockChoices(*Shell, string) []string { return machine.ClockNames() }
