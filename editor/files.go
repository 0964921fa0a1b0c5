package editor

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"basalt/carts"
	"basalt/editor/internal/document"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
	"basalt/machine/disk"
	"basalt/machine/replay"
	"basalt/video/gfx"
)

func (s *Shell) loadCommand(argument string) (err error) {
	var loaded document.Loaded
	if name := unquote(argument); name != "" {
		loaded, err = s.library.Load(name, s.doc.ROM())
	} else {
		loaded, err = s.library.LoadAgain(s.doc)
	}
	if err == nil {
		s.adopt(loaded)
	}
	return err
}

// adopt makes a loaded program the shell's, and says so.
func (s *Shell) adopt(loaded document.Loaded) {
	loaded.Guessed = loaded.Guessed && loaded.ROM() != s.doc.ROM()
	s.changeProgram(loaded.Document)
	s.out().Say(theme.Good, fmt.Sprintf("Loaded %s.", s.describe()))
	if notice := detectionNotice(loaded); notice != "" {
		s.out().Say(theme.Muted, notice)
	}
	if loaded.Fault != nil {
		s.report(loaded.Fault)
	}
}

func detectionNotice(loaded document.Loaded) string {
	if !loaded.Guessed {
		return ""
	}
	return fmt.Sprintf("It looks like a program for ROM %s. Type ROM to choose another.", loaded.ROM().Name)
}

func (s *Shell) saveCommand(argument string) error {
	news, err := s.save(unquote(argument))
	if err == nil {
		s.out().Say(theme.Good, news)
	}
	return err
}

func (s *Shell) save(name string) (news string, err error) {
	if s.doc.Text.Blank() {
		return "", errors.New("there is no program to save")
	}
	replaced, err := s.library.Save(s.doc, name)
	if err != nil {
		if !errors.Is(err, document.ErrUnnamed) {
			err = fmt.Errorf("%w. The program is still here", err)
		}
		return "", err
	}
	news = fmt.Sprintf("Saved %s.", s.library.Where(s.doc))
	if replaced != nil {
		s.shelve(replaced)
		news += " RECOVER brings back what it replaced."
	}
	s.keepAside()
	return news, nil
}

func (s *Shell) dirCommand(argument string) error {
	folder := cmp.Or(unquote(argument), ".")
	entries, err := s.library.List(folder)
	if err != nil {
		return err
	}
	entries = slices.DeleteFunc(entries, func(e disk.Info) bool { return strings.HasPrefix(e.Name, ".") })
	out := s.out()
	if len(entries) == 0 {
		out.Say(theme.Muted, "There are no files here yet. DEMOS has programs to try.")
	}
	var words []printer.Word
	for _, entry := range entries {
		word := printer.Word{Text: entry.Name, Ink: inkOfFile(entry.Name)}
		if entry.Dir {
			word = printer.Word{Text: entry.Name + "/", Ink: theme.Cool}
		}
		if entry.Dir && s.library.IsCart(path.Join(folder, entry.Name)) {
			word.Ink = theme.Accent
		}
		words = append(words, word)
	}
	out.Columns(words)
	return nil
}

func inkOfFile(name string) gfx.Color {
	switch strings.ToLower(path.Ext(name)) {
	case carts.Extension:
		return theme.Accent
	case replay.Extension:
		return theme.Number
	}
	return theme.Text
}

func (s *Shell) cdCommand(argument string) error {
	if err := s.library.Chdir(cmp.Or(unquote(argument), "/")); err != nil {
		return err
	}
	if s.doc.Follow(s.library.Dir()) {
		_ = s.machine.Disk.Chdir(s.library.Dir()) // a run that was taken over has a scratch disk, without the folder
	}
	s.out().Say(theme.Muted, s.library.Dir())
	return nil
}

func (s *Shell) pwdCommand(string) error {
	out := s.out()
	out.Say(theme.Text, s.library.Dir())
	out.Decorate(theme.Faint, "The disk is the folder "+s.library.Root()+"\n")
	return nil
}

func (s *Shell) mkdirCommand(argument string) error {
	if unquote(argument) == "" {
		return errors.New(`say what to call the folder, as in MKDIR "games"`)
	}
	return s.library.Mkdir(unquote(argument))
}
