// Package door is the one way from a run to the outside world: files, the date,
// sockets, host commands, and any service that a ROM adds.
//
// Every question is put as a function that finds the answer outside. In a live
// run the door calls it, and notes the answer in the journal if there is one.
// In playback the door serves the journal's answer and calls nothing.
package door

import (
	"errors"
	"fmt"
	"slices"
)

// ErrPending is what a poll returns until it has an answer. Ask again next frame.
var ErrPending = errors.New("still waiting")

// errDiverged is the answer to a question that the replay does not hold.
var errDiverged = errors.New("the replay holds no answer to this")

// An Entry is one answer in the journal.
type Entry struct {
	Frame  int64
	Polls  int64 // polls that were left pending in this frame since the entry before
	Topic  string
	Answer []byte
	Err    *Error
}

// A Journal is the answers of a whole run, in order.
type Journal []Entry

// Immutable lets snapshots share the journal.
func (Journal) Immutable() {}

// A Door belongs to one machine. Its state is plain data, but for the Outside,
// which snapshots share.
type Door struct {
	outside *Outside    `snapshot:"shared"` // nil in playback
	note    func(Entry) `snapshot:"-"`
	journal Journal
	next    int
	frame   int64
	polls   int64
	fault   string
}

// Live returns a door that opens on the outside world.
func Live(host Host) *Door { return &Door{outside: &Outside{host: host}} }

// Playback returns a door that serves a journal and touches nothing.
func Playback(journal Journal) *Door { return &Door{journal: journal} }

// Playing reports whether the door serves a journal.
func (d *Door) Playing() bool { return d.outside == nil }

// GoLive ends playback: from now on the door opens on the outside world.
func (d *Door) GoLive(host Host) { *d = Door{outside: &Outside{host: host}, frame: d.frame} }

// Record has every answer from now on passed to note; nil stops that.
func (d *Door) Record(note func(Entry)) { d.note = note }

// StartFrame tells the door which frame it is. The machine calls it.
func (d *Door) StartFrame(frame int64) {
	if d.next < len(d.journal) && d.journal[d.next].Frame < frame {
		d.diverge("the program no longer asks for %q", d.journal[d.next].Topic)
	}
	d.frame, d.polls = frame, 0
}

// Divergence says how the program's questions have departed from the journal, or returns "".
func (d *Door) Divergence() string { return d.fault }

func (d *Door) diverge(format, topic string) {
	if d.fault == "" {
		d.fault = fmt.Sprintf(format, topic)
	}
}

// Ask puts a question to the outside world. The topic names it, and must be
// the same on every run. The find function must not change the run's state,
// since playback never calls it, and must not keep or reuse the bytes it returns.
// It must not block for long: see Outside.Start.
//
// The answer must not be modified. An error is that of a replay that lacks the answer, or an *Error with the
// message of find's; errors.Is sees through it to fs.ErrNotExist, fs.ErrExist and fs.ErrPermission.
func (d *Door) Ask(topic string, find func(*Outside) ([]byte, error)) ([]byte, error) {
	answer, err := d.Poll(topic, find)
	if err == ErrPending {
		d.diverge("the program asks for %q, which was not recorded", topic)
		return nil, errDiverged
	}
	return answer, err
}

// Poll is like Ask, but find may return ErrPending, which takes no room in the journal.
func (d *Door) Poll(topic string, find func(*Outside) ([]byte, error)) ([]byte, error) {
	entry, err := d.entry(topic, find)
	switch {
	case err == ErrPending:
		d.polls++
		return nil, err
	case err != nil:
		return nil, err
	}
	d.polls = 0
	if entry.Err != nil {
		return nil, entry.Err
	}
	return slices.Clip(entry.Answer), nil
}

func (d *Door) entry(topic string, find func(*Outside) ([]byte, error)) (Entry, error) {
	if d.Playing() {
		return d.recorded(topic)
	}
	answer, err := find(d.outside)
	if errors.Is(err, ErrPending) {
		return Entry{}, ErrPending
	}
	entry := Entry{Frame: d.frame, Polls: d.polls, Topic: topic, Answer: answer}
	if err != nil {
		entry.Answer, entry.Err = nil, errorOf(err)
	}
	if d.note != nil {
		d.note(entry)
	}
	return entry, nil
}

func (d *Door) recorded(topic string) (Entry, error) {
	if d.next == len(d.journal) {
		return Entry{}, ErrPending
	}
	entry := d.journal[d.next]
	if entry.Frame > d.frame || entry.Polls > d.polls {
		return Entry{}, ErrPending
	}
	if entry.Topic != topic {
		d.diverge("the program asks for %q, which was not recorded", topic)
		return Entry{}, errDiverged
	}
	d.next++
	return entry, nil
}

// Hangup abandons whatever the program is waiting for, such as a command or a connection to come.
func (d *Door) Hangup() {
	if d.outside != nil {
		d.outside.cancelTasks()
	}
}

// Close releases all that the run holds outside.
func (d *Door) Close() error {
	if d.outside == nil {
		return nil
	}
	return d.outside.close()
}
