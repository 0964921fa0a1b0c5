// Package drafts keeps copies of unsaved programs, so that neither a crash nor a hasty NEW loses one.
//
// Each running shell has one working draft, which it rewrites as the program changes and
// guards with a lock that the system releases however the process ends. A working draft
// whose lock is free was therefore interrupted. Drafts that the user walked away from are
// shelved: they can be recovered too, but are not offered at boot.
package drafts

import (
	"crypto/rand"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"basalt/internal/atomicfile"
)

const (
	workingSuffix = ".working"
	shelvedSuffix = ".shelved"
	lockSuffix    = ".lock"

	// shelfSize is the number of shelved drafts kept.
	shelfSize = 20
)

// Draft is a copy of a program.
type Draft struct {
	ROM  string    `json:"rom"`
	Path string    `json:"path,omitempty"` // where the program was loaded from or last saved
	Time time.Time `json:"time"`
	Text string    `json:"text"`

	// Interrupted is set if the shell ended while this was its program.
	Interrupted bool `json:"-"`
	file        string
}

// Store is a folder of drafts, as one shell sees it.
type Store struct {
	dir  string
	own  string   // path of this shell's files, less the suffix
	lock *os.File // held once there is a working draft
}

// Open returns the store in dir, which is created when it is first needed.
func Open(dir string) *Store { return &Store{dir: dir, own: filepath.Join(dir, rand.Text())} }

// Keep makes d this shell's working draft.
func (s *Store) Keep(d Draft) (err error) {
	if s.lock == nil {
		if err := os.MkdirAll(s.dir, 0o700); err != nil {
			return err
		}
		if s.lock, err = hold(s.own + lockSuffix); err != nil {
			return err
		}
	}
	return write(s.own+workingSuffix, d)
}

// Drop removes the working draft, when the program is safe elsewhere.
func (s *Store) Drop() { _ = os.Remove(s.own + workingSuffix) }

// ShelveOwn moves the working draft, if there is one, to the shelf.
func (s *Store) ShelveOwn() {
	_ = os.Rename(s.own+workingSuffix, filepath.Join(s.dir, rand.Text()+shelvedSuffix))
}

// Shelve keeps a draft that the user is leaving behind, and forgets the oldest beyond the shelf's size.
func (s *Store) Shelve(d Draft) error {
	if err := os.MkdirAll(s.dir, 0o700); err != nil {
		return err
	}
	if err := write(filepath.Join(s.dir, rand.Text()+shelvedSuffix), d); err != nil {
		return err
	}
	shelved := slices.DeleteFunc(s.List(), func(d Draft) bool { return d.Interrupted })
	for _, old := range shelved[min(len(shelved), shelfSize):] {
		s.Remove(old)
	}
	return nil
}

// Dismiss shelves an interrupted draft, so that it is not offered again.
func (s *Store) Dismiss(d Draft) {
	if s.Shelve(d) == nil {
		s.Remove(d)
	}
}

// Remove deletes a draft that List returned.
func (s *Store) Remove(d Draft) {
	_ = os.Remove(d.file)
	_ = os.Remove(strings.TrimSuffix(d.file, workingSuffix) + lockSuffix)
}

// List returns the drafts that no running shell is working on, the newest first.
func (s *Store) List() []Draft {
	entries, _ := os.ReadDir(s.dir)
	var found []Draft
	for _, entry := range entries {
		d := Draft{file: filepath.Join(s.dir, entry.Name())}
		stem, working := strings.CutSuffix(d.file, workingSuffix)
		if working && held(stem+lockSuffix) || !working && !strings.HasSuffix(d.file, shelvedSuffix) {
			continue
		}
		if data, err := os.ReadFile(d.file); err == nil && json.Unmarshal(data, &d) == nil {
			d.Interrupted = working
			found = append(found, d)
		}
	}
	slices.SortStableFunc(found, func(a, b Draft) int { return b.Time.Compare(a.Time) })
	return found
}

// Close releases the working draft. If there still is one, the next boot finds it interrupted.
func (s *Store) Close() {
	if s.lock != nil {
		_ = s.lock.Close()
		_ = os.Remove(s.own + lockSuffix)
		s.lock = nil
	}
}

func write(path string, d Draft) error {
	data, err := json.Marshal(d)
	if err != nil {
		return err
	}
	return atomicfile.Write(path, data)
}
