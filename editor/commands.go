package editor

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"basalt/editor/internal/theme"
	"basalt/internal/textfile"
	"basalt/roms/rom"
	"basalt/video/gfx"
)

// A command is a word of the shell's own. Its row drives dispatch, HELP and completion.
type command struct {
	name     string
	synonyms []string
	// forms are the ways to write its argument; with none, it takes none.
	forms         []string
	help, example string
	do            func(s *Shell, argument string) error
	// choices, if set, returns what Tab may complete the argument to.
	choices func(s *Shell, begun string) []string
}

func commands() []command {
	return slices.Concat(programCommands(), fileCommands(), runCommands(), debugCommands())
}

func programCommands() []command {
	const lines = "[from-to]"
	return []command{
		{name: "LIST", forms: []string{lines}, do: (*Shell).listCommand, example: "LIST 100-200",
			help: "Shows the program, one line of it, or a range of lines that may be open at either end."},
		{name: "LISTREM", forms: []string{lines}, do: (*Shell).listRemarksCommand, example: "LISTREM",
			help: "Shows only the lines that are remarks."},
		{name: "EDIT", forms: []string{"[line]"}, do: (*Shell).editCommand, example: "EDIT 20",
			help: "Brings a numbered line back to the prompt to be changed; alone, it opens the full-screen editor, as F2 does."},
		{name: "AUTO", forms: []string{"[start[, step]]"}, do: (*Shell).autoCommand, example: "AUTO 100, 5",
			help: "Numbers the lines for you as you type them, until you enter an empty one."},
		{name: "DELETE", forms: []string{"from-to"}, do: (*Shell).deleteCommand, example: "DELETE 100-200",
			help: "Removes one line or a range of lines."},
		{name: "RENUMBER", synonyms: []string{"RENUM"}, forms: []string{"[from-to] [TO start] [STEP step]", "start[, step]"},
			do: (*Shell).renumberCommand, example: "RENUMBER 100-200 TO 1000 STEP 5",
			help: "Gives lines new numbers, and corrects every reference to them."},
		{name: "NEW", do: (*Shell).newCommand, example: "NEW",
			help: "Starts an empty program, with no variables."},
		{name: "UNDO", do: (*Shell).undoCommand, example: "UNDO",
			help: "Takes back the latest change to the program, even a NEW or a LOAD."},
		{name: "ROM", forms: []string{"[name]"}, do: (*Shell).romCommand, choices: romChoices, example: "ROM BEST",
			help: "Switches to another dialect of BASIC and keeps the program's text; alone, it lists them."},
		{name: "HELP", forms: []string{"[word]"}, do: (*Shell).helpCommand, choices: (*Shell).topicChoices, example: "HELP PRINT",
			help: "Explains a word; alone, it lists the commands, and HELP WORDS lists the words of the ROM."},
	}
}

func fileCommands() []command {
	const name = `["name"]`
	files, programs, folders := (*Shell).fileChoices, (*Shell).programChoices, (*Shell).folderChoices
	return []command{
		{name: "LOAD", forms: []string{name}, do: (*Shell).loadCommand, choices: programs, example: `LOAD "game"`,
			help: "Loads a program or a cart, and the ROM that it is written for; alone, it loads the present one again."},
		{name: "SAVE", forms: []string{name}, do: (*Shell).saveCommand, choices: files, example: `SAVE "game"`,
			help: `Saves the program, as a cart if the name ends in ".cart" or "/"; alone, under the name that it has.`},
		{name: "DIR", synonyms: []string{"CAT", "CATALOG"}, forms: []string{`["folder"]`}, do: (*Shell).dirCommand, choices: folders,
			example: "DIR", help: "Lists the files in a folder."},
		{name: "CD", forms: []string{`["folder"]`}, do: (*Shell).cdCommand, choices: folders, example: `CD "games"`,
			help: `Enters a folder; ".." is the one above, and alone it goes to the top of the disk.`},
		{name: "PWD", do: (*Shell).pwdCommand, example: "PWD",
			help: "Shows which folder you are in."},
		{name: "MKDIR", forms: []string{`"folder"`}, do: (*Shell).mkdirCommand, choices: folders, example: `MKDIR "games"`,
			help: "Makes a folder."},
		{name: "RECOVER", forms: []string{"[number]", "LIST"}, do: (*Shell).recoverCommand, example: "RECOVER LIST",
			help: "Brings back a program that was never saved: the latest, or one from the list."},
		{name: "DEMOS", do: (*Shell).demosCommand, example: "DEMOS",
			help: "Shows the games and toys that come with Basalt, to play or to open in the editor."},
		{name: "QUIT", synonyms: []string{"BYE", "EXIT"}, example: "QUIT",
			do: func(s *Shell, _ string) error { s.RequestQuit(); return nil }, help: "Switches Basalt off."},
	}
}

