// Package editor is what the user meets: the shell, the full-screen editor, the debugger,
// help, the replay viewer and the demos.
//
// A [Shell] owns one program and one machine at a time. Each RUN boots a new machine from
// the old one's screen, exactly as a replay will, and when the run stops the prompt goes on
// on that machine, so typed statements see the program's variables. Full-screen views are
// shown while the machine stands still, and so never enter a recording.
package editor

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"

	"basalt/audio"
	"basalt/editor/internal/codeview"
	"basalt/editor/internal/document"
	"basalt/editor/internal/drafts"
	"basalt/editor/internal/history"
	"basalt/machine"
	"basalt/machine/door"
	"basalt/machine/input"
	"basalt/roms"
	"basalt/roms/rom"
	"basalt/video/gfx"
)

// Options says how a shell starts, and what the host offers it.
type Options struct {
	// Home is the user's Basalt folder, for the disk, the history and drafts.
	Home string
	// ROM is the ROM to boot with, which also reads a launched file. If nil, it is mini, and a launched file's is detected.
	ROM *rom.ROM
	// Clock and Seed, if set, overrule those of every program.
	Clock *machine.Clock
	Seed  *int64
	// Host is what runs may reach. Unless Headless, the shell asks the user for what it does not allow.
	Host door.Host
	// Break is as in machine.Config. Send Ctrl+C as an event where possible: in the editor it copies.
	Break *atomic.Bool
	// Copy, if set, puts text on the host's clipboard.
	Copy func(text string)

	// Headless says that no one sees the screen, so the shell never waits on a dialog.
	Headless bool
	// Transcript and NoEcho are as in machine.Config.
	Transcript io.Writer
	NoEcho     bool
	// Record and Digest are as in machine.Config, for the run that Launch starts.
	Record io.Writer
	Digest bool
}

// A Shell is the whole computer, as its user sees it.
type Shell struct {
	options Options
	library *document.Library
	history *history.History
	drafts  *drafts.Store

	doc      *document.Document
	previous *document.Document // what NEW or LOAD last replaced

	machine *machine.Machine
	prompt  prompt
	run     run
	debug   debugging
	screens screens
	safety  safety
	launch  launch

	frame         int64
	greeted, done bool
	// busy keeps the timer that writes drafts out of a frame.
	busy sync.Mutex
}

// New boots a shell.
func New(options Options) (*Shell, error) {
	if options.Home == "" {
		return nil, errors.New("the shell needs a folder for the user's files")
	}
	home, err := filepath.Abs(options.Home)
	if err != nil {
		return nil, err
	}
	options.Home, options.Break = home, cmp.Or(options.Break, new(atomic.Bool))
	_ = os.MkdirAll(filepath.Join(home, "disk"), 0o777) // without it the shell still runs, and SAVE says what is wrong

	s := &Shell{
		options: options,
		library: document.NewLibrary(home),
		history: history.Open(filepath.Join(home, "history")),
		drafts:  drafts.Open(filepath.Join(home, "drafts")),
	}
	s.prompt.shell, s.run.clock = s, options.Clock
	s.screens.clipboard = &codeview.Clipboard{Export: options.Copy}
	first := options.ROM
	if first == nil {
		if first, err = roms.Named(roms.Default); err != nil {
			return nil, err
		}
	}
	s.setDocument(s.library.Blank(first))
	s.freshMachine()
	return s, nil
}

// Step runs one frame, and returns its sound, or nil for silence.
func (s *Shell) Step(events []input.Event) *audio.Frame {
	s.busy.Lock()
	defer s.busy.Unlock()
	defer s.surviveFault()
	s.frame++
	s.greet()
	defer s.guardWork()
	if events, covered := s.stepScreens(events); !covered {
		return s.stepMachine(events)
	}
	s.options.Break.Store(false)
	return s.screens.sound
}

// Picture returns what is on the screen.
func (s *Shell) Picture() (picture *gfx.Canvas) {
	defer func() {
		if picture == nil {
			picture = s.machine.Screen.Compose()
		}
	}()
	defer s.surviveFault()
	return s.compose()
}

// Want returns what the shell, or the program in it, is waiting for its user to do.
func (s *Shell) Want() input.Want {
	if s.screens.covering() {
		return input.WantLine
	}
	return s.machine.Want()
}

// Idle reports whether frames may be run late, because little can change without input.
func (s *Shell) Idle() bool {
	switch v := &s.screens; {
	case v.question != nil:
		return true
	case v.view != nil:
		return v.view.Idle()
	case v.editing:
		return v.editor.Idle()
	}
	return s.machine.Want() != input.WantNothing && s.machine.Sound() == nil
}

// Title returns a name for the window.
func (s *Shell) Title() string {
	name := s.doc.Name()
	if s.doc.Unsaved() {
		name = cmp.Or(name, "Untitled") + " •"
	}
	if name == "" {
		return "Basalt"
	}
	return fmt.Sprintf("%s — %s — Basalt", name, s.doc.ROM().Title)
}

// Done reports whether the user has quit.
func (s *Shell) Done() bool { return s.done }

// Close keeps unsaved work aside for the next boot, ends any recording, and returns what could not be written.
func (s *Shell) Close() error {
	s.busy.Lock()
	defer s.busy.Unlock()
	s.safety.timer = nil
	err := s.keepDraft()
	if !s.doc.Text.Blank() {
		s.dismissOffers()
	}
	s.drafts.Close()
	if s.prompt.shown {
		s.machine.Console.CancelLine()
	}
	return errors.Join(err, s.machine.Close(), s.launch.unwritten, s.library.Close())
}
