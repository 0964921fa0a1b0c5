package disk

import (
	"io/fs"
	"strings"

	"basalt/machine/door"
)

// Recall adds to a scratch disk what a journal shows of the disk that it was
// recorded on: the files that were read before they were changed, and the
// directories that were entered. A run that is taken over finds them there.
func (m *Memory) Recall(journal door.Journal) {
	settled := map[string]bool{}
	for _, entry := range journal {
		verb, name, ok := strings.Cut(entry.Topic, " /")
		if !ok || !fs.ValidPath(name) || settled[name] {
			continue
		}
		// What does not fit is left out.
		switch {
		case entry.Err != nil:
			settled[name] = entry.Err.Cause == door.NotExist
		case verb == verbRead:
			_ = m.Add(name, entry.Answer)
			settled[name] = true
		case verb == verbEnter || verb == verbList:
			_ = m.Mkdir(name)
		case verb == verbOpen:
			info, _ := decodeInfo(entry.Answer)
			settled[name] = info.Size == 0
		case changes(verb):
			settled[name] = true
		}
	}
}
