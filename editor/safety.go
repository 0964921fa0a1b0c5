package editor

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"basalt/editor/internal/document"
	"basalt/editor/internal/drafts"
	"basalt/editor/internal/printer"
	"basalt/editor/internal/theme"
	"basalt/internal/atomicfile"
	"basalt/machine"
)

// draftFrames is the longest that a change stays in memory alone.
const draftFrames = machine.FrameRate * 3 / 2

// safety is what keeps the user's work from being lost.
type safety struct {
	kept    *keptState  // what the working draft holds; nil if that is not known
	due     int64       // the frame from which another draft may be written
	warned  bool        // of a failure to write one
	timer   *time.Timer // set while keepDraftSoon waits
	offered []drafts.Draft
}

type keptState struct {
	revision int
	unsaved  bool
}

func (s *Shell) now() time.Time {
	if s.options.Host.Now != nil {
		return s.options.Host.Now()
	}
	return time.Now()
}

// guardWork does what is due after a frame.
func (s *Shell) guardWork() {
	if s.options.Headless {
		s.keepDraftSoon()
	} else if s.frame >= s.safety.due {
		s.keepAside()
	}
	s.watchFiles()
}

// keepDraftSoon goes by the host's clock, since headless no frames pass while the shell waits for a line.
func (s *Shell) keepDraftSoon() {
	if s.safety.timer != nil || !s.doc.Unsaved() {
		return
	}
	s.safety.timer = time.AfterFunc(time.Second, func() {
		s.busy.Lock()
		defer s.busy.Unlock()
		if s.safety.timer != nil {
			s.safety.timer = nil
			_ = s.keepDraft() // the next RUN, or Close, reports a failure
		}
	})
}

// keepDraft brings the working draft up to date: a copy of the program if it is unsaved, and else none.
func (s *Shell) keepDraft() error {
	state := keptState{s.doc.Text.Revision(), s.doc.Unsaved()}
	if s.safety.kept != nil && *s.safety.kept == state {
		return nil
	}
	if !state.unsaved {
		if s.safety.kept != nil && s.doc.Text.Blank() {
			s.drafts.ShelveOwn() // deleting everything may have been a slip
		}
		s.drafts.Drop()
	} else {
		s.safety.due = s.frame + draftFrames
		if err := s.drafts.Keep(s.doc.Draft(s.now())); err != nil {
			return fmt.Errorf("cannot keep a copy of the unsaved program: %w", atomicfile.Cause(err))
		}
	}
	s.safety.kept = &state
	return nil
}

// keepAside is keepDraft that warns of a failure, once, and not in the middle of a run.
func (s *Shell) keepAside() {
	if err := s.keepDraft(); err != nil && !s.safety.warned && !s.run.active {
		s.safety.warned = true
		s.complain(err)
		s.screens.editor.Warn(printer.Sentence(err.Error()))
	}
}

// shelve keeps a program that is being left behind, for RECOVER.
func (s *Shell) shelve(d *document.Document) {
	if err := s.drafts.Shelve(d.Draft(s.now())); err != nil {
		s.drafts.ShelveOwn() // which takes no room, and is better than nothing
		s.complain(fmt.Errorf("cannot keep a copy of the program for RECOVER: %w", atomicfile.Cause(err)))
	}
}

// offerDraft tells of work that an earlier shell was left with.
func (s *Shell) offerDraft() {
	s.safety.offered = slices.DeleteFunc(s.drafts.List(), func(d drafts.Draft) bool { return !d.Interrupted })
	if len(s.safety.offered) > 0 {
		s.out().Say(theme.Warn, fmt.Sprintf("Unsaved work was kept from last time: %s. Type RECOVER to bring it back.", describeDraft(s.safety.offered[0])))
	}
}

// dismissOffers shelves the drafts that were offered, once the user has turned to other work.
func (s *Shell) dismissOffers() {
	for _, d := range s.safety.offered {
		s.drafts.Dismiss(d)
	}
	s.safety.offered = nil
}

func describeDraft(d drafts.Draft) string {
	name := "untitled"
	if d.Path != "" {
		name = filepath.Base(d.Path)
	}
	return fmt.Sprintf("%s, %s, %s", name, plural(strings.Count(d.Text, "\n"), "line"), d.Time.Format("2 Jan 15:04"))
}

func (s *Shell) recoverCommand(argument string) error {
	found := s.drafts.List()
	if len(found) == 0 {
		return errors.New("there is no unsaved work to recover")
	}
	if strings.EqualFold(argument, "LIST") {
		out := s.out()
		for i, d := range found {
			first, _, _ := strings.Cut(strings.TrimSpace(d.Text), "\n")
			out.Pair(printer.Word{Text: strconv.Itoa(i + 1), Ink: theme.Accent}, 4, fmt.Sprintf("%s: %.24s", describeDraft(d), first))
		}
		return nil
	}
	n, err := strconv.Atoi(cmp.Or(argument, "1"))
	if err != nil || n < 1 || n > len(found) {
		return fmt.Errorf("choose a number from 1 to %d: RECOVER LIST shows them", len(found))
	}
	recovered, err := s.library.Recover(found[n-1])
	if err != nil {
		return err
	}
	s.changeProgram(recovered)
	if s.keepDraft() == nil {
		s.drafts.Remove(found[n-1])
	}
	s.safety.offered = nil
	s.out().Say(theme.Good, fmt.Sprintf("Recovered %s. It is not saved yet.", s.describe()))
	return nil
}

// surviveFault turns a panic into a message at the prompt, with the program kept aside. It must be deferred.
func (s *Shell) surviveFault() {
	fault := recover()
	if fault == nil {
		return
	}
	kept := "Your program is still here, and safe on the disk."
	if s.keepDraft() != nil {
		kept = "Your program is still here: please SAVE it."
	}
	if s.launch.machine != nil && !s.launch.ended {
		s.launch.err = fmt.Errorf("internal fault in Basalt: %v", fault)
	}
	s.uncover()
	s.screens.queued, s.prompt = nil, prompt{shell: s}
	s.setDocument(s.doc)
	// Nothing of the old machine or of the ROM is trusted: either may be what failed.
	s.machine.CutRecording()
	o := s.options
	s.retire()
	s.install(machine.New(machine.Config{Break: o.Break, Transcript: o.Transcript, NoEcho: o.NoEcho}), nil)
	s.toPrompt()
	s.out().Say(theme.Bad, fmt.Sprintf("Internal fault in Basalt, not in your program: %v", fault))
	s.out().Say(theme.Text, kept)
}
