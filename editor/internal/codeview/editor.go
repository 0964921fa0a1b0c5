// Package codeview is the full-screen editor, and the face of the debugger.
//
// It edits a buffer and draws it. Whatever reaches beyond the text, such as running,
// saving or stepping, it hands to the shell as a [Request].
package codeview

import (
	"basalt/editor/internal/buffer"
	"basalt/editor/internal/listing"
	"basalt/editor/internal/theme"
	"basalt/editor/internal/ui"
	"basalt/machine/input"
	"basalt/video/gfx"
)

// Language is what the editor knows of the BASIC in its buffer.
type Language interface {
	// NeedsNumbers reports whether every line must start with a number.
	NeedsNumbers() bool
	// Inks returns the colour of each byte of a line of the buffer.
	Inks(line int) []gfx.Color
	// Problem returns what is wrong with a line on its own, and at which byte, or "".
	Problem(line int) (offset int, message string)
	// Words returns the keywords, and the names in the program.
	Words() []string
	// Summary returns the help topic at a place in the buffer and its usage, or nothing.
	Summary(at buffer.Pos) (topic, usage string)
}

// An Action is something that the editor leaves to the shell.
type Action uint8

// The actions.
const (
	None     Action = iota
	Leave           // go back to the prompt
	Run             // from the start
	Continue        // from a pause
	StepOver
	StepInto
	StepOut
	Stop // abandon the paused run
	Save // under the name in Request.Word, or the program's own
	Help // on Request.Word, or the index
	Renumber
	Replay
)

// A Request is an action and its argument.
type Request struct {
	Action Action
	Word   string
}

// Title is what the title bar says of the program.
type Title struct {
	Name, ROM string
	Unsaved   bool
}

// Clipboard holds what was last copied, and passes it on to the host's clipboard if there is one.
type Clipboard struct {
	Export func(string)
	text   string
}

func (c *Clipboard) copy(text string) {
	if c.text = text; c.Export != nil {
		c.Export(text)
	}
}

// Editor shows one buffer.
type Editor struct {
	text      *buffer.Buffer
	program   *listing.Listing
	language  Language
	clipboard *Clipboard
	title     Title

	top       buffer.Pos // in the first row on show
	folding   folding
	numbering numbering
	goal      int // the column that Up and Down aim for, or -1
	supplied  supplied
	typingIn  int // the line that is being changed, and so is not yet to be faulted, or -1
	mouse     mouse
	bar       *bar
	query     buffer.Query
	sought    string
	note      note
	fault     fault
	pause     *Pause
	panelTop  int

	canvas *gfx.Canvas
	stale  bool
}

// A note is a message in the status line, which lasts until the next key.
type note struct {
	text string
	ink  gfx.Color
}

// A fault is an error in the program. It is shown until the text changes.
type fault struct {
	at       buffer.Pos
	message  string
	revision int
}

// New returns an editor of a text.
func New(text *buffer.Buffer, language Language, clipboard *Clipboard) *Editor {
	return &Editor{text: text, program: listing.Of(text), language: language, clipboard: clipboard, goal: -1, typingIn: -1, stale: true}
}

// Show prepares the editor to appear, after the text or its cursor may have been changed elsewhere.
func (e *Editor) Show() {
	e.mouse, e.goal, e.typingIn, e.stale = mouse{}, -1, -1, true
	e.reveal(true)
}

// SetTitle changes what the title bar says.
func (e *Editor) SetTitle(t Title) { e.title, e.stale = t, e.stale || t != e.title }

// Tell shows good news in the status line.
func (e *Editor) Tell(message string) { e.note, e.stale = note{message, theme.Good}, true }

// Warn shows bad news in the status line.
func (e *Editor) Warn(message string) { e.note, e.stale = note{message, theme.Bad}, true }

// ShowError puts the cursor on an error, and marks the spot.
func (e *Editor) ShowError(at buffer.Pos, message string) {
	e.text.MoveTo(at)
	e.fault, e.note = fault{e.text.Cursor(), message, e.text.Revision()}, note{}
	e.Show()
}

// ClearError removes the mark of an error.
func (e *Editor) ClearError() { e.fault, e.stale = fault{}, true }

