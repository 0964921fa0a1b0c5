// Package replay reads and writes recordings of runs. docs/replays.md specifies the format.
package replay

import (
	"basalt/machine/door"
	"basalt/machine/input"
)

// Extension ends the name of a replay file.
const Extension = ".replay"

// version is that of the format that is written.
const version = 1

// magic starts every replay. Its line ends and high bit show up a transfer as text.
const magic = "\x89BASALT REPLAY\r\n"

// A Program says what ran, so that it can be booted again. The machine does not look inside.
type Program struct {
	Title  string
	ROM    string
	Name   string // the source file's path on the disk
	Source string
	Files  []File // the cart's own files
}

// A File is one of a cart's files.
type File struct {
	Name string
	Data []byte
}

// A Header is how a run began.
type Header struct {
	Program
	Clock  string
	Seed   int64
	Dir    string
	Pad    input.PadMap
	Screen []byte // as video.Screen marshals itself; empty for a new screen
}

// CheckEvery is the number of frames between checks.
const CheckEvery = 60

// A Check is a digest of what was observable after a number of frames.
type Check struct {
	Frame                int64
	Picture, Sound, Text uint32
}

// A Turbo is how many slices of cycles the host had time for in one frame of the turbo clock.
type Turbo struct{ Frame, Slices int64 }

// An Ending is how a recording ends. Replays store these numbers.
type Ending uint8

// The endings.
const (
	Cut      Ending = iota // the file stops short
	Stopped                // recording stopped while the program ran
	Finished               // the program ended in the last frame
)

// A Replay is a whole recording.
type Replay struct {
	Header
	Events  input.Script
	Turbos  []Turbo
	Journal door.Journal
	Checks  []Check
	Frames  int64
	Ending  Ending
}

// Immutable lets snapshots share the replay.
func (*Replay) Immutable() {}

// The tags of records.
const (
	tagHeader = iota + 1
	tagAdvance
	tagEvent
	tagTurbo
	tagAnswer
	tagCheck
	tagEnd
)

// The forms of a blob.
const (
	blobNew = iota
	blobSeen
)

// sharedBlob is the least size at which a blob is stored only once.
const sharedBlob = 128

// recordBytes is what each record counts towards limits.ReplayBytes, beside its
// text and blobs. It covers the largest of them in memory.
const recordBytes = 96
