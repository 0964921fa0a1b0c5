package editor

import (
	"slices"
	"strings"

	"basalt/editor/internal/listing"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/internal/textfile"
	"basalt/machine"
	"basalt/machine/console"
	"basalt/machine/input"
	"basalt/video/gfx"
	"basalt/video/grid"
)

// linesPerFrame bounds the work of a frame while a long listing is pasted.
const linesPerFrame = 200

// prompt is the machine's program while nothing else is: it reads typed lines.
type prompt struct {
	shell *Shell
	shown bool
	style grid.Style // the program's, to put back

	// pending is what the user has asked for. It is done between frames, since it may replace the machine.
	pending func()
	// carried is input for the next frame that arrived earlier, or on another machine.
	carried []input.Event
	// pasting says that the keyboard buffer holds pasted text, in which a tab is a tab.
	pasting bool
	// lookBack is how far to scroll once this frame's keys have been dealt with.
	lookBack int

	auto     *listing.Plan // while AUTO numbers the lines
	autoLine int
}

// Run implements machine.Program.
func (p *prompt) Run(m *machine.Machine, from, _ int64) (int64, machine.Status) {
	if m.Interrupted() {
		p.hide()
		p.auto = nil
		p.shell.history.Rewind()
	}
	for n := 0; n < linesPerFrame && p.pending == nil; n++ {
		p.show()
		line, entered := m.Console.EditLine(console.Hooks{Key: p.key, Colours: p.colours})
		if !entered {
			break
		}
		p.hide()
		p.take(line)
	}
	if _, more := m.Input.PeekKey(); !more {
		p.pasting = false
	}
	if p.lookBack != 0 {
		m.Screen.Text.LookBack(p.lookBack)
		p.lookBack = 0
	}
	return from, machine.Waiting
}

// obey does what the user asked for in the frame that has just ended.
func (p *prompt) obey() {
	if do := p.pending; do != nil {
		p.pending = nil
		do()
		p.shell.machine.Console.StartFrame() // the prompt is not waiting for anything until it has been shown again
	}
}

func (p *prompt) show() {
	if p.shown {
		return
	}
	m := p.shell.machine
	m.Console.FreshLine()
	m.Screen.Text.EraseLine()
	out := printer.On(m)
	if p.auto != nil {
		out.Print(theme.LineNumber, p.auto.Nth(p.autoLine).String()+" ")
	} else {
		out.Print(theme.Accent, "> ")
	}
	p.shown, p.style = true, m.Screen.Text.Style
	m.Screen.Text.Style = grid.Style{Ink: out.Ink(theme.Accent), Paper: p.style.Paper}
}

// hide takes the prompt off the screen, so that something else can be printed. What was being typed comes back with it.
func (p *prompt) hide() {
	if !p.shown {
		return
	}
	m := p.shell.machine
	if text := m.Screen.Text; m.Console.Editing() {
		_, row := text.Cursor()
		unused, line := m.Console.Line().Text() == "", row+text.Scrolled()
		if m.Console.SuspendLine(); unused {
			text.MoveTo(0, line-text.Scrolled())
			text.EraseLine()
		}
	}
	p.shown, m.Screen.Text.Style = false, p.style
}

// take deals with a line that has been entered.
func (p *prompt) take(line string) {
	s := p.shell
	line = strings.TrimFunc(line, func(r rune) bool { return textfile.Plain(r) == ' ' || r == '\t' })
	_, _, numbered := listing.Split(line)
	switch {
	case line == "":
		p.auto = nil
	case p.auto != nil && !numbered:
		line, numbered = p.auto.Nth(p.autoLine).String()+" "+line, true
		p.autoLine++
	}
	if _, more := s.machine.Input.PeekKey(); !p.pasting || !numbered || !more && !s.options.Headless {
		s.history.Add(line) // but a pasted listing would push everything else out
	}
	if numbered {
		s.enterLine(line)
	} else if line != "" {
		p.pending = func() { s.execute(line) }
	}
}

// filter looks at a frame's events before the machine does.
func (p *prompt) filter(events []input.Event) []input.Event {
	return slices.DeleteFunc(slices.Clone(events), func(e input.Event) bool {
		if e.Kind == input.Paste && p.pending == nil && p.shell.isWholeProgram(e.Text) {
			p.pending = func() { p.shell.adoptPasted(e.Text) }
			return true
		}
		if p.shell.options.Headless && isTypedLine(e) && startsAfresh(e.Text) {
			p.shell.machine.Console.Line().SetText("") // what EDIT has offered
		}
		p.pasting = p.pasting || e.Kind == input.Paste
		if e.Kind == input.Wheel {
			p.lookBack += e.Y * ui.WheelLines
		}
		// A held function key would flicker between screens, and a click could give a leftover widget the keyboard.
		return e.Repeat && ui.IsFunctionKey(e.Key) || e.Kind == input.TouchDown && p.shell.machine.Screen.Widgets.Len() > 0
	})
}

// key deals with the keys that mean more at the prompt than in an INPUT.
func (p *prompt) key(line *console.Line, k input.Keystroke) bool {
	s := p.shell
	_, rows := s.machine.Screen.Text.Size()
	switch ctrl := k.Mods&input.Ctrl != 0; {
	case k.Key == input.Up:
		line.SetText(s.history.Older(line.Text()))
	case k.Key == input.Down:
		line.SetText(s.history.Newer(line.Text()))
	case k.Key == input.PageUp:
		p.lookBack += rows - 2
	case k.Key == input.PageDown:
		p.lookBack -= rows - 2
	case k.Key == input.Escape:
		line.SetText("")
		s.history.Rewind()
		if p.auto != nil {
			p.later(func() { p.hide(); p.auto = nil })
		}
	case k.Key == input.Tab, k.Rune == '\t' && !p.pasting:
		s.complete(line)
	case k.Key == "l" && ctrl:
		p.later(s.clearScreen)
	case k.Key == "s" && ctrl:
		p.later(func() { s.echo("SAVE") })
	case k.Key == "f1":
		topic := s.topicAt(line)
		p.later(func() { s.showHelp(topic) })
	case k.Key == "f2":
		p.later(s.showEditor)
	case k.Key == "f4":
		p.later(func() { s.complain(s.replayCommand("")) })
	case k.Key == "f5" && s.paused():
		p.later(func() { s.echo("CONT") })
	case k.Key == "f5":
		p.later(func() { s.echo("RUN") })
	case k.Key == "f6", k.Key == "f7":
		p.later(func() { s.complain(s.step(stepOfKey(k.Key))) })
	default:
		return false
	}
	return true
}

// later has something done after this frame, and holds back the keys that follow until then.
func (p *prompt) later(do func()) {
	keys := p.shell.machine.Input
	p.pending, p.carried = do, keys.TypeAhead()
	keys.ClearKeys()
}

// colours returns the ink of each character of the line being typed.
func (p *prompt) colours(line string) (inks []gfx.Color) {
	out, byByte := printer.On(p.shell.machine), p.shell.inksOfTyped(line)
	for offset := range line {
		inks = append(inks, out.Ink(byByte[offset]))
	}
	return inks
}