func runCommands() []command {
	return []command{
		{name: "RUN", forms: []string{`["name"]`, "line"}, do: (*Shell).runCommand, choices: (*Shell).programChoices, example: "RUN",
			help: "Runs the program with fresh variables; Ctrl+C stops it."},
		{name: "CONT", do: func(s *Shell, _ string) error { return s.carryOn(rom.Free) }, example: "CONT",
			help: "Goes on from where the program stopped."},
		{name: "CLOCK", forms: []string{"[retro | standard | turbo]"}, do: (*Shell).clockCommand, choices: clockChoices, example: "CLOCK RETRO",
			help: "Sets the speed of the machine; retro suits old listings that run too fast."},
		{name: "REPLAY", forms: []string{`["name"]`, `SAVE "name"`}, do: (*Shell).replayCommand, choices: (*Shell).fileChoices,
			example: `REPLAY SAVE "funny"`, help: "Watches the latest run again, saves it, or watches a saved one."},
	}
}

func commandNames() (names []string) {
	for _, c := range commands() {
		names = append(append(names, c.name), c.synonyms...)
	}
	return names
}

func commandNamed(word string) (command, bool) {
	word = strings.ToUpper(word)
	for _, c := range commands() {
		if c.name == word || slices.Contains(c.synonyms, word) {
			return c, true
		}
	}
	return command{}, false
}

// assignment matches what follows the letters of a name that is being assigned to, as in "dir = 1" or "list2(3) += 1".
var assignment = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^([_$%]|[\w.]*\s*([(\[].*[)\]])?\s*([-+*/^]?=|<<|\+\+))`)
})

// parseCommand returns the command that a line starts with, and the rest of the line.
func parseCommand(line string) (c command, argument string, ok bool) {
	line = strings.TrimLeftFunc(line, unicode.IsSpace)
	rest := strings.TrimLeftFunc(line, unicode.IsLetter)
	if c, ok = commandNamed(line[:len(line)-len(rest)]); !ok || assignment().MatchString(rest) {
		return command{}, "", false
	}
	return c, strings.TrimFunc(rest, func(r rune) bool { return unicode.IsSpace(textfile.Plain(r)) }), true
}

// execute obeys a typed line that has no number.
func (s *Shell) execute(line string) {
	c, argument, isCommand := parseCommand(line)
	switch {
	case !isCommand, s.doc.Language.StartsWithPhrase(line):
		s.immediate(line)
	case s.isStatement(line, argument) && s.tryImmediate(line) == nil:
	case len(c.forms) == 0 && argument != "":
		s.complain(errors.New(c.name + " takes nothing after it"))
	default:
		s.complain(c.do(s, argument))
	}
}

// isStatement reports whether a line that starts with a command may be the ROM's own statement of that
// name, as SuperBAS has a LIST and SmallBASIC a DELETE. Commands are followed by numbers or quoted names.
func (s *Shell) isStatement(line, argument string) bool {
	first, _, _ := strings.Cut(line, " ")
	return argument != "" && unicode.IsLetter([]rune(argument)[0]) && s.doc.Language.Knows(first) &&
		!slices.Contains([]string{"RUN", "MKDIR", "HELP"}, strings.ToUpper(first))
}

// unquote returns a name without the quotes, which are optional.
func unquote(argument string) string {
	return strings.TrimFunc(argument, func(r rune) bool { return textfile.Plain(r) == '"' })
}

// inksOfTyped returns the colour of each byte of a line at the prompt.
func (s *Shell) inksOfTyped(line string) []gfx.Color {
	_, argument, isCommand := parseCommand(line)
	if !isCommand {
		return s.doc.Language.InksOf(line)
	}
	inks := slices.Repeat([]gfx.Color{theme.Text}, len(line))
	for i := range strings.LastIndex(line, argument) {
		inks[i] = theme.Keyword
	}
	return inks
}
