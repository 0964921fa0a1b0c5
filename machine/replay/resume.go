package replay

import "io"

// Resume writes the replay's first frames to a new file, and returns the writer, to record what follows.
func (r *Replay) Resume(file io.Writer, frames int64) *Writer {
	w := NewWriter(file, r.Header)
	events, turbos, journal, checks := r.Events, r.Turbos, r.Journal, r.Checks
	for frame := range frames + 1 {
		for ; len(checks) > 0 && checks[0].Frame == frame; checks = checks[1:] {
			w.Check(checks[0])
		}
		past := frame < frames
		for ; past && len(events) > 0 && events[0].Frame == frame; events = events[1:] {
			w.Event(frame, events[0].Event)
		}
		for ; past && len(journal) > 0 && journal[0].Frame == frame; journal = journal[1:] {
			w.Answer(journal[0])
		}
		for ; past && len(turbos) > 0 && turbos[0].Frame == frame; turbos = turbos[1:] {
			w.Turbo(turbos[0])
		}
	}
	return w
}
