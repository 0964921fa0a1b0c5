package capture

import (
	"errors"
	"io"
	"slices"

	"basalt/video/gfx"
)

// ringBytes bounds the changes that a ring keeps. Very busy pictures therefore make a shorter clip.
const ringBytes = 96 << 20

// Ring remembers the last seconds of the screen, as an oldest picture and the changes since.
type Ring struct {
	capacity int // in changes
	frames   int
	watcher  watcher
	oldest   gfx.Canvas
	newest   gfx.Canvas
	changes  []change
	bytes    int
	scratch  change
}

// NewRing returns a ring that keeps some seconds.
func NewRing(seconds int) *Ring { return &Ring{capacity: max(1, seconds) * frameRate / frameStep} }

// Add appends a sixtieth of a second. A frame of a new size starts the ring afresh.
func (r *Ring) Add(frame *gfx.Canvas) {
	if frame.Bounds() != r.newest.Bounds() {
		*r = Ring{capacity: r.capacity}
		r.oldest.CopyFrom(frame)
		r.newest.CopyFrom(frame)
	}
	if r.frames++; r.frames%frameStep != 1 {
		return
	}
	var latest change
	if r.watcher.changed(frame) {
		r.scratch = r.scratch[:0].catchUp(&r.newest, frame)
		latest = slices.Clone(r.scratch)
	}
	r.changes, r.bytes = append(r.changes, latest), r.bytes+latest.bytes()
	for len(r.changes) > r.capacity || r.bytes > ringBytes && len(r.changes) > 1 {
		r.changes[0].apply(&r.oldest)
		r.bytes -= r.changes[0].bytes()
		r.changes = slices.Delete(r.changes, 0, 1)
	}
}

// Clip is a piece of film. It is independent of its ring, so another goroutine may write it.
type Clip struct {
	first   gfx.Canvas
	changes []change
}

// Clip returns what the ring holds now.
func (r *Ring) Clip() *Clip {
	clip := &Clip{changes: slices.Clone(r.changes)}
	clip.first.CopyFrom(&r.oldest)
	return clip
}

// WriteGIF writes the clip as a looping animation.
func (c *Clip) WriteGIF(w io.Writer) error {
	if len(c.changes) == 0 {
		return errors.New("nothing has been shown yet")
	}
	var frame gfx.Canvas
	frame.CopyFrom(&c.first)
	gif := NewGIF(w)
	for _, next := range c.changes {
		next.apply(&frame)
		for range frameStep {
			if err := gif.Add(&frame); err != nil {
				return err
			}
		}
	}
	return gif.Close()
}

// change turns one picture into the next. It lists each row that differs: the row's number, then its runs.
type change []run

// run is some pixels of one colour.
type run struct {
	color  gfx.Color
	x      uint16
	length uint16 // zero in the entry that starts a row, whose x is then the row's number
}

func (c change) bytes() int { return 8 * len(c) }

// catchUp makes old look like frame, and appends what that took.
func (c change) catchUp(old, frame *gfx.Canvas) change {
	for y := range frame.Height() {
		row, before := frame.Row(y), old.EditRow(y)
		if slices.Equal(row, before) {
			continue
		}
		c = append(c, run{x: uint16(y)})
		for x := 0; x < len(row); x++ {
			if color, start := row[x], x; color != before[x] {
				for x+1 < len(row) && row[x+1] == color {
					x++
				}
				c = append(c, run{color, uint16(start), uint16(x + 1 - start)})
			}
		}
		copy(before, row)
	}
	return c
}

func (c change) apply(picture *gfx.Canvas) {
	var row []gfx.Color
	for _, r := range c {
		if r.length == 0 {
			row = picture.EditRow(int(r.x))
		}
		for i := range r.length {
			row[r.x+i] = r.color
		}
	}
}
