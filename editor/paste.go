package editor

import (
	"strings"

	"basalt/editor/internal/buffer"
	"basalt/editor/internal/listing"
	"basalt/editor/internal/theme"
)

// isWholeProgram reports whether a paste at the prompt is a program without line numbers, which would
// fall apart if it were obeyed line by line. One that starts or ends with a command is meant to be.
func (s *Shell) isWholeProgram(text string) bool {
	const fewest = 3
	lines := strings.FieldsFunc(strings.TrimSpace(text), func(r rune) bool { return r == '\n' || r == '\r' })
	if s.options.Headless || s.prompt.auto != nil || len(lines) < fewest {
		return false
	}
	_, _, starts := parseCommand(lines[0])
	_, _, ends := parseCommand(lines[len(lines)-1])
	return !starts && !ends && !listing.Of(buffer.New(strings.Join(lines, "\n"))).Numbered()
}

func (s *Shell) adoptPasted(text string) {
	loaded, err := s.library.Paste(text, s.doc.ROM())
	if s.complain(err); err == nil {
		s.adopt(loaded)
		s.out().Say(theme.Muted, "RUN runs what you pasted, and F2 edits it.")
	}
}

// startsAfresh reports whether a line is a command or a numbered line, and so cannot be meant as the end of another.
func startsAfresh(line string) bool {
	_, _, isCommand := parseCommand(line)
	_, rest, numbered := listing.Split(line)
	return isCommand || numbered && strings.HasPrefix(rest, " ")
}
