// Package printer writes the shell's own words on a machine's console: messages, listings,
// errors and the boot screen. It leaves the program's colours as it found them.
package printer

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"basalt/basic/source"
	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/machine"
	"basalt/video/gfx"
	"basalt/video/grid"
)

// A Printer writes on one machine. It is meant for a moment's use: it chooses its inks
// for the background that the text had when it was made.
type Printer struct {
	m     *machine.Machine
	light bool
}

// On returns a printer for a machine. Where the text lies over a picture, it is backed from the cursor on.
func On(m *machine.Machine) Printer {
	screen, text := m.Screen, m.Screen.Text
	behind := screen.Border | gfx.Black
	if _, row := text.Cursor(); !screen.HideCanvas && text.Layout().Area.Overlaps(screen.CanvasArea()) {
		text.Back(row)
		behind = gfx.Black
	}
	return Printer{m: m, light: Brightness(text.Style.Paper.Over(behind)) > MidGrey}
}

// MidGrey is the Brightness above which a background needs dark inks.
const MidGrey = 140

// Brightness returns how light a colour looks, from 0 to 255.
func Brightness(c gfx.Color) int {
	r, g, b, _ := c.Channels()
	return (2*int(r) + 5*int(g) + int(b)) / 8
}

// Ink returns one of the theme's inks, darkened if the program has left a light background.
func (p Printer) Ink(ink gfx.Color) gfx.Color {
	switch {
	case !p.light:
		return ink
	case ink == theme.Text:
		return theme.Void
	}
	return ink.Mix(gfx.Black, 130)
}

func (p Printer) inked(ink gfx.Color, write func(string) gfx.Work, text string) {
	style := &p.m.Screen.Text.Style
	before := *style
	style.Ink, style.Attributes = p.Ink(ink), 0
	write(text)
	*style = before
}

// Print writes text in an ink.
func (p Printer) Print(ink gfx.Color, text string) { p.inked(ink, p.m.Console.Print, text) }

// Decorate writes text on the screen alone, and not in the transcript.
func (p Printer) Decorate(ink gfx.Color, text string) { p.inked(ink, p.m.Screen.Text.Write, text) }

func (p Printer) columns() int {
	columns, _ := p.m.Screen.Text.Size()
	return columns
}

// Say writes a line of prose. On the screen it breaks between words.
func (p Printer) Say(ink gfx.Color, text string) {
	p.m.Console.Transcribe(text + "\n")
	p.Decorate(ink, strings.Join(ui.Wrap(text, p.columns(), grid.Width), "\n")+"\n")
}

// Problem writes an error of the shell's as a sentence.
func (p Printer) Problem(err error) { p.Say(theme.Bad, Sentence(err.Error())) }

// Sentence gives a message a capital, unless it starts with a name, and a full stop.
func Sentence(message string) string {
	word, _, _ := strings.Cut(message, " ")
	if first, size := utf8.DecodeRuneInString(word); word != "" && !strings.ContainsAny(word, `./:$`) {
		message = string(unicode.ToUpper(first)) + message[size:]
	}
	return Finished(message)
}

// Finished gives a message a full stop, unless it has an end already.
func Finished(message string) string {
	if strings.HasSuffix(message, ".") || strings.HasSuffix(message, "?") {
		return message
	}
	return message + "."
}

// Code writes a line of a program, given the ink of each byte.
func (p Printer) Code(line string, inks []gfx.Color) {
	for start := 0; start < len(line); {
		end := start + 1
		for end < len(line) && inks[end] == inks[start] {
			end++
		}
		p.Print(inks[start], line[start:end])
		start = end
	}
	p.Print(theme.Text, "\n")
}

// Excerpt writes the line that an error is in, with a caret under the spot.
func (p Printer) Excerpt(fault *source.Error, inksOf func(string) []gfx.Color) {
	const indent = "  "
	line, column := fault.Excerpt()
	p.m.Console.Transcribe(fmt.Sprintf("%s%s\n%s%*s^\n", indent, line, indent, column, ""))

	// On the screen a wrapped line would part the caret from its spot, so only what is near is shown.
	room := p.columns() - 2*len(indent)
	skip := 0
	if column >= room {
		skip = column - room*2/3
	}
	inks, at := inksOf(line), 0
	p.Decorate(theme.Text, indent)
	for offset, r := range line {
		if at += grid.RuneWidth(r); skip < at && at <= skip+room {
			p.Decorate(inks[offset], string(r))
		}
	}
	p.Decorate(theme.Bad, fmt.Sprintf("\n%s%*s^\n", indent, column-skip, ""))
}

// A Word is a text and its ink.
type Word struct {
	Text string
	Ink  gfx.Color
}

// Columns writes words in as many columns as fit.
func (p Printer) Columns(words []Word) {
	width := 0
	for _, w := range words {
		width = max(width, grid.Width(w.Text)+2)
	}
	across := max(p.columns()/max(width, 1), 1)
	for i, w := range words {
		gap := strings.Repeat(" ", width-grid.Width(w.Text))
		if i%across == across-1 || i == len(words)-1 {
			gap = "\n"
		}
		p.Print(w.Ink, w.Text+gap)
	}
}

// Pair writes a term in a column of some width, and what it means beside it.
func (p Printer) Pair(term Word, width int, meaning string) {
	p.Print(term.Ink, term.Text+strings.Repeat(" ", max(width-grid.Width(term.Text), 1)))
	p.m.Console.Transcribe(meaning + "\n")
	lines := ui.Wrap(meaning, p.columns()-width, grid.Width)
	p.Decorate(theme.Muted, strings.Join(lines, "\n"+strings.Repeat(" ", width))+"\n")
}