// failed reports whether the latest run failed in a line, which has not been changed since.
func (e *Editor) failed(line int) bool {
	return e.fault.message != "" && e.fault.revision == e.text.Revision() && e.fault.at.Line == line
}

// faultIn returns the error to mark in a line: the latest run's, or one that the line shows by itself.
func (e *Editor) faultIn(line int) (f fault, found bool) {
	if e.failed(line) {
		return e.fault, true
	}
	if line != e.typingIn || line != e.text.Cursor().Line {
		f.at.Line = line
		f.at.Offset, f.message = e.language.Problem(line)
	}
	return f, f.message != ""
}

// numbered reports whether new lines get numbers.
func (e *Editor) numbered() bool {
	if n := &e.numbering; !n.known || n.revision != e.text.Revision() {
		*n = numbering{true, e.language.NeedsNumbers() || e.program.Numbered(), e.text.Revision()}
	}
	return e.numbering.numbered
}

// numbering remembers the answer of numbered, which takes a pass over the text.
type numbering struct {
	known, numbered bool
	revision        int
}

// Handle obeys one event.
func (e *Editor) Handle(event input.Event) (request Request) {
	defer func() { e.withdrawNumber(request.Action != None) }()
	event = ui.TranslateKeyBar(event, e.hints())
	if event.Kind != input.KeyDown && ui.Typed(event) == "" {
		e.point(event)
		return request
	}
	if k := event.Key; k == input.ShiftKey || k == input.CtrlKey || k == input.AltKey {
		return request
	}
	e.note, e.stale = note{}, true
	if e.bar != nil && !ui.IsFunctionKey(event.Key) {
		return e.handleBar(event)
	}
	if request = e.request(event); request.Action == None {
		e.edit(event)
	}
	return request
}

// request returns what a key asks of the shell, if anything.
func (e *Editor) request(event input.Event) Request {
	ctrl, shift := event.Mods&input.Ctrl != 0, event.Mods&input.Shift != 0
	switch key := event.Key; {
	case key == "f1":
		topic, _ := e.language.Summary(e.text.Cursor())
		return Request{Action: Help, Word: topic}
	case event.Repeat && key != "f6" && key != "f7": // a held key must not flicker between screens
	case key == "f2", key == input.Escape && e.text.Selection().Empty():
		return Request{Action: Leave}
	case key == "f4":
		return Request{Action: Replay}
	case key == "f5" && shift:
		return Request{Action: Stop}
	case key == "f5" && e.pause != nil && !ctrl:
		return Request{Action: Continue}
	case key == "f5":
		return Request{Action: Run}
	case key == "f6":
		return Request{Action: StepOver}
	case key == "f7":
		return Request{Action: StepInto}
	case key == "f8":
		return Request{Action: StepOut}
	case key == "r" && ctrl:
		return Request{Action: Renumber}
	case key == "s" && ctrl && !shift && e.title.Name != "":
		return Request{Action: Save}
	}
	return Request{}
}

// hints returns the keys that matter most at present.
func (e *Editor) hints() ui.Hints {
	switch {
	case e.bar != nil:
		return e.bar.hints()
	case e.pause != nil:
		return ui.Hints{
			{Key: "f1", Label: "Help"}, {Key: "f2", Label: "Prompt"}, {Key: "f5", Label: "Continue"},
			{Key: "f6", Label: "Step"}, {Key: "f7", Label: "Step in"}, {Key: "f8", Label: "Step out"},
			{Key: "f9", Label: "Breakpoint"}, {Key: "f5", Mods: input.Shift, Label: "Stop"},
		}
	}
	return ui.Hints{
		{Key: "f1", Label: "Help"}, {Key: "f2", Label: "Prompt"}, {Key: "f5", Label: "Run"},
		{Key: "f6", Label: "Step"}, {Key: "f9", Label: "Breakpoint"},
		{Key: "s", Mods: input.Ctrl, Label: "Save"}, {Key: "f", Mods: input.Ctrl, Label: "Find"},
		{Key: "h", Mods: input.Ctrl, Label: "Replace"}, {Key: "g", Mods: input.Ctrl, Label: "Go to"},
	}
}
