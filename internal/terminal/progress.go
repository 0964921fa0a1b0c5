package terminal

import (
	"fmt"
	"io"
	"time"
)

// A Progress reports on a long job. It says nothing of one that takes under a second.
type Progress struct {
	out     io.Writer
	inPlace bool
	what    string
	total   int64
	next    time.Time
	shown   bool
}

// NewProgress starts to time a job of some frames, or of 0 if that is not known.
// On a terminal, inPlace keeps the report to one line.
func NewProgress(out io.Writer, inPlace bool, what string, total int64) *Progress {
	return &Progress{out: out, inPlace: inPlace, what: what, total: total, next: time.Now().Add(time.Second)}
}

// Reach tells how many frames are done.
func (p *Progress) Reach(frame int64) {
	if frame%16 != 0 || time.Now().Before(p.next) { // asking the time costs more than an empty frame
		return
	}
	line := fmt.Sprintf("%s: frame %d", p.what, frame)
	if p.total > 0 {
		line += fmt.Sprintf(" of %d (%d%%)", p.total, 100*frame/p.total)
	}
	if p.inPlace {
		fmt.Fprint(p.out, "\r"+line)
		p.next, p.shown = time.Now().Add(time.Second/5), true
	} else {
		fmt.Fprintln(p.out, line)
		p.next = time.Now().Add(5 * time.Second)
	}
}

// Close wipes the report off a terminal.
func (p *Progress) Close() {
	if p.shown {
		fmt.Fprint(p.out, "\r\x1b[K")
	}
}
